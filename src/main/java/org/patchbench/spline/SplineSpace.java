package org.patchbench.spline;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.patchbench.math.Vec3;
import org.patchbench.support.Recent;

/**
 * The piecewise polynomials on [0, 1] of one degree that are C² at their breakpoints. A space with a higher degree or
 * more breakpoints contains this one, so a face can take over the curves of its edges without error.
 *
 * @param breaks ascending, from 0 to 1
 */
public record SplineSpace(int degree, List<Double> breaks) {
    /** The degree of whatever is not polynomial: low enough for any CAD system, and C² with triple knots. */
    static final int FITTED_DEGREE = 5;

    private static final Recent<SplineSpace, double[][]> INTERPOLATION =
            new Recent<>(256, SplineSpace::invertCollocation);

    /** The basis functions that do not vanish at a parameter, from number {@code first} on. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Weights(int first, double[] values, double[] derivatives) {}

    public SplineSpace {
        breaks = List.copyOf(breaks);
    }

    static SplineSpace polynomials(int degree) {
        return new SplineSpace(degree, List.of(0.0, 1.0));
    }

    public int spans() {
        return breaks.size() - 1;
    }

    /** How often the breakpoint with this index stands in the knot vector. */
    public int multiplicity(int index) {
        return index == 0 || index == spans() ? degree + 1 : innerMultiplicity();
    }

    private int innerMultiplicity() {
        return Math.max(1, degree - 2);
    }

    /** The number of control points. */
    public int size() {
        return degree + 1 + (spans() - 1) * innerMultiplicity();
    }

    private double knot(int index) {
        return breaks.get(index <= degree ? 0 : Math.min(spans(), (index - degree - 1) / innerMultiplicity() + 1));
    }

    int spanAt(double t) {
        int found = Collections.binarySearch(breaks, t);
        return Math.max(0, Math.min(spans() - 1, found >= 0 ? found : -found - 2));
    }

    double widthAt(double t) {
        return breaks.get(spanAt(t) + 1) - breaks.get(spanAt(t));
    }

    SplineSpace reversed() {
        return new SplineSpace(degree, breaks.stream().map(t -> 1 - t).sorted().toList());
    }

    /** The smallest space that contains both. */
    SplineSpace union(SplineSpace other) {
        return new SplineSpace(
                Math.max(degree, other.degree),
                Stream.concat(breaks.stream(), other.breaks.stream())
                        .distinct()
                        .sorted()
                        .toList());
    }

    /** The space with those of the given spans halved that are wider than {@code narrowest}. */
    SplineSpace halving(BitSet spans, double narrowest) {
        Stream<Double> middles = spans.stream()
                .filter(span -> breaks.get(span + 1) - breaks.get(span) > narrowest)
                .mapToObj(span -> (breaks.get(span) + breaks.get(span + 1)) / 2);
        return new SplineSpace(
                Math.max(degree, FITTED_DEGREE),
                Stream.concat(breaks.stream(), middles).sorted().toList());
    }

    /** The Cox–de Boor recurrence. */
    Weights at(double t) {
        int first = spanAt(t) * innerMultiplicity();
        double[] values = new double[degree + 1];
        double[] derivatives = new double[degree + 1];
        values[0] = 1;
        for (int order = 1; order <= degree; order++) {
            double carried = 0;
            double carriedShare = 0;
            for (int i = 0; i < order; i++) {
                double left = knot(first + degree + 1 + i - order);
                double right = knot(first + degree + 1 + i);
                double share = values[i] / (right - left);
                values[i] = carried + (right - t) * share;
                derivatives[i] = order * (carriedShare - share);
                carried = (t - left) * share;
                carriedShare = share;
            }
            values[order] = carried;
            derivatives[order] = order * carriedShare;
        }
        return new Weights(first, values, derivatives);
    }

    /** Where to interpolate: the Greville abscissae, moved within their spans to Chebyshev's spacing. */
    double[] nodes() {
        double[] nodes = new double[size()];
        for (int i = 1; i < nodes.length; i++) {
            double greville = IntStream.rangeClosed(i + 1, i + degree)
                            .mapToDouble(this::knot)
                            .sum()
                    / degree;
            double start = breaks.get(spanAt(greville));
            double width = widthAt(greville);
            nodes[i] = start + width * (1 - StrictMath.cos(Math.PI * (greville - start) / width)) / 2;
        }
        return nodes;
    }

    /** The nodes, and between each two their midpoint, where the error of interpolation peaks. */
    double[] probes() {
        double[] nodes = nodes();
        return IntStream.range(0, 2 * nodes.length - 1)
                .mapToDouble(i -> (nodes[i / 2] + nodes[(i + 1) / 2]) / 2)
                .toArray();
    }

    /** The control points of the curve through one value at each of the {@link #nodes}. */
    Vec3[] interpolate(Vec3[] values) {
        double[][] inverse = INTERPOLATION.get(this);
        // Differences stay accurate far from the origin.
        Vec3[] offsets =
                Arrays.stream(values).map(value -> value.minus(values[0])).toArray(Vec3[]::new);
        Vec3[] points = values.clone();
        for (int i = 1; i < points.length - 1; i++) {
            points[i] = values[0].plus(combination(inverse[i], offsets, 0));
        }
        return points;
    }

    static Vec3 combination(double[] weights, Vec3[] points, int first) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int i = 0; i < weights.length; i++) {
            Vec3 point = points[first + i];
            x += weights[i] * point.x();
            y += weights[i] * point.y();
            z += weights[i] * point.z();
        }
        return new Vec3(x, y, z);
    }

    private double[][] invertCollocation() {
        double[] nodes = nodes();
        double[][] matrix = new double[nodes.length][nodes.length];
        for (int row = 0; row < nodes.length; row++) {
            Weights weights = at(nodes[row]);
            System.arraycopy(weights.values, 0, matrix[row], weights.first, degree + 1);
        }
        return inverse(matrix);
    }

    static double[][] inverse(double[][] matrix) {
        return new LUDecomposition(MatrixUtils.createRealMatrix(matrix), 0)
                .getSolver()
                .getInverse()
                .getData();
    }

    /** The Bézier points of one span of a curve, by de Boor's algorithm with its ends as arguments. */
    Vec3[] bezierPoints(Vec3[] points, int span) {
        if (spans() == 1) {
            return points;
        }
        int first = span * innerMultiplicity();
        Vec3[] bezier = new Vec3[degree + 1];
        for (int index = 0; index <= degree; index++) {
            Vec3[] row = Arrays.copyOfRange(points, first, first + degree + 1);
            for (int level = 1; level <= degree; level++) {
                double t = breaks.get(level <= index ? span + 1 : span);
                for (int i = degree; i >= level; i--) {
                    double left = knot(first + i);
                    double right = knot(first + i + degree + 1 - level);
                    // Written alike from both ends, so that neighbours that run opposite ways get the same bits.
                    row[i] = row[i - 1]
                            .times((right - t) / (right - left))
                            .plus(row[i].times((t - left) / (right - left)));
                }
            }
            bezier[index] = row[degree];
        }
        return bezier;
    }
}
