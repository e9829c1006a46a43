package org.patchbench.method.phong;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.patchbench.math.Real;
import org.patchbench.math.Vec3;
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
 * Phong tessellation (Boubekeur and Alexa, 2008): each point of a flat triangle moves towards the blend of its
 * projections into the corners' tangent planes. That is a quadratic patch, which is kept here as a cubic one. It is
 * continuous, but smooth nowhere on its boundary, not even at the vertices.
 */
@Key("phong")
public record Phong(
        @Setting(
                help = "How far each point moves from the flat triangle (0) to the blend of its three projections (1).",
                label = "Shape factor α",
                byDefault = "0.75",
                range = "[0, 10]",
                slider = "[0, 1]")
        Real shapeFactor,

        @Setting(help = NormalRule.HELP, byDefault = "angle-weighted")
        NormalRule normals)
        implements TriangleMethod {

    @Override
    public Construction build(Supplier<Mesh> mesh, Stages stages) {
        NetSurface surface = cubicNetwork(mesh, stages, "phong-patches", shapeFactor, this::parabola);
        List<Layer> layers = new ArrayList<>(CubicNetwork.layers(surface));
        layers.add(Layer.ofSurface(Layer.SURFACE, "Phong patches", surface));
        // The patches do not leave a corner along its tangents, so they need not fold where those do.
        return new Construction(surface, layers, surface.frames().warningsWithoutFolds());
    }

    /** The middle control point is the edge's middle plus α times the mean of the projected chords. */
    private CubicNetwork.Handles parabola(Frames frames, int halfEdge) {
        Vec3 lift = frames.tangents()
                .atOrigin(halfEdge)
                .plus(frames.tangents().atTarget(halfEdge))
                .times(shapeFactor.value() / 3);
        Vec3 chord = frames.mesh().chord(halfEdge);
        return new CubicNetwork.Handles(lift.plus(1.0 / 3, chord), lift.plus(-1.0 / 3, chord));
    }
}
