package org.patchbench.workbench.sheet;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.patchbench.settings.Field;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.controls.Wording;

/** One setting in a sheet: its editor, and under it the reason why a value was refused. */
final class SettingRow extends SheetRow {
    private final SettingsSheet sheet;
    private final Editor<?> editor;
    private final Label reason = Widgets.paragraph("", "reason");

    private Settings.Entry entry;

    SettingRow(SettingsSheet sheet, Settings.Entry entry) {
        super(entry.field().label(), describe(entry.field()), Widgets.styled(new VBox(2), "setting"));
        this.entry = entry;
        this.sheet = sheet;
        Field field = entry.field();
        editor = sheet.rangeOf(entry)
                .<Editor<?>>map(
                        path -> new ParameterEditor(field, new TypedEditor(field, this), this, ends -> set(path, ends)))
                .orElseGet(() -> Editor.of(field, this));
        Widgets.identify(
                editor.control, sheet.getId() + "-" + entry.path().replace('.', '-'), getName(), getDescription());
        // The reason wraps to the editor's width instead of widening it.
        reason.setMaxWidth(Double.MAX_VALUE);
        VBox box = (VBox) getEditor();
        box.getChildren().addAll(editor.node(), reason);
        reason.prefWidthProperty().bind(box.widthProperty());
        box.setPrefWidth(120);
        revert();
    }

    boolean isFor(Settings.Entry other) {
        return entry.path().equals(other.path()) && entry.field().equals(other.field());
    }

    void display(Settings.Entry now) {
        boolean changed = !now.text().equals(entry.text());
        entry = now;
        if (changed) {
            revert();
        }
    }

    /** Sets the value, or with a {@code part} such as {@code [1]} one entry of it. */
    void commit(String part, String text) {
        set(entry.path() + part, text);
    }

    void setDragging(boolean dragging) {
        sheet.setDragging(dragging);
    }

    /** Goes back to the last accepted value. */
    void revert() {
        explain("");
        editor.display(entry);
    }

    private void set(String path, String text) {
        try {
            sheet.set(path, text, getName());
            sheet.refresh();
            revert();
        } catch (InputException refused) {
            refuse(refused);
        }
    }

    void refuse(InputException refused) {
        // The row itself says which setting is meant.
        explain(Widgets.sentence(refused.getMessage().replaceFirst("^([\\w.\\[\\]-]+: )+", "")));
        if (!keepsRefusedText()) {
            editor.display(entry);
        }
    }

    /** A refused value stays only where it was typed, to be corrected. */
    private boolean keepsRefusedText() {
        return editor.control instanceof TextField;
    }

    boolean isRefused() {
        return keepsRefusedText() && !reason.getText().isEmpty();
    }

    void focus() {
        editor.control.requestFocus();
    }

    private void explain(String text) {
        Widgets.say(reason, text);
        editor.control.pseudoClassStateChanged(Styles.STATE_DANGER, !text.isEmpty());
    }

    private static String describe(Field field) {
        String byDefault = field.byDefault();
        return Wording.of(field.help())
                + (byDefault == null || byDefault.isEmpty() || byDefault.contains("{") || byDefault.equals("[]")
                        ? ""
                        : "\n\nBy default: " + Editor.unbracketed(byDefault));
    }
}
