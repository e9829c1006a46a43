package org.patchbench.method.trigonometric.net;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.patchbench.math.Vec3;
import org.patchbench.method.trigonometric.basis.Kind;
import org.patchbench.method.trigonometric.basis.ProductRule;
import org.patchbench.method.trigonometric.basis.TriangleBasis;

/**
 * The way back from a patch's control points to the factors of cos(ku + lv) and sin(ku + lv), or of cosh and sinh.
 *
 * <p>Each generator of {@link ProductRule} is a sum of four waves of order 1, and the basis is made of their products. The
 * factors grow like sin(α/2)⁻²ⁿ, and so does their rounding: a small patch says little about a whole period.
 */
public final class FourierSeries {
    /** A factor below this share of the largest is rounding. */
    private static final double NOISE = 1e-13;

    /** The multiples of u and v in the waves of a generator: none, and those of the corners u, w and v. */
    private static final int[][] WAVES = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};

    private final TriangleBasis basis;
    private final Kind kind;
    private final int order;
    private final int width;

    /** By generator and wave: the factors of the cosine and the sine. */
    private final double[][][] generators = new double[ProductRule.GENERATORS][WAVES.length][2];

    /** By generator of the hexagon and exponent. A series lists a cosine's and a sine's factor for each (k, l). */
    private final double[][][] powers;

    public FourierSeries(TriangleBasis basis) {
        this.basis = basis;
        kind = basis.kind();
        order = basis.nodes().order();
        width = 2 * order + 1;
        double half = basis.alpha() / 2;
        double sigma = -kind.sign() * kind.sin(half) * kind.sin(half);
        for (int corner = 0; corner < 3; corner++) {
            generators[2 * corner][0][0] = 1 / (2 * sigma);
            addWave(2 * corner, corner, false, 0, -1 / (2 * sigma));
            generators[2 * corner + 1][0][0] = -kind.cos(half) / (4 * sigma);
            for (int other = 0; other < 3; other++) {
                addWave(2 * corner + 1, other, false, half, (other == (corner + 2) % 3 ? -1 : 1) / (4 * sigma));
            }
            addWave(ProductRule.CENTRE, corner, true, half, 1 / (4 * sigma * kind.sin(half)));
        }
        generators[ProductRule.CENTRE][0][0] = -1 / (4 * sigma);
        powers = new double[6][order + 1][2 * width * width];
        for (int generator = 0; generator < powers.length; generator++) {
            powers[generator][0][slot(0, 0)] = 1;
            for (int exponent = 1; exponent <= order; exponent++) {
                powers[generator][exponent] = times(powers[generator][exponent - 1], generator);
            }
        }
    }

    /** Adds a multiple of cos(phase − x) or sin(phase − x), where x is u, w = α − (u + v), or v. */
    private void addWave(int generator, int corner, boolean sine, double phase, double factor) {
        double angle = corner == 1 ? basis.alpha() - phase : phase;
        double scale = corner == 1 && sine ? -factor : factor;
        double[] wave = generators[generator][corner + 1];
        wave[0] += scale * (sine ? kind.sin(angle) : kind.cos(angle));
        wave[1] -= scale * (sine ? kind.cos(angle) : kind.sign() * kind.sin(angle));
    }

    /** The terms of wx, wy, wz and w; none if they lie beyond the range of doubles. */
    public List<Harmonic> of(ControlNet net, int[] patch) {
        // About a point of its own, a patch far from the origin keeps its digits.
        Vec3 anchor = net.points().get(patch[0]);
        double[][] ordinates = net.ordinates(patch, point -> net.weights()[point], anchor);
        double[] denominator = net.isRational() ? sum(ordinates[Harmonic.DENOMINATOR]) : powers[0][0];
        double[][] series = {sum(ordinates[0]), sum(ordinates[1]), sum(ordinates[2]), denominator};
        List<Harmonic> terms = new ArrayList<>();
        double size = Math.max(largest(series[0]), Math.max(largest(series[1]), largest(series[2])));
        double[] noise = {NOISE * size, NOISE * size, NOISE * size, NOISE * largest(denominator)};
        for (int k = 0; k <= order && Double.isFinite(size + largest(denominator)); k++) {
            for (int l = k == 0 ? 0 : k - order; l <= order; l++) {
                double[] cos = factors(series, slot(k, l), slot(-k, -l), k == 0 && l == 0 ? 0 : 1, anchor, noise);
                double[] sin = factors(series, slot(k, l) + 1, slot(-k, -l) + 1, -1, anchor, noise);
                if (largest(cos) + largest(sin) > 0) {
                    terms.add(new Harmonic(k, l, cos, sin));
                }
            }
        }
        return terms;
    }

    /** A wave and its opposite are one. */
    private static double[] factors(
            double[][] series, int slot, int opposite, int parity, Vec3 anchor, double[] noise) {
        double[] factors = new double[Harmonic.COORDINATES];
        for (int axis = Harmonic.DENOMINATOR; axis >= 0; axis--) {
            double factor = series[axis][slot]
                    + parity * series[axis][opposite]
                    + (axis == Harmonic.DENOMINATOR ? 0 : anchor.get(axis) * factors[Harmonic.DENOMINATOR]);
            factors[axis] = Math.abs(factor) > noise[axis] ? factor : 0;
        }
        return factors;
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElse(0);
    }

    /** Horner's rule, from ring to ring in M and along each side of a ring in its first generator. */
    private double[] sum(double[] ordinates) {
        double[] sum = new double[2 * width * width];
        int centre = basis.nodes().count() - 1;
        sum[slot(0, 0)] = basis.coefficient(centre) * ordinates[centre];
        for (int ring = order - 1; ring >= 0; ring--) {
            sum = times(sum, ProductRule.CENTRE);
            for (int sector = 0; sector < 6; sector++) {
                double[] side = new double[sum.length];
                for (int step = 0; step < order - ring; step++) {
                    int node = basis.nodes().index(ring, sector * (order - ring) + step);
                    add(side, basis.coefficient(node) * ordinates[node], powers[(sector + 1) % 6][step]);
                    side = times(side, sector);
                }
                add(sum, 1, side);
            }
        }
        return sum;
    }

    private static void add(double[] sum, double factor, double[] series) {
        Arrays.setAll(sum, i -> sum[i] + factor * series[i]);
    }

    /** The product of a series of less than the full order and a generator, by the addition theorems. */
    private double[] times(double[] series, int generator) {
        double[] product = new double[series.length];
        for (int k = 1 - order; k < order; k++) {
            for (int l = 1 - order; l < order; l++) {
                double cos = series[slot(k, l)] / 2;
                double sin = series[slot(k, l) + 1] / 2;
                for (int wave = 0; wave < WAVES.length && (cos != 0 || sin != 0); wave++) {
                    double[] factors = generators[generator][wave];
                    for (int sign = -1; sign <= 1; sign += 2) {
                        int to = slot(k + sign * WAVES[wave][0], l + sign * WAVES[wave][1]);
                        product[to] += cos * factors[0] + sign * kind.sign() * sin * factors[1];
                        product[to + 1] += sin * factors[0] + sign * cos * factors[1];
                    }
                }
            }
        }
        return product;
    }

    private int slot(int k, int l) {
        return 2 * ((k + order) * width + l + order);
    }
}
