package org.patchbench.triangle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.basis.NetIndices;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.surface.Element;
import org.patchbench.surface.Geometry;
import org.patchbench.surface.Layer;

/** The layers of the stages that lead to a {@link NetSurface}. */
public final class NetLayers {
    static final double ARROW_SHARE_OF_EDGE = 0.3;

    private NetLayers() {}

    /** The mesh, the vertex frames, the curve network and the control nets. */
    public static List<Layer> of(NetSurface patches) {
        return List.of(
                Layer.ofMesh(patches.domain()),
                framesLayer(patches.frames()),
                curves(patches, edge -> arcElement(patches, edge)),
                new Layer("control-net", "Control nets", segments -> controlNets(patches), patches::elements));
    }

    private static Layer framesLayer(Frames frames) {
        Mesh mesh = frames.mesh();
        return new Layer(
                "frames",
                "Vertex frames",
                segments -> List.of(arrows(mesh, frames::normal, ARROW_SHARE_OF_EDGE), tangents(frames)),
                () -> Stream.concat(
                                normalElements(mesh, frames::normal),
                                IntStream.range(0, mesh.edgeCount()).mapToObj(edge -> tangentElement(frames, edge)))
                        .toList());
    }

    /** The normal of each sector of each vertex, given that at each corner, as arrows of a share of the mean edge. */
    public static Layer normals(String id, Mesh mesh, IntFunction<Vec3> atCorner, double share) {
        return new Layer(
                id,
                "Vertex normals",
                segments -> List.of(arrows(mesh, atCorner, share)),
                () -> normalElements(mesh, atCorner).toList());
    }

    static Layer curves(NetSurface patches, IntFunction<Element> ofEdge) {
        Mesh mesh = patches.domain();
        return new Layer(
                "curves",
                "Curve network",
                segments -> List.of(Geometry.Curves.sample(
                        mesh.edgeCount(), segments, edge -> t -> onArc(patches, mesh.edgeHalfEdge(edge), t))),
                () -> IntStream.range(0, mesh.edgeCount()).mapToObj(ofEdge).toList());
    }

    /** A good length for arrows that stand on a mesh. */
    public static double arrowLength(Mesh mesh) {
        return ARROW_SHARE_OF_EDGE * mesh.meanEdgeLength();
    }

    /** The point at t on the arc of a half-edge. */
    public static Vec3 onArc(NetSurface patches, int halfEdge, double t) {
        Mesh mesh = patches.domain();
        double[][] weights = patches.functions().curve(t, 0);
        return mesh.position(mesh.origin(halfEdge))
                .plus(weights[2][0] + weights[3][0], mesh.chord(halfEdge))
                .plus(weights[1][0], patches.handles().atOrigin(halfEdge))
                .plus(weights[2][0], patches.handles().atTarget(halfEdge));
    }

    private static Stream<Element> normalElements(Mesh mesh, IntFunction<Vec3> atCorner) {
        return IntStream.range(0, mesh.vertexCount())
                .mapToObj(vertex -> Element.ofVertex(vertex)
                        .withVectors(
                                "normals",
                                mesh.sectors(vertex).stream()
                                        .map(sector -> atCorner.apply(sector[0]))
                                        .toList()));
    }

    private static Element tangentElement(Frames frames, int edge) {
        int halfEdge = frames.mesh().edgeHalfEdge(edge);
        return Element.ofEdge(frames.mesh(), edge)
                .withVectors(
                        "tangents",
                        List.of(
                                frames.tangents().atOrigin(halfEdge).unit(),
                                frames.tangents().atTarget(halfEdge).unit()));
    }

    private static Element arcElement(NetSurface patches, int edge) {
        int halfEdge = patches.domain().edgeHalfEdge(edge);
        EdgeVectors handles = patches.handles();
        return withArc(patches, tangentElement(patches.frames(), edge))
                .withNumbers(
                        "tangentLengths",
                        handles.atOrigin(halfEdge).length(),
                        handles.atTarget(halfEdge).length());
    }

    static Element withArc(NetSurface patches, Element edge) {
        Mesh mesh = patches.domain();
        int halfEdge = mesh.edgeHalfEdge(edge.index());
        Vec3 start = mesh.position(mesh.origin(halfEdge)), end = mesh.position(mesh.target(halfEdge));
        Vec3 first = patches.handles().atOrigin(halfEdge),
                second = patches.handles().atTarget(halfEdge);
        return edge.withVectors(Element.CONTROL_POINTS, List.of(start, start.plus(first), end.plus(second), end));
    }

    private static Geometry arrows(Mesh mesh, IntFunction<Vec3> atCorner, double share) {
        double length = share * mesh.meanEdgeLength();
        List<Vec3> origins = new ArrayList<>();
        List<Vec3> normals = new ArrayList<>();
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            for (int[] sector : mesh.sectors(vertex)) {
                origins.add(mesh.position(vertex));
                normals.add(atCorner.apply(sector[0]).times(length));
            }
        }
        return new Geometry.Arrows(origins, normals);
    }

    private static Geometry tangents(Frames frames) {
        Mesh mesh = frames.mesh();
        double length = arrowLength(mesh);
        return Geometry.Curves.sample(2 * mesh.edgeCount(), 1, end -> {
            int halfEdge = mesh.edgeHalfEdge(end / 2);
            Vec3 from = mesh.position(end % 2 == 0 ? mesh.origin(halfEdge) : mesh.target(halfEdge));
            Vec3 tangent = end % 2 == 0
                    ? frames.tangents().atOrigin(halfEdge)
                    : frames.tangents().atTarget(halfEdge);
            double arrowLength = ARROW_SHARE_OF_EDGE * mesh.chord(halfEdge).length();
            return t -> from.plus(t * Math.min(length, arrowLength), tangent.unit());
        });
    }

    private static List<Geometry> controlNets(NetSurface patches) {
        Mesh mesh = patches.domain();
        List<double[]> lines = new ArrayList<>();
        List<Vec3> points = new ArrayList<>();
        for (int face = 0; face < mesh.faceCount(); face++) {
            List<Vec3> net = patches.placedNet(face);
            points.add(net.get(NetIndices.CENTRE));
            for (int k = 0; k < 3; k++) {
                int first = NetIndices.handle(k, k + 1);
                int second = NetIndices.handle(k + 1, k);
                lines.add(Geometry.Curves.polyline(net, first, NetIndices.CENTRE, NetIndices.handle(k, k + 2), first));
                if (mesh.runsForwards(mesh.halfEdge(face, k))) {
                    lines.add(Geometry.Curves.polyline(net, k, first, second, (k + 1) % 3));
                    points.addAll(List.of(net.get(first), net.get(second)));
                }
            }
        }
        return List.of(new Geometry.Curves(lines), new Geometry.Points(points));
    }
}
