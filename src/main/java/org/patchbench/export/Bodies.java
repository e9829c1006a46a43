package org.patchbench.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.patchbench.math.DisjointSets;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;

/**
 * The connected pieces of a mesh, as a CAD system groups them. Each piece is a list of faces.
 *
 * @param shells the open pieces
 */
record Bodies(List<Bodies.Solid> solids, List<List<Integer>> shells) {
    /**
     * A closed piece.
     *
     * @param insideOut whether its faces point inwards, though it is no cavity
     * @param cavities the closed pieces directly inside it that face inwards
     */
    record Solid(List<Integer> faces, boolean insideOut, List<List<Integer>> cavities) {}

    private record Closed(List<Integer> faces, double volume) {}

    static Bodies of(Mesh mesh) {
        DisjointSets connected = new DisjointSets(mesh.faceCount());
        IntStream.range(0, mesh.halfEdgeCount())
                .filter(halfEdge -> mesh.twin(halfEdge) != Mesh.NONE)
                .forEach(halfEdge -> connected.join(mesh.face(halfEdge), mesh.face(mesh.twin(halfEdge))));
        List<List<Integer>> shells = new ArrayList<>();
        List<Closed> closed = new ArrayList<>();
        for (List<Integer> piece : IntStream.range(0, mesh.faceCount())
                .boxed()
                .collect(Collectors.groupingBy(connected::find, LinkedHashMap::new, Collectors.toList()))
                .values()) {
            if (piece.stream().flatMapToInt(mesh::halfEdges).anyMatch(halfEdge -> mesh.twin(halfEdge) == Mesh.NONE)) {
                shells.add(piece);
            } else {
                closed.add(new Closed(piece, sum(mesh, piece, pointOf(mesh, piece), Bodies::volume)));
            }
        }
        // From the largest down, so that the last solid round a cavity is the nearest.
        closed.sort(Comparator.comparingDouble(piece -> -Math.abs(piece.volume)));
        List<Solid> solids = new ArrayList<>();
        for (Closed piece : closed) {
            Vec3 point = pointOf(mesh, piece.faces);
            solids.stream()
                    .filter(solid ->
                            piece.volume < 0 && sum(mesh, solid.faces, point, Bodies::solidAngle) > 2 * Math.PI)
                    .reduce((outer, inner) -> inner)
                    .ifPresentOrElse(
                            solid -> solid.cavities.add(piece.faces),
                            () -> solids.add(new Solid(piece.faces, piece.volume < 0, new ArrayList<>())));
        }
        return new Bodies(solids, shells);
    }

    private static Vec3 pointOf(Mesh mesh, List<Integer> piece) {
        return mesh.position(mesh.vertex(piece.get(0), 0));
    }

    /** Sums over the triangles of the faces, as they are seen from a point. */
    private static double sum(Mesh mesh, List<Integer> faces, Vec3 from, ToDoubleFunction<Vec3[]> term) {
        double sum = 0;
        for (int face : faces) {
            for (int corner = 2; corner < mesh.faceSize(face); corner++) {
                sum += term.applyAsDouble(IntStream.of(0, corner - 1, corner)
                        .mapToObj(k -> mesh.position(mesh.vertex(face, k)).minus(from))
                        .toArray(Vec3[]::new));
            }
        }
        return sum;
    }

    private static double volume(Vec3[] corners) {
        return corners[0].cross(corners[1]).dot(corners[2]) / 6;
    }

    /** Van Oosterom and Strackee's formula. */
    private static double solidAngle(Vec3[] corners) {
        Vec3 a = corners[0].unitOr(Vec3.ZERO);
        Vec3 b = corners[1].unitOr(Vec3.ZERO);
        Vec3 c = corners[2].unitOr(Vec3.ZERO);
        return 2 * Math.atan2(a.cross(b).dot(c), 1 + a.dot(b) + b.dot(c) + c.dot(a));
    }
}
