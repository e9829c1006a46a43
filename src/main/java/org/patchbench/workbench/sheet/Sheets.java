package org.patchbench.workbench.sheet;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.MeshSpec;
import org.patchbench.math.Real;
import org.patchbench.math.Real3;
import org.patchbench.settings.Field;
import org.patchbench.settings.RecordType;
import org.patchbench.settings.Settings;
import org.patchbench.view.Camera;
import org.patchbench.view.View;
import org.patchbench.workbench.document.Document;
import org.patchbench.workbench.session.Session;

/** The inspector's sheets for the parts of an experiment. */
final class Sheets {
    /** These are changed by opening files and dragging points, not by typing. */
    private static final Set<String> SOURCE_KEYS =
            Set.of("file", "sha256", "vertices", "faces", "normals", "edits", "edgeEdits", "variant");

    /** These are in the view bar, the tool strip or the View menu. */
    private static final Set<String> VIEW_KEYS_ELSEWHERE =
            Set.of("colouring.type", "clip.cut", "camera.up", "camera.projection");

    /** The density and the scale of an overlay stand with its style. */
    private static final Map<String, Set<String>> OF_OVERLAY = Map.of(
            "isolines", Set.of("overlays.isolines"),
            "normals", Set.of("overlays.normals", "overlays.normalScale"),
            "combs", Set.of("overlays.combScale"));

    private Sheets() {}

    /** The up axis is in the View menu, and preparing is left to each variant unless the project does it for all. */
    static DocumentSheet mesh(Document document) {
        return new DocumentSheet(
                "mesh",
                document,
                () -> document.mesh().stream()
                        .flatMap(mesh -> typed(light(mesh)).stream())
                        .filter(entry -> !entry.path().equals("up"))
                        .filter(entry -> !(entry.path().equals("prepare") && DocumentSheet.hasDefault(entry)))
                        .toList(),
                Set.of("weld", "unit", "triangulation", "creases", "jitter", "seed", "unevenness"),
                (experiment, path, text) -> {
                    MeshSpec mesh = Objects.requireNonNull(experiment.mesh());
                    MeshSpec changed = Settings.with(light(mesh), path, text);
                    changed = mesh.shape() == null ? changed.withSource(mesh.source()) : changed;
                    // Edits name vertices by number, which means nothing on another shape or after another preparation.
                    boolean sameVertices = Objects.equals(mesh.shape(), changed.shape())
                            && mesh.prepare() == changed.prepare()
                            && Objects.equals(mesh.decimate(), changed.decimate());
                    return experiment.withMesh(
                            sameVertices ? changed.withEdits(mesh.edits()).withEdgeEdits(mesh.edgeEdits()) : changed);
                });
    }

    /** The mesh's settings without its lists, which would be slow to write out at each step of a slider. */
    private static MeshSpec light(MeshSpec mesh) {
        return (mesh.source().vertices() == null
                        ? mesh
                        : mesh.withSource(MeshSpec.of(Path.of("embedded")).source()))
                .unedited();
    }

    private static List<Settings.Entry> typed(Object source) {
        return Settings.entries(source).stream()
                .filter(entry -> !SOURCE_KEYS.contains(entry.path()))
                .filter(entry -> entry.value() != null
                        || !(entry.field().inline() || entry.path().equals("formula")))
                .toList();
    }

    static DocumentSheet view(Session session) {
        Document document = session.document;
        return new DocumentSheet(
                "view",
                document,
                () -> Stream.of("colouring.", "clip.", "camera.")
                        .flatMap(part -> Settings.entries(rounded(document.view())).stream()
                                .filter(entry -> entry.path().startsWith(part)))
                        .filter(entry -> !VIEW_KEYS_ELSEWHERE.contains(entry.path()))
                        .toList(),
                Set.of("camera.roll", "camera.target", "camera.fieldOfView"),
                (experiment, path, text) -> {
                    View view = Settings.with(experiment.view(), path, text);
                    if (path.equals("colouring.look")) {
                        session.preferences.rememberStripes(view.colouring());
                    }
                    return experiment.withView(view);
                });
    }

    /** Gestures leave the camera with more digits than a field can show. */
    private static View rounded(View view) {
        Camera camera = view.camera();
        Real zoom = camera.zoom();
        Real3 target = camera.target();
        return view.withCamera(new Camera(
                rounded(camera.azimuth()),
                rounded(camera.elevation()),
                camera.roll(),
                zoom == null ? null : rounded(zoom),
                target == null ? null : new Real3(rounded(target.x()), rounded(target.y()), rounded(target.z())),
                camera.up(),
                camera.projection(),
                camera.fieldOfView()));
    }

    private static Real rounded(Real number) {
        return number.typed() != null ? number : Real.of(Math.round(number.value() * 1000) / 1000.0);
    }

    static DocumentSheet layer(Session session) {
        Document document = session.document;
        Supplier<List<Settings.Entry>> rows = () -> {
            Set<String> own = OF_OVERLAY.getOrDefault(session.layer(), Set.of());
            return Stream.concat(
                            Settings.entries(document.view().style(session.layer())).stream()
                                    .filter(entry -> !entry.path().equals("visible")),
                            Settings.entries(document.view()).stream().filter(entry -> own.contains(entry.path())))
                    .toList();
        };
        return new DocumentSheet("layer", document, rows, Set.of(), (experiment, path, text) -> {
            View view = experiment.view();
            return experiment.withView(
                    path.startsWith("overlays.")
                            ? Settings.with(view, path, text)
                            : view.withStyle(session.layer(), Settings.with(view.style(session.layer()), path, text)));
        });
    }

    static DocumentSheet project(Document document) {
        RecordType type = RecordType.of(Experiment.class);
        List<Field> fields = type.fields().stream()
                .filter(field -> List.of("title", "description", "resolution").contains(field.key()))
                .toList();
        Supplier<List<Settings.Entry>> rows = () -> fields.stream()
                .map(field -> {
                    Object value = type.get(document.experiment(), field);
                    return new Settings.Entry(field.key(), field, value, String.valueOf(value));
                })
                .toList();
        return new DocumentSheet("project", document, rows, Set.of(), (experiment, path, text) -> {
            Field field = fields.stream()
                    .filter(one -> one.key().equals(path))
                    .findFirst()
                    .orElseThrow();
            return Settings.replace(experiment, path, field.type().read(field.parse(text), path));
        });
    }

    static DocumentSheet reference(Document document) {
        return new DocumentSheet(
                "reference",
                document,
                () -> Optional.ofNullable(document.experiment().reference())
                        .filter(reference -> reference.shape() != null || reference.formula() != null)
                        .map(Sheets::typed)
                        .orElse(List.of()),
                Set.of(),
                (experiment, path, text) -> experiment.withReference(
                        Settings.with(Objects.requireNonNull(experiment.reference()), path, text)));
    }
}
