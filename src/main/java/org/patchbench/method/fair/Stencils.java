package org.patchbench.method.fair;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.patchbench.mesh.Mesh;
import org.patchbench.subdivision.Subdivision;
import org.patchbench.support.Job;

/** Each face's {@link Stencil}, with the edges that its columns stand for. Faces with like surroundings share one. */
final class Stencils {
    final Mesh mesh;
    private final Stencil[] stencils;
    private final int[][] edges;
    private final int[][] columns;

    Stencils(Subdivision subdivision, Job job) {
        mesh = subdivision.cage();
        stencils = new Stencil[mesh.faceCount()];
        edges = new int[stencils.length][];
        columns = new int[stencils.length][];
        Map<Object, Stencil> byPattern = new ConcurrentHashMap<>();
        job.forEachChunk(stencils.length, 32, (from, to) -> {
            for (int face = from; face < to; face++) {
                add(subdivision, face, byPattern);
            }
        });
    }

    private void add(Subdivision subdivision, int face, Map<Object, Stencil> byPattern) {
        Subdivision.Support support = subdivision.support(face);
        List<Integer> around = support.edges();
        Stencil stencil =
                byPattern.computeIfAbsent(support.pattern(), pattern -> new Stencil(subdivision, face, around));
        List<Integer> slots = IntStream.range(0, around.size())
                .filter(slot -> stencil.columnOfEdge[slot] != Stencil.UNUSED)
                .boxed()
                .sorted(Comparator.comparing(around::get))
                .toList();
        stencils[face] = stencil;
        edges[face] = slots.stream().mapToInt(around::get).toArray();
        columns[face] =
                slots.stream().mapToInt(slot -> stencil.columnOfEdge[slot]).toArray();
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
