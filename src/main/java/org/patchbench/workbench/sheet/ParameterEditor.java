package org.patchbench.workbench.sheet;

import java.util.Objects;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.patchbench.math.Interval;
import org.patchbench.settings.Field;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;
import org.patchbench.support.Words;
import org.patchbench.workbench.controls.Widgets;

/** A formula's parameter: its slider and value, and the range that the slider and the optimiser cover. */
final class ParameterEditor extends Editor<TextField> {
    private static final double FIELD_WIDTH = 54;

    private final TypedEditor value;
    private final TextField range = new TextField();
    private final HBox line;
    private final String accepted;

    /** @param setRange takes the two ends as a list */
    ParameterEditor(Field field, TypedEditor value, SettingRow owner, Consumer<String> setRange) {
        super(value.control);
        this.value = value;
        control.setMinWidth(FIELD_WIDTH);
        control.setPrefWidth(FIELD_WIDTH);
        Interval span = Objects.requireNonNull(field.slider());
        accepted = Words.rounded(span.min(), 4) + ".." + Words.rounded(span.max(), 4);
        range.idProperty().bind(control.idProperty().concat("-range"));
        range.setAccessibleText("Range of " + field.label());
        range.setTooltip(
                Widgets.tooltip("The range of the slider, and of a search for the best value, such as -1..3."));
        range.setMinWidth(FIELD_WIDTH);
        range.setPrefWidth(FIELD_WIDTH);
        Runnable commit = () -> {
            String[] ends = range.getText().split("\\.\\.", -1);
            if (range.getText().equals(accepted)) {
                owner.revert();
            } else if (ends.length == 2) {
                setRange.accept(String.join(";", ends));
            } else {
                owner.refuse(new InputException("write the range as in -1..3"));
            }
        };
        Widgets.onCommit(range, commit);
        range.setOnKeyPressed(Widgets.onEscape(owner::revert));
        line = Widgets.styled(Widgets.row(value.node(), range), "parameter");
        HBox.setHgrow(value.node(), Priority.ALWAYS);
    }

    @Override
    Node node() {
        return line;
    }

    @Override
    void display(Settings.Entry entry) {
        value.display(entry);
        range.setText(accepted);
    }
}
