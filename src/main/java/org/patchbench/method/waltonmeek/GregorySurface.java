package org.patchbench.method.waltonmeek;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.patchbench.math.Jet;
import org.patchbench.math.Vec3;
import org.patchbench.math.VecJet;
import org.patchbench.mesh.Mesh;
import org.patchbench.surface.Element;
import org.patchbench.surface.Geometry;
import org.patchbench.surface.Parameters;
import org.patchbench.surface.Surface;
import org.patchbench.surface.SurfacePoint;
import org.patchbench.triangle.NetSampler;
import org.patchbench.triangle.NetSurface;

/** A {@link GregoryNet} on each face of a curve network. This is the plain evaluator. */
record GregorySurface(NetSurface network) implements NetSampler.Patches {
    @Override
    public Mesh domain() {
        return network.domain();
    }

    @Override
    public SurfacePoint at(int face, double u, double v) {
        Parameters.check(domain(), face, u, v);
        Mesh mesh = domain();
        Vec3[] net = net(face);
        Jet[] weights = GregoryNet.weights(u, v);
        VecJet sum = VecJet.ZERO;
        for (int point = 1; point < net.length; point++) {
            sum = sum.plus(weights[point], net[point]);
        }
        int nearest = mesh.halfEdge(face, u > 0.5 ? 1 : v > 0.5 ? 2 : 0);
        Vec3 normal = network.frames().normal(nearest);
        SurfacePoint point = SurfacePoint.of(sum.plus(mesh.position(mesh.vertex(face, 0))), normal);
        boolean atVertex = u == 1 || v == 1 || u + v == 0;
        return atVertex ? point.movedTo(mesh.position(mesh.origin(nearest)), normal) : point;
    }

    @Override
    public Vec3[] net(int face) {
        return GregoryNet.of(network, face);
    }

    @Override
    public double[][] weights(double u, double v) {
        return Arrays.stream(GregoryNet.weights(u, v))
                .map(weight -> new double[] {weight.value(), weight.du(), weight.dv()})
                .toArray(double[][]::new);
    }

    @Override
    public Vec3 cornerNormal(int halfEdge) {
        return network.frames().normal(halfEdge);
    }

    @Override
    public IntPredicate unchangedSince(Surface earlier) {
        return earlier instanceof GregorySurface old ? network.unchangedSince(old.network) : face -> false;
    }

    @Override
    public List<Element> elements() {
        return IntStream.range(0, domain().faceCount())
                .mapToObj(face -> Element.ofFace(domain(), face).withVectors(Element.CONTROL_POINTS, placedNet(face)))
                .toList();
    }

    /** Each side's polygon, with a leg from its outer points to the inner points that rule the derivative across it. */
    List<Geometry> controlNets() {
        int[][] legs = {{0, 1}, {1, 2}, {2, 3}, {3, GregoryNet.PER_SIDE}, {1, 4}, {4, 5}, {5, 3}};
        List<List<Vec3>> nets = IntStream.range(0, domain().faceCount())
                .mapToObj(this::placedNet)
                .toList();
        Geometry lines = Geometry.Curves.sample(3 * legs.length * nets.size(), 1, index -> {
            int side = index / legs.length;
            int[] leg = legs[index % legs.length];
            List<Vec3> net = nets.get(side / 3);
            int first = GregoryNet.PER_SIDE * (side % 3);
            return t -> net.get(first + leg[0]).lerp(net.get((first + leg[1]) % GregoryNet.SIZE), t);
        });
        return List.of(
                lines,
                new Geometry.Points(
                        nets.stream().flatMap(List::stream).distinct().toList()));
    }
}
