package org.patchbench.workbench.viewport;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.patchbench.experiment.LoadedMesh;
import org.patchbench.experiment.MeshSpec;
import org.patchbench.math.Real3;
import org.patchbench.math.Vec3;
import org.patchbench.view.scene.Projector;
import org.patchbench.workbench.controls.Latest;
import org.patchbench.workbench.document.Document;
import org.patchbench.workbench.frame.Panel;
import org.patchbench.workbench.session.Guide;
import org.patchbench.workbench.session.Handle;
import org.patchbench.workbench.session.Probe;
import org.patchbench.workbench.session.Session;

/** The mouse and the keys in one viewport. */
final class Gestures {
    private static final double ZOOM_PER_SCROLLED_PIXEL = 0.004;
    private static final double KEY_PIXELS = 20;
    private static final double KEY_ZOOM = 1.25;
    private static final double CLICK_PIXELS = 3;

    /** What a drag does with the pointer's distance from where it was pressed. */
    private interface Drag {
        void to(double dx, double dy);
    }

    private final Session session;
    private final Document document;
    private final Viewport viewport;
    private final PickOverlay overlay;
    private final Latest<PickOverlay.Hover> hovering;
    private Drag drag = (dx, dy) -> {};
    private Point2D pressed = Point2D.ZERO;
    private boolean moved;
    private boolean holdsHandle;

    Gestures(Session session, Viewport viewport, PickOverlay overlay) {
        this.session = session;
        this.viewport = viewport;
        this.overlay = overlay;
        document = session.document;
        hovering = session.tasks.latest(overlay::hover);
    }

    void install() {
        viewport.setOnMousePressed(this::press);
        viewport.setOnMouseDragged(event -> {
            moved |= pressed.distance(event.getX(), event.getY()) > CLICK_PIXELS;
            if (moved && holdsHandle && !document.isDragging()) {
                // A camera on auto would refit the model after each move.
                document.look(viewport.projector().camera());
                document.setDragging(true);
            }
            if (moved) {
                session.attempt(() -> drag.to(event.getX() - pressed.getX(), event.getY() - pressed.getY()));
            }
        });
        viewport.setOnMouseReleased(this::release);
        viewport.setOnMouseMoved(this::hover);
        viewport.setOnMouseExited(event -> endHover());
        viewport.setOnScroll(
                event -> zoom(Math.exp(ZOOM_PER_SCROLLED_PIXEL * event.getDeltaY()), event.getX(), event.getY()));
        viewport.setOnZoom(event -> zoom(event.getZoomFactor(), event.getX(), event.getY()));
        viewport.setOnKeyPressed(this::key);
    }

    private void press(MouseEvent event) {
        viewport.requestFocus();
        endHover();
        document.select(viewport.panel().name());
        pressed = new Point2D(event.getX(), event.getY());
        moved = false;
        Projector projector = viewport.projector();
        boolean pans = event.getButton() != MouseButton.PRIMARY || event.isShiftDown();
        Optional<Drag> edit = pans || !session.picks.isEditing()
                ? Optional.empty()
                : grabNormal(projector).or(() -> grabPoint(projector));
        holdsHandle = edit.isPresent();
        drag = edit.orElse((dx, dy) -> document.look(pans ? projector.panned(dx, dy) : projector.orbited(dx, dy)));
    }

    private void release(MouseEvent event) {
        drag = (dx, dy) -> {};
        if (holdsHandle) {
            holdsHandle = false;
            document.setDragging(false);
        } else if (!moved && event.getButton() == MouseButton.PRIMARY) {
            new Picking(viewport.drawn(), viewport.projector())
                    .edge(event.getX(), event.getY())
                    .filter(any -> session.picks.isEditing())
                    .ifPresentOrElse(this::switchEdge, () -> probe(event.getX(), event.getY()));
        }
    }

    private void switchEdge(int edge) {
        LoadedMesh loaded = Objects.requireNonNull(viewport.drawn().outcome().mesh());
        MeshSpec now = document.experiment().mesh();
        // While another mesh is being built, the picture's edges are not the experiment's.
        if (now != null
                && session.frame()
                        .map(frame -> frame.request().experiment().mesh())
                        .filter(shown -> shown.unedited().equals(now.unedited()))
                        .isPresent()) {
            // A camera on auto would refit the model.
            document.look(viewport.projector().camera());
            document.edit(
                    loaded.mesh().isCrease(edge) ? "Smooth edge" : "Sharpen edge",
                    experiment -> experiment.withMesh(now.withEdgeSwitched(loaded, edge)));
        }
    }

    private void probe(double x, double y) {
        new Picking(viewport.drawn(), viewport.projector())
                .probe(x, y)
                .ifPresentOrElse(session.picks::pick, session.picks::clear);
    }

    /** Moves a point along its guide, or else parallel to the picture. */
    private Optional<Drag> grabPoint(Projector projector) {
        Panel panel = viewport.panel();
        return new Picking(panel, projector)
                .handle(pressed.getX(), pressed.getY())
                .map(handle -> {
                    session.picks.pick(handle);
                    Vec3 start = handle.positionIn(panel).orElseThrow();
                    Vec3 pixel = projector.project(start);
                    Optional<Vec3> line = session.picks.guide().direction(handle, panel);
                    String label = handle.isControlPoint() ? "Move control point" : "Move vertex";
                    return (dx, dy) -> {
                        Vec3 to = line.map(direction -> Guide.dragged(start, direction, projector, dx, dy))
                                .orElseGet(() -> projector.unproject(pixel.x() + dx, pixel.y() + dy, pixel.z()));
                        document.edit(label, experiment -> handle.moved(experiment, Real3.of(to)));
                    };
                });
    }

    /** Moves the tip of the picked vertex's normal over a ball, on the side where it started. */
    private Optional<Drag> grabNormal(Projector projector) {
        Panel panel = viewport.panel();
        return session.picks
                .handle()
                .flatMap(handle -> handle.normalIn(panel)
                        .filter(normal -> {
                            Vec3 tip = PickOverlay.tipOf(
                                    projector, handle.positionIn(panel).orElseThrow(), normal);
                            return pressed.distance(tip.x(), tip.y()) < Picking.TOLERANCE;
                        })
                        .map(normal -> (dx, dy) -> {
                            Projector.Axes axes = projector.axes();
                            Vec3 start = axes.toView(normal);
                            double right = start.x() + dx / PickOverlay.ARM;
                            double up = start.y() - dy / PickOverlay.ARM;
                            double back = Math.copySign(Math.sqrt(Math.max(0, 1 - right * right - up * up)), start.z());
                            Vec3 turned =
                                    axes.fromView(new Vec3(right, up, back)).unit();
                            document.edit("Turn normal", experiment -> handle.turned(experiment, Real3.of(turned)));
                        }));
    }

    private void hover(MouseEvent event) {
        if (session.picks.isEditing()) {
            Picking picking = new Picking(viewport.panel(), viewport.projector());
            hovering.next(job -> {
                Optional<Vec3> point = picking.handle(event.getX(), event.getY())
                        .flatMap(handle -> handle.positionIn(picking.panel()))
                        .map(picking.projector()::project);
                Optional<Integer> edge =
                        picking.edge(event.getX(), event.getY()).filter(any -> point.isEmpty());
                return new PickOverlay.Hover(point, edge.map(picking::linesOf).orElse(List.of()));
            });
        }
    }

    private void endHover() {
        hovering.cancel();
        overlay.hover(PickOverlay.Hover.NOTHING);
    }

    private void zoom(double factor, double x, double y) {
        endHover();
        if (factor > 0 && !holdsHandle) {
            document.look(viewport.projector().zoomed(factor, x, y));
        }
    }

    private void key(KeyEvent event) {
        if (event.isShortcutDown() || event.isAltDown()) {
            return;
        }
        double x = viewport.getWidth() / 2;
        double y = viewport.getHeight() / 2;
        switch (event.getCode()) {
            case LEFT -> nudge(event, -KEY_PIXELS, 0);
            case RIGHT -> nudge(event, KEY_PIXELS, 0);
            case UP -> nudge(event, 0, -KEY_PIXELS);
            case DOWN -> nudge(event, 0, KEY_PIXELS);
            case PLUS, ADD, EQUALS -> zoom(KEY_ZOOM, x, y);
            case MINUS, SUBTRACT -> zoom(1 / KEY_ZOOM, x, y);
            case ENTER -> pickMiddle(x, y);
            case X -> switchGuide(Guide.X);
            case Y -> switchGuide(Guide.Y);
            case Z -> switchGuide(Guide.Z);
            case N -> switchGuide(Guide.NORMAL);
            case ESCAPE -> session.picks.clear();
            default -> {
                return;
            }
        }
        event.consume();
    }

    /** Probes the middle of the picture, or while editing picks the handle nearest to what is seen there. */
    private void pickMiddle(double x, double y) {
        probe(x, y);
        Panel panel = viewport.panel();
        List<Vec3> points = session.picks.isEditing() ? panel.handles() : List.of();
        session.picks
                .probe()
                .map(Probe::point)
                .flatMap(seen -> IntStream.range(0, points.size())
                        .boxed()
                        .min(Comparator.comparingDouble(
                                index -> points.get(index).distance(seen.position()))))
                .ifPresent(index -> session.picks.pick(Handle.of(panel, index)));
    }

    private void switchGuide(Guide guide) {
        if (session.picks.isEditing() && !holdsHandle) {
            session.picks.setGuide(session.picks.guide() == guide ? Guide.FREE : guide);
        }
    }

    private void nudge(KeyEvent event, double dx, double dy) {
        Projector projector = viewport.projector();
        document.look(event.isShiftDown() ? projector.panned(dx, dy) : projector.orbited(dx, dy));
    }
}
