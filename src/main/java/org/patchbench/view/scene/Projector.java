package org.patchbench.view.scene;

import java.util.Arrays;
import java.util.Objects;
import org.patchbench.math.Axis;
import org.patchbench.math.Box;
import org.patchbench.math.Real;
import org.patchbench.math.Real3;
import org.patchbench.math.Vec3;
import org.patchbench.view.Camera;

/**
 * A camera set up for one model and one picture. Pixels count from the top left corner, and points are in the model's
 * coordinates. The gestures return the camera to store.
 *
 * <p>Zooming narrows the lens and leaves the eye outside the bounding sphere, so the model is never cut open.
 */
public final class Projector {
    private static final double FILLED_SHARE = 0.95;
    private static final double DEGREES_ACROSS_PICTURE = 180;
    private static final int CENTRING_ROUNDS = 3;

    /** A half-line with a unit direction. */
    public record Ray(Vec3 origin, Vec3 direction) {}

    /** Unit vectors to the right of the picture, to its top, and towards the viewer. */
    public record Axes(Vec3 right, Vec3 up, Vec3 back) {
        public static Axes of(Camera camera, Framing framing) {
            Axis upAxis = framing.up(camera);
            Vec3 pole = upAxis.direction();
            Vec3 level =
                    upAxis.front().rotated(pole, Math.toRadians(camera.azimuth().value()));
            Vec3 right = pole.cross(level);
            Vec3 back = level.rotated(right, -Math.toRadians(camera.elevation().value()));
            Vec3 rolled = right.rotated(back, -Math.toRadians(camera.roll().value()));
            return new Axes(rolled, back.cross(rolled), back);
        }

        /** The inverse of {@link #toView}. */
        public Vec3 fromView(Vec3 parts) {
            return right.times(parts.x()).plus(parts.y(), up).plus(parts.z(), back);
        }

        /** A direction's parts along right, up and back. */
        public Vec3 toView(Vec3 direction) {
            return new Vec3(direction.dot(right), direction.dot(up), direction.dot(back));
        }
    }

    /** The part of the projection plane that is seen: its size, and where the line of sight meets it. */
    private record Window(int width, int height, double centreX, double centreY) {}

    private final Camera camera;
    private final Framing framing;
    private final Axes axes;
    private final Window window;
    private final Vec3 target;
    private final double zoom;
    private final double pixelsPerRadius;
    private final double eyeDistance;

    private Projector(Camera camera, Framing framing, Window window, Vec3 target, double zoom) {
        this.camera = camera;
        this.framing = framing;
        this.window = window;
        this.target = target;
        this.zoom = zoom;
        axes = Axes.of(camera, framing);
        double halfAngle = Math.toRadians(camera.fieldOfView().value()) / 2;
        pixelsPerRadius =
                zoom * Math.min(window.width, window.height) / 2 * (isPerspective() ? StrictMath.cos(halfAngle) : 1);
        eyeDistance = 1 / StrictMath.sin(halfAngle) + Math.max(0, -target.dot(axes.back));
    }

    /** Sets a camera up, fitting the model to the picture where the camera leaves its target or zoom on auto. */
    public static Projector of(Camera camera, Framing framing, int width, int height) {
        Window window = new Window(Math.max(1, width), Math.max(1, height), width / 2.0, height / 2.0);
        Real3 target = camera.target();
        Projector fitted = new Projector(camera, framing, window, target == null ? framing.focus() : target.value(), 1);
        for (int round = 0; target == null && round < (fitted.isPerspective() ? CENTRING_ROUNDS : 1); round++) {
            Vec3 middle = fitted.outline().centre();
            Vec3 centred = framing.toUnit(fitted.unproject(middle.x(), middle.y(), 0));
            fitted = new Projector(camera, framing, window, centred, 1);
        }
        Real zoom = camera.zoom();
        return new Projector(
                camera, framing, window, fitted.target, zoom == null ? fitted.fillingZoom() : zoom.value());
    }

    private double fillingZoom() {
        Box box = outline();
        Vec3 min = box.min();
        Vec3 max = box.max();
        double across = Math.max(max.x() - window.centreX, window.centreX - min.x()) / window.width;
        double down = Math.max(max.y() - window.centreY, window.centreY - min.y()) / window.height;
        return FILLED_SHARE / Math.max(1e-4, 2 * Math.max(across, down));
    }

    /** The box round the model in the picture, in the coordinates of {@link #project}. */
    public Box outline() {
        double[] projected = new double[3 * framing.outline().size()];
        int count = 0;
        for (Vec3 point : framing.outline()) {
            Vec3 pixel = project(point);
            if (pixel.isFinite()) {
                pixel.store(projected, count++);
            }
        }
        return Box.around(Arrays.copyOf(projected, 3 * count));
    }

    /**
     * The pixel of a point, and as z its nearness: 0 in the plane of the target, greater towards the viewer, in units
     * of about a pixel, and linear across the picture of any plane. It is not finite for a point at or behind the eye.
     */
    public Vec3 project(Vec3 point) {
        Vec3 seen = axes.toView(framing.toUnit(point).minus(target));
        double ahead = isPerspective() ? 1 - seen.z() / eyeDistance : 1;
        double scale = ahead > 0.01 ? pixelsPerRadius / ahead : Double.NaN;
        return new Vec3(window.centreX + scale * seen.x(), window.centreY - scale * seen.y(), scale * seen.z());
    }

    /** The inverse of {@link #project}. With a point's own nearness, it drags that point parallel to the picture. */
    public Vec3 unproject(double x, double y, double nearness) {
        double scale = pixelsPerRadius * enlargement(nearness);
        return framing.toModel(target.plus((x - window.centreX) / scale, axes.right)
                .plus((window.centreY - y) / scale, axes.up)
                .plus(nearness / scale, axes.back));
    }

    /** How much larger things look at a nearness than at the target. */
    public double enlargement(double nearness) {
        return isPerspective() ? 1 + nearness / focalLength() : 1;
    }

    /** The unit vector from what a pixel shows towards the viewer, along right, up and back. */
    public Vec3 towardsViewer(double x, double y) {
        return isPerspective() ? new Vec3(window.centreX - x, y - window.centreY, focalLength()).unit() : Vec3.Z;
    }

    /** The same from a point of the model. */
    public Vec3 towardsViewer(Vec3 point) {
        return isPerspective()
                ? axes.toView(unitEye().minus(framing.toUnit(point))).unit()
                : Vec3.Z;
    }

    /** The line of sight through a pixel, starting outside the bounding sphere. */
    public Ray ray(double x, double y) {
        Vec3 seen = towardsViewer(x, y);
        Vec3 backwards = axes.fromView(seen);
        return new Ray(
                unproject(x, y, 0).plus(framing.radius() * eyeDistance / seen.z(), backwards), backwards.negated());
    }

    /** The same rays, enlarged about a pixel to fill another picture. */
    public Projector magnified(double x, double y, double factor, int width, int height) {
        Window detail = new Window(
                width,
                height,
                width / 2.0 + factor * (window.centreX - x),
                height / 2.0 + factor * (window.centreY - y));
        return new Projector(
                camera, framing, detail, target, zoom * factor * Math.min(width(), height()) / Math.min(width, height));
    }

    /** The camera after the model is turned by dragging it so many pixels. */
    public Camera orbited(double dx, double dy) {
        double degrees = DEGREES_ACROSS_PICTURE / Math.min(width(), height());
        Vec3 level =
                new Vec3(dx, dy, 0).rotated(Vec3.Z, Math.toRadians(camera.roll().value()));
        return camera().turnedTo(
                        camera.azimuth().value() - degrees * level.x(),
                        camera.elevation().value() + degrees * level.y());
    }

    /** The camera after the model is dragged sideways by so many pixels. */
    public Camera panned(double dx, double dy) {
        return camera.aimedAt(target.plus(-dx / pixelsPerRadius, axes.right).plus(dy / pixelsPerRadius, axes.up), zoom);
    }

    /** The camera after zooming by a factor about a pixel, which stays in place. */
    public Camera zoomed(double factor, double x, double y) {
        double allowed = Objects.requireNonNull(
                        camera.aimedAt(target, zoom * factor).zoom())
                .value();
        return camera.aimedAt(target.lerp(framing.toUnit(unproject(x, y, 0)), 1 - zoom / allowed), allowed);
    }

    /** The camera that looks straight down a normal at a point of the surface, with {@code size} around it in view. */
    public Camera facing(Vec3 point, Vec3 normal, double size) {
        Axis pole = framing.up(camera);
        double azimuth = StrictMath.atan2(normal.dot(pole.direction().cross(pole.front())), normal.dot(pole.front()));
        return camera.turnedTo(Math.toDegrees(azimuth), 90 - Math.toDegrees(normal.angle(pole.direction())))
                .aimedAt(framing.toUnit(point), framing.radius() / size);
    }

    /** The camera with its target and zoom as they came out here, no longer on auto. */
    public Camera camera() {
        return camera.aimedAt(target, zoom);
    }

    public Framing framing() {
        return framing;
    }

    public Axes axes() {
        return axes;
    }

    public int width() {
        return window.width;
    }

    public int height() {
        return window.height;
    }

    public boolean isPerspective() {
        return camera.projection() == Camera.Lens.PERSPECTIVE;
    }

    /** The eye, in the coordinates of {@link Framing#toUnit}. */
    public Vec3 unitEye() {
        return target.plus(eyeDistance, axes.back);
    }

    /** The pixels that a unit of the model's length covers at the target. */
    public double pixelsPerLength() {
        return pixelsPerRadius / framing.radius();
    }

    private double focalLength() {
        return pixelsPerRadius * eyeDistance;
    }
}
