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
    /** For each vertex, the edges that shape any of its faces, ascending. */
    private final int[][] near;

    Stencils(Subdivision subdivision, boolean shortcuts, Job job) {
        mesh = subdivision.cage();
        stencils = new Stencil[mesh.faceCount()];
        edges = new int[stencils.length][];
        columns = new int[stencils.length][];
        near = new int[mesh.vertexCount()][];
        LoopBasis basis = Stencil.basisFunctions(subdivision, shortcuts);
        Map<Object, Stencil> byPattern = new ConcurrentHashMap<>();
        job.forEachChunk(stencils.length, 32, (from, to) -> {
            for (int face = from; face < to; face++) {
                add(basis, face, byPattern);
            }
        });
        job.forEach(near.length, vertex -> {
            near[vertex] = new int[0];
            for (int halfEdge : mesh.fan(vertex)) {
                near[vertex] = union(near[vertex], edges[mesh.face(halfEdge)], mesh.edgeCount());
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

    /** Ascending, and ending with this edge: all earlier ones that shape a face together with it, and a few more at creases. */
    int[] coupledUpTo(int edge) {
        int[] earlier = union(near[mesh.edgeOrigin(edge)], near[mesh.edgeTarget(edge)], edge);
        int[] all = Arrays.copyOf(earlier, earlier.length + 1);
        all[earlier.length] = edge;
        return all;
    }

    /** Merges two lists of ascending numbers, as far as they are below a limit. */
    private static int[] union(int[] some, int[] others, int limit) {
        int[] merged = new int[some.length + others.length];
        for (int i = 0, j = 0, size = 0; ; size++) {
            int one = i < some.length ? some[i] : limit, other = j < others.length ? others[j] : limit;
            if (Math.min(one, other) >= limit) {
                return Arrays.copyOf(merged, size);
            }
            merged[size] = Math.min(one, other);
            i += one <= other ? 1 : 0;
            j += other <= one ? 1 : 0;
        }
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
