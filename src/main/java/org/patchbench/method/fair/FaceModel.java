package org.patchbench.method.fair;

import static org.patchbench.method.fair.PointEnergy.SIZE;
import static org.patchbench.method.fair.Stencil.CORNERS;
import static org.patchbench.method.fair.Stencil.DERIVATIVES;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.BlockMatrix;

/** One face's share of the Gauss–Newton system, by the edge columns of its {@link Stencil}. It is used again and again. */
final class FaceModel {
    private final PointEnergy energy = new PointEnergy();
    /** The point's Hessian times the columns: for each derivative, a 3 × 3 block of each edge column. */
    private double[][] products = new double[DERIVATIVES][0];
    /** For each edge column, its blocks with those up to itself. Arrays of their own let the loops vectorise. */
    private double[][] blocks = {};

    private double[] descent = {};

    /**
     * @param gaps the moves of the limit points that the step is to carry, packed
     * @param rough whether the Hessian is taken from a few of the points. The gradient is exact either way
     */
    void compute(Objective objective, int face, double[] state, double[] gaps, double damping, boolean rough) {
        Stencil stencil = objective.stencils.of(face);
        if (descent.length < 3 * stencil.columns) {
            descent = new double[3 * stencil.columns];
            products = new double[DERIVATIVES][blockAt(stencil.columns)];
            blocks = new double[stencil.columns][];
            Arrays.setAll(blocks, column -> new double[Math.max(0, blockAt(column + 1))]);
        }
        Arrays.fill(descent, 0);
        for (int column = 0; column < stencil.columns; column++) {
            Arrays.fill(blocks[column], 0);
        }
        double[] columns = objective.stencils.gather(face, state);
        double[] cornerGaps = new double[3 * CORNERS];
        for (int corner = 0; corner < CORNERS; corner++) {
            System.arraycopy(gaps, 3 * objective.stencils.mesh.vertex(face, corner), cornerGaps, 3 * corner, 3);
        }
        boolean open = false;
        for (double gap : cornerGaps) {
            open |= gap != 0;
        }
        Objective.OnFace terms = objective.on(face);
        for (int point = 0; point < Stencil.POINTS; point++) {
            Objective.Weights weights = terms.at(point);
            if (weights != null) {
                addPoint(stencil, point, weights, columns, open ? cornerGaps : null, damping, rough);
            }
        }
    }

    private void addPoint(
            Stencil stencil,
            int point,
            Objective.Weights weights,
            double[] columns,
            double @Nullable [] cornerGaps,
            double damping,
            boolean rough) {
        double share = rough ? Stencil.roughShare(point) : 1;
        int first = point * stencil.columns * DERIVATIVES;
        energy.moveTo(stencil, point, columns);
        if (share == 0) {
            energy.differentiate(weights);
        } else {
            energy.linearise(weights, damping);
            if (cornerGaps != null) {
                energy.carry(stencil, point, cornerGaps, share);
            }
            addHessian(stencil, first, share);
        }
        descend(stencil, first);
    }

    private void addHessian(Stencil stencil, int first, double share) {
        for (int row = 0; row < SIZE; row++) {
            multiply(stencil, first, row);
        }
        for (int column = CORNERS; column < stencil.columns; column++) {
            accumulate(stencil.weights, first + column * DERIVATIVES, share, blocks[column]);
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

    private void descend(Stencil stencil, int first) {
        double[] w = stencil.weights;
        double[] g = energy.gradient;
        for (int axis = 0; axis < 3; axis++) {
            double g0 = g[axis], g1 = g[3 + axis], g2 = g[6 + axis], g3 = g[9 + axis], g4 = g[12 + axis];
            for (int column = CORNERS; column < stencil.columns; column++) {
                int at = first + column * DERIVATIVES;
                descent[3 * column + axis] -=
                        w[at] * g0 + w[at + 1] * g1 + w[at + 2] * g2 + w[at + 3] * g3 + w[at + 4] * g4;
            }
        }
    }

    private void accumulate(double[] w, int at, double share, double[] sums) {
        double w0 = share * w[at], w1 = share * w[at + 1], w2 = share * w[at + 2];
        double w3 = share * w[at + 3], w4 = share * w[at + 4];
        double[] p0 = products[0], p1 = products[1], p2 = products[2], p3 = products[3], p4 = products[4];
        for (int i = 0; i < sums.length; i++) {
            sums[i] += w0 * p0[i] + w1 * p1[i] + w2 * p2[i] + w3 * p3[i] + w4 * p4[i];
        }
    }

    private static int blockAt(int column) {
        return 9 * (column - CORNERS);
    }

    /**
     * Adds this share to the row of one of the face's edges.
     *
     * @param rows the row of each of those edges, or {@link Region#FIXED}
     * @param entries that row's entries in the matrix, by the other rows
     */
    void addTo(BlockMatrix matrix, double[] rightSide, int edge, int[] rows, int[] columns, int[] entries) {
        int own = columns[edge];
        for (int axis = 0; axis < 3; axis++) {
            rightSide[3 * rows[edge] + axis] += descent[3 * own + axis];
        }
        for (int other = 0; other <= edge; other++) {
            if (rows[other] != Region.FIXED) {
                // A block is kept under the later column, with the earlier one's axes as its rows.
                matrix.add(
                        entries[rows[other]],
                        blocks[Math.max(own, columns[other])],
                        blockAt(Math.min(own, columns[other])),
                        columns[other] < own);
            }
        }
    }
}
