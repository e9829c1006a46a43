package org.patchbench.experiment.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Pipeline;
import org.patchbench.experiment.Ranking;
import org.patchbench.experiment.Results;
import org.patchbench.experiment.Sweep;
import org.patchbench.math.Vec3;
import org.patchbench.measure.Estimate;
import org.patchbench.measure.Measurements;
import org.patchbench.measure.Metric;
import org.patchbench.measure.reference.ReferenceSurface;
import org.patchbench.mesh.Mesh;
import org.patchbench.method.Construction;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.support.Maps;
import org.patchbench.support.Resources;
import org.patchbench.support.Words;
import org.patchbench.surface.Surface;

/**
 * A rerun of an experiment, compared with its recorded results.
 *
 * <p>With tolerance t, a probe point may move by t times the size of the surface. A measurement may change by 1000 t of
 * its value, plus t of its {@link Measurements#unit} for values that should be 0.
 *
 * @param checked how many values were compared
 * @param unchecked the variants and studies that were passed over, each with the reason
 * @param notes what is worth knowing and no failure, such as another version of the program
 */
public record Verification(
        List<Verification.Difference> differences,
        int checked,
        double tolerance,
        List<String> unchecked,
        List<String> notes) {
    /** Sums and searches over many points keep fewer digits than one point does. */
    private static final double MEASUREMENT_SLACK = 1000;

    /**
     * One thing that is not as recorded.
     *
     * @param variant a variant or a study; empty for the mesh
     * @param what {@code mesh}, {@code variant}, a measurement's key, or {@code probe} and its number
     * @param detail the old and the new in words
     * @param amount how much it changed, where that is a number
     */
    public record Difference(
            String variant,
            String what,
            String detail,
            @Nullable Double amount) {
        public String describe() {
            return (variant.isEmpty() ? "" : Words.quoted(variant) + ": ") + what + ": " + detail;
        }
    }

    /** Reruns the named variants, or if none is named, all recorded variants and studies. */
    public static Verification of(Pipeline pipeline, Experiment experiment, List<String> names, Job job) {
        Results recorded = experiment.results();
        if (recorded == null
                || (recorded.variants().isEmpty() && recorded.rows().isEmpty())) {
            throw new InputException("the project has no recorded results; store them with verify --record");
        }
        Check check = new Check(pipeline, experiment, recorded, job);
        if (!recorded.variants().isEmpty()) {
            check.mesh();
        }
        (names.isEmpty() ? recorded.variants().keySet() : names).forEach(check::variant);
        List<String> gaps = Recording.gaps(experiment, recorded);
        List<String> unchecked = check.unchecked;
        gaps.forEach(gap -> unchecked.add(gap + ", which has no recorded results"));
        if (names.isEmpty()) {
            check.studies();
        } else {
            var asked = Maps.filtered(recorded.variants(), (name, any) -> names.contains(name));
            Recording.gaps(experiment, new Results("", "", 0, asked, Map.of(), Map.of())).stream()
                    .filter(gap -> !gaps.contains(gap))
                    .forEach(gap -> unchecked.add(gap + ", which was not asked for"));
        }
        List<String> notes = new ArrayList<>();
        if (!recorded.version().equals(Resources.version())) {
            notes.add("the results were recorded by version " + Words.quoted(recorded.version()) + ", and this is "
                    + Resources.version());
        }
        unchecked.forEach(gap -> notes.add(gap + ", was not checked"));
        return new Verification(
                List.copyOf(check.differences),
                check.count,
                recorded.tolerance(),
                List.copyOf(unchecked),
                List.copyOf(notes));
    }

    public boolean passed() {
        return differences.isEmpty();
    }

    /** The outcome in a line. It says "all" only if nothing was passed over. */
    public String describe() {
        return !passed()
                ? "not reproduced: " + differences.size() + " of the recorded values changed"
                : unchecked.isEmpty()
                        ? "reproduced: all " + checked + " values agree"
                        : "reproduced: the " + checked + " values that were checked agree; not checked: "
                                + String.join("; ", unchecked);
    }

    private static final class Check {
        private static final String GONE = "it has recorded results, but is no longer in the project";
        final List<Difference> differences = new ArrayList<>();
        final List<String> unchecked = new ArrayList<>();
        int count;
        private final Pipeline pipeline;
        private final Experiment experiment;
        private final Results recorded;
        private final Job job;

        Check(Pipeline pipeline, Experiment experiment, Results recorded, Job job) {
            this.pipeline = pipeline;
            this.experiment = experiment;
            this.recorded = recorded;
            this.job = job;
        }

        void mesh() {
            String hash = Recording.meshHash(pipeline, experiment, job);
            count++;
            if (!hash.equalsIgnoreCase(recorded.meshHash())) {
                differ(
                        "",
                        "mesh",
                        "its vertices, faces or normals are not the recorded ones (the hash is now " + hash + ")");
            }
        }

        void variant(String name) {
            Results.OfVariant old = recorded.variants().get(name);
            if (old == null) {
                throw new InputException("the variant " + Words.quoted(name)
                        + " has no recorded results; store them with verify --record");
            }
            if (!experiment.variantNames().contains(name)) {
                differ(name, "variant", GONE);
                return;
            }
            Construction built =
                    pipeline.run(experiment, experiment.variant(name), job).construction();
            ReferenceSurface reference = pipeline.reference(experiment, job).orElse(null);
            Measurements now = Measurements.of(built, reference, old.metrics().keySet(), job);
            Map<String, Estimate> estimates = now.estimates();
            old.metrics().forEach((key, was) -> metric(name, key, was, estimates.get(key), now.unit(Metric.of(key))));
            for (int i = 0; i < old.probes().size(); i++) {
                probe(name, "probe " + i, old.probes().get(i), built.surface());
            }
        }

        void studies() {
            Function<Sweep, SweepResult> sweep = plan -> SweepRun.of(pipeline, experiment, plan, job);
            Function<Ranking, SweepResult> rank = plan -> RankingRun.rows(experiment, plan, job);
            recorded.sweeps()
                    .forEach((name, old) ->
                            study("sweep " + name, old, experiment.sweeps().get(name), sweep));
            recorded.rankings()
                    .forEach((name, old) ->
                            study("ranking " + name, old, experiment.rankings().get(name), rank));
        }

        private <T> void study(String name, List<Results.Row> old, @Nullable T plan, Function<T, SweepResult> run) {
            List<SweepRow> rows;
            try {
                rows = plan == null ? List.of() : run.apply(plan).rows();
            } catch (InputException refused) {
                differ(name, "rows", "it no longer runs: " + refused.getMessage());
                return;
            }
            if (rows.size() != old.size()) {
                differ(name, "rows", plan == null ? GONE : "there were " + old.size() + ", and now are " + rows.size());
                return;
            }
            int failed = 0;
            for (int index = 0; index < rows.size(); index++) {
                row(name, old.get(index), rows.get(index));
                failed += old.get(index).metrics().isEmpty() && rows.get(index).failure() != null ? 1 : 0;
            }
            if (failed > 0) {
                unchecked.add(failed + (failed == 1 ? " point" : " points") + " of the " + name
                        + ", which failed when it was recorded too");
            }
        }

        private void row(String name, Results.Row old, SweepRow now) {
            String point = now.point().describe();
            String changed = old.metrics().isEmpty() != (now.failure() != null)
                    ? (now.failure() == null ? "it failed, and now has values" : "it now fails: " + now.failure())
                    : !old.meshHash().isEmpty() && !old.meshHash().equals(now.meshHash())
                            ? "its mesh is not the recorded one"
                            : null;
            if (changed != null) {
                differ(name, point, changed);
                return;
            }
            old.metrics().forEach((key, value) -> {
                Estimate estimate = now.estimates().get(key);
                // The uncertainty of a value that should be 0 is its rounding, from which its unit follows.
                double unit = estimate != null && estimate.isNegligible()
                        ? estimate.uncertainty() / Measurements.ROUNDING
                        : 0;
                metric(name, point + ": " + key, value, estimate, unit);
            });
        }

        private void metric(String name, String key, double old, @Nullable Estimate estimate, double unit) {
            if (estimate == null) {
                differ(name, key, "was " + Words.rounded(old, 9) + ", and now has no value");
                return;
            }
            double now = estimate.value();
            String lead = "was " + Words.rounded(old, 9) + ", is " + Words.rounded(now, 9) + ": off by ";
            compare(name, key, lead, Math.abs(now - old), MEASUREMENT_SLACK * Math.abs(old) + unit);
        }

        private void probe(String name, String what, Results.Probe old, Surface surface) {
            Mesh mesh = surface.domain();
            if (old.face() >= mesh.faceCount() || (mesh.faceSize(old.face()) == 3 && old.u() + old.v() > 1)) {
                differ(name, what, "its place in face " + old.face() + " no longer exists");
                return;
            }
            Vec3 was =
                    new Vec3(old.point().get(0), old.point().get(1), old.point().get(2));
            double moved = surface.at(old.face(), old.u(), old.v()).position().distance(was);
            double size = mesh.bounds().diagonal();
            compare(name, what, "the point in face " + old.face() + " moved by ", moved, size);
        }

        private void compare(String name, String what, String lead, double change, double scale) {
            double allowed = recorded.tolerance() * scale;
            count++;
            if (!(change <= allowed)) {
                String detail = lead + Words.rounded(change, 3) + " (allowed: " + Words.rounded(allowed, 2) + ")";
                differences.add(new Difference(name, what, detail, change));
            }
        }

        private void differ(String name, String what, String detail) {
            differences.add(new Difference(name, what, detail, null));
        }
    }
}
