package org.patchbench.method.bubble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.patchbench.math.Jet;
import org.patchbench.math.Jet1;
import org.patchbench.math.Vec3;
import org.patchbench.math.VecJet;
import org.patchbench.math.VecJet1;
import org.patchbench.mesh.Mesh;
import org.patchbench.surface.Element;
import org.patchbench.surface.FaceGrid;
import org.patchbench.surface.Geometry;
import org.patchbench.surface.GridLayout;
import org.patchbench.surface.Layer;
import org.patchbench.surface.Surface;
import org.patchbench.triangle.NetLayers;

/** What the stages of a bubble surface look like. */
record BubbleLayers(Rulings rulings, List<VertexFit> fits, List<Strip> strips, int order) {
    /** Sizes, as shares of the lengths of the edges nearby. */
    private static final double NORMAL_LENGTH = 0.4;

    private static final double CAP_RADIUS = 0.35;
    private static final double STRIP_HALF_WIDTH = 0.1;

    private static final double LINE_OVERHANG = 0.2;
    private static final int LINES_PER_EDGE = 4;
    private static final int LISTED_STEPS = 16;

    /** The map of a square onto a disc is singular at the corners, so caps stop just short of them. */
    private static final double DISC_SHARE = 0.98;

    List<Layer> around(Surface surface) {
        List<Layer> layers = new ArrayList<>();
        layers.add(Layer.ofMesh(rulings.mesh()));
        layers.add(NetLayers.normals("normals", rulings.mesh(), rulings.normals()::atCorner, NORMAL_LENGTH));

        layers.add(new Layer(
                "quadrics",
                "Vertex quadrics",
                segments -> List.of(new Geometry.Patches(new LoosePatches(fits.size(), this::cap)))));
        layers.add(new Layer(
                "curves",
                "Edge curves",
                segments -> List.of(Geometry.Curves.sample(strips.size(), segments, edge -> strips.get(edge)::at)),
                () -> IntStream.range(0, strips.size())
                        .mapToObj(this::curveElement)
                        .toList()));
        if (order > 0) {
            layers.add(new Layer(
                    "strips",
                    "Surface strips",
                    segments -> List.of(new Geometry.Patches(new LoosePatches(strips.size(), this::band)))));
        }
        layers.add(new Layer("lines", "Family of lines", segments -> List.of(lines(surface))).asAside());
        layers.add(Layer.ofSurface(Layer.SURFACE, "Surface", surface));
        return layers;
    }

    /** A curve in a typed surface is no polynomial, so points stand for it. */
    private Element curveElement(int edge) {
        Strip strip = strips.get(edge);
        Element element = Element.ofEdge(rulings.mesh(), edge);
        if (strip.exact() == null) {
            return element.withVectors(Element.CONTROL_POINTS, strip.curve().controlPoints());
        }
        double[] parameters = IntStream.rangeClosed(0, LISTED_STEPS)
                .mapToDouble(step -> (double) step / LISTED_STEPS)
                .toArray();
        return element.withNumbers("parameters", parameters)
                .withVectors(
                        "points", Arrays.stream(parameters).mapToObj(strip::at).toList());
    }

    /** The lines L + hN of Fig. 2 at the nodes of a grid, each from its flat face to the surface and a little beyond both. */
    private Geometry lines(Surface surface) {
        Mesh mesh = rulings.mesh();
        double overhang = LINE_OVERHANG * mesh.meanEdgeLength();
        GridLayout layout = new GridLayout(mesh, LINES_PER_EDGE);
        List<double[]> lines = new ArrayList<>();
        for (int face = 0; face < mesh.faceCount(); face++) {
            FaceGrid grid = layout.grid(face);
            Rulings.Frame frame = rulings.frame(mesh.halfEdge(face, 0));
            for (int node = 0; node < grid.nodeCount(); node++) {
                if (node < grid.rimCount()
                        && !drawsRim(mesh.halfEdge(face, node / LINES_PER_EDGE), node % LINES_PER_EDGE)) {
                    continue;
                }
                Jet u = Jet.constant(grid.u(node));
                Jet v = Jet.constant(grid.v(node));
                Vec3 foot = frame.blend(u, v, Ruling::point).value();
                Vec3 direction = frame.blend(u, v, Ruling::normal).value().unit();
                double height = surface.at(face, u.value(), v.value())
                        .position()
                        .minus(foot)
                        .dot(direction);
                Vec3 below = foot.plus(Math.min(0, height) - overhang, direction);
                Vec3 above = foot.plus(Math.max(0, height) + overhang, direction);
                lines.add(Geometry.Curves.polyline(List.of(below, above), 0, 1));
            }
        }
        return new Geometry.Curves(lines);
    }

    /** Of the faces that share a vertex or an edge, one draws its lines. */
    private boolean drawsRim(int halfEdge, int step) {
        Mesh mesh = rulings.mesh();
        return halfEdge == (step == 0 ? mesh.outgoing(mesh.origin(halfEdge)) : mesh.edgeHalfEdge(mesh.edge(halfEdge)));
    }

    /** A disc of the paraboloid that has contact of order 2 with a vertex's fit. */
    private LoosePatches.Patch cap(int vertex) {
        Vec3 normal = rulings.normals().atVertex(vertex);
        Vec3 axisX = normal.perpendicular().times(CAP_RADIUS * shortestEdge(vertex));
        Vec3 axisY = normal.cross(axisX);
        Symmetric hessian = fits.get(vertex).hessianAtVertex();
        return (u, v) -> {
            Jet a = u.plus(-0.5).times(2 * DISC_SHARE);
            Jet b = v.plus(-0.5).times(2 * DISC_SHARE);
            Jet x = a.times(b.squared().times(-0.5).plus(1).sqrt());
            Jet y = b.times(a.squared().times(-0.5).plus(1).sqrt());
            VecJet offset = VecJet.of(x, axisX).plus(y, axisY);
            VecJet image = VecJet.of(x, hessian.times(axisX)).plus(y, hessian.times(axisY));
            return offset.plus(offset.dot(image).times(-0.5), normal)
                    .plus(rulings.mesh().position(vertex));
        };
    }

    /** A narrow band with a strip's tangent planes and, at order 2, its curvature across. */
    private LoosePatches.Patch band(int edge) {
        Mesh mesh = rulings.mesh();
        double width = STRIP_HALF_WIDTH * (shortestEdge(mesh.edgeOrigin(edge)) + shortestEdge(mesh.edgeTarget(edge)));
        if (strips.get(edge).exact() != null) {
            return exactBand(strips.get(edge), width);
        }
        return (u, v) -> {
            StripPoint point = new StripPoint(strips.get(edge), u.value());
            Jet t = Jet.u(u.value());
            VecJet1 across = VecJet1.inU(
                    point.gradient().of(t).cross(point.tangent().of(t)).unit());
            Jet1 fall = point.hessianForm(across)
                    .times(point.gradient().dot(point.gradient()).reciprocal());
            Jet distance = v.plus(-0.5).times(width);
            return point.position()
                    .of(u)
                    .plus(distance, across.of(u))
                    .plus(
                            distance.squared().times(-0.5),
                            point.gradient().times(fall).of(u));
        };
    }

    /** The Taylor expansion across the edge of the surface that a strip is taken from. */
    private LoosePatches.Patch exactBand(Strip strip, double width) {
        EdgeCurve curve = strip.curve();
        Ruling across = new Ruling(
                curve.ruling(0.5).normal().cross(curve.change().point()).unit().times(width), Vec3.ZERO);
        Rulings.Frame frame = new Rulings.Frame(curve.start(), curve.change(), across, Ruling.ZERO);
        return (u, v) -> {
            Jet s = v.plus(-0.5);
            Jet1[] data = strip.crossDerivatives(u.value(), across, Ruling.ZERO);
            Jet height = Jet.ZERO;
            for (int i = order; i >= 0; i--) {
                height = height.times(s).times(1.0 / (i + 1)).plus(data[i].of(u));
            }
            return frame.at(u, s, height);
        };
    }

    private double shortestEdge(int vertex) {
        Mesh mesh = rulings.mesh();
        return Arrays.stream(mesh.fan(vertex))
                .mapToDouble(halfEdge -> Math.min(
                        mesh.chord(halfEdge).length(),
                        mesh.chord(mesh.previous(halfEdge)).length()))
                .min()
                .orElseThrow();
    }
}
