package org.patchbench.experiment.study;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Results;
import org.patchbench.measure.Estimate;
import org.patchbench.measure.Flaws;
import org.patchbench.measure.Judge;
import org.patchbench.measure.Metric;
import org.patchbench.support.Maps;

/**
 * What one point of a sweep gave.
 *
 * @param estimates the measurements by key; in a convergence study also {@link #FACES} and {@link #EDGE_LENGTH}
 * @param failure why there are no values, or null
 * @param fingerprint stands for all that the values depend on, so that a stored row is reused only while it is right
 * @param meshHash the start of its mesh's hash, or empty if that is not known
 */
public record SweepRow(
        SweepPoint point,
        Map<String, Estimate> estimates,
        Flaws flaws,
        @Nullable String failure,
        String fingerprint,
        String meshHash) {
    public static final String FACES = "faces";
    /** The mesh's mean edge length. */
    public static final String EDGE_LENGTH = "edgeLength";

    /** A row that was stored, judged anew. */
    static SweepRow of(SweepPoint point, Results.Row stored) {
        Flaws flaws = Flaws.parse(stored.flaws());
        Map<String, Estimate> estimates = Maps.mapped(stored.metrics(), (key, value) -> {
            double uncertainty = stored.uncertainty().getOrDefault(key, Double.POSITIVE_INFINITY);
            return Judge.assess(Metric.of(key), value, uncertainty, flaws);
        });
        return new SweepRow(point, estimates, flaws, null, stored.fingerprint(), stored.meshHash());
    }

    /** The row as a project stores it. A failure's reason may name files, so it stays behind. */
    public Results.Row stored() {
        Map<String, Double> metrics = Maps.mapped(estimates, (key, own) -> own.value());
        Map<String, Estimate> bounded = Maps.filtered(estimates, (key, own) -> !own.isUnbounded());
        Map<String, Double> uncertainty = Maps.mapped(bounded, (key, own) -> own.uncertainty());
        return new Results.Row(fingerprint, meshHash, metrics, uncertainty, flaws.describe());
    }

    /** One value: infinity if it is unbounded, and NaN if there is none. */
    public double value(String key) {
        Estimate estimate = estimates.get(key);
        return estimate == null ? Double.NaN : estimate.trueValue();
    }
}
