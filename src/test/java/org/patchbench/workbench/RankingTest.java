package org.patchbench.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Pipeline;
import org.patchbench.experiment.Project;
import org.patchbench.experiment.study.Verification;
import org.patchbench.support.Job;
import org.patchbench.workbench.document.Start;

class RankingTest extends WindowTest {
    private static final String TWO =
            "'mesh': {'shape': 'cube'}, 'variants': [{'name': 'cubic'}, {'name': 'quintic', 'method': {'basis': {'degree': 5}}}]";

    @Test
    void aFolderIsRankedKeptAndOpenedCellByCell() throws IOException {
        Path mesh = writeMesh("one.obj", false);
        show(TWO);
        window.menu("Results drawer");
        window.click("#tab-study");
        window.click("#who-wins");
        window.type("#over", mesh.getParent().toString());
        assertTrue(window.text("#verdict").contains("no evidence of a difference"), window.text("#verdict"));

        window.click("#rank-0-2");
        assertEquals(Optional.of(mesh), window.experiment().mesh().path());
        assertEquals(
                "quintic", Driver.get(() -> window.session.document.variant().name()));

        Path project = mesh.resolveSibling("kept.json");
        window.saveAs(project);
        Experiment saved = Project.open(project).experiment();
        assertEquals(
                2,
                Verification.of(new Pipeline(), saved, List.of(), Job.onThreads(1))
                        .checked());

        window.choose("#field-rank-by", "Normal jump");
        Path rows = folder.resolve("rows.csv");
        for (int part = 1; part <= 2; part++) {
            window.files.add(rows);
            window.menu("Run into a file, or resume…");
            window.type("#name", part + "/2");
            assertEquals(1 + part, Files.readAllLines(rows).size());
        }

        String verdict = window.text("#verdict");
        Path report = folder.resolve("report.pdf");
        window.files.add(report);
        window.menu("Save the report…");
        window.click("#tab-measurements");
        window.open(report);
        assertEquals(verdict, window.text("#verdict"));
        window.click("#run-study");
        assertEquals(verdict, window.text("#verdict"), "the form stands for the report's meshes");
    }

    @Test
    void saveKeepsAFinishedSweepAndItsChartOpensOnIt() throws IOException {
        show(TWO);
        window.menu("Results drawer");
        window.click("#tab-study");
        window.type("#sweep-vary-values", "0.5, 1");
        Path project = writeMesh("unused.obj", false).resolveSibling("kept.json");
        window.saveAs(project);
        assertEquals(2, Project.open(project).experiment().results().rows().size());

        Path chart = folder.resolve("chart.svg");
        window.files.add(chart);
        window.menu("Save the chart…");
        window.type("#name", "2x1in");
        assertTrue(Files.readString(chart).contains("width=\"50.8mm\""));
        window.menu("Results drawer");
        open(Start.file(chart));
        window.node("#sweep-plot-0-1");
        assertTrue(window.node(".drawer").getLayoutBounds().getHeight() > 280, "the chart has room");
    }

    @Test
    void comparedBasesAreSaidToBeUntunedAndCanBeTuned() {
        show("'mesh': {'shape': 'icosahedron'}, 'reference': {'shape': 'sphere', 'radius': 1}");
        window.click("#compare-bases");
        Experiment untuned = window.experiment();
        window.click("#offer-tune-them");
        window.settle();
        assertEquals(untuned.variant("polynomial"), window.experiment().variant("polynomial"));
        assertNotEquals(untuned.variant("hyperbolic"), window.experiment().variant("hyperbolic"));
    }
}
