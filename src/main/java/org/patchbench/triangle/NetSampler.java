package org.patchbench.triangle;

import java.util.Arrays;
import java.util.List;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.surface.FaceGrid;
import org.patchbench.surface.FaceShape;
import org.patchbench.surface.GridSampler;
import org.patchbench.surface.SampleWriter;
import org.patchbench.surface.Surface;

/** Samples triangular patches that are weighted sums of a net, from one table of the weights, which all faces share. */
public final class NetSampler implements GridSampler {
    /** The table then takes at most 40 MB. */
    private static final int HIGHEST_RESOLUTION = 300;

    /** What such a surface tells beside its points. */
    public interface Patches extends Surface {
        /** A face's control points, measured from its first corner, which comes first. */
        Vec3[] net(int face);

        /** The same in space. */
        default List<Vec3> placedNet(int face) {
            return Arrays.stream(net(face))
                    .map(domain().position(domain().vertex(face, 0))::plus)
                    .toList();
        }

        /** By control point: the weight, and its derivatives in u and in v. */
        double[][] weights(double u, double v);

        default Vec3 cornerNormal(int halfEdge) {
            return alongEdge(halfEdge, 0).normal();
        }

        @Override
        default GridSampler sampler(int resolution) {
            return resolution <= HIGHEST_RESOLUTION
                    ? new NetSampler(this, resolution)
                    : Surface.super.sampler(resolution);
        }
    }

    private final Patches surface;
    private final Mesh mesh;
    private final int resolution;
    private final FaceGrid grid;
    /** The weights at each node. */
    private final double[][][] table;

    private NetSampler(Patches surface, int resolution) {
        this.surface = surface;
        this.resolution = resolution;
        mesh = surface.domain();
        grid = new FaceGrid(FaceShape.TRIANGLE, resolution);
        table = new double[grid.nodeCount()][][];
        Arrays.setAll(table, node -> surface.weights(grid.u(node), grid.v(node)));
    }

    @Override
    public void sampleEdges(int from, int to, double[] positions, double[] normals, int at) {
        SampleWriter writer = new SampleWriter(surface, positions, normals, at);
        for (int edge = from; edge < to; edge++) {
            int halfEdge = mesh.edgeHalfEdge(edge);
            int corner = mesh.corner(halfEdge) * resolution;
            sampleNodes(mesh.face(halfEdge), corner + 1, corner + resolution, writer);
        }
    }

    @Override
    public void sampleFaces(int from, int to, double[] positions, double[] normals, int at) {
        SampleWriter writer = new SampleWriter(surface, positions, normals, at);
        for (int face = from; face < to; face++) {
            sampleNodes(face, grid.rimCount(), grid.nodeCount(), writer);
        }
    }

    @Override
    public Vec3 cornerNormal(int halfEdge) {
        return surface.cornerNormal(halfEdge);
    }

    private void sampleNodes(int face, int from, int to, SampleWriter writer) {
        Vec3[] net = surface.net(face);
        Vec3 origin = mesh.position(mesh.vertex(face, 0));
        for (int node = from; node < to; node++) {
            double[][] weights = table[node];
            writer.addNode(
                    face,
                    grid,
                    node,
                    origin.plus(sum(weights, 0, net)),
                    sum(weights, 1, net).cross(sum(weights, 2, net)));
        }
    }

    /** A patch's point or one of its derivatives, from the weights by point and a net that is measured from its first. */
    public static Vec3 sum(double[][] weights, int partial, Vec3[] net) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int point = 1; point < net.length; point++) {
            x += weights[point][partial] * net[point].x();
            y += weights[point][partial] * net[point].y();
            z += weights[point][partial] * net[point].z();
        }
        return new Vec3(x, y, z);
    }
}
