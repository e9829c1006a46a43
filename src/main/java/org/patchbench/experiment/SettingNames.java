package org.patchbench.experiment;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.patchbench.settings.Field;

/** What people call the settings that sweeps and tuning name by their paths. */
public final class SettingNames {
    private static final Pattern INDEXED = Pattern.compile("(.*)\\[(\\d)]");

    private SettingNames() {}

    /** The label in the sheet: {@code curveEnergy[1]} gives "Curve energy θ₂", and {@code mesh.radius} "Mesh: radius". */
    public static String of(String path, Variant variant) {
        Matcher indexed = INDEXED.matcher(path);
        if (indexed.matches()) {
            String list = of(indexed.group(1), variant);
            int number = Integer.parseInt(indexed.group(2)) + 1;
            boolean subscript = list.matches(".*\\p{IsGreek}") && number < 10;
            return subscript ? list + (char) ('₀' + number) : list + " " + number;
        }
        String words = Field.inWords(path.substring(path.lastIndexOf('.', path.length() - 2) + 1));
        return variant.entries().stream()
                .filter(entry -> entry.path().equals(path))
                .map(entry -> entry.field().label())
                .findFirst()
                .orElse(path.startsWith("mesh.") ? "Mesh: " + words.toLowerCase(Locale.ROOT) : words);
    }

    /** Such as "β = π/2, Degree = 4". */
    public static String describe(Map<String, String> values, Variant variant, String separator) {
        return values.entrySet().stream()
                .map(value -> of(value.getKey(), variant) + " = " + Differences.valueInWords(value.getValue()))
                .collect(Collectors.joining(separator));
    }
}
