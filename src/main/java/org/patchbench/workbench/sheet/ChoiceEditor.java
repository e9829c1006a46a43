package org.patchbench.workbench.sheet;

import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;
import org.patchbench.export.BasisTables;
import org.patchbench.export.ExportFormat;
import org.patchbench.settings.ChoiceType;
import org.patchbench.settings.Field;
import org.patchbench.settings.Setting;
import org.patchbench.settings.Settings;
import org.patchbench.settings.ValueType;
import org.patchbench.view.Colouring;
import org.patchbench.workbench.controls.Chooser;

/** A drop-down list of names, spelt as in project files unless the window has a title for them. */
final class ChoiceEditor extends Editor<Chooser<String>> {
    private final List<String> names = new ArrayList<>();

    ChoiceEditor(Field field, List<String> choices, SettingRow owner) {
        // Later, since a choice may take this very row out of the sheet while its list is still handling the click.
        super(new Chooser<>(name -> title(field, name), name -> Platform.runLater(() -> owner.commit("", name))));
        if (field.optional() && !(field.type() instanceof ChoiceType)) {
            names.add(field.hasAuto() ? Setting.AUTO : "");
        }
        names.addAll(choices);
        control.setMaxWidth(Double.MAX_VALUE);
    }

    private static String title(Field field, String name) {
        if (field.type() instanceof ValueType.Options options && options.names().contains(name)) {
            Object constant = options.constants().get(options.names().indexOf(name));
            if (constant instanceof Colouring.Type type) {
                return type.title();
            }
            if (constant instanceof ExportFormat format) {
                return format.name();
            }
            if (constant instanceof BasisTables.Form form) {
                return form.title();
            }
        }
        if (field.type() instanceof ValueType.Flag && (name.equals("true") || name.equals("false"))) {
            return name.equals("true") ? "yes" : "no";
        }
        return name.isEmpty() ? "none" : name;
    }

    @Override
    void display(Settings.Entry entry) {
        control.display(names, entry.text());
    }
}
