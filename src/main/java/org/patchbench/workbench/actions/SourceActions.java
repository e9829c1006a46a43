package org.patchbench.workbench.actions;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Imported;
import org.patchbench.experiment.MeshSource;
import org.patchbench.experiment.MeshSpec;
import org.patchbench.experiment.Project;
import org.patchbench.experiment.Reference;
import org.patchbench.experiment.Variant;
import org.patchbench.figure.Inputs;
import org.patchbench.math.Real;
import org.patchbench.mesh.shapes.Shape;
import org.patchbench.settings.OneOf;
import org.patchbench.settings.Settings;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.Menus;
import org.patchbench.workbench.document.Document;
import org.patchbench.workbench.frame.Frame;
import org.patchbench.workbench.session.Session;

/** Changes where the mesh and the true surface come from. The variants and the view stay. */
public final class SourceActions {
    static final List<String> SHAPES = Arrays.stream(
                    Shape.class.getAnnotation(OneOf.class).records())
            .map(Settings::nameOf)
            .toList();

    public final Action relink;
    public final Action relinkReference;
    public final Action splitIntoQuads;

    private final Session session;
    private final Document document;

    SourceActions(Session session) {
        this.session = session;
        document = session.document;
        relink = Action.of(
                        "Locate mesh…",
                        "Finds the file of a mesh that was moved, or that a figure withholds. Vertex edits are kept.",
                        this::locate)
                .when(() -> hasMeshFile() || lacksWithheldMesh());
        relinkReference = Action.of("Locate reference…", this::pickReference);
        splitIntoQuads = Action.of(
                "Split into quads",
                "Prepares the mesh as quads for the variants that need them. The others keep the mesh as it is.",
                () -> document.setOn(
                        session.frame().map(Frame::failed).orElse(Set.of()), "Split into quads", "prepare", "quads"));
    }

    public Action keepCreases(int degrees) {
        return Action.of(
                "Keep sharp edges",
                "Sets the mesh's crease angle to " + degrees + "°, and shows the creases.",
                () -> document.mesh()
                        .ifPresent(mesh -> document.edit(
                                "Keep sharp edges",
                                experiment -> experiment
                                        .withMesh(Settings.replace(mesh, "creaseAngle", Real.of(degrees)))
                                        .withView(experiment.view().withOverlay("creases", true)))));
    }

    public Node meshMenu() {
        List<Action> actions = List.of(
                Action.of("Use a mesh file…", () -> pickMesh("Use a mesh", this::replaceMesh)),
                Action.of("Use a generated shape", () -> replaceMesh(MeshSpec.of(Shape.named("torus"))))
                        .when(() -> document.mesh().map(MeshSpec::shape).isEmpty()),
                relink,
                Action.of("Read the file again", session.frames::refresh).when(this::hasMeshFile),
                Action.of("Embed in the project", this::embed)
                        .when(() -> !document.experiment().files().isEmpty()),
                Action.of("Remove edits", () -> changeMesh("Remove edits", MeshSpec::unedited))
                        .when(() -> document.mesh().filter(MeshSpec::isEdited).isPresent()));
        return Menus.button("Source", session.changes, () -> actions);
    }

    public Node referenceMenu() {
        return Menus.button("Choose", session.changes, this::references);
    }

    private List<Action> references() {
        Stream<Action> fixed = Stream.of(
                Action.of("None, or the mesh's shape", () -> setReference(null)),
                Action.of("A shape", () -> referTo(MeshSpec.of(Shape.named("sphere")))),
                Action.of("A fine mesh…", this::pickReference));
        Stream<Action> variants = document.experiment().variantNames().stream()
                .map(name -> Action.of("Variant " + name, () -> setReference(Reference.ofVariant(name))));
        return Stream.concat(fixed, variants).toList();
    }

    private boolean hasMeshFile() {
        return document.mesh().flatMap(MeshSpec::path).isPresent();
    }

    public boolean lacksWithheldMesh() {
        return document.experiment().sources().stream().anyMatch(MeshSource::isWithheld);
    }

    private void locate() {
        if (!lacksWithheldMesh()) {
            pickMesh(
                    "Locate the mesh",
                    found -> changeMesh(
                            "Relink mesh",
                            mesh -> mesh.withSource(Settings.replace(
                                    found.source(), "sha256", mesh.source().sha256()))));
            return;
        }
        session.picker
                .toOpen("Locate the mesh", FileKinds.INPUTS)
                .ifPresent(file ->
                        changeSources("Reading", "Locate mesh", project -> Inputs.locate(project, List.of(file))));
    }

    /** Hands the file over only if it can be read. */
    private void pickMesh(String title, Consumer<MeshSpec> use) {
        session.picker
                .toOpen(title, List.of(FileKinds.MESH))
                .map(MeshSpec::of)
                .ifPresent(mesh -> session.runOnDocument(
                        "Reading", job -> session.pipeline.mesh(mesh, job), loaded -> use.accept(mesh)));
    }

    private void pickReference() {
        pickMesh("Choose the true surface", this::referTo);
    }

    private void referTo(MeshSpec mesh) {
        setReference(Reference.of(mesh.source()));
    }

    private void setReference(@Nullable Reference reference) {
        document.edit("Change reference", experiment -> experiment.withReference(reference));
    }

    private void replaceMesh(MeshSpec source) {
        MeshSpec mesh = document.mesh()
                .map(old -> old.withSource(source.source()).unedited())
                .orElse(source);
        document.edit("Change mesh", experiment -> experiment.withMesh(mesh));
    }

    private void changeMesh(String label, UnaryOperator<MeshSpec> change) {
        document.mesh().ifPresent(mesh -> document.edit(label, experiment -> experiment.withMesh(change.apply(mesh))));
    }

    private void embed() {
        changeSources("Embedding", "Embed meshes", Project::embedded);
    }

    /** What else is edited while the files are read stays. */
    private void changeSources(String task, String label, UnaryOperator<Project> change) {
        Experiment linked = document.experiment();
        session.runOnDocument(task, job -> change.apply(Project.of(linked)).experiment(), whole -> {
            List<Variant> variants = document.experiment().variants().stream()
                    .map(variant -> variant.method() instanceof Imported
                                    && whole.variantNames().contains(variant.name())
                            ? whole.variant(variant.name())
                            : variant)
                    .toList();
            document.edit(
                    label,
                    now -> now.withMesh(whole.mesh())
                            .withReference(whole.reference())
                            .withVariants(variants));
        });
    }
}
