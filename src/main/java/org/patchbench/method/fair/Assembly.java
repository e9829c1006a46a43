package org.patchbench.method.fair;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.patchbench.math.BlockMatrix;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Job;

/**
 * Sums the faces' shares into the system of a region's edges, which has a block for each two edges that shape a common
 * face. Every entry takes its shares in the order of the faces, on any number of threads.
 */
final class Assembly {
    /** So many are modelled at a time, and then added up. */
    private static final int FACES_PER_BATCH = 256;
    /** Threads own rows in runs of this length, so that they share no cache line. */
    private static final int ROWS_PER_RUN = 32;

    final BlockMatrix matrix = new BlockMatrix();

    private final Stencils stencils;
    private final FaceModel[] models = new FaceModel[FACES_PER_BATCH];
    private final Job job;

    Assembly(Stencils stencils, Job job) {
        this.stencils = stencils;
        this.job = job;
        Arrays.setAll(models, i -> new FaceModel());
    }

    /** At least the number of blocks, from the valences alone. */
    static double mostBlocks(Mesh mesh) {
        double[] valences = new double[mesh.vertexCount()];
        Arrays.setAll(valences, vertex -> mesh.facesAround(vertex) + (mesh.isBoundaryVertex(vertex) ? 1 : 0));
        return Arrays.stream(valences).map(k -> k * (k + 1) / 2).sum()
                + IntStream.range(0, mesh.edgeCount())
                        .map(mesh::edgeHalfEdge)
                        .mapToDouble(half -> (valences[mesh.origin(half)] - 1) * (valences[mesh.target(half)] - 1))
                        .sum();
    }

    /** Fills a {@link FaceModel}. */
    interface Modeller {
        void compute(FaceModel model, int face);
    }

    /** Fills the {@link #matrix}, and returns the right side. */
    double[] fill(Region region, Modeller modeller) {
        int[][] rows = new int[region.edges.length][];
        job.forEach(rows.length, row -> rows[row] = region.rows(stencils.coupledUpTo(region.edges[row])));
        matrix.clear(rows);
        double[] rightSide = new double[3 * region.edges.length];
        int[][] entries = new int[job.threads()][rows.length];
        for (int first = 0; first < region.faces.length; first += FACES_PER_BATCH) {
            int[] faces =
                    Arrays.copyOfRange(region.faces, first, Math.min(region.faces.length, first + FACES_PER_BATCH));
            job.forEachChunk(faces.length, 8, (from, to) -> {
                for (int i = from; i < to; i++) {
                    modeller.compute(models[i], faces[i]);
                }
            });
            job.forEachChunk(job.threads(), 1, (owner, end) -> {
                for (int i = 0; i < faces.length; i++) {
                    add(models[i], faces[i], region, rightSide, owner, entries[owner]);
                }
            });
        }
        return rightSide;
    }

    private void add(FaceModel model, int face, Region region, double[] rightSide, int owner, int[] entries) {
        int[] edges = stencils.edges(face);
        int[] rows = new int[edges.length];
        for (int edge = 0; edge < rows.length; edge++) {
            rows[edge] = region.row(edges[edge]);
            if (rows[edge] != Region.FIXED && rows[edge] / ROWS_PER_RUN % job.threads() == owner) {
                matrix.locate(rows[edge], entries);
                model.addTo(matrix, rightSide, edge, rows, stencils.columns(face), entries);
            }
        }
    }
}
