package org.patchbench.method.pn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.patchbench.basis.BasisFunctions;
import org.patchbench.basis.Net;
import org.patchbench.basis.Polynomial;
import org.patchbench.mesh.EdgeVectors;
import org.patchbench.mesh.Frames;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.NormalRule;
import org.patchbench.mesh.Reach;
import org.patchbench.mesh.Triangulation;
import org.patchbench.method.Construction;
import org.patchbench.method.Method;
import org.patchbench.method.Stages;
import org.patchbench.settings.Key;
import org.patchbench.settings.Setting;
import org.patchbench.support.Job;
import org.patchbench.surface.Layer;
import org.patchbench.surface.NetLayers;
import org.patchbench.surface.NetSurface;

/**
 * Curved PN triangles (Vlachos, Peters, Boyd and Mitchell, 2001): one cubic Bézier patch on each triangle, smooth at
 * the vertices only. Normals are the patches' own; the paper's quadratic shading normals would hide the jumps.
 */
@Key("pn")
public record PnTriangles(
        @Setting(help = NormalRule.HELP, byDefault = "angle-weighted")
        NormalRule normals) implements Method {

    @Override
    public Construction build(Supplier<Mesh> mesh, Stages stages) {
        Frames frames = stages.mend(
                "frames", normals, (job, earlier) -> Frames.of(Triangulation.of(mesh.get()), normals, earlier, job));
        NetSurface surface = stages.mend("pn-patches", List.of(), (job, earlier) -> patches(frames, earlier, job));
        List<Layer> layers = new ArrayList<>(NetLayers.of(surface));
        layers.add(Layer.ofSurface(Layer.SURFACE, "PN triangles", surface));
        return new Construction(surface, layers, frames.warnings());
    }

    @Override
    public boolean keepsCreases() {
        return true;
    }

    private static NetSurface patches(Frames frames, @Nullable NetSurface earlier, Job job) {
        Mesh mesh = frames.mesh();
        Reach reach = frames.reachSince(earlier == null ? null : earlier.frames());
        EdgeVectors handles = earlier == null || reach.isEverywhere()
                ? new EdgeVectors(mesh)
                : new EdgeVectors(mesh, earlier.handles());
        job.forEach(reach.edges(), edge -> {
            int halfEdge = mesh.edgeHalfEdge(edge);
            handles.set(
                    halfEdge,
                    frames.tangents().atOrigin(halfEdge).times(1.0 / 3),
                    frames.tangents().atTarget(halfEdge).times(1.0 / 3));
        });
        // The centre that reproduces quadratics.
        double[] stencil = new double[Net.CENTRE];
        Arrays.setAll(stencil, point -> point < 3 ? -1.0 / 6 : 0.25);
        return new NetSurface(frames, new BasisFunctions(Polynomial.CUBIC), handles, stencil, earlier, job);
    }
}
