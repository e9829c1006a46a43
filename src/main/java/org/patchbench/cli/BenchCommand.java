package org.patchbench.cli;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Outcome;
import org.patchbench.measure.Measurements;
import org.patchbench.measure.reference.ReferenceSurface;
import org.patchbench.mesh.Mesh;
import org.patchbench.method.Construction;
import org.patchbench.method.Stages;
import org.patchbench.settings.Json;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.support.Words;
import org.patchbench.surface.Tessellation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Times a warm run from the mesh in memory to the tessellation in memory.",
        footer = "  patchbench bench model.obj --resolution 32 --threads 1 --json")
final class BenchCommand extends InputCommand implements Runnable {
    private static final int LEAST_RUNS = 3;
    private static final int MAX_WARM_UP_SECONDS = 30;

    /** Less compiling than this in two seconds counts as none. */
    private static final int QUIET_MILLISECONDS = 40;

    @Option(
            names = "--warm-up",
            paramLabel = "SECONDS",
            description = "How long to run before timing (default: until Java has stopped compiling).")
    private @Nullable Double warmUp;

    @Option(
            names = "--duration",
            paramLabel = "SECONDS",
            description = "How long to time; the median run is reported (default: 2).")
    private double duration = 2;

    @Option(names = "--measure", description = "Times all the measurements of the surface instead.")
    private boolean measure;

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Mixin
    private Console console = new Console();

    private int vertices;

    @Override
    public void run() {
        double before = warmUp == null ? 0 : warmUp;
        if (!(before >= 0 && duration >= 0 && before + duration <= 3600)) {
            throw new InputException("--warm-up and --duration must be at least 0, and at most an hour together");
        }
        Experiment experiment = openForOne(console).experiment();
        Job job = console.job().reportingTo((stage, fraction) -> {});
        Outcome first = console.pipeline().run(experiment, single(experiment), job);
        console.warn(first.warnings());
        if (measure) {
            timeMeasurements(first.construction(), experiment, job);
        } else {
            timeBuilding(first, experiment.resolution(), job);
        }
    }

    private void timeBuilding(Outcome first, int resolution, Job job) {
        Supplier<Mesh> mesh = () -> Objects.requireNonNull(first.mesh()).mesh();
        double[] times = timeWarm(() -> {
            Construction built = first.variant().method().build(mesh, new Stages(job));
            vertices = Tessellation.of(built.surface(), resolution, job).vertexCount();
        });
        double seconds = times[times.length / 2];
        if (json) {
            console.print(Json.object()
                    .put("vertices", vertices)
                    .put("seconds", seconds)
                    .put("verticesPerSecond", vertices / seconds)
                    .put("runs", times.length)
                    .put("threads", job.threads()));
        } else {
            console.println(vertices + " vertices in " + Words.rounded(seconds * 1e3, 3) + " ms: "
                    + Words.rounded(vertices / seconds / 1e6, 3) + " million a second (median of " + times.length
                    + " runs, threads: " + job.threads() + ")");
        }
    }

    private void timeMeasurements(Construction built, Experiment experiment, Job job) {
        ReferenceSurface reference =
                console.pipeline().reference(experiment, job).orElse(null);
        double[] times = timeWarm(() -> Measurements.of(built, reference, job));
        double seconds = times[times.length / 2];
        int faces = built.surface().domain().faceCount();
        if (json) {
            console.print(Json.object()
                    .put("faces", faces)
                    .put("measureSeconds", seconds)
                    .put("threads", job.threads()));
        } else {
            console.println(
                    faces + " faces measured in " + Words.rounded(seconds, 3) + " s (threads: " + job.threads() + ")");
        }
    }

    private double[] timeWarm(Runnable once) {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        if (warmUp != null || compiler == null) {
            repeat(once, warmUp == null ? 0 : warmUp, 1);
        } else {
            long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(MAX_WARM_UP_SECONDS);
            long compiled;
            do {
                compiled = compiler.getTotalCompilationTime();
                repeat(once, 2, 1);
            } while (compiler.getTotalCompilationTime() - compiled > QUIET_MILLISECONDS && System.nanoTime() < end);
        }
        return repeat(once, duration, LEAST_RUNS);
    }

    /** The times of the runs, sorted. */
    private static double[] repeat(Runnable once, double seconds, int leastRuns) {
        DoubleStream.Builder times = DoubleStream.builder();
        double total = 0;
        for (int run = 0; run < leastRuns || total < seconds; run++) {
            long start = System.nanoTime();
            once.run();
            double time = (System.nanoTime() - start) / 1e9;
            times.add(time);
            total += time;
        }
        return times.build().sorted().toArray();
    }
}
