package org.patchbench.method.nielson1987;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.patchbench.math.Real;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.normals.NormalRule;
import org.patchbench.method.Construction;
import org.patchbench.method.Stages;
import org.patchbench.method.TriangleMethod;
import org.patchbench.settings.Key;
import org.patchbench.settings.Setting;
import org.patchbench.surface.Layer;
import org.patchbench.triangle.CubicNetwork;
import org.patchbench.triangle.Frames;
import org.patchbench.triangle.NetSurface;

/**
 * The side-vertex interpolant of G. M. Nielson, "A transfinite, visually continuous, triangular interpolant" (1987),
 * with cubic Hermite arcs. It passes through the vertices and is G¹ except across creases.
 */
@Key("nielson-1987")
public record Nielson1987(
        @Setting(
                help =
                        "The length of each arc's end tangents, as a multiple of its chord. Lower values give flatter faces.",
                byDefault = "1",
                range = "[0.001, 10]",
                slider = "[0.25, 2]")
        Real fullness,

        @Setting(help = NormalRule.HELP, byDefault = "angle-weighted")
        NormalRule normals)
        implements TriangleMethod {

    @Override
    public Construction build(Supplier<Mesh> mesh, Stages stages) {
        NetSurface network = cubicNetwork(mesh, stages, "hermite-curves", fullness, this::arc);
        HermiteArcs arcs = new HermiteArcs(network, fullness.value());
        SideVertexSurface surface = stages.run("blend", List.of(), job -> new SideVertexSurface(arcs));

        List<Layer> layers = new ArrayList<>(CubicNetwork.layers(network));
        layers.addAll(arcs.layers());
        layers.add(Layer.ofSurface(Layer.SURFACE, "G¹ surface", surface));
        return new Construction(surface, layers, network.frames().warnings());
    }

    private CubicNetwork.Handles arc(Frames frames, int halfEdge) {
        double length = fullness.value() * frames.mesh().chord(halfEdge).length() / 3;
        return CubicNetwork.Handles.along(frames, halfEdge, length);
    }
}
