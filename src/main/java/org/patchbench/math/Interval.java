package org.patchbench.math;

import java.util.ArrayList;
import java.util.List;

/** A range of numbers written as mathematicians do, such as {@code (0, pi)} or {@code [1, inf)}. */
public record Interval(double min, double max, boolean includesMin, boolean includesMax, String text) {
    public static final Interval ALL = parse("(-inf, inf)");

    public static Interval parse(String text) {
        int comma = text.indexOf(", ");
        return new Interval(
                end(text.substring(1, comma)),
                end(text.substring(comma + 2, text.length() - 1)),
                text.startsWith("["),
                text.endsWith("]"),
                text);
    }

    public static Interval closed(double min, double max) {
        return new Interval(min, max, true, true, "[" + min + ", " + max + "]");
    }

    private static double end(String text) {
        return switch (text) {
            case "inf" -> Double.POSITIVE_INFINITY;
            case "-inf" -> Double.NEGATIVE_INFINITY;
            default -> Expression.parse(text).evaluate();
        };
    }

    public boolean contains(double value) {
        return (includesMin ? value >= min : value > min) && (includesMax ? value <= max : value < max);
    }

    public boolean isBounded() {
        return Double.isFinite(min) && Double.isFinite(max);
    }

    /** The range in words, such as "above 0 and below pi". */
    public String inWords() {
        int comma = text.indexOf(", ");
        String low = text.substring(1, comma);
        String high = text.substring(comma + 2, text.length() - 1);
        if (includesMin && includesMax) {
            return min == max ? "exactly " + low : "from " + low + " to " + high;
        }
        List<String> limits = new ArrayList<>();
        if (Double.isFinite(min)) {
            limits.add((includesMin ? "at least " : "above ") + low);
        }
        if (Double.isFinite(max)) {
            limits.add((includesMax ? "at most " : "below ") + high);
        }
        return String.join(" and ", limits);
    }

    @Override
    public String toString() {
        return text;
    }
}
