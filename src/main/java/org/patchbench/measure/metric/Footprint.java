package org.patchbench.measure.metric;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.patchbench.math.Box;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Indices;

/** What the outline of a mesh encloses in the xy plane. A closed mesh encloses nothing. */
final class Footprint {
    private record Edge(Vec3 from, Vec3 to) {
        boolean passesRightOf(Vec3 point) {
            return (from.y() > point.y()) != (to.y() > point.y())
                    && from.x() + (point.y() - from.y()) / (to.y() - from.y()) * (to.x() - from.x()) > point.x();
        }
    }

    private final Box bounds;
    /** The edges that reach into each of some even strips along x. */
    private final List<List<Edge>> strips;

    Footprint(Mesh mesh) {
        bounds = mesh.bounds();
        strips = Stream.<List<Edge>>generate(ArrayList::new)
                .limit(1 + mesh.boundaryEdgeCount())
                .toList();
        for (int halfEdge : Indices.where(mesh.halfEdgeCount(), side -> mesh.twin(side) < 0)) {
            Edge edge = new Edge(mesh.position(mesh.origin(halfEdge)), mesh.position(mesh.target(halfEdge)));
            int from = strip(edge.from), to = strip(edge.to);
            strips.subList(Math.min(from, to), Math.max(from, to) + 1).forEach(strip -> strip.add(edge));
        }
    }

    private int strip(Vec3 point) {
        double share = (point.y() - bounds.min().y())
                / (bounds.max().y() - bounds.min().y());
        return Math.max(0, Math.min(strips.size() - 1, (int) (share * strips.size())));
    }

    boolean contains(Vec3 point) {
        boolean inside = false;
        for (Edge edge : strips.get(strip(point))) {
            inside ^= edge.passesRightOf(point);
        }
        return inside;
    }
}
