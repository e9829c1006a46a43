package org.patchbench.workbench.sheet;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Control;
import org.patchbench.settings.ChoiceType;
import org.patchbench.settings.Field;
import org.patchbench.settings.Settings;
import org.patchbench.settings.ValueType;

/** The controls for one value. ControlsFX's own editors are not used, since they misread {@code 1e-6} and signs. */
abstract class Editor<C extends Control> {
    /** The control that takes the focus. */
    final C control;

    Editor(C control) {
        this.control = control;
    }

    Node node() {
        return control;
    }

    abstract void display(Settings.Entry entry);

    static Editor<?> of(Field field, SettingRow owner) {
        ValueType type = field.type();
        if (type instanceof ChoiceType choice) {
            return field.key().equals("method")
                    ? new MethodMenu(owner)
                    : new ChoiceEditor(field, choice.names(), owner);
        }
        if (type instanceof ValueType.Options options) {
            return new ChoiceEditor(field, options.names(), owner);
        }
        if (type instanceof ValueType.Flag) {
            return field.optional() ? new ChoiceEditor(field, List.of("true", "false"), owner) : new FlagEditor(owner);
        }
        return TableEditor.suits(type) ? new TableEditor(field, owner) : new TypedEditor(field, owner);
    }

    /** A flat list as it is typed, without the brackets that a file needs. */
    static String unbracketed(String text) {
        return text.matches("\\[[^\\[{]*]") ? text.substring(1, text.length() - 1) : text;
    }
}
