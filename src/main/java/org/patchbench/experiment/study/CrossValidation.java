package org.patchbench.experiment.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patchbench.measure.Estimate;
import org.patchbench.measure.Judge;
import org.patchbench.support.Indices;

/**
 * Chooses among a variant's candidates. Mesh i lies in fold i mod k, and is scored with the candidate that is best on the
 * other folds.
 *
 * @param overall the candidate that is best on all meshes: the one to use, though no score here is its own
 * @param byFold the candidate that each fold is scored with
 */
public record CrossValidation(int overall, List<Integer> byFold) {
    /** Takes each mesh's values by candidate. A null is no value. */
    static CrossValidation of(List<List<@Nullable Estimate>> values, int folds) {
        int count = Math.min(folds, values.size());
        List<Integer> byFold = new ArrayList<>();
        for (int fold : Indices.range(0, count)) {
            IntStream others = IntStream.range(0, values.size()).filter(mesh -> mesh % count != fold);
            byFold.add(best(others.mapToObj(values::get).toList()));
        }
        return new CrossValidation(best(values), List.copyOf(byFold));
    }

    int candidateFor(int mesh) {
        return byFold.get(mesh % byFold.size());
    }

    /** The fewest losses by failure or folds, and then the lowest mean on the meshes where none of those with so few has one. */
    private static int best(List<List<@Nullable Estimate>> meshes) {
        if (meshes.isEmpty()) {
            return 0;
        }
        long[] losses = IntStream.range(0, meshes.get(0).size())
                .mapToLong(candidate -> meshes.stream()
                        .filter(mesh -> !Judge.competes(mesh.get(candidate)))
                        .count())
                .toArray();
        long fewest = Arrays.stream(losses).min().orElseThrow();
        List<Integer> left = Indices.boxed(Indices.where(losses.length, candidate -> losses[candidate] == fewest));
        List<List<@Nullable Estimate>> shared = meshes.stream()
                .filter(mesh -> left.stream().allMatch(candidate -> Judge.competes(mesh.get(candidate))))
                .toList();
        if (shared.isEmpty()) {
            return left.get(0);
        }
        Function<Integer, Estimate> mean = candidate -> Estimate.meanOf(shared.stream()
                .map(mesh -> Objects.requireNonNull(mesh.get(candidate)))
                .toList());
        int lowest = Collections.min(left, Comparator.comparing(mean.andThen(Estimate::value)));
        // A gain within the uncertainty would pass off arbitrary settings as better than the user's.
        return left.get(0) == 0 && !Judge.isLower(mean.apply(lowest), mean.apply(0)) ? 0 : lowest;
    }
}
