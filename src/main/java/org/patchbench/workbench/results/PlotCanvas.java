package org.patchbench.workbench.results;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.patchbench.figure.Figure;
import org.patchbench.figure.plot.Plot.Drawn;
import org.patchbench.figure.plot.Plot.Handle;
import org.patchbench.math.Vec3;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.view.FigureSpec;
import org.patchbench.workbench.controls.Latest;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.session.Session;

/** A plot of bases on the screen, drawn by the code that exports it. Its control points follow the pointer or the arrow keys. */
final class PlotCanvas extends Region {
    private static final double UNITS_PER_POINT = 1.4;
    private static final double BUTTON_SIZE = 13;
    private static final double KEY_STEP = 4;
    private static final Map<KeyCode, Vec3> ARROWS = Map.of(
            KeyCode.LEFT, Vec3.X.negated(), KeyCode.RIGHT, Vec3.X, KeyCode.UP, Vec3.Y.negated(), KeyCode.DOWN, Vec3.Y);

    private record Painted(
            Figure figure, @Nullable Image image, List<Handle> handles, double density, String refusal) {}

    private final Session session;
    private final Consumer<List<Vec3>> onMove;
    private final ImageView picture = new ImageView();
    private final Label refusal = Widgets.paragraph("", "muted");
    private final List<Button> buttons = new ArrayList<>();
    private final Latest<Painted> painter;
    private @Nullable Figure wanted;
    private List<Handle> handles = List.of();
    /** As they were when a drag began, since the picture refits while it lasts. */
    private List<Handle> grabbed = List.of();

    private double density = 1;
    private double grabX;
    private double grabY;

    PlotCanvas(Session session, Consumer<List<Vec3>> onMove) {
        this.session = session;
        this.onMove = onMove;
        painter = session.tasks.latest(this::present);
        setId("basis-plot");
        refusal.setId("plot-refusal");
        setMinSize(0, 0);
        setPrefSize(200, 100);
        picture.setManaged(false);
        getChildren().addAll(picture, refusal);
        layoutBoundsProperty().addListener((bounds, before, now) -> repaint());
        session.changes.watch(() -> session.preferences.get().theme(), theme -> repaint());
    }

    @Override
    protected void layoutChildren() {
        refusal.resizeRelocate(16, 0, Math.max(0, getWidth() - 32), getHeight());
    }

    void show(Figure figure) {
        wanted = figure;
        repaint();
    }

    private void repaint() {
        Figure figure = wanted;
        if (figure == null || Math.min(getWidth(), getHeight()) < 32) {
            return;
        }
        double scale = Widgets.pixelScale(this);
        Map<String, String> page = Map.ofEntries(
                Map.entry("size", (int) (scale * getWidth()) + "x" + (int) (scale * getHeight())),
                Map.entry("dpi", String.valueOf(Math.round(72 * UNITS_PER_POINT * scale))),
                Map.entry("background", FigureSpec.TRANSPARENT),
                Map.entry("fontSize", "8"),
                Map.entry("palette", Settings.nameOf(session.preferences.get().theme())));
        painter.next(job -> paint(figure, page, scale, job));
    }

    private static Painted paint(Figure figure, Map<String, String> page, double density, Job job) {
        try {
            Drawn drawn = new Figure(figure.experiment(), figure.name(), Settings.with(figure.spec(), page))
                    .plot()
                    .orElseThrow()
                    .draw(job);
            return new Painted(figure, Widgets.image(drawn.drawing().image()), drawn.handles(), density, "");
        } catch (InputException refused) {
            return new Painted(figure, null, List.of(), density, Widgets.sentence(refused.getMessage()));
        }
    }

    private void present(Painted painted) {
        setUserData(painted.figure);
        handles = painted.handles;
        density = painted.density;
        refusal.setText(painted.refusal);
        Widgets.show(refusal, painted.image == null);
        picture.setImage(painted.image);
        if (painted.image != null) {
            picture.setFitWidth(painted.image.getWidth() / density);
            picture.setFitHeight(painted.image.getHeight() / density);
        }
        while (buttons.size() < handles.size()) {
            addButton(buttons.size());
        }
        for (int index = 0; index < buttons.size(); index++) {
            Button button = buttons.get(index);
            // One that is held stays, so that its drag can end.
            button.setVisible(index < handles.size() || button.isPressed());
            if (index < handles.size()) {
                Point2D pixel = handles.get(index).pixel();
                Widgets.centre(button, pixel.getX() / density, pixel.getY() / density, BUTTON_SIZE);
            }
        }
    }

    private void addButton(int index) {
        Button button = new Button();
        button.setId("control-point-" + index);
        button.getStyleClass().setAll("plot-point");
        button.setManaged(false);
        button.setAccessibleText("Control point " + index + ". The arrow keys move it.");
        button.setOnMousePressed(event -> {
            grabbed = handles;
            grabX = event.getSceneX();
            grabY = event.getSceneY();
            session.document.setDragging(true);
        });
        button.setOnMouseDragged(event -> move(grabbed, index, event.getSceneX() - grabX, event.getSceneY() - grabY));
        button.setOnMouseReleased(event -> session.document.setDragging(false));
        button.setOnKeyPressed(event -> {
            Vec3 arrow = ARROWS.get(event.getCode());
            if (arrow != null) {
                move(handles, index, KEY_STEP * arrow.x(), KEY_STEP * arrow.y());
                event.consume();
            }
        });
        buttons.add(button);
        getChildren().add(button);
    }

    private void move(List<Handle> from, int index, double right, double down) {
        if (index < from.size()) {
            List<Vec3> points = new ArrayList<>(from.stream().map(Handle::point).toList());
            Point2D pixel = from.get(index).pixel();
            Point2D moved = new Point2D.Double(pixel.getX() + density * right, pixel.getY() + density * down);
            points.set(index, from.get(index).moved().apply(moved));
            onMove.accept(points);
        }
    }
}
