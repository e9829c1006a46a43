package org.patchbench.workbench.viewport;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.image.BufferedImage;
import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.util.Duration;
import org.patchbench.figure.raster.Renderer;
import org.patchbench.math.Vec3;
import org.patchbench.support.Job;
import org.patchbench.surface.Geometry;
import org.patchbench.view.scene.Projector;
import org.patchbench.view.scene.Scene;
import org.patchbench.workbench.controls.Latest;
import org.patchbench.workbench.controls.Tasks;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.frame.Panel;

/** Draws with the renderer of the figures: a draft while things move, and the final picture on rest. */
final class CpuPainter implements Painter {
    private final ImageView picture = new ImageView();
    private final PauseTransition rest = new PauseTransition(Duration.millis(200));
    private final Latest<Image> renderer;
    private boolean refining;

    CpuPainter(Tasks tasks) {
        renderer = tasks.latest(picture::setImage);
        tasks.track(rest);
        picture.setManaged(false);
    }

    @Override
    public Node node() {
        return picture;
    }

    @Override
    public void paint(Shot shot) {
        picture.setFitWidth(shot.projector().width());
        picture.setFitHeight(shot.projector().height());
        if (refining) {
            renderer.cancel();
            refining = false;
        }
        renderer.next(job -> render(shot, 1, Renderer.Quality.DRAFT, job));
        rest.setOnFinished(event -> {
            if (renderer.isIdle()) {
                refining = true;
                renderer.next(job -> render(shot, shot.pixelScale(), Renderer.Quality.FINAL, job));
            } else {
                rest.playFromStart();
            }
        });
        rest.playFromStart();
    }

    private static Image render(Shot shot, double scale, Renderer.Quality quality, Job job) {
        Projector own = shot.projector();
        Projector projector =
                Projector.of(own.camera(), own.framing(), (int) (own.width() * scale), (int) (own.height() * scale));
        Panel panel = shot.panel();
        BufferedImage image = Renderer.image(
                panel.paint(),
                projector,
                Renderer.SCREEN * scale,
                panel.scene().palette().background(),
                quality,
                job);
        panel.marks().stream()
                .filter(marks -> marks.id().equals(Panel.HANDLES))
                .forEach(handles -> drawHandles(image, handles, projector, scale));
        return Widgets.image(image);
    }

    /** Figures have no handles, so they are drawn on top, and those on the far side faintly. */
    private static void drawHandles(BufferedImage image, Scene.Marks handles, Projector projector, double scale) {
        double radius = MarkNodes.MARKER_RADIUS
                * scale
                * Renderer.SCREEN
                * handles.width(projector.pixelsPerLength() / scale / Renderer.SCREEN);
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        for (Vec3 point : ((Geometry.Points) handles.geometry()).positions()) {
            Vec3 pixel = projector.project(point);
            graphics.setColor(new Color(
                    (pixel.z() < 0 ? 0x50000000 : 0xff000000) | handles.colour().packed(), true));
            graphics.fill(new Ellipse2D.Double(pixel.x() - radius, pixel.y() - radius, 2 * radius, 2 * radius));
        }
        graphics.dispose();
    }

    @Override
    public void close() {
        rest.stop();
        renderer.cancel();
    }
}
