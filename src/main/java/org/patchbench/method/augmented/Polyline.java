package org.patchbench.method.augmented;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.patchbench.math.BezierCurve;
import org.patchbench.math.Vec3;

/** Points along a row of a mesh, with the parameter intervals between them. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Polyline(List<Vec3> points, double[] intervals) {

    /**
     * The weights of the w − 1 points around a knot in a derivative there, by the interval variable. They are the
     * parabola's if there are only three points for a wider class, or if the class has no derivatives at its knots. (A class of
     * four points that reproduces parabolas has no others.)
     */
    static double[] knotWeights(Spline spline, double[] intervals, int derivative) {
        // Up to the class's continuity, the span's last point and last interval play no part at its start.
        double[] padded = Arrays.copyOf(intervals, intervals.length + 1);
        padded[intervals.length] = intervals[intervals.length - 1];
        boolean own = padded.length == spline.support() - 1
                && spline.continuity() > 0
                && (spline.support() > 4 || spline.precision() < 2);
        SpanBasis basis = SpanBasis.of(own ? spline : Spline.PARABOLAS.within(padded.length + 1), padded);
        double span = intervals[intervals.length / 2];
        double scale = derivative == 1 ? 1 / span : 2 / (span * span);
        double[] weights = new double[padded.length];
        Arrays.setAll(weights, point -> scale * basis.coefficient(0, point, derivative));
        return weights;
    }

    /** The first or second derivative at the middle one of an odd number of points. */
    Vec3 derivative(Spline spline, int order) {
        double[] weights = knotWeights(spline, intervals, order);
        return combination(point -> weights[point]);
    }

    /** The pieces of the curve over the middle edge of w points, each with a parameter from 0 to 1. */
    List<BezierCurve> middleSpan(Spline spline) {
        SpanBasis basis = SpanBasis.of(spline, intervals);
        return IntStream.range(0, spline.pieces())
                .mapToObj(piece -> piece(spline, basis, piece))
                .toList();
    }

    private BezierCurve piece(Spline spline, SpanBasis basis, int piece) {
        Vec3[] powers = new Vec3[spline.degree() + 1];
        Arrays.setAll(
                powers,
                power -> power == 0 && piece == 0
                        ? Vec3.ZERO
                        : combination(point -> basis.coefficient(piece, point, power)));
        powers[0] = piece == 0 ? points.get(spline.overhang()) : powers[0].plus(points.get(points.size() / 2));
        // Horner's scheme moves the origin of t to the start of the piece.
        for (int done = 0; done < spline.degree() && piece > 0; done++) {
            for (int power = spline.degree() - 1; power >= done; power--) {
                powers[power] = powers[power].plus((double) piece / spline.pieces(), powers[power + 1]);
            }
        }
        Arrays.setAll(
                powers,
                power -> spline.pieces() == 1
                        ? powers[power]
                        : powers[power].times(StrictMath.pow(spline.pieces(), -power)));
        return BezierCurve.ofPowers(List.of(powers));
    }

    /** The weights sum to zero; offsets from the middle keep the digits of a mesh far from the origin. */
    private Vec3 combination(IntToDoubleFunction weight) {
        Vec3 sum = Vec3.ZERO;
        for (int point = 0; point < points.size(); point++) {
            sum = sum.plus(weight.applyAsDouble(point), points.get(point).minus(points.get(points.size() / 2)));
        }
        return sum;
    }
}
