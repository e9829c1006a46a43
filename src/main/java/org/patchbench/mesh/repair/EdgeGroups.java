package org.patchbench.mesh.repair;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.patchbench.math.DisjointSets;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Indices;

/** The half-edges gathered by the labels at their two ends, whichever way they run; by counting sort, so linear. */
final class EdgeGroups {
    /** Takes the half-edges {@code sorted[from]} to {@code sorted[to - 1]}, ascending, and may reorder them. */
    interface Visitor {
        void visit(int[] sorted, int from, int to);
    }

    private EdgeGroups() {}

    /** Visits each group among the given half-edges. {@code labels} has one below {@code limit} for each corner. */
    static void forEach(Faces faces, int[] halfEdges, int[] labels, int limit, Visitor visitor) {
        int[] scratch = new int[halfEdges.length];
        sort(faces, labels, limit, false, halfEdges, scratch);
        sort(faces, labels, limit, true, scratch, halfEdges);
        for (int from = 0, to = 0; from < halfEdges.length; from = to) {
            long ends = ends(faces, labels, halfEdges[from]);
            while (to < halfEdges.length && ends(faces, labels, halfEdges[to]) == ends) {
                to++;
            }
            visitor.visit(halfEdges, from, to);
        }
    }

    /** Joins chosen faces into sheets. Gives the faces of those with an edge whose count of other faces passes the test. */
    static BitSet sheets(Faces faces, int[] halfEdges, int[] labels, BitSet chosen, IntPredicate others) {
        DisjointSets sheets = new DisjointSets(faces.count());
        BitSet passing = new BitSet();
        forEach(faces, halfEdges, labels, faces.polygons.vertexCount(), (sorted, from, to) -> {
            int first = Mesh.NONE;
            int rest = 0;
            for (int i = from; i < to; i++) {
                int face = faces.face(sorted[i]);
                if (chosen.get(face)) {
                    first = first == Mesh.NONE ? face : first;
                    sheets.join(first, face);
                } else {
                    rest++;
                }
            }
            if (first != Mesh.NONE && others.test(rest)) {
                passing.set(first);
            }
        });
        BitSet found = Indices.asSet(passing.stream().map(sheets::find));
        return Indices.asSet(chosen.stream().filter(face -> found.get(sheets.find(face))));
    }

    /** The two labels of a half-edge, the lower in the upper half. */
    static long ends(Faces faces, int[] labels, int halfEdge) {
        return pair(labels[halfEdge], labels[faces.next(halfEdge)]);
    }

    static long pair(int label, int other) {
        return (long) Math.min(label, other) << 32 | Math.max(label, other);
    }

    private static void sort(Faces faces, int[] labels, int limit, boolean byLower, int[] from, int[] to) {
        int shift = byLower ? 32 : 0;
        int[] starts = new int[limit + 1];
        for (int halfEdge : from) {
            starts[(int) (ends(faces, labels, halfEdge) >> shift) + 1]++;
        }
        for (int label = 0; label < limit; label++) {
            starts[label + 1] += starts[label];
        }
        for (int halfEdge : from) {
            to[starts[(int) (ends(faces, labels, halfEdge) >> shift)]++] = halfEdge;
        }
    }
}
