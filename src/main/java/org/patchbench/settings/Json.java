package org.patchbench.settings;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import org.patchbench.math.Vec3;
import org.patchbench.support.InputException;
import org.patchbench.support.Words;

/** JSON as people write it (comments, trailing commas) and as they like to read it (short lists on one line). */
public final class Json {
    /** The remedy for a path that was pasted on Windows. */
    private static final String BACKSLASHES = "a backslash starts an escape in JSON, so write / or two backslashes";

    private static final int MAX_DEPTH = 32;
    private static final int LINE_WIDTH = 100;

    private Json() {}

    /** Held apart so that commands that parse no JSON do not start Jackson's mapper. */
    private static final class Parser {
        static final ObjectMapper MAPPER = new ObjectMapper(JsonFactory.builder()
                        .enable(
                                JsonReadFeature.ALLOW_JAVA_COMMENTS,
                                JsonReadFeature.ALLOW_YAML_COMMENTS,
                                JsonReadFeature.ALLOW_TRAILING_COMMA,
                                JsonReadFeature.ALLOW_SINGLE_QUOTES,
                                JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
                                JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
                                JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS,
                                JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS,
                                JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                        .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION, StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                        .streamReadConstraints(StreamReadConstraints.builder()
                                .maxNestingDepth(MAX_DEPTH)
                                .build())
                        .build())
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    }

    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    public static ArrayNode array() {
        return JsonNodeFactory.instance.arrayNode();
    }

    public static ArrayNode of(Vec3 point) {
        return array().add(point.x()).add(point.y()).add(point.z());
    }

    /** Parses text; a syntax error names its line. */
    public static JsonNode parse(String text) {
        try {
            JsonNode json = Parser.MAPPER.readTree(text);
            if (json.isMissingNode()) {
                throw new InputException("it is empty");
            }
            return json;
        } catch (StreamConstraintsException limit) {
            throw new InputException(
                    String.valueOf(limit.getMessage()).contains("nesting")
                            ? "the JSON is nested more than " + MAX_DEPTH + " levels deep"
                            : "a name or value in the JSON is too long",
                    limit);
        } catch (JsonProcessingException invalid) {
            JsonLocation at = invalid.getLocation();
            String cause = invalid.getOriginalMessage()
                    .replaceAll(
                            "(?s)( \\((start marker|for \\w+ starting|bound as)|: (enable|not allowed as per)).*", "")
                    .replaceAll("\\p{Cc}", " ");
            throw new InputException(
                            "not valid JSON: " + cause + (cause.contains("character escape") ? "; " + BACKSLASHES : ""),
                            invalid)
                    .in(at == null ? "" : "line " + at.getLineNr() + ", column " + at.getColumnNr());
        }
    }

    static JsonParser tokens(String text) throws IOException {
        return Parser.MAPPER.createParser(text);
    }

    /** Indented text that ends in a line break. Numbers read back exactly; one that is not finite becomes null. */
    public static String pretty(JsonNode json) {
        return pretty(json, "");
    }

    /** The same, with the comments of an earlier text of this value, each above what it was about. */
    public static String pretty(JsonNode json, String earlier) {
        Comments comments = new Comments(earlier, json);
        StringBuilder out = new StringBuilder();
        comments.heading().forEach(comment -> out.append(comment).append('\n'));
        appendPretty(json, "", comments, out);
        return out.append('\n').toString();
    }

    /** The value on one line. */
    public static String inline(JsonNode json) {
        if (json.isContainerNode()) {
            StringJoiner items = json.isArray() ? new StringJoiner(", ", "[", "]") : new StringJoiner(", ", "{", "}");
            forEachItem(json, (key, item) -> items.add(prefix(json, key) + inline(item)));
            return items.toString();
        }
        if (json.isFloatingPointNumber()) {
            double value = json.doubleValue();
            // "-0" would read back as the integer 0.
            return !Double.isFinite(value) ? "null" : Double.compare(value, -0.0) == 0 ? "-0.0" : Words.exact(value);
        }
        return json.isTextual() ? quote(json.asText()) : json.asText();
    }

    private static void appendPretty(JsonNode json, String indent, Comments comments, StringBuilder out) {
        if (!comments.areWithin(json)
                && json.size() < LINE_WIDTH / 2
                && json.valueStream()
                        .allMatch(item -> item.size() <= 4 && item.valueStream().allMatch(JsonNode::isValueNode))) {
            String line = inline(json);
            if (json.isEmpty() || indent.length() + line.length() <= LINE_WIDTH) {
                out.append(line);
                return;
            }
        }
        String inner = indent + "  ";
        out.append(json.isArray() ? '[' : '{');
        forEachItem(json, (key, item) -> {
            for (String comment : comments.above(json, key)) {
                out.append('\n').append(inner).append(comment);
            }
            out.append('\n').append(inner).append(prefix(json, key));
            appendPretty(item, inner, comments, out);
            out.append(',');
        });
        out.setLength(out.length() - 1);
        out.append('\n').append(indent).append(json.isArray() ? ']' : '}');
    }

    private static void forEachItem(JsonNode container, BiConsumer<String, JsonNode> action) {
        if (container.isArray()) {
            for (int index = 0; index < container.size(); index++) {
                action.accept(String.valueOf(index), container.get(index));
            }
        } else {
            container.properties().forEach(item -> action.accept(item.getKey(), item.getValue()));
        }
    }

    private static String prefix(JsonNode container, String key) {
        return container.isArray() ? "" : quote(key) + ": ";
    }

    private static String quote(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
