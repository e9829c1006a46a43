package org.patchbench.spline;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Indices;
import org.patchbench.support.Job;

/**
 * Neighbouring patches that lie in one plane and face one way.
 *
 * @param quads ascending
 * @param loops the half-edges round the wall, and then round each of its holes; no loop passes a vertex twice
 * @param thickness how far its control points lie from the plane
 */
public record FlatWall(List<Integer> quads, Vec3 point, Vec3 normal, List<List<Integer>> loops, double thickness) {
    /** The share of the diagonal within which points lie in a plane or a line: what floats or six decimals leave of one. */
    private static final double ROUNDING = 1e-6;

    /** A small patch of a curved surface is thin too, but not by this share of its own width. */
    private static final double FLAT = 1e-4;

    private static final double ALIGNED = Math.cos(0.1 * SplineModel.KINK);
    private static final int PROBES = 4;

    /** The length within which a model's points count as in a plane or a line. It adds to the deviation of the fit. */
    public static double allowance(SplineModel model, double tolerance) {
        return Math.min(ROUNDING, 0.1 * tolerance)
                * model.layout().quads().bounds().diagonal();
    }

    /** Each grows from its largest quad, whose plane is known best. */
    public static List<FlatWall> in(SplineModel model, double allowance, Job job) {
        Mesh mesh = model.layout().quads();
        List<Boolean> flat = job.map(mesh.faceCount(), quad -> isFlat(model, quad, allowance));
        BitSet taken = new BitSet();
        List<FlatWall> walls = new ArrayList<>();
        IntStream.range(0, mesh.faceCount())
                .filter(flat::get)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        quad -> -mesh.areaVector(quad).length()))
                .forEach(seed -> {
                    if (!taken.get(seed)) {
                        grown(model, seed, flat, taken, allowance).ifPresent(walls::add);
                    }
                });
        return walls;
    }

    private static boolean isFlat(SplineModel model, int quad, double allowance) {
        Mesh mesh = model.layout().quads();
        SplinePatch patch = model.patches().get(quad);
        Vec3 normal = mesh.faceNormal(quad);
        double width = mesh.areaVector(quad).length() / mesh.longestEdge(quad);
        return width > allowance
                && thickness(patch, cornerOf(mesh, quad), normal) <= Math.min(allowance, FLAT * mesh.longestEdge(quad))
                // A patch may fold within its plane.
                && IntStream.range(0, PROBES * PROBES)
                        .mapToObj(i ->
                                patch.normal((Math.floorDiv(i, PROBES) + 0.5) / PROBES, (i % PROBES + 0.5) / PROBES))
                        .allMatch(own -> own.dot(normal) > ALIGNED);
    }

    private static Vec3 cornerOf(Mesh mesh, int quad) {
        return mesh.position(mesh.vertex(quad, 0));
    }

    private static double thickness(SplinePatch patch, Vec3 point, Vec3 normal) {
        return patch.controlPoints()
                .mapToDouble(control -> Math.abs(control.minus(point).dot(normal)))
                .max()
                .orElseThrow();
    }

    /** Nothing if the plane has drifted over a gentle curve, or the outline is not that of one piece of a plane. */
    private static Optional<FlatWall> grown(
            SplineModel model, int seed, List<Boolean> flat, BitSet taken, double allowance) {
        Mesh mesh = model.layout().quads();
        List<Integer> quads = new ArrayList<>(List.of(seed));
        Vec3 point = cornerOf(mesh, seed);
        Vec3 area = mesh.areaVector(seed);
        taken.set(seed);
        for (int next = 0; next < quads.size(); next++) {
            for (int side = 0; side < 4; side++) {
                int twin = mesh.twin(mesh.halfEdge(quads.get(next), side));
                int quad = twin == Mesh.NONE ? seed : mesh.face(twin);
                Vec3 normal = area.plus(mesh.areaVector(quad)).unit();
                if (!taken.get(quad)
                        && flat.get(quad)
                        && mesh.faceNormal(quad).dot(area.unit()) > ALIGNED
                        && thickness(model.patches().get(quad), point, normal) <= allowance) {
                    taken.set(quad);
                    quads.add(quad);
                    area = area.plus(mesh.areaVector(quad));
                }
            }
        }
        Collections.sort(quads);
        Vec3 normal = area.unit();
        double thickness = quads.stream()
                .mapToDouble(quad -> thickness(model.patches().get(quad), point, normal))
                .max()
                .orElseThrow();
        List<List<Integer>> loops = loops(mesh, quads);
        int[] outer = Indices.where(
                loops.size(), i -> areaWithin(mesh, loops.get(i), point).dot(normal) > 0);
        if (thickness > 2 * allowance || outer.length != 1) {
            return Optional.empty();
        }
        loops.add(0, loops.remove(outer[0]));
        return Optional.of(new FlatWall(quads, point, normal, List.copyOf(loops), thickness));
    }

    private static List<List<Integer>> loops(Mesh mesh, List<Integer> quads) {
        IntPredicate onRim = halfEdge ->
                mesh.twin(halfEdge) == Mesh.NONE || Collections.binarySearch(quads, mesh.face(mesh.twin(halfEdge))) < 0;
        Set<Integer> seen = new HashSet<>();
        List<List<Integer>> loops = new ArrayList<>();
        quads.stream().flatMapToInt(mesh::halfEdges).filter(onRim).forEach(first -> {
            List<Integer> path = new ArrayList<>();
            Map<Integer, Integer> places = new HashMap<>();
            for (int halfEdge = first; seen.add(halfEdge); ) {
                places.put(mesh.origin(halfEdge), path.size());
                path.add(halfEdge);
                Integer start = places.get(mesh.target(halfEdge));
                if (start != null) {
                    List<Integer> loop = path.subList(start, path.size());
                    loops.add(List.copyOf(loop));
                    loop.forEach(closed -> places.remove(mesh.origin(closed)));
                    loop.clear();
                }
                halfEdge = mesh.next(halfEdge);
                while (!onRim.test(halfEdge)) {
                    halfEdge = mesh.next(mesh.twin(halfEdge));
                }
            }
        });
        return loops;
    }

    /** Twice the area vector of the loop's chords. */
    private static Vec3 areaWithin(Mesh mesh, List<Integer> loop, Vec3 from) {
        return loop.stream()
                .map(halfEdge ->
                        mesh.position(mesh.origin(halfEdge)).minus(from).cross(mesh.chord(halfEdge)))
                .reduce(Vec3.ZERO, Vec3::plus);
    }
}
