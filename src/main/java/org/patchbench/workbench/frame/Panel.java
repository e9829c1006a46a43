package org.patchbench.workbench.frame;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.LoadedMesh;
import org.patchbench.experiment.Outcome;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.method.Method;
import org.patchbench.support.Job;
import org.patchbench.surface.FlatSurface;
import org.patchbench.surface.Place;
import org.patchbench.surface.Surface;
import org.patchbench.view.paint.SurfacePaint;
import org.patchbench.view.scene.Projector;
import org.patchbench.view.scene.Scene;

/** One variant, ready for a viewport under any camera. Panels are equal only if they are the same. */
public final class Panel {
    /** The id of the marks on the points that can be dragged. */
    public static final String HANDLES = "handles";

    private static final double SLACK_PER_SEGMENT = 0.1;

    /** Patches with their triangles, and with texture coordinates unless these are unused or turn with the camera. */
    @SuppressWarnings("ArrayRecordComponent") // Compared by identity, and never changed.
    public record Part(Scene.Patches patches, DisplayMesh mesh, float @Nullable [] coordinates) {
        static Part of(Scene.Patches patches, DisplayMesh mesh, SurfacePaint paint, Projector projector, Job job) {
            boolean fixed = paint.appliesTo(patches) && !paint.type().isStriped();
            return new Part(
                    patches, mesh, fixed ? mesh.textureCoordinates(paint, projector, job.stage("colouring")) : null);
        }
    }

    private final Outcome outcome;
    private final SurfacePaint paint;
    private final List<Part> parts;
    private final List<Scene.Marks> marks;
    private final int segments;
    private final double edgeLength;
    private final List<Place> folds;
    private final List<Method.ControlPoint> controlPoints;

    Panel(
            Outcome outcome,
            SurfacePaint paint,
            List<Part> parts,
            List<Scene.Marks> marks,
            int segments,
            List<Method.ControlPoint> controlPoints,
            List<Place> folds) {
        this.segments = segments;
        this.folds = folds;
        this.outcome = outcome;
        this.controlPoints = controlPoints;
        this.paint = paint;
        this.parts = List.copyOf(parts);
        this.marks = List.copyOf(marks);
        edgeLength = outcome.surface().domain().meanEdgeLength();
    }

    /** The same variant with other triangles and lines. */
    Panel with(List<Part> otherParts, List<Scene.Marks> otherMarks, int otherSegments) {
        return new Panel(outcome, paint, otherParts, otherMarks, otherSegments, controlPoints, folds);
    }

    /** One place in each folded face. A draft is not yet searched, and has none. */
    public List<Place> folds() {
        return folds;
    }

    /** Whether a patch is drawn, with none of its corners cut away. */
    public boolean shows(Surface surface, int face) {
        Mesh mesh = surface.domain();
        ToDoubleFunction<Vec3> height = scene().view().heightsAboveCut(mesh);
        return parts.stream()
                        .noneMatch(part -> part.mesh.surface().equals(surface)
                                && scene().view().isolate() != null
                                && !part.patches.geometry().faces().test(face))
                && mesh.halfEdges(face)
                        .allMatch(corner -> height.applyAsDouble(mesh.position(mesh.origin(corner))) <= 0);
    }

    int segments() {
        return segments;
    }

    /** The typical side of the triangles on curved patches, or 0 if there are only flat faces. */
    double facetLength() {
        return parts.stream()
                .filter(part -> part.mesh.resolution() > 0
                        && part.mesh.surface().hasExactDerivatives()
                        && !(part.mesh.surface() instanceof FlatSurface))
                .mapToDouble(part -> edgeLength / part.mesh.resolution())
                .max()
                .orElse(0);
    }

    /** The points that a user can drag: the method's control points, or else the vertices of its mesh. */
    public List<Vec3> handles() {
        return handlesOf(outcome, controlPoints);
    }

    /** The method's control points, if the frame was asked for handles. */
    public List<Method.ControlPoint> controlPoints() {
        return controlPoints;
    }

    static List<Vec3> handlesOf(Outcome outcome, List<Method.ControlPoint> net) {
        LoadedMesh loaded = outcome.mesh();
        return !net.isEmpty() || loaded == null
                ? net.stream().map(Method.ControlPoint::position).toList()
                : IntStream.range(0, loaded.mesh().vertexCount())
                        .mapToObj(loaded.mesh()::position)
                        .toList();
    }

    public String name() {
        return outcome.variant().name();
    }

    public Outcome outcome() {
        return outcome;
    }

    public SurfacePaint paint() {
        return paint;
    }

    public Scene scene() {
        return paint.scene();
    }

    public List<Part> parts() {
        return parts;
    }

    public List<Scene.Marks> marks() {
        return marks;
    }

    /** How far a line on the surface may seem to lie under its triangles, in the model's lengths. */
    public double slack() {
        return SLACK_PER_SEGMENT * edgeLength / segments;
    }

    public int triangleCount() {
        return parts.stream().mapToInt(part -> part.mesh.triangleCount()).sum();
    }
}
