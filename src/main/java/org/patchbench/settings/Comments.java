package org.patchbench.settings;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.patchbench.support.InputException;

/**
 * The comments of a JSON text, placed in a later version of its value. A comment belongs to what precedes it on its
 * line, or else to what follows. If that is gone, it moves to what held it.
 */
final class Comments {
    /** Strings are matched only to be passed over. */
    private static final Pattern STRING_OR_COMMENT = Pattern.compile(
            "\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]++|\\\\.)*+'|((?://|#)[^\\r\\n]*+|(?s:/\\*.*?\\*/))");

    private final List<String> heading = new ArrayList<>();

    /** By key or index, for every container that has a comment anywhere within it. */
    private final IdentityHashMap<JsonNode, Map<String, List<String>>> within = new IdentityHashMap<>();

    Comments(String earlier, JsonNode later) {
        Deque<MatchResult> waiting = new ArrayDeque<>(STRING_OR_COMMENT
                .matcher(earlier)
                .results()
                .filter(found -> found.group(1) != null)
                .toList());
        if (waiting.isEmpty()) {
            return;
        }
        try (JsonParser tokens = Json.tokens(earlier)) {
            JsonNode old = Json.parse(earlier);
            JsonPointer previous = JsonPointer.empty();
            int previousStart = 0;
            while (!waiting.isEmpty() && tokens.nextToken() != null) {
                int start = (int) tokens.currentTokenLocation().getCharOffset();
                JsonPointer next = tokens.getParsingContext().pathAsPointer();
                while (!waiting.isEmpty() && waiting.getFirst().start() < start) {
                    MatchResult comment = waiting.removeFirst();
                    boolean trails =
                            earlier.substring(previousStart, comment.start()).matches("[^\r\n]*");
                    placeOf(trails ? previous : next, old, later).add(comment.group());
                }
                previous = next;
                previousStart = start;
            }
        } catch (IOException | InputException ignored) {
            // Text that is no longer JSON gives its comments no place but the top.
        }
        waiting.forEach(comment -> heading.add(comment.group()));
    }

    private List<String> placeOf(JsonPointer path, JsonNode earlier, JsonNode later) {
        List<String> place = heading;
        JsonNode old = earlier;
        JsonNode now = later;
        for (JsonPointer rest = path; !rest.matches() && now.isContainerNode(); rest = rest.tail()) {
            old = old.isArray() ? old.path(rest.getMatchingIndex()) : old.path(rest.getMatchingProperty());
            int index = old.has("name")
                    ? now.valueStream().map(item -> item.path("name")).toList().indexOf(old.get("name"))
                    : rest.getMatchingIndex();
            JsonNode item = now.isArray() ? now.path(index) : now.path(rest.getMatchingProperty());
            if (item.isMissingNode()) {
                break;
            }
            place = within.computeIfAbsent(now, any -> new HashMap<>())
                    .computeIfAbsent(
                            now.isArray() ? String.valueOf(index) : rest.getMatchingProperty(),
                            any -> new ArrayList<>());
            now = item;
        }
        return place;
    }

    /** Those that stand before the whole value. */
    List<String> heading() {
        return heading;
    }

    boolean areWithin(JsonNode container) {
        return within.containsKey(container);
    }

    List<String> above(JsonNode container, String key) {
        return within.getOrDefault(container, Map.of()).getOrDefault(key, List.of());
    }
}
