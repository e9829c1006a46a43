package org.patchbench.workbench.sheet;

import java.util.ArrayList;
import java.util.List;
import javafx.event.ActionEvent;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Interval;
import org.patchbench.settings.Field;
import org.patchbench.settings.Settings;
import org.patchbench.settings.ValueType;
import org.patchbench.view.FigureSpec;
import org.patchbench.view.Rgb;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.Menus;
import org.patchbench.workbench.controls.Signal;
import org.patchbench.workbench.controls.Widgets;

/**
 * A field that takes what {@code --set} takes. A bounded number has a slider beside it, a short list of them has a
 * slider for each entry, and a colour has a picker. Enter or leaving the field commits, and Escape goes back.
 */
final class TypedEditor extends Editor<TextField> {
    private static final int MAX_SLIDERS = 4;
    private static final double NUMBER_WIDTH = 74;

    private final HBox line = Widgets.row();
    private final VBox box = new VBox(2, line);
    private final List<NumberSlider> sliders = new ArrayList<>();
    private final Field field;
    private final SettingRow owner;
    private @Nullable ColorPicker picker;
    private String accepted = "";

    TypedEditor(Field field, SettingRow owner) {
        super(new TextField());
        this.field = field;
        this.owner = owner;
        control.setPromptText(field.optional() ? "none" : "");
        control.setPrefWidth(NUMBER_WIDTH);
        Widgets.onCommit(control, this::commit);
        control.addEventFilter(KeyEvent.KEY_PRESSED, this::onKey);
        Interval span = field.slider();
        if (span != null && NumberSlider.suits(field.type())) {
            NumberSlider slider = new NumberSlider(field.type(), span, "", owner);
            slider.idProperty().bind(control.idProperty().concat("-slider"));
            slider.accessibleTextProperty().bind(control.accessibleTextProperty());
            sliders.add(slider);
            control.setMinWidth(NUMBER_WIDTH);
            line.getChildren().addAll(Widgets.growing(slider), control);
        } else {
            line.getChildren().add(Widgets.growing(control));
        }
        if (field.type() instanceof ValueType.Text free && !free.suggestions().isEmpty()) {
            List<Action> usual = free.suggestions().stream()
                    .map(value -> Action.of(value, () -> owner.commit("", value)))
                    .toList();
            MenuButton offers = Menus.button("Usual values", new Signal(), () -> usual);
            offers.setText("");
            offers.setAccessibleText("Usual values");
            line.getChildren().add(Widgets.styled(offers, "flat", "tool"));
        }
        if (field.type() instanceof ValueType.Text
                && List.of("colour", "background").contains(field.key())) {
            ColorPicker colours = Widgets.styled(new ColorPicker(), "swatch-picker");
            colours.setOnAction(event -> {
                Color chosen = colours.getValue();
                Rgb colour = Rgb.of(chosen.getRed(), chosen.getGreen(), chosen.getBlue());
                owner.commit("", colour.toString());
            });
            line.getChildren().add(0, colours);
            picker = colours;
        }
    }

    private void commit() {
        if (control.getText().equals(accepted)) {
            owner.revert();
        } else {
            owner.commit("", control.getText());
        }
    }

    private void onKey(KeyEvent event) {
        boolean untouched = control.getText().equals(accepted);
        if (event.getCode() == KeyCode.ESCAPE && !untouched) {
            owner.revert();
            event.consume();
        } else if (event.isShortcutDown()
                && untouched
                && (event.getCode() == KeyCode.Z || event.getCode() == KeyCode.Y)) {
            // With no typing to undo, the keys are meant for the project.
            event.consume();
            box.fireEvent(event.copyFor(box, box));
        } else if (event.isShortcutDown() && event.getCode() == KeyCode.S) {
            commit();
        }
    }

    @Override
    Node node() {
        return box;
    }

    @Override
    void display(Settings.Entry entry) {
        boolean listed = field.type() instanceof ValueType.ListOf || field.type() instanceof ValueType.Vector;
        accepted = !listed
                ? entry.text()
                : entry.text().equals("[]") && field.optional() ? "[]" : Editor.unbracketed(entry.text());
        if (listed && !(field.type() instanceof ValueType.ListOf list && list.entry() instanceof ValueType.Text)) {
            accepted = accepted.replace("\"", "");
        }
        if (!control.getText().equals(accepted)) {
            control.setText(accepted);
        }
        Interval span = field.slider();
        if (span != null && field.type() instanceof ValueType.ListOf list && NumberSlider.suits(list.entry())) {
            List<?> few = entry.value() instanceof List<?> values && values.size() <= MAX_SLIDERS ? values : List.of();
            displayEntries(list.entry(), span, few);
        } else if (!sliders.isEmpty()) {
            sliders.get(0).display(entry.value());
        }
        if (picker != null) {
            boolean isColour = entry.value() != null && !accepted.equals(FigureSpec.TRANSPARENT);
            EventHandler<ActionEvent> onChoice = picker.getOnAction();
            picker.setOnAction(null);
            picker.setValue(isColour ? Widgets.colour(Rgb.parse(accepted), 1) : Color.TRANSPARENT);
            picker.setOnAction(onChoice);
        }
    }

    private void displayEntries(ValueType type, Interval span, List<?> values) {
        if (sliders.size() != values.size()) {
            sliders.clear();
            box.getChildren().remove(1, box.getChildren().size());
            for (int index = 0; index < values.size(); index++) {
                NumberSlider slider = new NumberSlider(type, span, "[" + index + "]", owner);
                slider.setAccessibleText(field.label() + " " + (index + 1));
                sliders.add(slider);
                Label number = Widgets.label(String.valueOf(index + 1), "muted", "small");
                box.getChildren().add(Widgets.row(number, Widgets.growing(slider)));
            }
        }
        for (int index = 0; index < values.size(); index++) {
            sliders.get(index).display(values.get(index));
        }
    }
}
