package org.patchbench.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.patchbench.math.Interval;
import org.patchbench.math.Real;
import org.patchbench.math.Real3;

/** The type of a setting: how it is read from JSON and checked, written back, and typed by a user. */
public sealed interface ValueType
        permits RecordType,
                ChoiceType,
                ValueType.Whole,
                ValueType.Decimal,
                ValueType.Flag,
                ValueType.Text,
                ValueType.Vector,
                ValueType.Options,
                ValueType.ListOf,
                ValueType.MapOf {
    /** The checked value. Errors name {@code path}. */
    Object read(JsonNode json, String path);

    JsonNode write(Object value);

    /** The JSON for text typed in a field or after {@code --set}; {@link #read} checks it. */
    default JsonNode parse(String text) {
        return TextNode.valueOf(text.strip());
    }

    /** A whole number. */
    record Whole(Interval range) implements ValueType {
        @Override
        public Object read(JsonNode json, String path) {
            Real number = Reading.number(json, path, range);
            if (number.value() != (int) number.value()) {
                throw Reading.error(
                        path,
                        number + " is not a whole number"
                                + (Math.abs(number.value()) > Integer.MAX_VALUE ? " within ±2147483647" : ""));
            }
            return (int) number.value();
        }

        @Override
        public JsonNode write(Object value) {
            return IntNode.valueOf((Integer) value);
        }
    }

    /** A real number: a {@link Real} if it {@code keepsText}, otherwise a double. Some values may have names. */
    record Decimal(Interval range, boolean keepsText, List<Real> named) implements ValueType {
        @Override
        public Object read(JsonNode json, String path) {
            Real number = named.stream()
                    .filter(known ->
                            known.toString().equalsIgnoreCase(json.asText().strip()))
                    .findFirst()
                    .orElseGet(() -> Reading.number(json, path, range));
            return keepsText ? number : Double.valueOf(number.value());
        }

        @Override
        public JsonNode write(Object value) {
            Real number = keepsText ? (Real) value : Real.of((Double) value);
            if (number.typed() != null) {
                return TextNode.valueOf(number.typed());
            }
            int whole = (int) number.value();
            return Double.compare(whole, number.value()) == 0
                    ? IntNode.valueOf(whole)
                    : DoubleNode.valueOf(number.value());
        }
    }

    /** True or false. */
    record Flag() implements ValueType {
        @Override
        public Object read(JsonNode json, String path) {
            String text = json.asText().strip().toLowerCase(Locale.ROOT);
            if (!text.equals("true") && !text.equals("false")) {
                throw Reading.expected(path, "true or false", json);
            }
            return text.equals("true");
        }

        @Override
        public JsonNode write(Object value) {
            return BooleanNode.valueOf((Boolean) value);
        }
    }

    /** Free text, perhaps with values to offer. */
    record Text(List<String> suggestions) implements ValueType {

        @Override
        public Object read(JsonNode json, String path) {
            if (!json.isValueNode() || json.isNull()) {
                throw Reading.expected(path, "text", json);
            }
            return json.asText();
        }

        @Override
        public JsonNode write(Object value) {
            return TextNode.valueOf((String) value);
        }

        @Override
        public JsonNode parse(String text) {
            return TextNode.valueOf(text);
        }
    }

    /** A {@link Real3}. */
    record Vector() implements ValueType {
        private static final ListOf COORDINATES =
                new ListOf(new Decimal(Interval.ALL, true, List.of()), Interval.parse("[3, 3]"));

        @Override
        public Object read(JsonNode json, String path) {
            List<?> xyz = COORDINATES.read(json, path);
            return new Real3((Real) xyz.get(0), (Real) xyz.get(1), (Real) xyz.get(2));
        }

        @Override
        public JsonNode write(Object value) {
            Real3 vector = (Real3) value;
            return COORDINATES.write(List.of(vector.x(), vector.y(), vector.z()));
        }

        @Override
        public JsonNode parse(String text) {
            return COORDINATES.parse(text);
        }
    }

    /** A constant of an enum. */
    record Options(List<String> names, List<?> constants) implements ValueType {
        static Options of(Class<?> type) {
            List<Enum<?>> constants = List.of((Enum<?>[]) type.getEnumConstants());
            return new Options(constants.stream().map(Settings::nameOf).toList(), constants);
        }

        @Override
        public Object read(JsonNode json, String path) {
            return constants.get(Reading.option(json, path, names));
        }

        @Override
        public JsonNode write(Object value) {
            return TextNode.valueOf(names.get(constants.indexOf(value)));
        }
    }

    /** A list whose entries have one type. */
    record ListOf(ValueType entry, Interval length) implements ValueType {
        @Override
        public List<?> read(JsonNode json, String path) {
            if (!json.isArray()) {
                throw Reading.expected(path, "a list in [ ]", json);
            }
            if (!length.contains(json.size())) {
                throw Reading.error(path, "the list has " + json.size() + " entries; it must have " + length.inWords());
            }

            return List.copyOf(IntStream.range(0, json.size())
                    .mapToObj(i -> entry.read(json.get(i), path + "[" + i + "]"))
                    .toList());
        }

        @Override
        public JsonNode write(Object value) {
            ArrayNode array = Json.array();
            ((List<?>) value).forEach(item -> array.add(entry.write(item)));
            return array;
        }

        @Override
        public JsonNode parse(String text) {
            String inner = text.strip();
            if (inner.startsWith("[") && inner.endsWith("]")) {
                inner = inner.substring(1, inner.length() - 1);
            }
            ArrayNode array = Json.array();
            Settings.splitList(inner)
                    .forEach(item -> array.add(item.startsWith("\"") ? Json.parse(item) : entry.parse(item)));
            return array;
        }
    }

    /** Values of one type under free names, in the file's order. */
    record MapOf(ValueType entry) implements ValueType {
        @Override
        public Object read(JsonNode json, String path) {
            Map<String, Object> map = new LinkedHashMap<>();
            for (var item : Reading.object(json, path).properties()) {
                map.put(item.getKey(), entry.read(item.getValue(), Reading.child(path, item.getKey())));
            }
            return Collections.unmodifiableMap(map);
        }

        @Override
        public JsonNode write(Object value) {
            ObjectNode object = Json.object();
            ((Map<?, ?>) value).forEach((name, item) -> object.set((String) name, entry.write(item)));
            return object;
        }

        @Override
        public JsonNode parse(String text) {
            return Reading.parseObject(text);
        }
    }
}
