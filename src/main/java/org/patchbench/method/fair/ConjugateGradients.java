package org.patchbench.method.fair;

import java.util.List;
import java.util.function.IntFunction;
import org.patchbench.math.Vec3;
import org.patchbench.support.Job;

/**
 * Solves for a move of the edge points by conjugate gradients, preconditioned by symmetric block Gauss–Seidel.
 *
 * <p>Each edge gets axes in which its diagonal block is the identity; a direction that it may not move in gets a zero
 * axis. Then A = I + L + Lᵀ, and with t = (I + Lᵀ)⁻¹p the preconditioned product is t + (I + L)⁻¹(p − t), which costs
 * no more than a plain one (Eisenstat's trick).
 */
final class ConjugateGradients {
    private static final double RELATIVE_RESIDUAL = 1e-3;
    private static final int MAX_ITERATIONS = 400;
    /** A direction whose stiffness is a smaller share of its edge's is not moved in. */
    private static final double SINGULAR = 1e-13;

    private ConjugateGradients() {}

    /** The solution among the moves that each row's free directions span. The matrix is used up. */
    static double[] solve(BlockMatrix matrix, double[] rightSide, IntFunction<List<Vec3>> freeDirections, Job job) {
        double[] axes = new double[9 * matrix.rows()];
        double[] residual = new double[rightSide.length];
        job.forEach(matrix.rows(), edge -> {
            findAxes(matrix, edge, freeDirections.apply(edge), axes);
            for (int k = 3 * edge; k < 3 * edge + 3; k++) {
                residual[k] = PointEnergy.dot(axes, 3 * k, rightSide, 3 * edge);
            }
        });
        matrix.changeAxes(axes, job);
        matrix.solveLower(residual);
        double[] move = iterate(matrix, residual, job);
        matrix.solveUpper(move);
        job.forEach(
                matrix.rows(),
                edge -> Vec3.at(axes, 3 * edge)
                        .times(move[3 * edge])
                        .plus(move[3 * edge + 1], Vec3.at(axes, 3 * edge + 1))
                        .plus(move[3 * edge + 2], Vec3.at(axes, 3 * edge + 2))
                        .store(move, edge));
        return move;
    }

    private static void findAxes(BlockMatrix matrix, int edge, List<Vec3> directions, double[] axes) {
        double trace = 0;
        for (Vec3 direction : directions) {
            trace += direction.dot(matrix.diagonalTimes(edge, direction));
        }
        for (int k = 0; k < directions.size(); k++) {
            Vec3 axis = directions.get(k);
            for (int earlier = 0; earlier < k; earlier++) {
                Vec3 other = Vec3.at(axes, 3 * edge + earlier);
                axis = axis.plus(-other.dot(matrix.diagonalTimes(edge, axis)), other);
            }
            double stiffness = axis.dot(matrix.diagonalTimes(edge, axis));
            if (stiffness > SINGULAR * trace) {
                axis.times(1 / Math.sqrt(stiffness)).store(axes, 3 * edge + k);
            }
        }
    }

    private static double[] iterate(BlockMatrix matrix, double[] residual, Job job) {
        double[] solution = new double[residual.length];
        double[] direction = residual.clone();
        double[] upper = new double[residual.length];
        double[] image = new double[residual.length];
        double squared = dot(residual, residual);
        double goal = RELATIVE_RESIDUAL * RELATIVE_RESIDUAL * squared;
        for (int iteration = 0; iteration < MAX_ITERATIONS && squared > goal; iteration++) {
            job.checkCancelled();
            System.arraycopy(direction, 0, upper, 0, upper.length);
            matrix.solveUpper(upper);
            combine(direction, -1, upper, image);
            matrix.solveLower(image);
            combine(image, 1, upper, image);
            double curvature = dot(direction, image);
            if (!(curvature > 0)) {
                break;
            }
            combine(solution, squared / curvature, direction, solution);
            combine(residual, -squared / curvature, image, residual);
            double before = squared;
            squared = dot(residual, residual);
            combine(residual, squared / before, direction, direction);
        }
        return solution;
    }

    private static void combine(double[] a, double factor, double[] b, double[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] = a[i] + factor * b[i];
        }
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
