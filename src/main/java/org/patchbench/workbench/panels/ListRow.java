package org.patchbench.workbench.panels;

import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.HBox;
import org.patchbench.workbench.controls.Widgets;

/** A line of the lists on the left: a tick that shows a thing, and its name, which selects it. */
final class ListRow extends HBox {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");

    private final CheckBox tick = new CheckBox();
    final Button name;

    ListRow(String id, String title, Consumer<Boolean> onTick, Runnable onSelect) {
        getStyleClass().add("list-row");
        Widgets.identify(tick, "show-" + id, "Show " + title);
        tick.setOnAction(event -> onTick.accept(tick.isSelected()));
        name = Widgets.styled(Widgets.growing(new Button(title)), "list-name");
        name.setId("select-" + id);
        name.setMnemonicParsing(false);
        name.setMinWidth(0);
        name.setOnAction(event -> onSelect.run());
        getChildren().addAll(tick, name);
    }

    void display(boolean shown, boolean current) {
        tick.setSelected(shown);
        pseudoClassStateChanged(CURRENT, current);
    }
}
