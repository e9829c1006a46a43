package org.patchbench.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Outcome;
import org.patchbench.experiment.Pipeline;
import org.patchbench.experiment.Project;
import org.patchbench.export.Export;
import org.patchbench.export.ExportFormat;
import org.patchbench.export.FieldName;
import org.patchbench.settings.Json;
import org.patchbench.spline.SplineModel;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.support.Warning;
import org.patchbench.surface.Layer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Builds the surface and writes it as a mesh, as patches for CAD, or one stage of it.",
        footer = {
            "  patchbench run model.obj -o smooth.ply",
            "  patchbench run part.stl --set mesh.creaseAngle=30 --resolution 8 -o part.glb",
            "  patchbench run model.obj --fields mean-curvature,fold -o smooth.vtp",
            "  patchbench run model.obj --tolerance 1e-5 -o model.step",
            "  patchbench run model.obj --stage curves -o curves.json",
            "  patchbench run model.obj --set basis.family=trigonometric --set basis.beta=pi/2 --json",
            "",
            "For meshio, write .ply, with --no-attributes if the mesh has texture seams."
        })
final class RunCommand extends InputCommand implements Runnable {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description =
                    "The file to write. Its extension names the format: obj, ply, off, stl, glb or vtp for a mesh, step or bv for patches, json for exact numbers.")
    private @Nullable Path output;

    @Option(names = "--ascii", description = "Writes PLY, STL and VTP as text.")
    private boolean ascii;

    @Option(
            names = "--stage",
            paramLabel = "ID",
            description = "Writes an earlier stage, such as curves, control-net or patches.")
    private String stage = Layer.SURFACE;

    @Option(
            names = "--fields",
            paramLabel = "NAMES",
            description = "Adds values to PLY or VTP, such as mean-curvature,gaussian-curvature,face,fold.")
    private List<String> fields = new ArrayList<>();

    @Option(
            names = "--no-attributes",
            description = "Leaves out the mesh's texture coordinates, colours, names and materials.")
    private boolean noAttributes;

    @Option(
            names = "--tolerance",
            paramLabel = "SHARE",
            description =
                    "How far fitted patches may lie from the surface, as a share of its diagonal (default: 1e-4).")
    private @Nullable Double tolerance;

    @Option(names = "--json", description = "Prints the sizes, the time of each stage and the warnings as JSON.")
    private boolean json;

    @Mixin
    private Console console = new Console();

    @Override
    public void run() {
        Project project = openForOne(console);
        Experiment experiment = project.experiment();

        Export export = export(experiment);
        Job job = console.job();
        Pipeline pipeline = console.pipeline();
        Outcome outcome = pipeline.run(experiment, single(experiment), job);
        Map<String, Double> seconds = new LinkedHashMap<>(outcome.seconds());
        long start = System.nanoTime();
        List<Warning> warnings = outcome.warningsWithFolds(job);
        seconds.put("folds", (System.nanoTime() - start) / 1e9);
        start = System.nanoTime();
        Export.Report report = output == null
                ? export.rehearse(outcome, job)
                : export.write(new Export.Source(pipeline, experiment, outcome), output, job);
        seconds.put("tessellation", report.samplingSeconds());
        if (output != null) {
            seconds.put("write", (System.nanoTime() - start) / 1e9 - report.samplingSeconds());
        }
        console.warn(outcome, warnings, experiment);
        console.warn(report.warnings());
        if (json) {
            List<Warning> all = Stream.of(project.warnings(), warnings, report.warnings())
                    .flatMap(List::stream)
                    .toList();
            print(report, outcome.surface().mendedFaces().count(), seconds, all);
        } else {
            console.println(
                    report.contents() + (output == null ? "; add -o FILE to write them" : " written to " + output));
            report.fit().ifPresent(console::println);
        }
    }

    /** What the options ask for. An option that the output would ignore is refused. */
    private Export export(Experiment experiment) {
        Export export = new Export(
                stage,
                experiment.resolution(),
                ascii,
                fields.isEmpty() ? List.of() : FieldName.listOf(String.join(",", fields)),
                !noAttributes,
                Objects.requireNonNullElse(tolerance, SplineModel.DEFAULT_TOLERANCE),
                unit());
        if (output != null) {
            protect(output, experiment);
        }
        ExportFormat format = output == null ? null : export.formatOf(output);
        require(fields.isEmpty() || format != null, "--fields", ".vtp or .ply");
        require(tolerance == null || (format != null && format.holdsPatches()), "--tolerance", ".step or .bv");
        require(
                unit() == null || format == null || format.holdsUnit(),
                "--unit",
                ".step, .glb, .obj, .ply, .stl, .vtp or .json");
        return export;
    }

    private static void require(boolean applies, String option, String extensions) {
        if (!applies) {
            throw new InputException(option + " needs -o with a file that ends in " + extensions);
        }
    }

    private void print(Export.Report report, long mended, Map<String, Double> seconds, List<Warning> warnings) {
        ObjectNode object = Json.object();
        report.counts().forEach(object::put);
        SplineModel.Accuracy accuracy = report.accuracy();
        if (accuracy != null) {
            object.put("faces", accuracy.faces())
                    .put("exactFaces", accuracy.exactFaces())
                    .put("deviation", accuracy.deviation())
                    .put("normalJump", accuracy.normalJump());
        }
        seconds.forEach(object.put("mended", mended).putObject("seconds")::put);
        console.print(object.set("warnings", Console.toJson(warnings)));
    }
}
