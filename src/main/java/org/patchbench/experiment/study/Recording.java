package org.patchbench.experiment.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.MeshCollection;
import org.patchbench.experiment.MeshSpec;
import org.patchbench.experiment.Pipeline;
import org.patchbench.experiment.Results;
import org.patchbench.experiment.Variant;
import org.patchbench.math.Vec3;
import org.patchbench.measure.Measurements;
import org.patchbench.measure.reference.ReferenceSurface;
import org.patchbench.method.Construction;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.support.Maps;
import org.patchbench.support.Resources;
import org.patchbench.support.Words;
import org.patchbench.surface.Surface;

/** Takes the results that {@link Verification} later compares with. */
public final class Recording {
    /** A sweep of more points belongs in its CSV, and would take too long to verify in passing. */
    static final int MAX_ROWS = 10_000;

    private static final int PROBES = 8;

    private Recording() {}

    /** The mesh's hash, the measurements and probe points of every variant, and the rows of every study. A tolerance that was set stays. */
    public static Results of(Pipeline pipeline, Experiment experiment, Job job) {
        ReferenceSurface reference = pipeline.reference(experiment, job).orElse(null);
        Map<String, Results.OfVariant> variants = new LinkedHashMap<>();
        for (Variant variant : experiment.variants()) {
            if (MeshCollection.EMPTY.follows(variant)
                    && !(experiment.sweeps().isEmpty() && experiment.rankings().isEmpty())) {
                continue;
            }
            Construction built = pipeline.run(experiment, variant, job).construction();
            Measurements measured = Measurements.of(built, reference, job);
            variants.put(variant.name(), new Results.OfVariant(measured.values(), probes(built.surface())));
        }
        String meshHash = meshHash(pipeline, experiment, job);
        var sweeps = rows(
                experiment.sweeps(),
                sweep -> new SweepPlan(experiment, sweep).size() > MAX_ROWS
                        ? List.of()
                        : SweepRun.of(pipeline, experiment, sweep, job).stored());
        var rankings = rows(
                experiment.rankings(),
                plan -> RankingRun.rows(experiment, plan, job).stored());
        double tolerance = Results.of(experiment).tolerance();
        return new Results(Resources.version(), meshHash, tolerance, Maps.copyOf(variants), sweeps, rankings);
    }

    /** A study that is too long, or no longer fits the project, is one of the {@link #gaps}. */
    private static <T> Map<String, List<Results.Row>> rows(Map<String, T> studies, Function<T, List<Results.Row>> run) {
        Map<String, List<Results.Row>> all = Maps.mapped(
                studies,
                (name, study) -> InputException.attempt(() -> run.apply(study)).orElse(List.of()));
        return Maps.filtered(all, (name, rows) -> !rows.isEmpty());
    }

    /** Names what some results leave out of an experiment. */
    public static List<String> gaps(Experiment experiment, Results results) {
        Set<String> unranked = new LinkedHashSet<>(experiment.variantNames());
        experiment.rankings().forEach((name, ranking) -> {
            if (results.rankings().containsKey(name)) {
                unranked.removeAll(ranking.variants().isEmpty() ? experiment.variantNames() : ranking.variants());
            }
        });
        List<String> gaps = new ArrayList<>(missing("variant", unranked, results.variants()));
        gaps.addAll(missing("sweep", experiment.sweeps().keySet(), results.sweeps()));
        gaps.addAll(missing("ranking", experiment.rankings().keySet(), results.rankings()));
        return gaps;
    }

    private static List<String> missing(String kind, Set<String> names, Map<String, ?> recorded) {
        return names.stream()
                .filter(name -> !recorded.containsKey(name))
                .map(name -> "the " + kind + " " + Words.quoted(name))
                .toList();
    }

    static String meshHash(Pipeline pipeline, Experiment experiment, Job job) {
        MeshSpec mesh = experiment.mesh();
        if (mesh == null) {
            return "";
        }
        // Prepared points are computed, so their last bits may differ between machines.
        MeshSpec given = mesh.prepare() == MeshSpec.Preparation.NONE
                ? mesh
                : Settings.replace(mesh.unedited(), "prepare", MeshSpec.Preparation.NONE);
        return new Fingerprint()
                .add(pipeline.mesh(given, job).mesh().sharedPolygons())
                .hex();
    }

    /** Spread over the faces, and off their lines of symmetry. */
    private static List<Results.Probe> probes(Surface surface) {
        return IntStream.range(0, PROBES)
                .mapToObj(i -> {
                    int face = (int) ((2L * i + 1) * surface.domain().faceCount() / (2 * PROBES));
                    double u = (11 + 6 * i) / 100.0;
                    double v = (47 - 5 * i) / 100.0;
                    Vec3 point = surface.at(face, u, v).position();
                    return new Results.Probe(face, u, v, List.of(point.x(), point.y(), point.z()));
                })
                .toList();
    }
}
