package org.patchbench.experiment;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Axis;
import org.patchbench.math.Real;
import org.patchbench.mesh.PolygonSoup;
import org.patchbench.mesh.attributes.LengthUnit;
import org.patchbench.mesh.read.HeaderMark;
import org.patchbench.mesh.repair.Repair;
import org.patchbench.mesh.shapes.Shape;
import org.patchbench.settings.Setting;
import org.patchbench.settings.Settings;

/** A mesh's source, and what is done to it before any method sees it. */
public record MeshSpec(
        @Setting(help = "Where the mesh comes from.", inline = true)
        MeshSource source,

        @Setting(help = "Edges whose faces meet at more than this many degrees stay sharp.", range = "[0, 180]")
        @Nullable
        Real creaseAngle,

        @Setting(
                help = "Vertices within this share of the bounding diagonal are one place when seams are closed.",
                label = "Weld tolerance",
                byDefault = "1e-6",
                range = "[0, 1)",
                slider = "[0, 0.001]")
        Real weld,

        @Setting(
                help =
                        "With quads, each n-gon is split into n quads whose new points lie on the default Nielson surface.",
                byDefault = "none")
        Preparation prepare,

        @Setting(help = "Moved vertices and normals.", byDefault = "[]")
        List<VertexEdit> edits,

        @Setting(help = "Edges that are made sharp or smooth, such as [{ends: [0, 5]}].", byDefault = "[]")
        List<EdgeEdit> edgeEdits,

        @Setting(
                help =
                        "The axis that the model stands on. With auto, the one that its file names; or else z for generated shapes and y for others.",
                byDefault = Setting.AUTO,
                label = "Up axis")
        @Nullable
        Axis up,

        @Setting(
                help =
                        "What one unit of the coordinates stands for. With auto, the one that its file names, if any. Nothing is scaled.",
                byDefault = Setting.AUTO)
        @Nullable
        LengthUnit unit,

        @Setting(
                help =
                        "With best, each method splits polygons as their shape suggests. With fixed, they are split at once by the order of their corners, so that poses of one model share their faces.",
                byDefault = "best")
        Split triangulation,

        @Setting(
                help =
                        "Reduces the mesh to about this many triangles on its own vertices. The original is then the reference, unless another is named.",
                range = "[1, inf)",
                slider = "[100, 5000]")
        @Nullable
        Integer decimate,

        @Setting(
                help =
                        "With file, the edges that split normals or smoothing groups mark as hard stay sharp, as well as those beyond the crease angle.",
                byDefault = "angle")
        Creases creases) {

    /** What makes an edge a crease. */
    public enum Creases {
        ANGLE,
        FILE
    }

    /** How polygons become triangles. */
    public enum Split {
        BEST,
        FIXED
    }

    /** What is done to the repaired mesh before any method sees it. */
    public enum Preparation {
        NONE,
        QUADS
    }

    public MeshSpec {
        edits = List.copyOf(edits);
        edgeEdits = List.copyOf(edgeEdits);
    }

    /** A source with the default treatment. */
    public static MeshSpec of(MeshSource source) {
        return new MeshSpec(
                source,
                null,
                Real.of(Repair.DEFAULT_WELD_TOLERANCE),
                Preparation.NONE,
                List.of(),
                List.of(),
                null,
                null,
                Split.BEST,
                null,
                Creases.ANGLE);
    }

    public static MeshSpec of(Path file) {
        return of(MeshSource.ofFile(file.toAbsolutePath().toString(), null));
    }

    public static MeshSpec of(Shape shape) {
        return of(new MeshSource(null, null, null, shape, null, null, null, null, null, null));
    }

    /** The polygons, embedded. */
    public static MeshSpec of(PolygonSoup polygons) {
        return of(EmbeddedMesh.of(polygons));
    }

    /** The file, if the mesh is in one. */
    public Optional<Path> path() {
        return source.path();
    }

    public @Nullable Shape shape() {
        return source.shape();
    }

    /** The axis that points up, if the settings or the file say. */
    Optional<Axis> statedUp() {
        return Optional.ofNullable(up)
                .or(() -> path().flatMap(HeaderMark::upIn))
                .or(() -> Optional.ofNullable(source.attributes()).map(EmbeddedAttributes::up));
    }

    /** The same treatment of another mesh, as when a moved file is relinked. */
    public MeshSpec withSource(MeshSource other) {
        return new MeshSpec(
                other, creaseAngle, weld, prepare, edits, edgeEdits, up, unit, triangulation, decimate, creases);
    }

    public MeshSpec withEdits(List<VertexEdit> others) {
        return new MeshSpec(
                source, creaseAngle, weld, prepare, others, edgeEdits, up, unit, triangulation, decimate, creases);
    }

    /** Whether any vertex or edge is edited. */
    public boolean isEdited() {
        return !(edits.isEmpty() && edgeEdits.isEmpty());
    }

    /** Edits name vertices by number, so they do not carry over to other vertices. */
    public MeshSpec unedited() {
        return withEdgeEdits(List.of()).withEdits(List.of());
    }

    public MeshSpec withEdgeEdits(List<EdgeEdit> others) {
        return Settings.replace(this, "edgeEdits", others);
    }

    /** A copy in which a sharp edge of its loaded mesh is smooth, or a smooth one sharp. Doing it twice leaves no edit. */
    public MeshSpec withEdgeSwitched(LoadedMesh loaded, int edge) {
        boolean bySettings = loaded.beforeEdgeEdits().isCrease(edge);
        EdgeEdit switched = EdgeEdit.of(loaded.mesh(), edge, !bySettings);
        return withEdgeEdits(Stream.concat(
                        edgeEdits.stream().filter(edit -> !edit.ends().equals(switched.ends())),
                        Stream.of(switched).filter(edit -> !edgeEdits.contains(edit)))
                .toList());
    }

    /** A copy with an edit added. It takes over what it leaves out from an earlier edit of its vertex. */
    public MeshSpec withEdit(VertexEdit edit) {
        Map<Integer, VertexEdit> byVertex = new TreeMap<>();
        Stream.concat(edits.stream(), Stream.of(edit))
                .forEach(next -> byVertex.merge(next.vertex(), next, VertexEdit::followedBy));
        return withEdits(List.copyOf(byVertex.values()));
    }
}
