package org.patchbench.method.fair;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Job;

/** The lower half of a sparse symmetric matrix with a 3 × 3 block for each two edges that shape a common face. */
final class BlockMatrix {
    static final int BYTES_PER_BLOCK = 9 * Double.BYTES + Integer.BYTES;

    private int[] rowStarts = {0};
    /** Ascending in each row, so that the diagonal comes last. */
    private int[] columns = {};

    private double[] blocks = {};

    /** Becomes the zero matrix of a region's edges. The blocks' memory is used again. */
    void clearFor(Region region, Stencils stencils, Job job) {
        int[][] rows = new int[region.edges.length][];
        job.forEach(rows.length, row -> rows[row] = earlierNeighbours(stencils, region, region.edges[row]));
        rowStarts = new int[rows.length + 1];
        for (int row = 0; row < rows.length; row++) {
            rowStarts[row + 1] = rowStarts[row] + rows[row].length;
        }
        columns = new int[rowStarts[rows.length]];
        for (int row = 0; row < rows.length; row++) {
            System.arraycopy(rows[row], 0, columns, rowStarts[row], rows[row].length);
        }
        if (blocks.length < 9 * columns.length) {
            blocks = new double[9 * columns.length];
        }
        Arrays.fill(blocks, 0, 9 * columns.length, 0);
    }

    /** At least the number of blocks, from the valences alone. */
    static double mostBlocks(Mesh mesh) {
        double[] valences = new double[mesh.vertexCount()];
        Arrays.setAll(valences, vertex -> mesh.fan(vertex).length + (mesh.isBoundaryVertex(vertex) ? 1 : 0));
        return Arrays.stream(valences).map(k -> k * (k + 1) / 2).sum()
                + IntStream.range(0, mesh.edgeCount())
                        .map(mesh::edgeHalfEdge)
                        .mapToDouble(half -> (valences[mesh.origin(half)] - 1) * (valences[mesh.target(half)] - 1))
                        .sum();
    }

    private static int[] earlierNeighbours(Stencils stencils, Region region, int edge) {
        Mesh mesh = stencils.mesh;
        int[] found = {edge};
        int halfEdge = mesh.edgeHalfEdge(edge);
        for (int vertex : new int[] {mesh.origin(halfEdge), mesh.target(halfEdge)}) {
            for (int around : mesh.fan(vertex)) {
                int[] edges = stencils.edges(mesh.face(around));
                found = union(found, edges, Math.max(0, Arrays.binarySearch(edges, edge)));
            }
        }
        int count = 0;
        for (int other : found) {
            found[count] = region.row(other);
            count += found[count] == Region.FIXED ? 0 : 1;
        }
        return Arrays.copyOf(found, count);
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

    int rows() {
        return rowStarts.length - 1;
    }

    int rowStart(int row) {
        return rowStarts[row];
    }

    /** The entry of a column, at or after another entry of its row. */
    int find(int from, int column) {
        int entry = from;
        while (columns[entry] != column) {
            entry++;
        }
        return entry;
    }

    void add(int entry, double[] source, int at, boolean transposed) {
        int down = transposed ? 1 : 3;
        int across = transposed ? 3 : 1;
        for (int row = 0, to = 9 * entry; row < 3; row++, to += 3) {
            blocks[to] += source[at + row * down];
            blocks[to + 1] += source[at + row * down + across];
            blocks[to + 2] += source[at + row * down + 2 * across];
        }
    }

    Vec3 diagonalTimes(int row, Vec3 vector) {
        return times(rowStarts[row + 1] - 1, vector);
    }

    private Vec3 times(int entry, Vec3 vector) {
        return new Vec3(
                Vec3.at(blocks, 3 * entry).dot(vector),
                Vec3.at(blocks, 3 * entry + 1).dot(vector),
                Vec3.at(blocks, 3 * entry + 2).dot(vector));
    }

    /** Rewrites the blocks off the diagonal for new axes: three packed vectors for each row. */
    void changeAxes(double[] axes, Job job) {
        job.forEach(rows(), row -> {
            double[] half = new double[9];
            for (int entry = rowStarts[row]; entry < rowStarts[row + 1] - 1; entry++) {
                for (int k = 0; k < 9; k++) {
                    half[k] = PointEnergy.dot(blocks, 9 * entry + 3 * (k % 3), axes, 9 * columns[entry] + 3 * (k / 3));
                }
                for (int k = 0; k < 9; k++) {
                    blocks[9 * entry + k] = PointEnergy.dot(axes, 9 * row + 3 * (k / 3), half, 3 * (k % 3));
                }
            }
        });
    }

    /** Solves (I + L) x = b in place, where L is the part below the diagonal. */
    void solveLower(double[] b) {
        double[] m = blocks;
        for (int row = 0; row < rows(); row++) {
            double x = 0, y = 0, z = 0;
            for (int entry = rowStarts[row], end = rowStarts[row + 1] - 1; entry < end; entry++) {
                int at = 9 * entry;
                int from = 3 * columns[entry];
                double bx = b[from], by = b[from + 1], bz = b[from + 2];
                x += m[at] * bx + m[at + 1] * by + m[at + 2] * bz;
                y += m[at + 3] * bx + m[at + 4] * by + m[at + 5] * bz;
                z += m[at + 6] * bx + m[at + 7] * by + m[at + 8] * bz;
            }
            b[3 * row] -= x;
            b[3 * row + 1] -= y;
            b[3 * row + 2] -= z;
        }
    }

    /** Solves (I + Lᵀ) x = b in place. */
    void solveUpper(double[] b) {
        double[] m = blocks;
        for (int row = rows() - 1; row >= 0; row--) {
            double x = b[3 * row], y = b[3 * row + 1], z = b[3 * row + 2];
            for (int entry = rowStarts[row + 1] - 2, first = rowStarts[row]; entry >= first; entry--) {
                int at = 9 * entry;
                int to = 3 * columns[entry];
                b[to] -= m[at] * x + m[at + 3] * y + m[at + 6] * z;
                b[to + 1] -= m[at + 1] * x + m[at + 4] * y + m[at + 7] * z;
                b[to + 2] -= m[at + 2] * x + m[at + 5] * y + m[at + 8] * z;
            }
        }
    }
}
