package org.patchbench.workbench.actions;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Advice;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Outcome;
import org.patchbench.experiment.Variant;
import org.patchbench.export.BasisTables;
import org.patchbench.export.Export;
import org.patchbench.export.ExportFormat;
import org.patchbench.export.FieldName;
import org.patchbench.math.Real;
import org.patchbench.mesh.attributes.LengthUnit;
import org.patchbench.settings.Setting;
import org.patchbench.settings.Settings;
import org.patchbench.support.AtomicFile;
import org.patchbench.support.Words;
import org.patchbench.surface.Layer;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.CheckList;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.document.CommandText;
import org.patchbench.workbench.document.Document;
import org.patchbench.workbench.frame.Panel;
import org.patchbench.workbench.session.Session;
import org.patchbench.workbench.sheet.ValueSheet;

/** Writes the selected variant: its surface or a stage as a mesh, as patches or as numbers, or its basis's tables. */
final class SurfaceDialog {
    enum Content {
        SURFACE,
        STAGE,
        TABLES
    }

    /** What the dialog asks for. */
    record Choices(
            @Setting(
                    help =
                            "The finished surface, the stage that the viewport shows, or the integrals and constants of the basis.",
                    byDefault = "surface",
                    label = "Write")
            Content content,

            @Setting(
                    help =
                            "OBJ, PLY, OFF, STL, GLB and VTP hold a mesh; STEP and BV (BezierView) hold polynomial patches; JSON holds a stage's exact numbers.",
                    byDefault = "ply")
            ExportFormat format,

            @Setting(help = "The kind of file.", byDefault = "latex", label = "Format")
            BasisTables.Form form,

            @Setting(
                    help = "Segments on each edge. The viewport has a resolution of its own.",
                    byDefault = "8",
                    range = "[1, inf)",
                    slider = "[1, 64]")
            int resolution,

            @Setting(
                    help = "Writes text in place of binary.",
                    byDefault = "false",
                    label = "As text",
                    when = "format=ply|stl|vtp")
            boolean ascii,

            @Setting(
                    help = "Carries the mesh's texture coordinates, colours, names and materials over.",
                    byDefault = "true",
                    label = "Keep attributes")
            boolean attributes,

            @Setting(
                    help = "How far fitted patches may lie from the surface, as a share of its diagonal.",
                    byDefault = "1e-4",
                    range = "[1e-9, 1]",
                    slider = "[1e-6, 1e-3]",
                    when = "format=step|bv")
            Real tolerance,

            @Setting(
                    help =
                            "What one unit of the mesh's coordinates stands for. With auto, the mesh's own unit; STEP takes an unknown one as mm.",
                    byDefault = Setting.AUTO,
                    when = "format=step|glb")
            @Nullable
            LengthUnit unit,

            @Setting(help = "Values to write with the mesh.", byDefault = "[]", when = Setting.NEVER)
            List<FieldName> fields) {}

    private static final Set<String> REMEMBERED =
            Set.of("format", "form", "ascii", "attributes", "tolerance", "fields");

    private final Session session;
    private final Document document;
    private final Panel panel;
    private final Label summary = Widgets.paragraph("", "muted");
    private final ValueSheet<Choices> sheet;
    private final CheckList<FieldName> fields;
    private final HBox fieldsRow;

    SurfaceDialog(Session session) {
        this.session = session;
        document = session.document;
        panel = session.panel().orElseThrow();
        int resolution = document.experiment().resolution();
        Choices usual = Settings.replace(Settings.defaults(Choices.class), "resolution", resolution);
        Choices first = session.preferences.remembered("surface", usual, REMEMBERED);
        sheet = new ValueSheet<>("surface", first, this::shows, choices -> describe());
        fields = new CheckList<>(FieldName::title, "None", this::chooseFields);
        fields.setId("surface-fields");
        fields.setPrefWidth(332);
        fieldsRow = Widgets.row(Widgets.fixedLabel("Fields"), Widgets.spacer(), fields);
    }

    void show() {
        sheet.display(sheet.value());
        describe();
        sheet.setPrefSize(440, 150);
        summary.setId("surface-summary");
        summary.setMaxWidth(440);
        session.dialogs.show(
                "Export " + Words.quoted(panel.name()),
                new VBox(6, sheet, fieldsRow, summary),
                Exports.copyButton(this::command),
                session.dialogs.closeButton("Cancel"),
                Action.of("Export…", this::export).button());
    }

    private boolean shows(String path) {
        if (path.equals("content")) {
            return true;
        }
        if (writesTables() || path.equals("form")) {
            return writesTables() && path.equals("form");
        }
        return switch (path) {
            case "resolution" -> !sheet.value().format().holdsPatches();
            case "attributes" -> panel.outcome().surface().domain().attributes().needsCarrying();
            default -> true;
        };
    }

    private void chooseFields(List<FieldName> chosen) {
        sheet.display(Settings.replace(sheet.value(), "fields", chosen));
        describe();
    }

    private boolean writesTables() {
        return sheet.value().content() == Content.TABLES;
    }

    private Layer stage() {
        return sheet.value().content() == Content.STAGE
                ? panel.scene().stage()
                : panel.outcome().stage(Layer.SURFACE);
    }

    private boolean takesFields() {
        return !writesTables()
                && sheet.value().format().holdsFields()
                && stage().patches().isPresent();
    }

    private Export choice() {
        Choices choices = sheet.value();
        return new Export(
                stage().id(),
                choices.resolution(),
                choices.ascii(),
                takesFields() ? choices.fields() : List.of(),
                choices.attributes(),
                choices.tolerance().value(),
                choices.format() == ExportFormat.STEP || choices.format() == ExportFormat.GLB ? choices.unit() : null);
    }

    private void describe() {
        Widgets.show(fieldsRow, takesFields());
        fields.display(List.of(FieldName.values()), sheet.value().fields());
        summary.setText(obstacle().orElseGet(this::contents));
    }

    /** Why these choices can write nothing. */
    private Optional<String> obstacle() {
        if (writesTables()) {
            return Optional.of("Only Nielson surfaces and trigonometric patches have tables.")
                    .filter(any ->
                            !BasisTables.existFor(panel.outcome().variant().method()));
        }
        return Optional.of(stage().title() + " has lines and no patches. Choose OBJ, VTP or JSON.")
                .filter(any ->
                        stage().patches().isEmpty() && !sheet.value().format().holdsLines());
    }

    private String contents() {
        Choices choices = sheet.value();
        if (writesTables()) {
            return "The integrals and constants of the basis, as in the papers' appendices.";
        }
        if (choices.format() == ExportFormat.JSON) {
            return stage().title() + ": the exact numbers, and what is drawn.";
        }
        if (choices.format().holdsPatches()) {
            LengthUnit unit = document.experiment()
                    .conventions(panel.outcome().mesh())
                    .overruledBy(choice().unit(), null)
                    .unit();
            return stage().title() + ": polynomial patches that share their edges."
                    + (choices.format() == ExportFormat.STEP
                            ? " The unit is " + Settings.nameOf(Objects.requireNonNullElse(unit, LengthUnit.MM)) + "."
                            : "");
        }
        String size = stage().patches()
                .map(patches ->
                        (double) patches.surface().domain().sharedPolygons().triangleCount())
                .map(coarse -> (long) (coarse * choices.resolution() * choices.resolution()))
                .map(count -> Widgets.count(count, "triangle", "triangles"))
                .orElse("lines and points");
        return stage().title() + ": " + size + ".";
    }

    private String suffix() {
        return "-" + (writesTables() ? "tables" : stage().id());
    }

    private String extension() {
        return writesTables()
                ? sheet.value().form().extension()
                : sheet.value().format().extension();
    }

    private CommandText command() {
        CommandText text = CommandText.of(writesTables() ? "tables" : "run", document);
        if (document.experiment().variants().size() > 1) {
            text.option("--variant", panel.name());
        }
        if (!writesTables()) {
            addOptions(text, choice(), sheet.value().format());
        }
        return text.option("-o", document.fileStem() + suffix() + "." + extension());
    }

    private static void addOptions(CommandText text, Export export, ExportFormat format) {
        if (!export.stage().equals(Layer.SURFACE)) {
            text.option("--stage", export.stage());
        }
        if (format.holdsPatches()) {
            text.option("--tolerance", Words.exact(export.tolerance()));
        } else {
            text.option("--resolution", String.valueOf(export.resolution())).flag("--ascii", export.ascii());
        }
        if (export.unit() != null) {
            text.option("--unit", Settings.nameOf(export.unit()));
        }
        if (!export.fields().isEmpty()) {
            text.option("--fields", export.fields().stream().map(FieldName::key).collect(Collectors.joining(",")));
        }
        text.flag("--no-attributes", !export.attributes());
    }

    private void export() {
        Optional<String> obstacle = obstacle();
        obstacle.ifPresent(text -> session.notices.problem("export", text));
        if (obstacle.isPresent() || !sheet.confirmAccepted()) {
            return;
        }
        session.notices.dismiss("export");
        session.preferences.remember("surface", sheet.value(), REMEMBERED);
        Experiment experiment = document.experiment();
        Variant variant = experiment.variant(panel.name());
        if (writesTables()) {
            session.exporter.export("Export the tables", suffix(), List.of(extension()), (file, job) -> {
                AtomicFile.writeText(file, new BasisTables(variant).as(BasisTables.Form.of(file)));
            });
            return;
        }
        Export export = choice();
        session.exporter.export("Export the surface", suffix(), List.of(extension()), (file, job) -> {
            boolean forCad = export.formatOf(file).holdsPatches();
            Outcome outcome = session.pipeline.run(experiment, variant, job);
            Export.Report report = export.write(new Export.Source(session.pipeline, experiment, outcome), file, job);
            boolean folds = forCad
                    && outcome.warningsWithFolds(job).stream()
                            .anyMatch(warning -> warning.kind().equals(Advice.FOLD));
            List<String> remarks = new ArrayList<>(report.fit().stream().toList());
            if (folds) {
                String remedy = Advice.suggestsMending(outcome)
                        ? " Tick Mend folds."
                        : Advice.suggestsFair(outcome) ? " Try the method fair." : "";
                remarks.add("The surface folds over, which CAD systems take badly." + remedy);
            }
            Exports.tell(session, Stream.concat(remarks.stream(), Exports.sentences(report.warnings())));
        });
    }
}
