package org.patchbench.workbench.panels;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.patchbench.workbench.actions.VariantActions;
import org.patchbench.workbench.controls.Signal;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.document.Document;
import org.patchbench.workbench.sheet.MethodMenu;

/** The variants: which have a viewport, and which one the sheet edits. */
public final class VariantList extends VBox {
    private final Document document;
    private final VariantActions actions;
    private final VBox list = new VBox();
    private final Map<String, ListRow> rows = new LinkedHashMap<>();

    public VariantList(Document document, Signal changes, VariantActions actions) {
        this.actions = actions;
        this.document = document;
        MenuButton add = new MenuButton();
        Widgets.identify(add, "add-variant", "Add variant", "Adds a variant with another method");
        add.getItems().setAll(MethodMenu.items(actions::addMethod));
        add.setGraphic(Widgets.icon(Feather.PLUS));
        add.getStyleClass().addAll("flat", "tool", "no-arrow");
        Node header = Widgets.row(
                Widgets.label("Variants", "heading"),
                Widgets.spacer(),
                add,
                actions.duplicate.iconButton(changes),
                actions.remove.iconButton(changes));
        Node footer = new VBox(Widgets.styled(Widgets.growing(actions.compareBases.button(changes)), "wide"));
        getChildren().addAll(Widgets.styled(header, "list-header"), list, Widgets.styled(footer, "list-footer"));
        changes.watch(() -> document.experiment().variantNames(), this::fill);
        changes.always(() -> rows.forEach((name, row) -> row.display(
                document.shown().contains(name), name.equals(document.variant().name()))));
    }

    private void fill(List<String> names) {
        rows.clear();
        for (String name : names) {
            String id = "variant-" + rows.size();
            ListRow row = new ListRow(id, name, shown -> document.setShown(name, shown), () -> document.select(name));
            row.name.setTooltip(Widgets.tooltip(name + "\nDouble-click to rename."));
            row.name.setOnMouseClicked(event -> {
                if (event.getClickCount() == 2) {
                    actions.rename.run();
                }
            });
            row.setOnContextMenuRequested(event -> {
                document.select(name);
                ContextMenu menu = new ContextMenu();
                Stream.of(actions.showAlone, actions.duplicate, actions.rename, actions.remove)
                        .forEach(action ->
                                menu.getItems().add(action.withoutKeys().menuItem()));
                menu.show(getScene().getWindow(), event.getScreenX(), event.getScreenY());
            });
            rows.put(name, row);
        }
        list.getChildren().setAll(rows.values());
    }
}
