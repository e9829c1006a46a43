package org.patchbench.workbench.viewport;

import java.util.Objects;
import javafx.scene.PerspectiveCamera;
import javafx.scene.transform.Affine;
import org.patchbench.math.Vec3;
import org.patchbench.view.scene.Projector;

/**
 * Gives JavaFX the projection of a {@link Projector}. The model is turned while the camera and the lights stand still,
 * so the lights turn with the viewer as they do in figures.
 */
final class Lens {
    /** JavaFX's parallel camera cuts a zoomed model open, so parallel rays come from an eye this many radii away. */
    private static final double FAR_EYE = 4000;

    private static final double HALF_DEPTH = 12;

    private final Projector.Axes axes;
    private final Vec3 target;
    private final double distance;
    private final double halfHeight;

    Lens(Projector projector) {
        axes = projector.axes();
        target = Objects.requireNonNull(projector.camera().target()).value();
        distance = projector.isPerspective() ? projector.unitEye().distance(target) : FAR_EYE;
        halfHeight = projector.height() / 2.0 / pixelsPerRadius(projector);
    }

    static double pixelsPerRadius(Projector projector) {
        return projector.pixelsPerLength() * projector.framing().radius();
    }

    void applyTo(PerspectiveCamera camera) {
        double halfDepth = HALF_DEPTH + target.length();
        camera.setTranslateZ(-distance);
        camera.setNearClip(Math.max(distance / 50, distance - halfDepth));
        camera.setFarClip(distance + halfDepth);
        camera.setFieldOfView(Math.toDegrees(2 * Math.atan(halfHeight / distance)));
    }

    /** From unit coordinates to JavaFX's, then along the lines of sight by {@code lift} radii towards the eye. */
    Affine transform(double lift) {
        double scale = 1 - Math.min(0.5, lift / distance);
        Vec3 x = axes.right().times(scale);
        Vec3 y = axes.up().times(-scale);
        Vec3 z = axes.back().times(-scale);
        Affine transform = new Affine(x.x(), x.y(), x.z(), 0, y.x(), y.y(), y.z(), 0, z.x(), z.y(), z.z(), 0);
        transform.prependTranslation(-x.dot(target), -y.dot(target), -z.dot(target) - distance * (1 - scale));
        return transform;
    }
}
