package org.patchbench.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Real;
import org.patchbench.math.Real3;

/** Reads, writes, checks, lists and edits records whose components carry {@link Setting}. */
public final class Settings {
    private Settings() {}

    /** The record, or {@link OneOf} interface, that {@code json} describes; missing keys take their defaults. */
    public static <T> T read(Class<T> type, JsonNode json) {
        return type.cast(typeOf(type).read(json, ""));
    }

    /** As {@link #read(Class, JsonNode)}, from JSON text. */
    public static <T> T read(Class<T> type, String json) {
        return read(type, Reading.parseObject(json));
    }

    public static <T> T defaults(Class<T> type) {
        return read(type, "{}");
    }

    /** Every value of a record, defaults included. */
    public static ObjectNode write(Object record) {
        return RecordType.of(record.getClass()).write(record);
    }

    /** Checks the ranges of a record that was made in code, and gives it back. */
    public static <T> T check(T record) {
        RecordType.of(record.getClass()).read(write(record), "");
        return record;
    }

    /** A copy with the value at a path, such as {@code basis.beta} or {@code curveEnergy[1]}, set as a user types it. */
    public static <T> T with(T record, String path, String value) {
        return with(record, Map.of(path, value));
    }

    /**
     * A copy with several values set, and checked only together. Switching a choice, as by {@code basis.family}, keeps
     * the settings that both records share and that stay in range.
     */
    @SuppressWarnings("unchecked")
    public static <T> T with(T record, Map<String, String> values) {
        RecordType type = RecordType.of(record.getClass());
        ObjectNode json = type.write(record);
        PathEditor.apply(type, json, values);
        return (T) type.read(json, "");
    }

    /** A copy with one component replaced by a value of its type. Only the record's constructor checks it. */
    @SuppressWarnings("unchecked")
    public static <T> T replace(T record, String key, @Nullable Object value) {
        return (T) RecordType.of(record.getClass()).replace(record, key, value);
    }

    /** The settings that apply to a record as it stands, nested ones flattened, in order. */
    public static List<Entry> entries(Object record) {
        List<Entry> entries = new ArrayList<>();
        collect(record, "", entries);
        return entries;
    }

    /**
     * One setting with its present value. For a {@link ChoiceType} the path ends in its key and the text is the name.
     *
     * @param text the value as {@link #with} accepts it; empty for a cleared optional setting
     */
    public record Entry(String path, Field field, @Nullable Object value, String text) {}

    /** The JSON name of a {@link OneOf} record. */
    public static String nameOf(Class<?> record) {
        return Objects.requireNonNull(record.getAnnotation(Key.class), record::getName)
                .value();
    }

    /** The JSON name of an enum constant. */
    public static String nameOf(Enum<?> constant) {
        try {
            Key key = constant.getDeclaringClass().getField(constant.name()).getAnnotation(Key.class);
            return key != null
                    ? key.value()
                    : constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
        } catch (NoSuchFieldException impossible) {
            throw new LinkageError(constant.name(), impossible);
        }
    }

    /** Splits typed text at commas outside brackets and quotes, or at semicolons if it has any (for decimal commas). */
    public static List<String> splitList(String text) {
        List<String> bySemicolon = split(text, ';');
        return bySemicolon.size() > 1 ? bySemicolon : split(text, ',');
    }

    private static List<String> split(String text, char separator) {
        List<String> items = new ArrayList<>();
        int depth = 0;
        int start = 0;
        boolean inQuotes = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (inQuotes && c == '\\') {
                i++;
            } else if (c == '"') {
                inQuotes = !inQuotes;
            } else if (!inQuotes) {
                depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
                if (c == separator && depth == 0) {
                    items.add(text.substring(start, i).strip());
                    start = i + 1;
                }
            }
        }
        if (!text.isBlank()) {
            items.add(text.substring(start).strip());
        }
        return items;
    }

    static ValueType typeOf(Class<?> type) {
        OneOf choice = type.getAnnotation(OneOf.class);
        return choice != null ? new ChoiceType(choice, type) : RecordType.of(type);
    }

    private static void collect(Object record, String path, List<Entry> entries) {
        RecordType type = RecordType.of(record.getClass());
        for (Field field : type.fields()) {
            if (!applies(field, type, record)) {
                continue;
            }
            Object value = type.get(record, field);
            String inner = field.inline() ? path : Reading.child(path, field.key());
            if (field.type() instanceof ChoiceType choice) {
                String name = value == null ? "" : text(field, value);
                entries.add(new Entry(Reading.child(inner, choice.key()), field, value, name));
            } else if (value == null || !(field.type() instanceof RecordType)) {
                Field own = record instanceof Sliders sliders
                        ? field.withSlider(sliders.slider(field.key()).orElse(null))
                        : field;
                entries.add(new Entry(inner, own, value, text(field, value)));
            }
            if (record instanceof Sliders sliders
                    && field.type() instanceof ValueType.MapOf map
                    && value instanceof Map<?, ?> items) {
                items.forEach((name, item) -> sliders.slider(field.key() + "." + name)
                        .ifPresent(slider -> {
                            Field own = field.ofEntry((String) name, map.entry(), slider);
                            entries.add(new Entry(inner + "." + name, own, item, text(own, item)));
                        }));
            }
            if (value != null && (field.type() instanceof ChoiceType || field.type() instanceof RecordType)) {
                collect(value, inner, entries);
            }
        }
    }

    private static boolean applies(Field field, RecordType type, Object record) {
        if (field.when().isEmpty() || field.when().equals(Setting.NEVER)) {
            return field.when().isEmpty();
        }
        String[] rule = field.when().split("[=|]", -1);
        Field sibling = type.fields().stream()
                .filter(other -> other.key().equals(rule[0]))
                .findFirst()
                .orElseThrow();
        return List.of(rule).subList(1, rule.length).contains(text(sibling, type.get(record, sibling)));
    }

    private static String text(Field field, @Nullable Object value) {
        if (value == null) {
            return field.hasAuto() ? Setting.AUTO : "";
        }
        if (field.type() instanceof ChoiceType) {
            return nameOf(value.getClass());
        }
        JsonNode json = field.type().write(value);
        if (json.isTextual()) {
            return json.asText();
        }
        return value instanceof Real || value instanceof Real3 ? value.toString() : Json.inline(json);
    }
}
