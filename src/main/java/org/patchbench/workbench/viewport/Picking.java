package org.patchbench.workbench.viewport;

import java.awt.geom.Line2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.math.Vec3;
import org.patchbench.surface.Geometry;
import org.patchbench.view.ProbedPoint;
import org.patchbench.view.scene.Projector;
import org.patchbench.workbench.frame.DisplayMesh;
import org.patchbench.workbench.frame.EditableEdges;
import org.patchbench.workbench.frame.Panel;
import org.patchbench.workbench.session.Handle;

/** Finds what lies under the pointer. It uses the frame's own triangles, and so works under either renderer. */
record Picking(Panel panel, Projector projector) {
    /** How near to a handle, in pixels, the pointer must be. */
    static final double TOLERANCE = 11;

    private static final int CANDIDATES = 4;
    private static final int EDGE_SEGMENTS = 16;

    private record Found(Panel.Part part, DisplayMesh.Hit hit) {}

    Optional<ProbedPoint> probe(double x, double y) {
        return first(projector.ray(x, y))
                .map(found -> new ProbedPoint(
                        panel.name(), found.part.patches().id(), found.hit.face(), found.hit.u(), found.hit.v()));
    }

    /** The nearest handle within the tolerance. A hidden vertex cannot be picked, but a control point inside its surface can. */
    Optional<Handle> handle(double x, double y) {
        List<Vec3> points = panel.handles();
        double[] distances = points.stream()
                .map(projector::project)
                .mapToDouble(pixel -> Math.hypot(pixel.x() - x, pixel.y() - y))
                .toArray();
        Predicate<Vec3> remaining = panel.scene().remaining();
        List<Integer> near = IntStream.range(0, distances.length)
                .filter(index -> distances[index] < TOLERANCE && remaining.test(points.get(index)))
                .boxed()
                .sorted(Comparator.comparingDouble(index -> distances[index]))
                .limit(CANDIDATES)
                .toList();
        return near.stream()
                .filter(index -> isInSight(points.get(index)))
                .findFirst()
                .map(index -> Handle.of(panel, index))
                .or(() -> near.stream()
                        .findFirst()
                        .map(index -> Handle.of(panel, index))
                        .filter(Handle::isControlPoint));
    }

    /** The edge of the mesh that is nearest among the sides of the face under the pointer, if it is within the tolerance. */
    Optional<Integer> edge(double x, double y) {
        return EditableEdges.of(panel.outcome(), panel.scene())
                .flatMap(edges -> first(projector.ray(x, y))
                        .filter(found -> found.part.mesh().surface().equals(edges.surface()))
                        .flatMap(found -> nearestSide(edges, found.hit.face(), x, y)));
    }

    private Optional<Integer> nearestSide(EditableEdges edges, int face, double x, double y) {
        ToDoubleFunction<Integer> distance = halfEdge -> lines(edges, IntStream.of(halfEdge))
                .mapToDouble(line -> line.ptSegDist(x, y))
                .min()
                .orElse(TOLERANCE);
        IntStream sides = edges.surface().domain().halfEdges(face);
        return sides.filter(halfEdge -> edges.edgeAlong(halfEdge) != EditableEdges.NONE)
                .boxed()
                .min(Comparator.comparingDouble(distance))
                .filter(halfEdge -> distance.applyAsDouble(halfEdge) < TOLERANCE)
                .map(edges::edgeAlong);
    }

    /** An edge of the mesh in the picture. */
    List<Line2D> linesOf(int edge) {
        return EditableEdges.of(panel.outcome(), panel.scene()).stream()
                .flatMap(edges -> lines(edges, edges.along(edge)))
                .toList();
    }

    private Stream<Line2D> lines(EditableEdges edges, IntStream halfEdges) {
        return Geometry.Curves.along(edges.surface(), halfEdges.toArray(), EDGE_SEGMENTS).polylines().stream()
                .flatMap(points -> IntStream.range(1, points.length / 3).<Line2D>mapToObj(end -> {
                    Vec3 from = projector.project(Vec3.at(points, end - 1));
                    Vec3 to = projector.project(Vec3.at(points, end));
                    return new Line2D.Double(from.x(), from.y(), to.x(), to.y());
                }))
                .filter(line -> Double.isFinite(line.getX1() + line.getX2()));
    }

    private boolean isInSight(Vec3 point) {
        Vec3 pixel = projector.project(point);
        Projector.Ray ray = projector.ray(pixel.x(), pixel.y());
        double distance = point.distance(ray.origin()) - TOLERANCE / projector.pixelsPerLength();
        return first(ray)
                .filter(found ->
                        found.hit.distance() < distance && found.part.patches().opacity() == 1)
                .isEmpty();
    }

    private Optional<Found> first(Projector.Ray ray) {
        return panel.parts().stream()
                .flatMap(part -> part.mesh().hit(ray).map(hit -> new Found(part, hit)).stream())
                .min(Comparator.comparingDouble(found -> found.hit.distance()));
    }
}
