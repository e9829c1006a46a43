package org.patchbench.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;
import org.patchbench.math.Interval;
import org.patchbench.math.Real;
import org.patchbench.support.InputException;
import org.patchbench.support.Words;

/** The checks and messages that the value types share. */
final class Reading {
    private Reading() {}

    static InputException error(String path, String message) {
        return new InputException(message).in(path);
    }

    static InputException expected(String path, String what, JsonNode found) {
        String actual = found.isArray()
                ? "a list"
                : found.isObject() ? "an object" : found.isTextual() ? Words.quoted(found.asText()) : found.asText();
        return error(path, "expected " + what + ", found " + actual);
    }

    static InputException unknownKey(String path, String key, String owner, String remedy) {
        return error(path, "unknown key " + Words.quoted(key) + owner + "; " + remedy);
    }

    static String child(String path, String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    static ObjectNode object(JsonNode json, String path) {
        if (json instanceof ObjectNode object) {
            return object;
        }
        throw expected(path, "an object in { }", json);
    }

    /** Spares the commonest default the start-up of the JSON parser. */
    static JsonNode parseObject(String text) {
        return text.equals("{}") ? Json.object() : Json.parse(text);
    }

    static Real number(JsonNode json, String path, Interval range) {
        if (!json.isNumber() && !json.isTextual()) {
            throw expected(path, "a number", json);
        }
        Real number = InputException.within(
                path, () -> json.isNumber() ? Real.of(json.doubleValue()) : Real.parse(json.asText()));
        if (!range.contains(number.value())) {
            throw error(path, number + " is out of range; it must be " + range.inWords());
        }
        return number;
    }

    static int option(JsonNode json, String path, List<String> names) {
        if (!json.isValueNode()) {
            throw expected(path, "one of " + String.join(", ", names), json);
        }
        String typed = json.asText().strip();
        return IntStream.range(0, names.size())
                .filter(i -> names.get(i).equalsIgnoreCase(typed))
                .findFirst()
                .orElseThrow(() ->
                        InputException.unknown("unknown value", typed, names).in(path));
    }
}
