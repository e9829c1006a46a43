package org.patchbench.mesh.read;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.CharConversionException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.support.InputException;
import org.patchbench.support.Words;

/**
 * The JSON and the buffers of a glTF or GLB file. A buffer is in the file, or a regular file in or below its folder.
 * JglTF 2.0.4, which writes our GLB, is not used here: it allocates even unused accessors at their declared size, and gave
 * no data for a sparse one.
 */
final class GltfFile {
    private static final int GLB_HEADER_BYTES = 12;
    private static final int CHUNK_HEADER_BYTES = 8;
    private static final int BINARY_CHUNK = 0x004E4942;
    private static final int BYTES_PER_JSON_VALUE = 100;
    private static final int COPIES_OF_JSON_TEXT = 4;

    final JsonNode json;
    private final Path file;
    private final SoupBuilder soup;
    private final Map<Integer, ByteBuffer> buffers = new HashMap<>();
    private @Nullable ByteBuffer binaryChunk;

    GltfFile(byte[] bytes, Path file, SoupBuilder soup) throws IOException {
        this.file = file;
        this.soup = soup;
        ByteBuffer text = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        if (bytes[0] == 'g') {
            ByteBuffer whole = text;
            if (bytes.length >= GLB_HEADER_BYTES && whole.getInt(4) != 2) {
                throw wrongVersion(Integer.toUnsignedString(whole.getInt(4)));
            }
            text = chunk(whole, GLB_HEADER_BYTES);
            int next = GLB_HEADER_BYTES + CHUNK_HEADER_BYTES + text.limit();
            if (next + CHUNK_HEADER_BYTES <= bytes.length && whole.getInt(next + 4) == BINARY_CHUNK) {
                binaryChunk = chunk(whole, next);
            }
        }
        json = parse(text, soup);
        String version = json.path("asset").path("version").asText("");
        if (!version.startsWith("2")) {
            throw wrongVersion(version);
        }
    }

    private static InputException wrongVersion(String version) {
        return new InputException(
                "the file states " + (version.isEmpty() ? "no version" : "the version " + Words.quoted(version))
                        + " of glTF or GLB; export it as glTF 2.0");
    }

    private static ByteBuffer chunk(ByteBuffer whole, int at) {
        int start = at + CHUNK_HEADER_BYTES;
        if (start > whole.limit() || Integer.toUnsignedLong(whole.getInt(at)) > whole.limit() - start) {
            throw new InputException("the GLB file ends too early; it is truncated, so copy or export it again");
        }
        return whole.slice(start, whole.getInt(at));
    }

    private static JsonNode parse(ByteBuffer text, SoupBuilder soup) throws IOException {
        long values = 0;
        for (int at = 0; at < text.limit(); at++) {
            values += text.get(at) == ',' || text.get(at) == '{' || text.get(at) == '[' ? 1 : 0;
        }
        soup.hold(BYTES_PER_JSON_VALUE * values + (long) COPIES_OF_JSON_TEXT * text.limit());
        StreamReadConstraints limits = StreamReadConstraints.builder()
                .maxStringLength(ByteSource.MOST_HELD)
                .build();
        ObjectMapper mapper = new ObjectMapper(new JsonFactory().setStreamReadConstraints(limits));
        try {
            return mapper.readTree(text.array(), text.arrayOffset(), text.limit());
        } catch (JsonProcessingException | CharConversionException invalid) {
            JsonLocation place = invalid instanceof JsonProcessingException located ? located.getLocation() : null;
            throw new InputException(
                            "the JSON of the glTF file is damaged or truncated; copy or export it again", invalid)
                    .in(place == null ? "" : "line " + place.getLineNr());
        }
    }

    /** The entry of a list, such as "nodes", that an index names. */
    JsonNode item(String list, JsonNode index) {
        JsonNode item = json.path(list).path(isWhole(index) ? index.asInt() : -1);
        if (!item.isObject()) {
            throw new InputException("the index " + Words.quoted(index.toString()) + " names none of the "
                    + json.path(list).size() + " " + list + "; export the file again");
        }
        return item;
    }

    private static boolean isWhole(JsonNode value) {
        return value.canConvertToExactIntegral() && value.canConvertToInt() && value.asInt() >= 0;
    }

    /** A count, size or code. */
    static int whole(JsonNode owner, String key, int otherwise) {
        JsonNode value = owner.path(key);
        if (!value.isMissingNode() && !isWhole(value)) {
            throw new InputException(key + " is " + Words.quoted(value.toString())
                    + ", which is no count or size; export the file again");
        }
        return value.asInt(otherwise);
    }

    /** A list of as many numbers as {@code otherwise} has. */
    static double[] numbers(JsonNode owner, String key, double... otherwise) {
        JsonNode list = owner.path(key);
        if (list.isMissingNode()) {
            return otherwise;
        }
        if (list.size() != otherwise.length || !list.valueStream().allMatch(JsonNode::isNumber)) {
            throw new InputException(
                    "its " + key + " is not a list of " + otherwise.length + " numbers; export the file again");
        }
        return list.valueStream().mapToDouble(JsonNode::asDouble).toArray();
    }

    /** The bytes of a buffer view. */
    ByteBuffer view(JsonNode view) {
        JsonNode description = item("buffers", view.path("buffer"));
        ByteBuffer buffer = buffers.computeIfAbsent(view.path("buffer").asInt(), index -> load(description));
        int start = whole(view, "byteOffset", 0);
        int length = whole(view, "byteLength", 0);
        if ((long) start + length > buffer.limit()) {
            throw new InputException("a buffer ends too early; it is truncated, so copy or export it again");
        }
        return buffer.slice(start, length).order(ByteOrder.LITTLE_ENDIAN);
    }

    private ByteBuffer load(JsonNode buffer) {
        String uri = buffer.path("uri").asText("");
        if (uri.isEmpty()) {
            return Objects.requireNonNullElse(binaryChunk, ByteBuffer.allocate(0));
        }
        try {
            if (uri.regionMatches(true, 0, "data:", 0, 5)) {
                return ByteBuffer.wrap(Base64.getDecoder().decode(uri.substring(uri.indexOf(',') + 1)));
            }
            return ByteBuffer.wrap(readPart(partNamed(uri)));
        } catch (IllegalArgumentException invalid) {
            throw new InputException("the buffer " + Words.quoted(uri) + " is damaged; export the file again", invalid);
        } catch (IOException failure) {
            throw new InputException(
                    "the buffer " + Words.quoted(uri) + " is missing or cannot be read; put it beside the glTF file",
                    failure);
        }
    }

    /**
     * Looks beside the file as it is named, and then beside what it links to. The name is judged before the disk is asked,
     * so that a refusal tells nothing of other folders.
     */
    private Path partNamed(String uri) throws IOException {
        if (Files.isRegularFile(file) && !uri.matches("(?s)[a-zA-Z][-+.\\w]*:.*")) {
            String name = PercentEncoding.decodedPath(uri);
            Path ofLink =
                    Objects.requireNonNull(file.toAbsolutePath().getParent()).toRealPath();
            Path ofTarget = Objects.requireNonNull(file.toRealPath().getParent());
            Path part = ofLink.resolve(name).normalize();
            Path folder = part.startsWith(ofLink) && Files.exists(part) ? ofLink : ofTarget;
            part = folder.resolve(name).normalize();
            if (part.startsWith(folder)
                    && Stream.of(ofLink, ofTarget).anyMatch(part.toRealPath()::startsWith)
                    && Files.isRegularFile(part)) {
                return part;
            }
        }
        throw new InputException("the buffer " + Words.quoted(uri)
                + " is no regular file in or below the folder of the glTF file; move it there, or export one GLB file");
    }

    private byte[] readPart(Path part) throws IOException {
        if (Files.size(part) > ByteSource.MOST_HELD) {
            throw new InputException("a buffer has more than 1 GB, the limit; simplify the mesh");
        }
        soup.hold(Files.size(part));
        soup.parts.add(part);
        return Files.readAllBytes(part);
    }
}
