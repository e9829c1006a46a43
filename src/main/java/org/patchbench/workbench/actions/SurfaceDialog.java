package org.patchbench.workbench.actions;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Outcome;
import org.patchbench.mesh.io.MeshFormat;
import org.patchbench.mesh.io.MeshWriter;
import org.patchbench.settings.Setting;
import org.patchbench.support.Words;
import org.patchbench.surface.Layer;
import org.patchbench.surface.TessellationStream;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.document.CommandText;
import org.patchbench.workbench.document.Document;
import org.patchbench.workbench.frame.Panel;
import org.patchbench.workbench.session.Session;
import org.patchbench.workbench.sheet.ValueSheet;

/** Writes the selected variant as a mesh file. */
final class SurfaceDialog {
    /** What the dialog asks for. */
    record Choices(
            @Setting(help = "The kind of file.", byDefault = "ply")
            MeshFormat format,

            @Setting(
                    help = "Segments on each edge. The viewport has a resolution of its own.",
                    range = "[1, inf)",
                    slider = "[1, 64]")
            int resolution,

            @Setting(
                    help = "Writes text in place of binary.",
                    byDefault = "false",
                    label = "As text",
                    when = "format=ply|stl")
            boolean ascii,

            @Setting(
                    help = "Writes the patches of the stage in view in place of the finished surface.",
                    byDefault = "false",
                    label = "Stage in view")
            boolean stage) {}

    private final Session session;
    private final Document document;
    private final Panel panel;
    private final Label size = Widgets.label("", "muted");
    private final ValueSheet<Choices> sheet;

    SurfaceDialog(Session session) {
        this.session = session;
        document = session.document();
        panel = session.panel().orElseThrow();
        sheet = new ValueSheet<>(
                "surface",
                new Choices(MeshFormat.PLY, document.experiment().resolution(), false, false),
                path -> !path.equals("stage") || earlierStage().isPresent(),
                this::describe);
    }

    void show() {
        describe(sheet.value());
        sheet.node().setPrefSize(420, 115);
        session.dialogs()
                .show(
                        "Export " + Words.quoted(panel.name()) + " as a mesh",
                        new VBox(6, sheet.node(), size),
                        List.of(
                                Exports.copyButton(() -> command(document.fileStem() + "-surface."
                                        + sheet.value().format().extension())),
                                session.dialogs().closeButton("Cancel"),
                                Action.of("Export…", "", this::export).button()));
    }

    private Optional<String> earlierStage() {
        return panel.parts().stream()
                .map(part -> part.patches().id())
                .filter(id -> !id.equals(Layer.MESH) && !id.equals(Layer.SURFACE))
                .reduce((first, last) -> last);
    }

    private void describe(Choices choices) {
        double triangles =
                (double) panel.outcome().surface().domain().polygons().triangleCount()
                        * choices.resolution()
                        * choices.resolution();
        size.setText(Widgets.count((long) triangles, "triangle", "triangles"));
    }

    private CommandText command(String file) {
        Choices choices = sheet.value();
        CommandText text = CommandText.of("run", document);
        if (document.experiment().variants().size() > 1) {
            text.option("--variant", panel.name());
        }
        earlierStage().filter(id -> choices.stage()).ifPresent(id -> text.option("--stage", id));
        return text.option("--resolution", String.valueOf(choices.resolution()))
                .flag("--ascii", choices.ascii())
                .option("-o", file);
    }

    private void export() {
        if (!sheet.node().confirmAccepted()) {
            return;
        }
        Choices choices = sheet.value();
        Experiment experiment = document.experiment();
        Optional<String> stage = earlierStage().filter(id -> choices.stage());
        session.export(
                "Export the surface", "-surface", List.of(choices.format().extension()), (file, job) -> {
                    MeshFormat.ofOutput(file);
                    Outcome outcome = session.pipeline().run(experiment, experiment.variant(panel.name()), job);
                    MeshWriter.write(
                            new TessellationStream(
                                    stage.map(outcome::surface).orElse(outcome.surface()),
                                    choices.resolution(),
                                    job.stage("tessellation")),
                            file,
                            choices.ascii(),
                            experiment.meshHeader());
                });
    }
}
