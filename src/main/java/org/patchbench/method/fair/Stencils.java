package org.patchbench.method.fair;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.patchbench.mesh.Mesh;
import org.patchbench.subdivision.LoopBasis;
import org.patchbench.subdivision.Subdivision;
import org.patchbench.support.Job;

/** Each face's {@link Stencil}, with the edges that its columns stand for. Faces with like surroundings share one. */
final class Stencils {
    final Mesh mesh;
    private final Stencil[] stencils;
    private final int[][] edges;
    private final int[][] columns;
    /** Found when first asked for. */
    private final int[][] coupled;

    Stencils(Subdivision subdivision, Job job) {
        mesh = subdivision.cage();
        stencils = new Stencil[mesh.faceCount()];
        edges = new int[stencils.length][];
        columns = new int[stencils.length][];
        coupled = new int[mesh.edgeCount()][];
        LoopBasis basis = Stencil.basisFunctions(subdivision);
        Map<Object, Stencil> byPattern = new ConcurrentHashMap<>();
        job.forEachChunk(stencils.length, 32, (from, to) -> {
            for (int face = from; face < to; face++) {
                add(basis, face, byPattern);
            }
        });
    }

    private void add(LoopBasis basis, int face, Map<Object, Stencil> byPattern) {
        LoopBasis.Support support = basis.support(face);
        int[] around = support.edges();
        Stencil stencil = byPattern.computeIfAbsent(support.pattern(), pattern -> new Stencil(basis.on(face, around)));
        // Each edge with its column in the low half, so that they sort together.
        long[] pairs = new long[around.length];
        int count = 0;
        for (int slot = 0; slot < pairs.length; slot++) {
            if (stencil.columnOfEdge[slot] != Stencil.UNUSED) {
                pairs[count++] = (long) around[slot] << 32 | stencil.columnOfEdge[slot];
            }
        }
        Arrays.sort(pairs, 0, count);
        stencils[face] = stencil;
        edges[face] = new int[count];
        columns[face] = new int[count];
        for (int i = 0; i < count; i++) {
            edges[face][i] = (int) (pairs[i] >> 32);
            columns[face][i] = (int) pairs[i];
        }
    }

    Stencil of(int face) {
        return stencils[face];
    }

    /** The edges whose points shape a face, ascending. */
    int[] edges(int face) {
        return edges[face];
    }

    /** The column of each of those edges. */
    int[] columns(int face) {
        return columns[face];
    }

    /** The edges up to this one that shape a face together with it, ascending. */
    int[] coupledUpTo(int edge) {
        if (coupled[edge] == null) {
            int[] found = {edge};
            int halfEdge = mesh.edgeHalfEdge(edge);
            for (int vertex : new int[] {mesh.origin(halfEdge), mesh.target(halfEdge)}) {
                for (int around : mesh.fan(vertex)) {
                    int[] others = edges[mesh.face(around)];
                    found = union(found, others, Math.max(0, Arrays.binarySearch(others, edge)));
                }
            }
            coupled[edge] = found;
        }
        return coupled[edge];
    }

    /** Merges the first {@code count} of some ascending numbers into others that end above them all. */
    private static int[] union(int[] all, int[] more, int count) {
        int[] merged = new int[all.length + count];
        int size = 0;
        for (int i = 0, j = 0; i < all.length; size++) {
            int next = j < count ? Math.min(all[i], more[j]) : all[i];
            merged[size] = next;
            i += all[i] == next ? 1 : 0;
            j += j < count && more[j] == next ? 1 : 0;
        }
        return Arrays.copyOf(merged, size);
    }

    /** The sum of each column's points in a state, measured from the face's first corner so that no digits are lost. */
    double[] gather(int face, double[] state) {
        double[] sums = new double[3 * stencils[face].columns];
        int origin = 3 * mesh.vertex(face, 0);
        for (int slot = 0; slot < Stencil.CORNERS + edges[face].length; slot++) {
            int edge = slot - Stencil.CORNERS;
            int from = 3 * (edge < 0 ? mesh.vertex(face, slot) : mesh.vertexCount() + edges[face][edge]);
            int to = 3 * (edge < 0 ? slot : columns[face][edge]);
            for (int axis = 0; axis < 3; axis++) {
                sums[to + axis] += state[from + axis] - state[origin + axis];
            }
        }
        return sums;
    }
}
