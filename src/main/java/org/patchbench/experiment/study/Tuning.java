package org.patchbench.experiment.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Outcome;
import org.patchbench.experiment.Pipeline;
import org.patchbench.experiment.Variant;
import org.patchbench.measure.Estimate;
import org.patchbench.measure.Judge;
import org.patchbench.measure.Measurements;
import org.patchbench.measure.Metric;
import org.patchbench.measure.reference.ReferenceSurface;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;

/**
 * The settings that gave the lowest value of one measurement, or of its geometric mean over several meshes. The minimum is a local one, and has no more
 * folded or bulging faces than the start. While folds leave the measurement unbounded, fewer of them is all that counts.
 *
 * @param variant the result, under a name that the experiment does not have yet
 * @param settings the tuned values by path; none if nothing better than the start was found
 * @param before the measurement of the variant that the search started from
 * @param evaluations how many settings were tried
 * @param trials those of them that had a bounded value and could be chosen, in order
 */
public record Tuning(
        Variant variant,
        Map<String, String> settings,
        String metric,
        Estimate before,
        Estimate after,
        int evaluations,
        List<Tuning.Trial> trials) {
    /** Settings by path, and the measurement that they gave. */
    public record Trial(Map<String, String> settings, Estimate estimate) {}

    /**
     * A setting that can be tuned, between its own bounds.
     *
     * @param usual whether it is tuned when none is named
     */
    public record Candidate(String path, double min, double max, boolean usual) {}

    public static final int DEFAULT_BUDGET = 200;

    /**
     * Searches from a variant.
     *
     * @param metric the key to minimise; null means {@code rmsError}, or {@code bendingEnergy} without a reference
     * @param vary each a path or {@code path=low..high}; none means β and the energy weights
     * @param budget the most settings to try
     */
    public static Tuning of(
            Pipeline pipeline,
            Experiment experiment,
            Variant start,
            @Nullable String metric,
            List<String> vary,
            int budget,
            Job job) {
        return of(pipeline, List.of(experiment), start, metric, vary, budget, (key, trial) -> {}, job);
    }

    /** The real settings of a variant that have bounds. */
    public static List<Candidate> candidates(Variant variant) {
        List<Tunable> usual = Tunable.usual(variant);
        return Tunable.of(variant).stream()
                .map(one -> new Candidate(one.path(), one.min(), one.max(), usual.contains(one)))
                .toList();
    }

    /** The same search over one experiment for each mesh, with the measurement's key and each trial handed over as it is made. */
    public static Tuning of(
            Pipeline pipeline,
            List<Experiment> experiments,
            Variant start,
            @Nullable String metric,
            List<String> vary,
            int budget,
            BiConsumer<String, Trial> onTrial,
            Job job) {
        if (budget < 1) {
            throw new InputException("the number of evaluations must be at least 1, not " + budget);
        }
        Map<String, Tunable> byPath = new LinkedHashMap<>();
        vary.forEach(text -> Tunable.parse(text, start).forEach(one -> byPath.put(one.path(), one)));
        List<Tunable> tunables = vary.isEmpty() ? Tunable.byDefault(start) : List.copyOf(byPath.values());

        Job quiet = job.reportingTo((stage, fraction) -> {});
        List<Pipeline> pipelines = experiments.size() == 1
                ? List.of(pipeline)
                : Stream.generate(Pipeline::new).limit(experiments.size()).toList();
        Job inside = experiments.size() < 2 * job.threads() ? quiet : job.inner();
        List<Optional<ReferenceSurface>> references =
                quiet.map(experiments.size(), mesh -> pipelines.get(mesh).reference(experiments.get(mesh), inside));
        String key = metric != null
                ? metric
                : (references.stream().allMatch(Optional::isPresent) ? Metric.RMS_ERROR : Metric.BENDING_ENERGY).key();
        Function<Variant, Score> measure = variant -> Score.of(key, quiet.map(experiments.size(), mesh -> {
            Outcome outcome = pipelines.get(mesh).run(experiments.get(mesh), variant, inside);
            return Measurements.of(outcome.construction(), references.get(mesh).orElse(null), List.of(key), inside);
        }));
        Score before = measure.apply(start);

        Job stage = job.stage("optimize");
        Map<Map<String, String>, Optional<Score>> tried = new LinkedHashMap<>();
        List<Trial> trials = new ArrayList<>();
        Function<double[], Optional<Score>> scoreAt = shares -> {
            stage.report((double) tried.size() / budget);
            return tried.computeIfAbsent(Tunable.settingsAt(tunables, shares, start), settings -> {
                Optional<Score> score = InputException.attempt(() -> measure.apply(start.with(settings)))
                        .filter(own -> own.defects <= before.defects);
                score.filter(Score::bounded)
                        .map(own -> new Trial(settings, own.estimate))
                        .ifPresent(trial -> {
                            trials.add(trial);
                            onTrial.accept(key, trial);
                        });
                return score;
            });
        };
        double[] best = tunables.stream().mapToDouble(Tunable::startShare).toArray();
        if (!before.bounded()) {
            best = BoxSearch.minimise(
                    scoreAt.andThen(score -> score.map(own -> (double) own.defects)), best, (budget + 1) / 2);
        }
        Function<double[], Optional<Double>> valueAt =
                scoreAt.andThen(score -> score.filter(Score::bounded).map(own -> own.estimate.value()));
        if (before.bounded() || valueAt.apply(best).isPresent()) {
            best = BoxSearch.minimise(valueAt, best, Math.max(1, budget - tried.size()));
        }
        Map<String, String> found = Tunable.settingsAt(tunables, best, start);
        Optional<Score> better = scoreAt.apply(best).filter(score -> score.beats(before));
        Map<String, String> settings = better.isPresent() ? found : Map.of();
        return new Tuning(
                start.with(settings).withName(experiments.get(0).freeVariantName(start.name() + " tuned")),
                settings,
                key,
                before.estimate,
                better.orElse(before).estimate,
                tried.size(),
                List.copyOf(trials));
    }

    /** The trial that it chose, if that beats the start. One that folds or bulges is never called best. */
    public OptionalInt best() {
        return IntStream.range(0, trials.size())
                .filter(index -> trials.get(index).settings.equals(settings) && Judge.beats(after, before))
                .findFirst();
    }

    private record Score(Estimate estimate, int defects) {
        static Score of(String key, List<Measurements> meshes) {
            List<Estimate> values =
                    meshes.stream().map(mesh -> mesh.estimate(key)).toList();
            return new Score(
                    Estimate.meanOf(values),
                    meshes.stream().mapToInt(mesh -> mesh.defects().count()).sum());
        }

        boolean bounded() {
            return !estimate.isUnbounded();
        }

        /** A gain within the uncertainty would pass off arbitrary settings as better ones. */
        boolean beats(Score other) {
            return Judge.isLower(estimate, other.estimate) || (!other.bounded() && defects < other.defects);
        }
    }
}
