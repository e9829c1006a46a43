package org.patchbench.workbench.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Outcome;
import org.patchbench.experiment.Pipeline;
import org.patchbench.figure.raster.FaceGrids;
import org.patchbench.math.Vec3;
import org.patchbench.measure.Defects;
import org.patchbench.mesh.Mesh;
import org.patchbench.method.Method;
import org.patchbench.support.Indices;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.surface.FlatSurface;
import org.patchbench.surface.Geometry;
import org.patchbench.surface.Surface;
import org.patchbench.surface.Tessellation;
import org.patchbench.view.ClipPlane;
import org.patchbench.view.Colouring;
import org.patchbench.view.Rgb;
import org.patchbench.view.Subject;
import org.patchbench.view.View;
import org.patchbench.view.paint.SurfacePaint;
import org.patchbench.view.scene.Framing;
import org.patchbench.view.scene.Projector;
import org.patchbench.view.scene.Scene;

/** Builds frames, and reuses what it can of the last one. It is for one thread at a time. */
public final class FrameBuilder {
    private static final int DRAFT_TRIANGLES = 20_000;
    private static final int MAX_RESOLUTION = 64;
    private static final int CURVE_SEGMENTS = 40_000;
    private static final int MAX_SEGMENTS = 32;
    private static final Rgb HANDLE_COLOUR = Rgb.parse("#f2761b");
    private static final double HANDLE_WIDTH = 1.2;

    /** During a drag a solver would take the cores that show its draft, and the next step cancels it anyway. */
    private static final int DRAG_PAUSE_MILLIS = 40;

    private final Pipeline pipeline;
    private @Nullable Frame last;
    private long nextPreview;
    private List<DisplayMesh> fineMeshes = List.of();

    public FrameBuilder(Pipeline pipeline) {
        this.pipeline = pipeline;
    }

    /** The frame of a request. While a slow method works, {@code interim} is given drafts of its unfinished surface. */
    public Frame build(Request request, boolean draft, Consumer<Frame> interim, Job job) {
        long start = System.nanoTime();
        nextPreview = start;
        Frame before = before(request);
        Set<String> problems = new LinkedHashSet<>();
        Set<String> failed = new HashSet<>();
        List<Outcome> outcomes = new ArrayList<>();
        for (String name : request.shown()) {
            try {
                Consumer<Supplier<Outcome>> watcher =
                        unfinished -> preview(request, before, outcomes, unfinished, interim, job);
                Outcome outcome =
                        pipeline.run(request.experiment(), request.experiment().variant(name), watcher, job);
                outcomes.add(draft ? outcome : outcome.searched(job));
            } catch (InputException unsuitable) {
                failed.add(name);
                problems.add(unsuitable.getMessage());
                lastGood(before, name, request).ifPresent(outcomes::add);
            }
        }
        return frame(request, draft, outcomes, failed, problems, start, job);
    }

    /** The variants that are done, the unfinished one, and the others as they were. Previews take a quarter of the time at most. */
    private void preview(
            Request request,
            @Nullable Frame before,
            List<Outcome> done,
            Supplier<Outcome> unfinished,
            Consumer<Frame> interim,
            Job job) {
        long start = System.nanoTime();
        if (start - nextPreview < 0) {
            return;
        }
        List<Outcome> outcomes = new ArrayList<>(done);
        Outcome current = unfinished.get();
        outcomes.add(current);
        request.shown().stream()
                .skip(request.shown().indexOf(current.variant().name()) + 1L)
                .forEach(name -> lastGood(before, name, request).ifPresent(outcomes::add));
        Job quiet = job.reportingTo((stage, fraction) -> {});
        interim.accept(frame(request, true, outcomes, Set.of(), new LinkedHashSet<>(), start, quiet));
        nextPreview = System.nanoTime() + 3 * (System.nanoTime() - start);
        for (int waited = 0; request.holdFraming() && waited < DRAG_PAUSE_MILLIS; waited++) {
            job.checkCancelled();
            LockSupport.parkNanos(1_000_000);
        }
    }

    private Frame frame(
            Request request,
            boolean draft,
            List<Outcome> outcomes,
            Set<String> failed,
            Set<String> problems,
            long start,
            Job job) {
        Frame before = before(request);
        Framing framing = null;
        List<Panel> panels = new ArrayList<>();
        if (!outcomes.isEmpty()) {
            View view = request.experiment().view();
            List<Scene> scenes = scenes(request, outcomes, view, job);
            if (before != null
                    && (request.holdFraming()
                            || (draft && hasSameMesh(before.request().experiment(), request.experiment())))) {
                framing = before.framing();
            }
            if (framing == null) {
                List<Surface> surfaces = outcomes.stream().map(Outcome::surface).toList();
                framing = Framing.of(surfaces, request.experiment().upAxis()).including(scenes);
            }
            List<SurfacePaint> paints;
            try {
                paints = SurfacePaint.of(scenes, framing, job.stage("colouring"));
            } catch (InputException unavailable) {
                problems.add(unavailable.getMessage());
                paints = SurfacePaint.of(
                        scenes(request, outcomes, view.withColouring(Colouring.STUDIO), job), framing, job);
            }
            int resolution = resolution(
                    scenes, draft ? Math.min(DRAFT_TRIANGLES, request.triangleBudget()) : request.triangleBudget());
            boolean keepsFine =
                    draft && before != null && before.request().shown().equals(request.shown());
            for (int index = 0; index < outcomes.size(); index++) {
                panels.add(panel(
                        request, outcomes.get(index), paints.get(index), framing, resolution, draft, keepsFine, job));
            }
        }
        job.checkCancelled();
        if (!draft) {
            fineMeshes = panels.stream()
                    .flatMap(panel -> panel.parts().stream())
                    .map(Panel.Part::mesh)
                    .toList();
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        last = new Frame(
                request, draft, framing, List.copyOf(panels), Set.copyOf(failed), List.copyOf(problems), seconds);
        return last;
    }

    private @Nullable Frame before(Request request) {
        return last != null && last.request().generation() == request.generation() ? last : null;
    }

    /** What a variant showed in the frame before, where it may have had a name that is now gone. */
    private static Optional<Outcome> lastGood(@Nullable Frame before, String name, Request request) {
        if (before == null) {
            return Optional.empty();
        }
        List<String> names = request.experiment().variantNames();
        List<String> oldNames = before.request().experiment().variantNames();
        boolean renamed = !oldNames.contains(name) && oldNames.size() == names.size();
        return before.panel(renamed ? oldNames.get(names.indexOf(name)) : name)
                .map(Panel::outcome)
                .map(old -> new Outcome(
                        old.variant().withName(name), old.mesh(), old.construction(), old.warnings(), old.seconds()));
    }

    private static boolean hasSameMesh(Experiment before, Experiment now) {
        return now.mesh() != null
                && now.mesh().equals(before.mesh())
                && Objects.equals(now.view().isolate(), before.view().isolate());
    }

    private List<Scene> scenes(Request request, List<Outcome> outcomes, View view, Job job) {
        Experiment experiment = request.experiment();
        List<Scene> scenes = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            job.checkCancelled();
            String name = outcome.variant().name();
            Subject.Distances distances = Subject.distances(
                    name,
                    experiment.variantNames(),
                    other -> pipeline.run(experiment, experiment.variant(other), job)
                            .construction(),
                    () -> pipeline.reference(experiment, job));
            scenes.add(Scene.of(
                    new Subject(name, outcome.construction(), distances),
                    view,
                    request.theme().palette()));
        }
        return scenes;
    }

    /** The finest resolution at which all patches together keep to a number of triangles, and at least 1. */
    private static int resolution(List<Scene> scenes, int triangles) {
        long coarsest = 0;
        for (Scene scene : scenes) {
            for (Scene.Patches patches : scene.patches()) {
                Mesh mesh = patches.geometry().surface().domain();
                coarsest += Arrays.stream(faces(patches))
                        .map(face -> mesh.faceSize(face) - 2)
                        .sum();
            }
        }
        return (int) Math.max(1, Math.min(MAX_RESOLUTION, Math.sqrt((double) triangles / Math.max(1, coarsest))));
    }

    private static int[] faces(Scene.Patches patches) {
        return Indices.where(
                patches.geometry().surface().domain().faceCount(),
                patches.geometry().faces());
    }

    private Panel panel(
            Request request,
            Outcome outcome,
            SurfacePaint paint,
            Framing framing,
            int resolution,
            boolean draft,
            boolean keepsFine,
            Job job) {
        Scene scene = paint.scene();
        Projector anyCamera = Projector.of(scene.view().camera().aimedAt(Vec3.ZERO, 1), framing, 1, 1);
        List<Panel.Part> parts = new ArrayList<>();

        Optional<ClipPlane> cut = scene.view().cuttingPlane();
        for (Scene.Patches patches : scene.patches()) {
            int[] faces = faces(patches);
            Surface surface = patches.geometry().surface();
            boolean plain =
                    surface instanceof FlatSurface && surface.domain().isTriangular() && !paint.appliesTo(patches);
            int own = plain ? 1 : resolution;

            if (faces.length > 0) {
                DisplayMesh mesh = fineMeshes.stream()
                        .filter(known -> known.shows(surface, faces, cut, framing))
                        // A draft keeps what did not change, unless it would have to be coloured afresh.
                        .filter(known -> known.resolution() == own
                                || (keepsFine && !paint.type().isMapped()))
                        .findFirst()
                        .orElseGet(() -> new DisplayMesh(
                                surface, faces, pieces(outcome, surface, faces, own, job), own, cut, framing, job));
                parts.add(Panel.Part.of(patches, mesh, paint, anyCamera, job));
            }
        }

        Mesh domain = outcome.surface().domain();
        double curves =
                scene.view().overlays().curvesOn(domain) * request.shown().size();
        double affordable = (scene.view().isolate() == null || draft ? 1 : 5) * CURVE_SEGMENTS / curves;
        int segments = (int) Math.max(1, Math.min(Math.min(MAX_SEGMENTS, Math.max(4, resolution)), affordable));
        job.checkCancelled();
        List<Scene.Marks> marks = new ArrayList<>(scene.marks(segments));
        List<Method.ControlPoint> net =
                request.handles() ? outcome.variant().method().controlPoints() : List.of();
        if (request.handles()) {
            EditableEdges.of(outcome, scene).ifPresent(edges -> marks.addAll(edges.marks(scene, segments)));
            Geometry points = new Geometry.Points(Panel.handlesOf(outcome, net).stream()
                    .filter(scene.remaining())
                    .toList());
            marks.add(new Scene.Marks(Panel.HANDLES, points, HANDLE_COLOUR, 1, HANDLE_WIDTH, domain.meanEdgeLength()));
        }
        return new Panel(
                outcome, paint, parts, marks, segments, net, draft ? List.of() : Defects.folds(outcome.surface(), job));
    }

    /** A whole surface is tessellated at once, which the pipeline can update after an edit; a part face by face. */
    private IntFunction<FacePiece> pieces(Outcome outcome, Surface surface, int[] faces, int resolution, Job job) {
        int[] resolutions = new int[surface.domain().faceCount()];
        if (faces.length < resolutions.length) {
            Arrays.stream(faces).forEach(face -> resolutions[face] = resolution);
            FaceGrids grids = new FaceGrids(surface, resolutions);
            return face -> FacePiece.of(grids, face);
        }
        Tessellation whole = surface.equals(outcome.surface())
                ? pipeline.tessellate(outcome, resolution, job)
                : Tessellation.of(surface, resolution, job.stage("tessellation"));
        return FacePiece.allOf(whole);
    }
}
