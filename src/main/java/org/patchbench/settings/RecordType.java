package org.patchbench.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.support.InputException;
import org.patchbench.support.Words;

/** A settings record: a JSON object with one key for each component. */
public final class RecordType implements ValueType {
    private static final ClassValue<RecordType> TYPES = new ClassValue<>() {
        @Override
        protected RecordType computeValue(Class<?> type) {
            return new RecordType(type);
        }
    };

    private final Class<?> type;
    private @Nullable Members members;

    /** A component. It stands for its own field, or for all those of a record that is {@link Setting#inline}. */
    private record Part(
            Method accessor, List<Field> fields, @Nullable RecordType inline) {
        static Part of(RecordComponent component) {
            Field field = Field.of(component);
            Method accessor = component.getAccessor();
            accessor.setAccessible(true);
            return field.inline() && field.type() instanceof RecordType inner
                    ? new Part(accessor, inner.fields(), inner)
                    : new Part(accessor, List.of(field), null);
        }
    }

    private record Members(List<Field> fields, List<Part> parts, Constructor<?> constructor) {}

    private RecordType(Class<?> type) {
        if (!type.isRecord()) {
            throw new IllegalArgumentException(type + " is not a settings record");
        }
        this.type = type;
    }

    public static RecordType of(Class<?> type) {
        return TYPES.get(type);
    }

    public Class<?> javaType() {
        return type;
    }

    public List<Field> fields() {
        return members().fields;
    }

    /** The value of one of this type's fields in {@code record}. */
    public @Nullable Object get(Object record, Field field) {
        for (Part part : members().parts) {
            // By key, since the first call of a record's own equals takes Java a twentieth of a second to link.
            if (part.fields.stream().anyMatch(own -> own.key().equals(field.key()))) {
                try {
                    Object value = part.accessor.invoke(record);
                    return part.inline == null ? value : part.inline.get(value, field);
                } catch (ReflectiveOperationException impossible) {
                    throw new LinkageError(type + " cannot be read", impossible);
                }
            }
        }
        throw new IllegalArgumentException(type + " has no " + field.key());
    }

    /** The keys that {@code json} may hold, those of its inline choices included. */
    Map<String, Field> keys(ObjectNode json, String path) {
        Map<String, Field> keys = new LinkedHashMap<>();
        for (Field field : fields()) {
            if (field.inline() && field.type() instanceof ChoiceType choice) {
                keys.put(choice.key(), field);
                if (json.hasNonNull(choice.key()) || !field.optional()) {
                    keys.putAll(choice.chosen(json, path).keys(json, path));
                }
            } else {
                keys.put(field.key(), field);
            }
        }
        return keys;
    }

    @Override
    public Object read(JsonNode json, String path) {
        ObjectNode object = Reading.object(json, path);
        refuseUnknown(object, keys(object, path).keySet(), path, "");
        return readKnown(object, path);
    }

    static void refuseUnknown(ObjectNode json, Set<String> known, String path, String owner) {
        json.fieldNames().forEachRemaining(key -> {
            if (!known.contains(key)) {
                throw Reading.unknownKey(path, key, owner, Words.suggestion(key, known));
            }
        });
    }

    Object readKnown(ObjectNode json, String path) {
        return make(fields().stream().map(field -> readField(field, json, path)).toArray(), path);
    }

    Object replace(Object record, String key, @Nullable Object value) {
        if (fields().stream().noneMatch(field -> field.key().equals(key))) {
            throw new IllegalArgumentException(type + " has no " + key);
        }
        Stream<@Nullable Object> values =
                fields().stream().map(field -> field.key().equals(key) ? value : get(record, field));
        return make(values.toArray(), "");
    }

    private Object make(@Nullable Object[] values, String path) {
        List<@Nullable Object> components = new ArrayList<>();
        int at = 0;
        for (Part part : members().parts) {
            int end = at + part.fields.size();
            components.add(
                    part.inline == null ? values[at] : part.inline.make(Arrays.copyOfRange(values, at, end), path));
            at = end;
        }
        try {
            return members().constructor.newInstance(components.toArray());
        } catch (InvocationTargetException thrown) {
            if (thrown.getCause() instanceof InputException invalid) {
                throw invalid.in(path);
            }
            throw new IllegalStateException(thrown);
        } catch (ReflectiveOperationException impossible) {
            throw new LinkageError(type + " cannot be made", impossible);
        }
    }

    private static @Nullable Object readField(Field field, ObjectNode json, String path) {
        if (field.inline() && field.type() instanceof ChoiceType choice) {
            return json.hasNonNull(choice.key()) || !field.optional()
                    ? choice.chosen(json, path).readKnown(json, path)
                    : null;
        }
        JsonNode value = json.get(field.key());
        if ((value == null || value.isNull()) && field.byDefault() != null) {
            value = field.parse(field.byDefault());
        }
        if (value == null
                || value.isNull()
                || (field.hasAuto() && value.asText().equals(Setting.AUTO))) {
            if (field.optional()) {
                return null;
            }
            throw Reading.error(path, "the key " + Words.quoted(field.key()) + " is missing. " + field.help());
        }
        return field.type().read(value, Reading.child(path, field.key()));
    }

    @Override
    public ObjectNode write(Object record) {
        ObjectNode json = Json.object();
        for (Field field : fields()) {
            Object value = get(record, field);
            if (value == null) {
                if (field.hasAuto()) {
                    json.put(field.key(), Setting.AUTO);
                }
            } else if (field.inline()) {
                json.setAll((ObjectNode) field.type().write(value));
            } else {
                json.set(field.key(), field.type().write(value));
            }
        }
        return json;
    }

    @Override
    public JsonNode parse(String text) {
        return Reading.parseObject(text);
    }

    // Reflected on first use, so that a command pays only for the records that it meets.
    private synchronized Members members() {
        if (members == null) {
            List<RecordComponent> components = List.of(type.getRecordComponents());
            try {
                Constructor<?> constructor = type.getDeclaredConstructor(
                        components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
                constructor.setAccessible(true);
                List<Part> parts = components.stream().map(Part::of).toList();
                members = new Members(
                        parts.stream().flatMap(part -> part.fields.stream()).toList(), parts, constructor);
            } catch (NoSuchMethodException impossible) {
                throw new LinkageError(type + " has no canonical constructor", impossible);
            }
        }
        return members;
    }
}
