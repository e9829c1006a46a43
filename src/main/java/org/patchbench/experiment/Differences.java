package org.patchbench.experiment;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.patchbench.math.Notation;
import org.patchbench.math.Real;
import org.patchbench.method.Method;
import org.patchbench.settings.ChoiceType;
import org.patchbench.settings.Field;
import org.patchbench.settings.Settings;
import org.patchbench.settings.ValueType;
import org.patchbench.support.Words;

/** Says in a paper's words what sets a variant apart from those beside it: "trigonometric, β = 3π/4". */
public final class Differences {
    private static final String TYPE = "type";
    private static final int LONGEST_VALUE = 28;

    /** How the parts of a method's key are written. Any other is a plain word. */
    private static final Map<String, String> PROPER = Map.of(
            "nielson", "Nielson", "loop", "Loop", "catmull", "Catmull", "clark", "Clark", "walton", "Walton", "meek",
            "Meek", "phong", "Phong", "pn", "PN");

    private static final Map<String, String> GREEK = Map.of(
            "alpha", "α", "beta", "β", "gamma", "γ", "lambda", "λ", "mu", "μ", "sigma", "σ", "tau", "τ", "omega", "ω");

    private Differences() {}

    /** The user's name for a variant, or in place of one that was given automatically, what sets it apart. */
    public static String caption(Variant variant, List<Variant> among) {
        String text = String.join(", ", parts(variant, among));
        Stream<String> others = among.stream().map(other -> String.join(", ", parts(other, among)));
        if (hasAutomaticName(variant)
                && !text.isEmpty()
                && others.filter(text::equals).count() <= 1) {
            return text;
        }
        // A name says which typed basis it is, but not with which values.
        return variant.entries().stream()
                .filter(Differences::isParameter)
                .map(Differences::describe)
                .filter(value -> !plain(variant.name()).contains(plain(value)))
                .reduce(variant.name(), (caption, value) -> caption + ", " + value);
    }

    /** What sets a variant apart and its name does not say already. */
    public static String besideName(Variant variant, List<Variant> among) {
        String name = "," + plain(variant.name().replaceFirst(" \\d+$", "")) + "," + plain(variant.name()) + ","
                + plain(variant.name().replaceFirst(" .*", "")) + ",";
        return parts(variant, among).stream()
                .filter(part -> !name.contains("," + plain(part) + ","))
                .collect(Collectors.joining(", "));
    }

    /** A method's key as a title: {@code catmull-clark} gives "Catmull–Clark". */
    public static String title(Method method) {
        StringBuilder title = new StringBuilder();
        String before = "";
        for (String word : Settings.nameOf(method.getClass()).split("-", -1)) {
            title.append(before.isEmpty() ? "" : PROPER.containsKey(before) && PROPER.containsKey(word) ? "–" : " ")
                    .append(PROPER.getOrDefault(word, word));
            before = word;
        }
        return title.toString();
    }

    /** Whether it is named after its method or one of its choices, perhaps with a number. */
    private static boolean hasAutomaticName(Variant variant) {
        String stem = variant.name().replaceFirst(" \\d+$", "");
        return variant.entries().stream()
                .anyMatch(entry -> entry.field().type() instanceof ChoiceType
                        && entry.text().equals(stem));
    }

    private static String plain(String text) {
        return text.replace("π", "pi").toLowerCase(Locale.ROOT).replaceAll("[\\s=–-]", "");
    }

    /** Methods of two types share nothing but their type, and likewise two choices within a method. */
    private static List<String> parts(Variant variant, List<Variant> among) {
        List<Map<String, String>> peers = among.stream()
                .filter(other -> other.method().getClass() == variant.method().getClass())
                .map(Differences::texts)
                .toList();
        // Captions are published, so they name no file.
        List<Settings.Entry> entries = variant.entries().stream()
                .filter(entry -> !entry.path().equals("file"))
                .toList();
        Set<String> told = new HashSet<>();
        for (Settings.Entry entry : entries) {
            if (peers.stream()
                    .filter(peer -> sharesChoicesAbove(entry, entries, peer))
                    .map(peer -> peer.getOrDefault(entry.path(), entry.text()))
                    .anyMatch(text -> !text.equals(entry.text()))) {
                told.add(entry.path());
                told.addAll(defining(entry, entries));
            }
        }
        if (peers.size() < among.size()
                || told.stream().anyMatch(path -> path.matches("basis\\.(functions|corner|handle)"))) {
            entries.stream().filter(Differences::isParameter).forEach(entry -> told.add(entry.path()));
        }
        List<String> parts =
                new ArrayList<>(peers.size() < among.size() ? List.of(title(variant.method())) : List.of());
        entries.stream()
                // A map's entries speak for it.
                .filter(entry -> told.contains(entry.path()) && !(entry.field().type() instanceof ValueType.MapOf))
                .map(Differences::describe)
                .forEach(parts::add);
        return parts;
    }

    private static boolean isParameter(Settings.Entry entry) {
        return entry.path().startsWith("basis.parameters.");
    }

    private static boolean sharesChoicesAbove(
            Settings.Entry entry, List<Settings.Entry> entries, Map<String, String> peer) {
        return entries.stream()
                .filter(choice -> isWithin(entry, choice))
                .allMatch(choice -> choice.text().equals(peer.get(choice.path())));
    }

    private static boolean isWithin(Settings.Entry entry, Settings.Entry choice) {
        return choice.field().type() instanceof ChoiceType
                && !choice.path().equals(TYPE)
                && !choice.path().equals(entry.path())
                && entry.path()
                        .startsWith(choice.path().substring(0, choice.path().lastIndexOf('.') + 1));
    }

    /** The numbers that a choice is cited with: those with a symbol or off their default, and else its only one. */
    private static List<String> defining(Settings.Entry choice, List<Settings.Entry> entries) {
        List<Settings.Entry> numbers = entries.stream()
                .filter(entry ->
                        isWithin(entry, choice) && (entry.value() instanceof Real || entry.value() instanceof Integer))
                .toList();
        return numbers.stream()
                // Formulas that do not use β have no slider for it.
                .filter(entry ->
                        !choice.text().equals("formula") || entry.field().slider() != null)
                .filter(entry -> numbers.size() == 1
                        || symbol(entry.field()).length() == 1
                        || !entry.text().equals(entry.field().byDefault()))
                .map(Settings.Entry::path)
                .toList();
    }

    private static Map<String, String> texts(Variant variant) {
        return variant.entries().stream().collect(Collectors.toMap(Settings.Entry::path, Settings.Entry::text));
    }

    /** The Greek letter of a setting, or else its label within a sentence. */
    public static String symbol(Field field) {
        String symbol = field.label().replaceFirst("^.*\\s(\\p{IsGreek})$", "$1");
        String words = field.label().toLowerCase(Locale.ROOT);
        return symbol.length() == 1 ? symbol : GREEK.getOrDefault(words, words);
    }

    private static String describe(Settings.Entry entry) {
        ValueType type = entry.field().type();
        String name = isParameter(entry) ? Notation.symbol(entry.field().key()) : symbol(entry.field());
        if (type instanceof ChoiceType) {
            return entry.text();
        }
        if (entry.value() == null) {
            return (entry.field().hasAuto() ? "automatic " : "no ") + name;
        }
        if (entry.value() instanceof Boolean on) {
            return (on ? "with " : "without ") + name;
        }
        if (entry.path().equals("prepare")) {
            return entry.text().equals("none") ? "mesh as it is" : "split into " + entry.text();
        }
        String value = valueInWords(entry.text());
        if (value.length() > LONGEST_VALUE || value.contains("{")) {
            return "own " + name;
        }
        if (type instanceof ValueType.Options
                || (type instanceof ValueType.Decimal decimal
                        && decimal.named().stream().map(Real::toString).anyMatch(value::equals))) {
            return value + " " + name;
        }
        return name + (type instanceof ValueType.Whole && name.length() > 1 ? " " : " = ") + value;
    }

    /** A typed value as it is printed: π for pi, a list in round brackets, and no more than four digits. */
    public static String valueInWords(String typed) {
        String pi = typed.replaceAll("(?<![A-Za-z])pi(?![A-Za-z])", "π").replace("*π", "π");
        return Pattern.compile("(?<![\\w.])\\d+\\.\\d{5,}(?![\\de])")
                .matcher(pi.replace('[', '(').replace(']', ')').replace("\"", ""))
                .replaceAll(number -> Words.rounded(Double.parseDouble(number.group()), 4));
    }
}
