package org.patchbench.triangle;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.patchbench.basis.BasisFunctions;
import org.patchbench.basis.NetIndices;
import org.patchbench.basis.Polynomial;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.Reach;
import org.patchbench.support.Job;
import org.patchbench.surface.Element;
import org.patchbench.surface.Layer;

/** What the classical schemes share: a cubic Bézier arc on each edge, and on each face the cubic patch of PN triangles. */
public final class CubicNetwork {
    private CubicNetwork() {}

    /** The vectors from the start and the end of an edge to the control points beside them. */
    public record Handles(Vec3 start, Vec3 end) {
        /** The handles of one length along the tangents of a half-edge. */
        public static Handles along(Frames frames, int halfEdge, double length) {
            EdgeVectors tangents = frames.tangents();
            return new Handles(
                    tangents.atOrigin(halfEdge).unit().times(length),
                    tangents.atTarget(halfEdge).unit().times(length));
        }
    }

    /** How a scheme shapes the arc of a half-edge. */
    public interface Rule {
        Handles arc(Frames frames, int halfEdge);
    }

    /**
     * The patches on the arcs that a rule gives each edge's half-edge. Their centre points reproduce quadratics.
     *
     * @param earlier made by the same rule; its arcs are kept where the frames have not changed
     */
    public static NetSurface of(Frames frames, IntFunction<Handles> rule, @Nullable NetSurface earlier, Job job) {
        Mesh mesh = frames.mesh();
        Reach reach = frames.reachSince(earlier == null ? null : earlier.frames());
        EdgeVectors handles = earlier == null || reach.isEverywhere()
                ? new EdgeVectors(mesh)
                : new EdgeVectors(mesh, earlier.handles());
        job.forEach(reach.edges(), edge -> {
            int halfEdge = mesh.edgeHalfEdge(edge);
            Handles arc = rule.apply(halfEdge);
            handles.set(halfEdge, arc.start, arc.end);
        });
        double[] stencil = new double[NetIndices.CENTRE];
        Arrays.setAll(stencil, point -> point < 3 ? -1.0 / 6 : 0.25);
        return new NetSurface(frames, new BasisFunctions(Polynomial.CUBIC), handles, stencil, earlier, job);
    }

    /** The mesh, the normals and the arcs, for a scheme whose arcs need not follow the tangents of the frames. */
    public static List<Layer> layers(NetSurface network) {
        Mesh mesh = network.domain();

        return List.of(
                Layer.ofMesh(mesh),
                NetLayers.normals("frames", mesh, network.frames()::normal, NetLayers.ARROW_SHARE_OF_EDGE),
                NetLayers.curves(network, edge -> NetLayers.withArc(network, Element.ofEdge(mesh, edge))));
    }
}
