package org.patchbench.workbench.controls;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;

/** A drop-down list in which several items can be ticked. */
public final class CheckList<T> extends MenuButton {
    private final Function<T, String> title;
    private final String whenEmpty;
    private final Consumer<List<T>> onChoice;
    private final Map<T, CheckBox> boxes = new LinkedHashMap<>();

    /** @param whenEmpty what it means that nothing is ticked */
    public CheckList(Function<T, String> title, String whenEmpty, Consumer<List<T>> onChoice) {
        this.title = title;
        this.whenEmpty = whenEmpty;
        this.onChoice = onChoice;
        setMnemonicParsing(false);
        getStyleClass().add("check-list");
    }

    public void display(List<T> items, List<T> ticked) {
        if (!List.copyOf(boxes.keySet()).equals(items)) {
            boxes.clear();
            getItems().clear();
            items.forEach(this::add);
        }
        boxes.forEach((item, box) -> box.setSelected(ticked.contains(item)));
        setText(ticked().isEmpty() ? whenEmpty : ticked().stream().map(title).collect(Collectors.joining(", ")));
    }

    public List<T> ticked() {
        return boxes.entrySet().stream()
                .filter(box -> box.getValue().isSelected())
                .map(Map.Entry::getKey)
                .toList();
    }

    private void add(T item) {
        CheckBox box = Widgets.unshrinkable(new CheckBox(title.apply(item)));
        box.setMnemonicParsing(false);
        // The item takes the click and the Enter key alike, but only a click on its content, which must be solid.
        box.setMouseTransparent(true);
        HBox content = new HBox(box);
        content.prefWidthProperty().bind(widthProperty());
        CustomMenuItem line = new CustomMenuItem(content, false);
        line.setOnAction(event -> {
            box.setSelected(!box.isSelected());
            display(List.copyOf(boxes.keySet()), ticked());
            onChoice.accept(ticked());
        });
        boxes.put(item, box);
        getItems().add(line);
    }
}
