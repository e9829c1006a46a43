package org.patchbench.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.PolygonSoup;
import org.patchbench.settings.Settings;

/** The values from independent implementations in {@code src/test/resources/reference}. */
public final class ReferenceValues {
    private ReferenceValues() {}

    public static JsonNode load(String method) {
        try (InputStream in = ReferenceValues.class.getResourceAsStream("/reference/" + method + ".json")) {
            return new ObjectMapper().readTree(in);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static double[] doubles(JsonNode array) {
        return array.valueStream().mapToDouble(JsonNode::doubleValue).toArray();
    }

    public static Vec3 vector(JsonNode array) {
        return Vec3.at(doubles(array), 0);
    }

    /** The mesh of a case, with its normals and creases if it has any. */
    public static Mesh mesh(JsonNode referenceCase) {
        PolygonSoup soup = PolygonSoup.of(
                vectors(referenceCase.get("vertices")),
                referenceCase
                        .get("faces")
                        .valueStream()
                        .map(face ->
                                face.valueStream().mapToInt(JsonNode::intValue).toArray())
                        .toList());
        Mesh mesh =
                Mesh.of(referenceCase.has("normals") ? soup.withNormals(vectors(referenceCase.get("normals"))) : soup);
        List<Set<Integer>> creases = referenceCase
                .path("creases")
                .valueStream()
                .map(ends -> Set.of(ends.get(0).intValue(), ends.get(1).intValue()))
                .toList();
        return creases.isEmpty()
                ? mesh
                : mesh.withCreases(edge -> creases.contains(
                        Set.of(mesh.origin(mesh.edgeHalfEdge(edge)), mesh.target(mesh.edgeHalfEdge(edge)))));
    }

    /** The settings of a case, as the given method's record. */
    public static <T> T settings(JsonNode referenceCase, Class<T> type) {
        ObjectNode settings = referenceCase.get("settings").deepCopy();
        assertEquals(Settings.nameOf(type), settings.remove("type").asText());
        return Settings.read(type, settings);
    }

    /** The (u, v) of a sample, whose {@code at} holds three barycentric weights or two quad parameters. */
    public static double[] parameters(JsonNode sample) {
        double[] at = doubles(sample.get("at"));
        return Arrays.copyOfRange(at, at.length - 2, at.length);
    }

    public static void assertNear(Vec3 expected, Vec3 actual, double tolerance) {
        for (int axis = 0; axis < 3; axis++) {
            assertEquals(
                    expected.get(axis), actual.get(axis), tolerance, () -> "expected " + expected + ", got " + actual);
        }
    }

    private static List<Vec3> vectors(JsonNode array) {
        return array.valueStream().map(ReferenceValues::vector).toList();
    }
}
