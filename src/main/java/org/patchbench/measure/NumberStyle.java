package org.patchbench.measure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.patchbench.support.Words;

/**
 * One way of writing numbers that are read against one another: all with the same decimals, or all with an exponent.
 *
 * @param decimals the digits after the point
 */
public record NumberStyle(boolean scientific, int decimals) {
    private static final double LARGEST_PLAIN = 1e6;
    private static final double SMALLEST_PLAIN = 1e-3;

    /** Plain numbers this far apart would leave the smallest too few digits. */
    private static final double WIDEST_PLAIN = 1e4;

    private static final double NOISE = 1e-5;

    /** The style in which the largest finite value has so many significant digits, and the smallest at least two. */
    public static NumberStyle of(Collection<Double> values, int digits) {
        double[] sizes = values.stream()
                .mapToDouble(Math::abs)
                .filter(size -> size > 0 && Double.isFinite(size))
                .sorted()
                .toArray();
        if (Arrays.stream(sizes).allMatch(size -> size < 1e15 && size == Math.rint(size))) {
            return new NumberStyle(false, 0);
        }
        double least = sizes[0];
        double most = sizes[sizes.length - 1];
        return least < SMALLEST_PLAIN || most >= LARGEST_PLAIN || most > WIDEST_PLAIN * least
                ? new NumberStyle(true, digits - 1)
                : new NumberStyle(false, Math.max(0, Math.max(digits - 1 - exponent(most), 1 - exponent(least))));
    }

    /** The labels of round values along an axis, with no more digits than tell them apart. */
    public static List<String> ofTicks(List<Double> ticks) {
        List<BigDecimal> exact = ticks.stream()
                .filter(tick -> tick != 0)
                .map(tick -> new BigDecimal(Words.rounded(tick, 12)).stripTrailingZeros())
                .toList();
        boolean scientific = ticks.stream().allMatch(tick -> Math.abs(tick) < SMALLEST_PLAIN)
                || ticks.stream().anyMatch(tick -> Math.abs(tick) >= LARGEST_PLAIN);
        int decimals = exact.stream()
                .mapToInt(tick -> scientific ? tick.precision() - 1 : tick.scale())
                .reduce(0, Math::max);
        NumberStyle style = new NumberStyle(scientific, decimals);
        return ticks.stream().map(tick -> tick == 0 ? "0" : style.text(tick)).toList();
    }

    private static int exponent(double size) {
        BigDecimal exact = BigDecimal.valueOf(size);
        return exact.precision() - exact.scale() - 1;
    }

    /** A value in this style, but with no digit whose unit is less than its uncertainty. */
    public String text(double value, double uncertainty) {
        if (uncertainty <= 0) {
            return text(value);
        }
        int last = exponent(uncertainty) + 1;
        BigDecimal held = new BigDecimal(value).setScale(-last, RoundingMode.HALF_EVEN);
        if (held.signum() == 0 && uncertainty < NOISE) {
            return "0";
        }
        if (held.signum() == 0 || Math.abs(value) <= uncertainty) {
            // No digit holds, but the size is still worth knowing.
            return Words.rounded(value, 1) + " ± " + Words.rounded(uncertainty, 1);
        }
        if (last <= (scientific ? exponent(Math.abs(value)) : 0) - decimals) {
            return text(value);
        }
        return scientific || last > 0
                ? new NumberStyle(true, held.precision() - 1).text(held.doubleValue())
                : held.toPlainString();
    }

    /** A finite value in this style. Zero needs no exponent. */
    public String text(double value) {
        if (value == 0 && scientific) {
            return "0";
        }
        if (!scientific) {
            return plain(new BigDecimal(value));
        }
        BigDecimal rounded = new BigDecimal(value).round(new MathContext(decimals + 1, RoundingMode.HALF_EVEN));
        int exponent = rounded.precision() - rounded.scale() - 1;
        return plain(rounded.movePointLeft(exponent)) + "e" + exponent;
    }

    private String plain(BigDecimal value) {
        return value.setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
    }
}
