package org.patchbench.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.patchbench.support.InputException;
import org.patchbench.support.Words;

/** One of several settings records, named by one key of the same JSON object. */
public final class ChoiceType implements ValueType {
    /** The key under which a record that is not built in names its plugin. */
    static final String PLUGIN = "plugin";

    private final String key;
    private final Class<?> kind;
    private final List<Class<?>> closed;

    ChoiceType(OneOf choice, Class<?> kind) {
        this.kind = kind;
        key = choice.key();
        closed = List.of(choice.records());
    }

    private List<Class<?>> records() {
        return closed.isEmpty() ? Registry.recordsOf(kind) : closed;
    }

    /** The key that names the record. */
    public String key() {
        return key;
    }

    public List<String> names() {
        return records().stream().map(Settings::nameOf).toList();
    }

    public RecordType record(String name) {
        return RecordType.of(records().get(Reading.option(TextNode.valueOf(name), key, names())));
    }

    RecordType chosen(ObjectNode json, String path) {
        try {
            return RecordType.of(records()
                    .get(json.hasNonNull(key) ? Reading.option(json.get(key), Reading.child(path, key), names()) : 0));
        } catch (InputException unknown) {
            if (!json.hasNonNull(PLUGIN)) {
                throw unknown;
            }
            throw Reading.error(
                    path,
                    "the " + key + " " + Words.quoted(json.get(key).asText()) + " needs the plugin \""
                            + json.get(PLUGIN).asText().replaceAll("\\p{Cc}", " ")
                            + "\"; load its jar with --plugin JAR, or put it in the plugins folder");
        }
    }

    /** Says in a message which record a key is unknown to. */
    String owner(RecordType chosen) {
        return " for " + key + " " + Settings.nameOf(chosen.javaType());
    }

    @Override
    public Object read(JsonNode json, String path) {
        ObjectNode object = Reading.object(json, path);
        RecordType chosen = chosen(object, path);
        Set<String> known = new LinkedHashSet<>(List.of(key));
        known.addAll(chosen.keys(object, path).keySet());
        if (closed.isEmpty() && object.has(PLUGIN)) {
            known.add(PLUGIN);
        }
        RecordType.refuseUnknown(object, known, path, owner(chosen));
        return chosen.readKnown(object, path);
    }

    @Override
    public ObjectNode write(Object value) {
        ObjectNode json = Json.object().put(key, Settings.nameOf(value.getClass()));
        if (closed.isEmpty()) {
            Registry.pluginOf(value.getClass()).ifPresent(name -> json.put(PLUGIN, name));
        }
        return json.setAll(RecordType.of(value.getClass()).write(value));
    }

    @Override
    public JsonNode parse(String text) {
        return text.strip().startsWith("{")
                ? Reading.parseObject(text)
                : Json.object().put(key, text.strip());
    }
}
