package org.patchbench.experiment.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patchbench.experiment.Variant;
import org.patchbench.experiment.Variation;
import org.patchbench.math.Interval;
import org.patchbench.math.Real;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;
import org.patchbench.support.Words;

/** A real setting that the optimiser may move between two bounds. */
record Tunable(String path, double start, double min, double max) {
    /** Settings are tried as they will be saved, with this many digits. */
    private static final int DIGITS = 6;

    private static final String ENERGY_WEIGHT = ".*Energy\\[\\d+]";

    /** β, a formula's parameters and the energy weights, or else every real setting that has bounds. */
    static List<Tunable> usual(Variant variant) {
        List<Tunable> all = of(variant);
        List<Tunable> usual = all.stream()
                .filter(one -> one.path.matches("(.*\\.)?beta|basis\\.parameters\\..*|" + ENERGY_WEIGHT))
                .toList();
        return usual.isEmpty() ? all : usual;
    }

    /** The same, of which there must be one. */
    static List<Tunable> byDefault(Variant variant) {
        if (of(variant).isEmpty()) {
            throw new InputException(
                    "the method " + Settings.nameOf(variant.method().getClass())
                            + " has no real setting with bounds to tune; use sweep for other settings");
        }
        return usual(variant);
    }

    /** What a user names: {@code basis.beta}, {@code curveEnergy} for all its entries, or {@code basis.beta=1..3}. */
    static List<Tunable> parse(String text, Variant variant) {
        String[] parts = text.split("=", 2);
        String path = parts[0].strip().replaceFirst("^method\\.", "");
        // An entry beyond the end of a list of weights starts from 0.
        Variant grown =
                path.endsWith("]") && named(path, variant).isEmpty() ? variant.with(Map.of(path, "0")) : variant;
        List<Tunable> named = named(path, grown);
        if (named.isEmpty()) {
            List<String> known = of(variant).stream().map(Tunable::path).toList();
            throw new InputException(
                    Words.quoted(path) + " is no real setting with bounds; " + Words.suggestion(path, known));
        }
        if (parts.length == 1) {
            return named;
        }
        double[] ends = Arrays.stream(parts[1].split("\\.\\.", -1))
                .mapToDouble(end -> Variation.number(end).orElse(Double.NaN))
                .toArray();
        if (ends.length != 2 || !(ends[0] < ends[1])) {
            throw new InputException(path + ": " + Words.quoted(parts[1]) + " is no range; write one such as 0.5..3");
        }
        return named.stream()
                .map(one -> new Tunable(one.path, Math.max(ends[0], Math.min(ends[1], one.start)), ends[0], ends[1]))
                .toList();
    }

    /** The settings at a point of the unit box. */
    static Map<String, String> settingsAt(List<Tunable> tunables, double[] shares, Variant start) {
        Map<String, String> settings = new LinkedHashMap<>();
        for (int i = 0; i < shares.length; i++) {
            Tunable one = tunables.get(i);
            settings.put(one.path, Words.rounded(one.min + shares[i] * (one.max - one.min), DIGITS));
        }
        return inNormalForm(settings, start);
    }

    /**
     * The settings with each list of energy weights that is tuned as a whole divided by its largest. Only their ratios
     * shape the surface, so otherwise one surface would have many names.
     */
    static Map<String, String> inNormalForm(Map<String, String> settings, Variant variant) {
        Map<String, String> normal = new LinkedHashMap<>(settings);
        Map<String, List<String>> lists = Stream.concat(
                        of(variant).stream().map(Tunable::path), settings.keySet().stream())
                .filter(path -> path.matches(ENERGY_WEIGHT))
                .collect(Collectors.groupingBy(path -> path.substring(0, path.lastIndexOf('['))));
        ToDoubleFunction<String> weight = path -> Double.parseDouble(Objects.requireNonNull(settings.get(path)));
        for (List<String> paths : lists.values()) {
            double largest = settings.keySet().containsAll(paths)
                    ? paths.stream().mapToDouble(weight).max().orElseThrow()
                    : 0;
            if (largest > 0) {
                paths.forEach(path -> normal.put(path, Words.rounded(weight.applyAsDouble(path) / largest, DIGITS)));
            }
        }
        return Collections.unmodifiableMap(normal);
    }

    /** The start as a share of the way from the lower bound to the upper. */
    double startShare() {
        return (start - min) / (max - min);
    }

    private static List<Tunable> named(String path, Variant variant) {
        return of(variant).stream()
                .filter(one ->
                        one.path.equals(path) || one.path.startsWith(path + "[") || one.path.startsWith(path + "."))
                .toList();
    }

    /** Every real setting that has bounds. */
    static List<Tunable> of(Variant variant) {
        List<Tunable> all = new ArrayList<>();
        for (Settings.Entry entry : variant.entries()) {
            Interval slider = entry.field().slider();
            if (slider != null && entry.value() instanceof Real real) {
                all.add(within(entry.path(), real, slider));
            } else if (slider != null && entry.value() instanceof List<?> list) {
                for (int i = 0; i < list.size(); i++) {
                    if (list.get(i) instanceof Real real) {
                        all.add(within(entry.path() + "[" + i + "]", real, slider));
                    }
                }
            }
        }
        return all;
    }

    private static Tunable within(String path, Real start, Interval slider) {
        return new Tunable(
                path, start.value(), Math.min(slider.min(), start.value()), Math.max(slider.max(), start.value()));
    }
}
