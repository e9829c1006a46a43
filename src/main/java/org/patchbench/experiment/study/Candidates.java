package org.patchbench.experiment.study;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hipparchus.random.SobolSequenceGenerator;
import org.patchbench.experiment.Ranking;
import org.patchbench.experiment.Variant;
import org.patchbench.method.BasisMethod;
import org.patchbench.support.InputException;

/**
 * The settings that each variant of a tuned ranking tries: its own, and then a Sobol sample of their ranges. They are
 * fixed before anything is measured, so no mesh that a variant is scored on can steer its search.
 */
final class Candidates {
    private Candidates() {}

    static List<Contest.Entrant> of(List<Variant> variants, Ranking ranking) {
        for (String text : ranking.vary()) {
            if (variants.stream().allMatch(variant -> named(text, variant).isEmpty())) {
                Tunable.parse(text, variants.get(0));
            }
        }
        return variants.stream()
                .map(variant -> new Contest.Entrant(variant, sample(variant, ranking)))
                .toList();
    }

    /** By default bases differ in their own parameters alone, so that all else stays equal. */
    private static List<Tunable> tunables(Variant variant, List<String> vary) {
        if (!vary.isEmpty()) {
            return vary.stream().flatMap(text -> named(text, variant).stream()).toList();
        }
        return variant.method() instanceof BasisMethod ? named("basis", variant) : Tunable.usual(variant);
    }

    private static List<Tunable> named(String text, Variant variant) {
        return InputException.attempt(() -> Tunable.parse(text, variant)).orElse(List.of());
    }

    private static List<Map<String, String>> sample(Variant variant, Ranking ranking) {
        List<Tunable> tunables = ranking.tune() ? tunables(variant, ranking.vary()) : List.of();
        Set<Map<String, String>> candidates = new LinkedHashSet<>(List.of(Map.of()));
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(Math.max(1, tunables.size()));
        // The sequence starts in a corner of the box, where a basis is apt to degenerate.
        sobol.nextVector();
        for (int index = 1; index < ranking.evaluations() && !tunables.isEmpty(); index++) {
            Map<String, String> settings = Tunable.settingsAt(tunables, sobol.nextVector(), variant);
            // Invalid settings use up a try, as in any search.
            InputException.attempt(() -> variant.with(settings)).ifPresent(valid -> candidates.add(settings));
        }
        return List.copyOf(candidates);
    }
}
