package org.patchbench.mesh.repair;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.patchbench.math.Box;
import org.patchbench.math.DisjointSets;
import org.patchbench.support.Indices;
import org.patchbench.support.Job;

/** Keeps a tolerance that was set by a large part from collapsing a small one that is already closed. */
final class SmallParts {
    /** As a share of the whole mesh's diagonal. */
    private static final double SMALL = 0.01;

    private SmallParts() {}

    /** Gives the vertices of such parts their exact places. */
    static void spare(Faces faces, int[] places, double diagonal, Job job) {
        int[] corners = faces.corners;
        if (Arrays.equals(places, Indices.range(0, places.length))
                || IntStream.range(0, corners.length)
                        .noneMatch(corner -> places[corners[corner]] == places[corners[faces.next(corner)]]
                                && faces.point(corner).distance(faces.point(faces.next(corner))) > 0)) {
            return;
        }
        int[] exact = WeldClusters.of(faces, 0, job);
        int[] labels = faces.labelled(exact);
        DisjointSets parts = new DisjointSets(places.length);
        Map<Integer, Box> boxes = new HashMap<>();
        for (int corner = 0; corner < corners.length; corner++) {
            parts.join(labels[corner], labels[faces.next(corner)]);
        }
        for (int corner = 0; corner < corners.length; corner++) {
            boxes.merge(parts.find(labels[corner]), new Box(faces.point(corner), faces.point(corner)), Box::union);
        }
        BitSet spared = new BitSet();
        boxes.forEach((part, box) -> spared.set(part, box.diagonal() < SMALL * diagonal));
        int[] sides = Indices.where(corners.length, corner -> spared.get(parts.find(labels[corner])));
        EdgeGroups.forEach(faces, sides, labels, places.length, (sorted, from, to) -> {
            if (to - from != 2) {
                spared.clear(parts.find(labels[sorted[from]]));
            }
        });
        for (int vertex : corners) {
            places[vertex] = spared.get(parts.find(exact[vertex])) ? exact[vertex] : places[vertex];
        }
    }
}
