package org.patchbench.mesh.repair;

import java.util.BitSet;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.Twins;
import org.patchbench.support.Indices;
import org.patchbench.support.Job;

/** The fans of corners that gluing brings together, each of which becomes one vertex. */
final class Fans {
    /** The fan of each corner, numbered in the order of their first corners. */
    final int[] ofCorner;

    final int count;

    Fans(Faces faces, int[] twins) {
        ofCorner = Mesh.none(twins.length);
        int fans = 0;
        for (int seed = 0; seed < twins.length; seed++) {
            if (ofCorner[seed] == Mesh.NONE) {
                for (int at = seed; at != Mesh.NONE && ofCorner[at] == Mesh.NONE; at = twins[faces.previous(at)]) {
                    ofCorner[at] = fans;
                }
                for (int at = seed; twins[at] != Mesh.NONE && ofCorner[faces.next(twins[at])] == Mesh.NONE; ) {
                    at = faces.next(twins[at]);
                    ofCorner[at] = fans;
                }
                fans++;
            }
        }
        count = fans;
    }

    /**
     * Changes the twins of oriented faces until no two edges join the same two fans.
     *
     * <p>Two such edges exchange partners. That parts the fans at their ends and opens no hole.
     */
    static void separateDoubleEdges(Faces faces, int[] twins, Job job, RepairLog log) {
        while (new Fans(faces, twins).exchangePartners(faces, twins, log)) {
            job.checkCancelled();
        }
    }

    private boolean exchangePartners(Faces faces, int[] twins, RepairLog log) {
        BitSet changed = new BitSet();
        int[] edges = Indices.where(twins.length, halfEdge -> twins[halfEdge] < halfEdge);
        EdgeGroups.forEach(faces, edges, ofCorner, count, (sorted, from, to) -> {
            int first = sorted[from];
            int origin = ofCorner[first];
            int target = ofCorner[faces.next(first)];
            if (to - from < 2 || changed.get(origin) || changed.get(target)) {
                return;
            }
            int second = sorted[from + 1];
            int along = ofCorner[second] == origin ? second : twins[second];
            int against = ofCorner[second] == origin ? twins[second] : second;
            Twins.link(twins, along, twins[first]);
            Twins.link(twins, first, against);
            changed.set(origin);
            changed.set(target);
            log.add(Fix.NON_MANIFOLD_EDGE, faces.sourceAt(first));
            log.add(Fix.NON_MANIFOLD_EDGE, faces.sourceAt(second));
        });
        return !changed.isEmpty();
    }
}
