package org.patchbench.mesh.repair;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Indices;

/**
 * Finds the backs of quads whose two sides were split along different diagonals. No two of such a quad's triangles are
 * duplicates; they form a thin tetrahedron. That is taken for a solid only if it has a volume and stands alone.
 */
final class TwoSidedQuads {
    private final Faces faces;
    private final int[] places;
    private final double weldDistance;
    /** The half-edges at which the surface doubles back, and those of them that more than two faces share. */
    private final BitSet rims = new BitSet();

    private final BitSet shared = new BitSet();
    /** The sides of quads that have no other side yet, by their two diagonals, as the half-edges of their own. */
    private final Map<List<Long>, int[]> single = new HashMap<>();

    private final BitSet twoSided = new BitSet();
    private final BitSet backs = new BitSet();

    private TwoSidedQuads(Faces faces, int[] vertexClusters, double weldDistance) {
        this.faces = faces;
        this.weldDistance = weldDistance;
        places = faces.labelled(vertexClusters);
    }

    /** Whether a piece of the mesh is a tetrahedron, which is what a quad on its own is glued into. */
    static boolean hasTetrahedron(Mesh mesh) {
        return IntStream.range(0, mesh.faceCount())
                .anyMatch(face ->
                        hasValenceThree(mesh, mesh.halfEdge(face, 0)) && hasValenceThree(mesh, mesh.halfEdge(face, 1)));
    }

    private static boolean hasValenceThree(Mesh mesh, int halfEdge) {
        int at = halfEdge;
        for (int step = 0; step < 3 && at != Mesh.NONE; step++) {
            at = mesh.nextAround(at);
        }
        return at == halfEdge;
    }

    /** Of each such quad, the two faces of the side that comes later. */
    static BitSet backs(Faces faces, int[] vertexClusters, double weldDistance) {
        TwoSidedQuads quads = new TwoSidedQuads(faces, vertexClusters, weldDistance);
        int[] halfEdges = Indices.range(0, faces.corners.length);
        EdgeGroups.forEach(faces, halfEdges, quads.places, vertexClusters.length, quads::markRims);
        EdgeGroups.forEach(faces, halfEdges, quads.places, vertexClusters.length, (sorted, from, to) -> {
            if (to - from == 2 && quads.isDiagonal(sorted[from]) && quads.isDiagonal(sorted[from + 1])) {
                quads.addSide(sorted[from], sorted[from + 1]);
            }
        });
        if (!quads.backs.isEmpty()) {
            quads.spareWalls(halfEdges, vertexClusters);
        }
        return quads.backs;
    }

    /** Where two solids touch, each needs its side. Such a sheet meets two ordinary faces at one edge. */
    private void spareWalls(int[] halfEdges, int[] vertexClusters) {
        twoSided.or(DuplicateFaces.coinciding(faces, vertexClusters));
        backs.andNot(EdgeGroups.sheets(faces, halfEdges, places, twoSided, others -> others >= 2));
    }

    private Vec3 area(int corner) {
        Vec3 point = faces.point(corner);
        return faces.point(faces.next(corner))
                .minus(point)
                .cross(faces.point(faces.previous(corner)).minus(point));
    }

    private void markRims(int[] sorted, int from, int to) {
        if (to - from > 2 || (to - from == 2 && area(sorted[from]).dot(area(sorted[from + 1])) < 0)) {
            for (int i = from; i < to; i++) {
                rims.set(sorted[i]);
                shared.set(sorted[i], to - from > 2);
            }
        }
    }

    private boolean isDiagonal(int halfEdge) {
        return faces.size(faces.face(halfEdge)) == 3
                && !rims.get(halfEdge)
                && rims.get(faces.next(halfEdge))
                && rims.get(faces.previous(halfEdge));
    }

    private void addSide(int diagonal, int twin) {
        long own = EdgeGroups.ends(faces, places, diagonal);
        long crossing = EdgeGroups.pair(places[faces.previous(diagonal)], places[faces.previous(twin)]);
        int[] side = {diagonal, twin};
        int[] other = single.remove(List.of(crossing, own));
        if (other == null) {
            single.put(List.of(own, crossing), side);
        } else if (area(diagonal).dot(area(other[0])) < 0 && (isFlat(diagonal, twin) || hasNeighbour(side))) {
            int[] later = Math.min(diagonal, twin) > Math.min(other[0], other[1]) ? side : other;
            IntStream.of(later).map(faces::face).forEach(backs::set);
            IntStream.of(diagonal, twin, other[0], other[1]).map(faces::face).forEach(twoSided::set);
        }
    }

    private boolean isFlat(int diagonal, int twin) {
        Vec3 rise = faces.point(faces.previous(twin)).minus(faces.point(diagonal));
        return Math.abs(rise.dot(area(diagonal).unit())) <= Math.min(weldDistance, 1e-4 * rise.length());
    }

    private boolean hasNeighbour(int[] side) {
        return IntStream.of(side)
                .anyMatch(diagonal -> shared.get(faces.next(diagonal)) || shared.get(faces.previous(diagonal)));
    }
}
