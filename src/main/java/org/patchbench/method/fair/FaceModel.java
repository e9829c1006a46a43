package org.patchbench.method.fair;

import static org.patchbench.method.fair.PointEnergy.SIZE;
import static org.patchbench.method.fair.Stencil.CORNERS;
import static org.patchbench.method.fair.Stencil.DERIVATIVES;

import java.util.Arrays;

/** One face's share of the Gauss–Newton system, by the edge columns of its {@link Stencil}. It is used again and again. */
final class FaceModel {
    private final PointEnergy energy = new PointEnergy();
    private final double[] closing = new double[SIZE];
    /** The point's Hessian times the columns: for each derivative, a 3 × 3 block of each edge column. */
    private double[][] products = new double[DERIVATIVES][0];
    /** For each edge column, its blocks with those up to itself. Arrays of their own let the loops vectorise. */
    private double[][] blocks = {};

    private double[] descent = {};

    /** The gaps are the moves of the limit points that the step is to carry, packed. */
    void compute(Objective objective, int face, double[] state, double[] gaps, double damping) {
        Stencil stencil = objective.stencils.of(face);
        if (descent.length < 3 * stencil.columns) {
            descent = new double[3 * stencil.columns];
            products = new double[DERIVATIVES][blockAt(stencil.columns)];
            blocks = new double[stencil.columns][];
            Arrays.setAll(blocks, column -> new double[Math.max(0, blockAt(column + 1))]);
        }
        Arrays.fill(descent, 0);
        for (double[] row : blocks) {
            Arrays.fill(row, 0);
        }
        double[] columns = objective.stencils.gather(face, state);
        double[] cornerGaps = new double[3 * CORNERS];
        for (int corner = 0; corner < CORNERS; corner++) {
            System.arraycopy(gaps, 3 * objective.stencils.mesh.vertex(face, corner), cornerGaps, 3 * corner, 3);
        }
        boolean open = Arrays.stream(cornerGaps).anyMatch(gap -> gap != 0);
        objective.forEachPoint(face, (point, regularity, tension) -> {
            energy.moveTo(stencil, point, columns);
            energy.linearise(regularity, tension, damping);
            if (open) {
                PointEnergy.combine(stencil, point, CORNERS, cornerGaps, closing);
                carry(energy.gradient, energy.hessian);
            }
            int first = point * stencil.columns * DERIVATIVES;
            for (int row = 0; row < SIZE; row++) {
                multiply(stencil, first, row);
            }
            for (int column = CORNERS; column < stencil.columns; column++) {
                descend(stencil.weights, first + column * DERIVATIVES, column);
                accumulate(stencil.weights, first + column * DERIVATIVES, blocks[column]);
            }
        });
    }

    private void carry(double[] gradient, double[] hessian) {
        for (int row = 0; row < SIZE; row++) {
            double sum = 0;
            for (int k = 0; k < SIZE; k += 3) {
                sum += PointEnergy.dot(hessian, row * SIZE + k, closing, k);
            }
            gradient[row] += sum;
        }
    }

    /** Fills the products of one row of the Hessian, which is kept in registers. */
    private void multiply(Stencil stencil, int first, int row) {
        double[] h = energy.hessian;
        double[] weights = stencil.weights;
        double[] product = products[row / 3];
        int r = row * SIZE;
        double x0 = h[r], x1 = h[r + 3], x2 = h[r + 6], x3 = h[r + 9], x4 = h[r + 12];
        double y0 = h[r + 1], y1 = h[r + 4], y2 = h[r + 7], y3 = h[r + 10], y4 = h[r + 13];
        double z0 = h[r + 2], z1 = h[r + 5], z2 = h[r + 8], z3 = h[r + 11], z4 = h[r + 14];
        int end = first + stencil.columns * DERIVATIVES;
        for (int at = first + CORNERS * DERIVATIVES, to = row % 3; at < end; at += DERIVATIVES, to += 9) {
            double w0 = weights[at],
                    w1 = weights[at + 1],
                    w2 = weights[at + 2],
                    w3 = weights[at + 3],
                    w4 = weights[at + 4];
            product[to] = w0 * x0 + w1 * x1 + w2 * x2 + w3 * x3 + w4 * x4;
            product[to + 3] = w0 * y0 + w1 * y1 + w2 * y2 + w3 * y3 + w4 * y4;
            product[to + 6] = w0 * z0 + w1 * z1 + w2 * z2 + w3 * z3 + w4 * z4;
        }
    }

    private void descend(double[] weights, int at, int column) {
        double w0 = weights[at], w1 = weights[at + 1], w2 = weights[at + 2], w3 = weights[at + 3], w4 = weights[at + 4];
        double[] g = energy.gradient;

        for (int axis = 0; axis < 3; axis++) {
            descent[3 * column + axis] -=
                    w0 * g[axis] + w1 * g[3 + axis] + w2 * g[6 + axis] + w3 * g[9 + axis] + w4 * g[12 + axis];
        }
    }

    private void accumulate(double[] weights, int at, double[] sums) {
        double w0 = weights[at], w1 = weights[at + 1], w2 = weights[at + 2], w3 = weights[at + 3], w4 = weights[at + 4];
        double[] p0 = products[0], p1 = products[1], p2 = products[2], p3 = products[3], p4 = products[4];
        for (int i = 0; i < sums.length; i++) {
            sums[i] += w0 * p0[i] + w1 * p1[i] + w2 * p2[i] + w3 * p3[i] + w4 * p4[i];
        }
    }

    private static int blockAt(int column) {
        return 9 * (column - CORNERS);
    }

    /** Adds this share to the system of a region's edges. */
    void addTo(BlockMatrix matrix, double[] rightSide, Region region, int[] edges, int[] columns) {
        for (int i = 0; i < edges.length; i++) {
            int row = region.row(edges[i]);
            if (row == Region.FIXED) {
                continue;
            }
            for (int axis = 0; axis < 3; axis++) {
                rightSide[3 * row + axis] += descent[3 * columns[i] + axis];
            }
            int entry = matrix.rowStart(row);
            for (int j = 0; j <= i; j++) {
                if (region.row(edges[j]) != Region.FIXED) {
                    entry = matrix.find(entry, region.row(edges[j]));
                    // A block is kept under the later column, with the earlier one's axes as its rows.
                    matrix.add(
                            entry,
                            blocks[Math.max(columns[i], columns[j])],
                            blockAt(Math.min(columns[i], columns[j])),
                            columns[j] < columns[i]);
                }
            }
        }
    }
}
