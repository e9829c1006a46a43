package org.patchbench.experiment.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.LoadedMesh;
import org.patchbench.experiment.Outcome;
import org.patchbench.experiment.Pipeline;
import org.patchbench.experiment.Variant;
import org.patchbench.measure.Measurements;
import org.patchbench.measure.Metric;
import org.patchbench.measure.reference.ReferenceSurface;
import org.patchbench.measure.table.Comparison;
import org.patchbench.method.Construction;
import org.patchbench.support.Job;

/** Measures the variants of an experiment side by side. */
public final class Comparisons {
    private Comparisons() {}

    /**
     * Builds and measures each variant.
     *
     * @param keys the measurements, or none for all; one that no variant has is refused
     * @param distanceTo the variant to add each one's distance to, if any
     * @param sampling how many times as dense as usual the nodes are
     */
    public static Comparison of(
            Pipeline pipeline,
            Experiment experiment,
            List<Variant> variants,
            List<String> keys,
            @Nullable String distanceTo,
            int sampling,
            Job job) {
        Comparison comparison = ofAvailable(pipeline, experiment, variants, keys, distanceTo, sampling, job);
        for (String key : keys) {
            if (!comparison.metrics().contains(Metric.of(key))) {
                throw Measurements.missing(key);
            }
        }
        return comparison;
    }

    /** The same, but a measurement that no variant has is left out. */
    public static Comparison ofAvailable(
            Pipeline pipeline,
            Experiment experiment,
            List<Variant> variants,
            List<String> keys,
            @Nullable String distanceTo,
            int sampling,
            Job job) {
        ReferenceSurface reference = pipeline.reference(experiment, job).orElse(null);
        ReferenceSurface other = Optional.ofNullable(distanceTo)
                .map(name -> pipeline.run(experiment, experiment.variant(name), job))
                .map(outcome -> ReferenceSurface.of(outcome.surface(), job))
                .orElse(null);
        Map<String, Measurements> measured = new LinkedHashMap<>();
        LoadedMesh mesh = null;
        for (Variant variant : variants) {
            Outcome outcome = pipeline.run(experiment, variant, job);
            mesh = mesh == null ? outcome.mesh() : mesh;
            Construction built = outcome.construction();
            Measurements own = Measurements.of(built, reference, Metric.withShare(keys), sampling, job);
            if (other != null && !variant.name().equals(distanceTo)) {
                own = own.withDistance(built.surface(), other, job);
            }
            measured.put(variant.name(), own);
        }
        return new Comparison(measured, experiment.conventions(mesh).unit());
    }
}
