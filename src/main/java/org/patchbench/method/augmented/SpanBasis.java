package org.patchbench.method.augmented;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.patchbench.math.Bezier;
import org.patchbench.math.Binomials;
import org.patchbench.math.Jet;

/**
 * The fundamental functions ψ of one span, as polynomials in t ∈ [0, 1]. The span is Σ Bⱼ·Lⱼ, where Lⱼ is the Lagrange
 * interpolant of degree m through points j to j + m, and the blends Bⱼ are a smoothstep and its complement if there
 * are two, and otherwise sums of B-splines on the same knots. A class that has no such blends takes the middle
 * interpolant, and corrects its derivatives at both ends to those of the interpolants centred there.
 *
 * <p>Inside a patch the intervals depend on the other parameter r. So each coefficient is stored with its first and
 * second derivative in r, three numbers in a row.
 */
final class SpanBasis {
    /** The coefficients of 1, t, t², … in the smoothstep of each order. */
    private static final double[][] STEP_POWERS = IntStream.range(0, Spline.HIGHEST_CONTINUITY)
            .mapToObj(order -> Bezier.smoothstep(order).powers())
            .toArray(double[][]::new);

    private final int length;
    /** By piece and point. */
    private final double[][][] pieces;

    /**
     * The basis with the powers of t up to {@code degree}. Less than the class's degree serves for derivatives at 0.
     *
     * @param intervals the w − 1 intervals, as jets whose u is r
     */
    SpanBasis(Spline spline, Jet[] intervals, int degree) {
        length = 3 * ((spline.multiplicity() > 0 ? degree : Math.max(degree, spline.degree())) + 1);
        Jet[] knots = knots(intervals, spline.overhang());
        pieces = spline.multiplicity() > 0 ? new double[][][] {blended(spline, knots)} : corrected(spline, knots);
    }

    private double[][] zeros(int count) {
        // Filling it row by row is much faster than making a two-dimensional array at once.
        double[][] functions = new double[count][];
        Arrays.setAll(functions, point -> new double[length]);
        return functions;
    }

    private double[][] blended(Spline spline, Jet[] knots) {
        double[][] functions = zeros(spline.support());
        int interpolants = spline.width() - spline.precision();
        int degree = spline.degree() - spline.precision();
        double[][] blends = interpolants == 2
                ? steps(degree / 2)
                : grouped(bSplines(knots, degree, spline.multiplicity()), interpolants, spline.multiplicity());
        double[] term = new double[length];
        for (int j = 0; j < interpolants; j++) {
            int first = j + (spline.support() - spline.width()) / 2;
            for (int point = first; point <= first + spline.precision(); point++) {
                System.arraycopy(blends[j], 0, term, 0, length);
                addLagrange(functions[point], point, knots, first, spline.precision(), term, degree);
            }
        }
        return functions;
    }

    private double[][][] corrected(Spline spline, Jet[] knots) {
        double[][] middle = centred(spline, knots, 2 * spline.overhang() + 1);
        double[][][] corrected = new double[spline.pieces()][][];
        Arrays.setAll(
                corrected, piece -> Arrays.stream(middle).map(double[]::clone).toArray(double[][]::new));
        for (int end = 0; end < 2 && spline.continuity() > 0; end++) {
            double[][] atEnd = centred(spline, knots, 2 * (spline.overhang() + end));
            for (int order = 1; order <= spline.continuity(); order++) {
                Jet[] misses = new Jet[middle.length];
                for (int point = 0; point < misses.length; point++) {
                    misses[point] = taylor(atEnd[point], end, order).minus(taylor(middle[point], end, order));
                }
                for (int piece = 0; piece < corrected.length; piece++) {
                    double[] hermite = constant(HermitePieces.of(spline).powers(end, order, piece));
                    for (int point = 0; point < misses.length; point++) {
                        add(corrected[piece][point], misses[point], hermite);
                    }
                }
            }
        }
        return corrected;
    }

    /** The interpolant that is centred on half of a point's number, or the mean of the two that are nearest to that. */
    private double[][] centred(Spline spline, Jet[] knots, int twiceCentre) {
        double[][] functions = zeros(spline.support());
        int low = (twiceCentre - spline.precision()) / 2;
        int high = (twiceCentre - spline.precision() + 1) / 2;
        for (int first = low; first <= high; first++) {
            for (int point = first; point <= first + spline.precision(); point++) {
                addLagrange(
                        functions[point], point, knots, first, spline.precision(), constant(1.0 / (high - low + 1)), 0);
            }
        }
        return functions;
    }

    /** A polynomial that does not depend on r. */
    private double[] constant(double... powers) {
        double[] polynomial = new double[length];
        for (int power = 0; power < powers.length; power++) {
            polynomial[3 * power] = powers[power];
        }
        return polynomial;
    }

    /** A Taylor coefficient at t = 0 or t = 1. */
    private static Jet taylor(double[] p, int end, int order) {
        Jet sum = Jet.ZERO;
        for (int power = order; power < (end == 0 ? order + 1 : p.length / 3); power++) {
            sum = sum.plus(
                    Binomials.of(power, order), new Jet(p[3 * power], p[3 * power + 1], 0, p[3 * power + 2], 0, 0));
        }
        return sum;
    }

    /** Adds to a point's function the blend times its Lagrange polynomial on the knots from {@code first} on. */
    private static void addLagrange(
            double[] function, int point, Jet[] knots, int first, int precision, double[] blend, int blendDegree) {
        int degree = blendDegree;
        // The denominator's jet is kept in three numbers: this loop is most of the cost of a tessellation.
        double value = 1;
        double du = 0;
        double duu = 0;
        for (int other = first; other <= first + precision; other++) {
            if (other != point) {
                multiplyByRoot(blend, degree++, knots[other]);
                Jet gap = knots[point].minus(knots[other]);
                duu = duu * gap.value() + 2 * du * gap.du() + value * gap.duu();
                du = du * gap.value() + value * gap.du();
                value *= gap.value();
            }
        }
        add(function, new Jet(value, du, 0, duu, 0, 0).reciprocal(), blend);
    }

    /** The whole basis for fixed intervals. */
    static SpanBasis of(Spline spline, double[] intervals) {
        return new SpanBasis(
                spline, Arrays.stream(intervals).mapToObj(Jet::constant).toArray(Jet[]::new), spline.degree());
    }

    /** The coefficient of a power of t in a point's function at its start, given the r that the basis was made for. */
    Jet coefficient(int point, int power, Jet r) {
        return coefficient(pieces[0][point], power, r);
    }

    private static Jet coefficient(double[] function, int power, Jet r) {
        return r.through(function[3 * power], function[3 * power + 1], function[3 * power + 2]);
    }

    /** The coefficient of a power of t on one piece. */
    double coefficient(int piece, int point, int power) {
        return pieces[piece][point][3 * power];
    }

    private double[][] pieceAt(double t) {
        return pieces.length == 1
                ? pieces[0]
                : pieces[Math.max(0, Math.min(pieces.length - 1, (int) (t * pieces.length)))];
    }

    Jet at(int point, Jet t, Jet r) {
        double[] function = pieceAt(t.value())[point];
        Jet sum = Jet.ZERO;
        for (int power = length / 3 - 1; power >= 0; power--) {
            sum = sum.times(t).plus(coefficient(function, power, r));
        }
        return sum;
    }

    /** Writes, for each point, ψ and its derivatives in t and in r. */
    void sample(double t, double[] out) {
        double[][] functions = pieceAt(t);
        for (int point = 0; point < functions.length; point++) {
            double[] function = functions[point];
            double value = 0;
            double perT = 0;
            double perR = 0;
            for (int k = length - 3; k >= 0; k -= 3) {
                perT = perT * t + value;
                value = value * t + function[k];
                perR = perR * t + function[k + 1];
            }
            out[3 * point] = value;
            out[3 * point + 1] = perT;
            out[3 * point + 2] = perR;
        }
    }

    /** The knots in units of the span, which runs from 0 to 1. */
    private static Jet[] knots(Jet[] intervals, int start) {
        Jet scale = intervals[start].reciprocal();
        Jet[] knots = new Jet[intervals.length + 1];
        knots[start] = Jet.ZERO;
        knots[start + 1] = Jet.ONE;
        for (int away = 1; away <= start; away++) {
            knots[start - away] = knots[start - away + 1].minus(intervals[start - away].times(scale));
            knots[start + away + 1] = knots[start + away].plus(intervals[start + away].times(scale));
        }
        return knots;
    }

    private double[][] steps(int order) {
        double[] falling = new double[length];
        double[] rising = new double[length];
        for (int power = 0; power < Math.min(length / 3, STEP_POWERS[order].length); power++) {
            rising[3 * power] = STEP_POWERS[order][power];
            falling[3 * power] = (power == 0 ? 1 : 0) - STEP_POWERS[order][power];
        }
        return new double[][] {falling, rising};
    }

    /** The B-splines that are not zero on the span, by the recurrence of Cox and de Boor. */
    private double[][] bSplines(Jet[] knots, int degree, int multiplicity) {
        int end = knots.length / 2;
        double[][] splines = {new double[length]};
        splines[0][0] = 1;
        for (int level = 1; level <= degree; level++) {
            double[][] raised = zeros(level + 1);
            for (int i = 0; i < level; i++) {
                Jet left = knots[end - 1 - (level - i - 1) / multiplicity];
                Jet right = knots[end + i / multiplicity];
                double[] rising = splines[i].clone();
                multiplyByRoot(rising, level - 1, left);
                multiplyByRoot(splines[i], level - 1, right);
                Jet scale = right.minus(left).reciprocal();
                add(raised[i], scale.times(-1), splines[i]);
                add(raised[i + 1], scale, rising);
            }
            splines = raised;
        }
        return splines;
    }

    /** Sums runs of B-splines, placed evenly about the middle one. Two runs share one that lies on their border. */
    private double[][] grouped(double[][] splines, int groups, int run) {
        if (splines.length == groups && run == 1) {
            return splines;
        }
        double[][] sums = zeros(groups);
        for (int half = 0; half < 2 * splines.length; half++) {
            add(sums[(half - splines.length + groups * run) / (2 * run)], Jet.constant(0.5), splines[half / 2]);
        }
        return sums;
    }

    /** Multiplies a polynomial of the given degree by t − root. */
    private static void multiplyByRoot(double[] p, int degree, Jet root) {
        double value = root.value();
        double du = root.du();
        double duu = root.duu();
        double lower = 0;
        double lowerDu = 0;
        double lowerDuu = 0;
        for (int k = 0, end = Math.min(p.length, 3 * degree + 6); k < end; k += 3) {
            double own = p[k];
            double ownDu = p[k + 1];
            double ownDuu = p[k + 2];
            p[k] = lower - value * own;
            p[k + 1] = lowerDu - value * ownDu - du * own;
            p[k + 2] = lowerDuu - value * ownDuu - 2 * du * ownDu - duu * own;
            lower = own;
            lowerDu = ownDu;
            lowerDuu = ownDuu;
        }
    }

    private static void add(double[] sum, Jet factor, double[] p) {
        for (int k = 0; k < p.length; k += 3) {
            sum[k] += factor.value() * p[k];
            sum[k + 1] += factor.value() * p[k + 1] + factor.du() * p[k];
            sum[k + 2] += factor.value() * p[k + 2] + 2 * factor.du() * p[k + 1] + factor.duu() * p[k];
        }
    }
}
