package org.patchbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.patchbench.testing.ReferenceValues.assertNear;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.math.Vec3;
import org.patchbench.settings.Json;
import org.patchbench.support.Resources;
import org.patchbench.testing.ReferenceValues;
import org.patchbench.testing.SharedFiles;

class CommandsTest {
    @TempDir
    Path folder;

    private Path referenceProject(JsonNode reference) throws IOException {
        ObjectNode project = Json.object().put("format", 1);
        project.putObject("mesh")
                .<ObjectNode>set("vertices", reference.get("vertices"))
                .set("faces", reference.get("faces"));
        project.putArray("variants").addObject().put("name", "it").set("method", reference.get("settings"));
        return Files.writeString(folder.resolve("case.json"), project.toString());
    }

    @Test
    void evalPrintsTheReferenceValues() throws IOException {
        JsonNode reference = ReferenceValues.load("nielson").get("cases").get(5);
        JsonNode samples = reference.get("samples");
        Path points = Files.writeString(
                folder.resolve("at.csv"),
                samples.valueStream()
                        .map(s -> s.get("face") + "," + s.get("at").toString().replaceAll("[\\[\\]]", ""))
                        .collect(Collectors.joining("\n")));
        List<String> lines = Invocation.of("eval", referenceProject(reference), "--at", points)
                .result()
                .lines()
                .toList();
        assertEquals("x,y,z,nx,ny,nz", lines.get(0));
        assertEquals(samples.size() + 1, lines.size());
        for (int i = 0; i < samples.size(); i++) {
            double[] row = Arrays.stream(lines.get(i + 1).split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            assertNear(ReferenceValues.vector(samples.get(i).get("point")), Vec3.at(row, 0), 1e-10);
            assertNear(ReferenceValues.vector(samples.get(i).get("normal")), Vec3.at(row, 1), 1e-7);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFFface;b0;b1;b2\r\n3;0,5;0,125;0,375;\r\n;;;\r\n",
                "# mine\n3 0.125 0.375\n\n",
                "\"3\", \"1/8\", \"0.375\",,",
                "3\t0,5\t0,125\t0,375",
                "3.000000000000000000e+00,5.0e-01,1.25e-01,3.75e-01",
                ",b2,note,Face,b1,b0\n0,0.375,tip,3,0.125,0.5",
                "v;u;face\n(-);(-);(-)\n0,375;0,125;3"
            })
    void evalReadsPointsAsSpreadsheetsSaveThem(String text) throws IOException {
        Path plain = Files.writeString(folder.resolve("plain.csv"), "3,0.5,0.125,0.375");
        Path other = Files.writeString(folder.resolve("other.csv"), text);
        assertEquals(
                Invocation.of("eval", "shape:cube", "--at", plain).result(),
                Invocation.of("eval", "shape:cube", "--at", other).result());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "12,0,0 | there is no face 12",
                "0,0.5,0.5,0.5 | sum to 1.5",
                "0,0.9,0.9 | outside face 0",
                "0,0,5,0,25 | semicolons",
                "0,x,1 | line 2",
                "0,0.2,0.3,#DIV/0! | #DIV/0!"
            })
    void evalNamesABadLine(String line, String expected) throws IOException {
        Invocation.of("eval", "shape:cube", "--at", Files.writeString(folder.resolve("at.csv"), "0,0,0\n" + line))
                .assertRefused(expected);
    }

    @Test
    void evalDoesNotTakeAMissingWeightForOtherColumns() throws IOException {
        Invocation.of(
                        "eval",
                        "shape:cube",
                        "--at",
                        Files.writeString(folder.resolve("at.csv"), "face,b0,b1,b2\n0,0.2,0.3,"))
                .assertRefused("the column b2 has no value");
    }

    @ParameterizedTest
    @ValueSource(strings = {"obj", "ply", "off", "stl"})
    void runWritesAWatertightMeshThatInspectReadsBack(String extension) {
        Path output = folder.resolve("out." + extension);
        JsonNode run = Invocation.of("run", "shape:icosahedron", "--resolution", 5, "-o", output, "--json")
                .json();
        assertEquals(10 * 25 + 2, run.get("vertices").intValue());
        assertEquals(20 * 25, run.get("triangles").intValue());
        assertTrue(run.get("seconds").has("curves")
                && run.get("seconds").has("tessellation")
                && run.get("warnings").isEmpty());
        JsonNode back = Invocation.of("inspect", output, "--json").json();
        assertEquals(run.get("vertices"), back.get("vertices"));
        assertEquals(run.get("triangles"), back.get("trianglesRead"));
        assertEquals(0, back.get("boundaryEdges").intValue());
        assertEquals(1, back.get("components").intValue());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "run shape:cube --set basis.degree=2 | basis.degree: 2 is out of range; it must be from 3 to 10",
                "run shape:cube --set blnd=quartic | did you mean \"blend\"?",
                "run shape:cube --set basis.beta=1 | also set family to",
                "run shape:cube --resolution 2000000000 | lower the resolution",
                "run shape:cube --resolution 0 | resolution: 0 is out of range",
                "run shape:cube --threads 0 | at least 1",
                "run shape:cube --variant other | there is no variant",
                "run shape:cube --preset papr | did you mean \"paper\"?",
                "eval shape:cube --at - --stage curves | no stage \"curves\" has patches",
                "run shape:cube -o out.xyz | names no mesh format",
                "run shape:cube --jsno | did you mean \"--json\"?",
                "run absent.obj | absent.obj: cannot read it: no such file",
                "run | INPUT",
                "rum model.obj | did you mean \"run\"?"
            })
    void badInputGetsOneMessage(String line, String expected) {
        Invocation.of((Object[]) line.split(" ", -1)).assertRefused(expected);
    }

    @Test
    void anOutputNeverOverwritesAnInput() throws IOException {
        Path mesh = folder.resolve("mesh.off");
        Path project = folder.resolve("project.json");
        Invocation.of("run", "shape:cube", "--resolution", 1, "-o", mesh).result();
        Invocation.of("save", mesh, "-o", project).result();
        String before = Files.readString(mesh);
        Invocation.of("run", mesh, "-o", mesh).assertRefused("would overwrite an input");
        Invocation.of("run", project, "-o", folder.resolve(".").resolve("mesh.off"))
                .assertRefused("would overwrite an input");
        Invocation.of("save", mesh, "-o", mesh).assertRefused("would overwrite");
        Invocation.of("tables", project, "-o", project).assertRefused("would overwrite");
        assertEquals(before, Files.readString(mesh));
    }

    @Test
    void inspectTellsItsCountsAndRepairsAndEveryCommandWhatReadingSkipped() throws IOException {
        Path mesh = Files.writeString(
                folder.resolve("a.obj"), "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nv 7 7 7\nf 1 2 3 4\nf 1 2\n");
        String text = Invocation.of("inspect", mesh).result().replaceAll(" +", " ");
        for (String line : List.of("vertices 4", "faces 1", "triangles 2", "boundary edges 4", "crease edges 0")) {
            assertTrue(text.lines().anyMatch(line::equals), text);
        }
        assertTrue(text.contains("dropped"), text);
        Path points = Files.writeString(folder.resolve("points.csv"), "0,0.2,0.3\n");
        for (Invocation command : List.of(
                Invocation.of("inspect", mesh),
                Invocation.of("measure", mesh),
                Invocation.of("eval", mesh, "--at", points),
                Invocation.of("save", mesh, "-o", folder.resolve("a.json")))) {
            assertTrue(command.err().contains("fewer than three corners"), command.err());
        }
    }

    @Test
    void outputIsTheSameUnderGermanAndTurkishLocales() throws IOException {
        Locale own = Locale.getDefault();
        Set<String> results = new HashSet<>();
        try {
            for (Locale locale : List.of(Locale.US, Locale.GERMANY, Locale.forLanguageTag("tr-TR"))) {
                Locale.setDefault(locale);
                Invocation.of(
                                "save",
                                "shape:ICOSAHEDRON",
                                "--set",
                                "basis.family=TRIGONOMETRIC",
                                "--set",
                                "basis.beta=PI/2.5",
                                "-o",
                                folder.resolve("p.json"))
                        .result();
                Invocation.of("run", folder.resolve("p.json"), "--resolution", 2, "-o", folder.resolve("out.OBJ"))
                        .result();
                results.add(Files.readString(folder.resolve("p.json"))
                        + Files.readString(folder.resolve("out.OBJ"))
                        + Invocation.of("inspect", folder.resolve("out.OBJ")).result());
            }
        } finally {
            Locale.setDefault(own);
        }
        assertEquals(1, results.size());
    }

    @Test
    void benchReportsTheVerticesAndATime() {
        JsonNode report = Invocation.of(
                        "bench", "shape:icosahedron", "--resolution", 4, "--warm-up", 0, "--duration", 0, "--json")
                .json();
        assertEquals(162, report.get("vertices").intValue());
        assertTrue(report.get("seconds").isNumber());
    }

    @Test
    void everyCommandHasHelpWithAnExampleAndIsCompleted() {
        String script = Invocation.of("completion").result();
        for (String command : Main.commands().keySet()) {
            assertTrue(Invocation.of(command, "--help").result().contains("Example"), command);
            assertTrue(script.contains("_picocli_patchbench_" + command), command);
        }
        assertEquals(
                "Patchbench " + Resources.version(),
                Invocation.of("--version").result().strip());
    }

    @Test
    void everySharedModelRuns() throws IOException {
        try (Stream<Path> files = Files.list(SharedFiles.mesh("models"))) {
            for (Path model : files.filter(file -> file.toString().matches(".*\\.(obj|off)"))
                    .toList()) {
                JsonNode run = Invocation.of("run", model, "--resolution", 3, "-o", folder.resolve("out.ply"), "--json")
                        .json();
                assertEquals(
                        9
                                * Invocation.of("inspect", model, "--json")
                                        .json()
                                        .get("triangles")
                                        .intValue(),
                        run.get("triangles").intValue());
            }
        }
    }
}
