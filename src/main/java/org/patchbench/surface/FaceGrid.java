package org.patchbench.surface;

import java.util.stream.IntStream;
import org.patchbench.support.Indices;

/**
 * The regular grid on one face, and its triangles.
 *
 * <p>Nodes are numbered round the rim first, {@code resolution} of them for each side starting at its corner, and then
 * through the interior in rows of constant v.
 */
public final class FaceGrid {
    private final FaceShape shape;
    private final int resolution;
    private final int[] columns;
    private final int[] rows;
    private final int[] triangles;
    private final int[] rimCorners;

    public FaceGrid(FaceShape shape, int resolution) {
        this.shape = shape;
        this.resolution = resolution;
        int count = rimCount() + (int) interiorCount(shape, resolution);
        columns = new int[count];
        rows = new int[count];
        int node = 0;
        for (; node < rimCount(); node++) {
            double t = (double) (node % resolution) / resolution;
            columns[node] = (int) Math.round(resolution * shape.u(node / resolution, t));
            rows[node] = (int) Math.round(resolution * shape.v(node / resolution, t));
        }
        for (int row = 1; row < resolution; row++) {
            for (int column = 1; column < cellsInRow(row); column++) {
                columns[node] = column;
                rows[node++] = row;
            }
        }
        triangles = triangulate();
        rimCorners = Indices.where(triangles.length, corner -> triangles[corner] < rimCount());
    }

    public static long interiorCount(FaceShape shape, long resolution) {
        return shape == FaceShape.TRIANGLE
                ? (resolution - 1) * (resolution - 2) / 2
                : (resolution - 1) * (resolution - 1);
    }

    private int cellsInRow(int row) {
        return shape == FaceShape.TRIANGLE ? resolution - row : resolution;
    }

    private int[] triangulate() {
        int[][] nodeAt = new int[resolution + 1][resolution + 1];
        for (int node = 0; node < nodeCount(); node++) {
            nodeAt[rows[node]][columns[node]] = node;
        }
        IntStream.Builder corners = IntStream.builder();
        for (int row = 0; row < resolution; row++) {
            int[] low = nodeAt[row];
            int[] high = nodeAt[row + 1];
            for (int i = 0; i < cellsInRow(row); i++) {
                corners.add(low[i]).add(low[i + 1]).add(high[i]);
                if (i < cellsInRow(row + 1)) {
                    corners.add(low[i + 1]).add(high[i + 1]).add(high[i]);
                }
            }
        }
        return corners.build().toArray();
    }

    /**
     * Writes the {@link #triangles} as vertex numbers, and returns where they end. Rim nodes take their numbers from
     * {@code rim}, and interior nodes count up from {@code firstInside}.
     */
    int putTriangles(int[] rim, int firstInside, int[] corners, int at) {
        // Numbering all as interior nodes is a plain sum, which the compiler vectorises; the rim is then put right.
        int shift = firstInside - rimCount(), end = at + triangles.length;
        System.arraycopy(triangles, 0, corners, at, triangles.length);
        for (int corner = at; corner < end; corner++) {
            corners[corner] += shift;
        }
        for (int corner : rimCorners) {
            corners[at + corner] = rim[triangles[corner]];
        }
        return end;
    }

    public int nodeCount() {
        return columns.length;
    }

    public int rimCount() {
        return shape.corners() * resolution;
    }

    public int interiorCount() {
        return nodeCount() - rimCount();
    }

    /** The node's u times the resolution. */
    public int column(int node) {
        return columns[node];
    }

    /** The node's v times the resolution. */
    public int row(int node) {
        return rows[node];
    }

    public double u(int node) {
        return (double) columns[node] / resolution;
    }

    public double v(int node) {
        return (double) rows[node] / resolution;
    }

    /** Three nodes for each triangle, counter-clockwise. The array is shared and must not be changed. */
    public int[] triangles() {
        return triangles;
    }
}
