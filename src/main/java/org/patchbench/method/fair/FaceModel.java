package org.patchbench.method.fair;

import static org.patchbench.method.fair.PointEnergy.SIZE;
import static org.patchbench.method.fair.Stencil.CORNERS;
import static org.patchbench.method.fair.Stencil.DERIVATIVES;

import java.util.Arrays;

/** One face's share of the Gauss–Newton system, by the edge columns of its {@link Stencil}. It is used again and again. */
final class FaceModel {
    private final PointEnergy energy = new PointEnergy();
    private final double[] closing = new double[SIZE];
    /** The point's Hessian times one column: a 3 × 3 block for each derivative. */
    private final double[] product = new double[3 * SIZE];

    private double[] blocks = new double[0];
    private double[] descent = new double[0];

    /** @param gaps the move of each vertex's limit point that the step is to carry, packed */
    void compute(Objective objective, int face, double[] state, double[] gaps, double damping) {
        Stencil stencil = objective.stencils.of(face);
        if (descent.length < 3 * stencil.columns) {
            descent = new double[3 * stencil.columns];
            blocks = new double[blockAt(stencil.columns, 0)];
        }
        Arrays.fill(descent, 0);
        Arrays.fill(blocks, 0);
        double[] columns = objective.stencils.gather(face, state);
        double[] cornerGaps = new double[3 * CORNERS];
        for (int corner = 0; corner < CORNERS; corner++) {
            System.arraycopy(gaps, 3 * objective.stencils.mesh.vertex(face, corner), cornerGaps, 3 * corner, 3);
        }
        objective.forEachPoint(face, (point, regularity, tension) -> {
            energy.moveTo(stencil, point, columns);
            energy.linearise(regularity, tension, damping);
            PointEnergy.combine(stencil, point, CORNERS, cornerGaps, closing);
            carry(energy.gradient, energy.hessian);
            int first = point * stencil.columns * DERIVATIVES;
            for (int column = CORNERS; column < stencil.columns; column++) {
                multiply(stencil.weights, first + column * DERIVATIVES, column);
                accumulate(stencil.weights, first, column);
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

    private void multiply(double[] weights, int at, int column) {
        double w0 = weights[at], w1 = weights[at + 1], w2 = weights[at + 2], w3 = weights[at + 3], w4 = weights[at + 4];
        double[] h = energy.hessian;
        double[] g = energy.gradient;
        for (int k = 0; k < 3 * SIZE; k++) {
            product[k] = w0 * h[k] + w1 * h[k + 45] + w2 * h[k + 90] + w3 * h[k + 135] + w4 * h[k + 180];
        }
        for (int axis = 0; axis < 3; axis++) {
            descent[3 * column + axis] -=
                    w0 * g[axis] + w1 * g[3 + axis] + w2 * g[6 + axis] + w3 * g[9 + axis] + w4 * g[12 + axis];
        }
    }

    private void accumulate(double[] weights, int first, int column) {
        double[] sums = blocks;
        for (int row = 0; row < 3; row++) {
            double[] p = product;
            int r = row * SIZE;
            double x0 = p[r], x1 = p[r + 3], x2 = p[r + 6], x3 = p[r + 9], x4 = p[r + 12];
            double y0 = p[r + 1], y1 = p[r + 4], y2 = p[r + 7], y3 = p[r + 10], y4 = p[r + 13];
            double z0 = p[r + 2], z1 = p[r + 5], z2 = p[r + 8], z3 = p[r + 11], z4 = p[r + 14];
            int to = blockAt(column, CORNERS) + 3 * row;
            int last = first + column * DERIVATIVES;
            for (int at = first + CORNERS * DERIVATIVES; at <= last; at += DERIVATIVES, to += 9) {
                double w0 = weights[at], w1 = weights[at + 1], w2 = weights[at + 2];
                double w3 = weights[at + 3], w4 = weights[at + 4];
                sums[to] += w0 * x0 + w1 * x1 + w2 * x2 + w3 * x3 + w4 * x4;
                sums[to + 1] += w0 * y0 + w1 * y1 + w2 * y2 + w3 * y3 + w4 * y4;
                sums[to + 2] += w0 * z0 + w1 * z1 + w2 * z2 + w3 * z3 + w4 * z4;
            }
        }
    }

    private static int blockAt(int row, int column) {
        return 9 * (row * (row + 1) / 2 + column);
    }

    /** Adds this share to the system of all edges. */
    void addTo(BlockMatrix matrix, double[] rightSide, int[] edges, int[] columns) {
        for (int i = 0; i < edges.length; i++) {
            for (int axis = 0; axis < 3; axis++) {
                rightSide[3 * edges[i] + axis] += descent[3 * columns[i] + axis];
            }
            int entry = matrix.rowStart(edges[i]);
            for (int j = 0; j <= i; j++) {
                entry = matrix.find(entry, edges[j]);
                boolean stored = columns[j] <= columns[i];
                matrix.add(
                        entry,
                        blocks,
                        stored ? blockAt(columns[i], columns[j]) : blockAt(columns[j], columns[i]),
                        !stored);
            }
        }
    }
}
