package org.patchbench.basis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import org.hipparchus.linear.SingularValueDecomposition;
import org.hipparchus.util.Combinations;
import org.patchbench.math.Quadrature;

/**
 * What papers prove of a basis, found from samples and so no proof: a fault between the samples is missed. Parameters are
 * fractions of β. Each test fails on functions that are not finite.
 */
public final class BasisProperties {
    private static final double ROUNDING = 1e-12;
    private static final double SAME = 1e-9;
    private static final int CURVE_SEGMENTS = 256;
    private static final int TRIANGLE_SEGMENTS = 18;
    /** Signs are often lost at an end first, so samples crowd there. */
    private static final double[] NEAR_ENDS = {1e-4, 1e-3, 1 - 1e-3, 1 - 1e-4};

    private static final double[] COLLOCATION = {0, 0.002, 0.02, 0.1, 0.22, 0.36, 0.5, 0.64, 0.78, 0.9, 0.98, 0.998, 1};

    /** A sum that misses 1 by less than this shows rounding, and not a wrong formula. */
    private static final double CANCELLATION = 1e-6;

    private final PatchFunctions functions;
    /** How far cancellation in a typed formula may have moved a value. */
    private final double noise;

    public BasisProperties(Basis basis) {
        functions = basis.functions();
        double miss = Arrays.stream(onCurve(COLLOCATION))
                .mapToDouble(values -> Math.abs(Arrays.stream(values).sum() - 1))
                .max()
                .orElseThrow();
        noise = miss < CANCELLATION ? 10 * miss : 0;
    }

    private static double[] values(double[][] functions) {
        return Arrays.stream(functions).mapToDouble(function -> function[0]).toArray();
    }

    private double[][] onCurve(double... places) {
        return Arrays.stream(places)
                .mapToObj(t -> values(functions.curve(t, 0)))
                .toArray(double[][]::new);
    }

    private static List<double[]> trianglePlaces() {
        List<double[]> places = new ArrayList<>();
        for (int i = 0; i <= TRIANGLE_SEGMENTS; i++) {
            double share = (double) i / TRIANGLE_SEGMENTS;
            for (int j = 0; i + j <= TRIANGLE_SEGMENTS; j++) {
                places.add(new double[] {share, (double) j / TRIANGLE_SEGMENTS});
            }
            double off = NEAR_ENDS[0];
            double along = share * (1 - off);
            places.addAll(List.of(
                    new double[] {along, off}, new double[] {off, along}, new double[] {along, 1 - off - along}));
        }
        return places;
    }

    private double[][] onTriangle() {
        return trianglePlaces().stream()
                .map(at -> values(functions.patch(at[0], at[1], 0)))
                .toArray(double[][]::new);
    }

    private boolean isNonNegative(double[][] samples) {
        return Arrays.stream(samples).flatMapToDouble(Arrays::stream).allMatch(value -> value >= -ROUNDING - noise);
    }

    /** Whether the curve's four functions are nowhere below 0. */
    public boolean curveIsNonNegative() {
        return isNonNegative(onCurve(NEAR_ENDS))
                && leavesUpwards(0, 1)
                && leavesUpwards(1, -1)
                && isNonNegative(onCurve(IntStream.rangeClosed(0, CURVE_SEGMENTS)
                        .mapToDouble(step -> (double) step / CURVE_SEGMENTS)
                        .toArray()));
    }

    /**
     * Whether each function's first derivative that is not 0 at an end lets it rise into the interval. One that is
     * infinite there has the sign of its growth towards the end.
     */
    private boolean leavesUpwards(double end, int inwards) {
        double[][] at = functions.curve(end, 3);
        double[][] near = functions.curve(end + inwards * 1e-6, 3);
        double[][] further = functions.curve(end + inwards * 1e-5, 3);
        return IntStream.range(0, 4)
                .allMatch(i -> IntStream.rangeClosed(0, 3)
                        .mapToDouble(order -> (order % 2 == 0 ? 1 : inwards)
                                * (Double.isFinite(at[i][order]) ? at[i][order] : near[i][order] - further[i][order]))
                        .filter(value -> Math.abs(value) > SAME + 100 * noise)
                        .limit(1)
                        .allMatch(value -> value > 0));
    }

    /** The same for the triangle's ten. */
    public boolean triangleIsNonNegative() {
        return curveIsNonNegative() && isNonNegative(onTriangle());
    }

    /** Whether no minor of the curve's collocation matrix is negative, so that its curves diminish variation. */
    public boolean isTotallyPositive() {
        if (!curveIsNonNegative()) {
            return false;
        }
        RealMatrix collocation = MatrixUtils.createRealMatrix(onCurve(COLLOCATION));
        for (int size = 2; size <= 4; size++) {
            for (int[] rows : new Combinations(COLLOCATION.length, size)) {
                for (int[] columns : new Combinations(4, size)) {
                    double minor =
                            new LUDecomposition(collocation.getSubMatrix(rows, columns), 0x1p-900).getDeterminant();
                    if (!(minor >= -1e-14 - noise)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** The abscissae ξ, as fractions of β, for which Σ ξᵢ Bᵢ(t) = t, if there are any. */
    public Optional<double[]> linearPrecision() {
        double[] nodes = nodes();
        return combination(onCurve(nodes), nodes);
    }

    /** Whether a triangular patch can be any linear function of the barycentric weights. */
    public boolean triangleHasLinearPrecision() {
        double[][] samples = onTriangle();
        return IntStream.range(0, 2)
                .allMatch(axis -> combination(
                                samples,
                                trianglePlaces().stream()
                                        .mapToDouble(at -> at[axis])
                                        .toArray())
                        .isPresent());
    }

    /** Whether another basis's four functions are combinations of these, so that it only moves the control points. */
    public boolean spans(BasisProperties other) {
        double[][] own = onCurve(nodes());
        RealMatrix theirs = MatrixUtils.createRealMatrix(other.onCurve(nodes()));
        return IntStream.range(0, 4)
                .allMatch(i -> combination(own, theirs.getColumn(i)).isPresent());
    }

    private static double[] nodes() {
        Quadrature rule = Quadrature.of(24);
        return IntStream.range(0, rule.size()).mapToDouble(rule::node).toArray();
    }

    private Optional<double[]> combination(double[][] samples, double[] wanted) {
        if (!Arrays.stream(samples).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
            return Optional.empty();
        }
        RealMatrix matrix = MatrixUtils.createRealMatrix(samples);
        RealVector target = MatrixUtils.createRealVector(wanted);
        RealVector weights = new SingularValueDecomposition(matrix).getSolver().solve(target);
        return Optional.of(weights.toArray())
                .filter(any -> matrix.operate(weights).getDistance(target) <= SAME + 10 * noise);
    }
}
