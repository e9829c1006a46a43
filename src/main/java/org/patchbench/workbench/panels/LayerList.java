package org.patchbench.workbench.panels;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Circle;
import org.patchbench.settings.Field;
import org.patchbench.settings.RecordType;
import org.patchbench.surface.Layer;
import org.patchbench.view.Overlays;
import org.patchbench.view.Rgb;
import org.patchbench.view.View;
import org.patchbench.view.scene.Scene;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.document.Document;
import org.patchbench.workbench.frame.Panel;
import org.patchbench.workbench.session.Session;

/** The selected variant's layers and the overlays, each with the colour that it is drawn in. */
public final class LayerList extends VBox {
    private final Session session;
    private final Document document;
    private final Consumer<String> onSelect;
    private final VBox layers = new VBox();
    private final Hyperlink fold = Action.of("More layers", this::toggle).link();
    private final ListRow section;
    private final Map<String, ListRow> layerRows = new LinkedHashMap<>();
    private final Map<String, ListRow> overlayRows = new LinkedHashMap<>();
    private boolean unfolded;

    /** @param onSelect shows the style of a layer or an overlay */
    public LayerList(Session session, Consumer<String> onSelect) {
        this.session = session;
        this.onSelect = onSelect;
        document = session.document;
        for (Field field : RecordType.of(Overlays.class).fields()) {
            String id = field.key();
            if (Scene.OVERLAYS.contains(id)) {
                overlayRows.put(
                        id,
                        row(
                                id,
                                field.label(),
                                id,
                                (view, on) -> view.withOverlay(id, on).withVisible(id, null)));
            }
        }
        section = row(
                Scene.SECTION,
                "Section curve",
                "section curve",
                (view, on) -> view.withVisible(Scene.SECTION, on ? null : false));
        fold.getStyleClass().addAll("fold", "list-fold");
        getChildren().addAll(heading("Layers"), layers, fold, heading("Overlays"));
        getChildren().addAll(overlayRows.values());
        getChildren().add(section);
        // Until there is a surface.
        List.of(fold, section).forEach(part -> Widgets.show(part, false));
        session.changes.watch(
                () -> session.stages().stream()
                        .map(layer -> List.of(layer.id(), layer.title()))
                        .toList(),
                any -> fill());
        session.changes.watch(
                () -> List.of(
                        session.panel(),
                        session.layer(),
                        document.view().layers(),
                        document.view().overlays()),
                any -> session.panel().ifPresent(this::display));
    }

    private static VBox heading(String title) {
        return Widgets.styled(new VBox(Widgets.label(title, "heading")), "list-header");
    }

    private void fill() {
        layerRows.clear();
        for (Layer layer : session.stages()) {
            String id = layer.id();
            layerRows.put(id, row(id, layer.title(), layer.title(), (view, on) -> view.withVisible(id, on)));
        }
        layers.getChildren().setAll(layerRows.values());
    }

    private void toggle() {
        unfolded = !unfolded;
        session.panel().ifPresent(this::display);
    }

    /** @param name what the history calls the thing that is ticked */
    private ListRow row(String id, String title, String name, BiFunction<View, Boolean, View> tick) {
        Consumer<Boolean> onTick =
                on -> document.editView((on ? "Show " : "Hide ") + name, view -> tick.apply(view, on));
        ListRow row = new ListRow(id, title, onTick, () -> onSelect.accept(id));
        row.name.setTooltip(Widgets.tooltip(title + "\nClick for its colour, opacity and width."));
        Circle swatch = Widgets.styled(new Circle(4.5, Color.TRANSPARENT), "swatch");
        swatch.setVisible(false);
        row.getChildren().add(swatch);
        return row;
    }

    private void display(Panel panel) {
        View view = document.view();
        Widgets.show(section, view.clip() != null);
        display(section, Scene.SECTION, !view.hides(Scene.SECTION), panel);
        layerRows.forEach((id, row) -> {
            Boolean chosen = view.style(id).visible();
            boolean drawn = panel.scene().isVisible(id);
            display(row, id, Objects.requireNonNullElse(chosen, drawn), panel);
            // The stepper walks through the others.
            Widgets.show(row, unfolded || id.equals(Layer.MESH) || id.equals(Layer.SURFACE) || chosen != null || drawn);
        });
        long folded =
                layerRows.values().stream().filter(row -> !row.isVisible()).count();
        fold.setText(unfolded ? "Fewer layers" : Widgets.count(folded, "more layer", "more layers"));
        Widgets.show(fold, unfolded || folded > 0);
        overlayRows.forEach((id, row) -> display(row, id, view.overlays().shows(id) && !view.hides(id), panel));
    }

    private void display(ListRow row, String id, boolean shown, Panel panel) {
        row.display(shown, id.equals(session.layer()));
        Optional<Rgb> colour = Stream.concat(
                        panel.scene().patches().stream()
                                .filter(patches -> patches.id().equals(id) && !id.equals(Layer.MESH))
                                .map(Scene.Patches::colour),
                        panel.marks().stream()
                                .filter(marks -> marks.id().equals(id))
                                .map(Scene.Marks::colour))
                .findFirst();
        Circle swatch = (Circle) row.getChildren().get(2);
        swatch.setVisible(shown && colour.isPresent());
        // JavaFX takes an equal colour for a change, and would draw the window again for each frame.
        colour.map(rgb -> Widgets.colour(rgb, 1))
                .filter(fill -> !fill.equals(swatch.getFill()))
                .ifPresent(swatch::setFill);
    }
}
