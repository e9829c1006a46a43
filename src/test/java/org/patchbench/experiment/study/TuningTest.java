package org.patchbench.experiment.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Pipeline;
import org.patchbench.experiment.Variant;
import org.patchbench.support.InputException;

class TuningTest {
    @Test
    void findsAKnownMinimumBesideAHole() {
        for (int size = 1; size <= 3; size++) {
            double[] start = new double[size];
            double[] best = BoxSearch.minimise(
                    x -> x[0] > 0.85
                            ? Optional.empty()
                            : Optional.of(Arrays.stream(x)
                                    .map(t -> Math.cosh(3 * (t - 0.7)))
                                    .sum()),
                    start,
                    200);
            Arrays.stream(best).forEach(t -> assertEquals(0.7, t, 1e-3));
        }
    }

    @Test
    void beatsASweepOfTheSameSetting() {
        Experiment experiment = Examples.experiment(
                "mesh: {shape: 'cube'}, variants: [{name: 'a', method: {basis: {family: 'trigonometric'}}}]");
        Tuning tuning = Tuning.of(
                new Pipeline(),
                experiment,
                experiment.variant("a"),
                "curvatureJump",
                List.of("basis.beta"),
                30,
                Examples.JOB);
        assertEquals("a tuned", tuning.variant().name());
        assertTrue(tuning.after().value() < tuning.before().value() && tuning.evaluations() <= 30);
        for (SweepRow row : SweepRun.of(
                        new Pipeline(),
                        experiment,
                        Examples.sweep("vary: {'basis.beta': '0.2..3:8'}, metrics: ['curvatureJump']"),
                        Examples.JOB)
                .rows()) {
            assertTrue(tuning.after().value() <= row.value("curvatureJump"));
        }
    }

    @Test
    void keepsTheSettingsWhereOnlyRoundingDiffers() {
        // The bending energy of a sphere is 8π whatever its radius.
        Experiment sphere = Examples.experiment(
                "variants: [{name: 'a', method: {type: 'trigonometric-patches', surface: {shape: 'sphere'}}}]");
        Tuning tuning = Tuning.of(
                new Pipeline(), sphere, sphere.variant("a"), null, List.of("surface.radius"), 12, Examples.JOB);
        assertEquals(sphere.variant("a").method(), tuning.variant().method());
        assertEquals(tuning.before(), tuning.after());
    }

    @Test
    void tunesBetaAndTheWeightsUnlessToldOtherwise() {
        Variant trig = Examples.sphere("basis: {family: 'trigonometric'}").variant("a");
        assertEquals(
                List.of("basis.beta", "curveEnergy[0]", "curveEnergy[1]", "patchEnergy[0]", "patchEnergy[1]"),
                Tunable.byDefault(trig).stream().map(Tunable::path).toList());
        assertEquals(List.of(new Tunable("patchEnergy[2]", 0, 0, 5)), Tunable.parse("patchEnergy[2]=0..5", trig));
        assertThrows(InputException.class, () -> Tunable.parse("normals", trig));
        assertThrows(InputException.class, () -> Tunable.parse("basis.beta=2..1", trig));
    }

    @Test
    void weightsComeInNormalFormUnlessOneOfThemIsHeld() {
        Variant variant = Examples.sphere("").variant("a");
        assertEquals(
                Map.of("curveEnergy[0]", "1", "curveEnergy[1]", "0.25", "patchEnergy[1]", "5"),
                Tunable.inNormalForm(
                        Map.of("curveEnergy[0]", "4", "curveEnergy[1]", "1", "patchEnergy[1]", "5"), variant));
    }
}
