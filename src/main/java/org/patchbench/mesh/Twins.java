package org.patchbench.mesh;

import org.patchbench.support.InputException;

/**
 * Pairs the half-edges of polygons in time linear in their number, at any valence: among those that share their
 * lower-numbered end, twins are the ones that also share the other.
 */
public final class Twins {
    private final int[] origins;
    private final int[] upperEnds;

    // The half-edges at each lower end, as linked lists.
    private final int[] first;
    private final int[] next;

    private final int[] lastWithUpperEnd;
    private final int[] lowerEndOfLast;
    private final int[] twins;

    private Twins(PolygonSoup polygons) {
        origins = polygons.corners();
        upperEnds = new int[origins.length];
        next = new int[origins.length];
        twins = Mesh.none(origins.length);
        first = Mesh.none(polygons.vertexCount());
        lowerEndOfLast = Mesh.none(first.length);
        lastWithUpperEnd = new int[first.length];
    }

    /** For each half-edge its twin, or {@link Mesh#NONE}. */
    static int[] of(PolygonSoup polygons) {
        Twins search = new Twins(polygons);
        int[] starts = polygons.faceStarts();
        for (int face = 1; face < starts.length; face++) {
            search.enter(starts[face - 1], starts[face]);
        }
        for (int vertex = 0; vertex < search.first.length; vertex++) {
            search.pairAt(vertex);
        }
        return search.twins;
    }

    /** Makes two half-edges twins; either may be {@link Mesh#NONE}. */
    public static void link(int[] twins, int first, int second) {
        if (first != Mesh.NONE) {
            twins[first] = second;
        }
        if (second != Mesh.NONE) {
            twins[second] = first;
        }
    }

    private void enter(int start, int end) {
        for (int halfEdge = start; halfEdge < end; halfEdge++) {
            int origin = origins[halfEdge], target = origins[halfEdge + 1 < end ? halfEdge + 1 : start];
            int lower = Math.min(origin, target);
            upperEnds[halfEdge] = origin + target - lower;
            next[halfEdge] = first[lower];
            first[lower] = halfEdge;
        }
    }

    private void pairAt(int lower) {
        for (int halfEdge = first[lower]; halfEdge != Mesh.NONE; halfEdge = next[halfEdge]) {
            int upper = upperEnds[halfEdge], other = lastWithUpperEnd[upper];
            if (lowerEndOfLast[upper] == lower) {
                if (twins[other] != Mesh.NONE || origins[other] == origins[halfEdge]) {
                    throw new InputException("the faces at the edge from vertex " + lower + " to " + upper
                            + " do not form an oriented surface; repair the mesh first");
                }
                twins[other] = halfEdge;
                twins[halfEdge] = other;
            }
            lowerEndOfLast[upper] = lower;
            lastWithUpperEnd[upper] = halfEdge;
        }
    }
}
