package org.patchbench.workbench.sheet;

import javafx.scene.control.CheckBox;
import org.patchbench.settings.Settings;

/** A check box. */
final class FlagEditor extends Editor<CheckBox> {
    FlagEditor(SettingRow owner) {
        super(new CheckBox());
        control.setOnAction(event -> owner.commit("", String.valueOf(control.isSelected())));
    }

    @Override
    void display(Settings.Entry entry) {
        control.setSelected(Boolean.TRUE.equals(entry.value()));
    }
}
