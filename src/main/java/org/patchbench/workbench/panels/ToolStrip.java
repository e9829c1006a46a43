package org.patchbench.workbench.panels;

import java.math.RoundingMode;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.FlowPane;
import org.kordamp.ikonli.feather.Feather;
import org.patchbench.math.Axis;
import org.patchbench.math.Real;
import org.patchbench.math.Real3;
import org.patchbench.math.Vec3;
import org.patchbench.settings.Settings;
import org.patchbench.support.Words;
import org.patchbench.view.ClipPlane;
import org.patchbench.view.Isolation;
import org.patchbench.view.paint.RoundNumbers;
import org.patchbench.workbench.actions.InspectActions;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.Chooser;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.document.Document;
import org.patchbench.workbench.session.Guide;
import org.patchbench.workbench.session.Session;

/** The controls of the tools that are in use, over the viewports: the clipping plane, the isolation and the guide. */
public final class ToolStrip extends FlowPane {
    private static final int MAX_RINGS = 8;
    private static final int SLIDER_STEPS = 400;

    private final Session session;
    private final Document document;
    private final InspectActions actions;

    public ToolStrip(Session session, InspectActions actions) {
        this.session = session;
        this.actions = actions;
        document = session.document;
        getStyleClass().add("tool-strip");
        setMinWidth(0);
        add(clipping(), () -> document.view().clip() != null);
        add(isolating(), () -> document.view().isolate() != null);
        add(guiding(), session.picks::isEditing);
        session.changes.always(() -> Widgets.show(this, getChildren().stream().anyMatch(Node::isVisible)));
    }

    private void add(Node tool, Supplier<Boolean> inUse) {
        getChildren().add(tool);
        session.changes.watch(inUse, shown -> Widgets.show(tool, shown));
    }

    private Optional<ClipPlane> plane() {
        return Optional.ofNullable(document.view().clip());
    }

    /** The normal, turned so that an axis-aligned plane's place is its coordinate. */
    private static Vec3 forwards(ClipPlane plane) {
        Vec3 normal = plane.normal().value().unit();
        return normal.x() + normal.y() + normal.z() < 0 ? Vec3.ZERO.minus(normal) : normal;
    }

    private static double place(ClipPlane plane) {
        return plane.point().value().dot(forwards(plane)) + 0.0;
    }

    private void changePlane(String label, String key, Function<ClipPlane, Object> value) {
        plane().ifPresent(old ->
                document.editView(label, view -> view.withClip(Settings.replace(old, key, value.apply(old)))));
    }

    private void movePlane(double place) {
        changePlane("Move clipping plane", "point", old -> Real3.of(Vec3.ZERO.plus(place, forwards(old))));
    }

    private Node clipping() {
        Chooser<Axis> axis = new Chooser<>(Settings::nameOf, actions::clipAcross);
        Widgets.identify(
                axis,
                "clip-axis",
                "Axis of the clipping plane",
                "The axis across the plane. The View tab takes any other normal.");
        axis.setPromptText("tilted");
        TextField place = new TextField();
        Widgets.identify(place, "clip-place", "Place of the clipping plane");
        place.setPrefWidth(64);
        place.setOnAction(event ->
                session.attempt(() -> movePlane(Real.parse(place.getText()).value())));
        CheckBox cut = new CheckBox("Cut away");
        cut.setId("clip-cut");
        cut.setOnAction(event -> changePlane("Change clipping plane", "cut", old -> cut.isSelected()));
        session.changes.watch(
                this::plane,
                now -> now.ifPresent(plane -> {
                    Optional<Axis> across = Arrays.stream(Axis.values())
                            .filter(one -> one.direction().distance(forwards(plane)) == 0)
                            .findFirst();
                    axis.display(List.of(Axis.values()), across.orElse(null));
                    place.setText(Words.rounded(place(plane), 12));
                    cut.setSelected(plane.cut());
                }));
        Action flip = Action.of("Flip clipping plane", "Cuts the other side away.", this::flipPlane);
        return Widgets.row(
                Widgets.label("Clip at", "muted"), axis, slider(), place, cut, flip.iconButton(Feather.REPEAT));
    }

    private void flipPlane() {
        changePlane(
                "Flip clipping plane",
                "normal",
                old -> Real3.of(Vec3.ZERO.minus(old.normal().value())));
    }

    /** It runs from 0 to 1 over the model's extent along the normal. */
    private Node slider() {
        Slider slider = Widgets.styled(new Slider(0, 1, 0.5), "small");
        Widgets.identify(slider, "clip-slider", "Place of the clipping plane");
        slider.setPrefWidth(110);
        slider.setBlockIncrement(0.02);
        slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> document.setDragging(true));
        slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> document.setDragging(false));
        AtomicBoolean following = new AtomicBoolean();
        slider.valueProperty().addListener((property, old, share) -> {
            if (!following.get()) {
                extent().ifPresent(ends -> movePlane(RoundNumbers.rounded(
                        ends.getMin() + share.doubleValue() * (ends.getMax() - ends.getMin()),
                        (ends.getMax() - ends.getMin()) / SLIDER_STEPS,
                        RoundingMode.HALF_EVEN)));
            }
        });
        session.changes.watch(
                () -> List.of(plane(), session.frame()),
                any -> extent().filter(ends -> !slider.isPressed() && !slider.isValueChanging())
                        .ifPresent(ends -> {
                            following.set(true);
                            slider.setValue(
                                    (place(plane().orElseThrow()) - ends.getMin()) / (ends.getMax() - ends.getMin()));
                            following.set(false);
                        }));
        return slider;
    }

    private Optional<DoubleSummaryStatistics> extent() {
        return plane().flatMap(plane -> session.framing().map(framing -> framing.extent(forwards(plane))))
                .filter(ends -> ends.getMax() > ends.getMin());
    }

    private Node isolating() {
        Chooser<Integer> rings = new Chooser<>(
                count -> count == 0 ? "alone" : "with " + Widgets.count(count, "ring", "rings"),
                count -> Optional.ofNullable(document.view().isolate())
                        .ifPresent(old -> actions.isolate("Change rings", new Isolation(old.point(), count))));
        Widgets.identify(rings, "isolate-rings", "Rings of neighbours");
        session.changes.watch(
                () -> Optional.ofNullable(document.view().isolate()).map(Isolation::rings),
                count -> rings.display(
                        IntStream.rangeClosed(0, MAX_RINGS).boxed().toList(), count.orElse(null)));
        return Widgets.row(
                Widgets.label("Patch", "muted"),
                rings,
                Action.of("Show all", actions.isolate::run).link());
    }

    private Node guiding() {
        Chooser<Guide> guide = new Chooser<>(Guide::title, session.picks::setGuide);
        Widgets.identify(
                guide,
                "guide",
                "Move points",
                "The line that a dragged point keeps to. In a viewport, press X, Y, Z or N.");
        session.changes.watch(session.picks::guide, now -> guide.display(List.of(Guide.values()), now));
        return Widgets.row(Widgets.label("Move points", "muted"), guide);
    }
}
