package org.patchbench.mesh.read;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.patchbench.support.InputException;
import org.patchbench.support.Words;

/** The numbers that a glTF file's accessors stand for: of any type, strided, normalised or sparse. */
final class GltfAccessors {
    private static final Map<String, Integer> WIDTHS = Map.of("SCALAR", 1, "VEC2", 2, "VEC3", 3, "VEC4", 4, "MAT4", 16);

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Values(double[] numbers, int width) {
        int count() {
            return numbers.length / width;
        }
    }

    private final GltfFile file;
    private final SoupBuilder soup;
    private final Map<Integer, Values> known = new HashMap<>();

    GltfAccessors(GltfFile file, SoupBuilder soup) {
        this.file = file;
        this.soup = soup;
    }

    /** Of an accessor whose elements must have between {@code least} and {@code most} numbers. */
    Values of(JsonNode index, int least, int most) {
        JsonNode accessor = file.item("accessors", index);
        String type = accessor.path("type").asText("");
        int width = WIDTHS.getOrDefault(type, 0);
        try {
            if (width < least || width > most) {
                throw new InputException(
                        "its type " + Words.quoted(type) + " does not suit its use; export the file again");
            }
            return known.computeIfAbsent(index.asInt(), key -> new Values(decode(accessor, width), width));
        } catch (InputException failure) {
            throw failure.in("accessor " + index.asInt());
        }
    }

    /** Of the named attribute, which must have a value for each of {@code count} vertices or instances. */
    Values of(JsonNode attributes, String name, int least, int most, int count) {
        Values values = of(attributes.path(name), least, most);
        if (values.count() != count) {
            throw new InputException(
                    name + " has " + values.count() + " values where " + count + " are needed; export the file again");
        }
        return values;
    }

    private double[] decode(JsonNode accessor, int width) {
        int count = GltfFile.whole(accessor, "count", 0);
        ScalarType type = typeOf(accessor);
        double[] numbers = read(accessor, type, count, width);
        JsonNode sparse = accessor.path("sparse");
        if (sparse.isObject()) {
            int changed = GltfFile.whole(sparse, "count", 0);
            double[] places = read(sparse.path("indices"), typeOf(sparse.path("indices")), changed, 1);
            double[] values = read(sparse.path("values"), type, changed, width);
            for (int i = 0; i < changed; i++) {
                System.arraycopy(values, width * i, numbers, width * SoupBuilder.checkedIndex(places[i], count), width);
            }
        }
        if (accessor.path("normalized").asBoolean()) {
            for (int i = 0; i < numbers.length; i++) {
                numbers[i] = Math.max(-1, numbers[i] / type.unit());
            }
        }
        return numbers;
    }

    private static ScalarType typeOf(JsonNode accessor) {
        return switch (GltfFile.whole(accessor, "componentType", 0)) {
            case 5120 -> ScalarType.INT8;
            case 5121 -> ScalarType.UINT8;
            case 5122 -> ScalarType.INT16;
            case 5123 -> ScalarType.UINT16;
            case 5124 -> ScalarType.INT32;
            case 5125 -> ScalarType.UINT32;
            case 5126 -> ScalarType.FLOAT32;
            default -> throw new InputException("it has no known componentType; export the file again");
        };
    }

    /** Zeros where there is no buffer view. */
    private double[] read(JsonNode owner, ScalarType type, int count, int width) {
        int limit = width == 1 ? SoupBuilder.MAX_CORNERS : SoupBuilder.MAX_VERTICES;
        SoupBuilder.checkDeclared(count, limit, width == 1 ? "face corners" : "vertices");
        if (!owner.has("bufferView")) {
            return zeros(count * width);
        }
        JsonNode view = file.item("bufferViews", owner.path("bufferView"));
        ByteBuffer bytes = file.view(view);
        int size = width * type.bytes();
        int stride = Math.max(size, GltfFile.whole(view, "byteStride", 0));
        int start = GltfFile.whole(owner, "byteOffset", 0);
        if (count > 0 && start + (count - 1L) * stride + size > bytes.limit()) {
            throw new InputException("its data ends too early; the file is truncated, so copy or export it again");
        }
        double[] numbers = zeros(count * width);
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = type.read(bytes, start + i / width * stride + i % width * type.bytes());
        }
        return numbers;
    }

    private double[] zeros(int count) {
        soup.hold(8L * count);
        return new double[count];
    }
}
