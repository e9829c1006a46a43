package org.patchbench.workbench.controls;

import java.util.Locale;
import java.util.function.BooleanSupplier;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCombination;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;

/**
 * Something a user can ask for. Its menu item, button, shortcut and line of help all come from here.
 *
 * @param checked the state of an action that switches something, or null
 */
public record Action(
        String title,
        String help,
        Runnable body,
        @Nullable Ikon icon,
        @Nullable KeyCombination shortcut,
        BooleanSupplier enabled,
        @Nullable BooleanSupplier checked) {

    public static Action of(String title, Runnable body) {
        return of(title, "", body);
    }

    public static Action of(String title, String help, Runnable body) {
        return new Action(title, help, body, null, null, () -> true, null);
    }

    public Action icon(Ikon other) {
        return new Action(title, help, body, other, shortcut, enabled, checked);
    }

    /** With keys such as {@code Shortcut+S}, where Shortcut is the platform's Ctrl or Command. */
    public Action keys(String keys) {
        return new Action(title, help, body, icon, KeyCombination.valueOf(keys), enabled, checked);
    }

    /** For a second menu, since a shortcut must be in one only. */
    public Action withoutKeys() {
        return new Action(title, help, body, icon, null, enabled, checked);
    }

    public Action when(BooleanSupplier condition) {
        return new Action(title, help, body, icon, shortcut, condition, checked);
    }

    public Action checkedIf(BooleanSupplier state) {
        return new Action(title, help, body, icon, shortcut, enabled, state);
    }

    /** The title as a kebab-case id for its controls. */
    public String id() {
        return idOf(title);
    }

    public static String idOf(String title) {
        return title.toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", " ")
                .strip()
                .replace(' ', '-');
    }

    public void run() {
        if (enabled.getAsBoolean()) {
            body.run();
        }
    }

    /** A menu item in the action's present state. */
    public MenuItem menuItem() {
        MenuItem item = checked == null ? new MenuItem(title) : new CheckMenuItem(title);
        item.setId("menu-" + id());
        item.setMnemonicParsing(false);
        item.setAccelerator(shortcut);
        item.setOnAction(event -> {
            run();
            update(item);
        });
        update(item);
        return item;
    }

    public void update(MenuItem item) {
        item.setDisable(!enabled.getAsBoolean());
        if (checked != null && item instanceof CheckMenuItem check) {
            check.setSelected(checked.getAsBoolean());
        }
    }

    /** A button with the title, for an action that is always enabled. */
    public Button button() {
        return button(title);
    }

    public Hyperlink link() {
        return dressed(new Hyperlink(title));
    }

    /** A button with a shorter text. */
    public Button button(String text) {
        return dressed(new Button(text));
    }

    /** A button with the title, which follows the action's state. */
    public ButtonBase button(Signal changes) {
        ButtonBase button = dressed(checked == null ? new Button(title) : new ToggleButton(title));
        changes.always(() -> {
            button.setDisable(!enabled.getAsBoolean());
            if (checked != null && button instanceof ToggleButton toggle) {
                toggle.setSelected(checked.getAsBoolean());
            }
        });
        return button;
    }

    /** A flat button with the icon alone. */
    public ButtonBase iconButton(Signal changes) {
        ButtonBase button = button(changes);
        button.setText("");
        button.getStyleClass().addAll("flat", "tool");
        return button;
    }

    /** The same for an action that is always enabled. */
    public ButtonBase iconButton(Ikon symbol) {
        return icon(symbol).iconButton(new Signal());
    }

    private <T extends ButtonBase> T dressed(T button) {
        button.setMnemonicParsing(false);
        button.setGraphic(icon == null ? null : Widgets.icon(icon));
        String keys = shortcut == null ? "" : "  (" + shortcut.getDisplayText() + ")";
        Widgets.identify(button, id(), title, title.replace("…", "") + keys + (help.isEmpty() ? "" : "\n" + help));
        button.setOnAction(event -> run());
        return Widgets.unshrinkable(button);
    }
}
