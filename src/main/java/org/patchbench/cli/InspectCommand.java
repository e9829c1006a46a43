package org.patchbench.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.LoadedMesh;
import org.patchbench.experiment.MeshSpec;
import org.patchbench.math.Box;
import org.patchbench.math.Real3;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.attributes.Conventions;
import org.patchbench.settings.Field;
import org.patchbench.settings.Json;
import org.patchbench.settings.Settings;
import org.patchbench.support.Indices;
import org.patchbench.support.InputException;
import org.patchbench.support.Warning;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Describes a mesh after repair, and lists the repairs.",
        footer = {"  patchbench inspect scan.stl", "  patchbench inspect scan.stl --set mesh.weld=1e-4 --json"})
final class InspectCommand extends InputCommand implements Runnable {
    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Mixin
    private Console console = new Console();

    @Override
    public void run() {
        Experiment experiment = openForOne(console).experiment();
        MeshSpec spec = experiment.mesh();
        if (spec == null) {
            throw new InputException("the project has no mesh to inspect; use measure for its surfaces");
        }
        LoadedMesh loaded = console.pipeline().mesh(spec, console.job());
        Mesh mesh = loaded.mesh();
        Box bounds = mesh.bounds();
        Conventions conventions = experiment.conventions(loaded);
        ObjectNode report = Json.object()
                .put("trianglesRead", loaded.trianglesRead())
                .put("vertices", mesh.vertexCount())
                .put("faces", mesh.faceCount())
                .put("triangles", mesh.sharedPolygons().triangleCount())
                .put("components", loaded.components())
                .put("boundaryEdges", mesh.boundaryEdgeCount())
                .put("creaseEdges", Indices.where(mesh.edgeCount(), mesh::isCrease).length)
                .put("hasNormals", mesh.sharedPolygons().normals() != null)
                .put("unit", conventions.unit() == null ? null : Settings.nameOf(conventions.unit()))
                .put("upAxis", Settings.nameOf(Objects.requireNonNull(conventions.up())))
                .put(
                        "colourSpace",
                        mesh.attributes().colours() == null ? null : Settings.nameOf(conventions.colourSpace()));
        console.warn(loaded.notes());
        if (json) {
            report.putObject("bounds")
                    .<ObjectNode>set("min", Json.of(bounds.min()))
                    .set("max", Json.of(bounds.max()));
            console.print(report.set("repairs", Console.toJson(loaded.repairs())));
            return;
        }
        report.forEachEntry((key, value) -> printRow(key, value.asText(key.equals("unit") ? "unknown" : "no colours")));
        printRow("bounds", Real3.of(bounds.min()) + " to " + Real3.of(bounds.max()));
        List<Warning> repairs = loaded.repairs();
        printRow("repairs", repairs.isEmpty() ? "none" : String.valueOf(repairs.size()));
        repairs.forEach(repair -> console.println("  " + repair.describe()));
    }

    private void printRow(String key, String value) {
        console.println(String.format(Locale.ROOT, "%-16s", Field.inWords(key).toLowerCase(Locale.ROOT)) + value);
    }
}
