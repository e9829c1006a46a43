package org.patchbench.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.Patchbench;
import org.patchbench.experiment.study.RankingResult;
import org.patchbench.experiment.study.RankingRun;
import org.patchbench.experiment.study.Shard;
import org.patchbench.experiment.study.Verification;
import org.patchbench.figure.Inputs;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.repair.Repaired;
import org.patchbench.settings.Json;
import org.patchbench.settings.Settings;
import org.patchbench.support.Job;
import org.patchbench.surface.FoldSearch;
import org.patchbench.surface.Surface;
import org.patchbench.testing.SavedValues;

/** Projects as each format saved them. They are never made again: the code has to keep up. */
class FrozenProjectTest {
    private static final Path FOLDER = Path.of("src/test/resources/frozen/format-1");

    @Test
    void everyValueSurvivesOpeningAndSaving(@TempDir Path elsewhere) throws IOException {
        Files.copy(FOLDER.resolve("ring.off"), elsewhere.resolve("ring.off"));
        Project project = Project.open(Files.copy(FOLDER.resolve("project.json"), elsewhere.resolve("project.json")));
        assertEquals(List.of(), project.warnings());
        project.save(elsewhere.resolve("again.json"));
        SavedValues.assertHolds(
                Json.parse(Files.readString(elsewhere.resolve("again.json"))),
                Json.parse(Files.readString(FOLDER.resolve("project.json"))),
                "");
    }

    /** Its quads were prepared on a fold, which is corrected now. So they are laid on that folded surface here. */
    @Test
    void everyMethodGivesItsRecordedResultsOnTheRecordedQuads() {
        Job job = Job.onAllCores();
        Experiment stored = Project.open(FOLDER.resolve("project.json")).experiment();
        assertFalse(Verification.of(new Pipeline(), stored, List.of("pn"), job).passed());

        Mesh ring = Patchbench.read(FOLDER.resolve("ring.off"));
        Surface folded = Patchbench.smooth(ring, Patchbench.method("{mend: false}"));
        assertEquals(1, FoldSearch.faces(folded, job).length);
        Mesh quads = QuadPreparation.on(folded, new Repaired(ring, List.of(), 1), ring, job)
                .mesh();
        Experiment experiment = stored.withMesh(Settings.with(stored.mesh(), "prepare", "none")
                .withSource(MeshSpec.of(quads.polygons()).source()));
        assertEquals(7, experiment.results().variants().size());
        // The recorded hash is that of the file, before it was prepared.
        assertEquals(
                List.of("mesh"),
                Verification.of(new Pipeline(), experiment, List.of(), job).differences().stream()
                        .map(Verification.Difference::what)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"project.json", "figure.png"})
    void formatTwoOpensWholeAndGivesItsRecordedResults(String name) throws IOException {
        Path folder = FOLDER.resolveSibling("format-2");
        Project project = Inputs.open(folder.resolve(name));
        JsonNode stored = Json.parse(Files.readString(folder.resolve("project.json")));
        for (String key : List.of("mesh", "variants", "view", "results")) {
            SavedValues.assertHolds(Json.parse(project.toJson()).get(key), stored.get(key), key);
        }
        assertEquals(
                List.of(),
                Verification.of(new Pipeline(), project.experiment(), List.of(), Job.onAllCores())
                        .differences());
    }

    @Test
    void formatTwoKeepsItsStudiesPlotsAndWithheldMeshes(@TempDir Path elsewhere) throws IOException {
        Path folder = FOLDER.resolveSibling("format-2");
        JsonNode stored = Json.parse(Files.readString(folder.resolve("studies.json")));
        Project project = Project.open(folder.resolve("studies.json"));
        SavedValues.assertHolds(Json.parse(project.toJson()), stored, "");
        assertEquals(
                List.of(),
                Verification.of(new Pipeline(), project.experiment(), List.of(), Job.onAllCores())
                        .differences());

        Project animation = Inputs.open(folder.resolve("turn.gif"));
        assertEquals(
                List.of(folder.resolve("part.obj").toAbsolutePath()),
                animation.experiment().files());
        for (String key : List.of("variants", "figures", "sweeps")) {
            SavedValues.assertHolds(Json.parse(animation.toJson()).get(key), stored.get(key), key);
        }

        Experiment alone = Inputs.open(Files.copy(folder.resolve("ratios.svg"), elsewhere.resolve("ratios.svg")))
                .experiment();
        RankingResult ranking =
                RankingRun.of(alone, alone.rankings().get("tuned"), Shard.WHOLE, null, soFar -> {}, Job.onAllCores());
        assertEquals(List.of("part", "sites"), ranking.ranked(), "its values need no mesh");
    }
}
