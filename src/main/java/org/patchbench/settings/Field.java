package org.patchbench.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Interval;
import org.patchbench.math.Real;
import org.patchbench.math.Real3;

/**
 * One component of a settings record, as its {@link Setting} describes it.
 *
 * @param byDefault the default as typed, or null if there is none
 * @param slider the range for sliders and the optimiser, or null if the setting is unbounded or no number
 * @param optional whether the value may be null
 */
public record Field(
        String key,
        String label,
        String help,
        ValueType type,
        @Nullable String byDefault,
        @Nullable Interval slider,
        String when,
        boolean optional,
        boolean inline,
        List<String> replaces) {

    static Field of(RecordComponent component) {
        Setting setting =
                Objects.requireNonNull(component.getAnnotation(Setting.class), () -> component + " has no @Setting");
        Interval range = interval(setting.range());
        Interval slider = setting.slider().isEmpty() ? range : Interval.parse(setting.slider());
        OneOf choice = component.getAnnotation(OneOf.class);
        ValueType type = choice != null
                ? new ChoiceType(choice, component.getType())
                : typeOf(component.getGenericType(), range, setting);
        String name = setting.key().isEmpty() ? component.getName() : setting.key();
        return new Field(
                name,
                setting.label().isEmpty() ? inWords(name) : setting.label(),
                setting.help(),
                type,
                setting.byDefault().equals(Setting.NONE) ? null : setting.byDefault(),
                slider.isBounded() ? slider : null,
                setting.when(),
                component.getAnnotatedType().isAnnotationPresent(Nullable.class),
                setting.inline(),
                List.of(setting.replaces()));
    }

    Field withSlider(@Nullable Interval other) {
        return new Field(key, label, help, type, byDefault, other, when, optional, inline, replaces);
    }

    /** One entry of this field's map, as a field of its own. */
    Field ofEntry(String name, ValueType entry, Interval ownSlider) {
        return new Field(name, name, help, entry, null, ownSlider, "", false, false, List.of());
    }

    /** Whether null is saved and shown as "auto". */
    public boolean hasAuto() {
        return optional && Setting.AUTO.equals(byDefault);
    }

    /** The JSON for a value as a user types it; empty text clears an optional setting. */
    public JsonNode parse(String text) {
        boolean cleared =
                optional && (text.isBlank() || (hasAuto() && text.strip().equals(Setting.AUTO)));
        return cleared ? JsonNodeFactory.instance.nullNode() : type.parse(text);
    }

    private static Interval interval(String text) {
        return text.isEmpty() ? Interval.ALL : Interval.parse(text);
    }

    /** A camel-case key as a label: {@code curveEnergy} gives "Curve energy". */
    public static String inWords(String key) {
        StringBuilder words = new StringBuilder().append(Character.toUpperCase(key.charAt(0)));
        key.chars()
                .skip(1)
                .forEach(
                        c -> words.append(Character.isUpperCase(c) ? " " : "").append((char) Character.toLowerCase(c)));
        return words.toString();
    }

    /** A setting's range also holds for the entries of its lists and maps; the rest of it is null for them. */
    private static ValueType typeOf(Type type, Interval range, @Nullable Setting setting) {
        if (type instanceof ParameterizedType generic) {
            var arguments = generic.getActualTypeArguments();
            ValueType entry = typeOf(arguments[arguments.length - 1], range, null);
            return generic.getRawType() == List.class
                    ? new ValueType.ListOf(entry, interval(setting == null ? "" : setting.length()))
                    : new ValueType.MapOf(entry);
        }
        Class<?> plain = (Class<?>) type;
        if (plain == int.class || plain == Integer.class) {
            return new ValueType.Whole(range);
        }
        if (plain == Real.class || plain == double.class || plain == Double.class) {
            List<Real> named = new ArrayList<>();
            for (String pair : setting == null ? new String[0] : setting.named()) {
                String[] parts = pair.split("=", 2);
                named.add(new Real(Double.parseDouble(parts[1]), parts[0]));
            }
            return new ValueType.Decimal(range, plain == Real.class, List.copyOf(named));
        }
        if (plain == boolean.class || plain == Boolean.class) {
            return new ValueType.Flag();
        }
        if (plain == String.class) {
            return new ValueType.Text(setting == null ? List.of() : List.of(setting.suggestions()));
        }
        if (plain == Real3.class) {
            return new ValueType.Vector();
        }
        return plain.isEnum() ? ValueType.Options.of(plain) : Settings.typeOf(plain);
    }
}
