package org.patchbench.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Outcome;
import org.patchbench.experiment.Pipeline;
import org.patchbench.experiment.Project;
import org.patchbench.mesh.io.MeshFormat;
import org.patchbench.mesh.io.MeshWriter;
import org.patchbench.support.Job;
import org.patchbench.support.Warning;
import org.patchbench.surface.TessellationStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Builds the surface and writes it as OBJ, PLY, OFF, STL or GLB.",
        footer = {
            "  patchbench run model.obj -o smooth.ply",
            "  patchbench run part.stl --set mesh.creaseAngle=30 --resolution 8 -o part.glb",
            "  patchbench run model.obj --set basis.family=trigonometric --set basis.beta=pi/2 --json"
        })
final class RunCommand implements Runnable {
    @Mixin
    private InputOptions input = new InputOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The mesh to write; its extension names the format.")
    private @Nullable Path output;

    @Option(names = "--ascii", description = "Writes PLY and STL as text.")
    private boolean ascii;

    @Option(names = "--stage", paramLabel = "ID", description = "Writes an earlier stage, such as patches.")
    private @Nullable String stage;

    @Option(names = "--json", description = "Prints the sizes, the time of each stage and the warnings as JSON.")
    private boolean json;

    @Mixin
    private Console console = new Console();

    @Override
    public void run() {
        Project project = input.openForOne(console);
        Experiment experiment = project.experiment();
        if (output != null) {
            input.protect(output, experiment);
            MeshFormat.ofOutput(output);
        }
        Job job = console.job();
        Outcome outcome = new Pipeline().run(experiment, input.single(experiment), job);
        Map<String, Double> seconds = new LinkedHashMap<>(outcome.seconds());
        TessellationStream mesh = new TessellationStream(
                stage == null ? outcome.surface() : outcome.surface(stage),
                experiment.resolution(),
                job.stage("tessellation"));

        long start = System.nanoTime();
        List<Warning> warnings = new ArrayList<>(outcome.warningsWithFolds(job));
        seconds.put("folds", (System.nanoTime() - start) / 1e9);
        start = System.nanoTime();
        double samplingBefore = mesh.samplingSeconds();
        List<Warning> ofWriter = consume(mesh, experiment);
        warnings.addAll(ofWriter);
        seconds.put("tessellation", mesh.samplingSeconds());
        if (output != null) {
            seconds.put("write", (System.nanoTime() - start) / 1e9 - (mesh.samplingSeconds() - samplingBefore));
        }

        console.warn(outcome, experiment, job);
        console.warn(ofWriter);
        if (json) {
            ObjectNode report =
                    Console.object().put("vertices", mesh.vertexCount()).put("triangles", mesh.triangleCount());
            seconds.forEach(report.putObject("seconds")::put);
            console.print(report.set(
                    "warnings",
                    Console.toJson(Stream.concat(project.warnings().stream(), warnings.stream())
                            .toList())));
        } else {
            console.out()
                    .print(mesh.vertexCount() + " vertices, " + mesh.triangleCount() + " triangles"
                            + (output == null ? "; add -o FILE to write them" : " written to " + output) + "\n");
        }
    }

    private List<Warning> consume(TessellationStream mesh, Experiment experiment) {
        if (output != null) {
            return MeshWriter.write(mesh, output, ascii, experiment.meshHeader());
        }
        try {
            mesh.forEachVertexBatch((positions, normals, count) -> {});
            return List.of();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
