package org.patchbench.workbench.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import org.controlsfx.control.PropertySheet;
import org.patchbench.settings.Settings;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.Widgets;

/** A ControlsFX property sheet with a row for each setting that applies. All rows derive from the settings' fields. */
public abstract class SettingsSheet extends PropertySheet {
    private final Hyperlink fold = Action.of("More settings", this::toggle).link();
    private final SheetRow foldRow = new SheetRow("", "", fold);
    private List<SettingRow> rows = List.of();
    private boolean unfolded;

    SettingsSheet(String id) {
        setId(id);
        setModeSwitcherVisible(false);
        setSearchBoxVisible(false);
        setPropertyEditorFactory(item -> (SheetRow) item);
        fold.setId(id + "-more");
        fold.getStyleClass().add("fold");
    }

    abstract List<Settings.Entry> entries();

    /**
     * Sets a value as it was typed.
     *
     * @throws org.patchbench.support.InputException with the reason, which the sheet shows beside the value
     */
    abstract void set(String path, String text, String label);

    /** Hears that a slider was grabbed or let go. */
    void setDragging(boolean dragging) {}

    /** Whether a setting is folded away until it is asked for. */
    boolean isRare(Settings.Entry entry) {
        return false;
    }

    /** The path of the setting that holds the ends of this one's slider, if the user chooses them. */
    Optional<String> rangeOf(Settings.Entry entry) {
        return Optional.empty();
    }

    /** The row that leads to a setting's editor, if that is elsewhere in the window. */
    Optional<SheetRow> linkTo(Settings.Entry entry) {
        return Optional.empty();
    }

    /** Shows the present values. Rows that still apply are kept, with their focus and any drag. */
    void refresh() {
        List<SheetRow> next = new ArrayList<>();
        int folded = 0;
        boolean hasRare = false;
        for (Settings.Entry entry : entries()) {
            Optional<SettingRow> old =
                    rows.stream().filter(row -> row.isFor(entry)).findFirst();
            Optional<SheetRow> link = linkTo(entry);
            boolean rare = isRare(entry);
            hasRare |= rare;
            if (link.isPresent()) {
                next.add(link.get());
            } else if (rare && !unfolded && old.isEmpty()) {
                // One that is in sight stays, or a slider would vanish as it passes its default.
                folded++;
            } else {
                SettingRow row = old.orElseGet(() -> new SettingRow(this, entry));
                row.display(entry);
                next.add(row);
            }
        }
        rows = next.stream()
                .filter(SettingRow.class::isInstance)
                .map(SettingRow.class::cast)
                .toList();
        fold.setText(unfolded ? "Fewer settings" : Widgets.count(folded, "more setting", "more settings"));
        if (unfolded ? hasRare : folded > 0) {
            next.add(foldRow);
        }
        if (!next.equals(getItems())) {
            Node focused = getScene() == null ? null : getScene().getFocusOwner();
            getItems().setAll(next);
            if (focused != null && focused.getScene() != null) {
                focused.requestFocus();
            }
        }
    }

    private void toggle() {
        unfolded = !unfolded;
        reset();
    }

    /** Forgets refused text and folds rare settings away, when the sheet turns to another variant, layer or point. */
    void reset() {
        rows.forEach(SettingRow::revert);
        List<Settings.Entry> usual =
                entries().stream().filter(entry -> unfolded || !isRare(entry)).toList();
        rows = rows.stream().filter(row -> usual.stream().anyMatch(row::isFor)).toList();
        refresh();
    }

    /** Whether all that was typed was taken. If not, the first refused field gets the focus. */
    public boolean confirmAccepted() {
        Optional<SettingRow> refused =
                rows.stream().filter(SettingRow::isRefused).findFirst();
        refused.ifPresent(SettingRow::focus);
        return refused.isEmpty();
    }
}
