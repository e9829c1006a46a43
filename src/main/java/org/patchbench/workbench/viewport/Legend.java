package org.patchbench.workbench.viewport;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.patchbench.math.Real;
import org.patchbench.settings.Settings;
import org.patchbench.view.Colouring;
import org.patchbench.view.paint.ColourScale;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.document.Document;
import org.patchbench.workbench.session.Session;

/** The colour bar that all viewports share, or a line that explains the stripes. */
final class Legend extends HBox {
    private final Label title = Widgets.label("", "subject");
    private final Label explanation = Widgets.label("", "muted");
    private final RangeBar bar;
    private final Node automatic;

    Legend(Session session) {
        setId("legend");
        getStyleClass().add("row");
        Document document = session.document;
        bar = new RangeBar(range -> session.attempt(() -> setRange(document, range)));
        automatic = Action.of(
                        "Automatic range", "Lets the values choose the ends again.", () -> setRange(document, null))
                .icon(Feather.ROTATE_CCW)
                .when(() -> document.view().colouring().range() != null)
                .iconButton(session.changes);
        automatic.visibleProperty().bind(automatic.disabledProperty().not());
    }

    private static void setRange(Document document, @Nullable List<Real> range) {
        document.editView(
                "Change range", view -> view.withColouring(Settings.replace(view.colouring(), "range", range)));
    }

    void show(Colouring.Type type, Optional<ColourScale> scale) {
        title.setText(scale.map(ColourScale::title).orElse(type.title()));
        List<ColourScale.Swatch> key = scale.map(ColourScale::key).orElse(List.of());
        if (!key.isEmpty()) {
            getChildren().setAll(title);
            key.forEach(swatch -> {
                Label name = Widgets.label(swatch.name(), "tick");
                name.setGraphic(new Rectangle(11, 11, Widgets.colour(swatch.colour(), 1)));
                getChildren().add(name);
            });
            Widgets.show(this, true);
            return;
        }
        scale.ifPresent(bar::show);
        explanation.setText(
                type.isStriped()
                        ? "The lines break at a C⁰ edge, kink at a G¹ edge and flow over a G² edge."
                        : "Neighbours have different colours.");
        List<Node> parts = scale.isPresent() ? List.of(title, bar, automatic) : List.of(title, explanation);
        if (!parts.equals(getChildren())) {
            getChildren().setAll(parts);
        }
        Widgets.show(this, scale.isPresent() || (type != Colouring.Type.STUDIO && !type.isMapped()));
    }
}
