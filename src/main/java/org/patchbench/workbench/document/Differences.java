package org.patchbench.workbench.document;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.patchbench.experiment.Variant;
import org.patchbench.experiment.Variation;
import org.patchbench.settings.ChoiceType;
import org.patchbench.settings.Settings;
import org.patchbench.settings.ValueType;

/** Says what sets a variant apart from those that it is compared with. */
public final class Differences {
    private static final String TYPE = "type";
    private static final int LONGEST_VALUE = 28;

    private Differences() {}

    /** The settings in which another of the variants has another value. Methods of two types share only their type. */
    public static String of(Variant variant, List<Variant> among) {
        List<Map<String, String>> others =
                among.stream().map(Differences::texts).toList();
        String type = Settings.nameOf(variant.method().getClass());
        return variant.entries().stream()
                .filter(entry -> others.stream()
                        .filter(other -> entry.path().equals(TYPE) || type.equals(other.get(TYPE)))
                        .anyMatch(other ->
                                !other.getOrDefault(entry.path(), entry.text()).equals(entry.text())))
                // A map's entries speak for it.
                .filter(entry -> !(entry.field().type() instanceof ValueType.MapOf))
                .map(Differences::describe)
                .filter(text -> !says(variant.name(), text))
                .collect(Collectors.joining(" · "));
    }

    /** Whether a name such as "trigonometric, β = π/2" already holds a difference. */
    private static boolean says(String name, String difference) {
        String parts = (", " + name + ", ").replace("π", "pi").toLowerCase(Locale.ROOT);
        return parts.contains(", " + difference.toLowerCase(Locale.ROOT) + ", ")
                || (difference.endsWith(" = " + name) && Variation.number(name).isEmpty());
    }

    private static Map<String, String> texts(Variant variant) {
        return variant.entries().stream().collect(Collectors.toMap(Settings.Entry::path, Settings.Entry::text));
    }

    private static String describe(Settings.Entry entry) {
        if (entry.field().type() instanceof ChoiceType) {
            return entry.text();
        }
        String label = entry.field().label();
        String symbol = label.replaceFirst("^.*\\s(\\p{IsGreek})$", "$1");
        String name = symbol.length() == 1 ? symbol : label.toLowerCase(Locale.ROOT);
        return entry.text().length() > LONGEST_VALUE ? "own " + name : name + " = " + entry.text();
    }
}
