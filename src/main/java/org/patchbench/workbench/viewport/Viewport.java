package org.patchbench.workbench.viewport;

import java.util.List;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import org.patchbench.view.Camera;
import org.patchbench.view.scene.Framing;
import org.patchbench.view.scene.Projector;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.frame.Panel;
import org.patchbench.workbench.session.Session;

/** The picture of one variant, with what is picked in it. Its caption stands over it, and so covers nothing. */
public final class Viewport extends Region {

    private final Session session;
    private final Painter painter;
    private final PickOverlay overlay = new PickOverlay();
    final Caption caption = new Caption();
    private final Triad triad = new Triad();
    private final Refiner refiner;
    private final boolean onCpu;
    private int triangles;

    private final Region border = Widgets.styled(new Region(), "viewport-border");
    private Panel panel;
    private Framing framing;
    private boolean draft;
    private List<Object> projected = List.of();
    private @Nullable Projector projector;
    private Painter.@Nullable Shot painted;

    Viewport(Session session, boolean onCpu, Panel panel, Framing framing) {
        this.session = session;
        this.panel = panel;
        this.framing = framing;
        this.onCpu = onCpu;
        refiner = new Refiner(session.tasks, session.changes::fire);
        painter = onCpu ? new CpuPainter(session.tasks) : new ScenePainter(session.tasks);
        getStyleClass().add("viewport");
        setFocusTraversable(true);
        caption.setOnMouseClicked(event -> session.document.select(this.panel.name()));
        border.setMouseTransparent(true);
        getChildren().addAll(painter.node(), overlay, triad, border);
        Rectangle clip = new Rectangle();
        clip.widthProperty().bind(widthProperty());
        clip.heightProperty().bind(heightProperty());
        overlay.setClip(clip);
        new Gestures(session, this, overlay).install();
    }

    /** @param budget the most triangles that it may draw */
    void show(Panel next, Framing nextFraming, boolean isDraft, int budget) {
        triangles = budget;
        panel = next;
        framing = nextFraming;
        draft = isDraft;
    }

    void label(String difference, boolean current) {
        caption.show(panel.name(), difference, current);

        setAccessibleText("Viewport of " + panel.name() + ". Arrow keys turn the model, and plus and minus zoom.");
    }

    public Panel panel() {
        return panel;
    }

    /** The panel whose triangles are on the screen, which may be refined for the camera. */
    public Panel drawn() {
        return painted != null && painted.panel().outcome().equals(panel.outcome()) ? painted.panel() : panel;
    }

    void showTriad(boolean shown) {
        triad.setVisible(shown);
    }

    /** The projection that is on the screen. A figure of the same size has the same one. */
    public Projector projector() {
        Camera camera = session.document.camera();
        int width = (int) getWidth();
        int height = (int) getHeight();
        List<Object> key = List.of(camera, framing, width, height);
        if (projector == null || !key.equals(projected)) {
            projected = key;
            projector = Projector.of(camera, framing, width, height);
        }
        return projector;
    }

    /** Whether a picture was asked for yet. */
    boolean isPainted() {
        return painted != null;
    }

    void repaint() {
        if (getWidth() < 1 || getHeight() < 1 || getScene() == null) {
            return;
        }
        Panel best = refiner.best(panel, projector(), onCpu || draft ? 0 : triangles);
        caption.markCoarse(draft || (!onCpu && refiner.isCoarse()));
        triad.show(projector().axes());
        Painter.Shot shot = new Painter.Shot(
                best,
                projector(),
                session.picks.probeOn(panel.name()),
                draft || !best.equals(panel),
                Widgets.pixelScale(this));
        if (!shot.equals(painted)) {
            painted = shot;
            painter.paint(shot);
        }
        overlay.show(session.picks, panel, projector(), session.document.isDragging());
    }

    void close() {
        painter.close();
        refiner.stop();
    }

    @Override
    protected void layoutChildren() {
        triad.setTranslateX(Triad.RADIUS);
        triad.setTranslateY(getHeight() - Triad.RADIUS);

        border.resizeRelocate(0, 0, getWidth(), getHeight());
        repaint();
    }
}
