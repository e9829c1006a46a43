package org.patchbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.testing.Markdown;

/** Follows the manual's page. Plugins are loaded in processes of their own, so that no other test sees them. */
class YourOwnTest {
    private static final Path PAGE = Path.of("docs/your-own.md");

    @TempDir
    Path folder;

    @Test
    void aFormulaBecomesAFigure() throws IOException {
        Files.writeString(
                folder.resolve("tension.json"), Markdown.blocks(PAGE, "json").get(0));
        for (String line : Markdown.blocks(PAGE, "sh").get(0).strip().lines().toList()) {
            Invocation.of(Arrays.stream(line.strip().split(" +"))
                            .skip(1)
                            .map(word -> word.matches(".*\\.(json|pdf)") ? folder.resolve(word) : word)
                            .toArray())
                    .result();
        }
        JsonNode variants = Invocation.of("measure", folder.resolve("compared.pdf"), "--metrics", "rmsError", "--json")
                .json()
                .get("variants");
        List<Double> errors = variants.findValues("rmsError").stream()
                .map(JsonNode::doubleValue)
                .toList();
        // λ = 0 is the cubic basis, so the best λ can be no worse.
        assertTrue(errors.get(2) <= errors.get(0) && errors.get(2) < errors.get(1), errors.toString());
    }

    private Invocation fresh(Object... arguments) throws IOException, InterruptedException {
        return Invocation.inNewProcess(List.of("-XX:TieredStopAtLevel=1", "-Dpatchbench.home=" + folder), arguments);
    }

    private static void tool(String name, Object... arguments) {
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        assertEquals(0, ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, words));
    }

    @Test
    void aPluginIsCompiledLoadedSavedReopenedAndDrawn() throws IOException, InterruptedException {
        Path source = Files.writeString(
                folder.resolve("Ball.java"), Markdown.blocks(PAGE, "java").get(0));
        Path classes = folder.resolve("ball");
        Path jar = folder.resolve("ball.jar");
        tool("javac", "-proc:none", "-cp", System.getProperty("java.class.path"), "-d", classes, source);
        Files.writeString(
                Files.createDirectories(classes.resolve("META-INF/services")).resolve("org.patchbench.settings.Plugin"),
                "example.Ball$Bases\n");
        tool("jar", "cf", jar, "-C", classes, ".");

        Path project = folder.resolve("saved.json");
        fresh(
                        "save",
                        "shape:icosahedron",
                        "--plugin",
                        jar,
                        "--set",
                        "basis.family=ball",
                        "--set",
                        "basis.lambda=1",
                        "-o",
                        project)
                .result();
        String saved = Files.readString(project);
        // The jar lies beside the project, and still is not loaded.
        Invocation.of("verify", project, "--record").assertRefused("needs the plugin \"example.Ball$Bases\"");
        assertEquals(saved, Files.readString(project));

        Files.move(jar, Files.createDirectory(folder.resolve("plugins")).resolve("ball.jar"));
        Path figure = folder.resolve("ball.png");
        fresh("figure", project, "--size", 100, "-o", figure).result();
        assertEquals(
                Invocation.of("measure", "shape:icosahedron", "--metrics", "volume", "--json")
                        .json()
                        .findValue("volume")
                        .doubleValue(),
                fresh("measure", figure, "--metrics", "volume", "--json")
                        .json()
                        .findValue("volume")
                        .doubleValue(),
                1e-12);
    }

    @Test
    void whatIsNoPluginIsRefused() throws IOException {
        Invocation.of("inspect", "shape:cube", "--plugin", folder.resolve("none.jar"))
                .assertRefused("no such plugin");
        Invocation.of("--plugin", Files.writeString(folder.resolve("text.jar"), "text"), "inspect", "shape:cube")
                .assertRefused("holds no plugin");
    }

    @Test
    void anImportedSurfaceIsComparedAndEmbedded() throws IOException {
        Path result = folder.resolve("result.ply");
        Invocation.of(
                        "run",
                        "shape:sphere",
                        "--set",
                        "mesh.divisions=1",
                        "--set",
                        "mesh.jitter=0.2",
                        "--resolution",
                        24,
                        "-o",
                        result)
                .result();
        Path project = Files.writeString(
                folder.resolve("both.json"),
                "{format: 1, mesh: {shape: 'sphere', divisions: 1, jitter: 0.2}, variants: [{name: 'ours'}, {name: 'theirs', method: {type: 'imported', file: 'result.ply'}}]}");
        Invocation.of("run", project, "-o", result).assertRefused("result.ply");
        Path figure = folder.resolve("both.png");
        Invocation.of(
                        "figure",
                        project,
                        "--colouring",
                        "reflection-lines,mean-curvature,distance",
                        "--size",
                        300,
                        "-o",
                        figure)
                .result();
        Files.delete(result);

        JsonNode variants = Invocation.of("measure", figure, "--distance", "ours", "--json")
                .json()
                .get("variants");
        JsonNode ours = variants.at("/0/metrics");
        JsonNode theirs = variants.at("/1/metrics");
        for (String key : List.of("area", "volume", "rmsError")) {
            assertEquals(1, theirs.get(key).doubleValue() / ours.get(key).doubleValue(), 0.02, key);
        }
        assertTrue(theirs.get("maxDistance").doubleValue() < 2e-3);
        assertFalse(theirs.has("bendingEnergy") || theirs.has("curvatureJump") || theirs.has("medianBendingEnergy"));
    }
}
