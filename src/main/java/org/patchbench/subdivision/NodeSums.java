package org.patchbench.subdivision;

import java.util.Arrays;

/**
 * Room for a patch's position and both tangents at many nodes, each coordinate in a row of its own. Java vectorises the
 * loops over such rows as long as they stay this short. It serves one thread.
 */
final class NodeSums {
    /** The position, the derivative in s and that in t. */
    static final int ORDERS = 3;

    /** The x, y and z of the control points. The sums are measured from the first. */
    final double[][] points = new double[3][];

    private final double[][] rows;
    private int count;

    NodeSums(int capacity) {
        rows = new double[3 * ORDERS][capacity];
    }

    /** @param table for each control point and order, its basis function at all the nodes */
    void weigh(double[][] table) {
        count = table[0].length;
        for (double[] row : rows) {
            Arrays.fill(row, 0, count, 0);
        }
        int controls = points[0].length;
        for (int order = 0; order < ORDERS; order++) {
            // The first point serves only to make up a pair.
            for (int k = controls % 2; k < controls; k += 2) {
                addPair(table[ORDERS * k + order], table[ORDERS * (k + 1) + order], k, 3 * order);
            }
        }
    }

    private void addPair(double[] first, double[] second, int k, int row) {
        double[] x = rows[row], y = rows[row + 1], z = rows[row + 2];
        double[] xs = points[0], ys = points[1], zs = points[2];
        double px = xs[k] - xs[0], py = ys[k] - ys[0], pz = zs[k] - zs[0];
        double qx = xs[k + 1] - xs[0], qy = ys[k + 1] - ys[0], qz = zs[k + 1] - zs[0];
        for (int node = 0; node < count; node++) {
            double p = first[node], q = second[node];
            x[node] = x[node] + p * px + q * qx;
            y[node] = y[node] + p * py + q * qy;
            z[node] = z[node] + p * pz + q * qz;
        }
    }

    /** Writes each node's point and unit normal at its place after {@code start}. Returns false if one has no normal. */
    boolean store(int[] places, double[] positions, double[] normals, int start) {
        double[] x = rows[0], y = rows[1], z = rows[2];
        double x0 = points[0][0], y0 = points[1][0], z0 = points[2][0];
        double[] sx = rows[3], sy = rows[4], sz = rows[5], tx = rows[6], ty = rows[7], tz = rows[8];
        for (int node = 0; node < count; node++) {
            double nx = sy[node] * tz[node] - sz[node] * ty[node];
            double ny = sz[node] * tx[node] - sx[node] * tz[node];
            double nz = sx[node] * ty[node] - sy[node] * tx[node];
            double scale = 1 / Math.sqrt(nx * nx + ny * ny + nz * nz);
            if (!(scale > 0 && scale < Double.POSITIVE_INFINITY)) {
                return false;
            }
            int at = 3 * (start + places[node]);
            positions[at] = x0 + x[node];
            positions[at + 1] = y0 + y[node];
            positions[at + 2] = z0 + z[node];
            normals[at] = nx * scale;
            normals[at + 1] = ny * scale;
            normals[at + 2] = nz * scale;
        }
        return true;
    }
}
