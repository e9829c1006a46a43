package org.patchbench.view.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.math.Axis;
import org.patchbench.math.Box;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Job;
import org.patchbench.surface.FaceGrid;
import org.patchbench.surface.FaceShape;
import org.patchbench.surface.Geometry;
import org.patchbench.surface.Surface;
import org.patchbench.surface.Tessellation;
import org.patchbench.view.Camera;

/** The bounding sphere that a {@link Camera} is relative to, the model's own up axis, and the points that must fit. */
public final class Framing {
    private static final int OUTLINE_SAMPLES = 6_000;
    private static final int OUTLINE_SEGMENTS = 6;
    private static final int UNION_CELLS = 200;
    private static final int SPUN_LAYERS = 200;
    private static final int SPUN_PLACES = 48;

    private final Vec3 centre;
    private final double radius;
    private final Axis up;
    private final List<Vec3> outline;
    private final Vec3 focus;

    private Framing(Vec3 centre, double radius, Axis up, List<Vec3> outline, Vec3 focus) {
        this.focus = focus;
        this.centre = centre;
        this.radius = radius;
        this.up = up;
        this.outline = outline;
    }

    /**
     * One framing for surfaces that are seen through one camera. The sphere is that of their meshes' vertices, so it
     * stays put while settings change.
     *
     * @param up the axis for cameras that leave it on auto
     */
    public static Framing of(List<Surface> surfaces, Axis up) {
        Vec3 centre = surfaces.stream()
                .map(surface -> surface.cage().bounds())
                .reduce(Box::union)
                .orElseThrow()
                .centre();
        List<Vec3> outline = new ArrayList<>();
        surfaces.stream()
                .map(Surface::cage)
                .distinct()
                .forEach(mesh -> IntStream.range(0, mesh.vertexCount())
                        .mapToObj(mesh::position)
                        .forEach(outline::add));
        double radius = outline.stream().mapToDouble(centre::distance).max().orElse(0);
        surfaces.forEach(surface -> addBulges(surface, outline));
        return new Framing(centre, radius > 0 ? radius : 1, up, outline, Vec3.ZERO);
    }

    /** The same sphere, with room for all that the scenes draw, such as arrows and control nets. Isolated patches need room for themselves alone. */
    public Framing including(List<Scene> scenes) {
        boolean isolated = !scenes.isEmpty()
                && scenes.stream().allMatch(scene -> scene.view().isolate() != null);
        List<Vec3> points = new ArrayList<>(isolated ? List.of() : outline);
        for (Scene scene : scenes) {
            for (Scene.Patches patches : scene.patches()) {
                Surface surface = patches.geometry().surface();
                if (isolated) {
                    addPatches(patches.geometry(), points);
                } else if (!surface.equals(scene.subject().construction().surface())) {
                    addBulges(surface, points);
                }
            }

            boolean coarse = scene.subject().construction().surface().domain().faceCount() < OUTLINE_SAMPLES;
            for (Scene.Marks marks : scene.uncutMarks(coarse ? OUTLINE_SEGMENTS : 1)) {
                addMarks(marks.geometry(), points);
            }
        }
        if (points.isEmpty()) {
            return this;
        }
        Vec3 middle = isolated ? toUnit(Box.around(Trimming.packed(points)).centre()) : Vec3.ZERO;
        return new Framing(centre, radius, up, points, middle);
    }

    /** Room for what either framing holds. Of points that lie close together only one is kept. */
    public Framing union(Framing other) {
        double apart = centre.distance(other.centre);
        double wide = Math.max(Math.max(radius, other.radius), (apart + radius + other.radius) / 2);
        Vec3 middle = apart == 0 ? centre : centre.lerp(other.centre, (wide - radius) / apart);
        Stream<Vec3> points = Stream.concat(outline.stream(), other.outline.stream());
        double cell = Box.around(Trimming.packed(outline)).diagonal() / UNION_CELLS;
        Map<Vec3, Vec3> kept = new LinkedHashMap<>();
        points.forEach(point -> {
            Vec3 place = point.minus(middle).times(1 / cell);
            kept.putIfAbsent(new Vec3(Math.rint(place.x()), Math.rint(place.y()), Math.rint(place.z())), point);
        });
        Vec3 unitFocus = toModel(focus).minus(middle).times(1 / wide);
        return new Framing(middle, wide, up, List.copyOf(kept.values()), unitFocus);
    }

    /** Room for the model as it turns about a camera's up axis. A fitted camera then fits alike at each of the steps. */
    public Framing spun(Camera camera, int steps) {
        Vec3 axis = up(camera).direction();
        Vec3 middle = toModel(focus);
        DoubleSummaryStatistics heights = extent(axis);
        double layer = (heights.getMax() - heights.getMin()) / SPUN_LAYERS;
        Map<Long, Vec3> widest = new TreeMap<>();
        outline.forEach(point -> widest.merge(
                Math.round((point.dot(axis) - heights.getMin()) / layer),
                point.minus(middle),
                BinaryOperator.maxBy(
                        Comparator.comparingDouble(arm -> arm.cross(axis).length()))));
        int places = steps * ((SPUN_PLACES + steps - 1) / steps);
        List<Vec3> points = widest.values().stream()
                .flatMap(arm -> IntStream.range(0, places)
                        .mapToObj(place -> middle.plus(arm.rotated(axis, 2 * Math.PI * place / places))))
                .toList();
        return new Framing(centre, radius, up, points, focus);
    }

    private static void addPatches(Geometry.Patches patches, List<Vec3> points) {
        Mesh mesh = patches.surface().domain();
        IntStream.range(0, mesh.faceCount()).filter(patches.faces()).forEach(face -> {
            FaceGrid grid = new FaceGrid(FaceShape.of(mesh, face), OUTLINE_SEGMENTS);
            IntStream.range(0, grid.nodeCount())
                    .forEach(node -> points.add(patches.surface()
                            .at(face, grid.u(node), grid.v(node))
                            .position()));
        });
    }

    private static void addBulges(Surface surface, List<Vec3> points) {
        Mesh mesh = surface.domain();
        int resolution = Math.min(12, 1 + (int) Math.sqrt((double) OUTLINE_SAMPLES / mesh.faceCount()));

        addAll(Tessellation.of(surface, resolution, Job.onThreads(1)).positions(), points);
    }

    private static void addAll(double[] positions, List<Vec3> points) {
        IntStream.range(0, positions.length / 3).forEach(index -> points.add(Vec3.at(positions, index)));
    }

    private static void addMarks(Geometry geometry, List<Vec3> points) {
        if (geometry instanceof Geometry.Curves curves) {
            curves.polylines().forEach(line -> addAll(line, points));
        } else if (geometry instanceof Geometry.Arrows arrows) {
            IntStream.range(0, arrows.origins().size())
                    .forEach(index -> points.add(
                            arrows.origins().get(index).plus(arrows.vectors().get(index))));
        } else if (geometry instanceof Geometry.Points markers) {
            points.addAll(markers.positions());
        }
    }

    public Vec3 centre() {
        return centre;
    }

    public double radius() {
        return radius;
    }

    /** The axis that points up under a camera. */
    public Axis up(Camera camera) {
        return Objects.requireNonNullElse(camera.up(), up);
    }

    /** A point of the model in bounding radii from the centre: small numbers that are safe to round to floats. */
    public Vec3 toUnit(Vec3 point) {
        return point.minus(centre).times(1 / radius);
    }

    /** The inverse of {@link #toUnit}. */
    public Vec3 toModel(Vec3 unitPoint) {
        return centre.plus(radius, unitPoint);
    }

    /** How far the model reaches along a direction. */
    public DoubleSummaryStatistics extent(Vec3 direction) {
        return outline.stream().mapToDouble(direction::dot).summaryStatistics();
    }

    /** What a fitted camera turns about, in unit coordinates. */
    Vec3 focus() {
        return focus;
    }

    List<Vec3> outline() {
        return outline;
    }
}
