package org.patchbench.measure;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.inference.ContinuityCorrection;
import org.apache.commons.statistics.inference.PValueMethod;
import org.apache.commons.statistics.inference.WilcoxonSignedRankTest;
import org.hipparchus.distribution.continuous.TDistribution;
import org.jspecify.annotations.Nullable;

/**
 * One variant against a baseline over some meshes, by the logarithms of the ratios of their values. Meshes on which
 * either does not compete are left out.
 *
 * @param pairs how many meshes take part
 * @param lower on how many of them it is lower than the baseline by more than their uncertainties
 * @param higher the same for higher
 * @param ratio the geometric mean of the ratios that are positive numbers, or NaN if there is none
 * @param low the lower end of its 95 % interval by Student's t, or NaN for under two ratios; {@code high} is the upper
 * @param p of Wilcoxon's two-sided signed-rank test, or NaN without pairs. Zeros are dropped, and it is exact for up to 50
 *     distinct differences
 */
public record Ratios(int pairs, int lower, int higher, double ratio, double low, double high, double p) {
    public static final double LEVEL = 0.05;

    private static final int MOST_EXACT = 50;

    /** Two routes to one surface differ by this much, which must not count as a sign. */
    private static final double SAME = 1e-9;

    public static Ratios of(List<? extends @Nullable Estimate> own, List<? extends @Nullable Estimate> baseline) {
        DoubleStream.Builder all = DoubleStream.builder();
        int lower = 0;
        int higher = 0;
        for (int mesh = 0; mesh < own.size(); mesh++) {
            Estimate one = own.get(mesh);
            Estimate other = baseline.get(mesh);
            if (one != null && other != null && one.competes() && other.competes()) {
                all.add(logRatio(one, other));
                lower += Judge.isLower(one, other) ? 1 : 0;
                higher += Judge.isLower(other, one) ? 1 : 0;
            }
        }
        double[] logs = all.build().toArray();
        double[] finite = Arrays.stream(logs).filter(Double::isFinite).toArray();
        double mean = Arrays.stream(finite).average().orElse(Double.NaN);
        int count = finite.length;
        double squares =
                Arrays.stream(finite).map(log -> (log - mean) * (log - mean)).sum();
        double t = count < 2 ? Double.NaN : new TDistribution(count - 1).inverseCumulativeProbability(1 - LEVEL / 2);
        double half = t * Math.sqrt(squares / (count - 1) / count);
        return new Ratios(
                logs.length,
                lower,
                higher,
                StrictMath.exp(mean),
                StrictMath.exp(mean - half),
                StrictMath.exp(mean + half),
                logs.length == 0 ? Double.NaN : signedRanks(logs));
    }

    /** Against 0, or across it, a ratio has a sign and no size. */
    private static double logRatio(Estimate one, Estimate other) {
        if (one.isNegligible() && other.isNegligible()) {
            return 0;
        }
        if (one.value() <= one.uncertainty() || other.value() <= other.uncertainty()) {
            return Judge.isLower(one, other)
                    ? Double.NEGATIVE_INFINITY
                    : Judge.isLower(other, one) ? Double.POSITIVE_INFINITY : 0;
        }
        double log = StrictMath.log(one.value() / other.value());
        return Math.abs(log) < SAME ? 0 : log;
    }

    private static double signedRanks(double[] logs) {
        double[] signed = Arrays.stream(logs).filter(log -> log != 0).toArray();
        return signed.length == 0
                ? 1
                : WilcoxonSignedRankTest.withDefaults()
                        .with(signed.length <= MOST_EXACT ? PValueMethod.EXACT : PValueMethod.ASYMPTOTIC)
                        .with(ContinuityCorrection.DISABLED)
                        .test(signed)
                        .getPValue();
    }

    /** Holm's correction of some p-values for their number. A NaN is no test, and stays. */
    public static double[] holm(double[] raw) {
        double[] corrected = raw.clone();
        List<Integer> tests = IntStream.range(0, raw.length)
                .filter(test -> !Double.isNaN(raw[test]))
                .boxed()
                .sorted(Comparator.comparingDouble(test -> raw[test]))
                .toList();
        double highest = 0;
        for (int place = 0; place < tests.size(); place++) {
            highest = Math.max(highest, Math.min(1, (tests.size() - place) * raw[tests.get(place)]));
            corrected[tests.get(place)] = highest;
        }
        return corrected;
    }
}
