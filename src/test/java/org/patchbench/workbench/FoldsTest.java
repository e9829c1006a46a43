package org.patchbench.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Pipeline;
import org.patchbench.math.Vec3;
import org.patchbench.support.Job;
import org.patchbench.surface.Geometry;
import org.patchbench.surface.Place;
import org.patchbench.workbench.frame.Panel;

class FoldsTest extends WindowTest {
    private static final String ROD = "'mesh': {'file': '"
            + Path.of("src/test/resources/faults/hexagonal-rod.obj")
                    .toAbsolutePath()
                    .toString()
                    .replace('\\', '/') + "'}";

    @Test
    void theWindowTellsOfFoldsAndOffersTheFairSurface() {
        show(
                "'mesh': {'shape': 'torus', 'around': 8, 'across': 5, 'jitter': 0.35, 'seed': 3}, 'variants': [{'method': {'type': 'bubble'}}]");
        window.click("#offer-add-fair-surface");
        assertEquals(List.of("bubble", "fair"), window.experiment().variantNames());
        assertEquals(List.of(), window.panel(1).outcome().warnings());

        window.push(KeyCode.SHORTCUT, KeyCode.R);
        assertEquals("unbounded", window.text("#bendingEnergy-0"));
        assertTrue(window.node("#bendingEnergy-1").getStyleClass().contains("best"));
    }

    @Test
    void aStoredSurfaceThatFoldsIsMarkedAndMendedInOneClick() {
        show(ROD + ", 'variants': [{'method': {'mend': false}}]");
        window.click("#offer-show-folds");
        assertEquals(
                List.of(12),
                window.panel(0).marks().stream()
                        .filter(marks -> marks.id().equals("folds") && marks.geometry() instanceof Geometry.Points)
                        .map(marks ->
                                ((Geometry.Points) marks.geometry()).positions().size())
                        .toList());
        assertEquals("Fold 1 of 12", window.text("#fold-count"));
        window.click("#isolate-patch");
        window.click("#previous-fold");
        assertEquals("Fold 12 of 12", window.text("#fold-count"));
        Place last = window.panel(0).folds().get(11);
        assertTrue(
                window.panel(0).parts().get(0).patches().geometry().faces().test(last.face()), "the isolation follows");
        assertTrue(window.onScreen(0, last.position()).distance(window.centre(window.viewport(0))) < 2);
        window.click("#show-all");
        window.push(KeyCode.SHORTCUT, KeyCode.R);
        window.click("#tab-report");
        assertTrue(window.text("#report").contains("12 faces"));

        window.click("#offer-mend-folds");
        assertEquals(List.of(), window.panel(0).outcome().warnings());
        assertTrue(window.text("#report").contains("24 of 24 faces were mended"));
    }

    @Test
    void aMachinedMeshIsOfferedItsCreases() {
        show(ROD + ", 'variants': [{'method': {'mend': true}}], 'view': {'overlays': {'mended': true}}");
        assertTrue(window.panel(0).marks().stream().anyMatch(marks -> marks.id().equals("mended")));
        window.click("#offer-keep-sharp-edges");
        assertEquals(List.of(), window.panel(0).outcome().warnings());
        assertFalse(window.has("#notice-folds"));
        assertTrue(window.experiment().view().overlays().creases());
    }

    @Test
    void theFairSurfaceIsShownWhileItIsSolvedAndEndsAsAFreshRun() {
        show("'mesh': {'shape': 'creature'}, 'variants': [{'method': {'type': 'fair'}}]");
        List<Panel> unfinished = new CopyOnWriteArrayList<>();
        Driver.run(() -> window.session.changes.always(() -> window.session
                .panel()
                .filter(panel -> panel.outcome().construction().energies().get().isEmpty())
                .ifPresent(unfinished::add)));
        window.type("#method-tension", "40");
        assertFalse(unfinished.isEmpty());
        Experiment experiment = window.experiment();
        Vec3 fresh = new Pipeline()
                .run(experiment, experiment.variants().get(0), Job.onThreads(1))
                .surface()
                .at(5, 0.2, 0.3)
                .position();
        assertEquals(fresh, samples().get(5));
    }
}
