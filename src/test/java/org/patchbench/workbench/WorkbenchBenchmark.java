package org.patchbench.workbench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import javafx.animation.AnimationTimer;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.MeshSpec;
import org.patchbench.experiment.Pipeline;
import org.patchbench.experiment.Project;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.shapes.Shape;
import org.patchbench.mesh.write.MeshWriter;
import org.patchbench.method.nielson.Nielson;
import org.patchbench.settings.Settings;
import org.patchbench.support.Job;
import org.patchbench.support.Words;
import org.patchbench.surface.FlatSurface;
import org.patchbench.surface.Tessellation;
import org.patchbench.workbench.document.Preferences;
import org.patchbench.workbench.document.Start;
import org.patchbench.workbench.frame.Frame;
import org.patchbench.workbench.viewport.Viewport;

/** Prints how quickly a real window answers. It needs a display, and an otherwise idle machine. */
public final class WorkbenchBenchmark {
    private static final int CHANGES = 200;
    private static final int TURNING_FRAMES = 20;

    private final Driver window;
    private CompletableFuture<Long> arrival = new CompletableFuture<>();
    private final List<Double> building = new ArrayList<>();
    private int changes;

    private WorkbenchBenchmark(Driver window) {
        this.window = window;
        Driver.run(() -> window.session.changes.watch(window.session::frame, frame -> {
            if (frame.filter(shown -> shown.request()
                            .experiment()
                            .variants()
                            .equals(window.document.experiment().variants()))
                    .isPresent()) {
                arrival.complete(System.nanoTime());
            }
        }));
    }

    /** An argument is a file that replaces the small mesh. */
    public static void main(String[] arguments) throws IOException {
        Scratch.runAndExit(folder -> {
            Settings.defaults(Preferences.class).with("drawer", false).save(folder);
            Experiment small = Experiment.of(
                    arguments.length > 0 ? MeshSpec.of(Path.of(arguments[0])) : torus(40, 25),
                    Settings.with(Nielson.defaults(), "basis.family", "trigonometric"));
            try (Driver window = new Driver(folder, new Start(Project.of(small), "", null))) {
                WorkbenchBenchmark benchmark = new WorkbenchBenchmark(window);
                benchmark.changeBeta();
                benchmark.openAndTurn(folder.resolve("large.ply"));
            }
        });
    }

    private static MeshSpec torus(int around, int across) {
        return MeshSpec.of(Settings.with(
                Shape.named("torus"), Map.of("around", "" + around, "across", "" + across, "jitter", "0.2")));
    }

    private void changeBeta() {
        // Drawing is the graphics card's work. Without one it takes every core, so it is timed apart.
        Driver.run(() -> window.workbench.grid().setVisible(false));
        drag(CHANGES);
        building.clear();
        double[] undrawn = drag(CHANGES);
        double pipeline = building.stream().sorted().toList().get(CHANGES / 2);
        Driver.run(() -> window.workbench.grid().setVisible(true));
        drag(5);
        double heapBefore = heapMegabytes();
        long start = System.nanoTime();
        drag(CHANGES);
        double drawn = (System.nanoTime() - start) / 1e6 / CHANGES;
        double heapAfter = heapMegabytes();
        String mesh = String.format(
                Locale.ROOT,
                "%,d faces",
                window.panel(0).outcome().surface().domain().faceCount());
        print(
                "%s, from a change of beta to its geometry on the UI thread: median %.1f ms, 95th percentile %.1f ms",
                mesh, undrawn[CHANGES / 2], undrawn[CHANGES * 95 / 100]);
        print("%s, of which building the geometry: median %.1f ms", mesh, pipeline);
        print("%s, each change with its drawing: mean %.0f ms", mesh, drawn);
        print(
                "%s, refinement to %,d triangles on rest: %.0f ms",
                mesh, frame().triangleCount(), 1e3 * frame().seconds());
        print("%s, heap before and after %d changes: %.1f MB, %.1f MB", mesh, CHANGES, heapBefore, heapAfter);
    }

    /** The sorted milliseconds from each change to its frame. */
    private double[] drag(int steps) {
        double[] whole = new double[steps];
        Driver.run(() -> window.document.setDragging(true));
        window.settle();
        for (int step = 0; step < steps; step++) {
            String beta = Words.rounded(1 + 0.003 * ++changes, 6);
            long start = Driver.get(() -> {
                arrival = new CompletableFuture<>();
                long now = System.nanoTime();
                window.document.editVariant("β", variant -> variant.with(Map.of("basis.beta", beta)));
                return now;
            });
            whole[step] = (arrival.join() - start) / 1e6;
            building.add(1e3 * frame().seconds());
        }
        Driver.run(() -> window.document.setDragging(false));
        window.settle();
        Arrays.sort(whole);
        return whole;
    }

    private void openAndTurn(Path file) {
        Mesh mesh = new Pipeline().mesh(torus(400, 125), Job.onAllCores()).mesh();
        MeshWriter.write(Tessellation.of(new FlatSurface(mesh), 1, Job.onAllCores()), file, false);
        window.open(file);
        long start = System.nanoTime();
        window.click("#answer-discard");
        window.await("the mesh opens", () -> window.document.origin().isPresent());
        window.settle();
        awaitFrames(2, () -> {});
        String name = String.format(
                Locale.ROOT,
                "%,d faces",
                window.panel(0).outcome().surface().domain().faceCount());
        print(
                "%s, from opening the file to its picture: %.1f s, %,d triangles, heap %.0f MB",
                name, (System.nanoTime() - start) / 1e9, frame().triangleCount(), heapMegabytes());

        Viewport viewport = window.viewport(0);
        start = System.nanoTime();
        awaitFrames(
                TURNING_FRAMES, () -> window.document.look(viewport.projector().orbited(5, 0)));
        print("%s, turning: %.1f frames a second", name, TURNING_FRAMES * 1e9 / (System.nanoTime() - start));
    }

    private Frame frame() {
        return Driver.get(() -> window.session.frame().orElseThrow());
    }

    private static void awaitFrames(int count, Runnable beforeEach) {
        CompletableFuture<Integer> done = new CompletableFuture<>();
        Driver.run(() -> new AnimationTimer() {
            private int frames;

            @Override
            public void handle(long now) {
                beforeEach.run();
                if (++frames > count) {
                    stop();
                    done.complete(frames);
                }
            }
        }.start());
        done.join();
    }

    private static double heapMegabytes() {
        awaitFrames(3, () -> {});
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
