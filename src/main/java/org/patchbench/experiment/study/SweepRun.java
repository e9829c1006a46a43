package org.patchbench.experiment.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Pipeline;
import org.patchbench.experiment.Results;
import org.patchbench.experiment.Sweep;
import org.patchbench.experiment.Variant;
import org.patchbench.measure.Estimate;
import org.patchbench.measure.Flaws;
import org.patchbench.measure.Measurements;
import org.patchbench.measure.Metric;
import org.patchbench.measure.reference.ReferenceSurface;
import org.patchbench.mesh.Mesh;
import org.patchbench.method.Construction;
import org.patchbench.support.Indices;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.support.Maps;
import org.patchbench.support.Warning;

/**
 * Measures the points of a sweep in parallel, mesh by mesh, so that each mesh is read once and then let go. A point that
 * fails becomes a row with its reason.
 */
public final class SweepRun {
    private static final int HASH_DIGITS = 16;

    /**
     * How much of a sweep is run, and where its rows go and come from.
     *
     * @param csv if given, it is kept up to date during the run, and the rows of this sweep that it holds, of whatever
     *     shard, are not computed again
     * @param known other rows that are not computed again if they still apply
     * @param afterRow is offered the rows so far after each, from any thread
     */
    public record Options(
            Shard shard, @Nullable Path csv, List<Results.Row> known, Consumer<Supplier<SweepResult>> afterRow) {

        public static Options of(Shard shard, @Nullable Path csv) {
            return new Options(shard, csv, List.of(), rows -> {});
        }
    }

    private final Pipeline pipeline;
    private final Experiment experiment;
    private final Sweep sweep;
    private final SweepPlan plan;
    private final List<String> keys;
    private final boolean needsRivals;
    private final Fingerprints fingerprints;
    private final Map<Integer, SweepRow> rows = new ConcurrentSkipListMap<>();
    private int reused;

    private SweepRun(Pipeline pipeline, Experiment experiment, Sweep sweep, Job job) {
        this.pipeline = pipeline;
        this.experiment = experiment;
        this.sweep = sweep;
        plan = new SweepPlan(experiment, sweep);
        keys = sweep.metrics().isEmpty() && sweep.isConvergenceStudy()
                ? List.of(Metric.MAX_ERROR.key(), Metric.RMS_ERROR.key(), Metric.NORMAL_ERROR.key())
                : Metric.withShare(sweep.metrics());
        needsRivals = keys.stream().map(Metric::of).anyMatch(Metric::needsRivals);
        if (Stream.of("mesh.shape", Sweep.DECIMATE, Sweep.MESH_FILE).noneMatch(sweep.vary()::containsKey)) {
            boolean hasReference = pipeline.reference(experiment, job).isPresent();
            for (String key : keys) {
                if (Metric.of(key).needsReference() && !hasReference) {
                    throw Measurements.missing(key);
                }
            }
        }
        fingerprints = new Fingerprints(experiment, sweep, keys, plan);
    }

    /** The whole sweep, in memory. */
    public static SweepResult of(Pipeline pipeline, Experiment experiment, Sweep sweep, Job job) {
        return of(pipeline, experiment, sweep, Options.of(Shard.WHOLE, null), job);
    }

    public static SweepResult of(Pipeline pipeline, Experiment experiment, Sweep sweep, Options options, Job job) {
        SweepRun run = new SweepRun(pipeline, experiment, sweep, job);
        SweepFile file = options.csv == null ? null : new SweepFile(options.csv, sweep, run::merge);
        run.reuse(file == null ? List.of() : file.read());
        run.reuse(options.known);
        run.reused = run.rows.size();
        Runnable afterRow = () -> {
            options.afterRow.accept(() -> run.result(List.of()));
            Optional.ofNullable(file).ifPresent(SweepFile::checkpoint);
        };
        try {
            run.compute(options.shard, afterRow, job);
        } catch (CancellationException cancelled) {
            Optional.ofNullable(file).ifPresent(SweepFile::write);
            throw cancelled;
        }
        if (file != null) {
            file.write();
        }
        return run.result(file == null ? List.of() : file.warnings());
    }

    private SweepResult result(List<Warning> notes) {
        return new SweepResult(sweep, new ArrayList<>(rows.values()), reused, notes);
    }

    /** Takes in what another shard has written meanwhile. */
    private SweepResult merge(List<Results.Row> stored) {
        reuse(stored);
        return result(List.of());
    }

    private void reuse(List<Results.Row> stored) {
        Map<String, Results.Row> known = new HashMap<>();
        stored.stream().filter(row -> !row.metrics().isEmpty()).forEach(row -> known.put(row.fingerprint(), row));
        for (int index = 0; index < plan.size() && !known.isEmpty(); index++) {
            Results.Row row = known.get(fingerprints.of(index));
            SweepRow own = rows.get(index);
            if (row != null && (own == null || own.failure() != null)) {
                rows.put(index, SweepRow.of(plan.point(index), row));
            }
        }
    }

    private void compute(Shard shard, Runnable afterRow, Job job) {
        List<int[]> byMesh = plan.byMesh();
        boolean wholeMeshes = needsRivals || sweep.collection().meshes().size() >= shard.count();
        List<int[]> open = new ArrayList<>();
        for (int mesh : Indices.where(byMesh.size(), own -> !wholeMeshes || shard.holds(own))) {
            int[] points = byMesh.get(mesh);
            int[] missing = Arrays.stream(points)
                    .filter(index -> (wholeMeshes || shard.holds(index)) && !rows.containsKey(index))
                    .toArray();
            if (missing.length > 0) {
                open.add(needsRivals ? points : missing);
            }
        }
        double total = open.stream().mapToInt(points -> points.length).sum();
        AtomicInteger done = new AtomicInteger();
        Job progress = job.stage("sweep");
        Job quiet = job.reportingTo((stage, fraction) -> {});
        BiConsumer<Integer, SweepRow> add = (index, row) -> {
            rows.put(index, row);
            progress.report(done.incrementAndGet() / total);
            afterRow.run();
        };
        // Treatments of one file share its reading, and a convergence study is all in its finest level.
        boolean apart = sweep.vary().containsKey(Sweep.MESH_FILE)
                || (experiment.mesh() != null && experiment.mesh().shape() != null);
        if (apart && open.size() >= 2 * job.threads() && !sweep.isConvergenceStudy()) {
            quiet.forEachChunk(
                    open.size(), 1, (mesh, end) -> measure(new Pipeline(), open.get(mesh), add, job.inner()));
        } else {
            open.forEach(points -> measure(pipeline, points, add, quiet));
        }
    }

    /** Measures some points on one mesh. */
    private void measure(Pipeline builder, int[] points, BiConsumer<Integer, SweepRow> add, Job job) {
        Experiment ground;
        ReferenceSurface reference;
        String hash;
        try {
            Experiment changed = plan.point(points[0]).onMesh(experiment);
            hash = Recording.meshHash(builder, changed, job);
            ground = changed.withReference(null);
            reference = builder.reference(changed, job).orElse(null);
        } catch (InputException | OutOfMemoryError failure) {
            Arrays.stream(points).forEach(index -> add.accept(index, failed(index, failure)));
            return;
        }
        Job inside = points.length < job.threads() || sweep.isConvergenceStudy() ? job : job.inner();
        Map<Integer, Measurements> rivals = new ConcurrentSkipListMap<>();
        Map<Integer, Map<String, Estimate>> sizes = new ConcurrentHashMap<>();
        job.forEachChunk(points.length, 1, (place, end) -> {
            int index = points[place];
            Measurements measured;
            try {
                Variant variant = plan.point(index).variant();
                // As the only variant, it makes the pipeline let go of the one before.
                Construction built = builder.run(ground.withVariants(List.of(variant)), variant, inside)
                        .construction();
                sizes.put(index, sizes(built.surface().domain()));
                measured = Measurements.of(built, reference, keys, inside);
            } catch (InputException | OutOfMemoryError failure) {
                add.accept(index, failed(index, failure));
                return;
            }
            if (needsRivals) {
                rivals.put(index, measured);
            } else {
                add.accept(index, row(index, sizes, measured, hash));
            }
        });
        Measurements.compared(rivals).forEach((index, own) -> add.accept(index, row(index, sizes, own, hash)));
    }

    private Map<String, Estimate> sizes(Mesh domain) {
        return sweep.isConvergenceStudy()
                ? Map.of(
                        SweepRow.FACES, new Estimate(domain.faceCount(), 0, Estimate.Standing.SOUND),
                        SweepRow.EDGE_LENGTH, new Estimate(domain.meanEdgeLength(), 0, Estimate.Standing.SOUND))
                : Map.of();
    }

    private SweepRow row(int index, Map<Integer, Map<String, Estimate>> sizes, Measurements measured, String hash) {
        Map<String, Estimate> estimates = new LinkedHashMap<>(new TreeMap<>(sizes.getOrDefault(index, Map.of())));
        estimates.putAll(measured.estimates());
        for (String key : keys) {
            if (!estimates.containsKey(key) && !Metric.of(key).isStandard() && plan.hasOneMethod()) {
                throw Measurements.missing(key);
            }
        }
        if (measured.estimates().isEmpty()) {
            return failed(index, Measurements.missing(keys.get(0)));
        }
        String start = hash.substring(0, Math.min(hash.length(), HASH_DIGITS));
        return new SweepRow(
                plan.point(index), Maps.copyOf(estimates), measured.flaws(), null, fingerprints.of(index), start);
    }

    private SweepRow failed(int index, Throwable failure) {
        String reason = failure instanceof OutOfMemoryError
                ? "out of memory; use fewer threads, or give Java more"
                : failure.getMessage();
        return new SweepRow(plan.point(index), Map.of(), Flaws.NONE, reason, fingerprints.of(index), "");
    }
}
