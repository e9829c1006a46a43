package org.patchbench.method.augmented;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.BezierCurve;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.InputException;
import org.patchbench.surface.CurvatureCombs;
import org.patchbench.surface.Element;
import org.patchbench.surface.Geometry;
import org.patchbench.surface.Layer;

/** What the stages of an augmented surface look like. */
record AugmentedLayers(Regions regions, AugmentedSurface surface) {
    /** An edge with the mean interval is cut into this many parts by its marks. */
    private static final int PARTS_PER_MEAN_INTERVAL = 5;

    private static final int MOST_MARKS_EACH_WAY = 16;

    /** How far a mark reaches into each face, in mean edge lengths. */
    private static final double MARK_HALF_LENGTH = 0.07;

    /** The layers, with one for the section curve through two vertices if those are given. */
    List<Layer> all(@Nullable List<Integer> section) {
        Mesh mesh = regions.mesh();
        Mesh extended = regions.net().mesh();
        List<Layer> layers = new ArrayList<>();
        layers.add(Layer.ofMesh(mesh));
        layers.add(new Layer(
                "intervals", "Parameter intervals", segments -> List.of(marks()), () -> perEdge(this::withInterval)));
        if (extended.faceCount() > mesh.faceCount()) {
            layers.add(new Layer("ghosts", "Ghost faces", segments -> List.of(Geometry.Curves.edgesOf(extended))));
        }
        layers.add(new Layer(
                "curves",
                "Section curves",
                segments -> List.of(Geometry.Curves.along(surface, edges(), segments)),
                () -> perEdge(edge -> withCurve(withInterval(edge)))));
        layers.add(new Layer(
                "combs",
                "Curvature combs",
                segments -> List.of(
                        Geometry.Curves.along(surface, edges(), segments), CurvatureCombs.along(surface, edges(), 1))));
        layers.add(new Layer(
                "regular", "Regular region", segments -> List.of(new Geometry.Patches(surface, regions::isRegular))));
        layers.add(new Layer(
                "extraordinary",
                "Extraordinary region",
                segments -> List.of(new Geometry.Patches(surface, face -> !regions.isRegular(face)))));
        if (section != null) {
            layers.add(section(section));
        }
        layers.add(Layer.ofSurface(Layer.SURFACE, "Surface", surface));
        return layers;
    }

    private List<Element> perEdge(UnaryOperator<Element> numbers) {
        return IntStream.range(0, regions.mesh().edgeCount())
                .mapToObj(edge -> numbers.apply(Element.ofEdge(regions.mesh(), edge)))
                .toList();
    }

    private Element withInterval(Element edge) {
        return edge.withNumbers(
                "intervals", regions.net().interval(regions.mesh().edgeHalfEdge(edge.index())));
    }

    /** The Bézier points of each piece in turn, and the parameters at which the pieces begin and end. */
    private Element withCurve(Element edge) {
        List<BezierCurve> pieces = surface.curve(regions.mesh().edgeHalfEdge(edge.index()));
        return edge.withVectors(
                        Element.CONTROL_POINTS,
                        pieces.stream()
                                .flatMap(piece -> piece.controlPoints().stream())
                                .toList())
                .withNumbers(
                        "breaks",
                        IntStream.rangeClosed(0, pieces.size())
                                .mapToDouble(end -> (double) end / pieces.size())
                                .toArray());
    }

    /** A ruler on each edge: marks at equal steps of the parameter, counted from its middle. */
    private Geometry marks() {
        Mesh mesh = regions.mesh();
        QuadNet net = regions.net();
        double step = IntStream.range(0, mesh.halfEdgeCount())
                        .mapToDouble(net::interval)
                        .average()
                        .orElse(1)
                / PARTS_PER_MEAN_INTERVAL;
        double halfLength = MARK_HALF_LENGTH * mesh.meanEdgeLength();
        List<double[]> marks = new ArrayList<>();
        for (int halfEdge = 0; halfEdge < mesh.halfEdgeCount(); halfEdge++) {
            Vec3 chord = mesh.chord(halfEdge);
            Vec3 inwards = mesh.faceNormal(mesh.face(halfEdge)).cross(chord).unit();
            double share = step / net.interval(halfEdge);
            // The margin keeps a mark off the vertex where the steps fit exactly.
            int eachWay = (int) Math.min(MOST_MARKS_EACH_WAY, 0.499 / share);
            for (int mark = -eachWay; mark <= eachWay; mark++) {
                Vec3 foot = net.point(halfEdge).plus(0.5 + mark * share, chord);
                marks.add(Geometry.Curves.polyline(List.of(foot, foot.plus(halfLength, inwards)), 0, 1));
            }
        }
        return new Geometry.Curves(marks);
    }

    /** A half-edge of each edge. */
    private int[] edges() {
        Mesh mesh = regions.mesh();
        return IntStream.range(0, mesh.edgeCount()).map(mesh::edgeHalfEdge).toArray();
    }

    /** The section curve through two vertices by itself, with its points and its comb, as in the paper's Fig. 1. */
    private Layer section(List<Integer> ends) {
        Mesh mesh = regions.mesh();
        int[] row = row(
                mesh,
                IntStream.range(0, mesh.halfEdgeCount())
                        .filter(halfEdge -> Set.copyOf(ends)
                                .equals(Set.copyOf(List.of(mesh.origin(halfEdge), mesh.target(halfEdge)))))
                        .findFirst()
                        .orElseThrow(() -> new InputException("section: no edge joins the vertices " + ends.get(0)
                                + " and " + ends.get(1) + "; name two neighbours")));
        return new Layer(
                "section",
                "One section curve",
                segments -> List.of(
                        Geometry.Curves.along(surface, row, segments),
                        CurvatureCombs.along(surface, row, 1),
                        new Geometry.Points(Arrays.stream(row)
                                .flatMap(halfEdge -> IntStream.of(mesh.origin(halfEdge), mesh.target(halfEdge)))
                                .distinct()
                                .mapToObj(mesh::position)
                                .toList())));
    }

    /** The half-edges of a section curve, as far as it runs through vertices of valence 4 or along a boundary. */
    private static int[] row(Mesh mesh, int through) {
        Deque<Integer> row = new ArrayDeque<>(List.of(through));
        for (int next = QuadNet.straightOn(mesh, through, 1);
                next != Mesh.NONE && next != through;
                next = QuadNet.straightOn(mesh, next, 1)) {
            row.addLast(next);
        }
        for (int next = QuadNet.straightOn(mesh, through, 3);
                next != Mesh.NONE && next != row.getLast();
                next = QuadNet.straightOn(mesh, next, 3)) {
            row.addFirst(next);
        }
        return row.stream().mapToInt(Integer::intValue).toArray();
    }
}
