package org.patchbench.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patchbench.figure.Cargo;
import org.patchbench.figure.Figure;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.attributes.Attributes;
import org.patchbench.mesh.attributes.CornerValues;
import org.patchbench.mesh.attributes.FaceNames;
import org.patchbench.mesh.attributes.Shading;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;

/** An embedded mesh gives what its file gives, under any settings. */
class SavedInputsTest {
    private static final Path FAULTS = Path.of("src/test/resources/faults");
    private static final Job JOB = Job.onThreads(1);
    private static final Map<String, List<String>> SETTINGS = new TreeMap<>(Map.of(
            "creaseAngle",
            List.of("", "35"),
            "weld",
            List.of("1e-6", "0", "0.02"),
            "prepare",
            List.of("none", "none", "none", "quads"),
            "edits",
            List.of("[]", "[{vertex: 1, normal: [0.1, 0.2, 1]}]"),
            "edgeEdits",
            List.of("[]"),
            "up",
            List.of("auto", "x"),
            "unit",
            List.of("auto", "cm"),
            "triangulation",
            List.of("best", "fixed"),
            "decimate",
            List.of("", "20", "40"),
            "creases",
            List.of("angle", "file")));

    @TempDir
    Path folder;

    @Test
    void everySettingAndAttributeSurvives() throws IOException {
        Random random = new Random(30);
        List<Path> files = new ArrayList<>(Stream.of(
                        "two-groups.obj",
                        "two-image-sheet.ply",
                        "colour-linear.gltf",
                        "egg-in-inches.3mf",
                        "tag-crease.obj",
                        "cone-tip.obj")
                .map(FAULTS::resolve)
                .toList());
        for (int i = 0; i < 20; i++) {
            files.add(Files.writeString(folder.resolve(i + ".obj"), randomSheet(random)));
        }
        Set<String> met = new TreeSet<>();
        for (Path file : files) {
            Experiment linked = Experiment.of(withRandomSettings(MeshSpec.of(file), random));
            Experiment saved = Project.carried(
                            Cargo.of(Figure.first(linked), true).toJson(), folder)
                    .experiment();
            assertEquals(List.of(), saved.files());
            assertEquals(outcome(linked), outcome(saved), linked.mesh().toString());

            // Settings that are changed afterwards may need what the saved ones did not.
            MeshSpec other = withRandomSettings(MeshSpec.of(file), random);
            assertEquals(
                    outcome(linked.withMesh(other)),
                    outcome(saved.withMesh(other.withSource(saved.mesh().source()))),
                    other.toString());

            Map<String, Object> read = attributesOf(linked.mesh().source());
            MeshSource embedded = saved.mesh().source();
            assertEquals(read, attributesOf(embedded));
            assertEquals(
                    embedded.attributes(),
                    Imported.sourceOf(Imported.of(embedded))
                            .orElseThrow()
                            .source()
                            .attributes());
            assertEquals(
                    embedded.attributes(),
                    Reference.of(embedded).mesh().orElseThrow().source().attributes());
            read.keySet().stream()
                    .filter(key -> !read.get(key).equals(parts(Attributes.NONE).get(key)))
                    .forEach(met::add);
        }
        assertEquals(parts(Attributes.NONE).keySet(), met, "the inputs must have every kind of attribute");
        assertEquals(
                SETTINGS.keySet(),
                Arrays.stream(MeshSpec.class.getRecordComponents())
                        .map(RecordComponent::getName)
                        .filter(key -> !key.equals("source"))
                        .collect(Collectors.toSet()));
    }

    @Test
    void groupsStillSteerTheDecimationOfAnEmbeddedMesh() {
        Project linked = Project.parse("{format: 2, mesh: {file: 'two-groups.obj', decimate: 40}}", FAULTS);
        assertEquals(
                outcome(linked.experiment()),
                outcome(Project.parse(linked.embedded().toJson(), folder).experiment()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "texture: {values: [[0, 0]]} | texture",
                "texture: {values: [[0, 0, 0]], indices: [[0, 0, 0]]} | 2 numbers",
                "colours: {values: [[0, 0, 0, 1]], indices: [[0, 0, 1]]} | colours",
                "colours: {values: [[0, 0, 0, 1]], indices: [[0, 0]]} | each corner",
                "groups: {names: ['a'], indices: [1]} | groups",
                "groups: {names: ['a'], indices: [0, 0]} | each face",
                "groups: {names: ['a\\nv 0 0 0'], indices: [0]} | one line",
                "materialLibraries: ['a\\nb'] | one line",
                "taggedCreases: [[0, 0, 0]] | two ends"
            })
    void attributesThatDoNotFitAreRefused(String attributes, String cause) {
        String json =
                "{format: 2, mesh: {vertices: [[0, 0, 0], [1, 0, 0], [0, 1, 0]], faces: [[0, 1, 2]], attributes: {"
                        + attributes + "}}}";
        String message = assertThrows(InputException.class, () -> Project.parse(json, folder))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    private static Map<String, Object> attributesOf(MeshSource source) {
        return parts(source.read(JOB).polygons().attributes());
    }

    private static MeshSpec withRandomSettings(MeshSpec spec, Random random) {
        Map<String, String> chosen = new TreeMap<>();
        SETTINGS.forEach((key, values) -> chosen.put(key, values.get(random.nextInt(values.size()))));
        return Settings.with(spec, chosen);
    }

    /** A bumpy sheet of quads, with a random choice of all that OBJ can attach to it. */
    private static String randomSheet(Random random) {
        int side = 7;
        boolean coloured = random.nextBoolean();
        boolean textured = random.nextBoolean();
        boolean shaded = random.nextBoolean();
        StringBuilder obj = new StringBuilder("mtllib a b.mtl\n");
        for (int i = 0; i < side * side; i++) {
            obj.append("v " + i % side + " " + i / side + " " + 0.4 * random.nextDouble())
                    .append(coloured ? " " + random.nextDouble() + " 0.5 1\n" : "\n")
                    .append("vt " + random.nextDouble() + " " + random.nextDouble() + "\n")
                    .append("vn " + 0.3 * random.nextDouble() + " 0 1\n");
        }
        for (int i = 0; i < side * (side - 1); i++) {
            if (i % side == side - 1) {
                continue;
            }
            if (random.nextInt(5) == 0) {
                obj.append(
                        List.of("g ", "o ", "usemtl ", "s ").get(random.nextInt(4)) + (1 + random.nextInt(3)) + "\n");
            }
            obj.append("f");
            for (int vertex : new int[] {i + 1, i + 2, i + side + 2, i + side + 1}) {
                int split = random.nextInt(12) == 0 ? 1 : vertex;
                obj.append(" " + vertex + (textured ? "/" + split : shaded ? "/" : "") + (shaded ? "/" + split : ""));
            }
            obj.append("\n");
        }
        return obj + "l 1 2\n" + (random.nextBoolean() ? "t crease 2/1/0 8 9 10\n" : "");
    }

    private static List<Object> outcome(Experiment experiment) {
        LoadedMesh loaded = new Pipeline().mesh(experiment.mesh(), JOB);
        Mesh mesh = loaded.mesh();
        return List.of(
                Arrays.toString(mesh.sharedPolygons().positions()),
                Arrays.toString(mesh.sharedPolygons().corners()),
                Arrays.toString(mesh.sharedPolygons().normals()),
                IntStream.range(0, mesh.edgeCount())
                        .filter(mesh::isCrease)
                        .boxed()
                        .toList(),
                mesh.tips().boxed().toList(),
                parts(mesh.attributes()),
                experiment.conventions(loaded));
    }

    /** Each component, present or future, as what it says of the corners and faces. */
    private static Map<String, Object> parts(Attributes attributes) {
        Map<String, Object> parts = new TreeMap<>();
        for (RecordComponent component : Attributes.class.getRecordComponents()) {
            try {
                parts.put(component.getName(), meaning(component.getAccessor().invoke(attributes)));
            } catch (ReflectiveOperationException impossible) {
                throw new LinkageError(component.getName(), impossible);
            }
        }
        return parts;
    }

    private static Object meaning(Object part) {
        if (part instanceof CornerValues values) {
            return IntStream.range(0, values.indices().length)
                    .mapToObj(corner -> IntStream.range(0, values.width())
                            .mapToObj(i -> values.has(corner) ? values.get(corner, i) : null)
                            .toList())
                    .toList();
        }
        if (part instanceof FaceNames names) {
            return IntStream.range(0, names.indices().length)
                    .mapToObj(names::of)
                    .toList();
        }
        return part instanceof Shading shading
                ? List.of(meaning(shading.normals()), Arrays.toString(shading.groups()))
                : String.valueOf(part);
    }
}
