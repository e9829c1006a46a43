package org.patchbench.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.patchbench.math.Real;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;
import org.patchbench.support.Words;

/** The values that one setting takes in a sweep, as typed: {@code 0.5..3:6}, {@code 1e-3..1:4:log}, {@code 3..6} or a list. */
public final class Variation {
    /** The most points that a sweep may have. */
    public static final int MAX_POINTS = 1_000_000;

    private static final Pattern RANGE = Pattern.compile("([^\\[{\":]+?)\\.\\.([^:]+)(?::([^:]*))?(?::(.*))?");
    private static final Pattern FOLDER_UP = Pattern.compile("\\.\\.[/\\\\]");
    private static final int DEFAULT_STEPS = 11;
    /** Enough to tell any steps apart that a user means, and few enough to turn 0.30000000000000004 into 0.3. */
    private static final int DIGITS = 14;

    private Variation() {}

    /** Each value as {@code --set} accepts it, without repeats. The items of a list may be ranges. */
    public static List<String> values(String text) {
        List<String> values = Settings.splitList(text).stream()
                .flatMap(item -> expand(item).stream())
                .distinct()
                .limit(MAX_POINTS + 1)
                .toList();
        if (values.isEmpty() || values.contains("")) {
            throw new InputException("a value is missing; give a list such as a,b,c or a range such as 0.5..3:6");
        }
        return values;
    }

    /** The number that a value spells, if it spells one. */
    public static OptionalDouble number(String value) {
        return InputException.attempt(() -> OptionalDouble.of(Real.parse(value).value()))
                .orElse(OptionalDouble.empty());
    }

    private static List<String> expand(String item) {
        Matcher range = RANGE.matcher(item);
        if (!range.matches() || FOLDER_UP.matcher(item).find()) {
            return List.of(item);
        }
        Real from = Real.parse(range.group(1));
        Real to = Real.parse(range.group(2));
        boolean logarithmic = range.group(4) != null;
        if (logarithmic && !(range.group(4).strip().equals("log") && from.value() > 0 && to.value() > 0)) {
            throw new InputException(Words.quoted(item)
                    + " is no range; only \":log\" may follow the count, and its ends must be above 0");
        }
        boolean whole = from.value() == Math.rint(from.value()) && to.value() == Math.rint(to.value());
        double count = range.group(3) != null
                ? Real.parse(range.group(3)).value()
                : whole ? Math.abs(to.value() - from.value()) + 1 : DEFAULT_STEPS;
        if (count < 1 || count > MAX_POINTS || count != Math.rint(count)) {
            throw new InputException("the range " + Words.quoted(item)
                    + " must have a whole number of values from 1 to " + MAX_POINTS + ", as in 0.5..3:6");
        }
        int last = (int) count - 1;
        List<String> values = new ArrayList<>(List.of(from.toString()));
        for (int step = 1; step <= last; step++) {
            double value = logarithmic
                    ? from.value() * StrictMath.pow(to.value() / from.value(), (double) step / last)
                    : (from.value() * (last - step) + to.value() * step) / last;
            values.add(step == last ? to.toString() : Words.rounded(value, DIGITS));
        }
        return values;
    }
}
