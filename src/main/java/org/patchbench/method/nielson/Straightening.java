package org.patchbench.method.nielson;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.Reach;
import org.patchbench.mesh.normals.Tensions;
import org.patchbench.support.Warning;
import org.patchbench.triangle.Frames;

/**
 * Mending's last resort. A vertex of a folded face is put under {@link Tensions tension}, which straightens its edges. A face
 * that folds though its edges are straight does so under its neighbours' normals, and is creased all round.
 */
final class Straightening {
    private static final double STEP = 0.5;

    /** In radians. */
    private static final double CUSP = 1e-3;

    private Straightening() {}

    /**
     * The mesh with a first step taken at the vertices of some faces where two creases close a sector or cross. The solver
     * cannot turn a crease, and would only shrink such a fold to a cusp.
     */
    static Optional<Tensions> opened(Frames frames, BitSet faces) {
        Mesh mesh = frames.mesh();
        Map<Integer, Double> tensions = new HashMap<>();
        faces.stream()
                .flatMap(mesh::halfEdges)
                .map(mesh::origin)
                .filter(vertex -> mesh.isCreaseVertex(vertex) && !mesh.isTip(vertex))
                .distinct()
                .filter(vertex -> isPinched(frames, mesh.sectors(vertex)))
                .forEach(vertex -> tensions.put(vertex, STEP));
        return tensions.isEmpty() ? Optional.empty() : Optional.of(raised(frames, mesh, tensions));
    }

    private static boolean isPinched(Frames frames, List<int[]> sectors) {
        Mesh mesh = frames.mesh();
        return sectors.size() > 1
                && sectors.stream().anyMatch(sector -> {
                    Vec3 first = frames.tangents().atOrigin(sector[0]);
                    Vec3 last = frames.tangents().atTarget(mesh.previous(sector[sector.length - 1]));
                    double angle = first.angle(last);
                    double opening = first.cross(last).dot(frames.normal(sector[0])) < 0 ? 2 * Math.PI - angle : angle;
                    double flat = Arrays.stream(sector)
                            .mapToDouble(corner -> mesh.chord(corner)
                                    .angle(mesh.chord(mesh.previous(corner)).negated()))
                            .sum();
                    return angle < CUSP * flat || Math.abs(opening - flat) > Math.PI;
                });
    }

    /** The folded faces that it may treat. A normal that the user has set is kept, whatever comes of it. */
    static BitSet treatable(Mesh mesh, BitSet folded) {
        BitSet faces = (BitSet) folded.clone();
        for (int vertex : mesh.pinnedNormals().keySet()) {
            Arrays.stream(mesh.fan(vertex)).map(mesh::face).forEach(faces::clear);
        }
        return faces;
    }

    /** The mesh one step further: at each face's most strained corner if {@code gently}, and otherwise at all three. None if no step is left. */
    static Optional<Tensions> tightened(Frames frames, BitSet faces, boolean gently) {
        Mesh mesh = frames.mesh();
        Map<Integer, Double> tensions = new HashMap<>();
        BitSet creases = new BitSet();
        faces.stream().forEach(face -> {
            List<Integer> slack = mesh.halfEdges(face)
                    .filter(corner -> frames.tensions().at(mesh.origin(corner)) < 1)
                    .boxed()
                    .sorted(Comparator.comparingDouble(corner -> -strain(frames, corner)))
                    .limit(gently ? 1 : 3)
                    .toList();
            for (int corner : slack) {
                tensions.put(mesh.origin(corner), frames.tensions().at(mesh.origin(corner)) + STEP);
            }
            if (slack.isEmpty()) {
                mesh.halfEdges(face)
                        .map(mesh::edge)
                        .filter(edge -> !mesh.isSharp(edge))
                        .forEach(creases::set);
            }
        });
        return creases.isEmpty() && tensions.isEmpty()
                ? Optional.empty()
                : Optional.of(raised(
                        frames,
                        mesh.withCreases(edge -> mesh.isCrease(edge) || creases.get(edge))
                                .withTips(mesh.tips()),
                        tensions));
    }

    private static Tensions raised(Frames frames, Mesh mesh, Map<Integer, Double> byVertex) {
        Map<Integer, Double> all = new HashMap<>(frames.tensions().partial());
        all.putAll(byVertex);
        return new Tensions(mesh.withTips(byVertex.keySet().stream().mapToInt(Integer::intValue)), all);
    }

    /** How far the two tangents at a corner lead away from their edges. */
    private static double strain(Frames frames, int corner) {
        Mesh mesh = frames.mesh();
        int arriving = mesh.previous(corner);
        return frames.tangents().atOrigin(corner).distance(mesh.chord(corner))
                + frames.tangents()
                        .atTarget(arriving)
                        .distance(mesh.chord(arriving).negated());
    }

    /** The faces at the vertices whose tips or creases are not the given mesh's. */
    static IntStream facesChanged(Mesh given, Mesh tightened) {
        return Arrays.stream(Reach.between(given, tightened).faces());
    }

    static List<Warning> warnings(Mesh given, Mesh tightened) {
        return Warning.onFaces(
                "straightened",
                "mending could not free some folds, so edges there were straightened, and the surface is not smooth at their ends",
                facesChanged(given, tightened));
    }
}
