package org.patchbench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The script in a built install of its own, with a Java that echoes its start and a Maven that fails. */
@EnabledOnOs(OS.LINUX)
class LauncherScriptTest {
    @TempDir
    Path root;

    private Path write(String name, String text) throws IOException {
        Path file = root.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    private void program(String name, String script) throws IOException {
        assertTrue(write("bin/" + name, script).toFile().setExecutable(true));
    }

    private void edit(String name) throws IOException {
        Files.setLastModifiedTime(write(name, ""), FileTime.fromMillis(System.currentTimeMillis() + 60_000));
    }

    @BeforeEach
    void install() throws IOException {
        program("patchbench", Files.readString(Path.of("bin/patchbench")));
        program("mvn", "#!/bin/sh\nexit 1\n");
        program("java", "#!/bin/sh\n[ \"$1\" != -Xwrong ] || { echo no such option; exit 1; }\necho \"$LC_ALL $*\"\n");
        for (String source : List.of("pom.xml", "src/main/a", "themes/a", "projects/example.json")) {
            write(source, "");
        }
        write("projects/index.txt", "example.json\n");
        write("target/app/patchbench.jar", "working");
        write("target/app/built", "");
    }

    private Invocation launch(Map<String, String> environment) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder("bash", root.resolve("bin/patchbench").toString()).redirectErrorStream(true);
        builder.environment().clear();
        builder.environment().put("PATH", root.resolve("bin") + ":" + System.getenv("PATH"));
        builder.environment().putAll(environment);
        Process process = builder.start();
        String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Invocation(process.waitFor(), text, text);
    }

    @Test
    void onlyTheGalleryForcesARebuildAndAFailedOneKeepsTheJar() throws Exception {
        edit("projects/mine.json");
        assertEquals(0, launch(Map.of()).code());
        edit("projects/example.json");
        for (int attempt = 0; attempt < 2; attempt++) {
            assertEquals(2, launch(Map.of()).code());
            assertEquals("working", Files.readString(root.resolve("target/app/patchbench.jar")));
        }
    }

    @Test
    void aChosenCollectorStandsAlone() throws Exception {
        assertTrue(launch(Map.of()).out().contains("UseParallelGC"));
        assertFalse(launch(Map.of("JAVA_OPTS", "-XX:+UseG1GC")).out().contains("UseParallelGC"));
    }

    @Test
    void anotherJavaAtTheSamePathGetsAnArchiveOfItsOwn() throws Exception {
        for (String version : List.of("17", "17", "25")) {
            program("java", "#!/bin/sh\n[ \"$1\" != -Xinternalversion ] || echo " + version + "\n");
            assertEquals(0, launch(Map.of()).code());
        }
        assertEquals(2, root.resolve("target/app").toFile().list((folder, name) -> name.endsWith(".jsa")).length);
    }

    @Test
    void aWrongOptionIsBadInputAndNoFailedVerification() throws Exception {
        Invocation refused = launch(Map.of("JAVA_OPTS", "-Xwrong"));
        assertEquals(2, refused.code());
        assertTrue(refused.err().contains("JAVA_OPTS: no such option"));
    }

    @Test
    void aHalfValidLocaleIsReplaced() throws Exception {
        assertTrue(launch(Map.of("LANG", "C.UTF-8", "LC_TIME", "xx_XX.UTF-8"))
                .out()
                .contains("C.UTF-8 @"));
    }

    @Test
    void theCompilersRulesNameMethodsThatExist() throws Exception {
        List<MatchResult> rules = Pattern.compile("dontinline,(.*)::(.*)")
                .matcher(Files.readString(Path.of("bin/java.options")))
                .results()
                .toList();
        assertFalse(rules.isEmpty());
        for (MatchResult rule : rules) {
            assertTrue(
                    Arrays.stream(Class.forName(rule.group(1)).getDeclaredMethods())
                            .anyMatch(method -> List.of("*", method.getName()).contains(rule.group(2))),
                    rule.group());
        }
    }
}
