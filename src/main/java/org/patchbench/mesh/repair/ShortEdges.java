package org.patchbench.mesh.repair;

import java.util.Arrays;
import java.util.BitSet;
import org.patchbench.math.DisjointSets;

/** Collapses the edges whose ends lie at one place. The faces beside a vanished one then meet each other. */
final class ShortEdges {
    private ShortEdges() {}

    static Faces collapse(Faces faces, int[] places, RepairLog log) {
        DisjointSets merged = new DisjointSets(places.length);
        for (int corner = 0; corner < faces.corners.length; corner++) {
            int from = faces.corners[corner];
            int to = faces.corners[faces.next(corner)];
            if (places[from] == places[to]) {
                merged.join(from, to);
            }
        }
        int[] starts = new int[faces.count() + 1];
        int[] corners = new int[faces.corners.length];
        BitSet vanished = new BitSet();
        for (int face = 0; face < faces.count(); face++) {
            starts[face + 1] = copyOutline(faces, face, merged, corners, starts[face]);
            int size = starts[face + 1] - starts[face];
            if (size < 3) {
                vanished.set(face);
            }
            if (size < 3 || size < faces.size(face)) {
                log.add(Fix.ZERO_LENGTH_EDGE, faces.sources[face]);
            }
        }
        int length = starts[faces.count()];
        int[] kept = length == corners.length ? corners : Arrays.copyOf(corners, length);
        return new Faces(faces.polygons, starts, kept, faces.sources).without(vanished);
    }

    /** Copies a face without its repeats (a, a) and spikes (a, b, a), and returns where the copy ends. */
    private static int copyOutline(Faces faces, int face, DisjointSets merged, int[] outline, int start) {
        int end = start;
        for (int corner = faces.starts[face]; corner < faces.starts[face + 1]; corner++) {
            int vertex = merged.find(faces.corners[corner]);
            if (end - start >= 2 && outline[end - 2] == vertex) {
                end--;
            } else if (end == start || outline[end - 1] != vertex) {
                outline[end++] = vertex;
            }
        }
        int first = start;
        while (end - first >= 3) {
            if (outline[end - 1] == outline[first] || outline[end - 2] == outline[first]) {
                end--;
            } else if (outline[end - 1] == outline[first + 1]) {
                first++;
            } else {
                break;
            }
        }
        System.arraycopy(outline, first, outline, start, end - first);
        return start + end - first;
    }
}
