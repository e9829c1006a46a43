package org.patchbench.export;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.patchbench.experiment.Outcome;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.attributes.Conventions;
import org.patchbench.settings.Settings;
import org.patchbench.support.Job;
import org.patchbench.surface.Element;
import org.patchbench.surface.Geometry;
import org.patchbench.surface.Layer;
import org.patchbench.surface.Tessellation;

/** One stage as JSON: the method, the mesh that indices refer to, the stage's exact numbers, and what it draws. */
final class StageFile {
    private StageFile() {}

    static void write(Outcome outcome, Layer stage, Conventions conventions, int resolution, Writer out, Job job)
            throws IOException {
        try (JsonGenerator json =
                new ObjectMapper().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            json.writeStartObject();
            json.writeStringField("stage", stage.id());
            json.writeStringField("title", stage.title());
            json.writeObjectField("method", Settings.write(outcome.variant()).get("method"));
            json.writeStringField("unit", conventions.unit() == null ? null : Settings.nameOf(conventions.unit()));
            json.writeStringField("up", conventions.up() == null ? null : Settings.nameOf(conventions.up()));
            mesh(json, outcome.surface().cage());
            elements(json, stage.elements());
            drawing(json, stage, resolution, job);
            json.writeEndObject();
        }
        out.write("\n");
    }

    private static void mesh(JsonGenerator json, Mesh mesh) throws IOException {
        json.writeObjectFieldStart("mesh");
        json.writeObjectField("vertices", triples(mesh.sharedPolygons().positions()));
        json.writeObjectField(
                "faces",
                each(mesh.faceCount(), face -> Element.ofFace(mesh, face).vertices()));
        json.writeEndObject();
    }

    private static void elements(JsonGenerator json, List<Element> elements) throws IOException {
        for (Element.Kind kind : Element.Kind.values()) {
            json.writeArrayFieldStart(
                    switch (kind) {
                        case VERTEX -> "vertices";
                        case EDGE -> "edges";
                        case FACE -> "faces";
                    });
            for (Element element : elements) {
                if (element.kind() == kind) {
                    Map<String, Object> entries = new LinkedHashMap<>();
                    entries.put("index", element.index());
                    entries.put("vertices", element.vertices());
                    element.vectors().forEach((name, vectors) -> entries.put(name, triples(vectors)));
                    entries.putAll(element.numbers());
                    json.writeObject(entries);
                }
            }
            json.writeEndArray();
        }
    }

    private static void drawing(JsonGenerator json, Layer stage, int resolution, Job job) throws IOException {
        json.writeObjectField(
                "lines",
                Export.lines(stage, resolution).stream().map(StageFile::triples).iterator());
        json.writeObjectField("points", triples(stage.points()));
        Optional<Geometry.Patches> patches = stage.patches();
        if (patches.isPresent()) {
            Tessellation mesh = Tessellation.of(patches.get().surface(), resolution, job);
            json.writeObjectFieldStart("tessellation");
            json.writeObjectField("vertices", triples(mesh.positions()));
            json.writeObjectField("normals", triples(mesh.normals()));
            int[] corners = mesh.triangles();
            json.writeObjectField(
                    "triangles", each(corners.length / 3, i -> Arrays.copyOfRange(corners, 3 * i, 3 * i + 3)));
            json.writeEndObject();
        }
    }

    private static Iterator<double[]> triples(double[] packed) {
        return each(packed.length / 3, i -> Arrays.copyOfRange(packed, 3 * i, 3 * i + 3));
    }

    /** A list whose items are made as they are written. */
    private static <T> Iterator<T> each(int count, IntFunction<T> item) {
        return IntStream.range(0, count).mapToObj(item).iterator();
    }

    private static List<double[]> triples(List<Vec3> points) {
        return points.stream()
                .map(point -> new double[] {point.x(), point.y(), point.z()})
                .toList();
    }
}
