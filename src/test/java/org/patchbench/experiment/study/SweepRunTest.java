package org.patchbench.experiment.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.patchbench.experiment.study.Examples.JOB;
import static org.patchbench.experiment.study.Examples.sphere;
import static org.patchbench.experiment.study.Examples.sweep;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Pipeline;
import org.patchbench.experiment.Sweep;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;

class SweepRunTest {
    private static final Experiment TRIG = sphere("basis: {family: 'trigonometric'}");
    private static final Sweep GRID = sweep(
            "vary: {'basis.beta': '1, pi/2, 4', curveEnergy: '[1,1], [0,1]'}, metrics: ['curvatureJump', 'curveEnergy']");

    @Test
    void aGridHasARowForEachPointEvenIfItFails() {
        SweepResult result = SweepRun.of(new Pipeline(), TRIG, GRID, JOB);
        assertEquals(6, result.rows().size());
        SweepRow row = result.rows().get(3);
        Experiment alone = sphere("basis: {family: 'trigonometric', beta: 'pi/2'}, curveEnergy: [0, 1]");
        assertEquals(alone.variants().get(0).method(), row.point().variant().method());
        assertEquals(
                Comparisons.of(new Pipeline(), alone, alone.variants(), GRID.metrics(), null, 1, JOB)
                        .variants()
                        .get("a")
                        .estimates(),
                row.estimates());
        assertTrue(result.rows().get(4).failure().contains("4 is out of range"));
        assertTrue(result.toCsv()
                .startsWith("variant,basis.beta,curveEnergy,curvatureJump,curveEnergy (measured),failure,"));
        assertEquals(
                result.toCsv(),
                SweepRun.of(new Pipeline(), TRIG, GRID, Job.onThreads(3)).toCsv());
    }

    @Test
    void anInterruptedSweepResumesUnlessTheExperimentChanged(@TempDir Path folder) throws IOException {
        Path csv = folder.resolve("rows.csv");
        Job interrupted = JOB.cancelledWhen(() -> Files.exists(csv));
        assertThrows(
                CancellationException.class,
                () -> SweepRun.of(new Pipeline(), TRIG, GRID, SweepRun.Options.of(Shard.WHOLE, csv), interrupted));
        assertEquals(
                1,
                SweepRun.of(new Pipeline(), TRIG, GRID, SweepRun.Options.of(Shard.WHOLE, csv), JOB)
                        .reused());
        assertEquals(SweepRun.of(new Pipeline(), TRIG, GRID, JOB).toCsv(), Files.readString(csv));
        for (Experiment changed : List.of(
                Settings.with(TRIG, "mesh.seed", "2"), Settings.with(TRIG, "variants[0].method.blend", "quadratic"))) {
            SweepRun.of(new Pipeline(), TRIG, GRID, SweepRun.Options.of(Shard.WHOLE, csv), JOB);
            assertEquals(
                    0,
                    SweepRun.of(new Pipeline(), changed, GRID, SweepRun.Options.of(Shard.WHOLE, csv), JOB)
                            .reused());
        }
    }

    @Test
    void joinedShardsAreTheWholeSweep(@TempDir Path folder) throws IOException {
        StringBuilder joined = new StringBuilder();
        for (int number = 3; number >= 1; number--) {
            SweepResult part =
                    SweepRun.of(new Pipeline(), TRIG, GRID, SweepRun.Options.of(Shard.parse(number + "/3"), null), JOB);
            assertEquals(2, part.rows().size());
            joined.append(part.toCsv());
        }
        Path csv = Files.writeString(folder.resolve("all.csv"), joined);
        assertEquals(
                4,
                SweepRun.of(new Pipeline(), TRIG, GRID, SweepRun.Options.of(Shard.WHOLE, csv), JOB)
                        .reused());
        assertEquals(SweepRun.of(new Pipeline(), TRIG, GRID, JOB).toCsv(), Files.readString(csv));
    }

    @Test
    void bubbleSplinesOfOrderZeroConvergeAtSecondOrder() {
        Experiment experiment = Settings.with(
                sphere("type: 'bubble', order: 0, normals: 'file'"), Map.of("mesh.jitter", "0", "mesh.divisions", "4"));
        SweepResult result = SweepRun.of(new Pipeline(), experiment, sweep("levels: 2"), JOB);
        assertEquals(1280, result.rows().get(1).value(SweepRow.FACES));
        assertTrue(result.order(0, "rmsError").isEmpty());
        assertEquals(2, result.order(1, "rmsError").orElseThrow(), 0.05);
    }

    @Test
    void variesTheMeshAndTheMethod() {
        List<SweepRow> rows = SweepRun.of(
                        new Pipeline(),
                        TRIG,
                        sweep("vary: {type: 'pn, nielson', 'mesh.radius': '1, 2'}, metrics: ['curvatureJump']"),
                        JOB)
                .rows();
        assertEquals(2, rows.get(2).value("curvatureJump") / rows.get(3).value("curvatureJump"), 1e-9);
        assertNotEquals(rows.get(0).estimates(), rows.get(2).estimates());
    }

    @Test
    void slipsOfThePenAreRefusedAndNoRows() {
        for (String keys : List.of(
                "vary: {'basis.bta': '1, 2'}",
                "vary: {'basis.beta': '1, 2'}, metrics: ['aera']",
                "variants: ['b']",
                "vary: {'basis.beta': '1..2:2000', 'mesh.seed': '1..2000'}")) {
            assertThrows(InputException.class, () -> SweepRun.of(new Pipeline(), TRIG, sweep(keys), JOB), keys);
        }
        assertThrows(
                InputException.class,
                () -> SweepRun.of(
                        new Pipeline(), Examples.experiment("mesh: {shape: 'cube'}"), sweep("levels: 2"), JOB));
        assertThrows(InputException.class, () -> Shard.parse("0/8"));
    }
}
