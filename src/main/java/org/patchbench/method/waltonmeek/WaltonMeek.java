package org.patchbench.method.waltonmeek;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.normals.NormalRule;
import org.patchbench.method.Construction;
import org.patchbench.method.Stages;
import org.patchbench.method.TriangleMethod;
import org.patchbench.settings.Key;
import org.patchbench.settings.Setting;
import org.patchbench.support.Warning;
import org.patchbench.surface.Layer;
import org.patchbench.triangle.CubicNetwork;
import org.patchbench.triangle.Frames;
import org.patchbench.triangle.NetSurface;

/**
 * The quartic Gregory triangles of D. J. Walton and D. S. Meek, "A triangular G¹ patch from boundary curves" (1996).
 * They pass through the vertices and are G¹ except across creases.
 */
@Key("walton-meek")
public record WaltonMeek(
        @Setting(help = NormalRule.HELP, byDefault = "angle-weighted")
        NormalRule normals) implements TriangleMethod {

    @Override
    public Construction build(Supplier<Mesh> mesh, Stages stages) {
        NetSurface network = cubicNetwork(mesh, stages, "walton-meek-curves", List.of(), WaltonMeek::arc);
        GregorySurface surface = stages.run("gregory-patches", List.of(), job -> new GregorySurface(network));
        List<Warning> warnings = stages.run("corners", List.of(), job -> warnings(network));

        List<Layer> layers = new ArrayList<>(CubicNetwork.layers(network));
        layers.add(new Layer("control-net", "Control nets", segments -> surface.controlNets(), surface::elements));
        layers.add(Layer.ofSurface(Layer.SURFACE, "G¹ surface", surface));
        return new Construction(surface, layers, warnings);
    }

    /** The cubic whose principal normals at both ends are the vertices' normals. A crease has two, and follows the frames. */
    private static CubicNetwork.Handles arc(Frames frames, int halfEdge) {
        Mesh mesh = frames.mesh();
        Vec3 chord = mesh.chord(halfEdge);
        if (mesh.isCrease(mesh.edge(halfEdge))) {
            return CubicNetwork.Handles.along(frames, halfEdge, chord.length() / 3);
        }
        Vec3 start = frames.normal(halfEdge);
        Vec3 end = frames.normal(mesh.next(halfEdge));
        return new CubicNetwork.Handles(
                handle(chord, start, end, frames.tangents().atOrigin(halfEdge)),
                handle(chord.negated(), end, start, frames.tangents().atTarget(halfEdge)));
    }

    /** ρ and σ are the paper's, times the chord's length. */
    private static Vec3 handle(Vec3 chord, Vec3 near, Vec3 far, Vec3 standIn) {
        double a = near.dot(far);
        double rho = 6 * (2 * near.dot(chord) + a * far.dot(chord)) / (4 - a * a);
        double sigma = 6 * (2 * far.dot(chord) + a * near.dot(chord)) / (4 - a * a);
        Vec3 handle = chord.times(6).plus(-2 * rho, near).plus(sigma, far).times(1.0 / 18);
        return handle.length() > Frames.PARALLEL * chord.length() ? handle : standIn.times(1.0 / 3);
    }

    /** The arcs have tangents of their own, so corners fold where those turn over, and not where the frames' do. */
    private static List<Warning> warnings(NetSurface network) {
        Mesh mesh = network.domain();
        List<Warning> warnings = new ArrayList<>(network.frames().warningsWithoutFolds());
        warnings.addAll(Warning.onFaces(
                "corner-fold",
                "the arcs of some faces turn over at a vertex, so the surface folds at that corner",
                IntStream.range(0, mesh.halfEdgeCount())
                        .filter(corner -> network.frames().turnsOver(network.handles(), corner))
                        .map(mesh::face)));
        return warnings;
    }
}
