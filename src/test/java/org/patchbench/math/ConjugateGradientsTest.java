package org.patchbench.math;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.patchbench.support.Job;

/** Expected values come from Hipparchus's dense decomposition. */
class ConjugateGradientsTest {
    private static final int POINTS = 12;
    private static final Job JOB = Job.onThreads(2);

    private static List<Vec3> anywhere(int point) {
        return List.of(Vec3.X, Vec3.Y, Vec3.Z);
    }

    /** A sum of squares, each of which couples a point to a random other. */
    private static RealMatrix sparse(Random random) {
        RealMatrix jacobian = MatrixUtils.createRealMatrix(6 * POINTS, 3 * POINTS);
        for (int row = 0; row < 6 * POINTS; row += 3) {
            for (int point : new int[] {row / 6, random.nextInt(POINTS)}) {
                for (int k = 0; k < 9; k++) {
                    jacobian.addToEntry(row + k / 3, 3 * point + k % 3, random.nextGaussian());
                }
            }
        }
        return jacobian.transposeMultiply(jacobian);
    }

    private static double[] block(RealMatrix dense, int row, int column) {
        return IntStream.range(0, 9)
                .mapToDouble(k -> dense.getEntry(3 * row + k / 3, 3 * column + k % 3))
                .toArray();
    }

    private static LinearSolver solver(RealMatrix dense, IntFunction<List<Vec3>> free, int mostIterations) {
        int[][] rows = new int[POINTS][];
        Arrays.setAll(
                rows,
                row -> IntStream.rangeClosed(0, row)
                        .filter(column -> column == row || block(dense, row, column)[0] != 0)
                        .toArray());
        BlockMatrix matrix = new BlockMatrix();
        matrix.clear(rows);
        int[] entries = new int[POINTS];
        for (int row = 0; row < POINTS; row++) {
            matrix.locate(row, entries);
            for (int column : rows[row]) {
                boolean transposed = column % 2 == 0;
                matrix.add(
                        entries[column],
                        transposed ? block(dense, column, row) : block(dense, row, column),
                        0,
                        transposed);
            }
        }
        return new ConjugateGradients(matrix, free, 1e-13, mostIterations, JOB);
    }

    private static double[] exact(RealMatrix dense, double[] rightSide) {
        return new LUDecomposition(dense)
                .getSolver()
                .solve(MatrixUtils.createRealVector(rightSide))
                .toArray();
    }

    @Property(seed = "1", tries = 20)
    void solvesOneRightSideAfterAnother(@ForAll long seed) {
        Random random = new Random(seed);
        RealMatrix dense = sparse(random);
        LinearSolver solver = solver(dense, ConjugateGradientsTest::anywhere, 400);
        for (int i = 0; i < 2; i++) {
            double[] rightSide = random.doubles(3 * POINTS, -1, 1).toArray();
            LinearSolver.Solution solution = solver.solve(rightSide, JOB);
            assertTrue(solution.converged());
            assertArrayEquals(exact(dense, rightSide), solution.x(), 1e-9);
        }
    }

    @Property(seed = "2", tries = 20)
    void keepsEachPointInTheSpanOfItsDirections(@ForAll long seed) {
        Random random = new Random(seed);
        RealMatrix dense = sparse(random);
        List<Vec3> skew = List.of(new Vec3(1, 2, 0), new Vec3(0, 1, -1), new Vec3(3, 0, 1));
        RealMatrix span = MatrixUtils.createRealMatrix(3 * POINTS, 6 * POINTS / 4);
        for (int point = 0, column = 0; point < POINTS; point++) {
            for (Vec3 direction : skew.subList(0, point % 4)) {
                span.setSubMatrix(
                        new double[][] {{direction.x()}, {direction.y()}, {direction.z()}}, 3 * point, column++);
            }
        }
        double[] rightSide = random.doubles(3 * POINTS, -1, 1).toArray();
        assertArrayEquals(
                span.operate(exact(span.transposeMultiply(dense).multiply(span), span.preMultiply(rightSide))),
                solver(dense, point -> skew.subList(0, point % 4), 400)
                        .solve(rightSide, JOB)
                        .x(),
                1e-9);
    }

    @Test
    void saysWhenItStopsShortAndStillDescends() {
        Random random = new Random(3);
        RealMatrix dense = sparse(random);
        double[] rightSide = random.doubles(3 * POINTS, -1, 1).toArray();
        LinearSolver.Solution solution =
                solver(dense, ConjugateGradientsTest::anywhere, 2).solve(rightSide, JOB);
        assertFalse(solution.converged());
        var x = MatrixUtils.createRealVector(solution.x());
        assertTrue(x.dotProduct(dense.operate(x)) / 2 < x.dotProduct(MatrixUtils.createRealVector(rightSide)));
    }

    @Test
    void leavesADirectionWithoutStiffnessAlone() {
        double[] diagonal = new double[3 * POINTS];
        Arrays.setAll(diagonal, i -> i == 4 ? 0 : 2);
        LinearSolver.Solution solution = solver(
                        MatrixUtils.createRealDiagonalMatrix(diagonal), ConjugateGradientsTest::anywhere, 400)
                .solve(diagonal, JOB);
        assertTrue(solution.converged());
        assertEquals(0, solution.x()[4]);
        assertEquals(1, solution.x()[5], 1e-15);
    }

    @Test
    void stopsWhenCancelled() {
        Random random = new Random(4);
        LinearSolver solver = solver(sparse(random), ConjugateGradientsTest::anywhere, 400);
        assertThrows(
                CancellationException.class,
                () -> solver.solve(random.doubles(3 * POINTS).toArray(), JOB.cancelledWhen(() -> true)));
    }
}
