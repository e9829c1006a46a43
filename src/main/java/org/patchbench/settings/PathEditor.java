package org.patchbench.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.patchbench.support.InputException;
import org.patchbench.support.Words;

/** Sets values by path in the JSON form of a settings record. */
final class PathEditor {
    private static final int MAX_PADDED_LENGTH = 64;

    private PathEditor() {}

    /** Applies outer paths first, and at each depth the choices first, so that the order given does not matter. */
    static void apply(RecordType type, ObjectNode json, Map<String, String> values) {
        Map<Integer, List<Map.Entry<String, String>>> byDepth = values.entrySet().stream()
                .collect(Collectors.groupingBy(
                        value -> steps(value.getKey()).size(), TreeMap::new, Collectors.toList()));
        for (List<Map.Entry<String, String>> level : byDepth.values()) {
            level.forEach(value -> set(type, json, value.getKey(), value.getValue(), true));
            level.forEach(value -> set(type, json, value.getKey(), value.getValue(), false));
        }
    }

    private static List<String> steps(String path) {
        return List.of(path.strip().replace("]", "").split("[.\\[]", -1));
    }

    private static void set(RecordType rootType, ObjectNode root, String path, String text, boolean choicesOnly) {
        List<String> steps = steps(path);
        ValueType type = rootType;
        JsonNode node = root;
        String here = "";
        for (int i = 0; i < steps.size(); i++) {
            String step = steps.get(i);
            boolean last = i == steps.size() - 1;
            if (type instanceof ValueType.ListOf list && node instanceof ArrayNode array) {
                int index = index(list, array, step, here);
                type = list.entry();
                if (last) {
                    array.set(index, type.parse(text));
                }
                node = array.get(index);
            } else if (type instanceof ValueType.MapOf map && node instanceof ObjectNode object) {
                type = map.entry();
                node = last ? object.set(step, type.parse(text)) : descend(object, step, type);
            } else if (node instanceof ObjectNode object
                    && (type instanceof RecordType || type instanceof ChoiceType)) {
                ChoiceType switched = choiceNamedBy(step, type, object, here);
                if (last && choicesOnly != (switched != null)) {
                    return;
                }
                if (last && switched != null) {
                    switchChoice(switched, object, text, here);
                    return;
                }
                Map<String, Field> keys = recordOf(type, object, here).keys(object, here);
                Field field = keys.get(step);
                if (field == null) {
                    throw unknown(type, object, step, keys.keySet(), here);
                }
                type = field.type();
                if (last && !text.isBlank() && !text.equals(object.path(step).asText())) {
                    object.remove(field.replaces());
                }
                node = last ? object.set(step, field.parse(text)) : descend(object, step, type);
            } else {
                throw Reading.error(here, "it has no part " + Words.quoted(step) + "; set it as a whole");
            }
            here = Reading.child(here, step);
        }
    }

    private static InputException unknown(
            ValueType type, ObjectNode object, String step, Set<String> keys, String path) {
        if (!(type instanceof ChoiceType choice)) {
            return Reading.unknownKey(path, step, "", Words.suggestion(step, keys));
        }
        Set<String> known = new LinkedHashSet<>(keys);
        known.add(choice.key());
        List<String> others = choice.names().stream()
                .filter(name ->
                        choice.record(name).fields().stream().map(Field::key).anyMatch(step::equals))
                .toList();
        String remedy = others.isEmpty()
                ? Words.suggestion(step, known)
                : "also set " + choice.key() + " to " + String.join(" or ", others);
        return Reading.unknownKey(path, step, choice.owner(choice.chosen(object, path)), remedy);
    }

    private static RecordType recordOf(ValueType type, ObjectNode object, String path) {
        return type instanceof ChoiceType choice ? choice.chosen(object, path) : (RecordType) type;
    }

    private static @Nullable ChoiceType choiceNamedBy(String key, ValueType type, ObjectNode object, String path) {
        if (type instanceof ChoiceType choice && choice.key().equals(key)) {
            return choice;
        }
        Field field = recordOf(type, object, path).keys(object, path).get(key);
        return field != null && field.inline() ? (ChoiceType) field.type() : null;
    }

    private static JsonNode descend(ObjectNode object, String key, ValueType type) {
        if (!object.hasNonNull(key)) {
            object.set(key, type instanceof ValueType.ListOf ? object.arrayNode() : object.objectNode());
        }
        return object.get(key);
    }

    /** A short list of numbers, such as energy weights, grows with zeros to reach the index. */
    private static int index(ValueType.ListOf list, ArrayNode array, String step, String path) {
        int index = step.matches("\\d{1,9}") ? Integer.parseInt(step) : -1;
        if (list.entry() instanceof ValueType.Decimal
                && index < Math.min(list.length().max(), MAX_PADDED_LENGTH)) {
            while (array.size() <= index) {
                array.add(0);
            }
        }
        if (index < 0 || index >= array.size()) {
            throw Reading.error(path, "the list has no entry " + Words.quoted(step) + "; entries count from 0");
        }
        return index;
    }

    private static void switchChoice(ChoiceType choice, ObjectNode object, String name, String path) {
        Set<String> oldKeys = choice.chosen(object, path).keys(object, path).keySet();
        object.remove(ChoiceType.PLUGIN);
        object.put(choice.key(), name.strip());
        RecordType chosen = choice.chosen(object, path);
        for (String key : oldKeys) {
            if (object.has(key)
                    && chosen.fields().stream()
                            .noneMatch(field -> field.key().equals(key) && accepts(field, object.get(key)))) {
                object.remove(key);
            }
        }
    }

    private static boolean accepts(Field field, JsonNode value) {
        return InputException.attempt(() -> field.type().read(value, "")).isPresent();
    }
}
