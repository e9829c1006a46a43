package org.patchbench.method.bubble;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.patchbench.math.Bezier;
import org.patchbench.math.BezierCurve;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Memory;

/**
 * The curve L + hN over an edge, equation (1), in the direction of {@code Mesh.edgeHalfEdge}. For curve order k the
 * height has degree 4k + 1, and the curve has contact 2k with the fits at both ends (section B.2).
 *
 * @param change the end's ruling minus the start's
 */
record EdgeCurve(Ruling start, Ruling change, Bezier height) {
    private static final int BYTES_PER_EDGE = 1200;

    /** Gives the curve of each edge. */
    static IntFunction<EdgeCurve> builder(Rulings rulings, List<VertexFit> fits, int curveOrder) {
        Mesh mesh = rulings.mesh();
        Memory.require(
                (double) BYTES_PER_EDGE * mesh.edgeCount(),
                "a bubble surface on " + mesh.faceCount() + " faces",
                "use a coarser mesh");
        return edge -> {
            int halfEdge = mesh.edgeHalfEdge(edge);
            HeightSeries fromStart = HeightSeries.ofEdge(rulings, fits, halfEdge, mesh.next(halfEdge), 2 * curveOrder);
            HeightSeries fromEnd = HeightSeries.ofEdge(rulings, fits, mesh.next(halfEdge), halfEdge, 2 * curveOrder);
            return new EdgeCurve(
                    rulings.at(halfEdge),
                    rulings.along(halfEdge),
                    Bezier.hermite(fromStart.heights(), fromEnd.heights()));
        };
    }

    Ruling ruling(double t) {
        return start.plus(t, change);
    }

    Vec3 at(double t) {
        return ruling(t).at(height.at(t));
    }

    /** The Bézier points of the curve, whose degree is one more than the height's. */
    List<Vec3> controlPoints() {
        Vec3 end = ruling(1).normal();
        Vec3 normal = start.normal();
        List<Vec3> lifts = new BezierCurve(
                        height.timesLine(normal.x(), end.x()),
                        height.timesLine(normal.y(), end.y()),
                        height.timesLine(normal.z(), end.z()))
                .controlPoints();
        return IntStream.range(0, lifts.size())
                .mapToObj(i -> ruling(i / (lifts.size() - 1.0)).point().plus(lifts.get(i)))
                .toList();
    }
}
