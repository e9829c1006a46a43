package org.patchbench.mesh.repair;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.PolygonSoup;
import org.patchbench.mesh.attributes.Lineage;

/**
 * Finds each corner of a repaired mesh on the outline of the input face that it came from. Repair moves no vertex
 * beyond its tolerance and adds corners only on edges, so the steps between need keep no account.
 */
final class CornerTracing {
    /** The corners of a larger face are looked up by position, since a search would take quadratic time. */
    private static final int SEARCHED_CORNERS = 16;

    private final PolygonSoup input;
    private final double weldDistance;
    private final Lineage lineage;
    private final Map<Integer, Map<Vec3, Integer>> largeFaces = new HashMap<>();
    private int lastFound;

    private CornerTracing(PolygonSoup input, double weldDistance, Lineage lineage) {
        this.input = input;
        this.weldDistance = weldDistance;
        this.lineage = lineage;
    }

    static Lineage of(PolygonSoup input, Mesh repaired, int[] sources, double weldDistance) {
        CornerTracing tracing = new CornerTracing(input, weldDistance, new Lineage(sources, repaired.halfEdgeCount()));
        for (int corner = 0; corner < repaired.halfEdgeCount(); corner++) {
            tracing.trace(corner, repaired.position(repaired.origin(corner)), sources[repaired.face(corner)]);
        }
        return tracing.lineage;
    }

    private Vec3 point(int corner) {
        return Vec3.at(input.positions(), input.corners()[corner]);
    }

    private void trace(int corner, Vec3 point, int face) {
        int start = input.faceStarts()[face];
        int end = input.faceStarts()[face + 1];
        int found = end - start > SEARCHED_CORNERS ? lookUp(point, face, start, end) : Mesh.NONE;
        if (found == Mesh.NONE) {
            found = start;
            for (int other = start + 1; other < end; other++) {
                found = point(other).distance(point) < point(found).distance(point) ? other : found;
            }
        }
        lastFound = found;
        if (point(found).distance(point) <= 2 * weldDistance) {
            lineage.set(corner, found);
        } else {
            putOnEdge(corner, point, start, end);
        }
    }

    private int lookUp(Vec3 point, int face, int start, int end) {
        Map<Vec3, Integer> corners = largeFaces.computeIfAbsent(
                face,
                key -> IntStream.range(start, end)
                        .boxed()
                        .collect(Collectors.toMap(this::point, corner -> corner, Math::min)));
        Integer exact = corners.get(point);
        if (exact != null) {
            return exact;
        }
        for (int near = Math.max(start, lastFound - 1); near <= Math.min(end - 1, lastFound + 1); near++) {
            if (point(near).distance(point) <= 2 * weldDistance) {
                return near;
            }
        }
        return Mesh.NONE;
    }

    private void putOnEdge(int corner, Vec3 point, int start, int end) {
        double least = Double.POSITIVE_INFINITY;
        int[] ends = {start, start};
        double share = 0;
        for (int from = end - 1, to = start; to < end; from = to++) {
            Vec3 chord = point(to).minus(point(from));
            double along = point.minus(point(from)).dot(chord) / chord.lengthSquared();
            along = along > 0 ? Math.min(along, 1) : 0;
            double distance = point(from).plus(along, chord).distance(point);
            if (distance < least) {
                least = distance;
                ends = new int[] {from, to};
                share = along;
            }
        }
        lineage.setBlend(corner, ends, 1 - share, share);
    }
}
