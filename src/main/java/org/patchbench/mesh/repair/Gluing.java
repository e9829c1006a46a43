package org.patchbench.mesh.repair;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.patchbench.math.DisjointSets;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.Twins;
import org.patchbench.support.Indices;

/**
 * Pairs up half-edges: first those on the same two vertices, then those left over that lie at the same two places.
 *
 * <p>Where more than two meet, the faces of one piece stay together, so solids that share an edge stay closed.
 */
final class Gluing {
    private final Faces faces;
    final int[] twins;

    /** The half-edges that run the same way as their twins, so that one of the two faces must be turned over. */
    final BitSet parallel = new BitSet();

    private final DisjointSets pieces;

    Gluing(Faces faces) {
        this.faces = faces;
        twins = Mesh.none(faces.corners.length);
        pieces = new DisjointSets(faces.count());
    }

    /** Glues the free half-edges whose corners have the same two labels. */
    void glue(int[] labels, RepairLog log) {
        int[] free = Indices.where(twins.length, halfEdge -> twins[halfEdge] == Mesh.NONE);
        List<int[]> crowds = new ArrayList<>();
        EdgeGroups.forEach(faces, free, labels, faces.polygons.vertexCount(), (sorted, from, to) -> {
            if (to - from == 2) {
                pair(sorted[from], sorted[from + 1], labels);
            } else if (to - from > 2) {
                crowds.add(Arrays.copyOfRange(sorted, from, to));
            }
        });
        for (int[] crowd : crowds) {
            pairWithinPieces(crowd, labels);
        }
        for (int[] crowd : crowds) {
            pairWithinPieces(crowd, labels);
            Arrays.stream(crowd).forEach(halfEdge -> log.add(Fix.NON_MANIFOLD_EDGE, faces.sourceAt(halfEdge)));
            List<Integer> left = unpaired(crowd);
            // With as many faces running one way as the other, every one can have a partner and no hole opens.
            long ascending = left.stream().filter(side -> ascends(side, labels)).count();
            if (left.size() == 2 || 2 * ascending == left.size()) {
                pairUp(left, labels);
            }
        }
    }

    private List<Integer> unpaired(int[] crowd) {
        return Arrays.stream(crowd)
                .filter(halfEdge -> twins[halfEdge] == Mesh.NONE)
                .boxed()
                .toList();
    }

    private void pairWithinPieces(int[] crowd, int[] labels) {
        Map<Integer, List<Integer>> byPiece = new LinkedHashMap<>();
        for (int halfEdge : unpaired(crowd)) {
            byPiece.computeIfAbsent(pieces.find(faces.face(halfEdge)), piece -> new ArrayList<>())
                    .add(halfEdge);
        }
        byPiece.values().forEach(halfEdges -> pairUp(halfEdges, labels));
    }

    /** Pairs two half-edges in any case, and more than two where they run opposite ways. */
    private void pairUp(List<Integer> halfEdges, int[] labels) {
        Deque<Integer> waiting = new ArrayDeque<>();
        for (int halfEdge : halfEdges) {
            if (!waiting.isEmpty()
                    && (halfEdges.size() == 2 || ascends(waiting.getLast(), labels) != ascends(halfEdge, labels))) {
                pair(waiting.removeLast(), halfEdge, labels);
            } else {
                waiting.add(halfEdge);
            }
        }
    }

    private boolean ascends(int halfEdge, int[] labels) {
        return labels[halfEdge] < labels[faces.next(halfEdge)];
    }

    private void pair(int first, int second, int[] labels) {
        Twins.link(twins, first, second);
        if (labels[first] == labels[second]) {
            parallel.set(first);
            parallel.set(second);
        }
        pieces.join(faces.face(first), faces.face(second));
    }
}
