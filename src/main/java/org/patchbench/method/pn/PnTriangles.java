package org.patchbench.method.pn;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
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
import org.patchbench.triangle.NetLayers;
import org.patchbench.triangle.NetSurface;

/**
 * Curved PN triangles (Vlachos, Peters, Boyd and Mitchell, 2001): one cubic Bézier patch on each triangle, smooth at
 * the vertices only. Normals are the patches' own; the paper's quadratic shading normals would hide the jumps.
 */
@Key("pn")
public record PnTriangles(
        @Setting(help = NormalRule.HELP, byDefault = "angle-weighted")
        NormalRule normals) implements TriangleMethod {

    @Override
    public Construction build(Supplier<Mesh> mesh, Stages stages) {
        NetSurface surface = cubicNetwork(mesh, stages, "pn-patches", List.of(), PnTriangles::arc);
        List<Layer> layers = new ArrayList<>(NetLayers.of(surface));
        layers.add(Layer.ofSurface(Layer.SURFACE, "PN triangles", surface));
        return new Construction(surface, layers, surface.frames().warnings());
    }

    private static CubicNetwork.Handles arc(Frames frames, int halfEdge) {
        return new CubicNetwork.Handles(
                frames.tangents().atOrigin(halfEdge).times(1.0 / 3),
                frames.tangents().atTarget(halfEdge).times(1.0 / 3));
    }
}
