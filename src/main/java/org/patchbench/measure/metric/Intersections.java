package org.patchbench.measure.metric;

import java.util.ArrayList;
import java.util.List;
import org.patchbench.math.Vec3;
import org.patchbench.measure.reference.AabbTree;
import org.patchbench.measure.reference.Bounds;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Indices;
import org.patchbench.support.Job;
import org.patchbench.support.Memory;
import org.patchbench.surface.Surface;
import org.patchbench.surface.Tessellation;

/** Counts the faces whose patch passes through another with which it shares no corner. It is decided on a tessellation. */
public final class Intersections {
    private static final double TRIANGLES = 40_000;
    private static final int MIN_RESOLUTION = 2;
    private static final int MAX_RESOLUTION = 16;
    /** Shares of a triangle's size, or of a face's, that count as touching and not as crossing. */
    private static final double TOUCHING = 1e-9;

    private record Triangle(int index, Bounds box) {}

    private final Mesh mesh;
    private final Tessellation tessellation;
    private final Bounds[] boxes;
    private final boolean[] crossed;

    private Intersections(Surface surface, int resolution, Job job) {
        mesh = surface.domain();
        tessellation = Tessellation.of(surface, resolution, job);
        Memory.require(
                (double) AabbTree.BYTES_PER_ITEM * mesh.faceCount(),
                "searching " + mesh.faceCount() + " faces for intersections",
                "use a coarser mesh");
        boxes = new Bounds[mesh.faceCount()];
        job.forEach(boxes.length, face -> boxes[face] = bounds(firstTriangle(face), firstTriangle(face + 1)));
        crossed = new boolean[mesh.faceCount()];
    }

    public static int count(Surface surface, int sampling, Job job) {
        double coarsest = surface.domain().sharedPolygons().triangleCount();
        int resolution = (int) Math.max(MIN_RESOLUTION, Math.min(MAX_RESOLUTION, Math.sqrt(TRIANGLES / coarsest)));
        Intersections search = new Intersections(surface, sampling * resolution, job);
        new AabbTree(search.boxes).forEachMeetingPair(search::test, job);
        return (int) Indices.flagged(search.crossed).count();
    }

    private void test(int a, int b) {
        if (!(crossed[a] && crossed[b]) && !shareVertex(a, b) && cross(a, b) && !meetAtCorner(a, b)) {
            crossed[a] = true;
            crossed[b] = true;
        }
    }

    /** Only the triangles of each patch that reach into the other's box are compared. */
    private boolean cross(int a, int b) {
        List<Triangle> ofB = trianglesIn(b, boxes[a]);
        if (ofB.isEmpty()) {
            return false;
        }
        for (Triangle one : trianglesIn(a, boxes[b])) {
            for (Triangle other : ofB) {
                if (one.box.meets(other.box) && (pierces(one.index, other.index) || pierces(other.index, one.index))) {
                    return true;
                }
            }
        }
        return false;
    }

    private List<Triangle> trianglesIn(int face, Bounds region) {
        List<Triangle> triangles = new ArrayList<>();
        for (int index = firstTriangle(face), end = firstTriangle(face + 1); index < end; index++) {
            Bounds box = bounds(index, index + 1);
            if (box.meets(region)) {
                triangles.add(new Triangle(index, box));
            }
        }
        return triangles;
    }

    private int firstTriangle(int face) {
        return (int) tessellation.layout().triangleStart(face);
    }

    private Bounds bounds(int from, int to) {
        return Bounds.ofTriangles(tessellation.positions(), tessellation.triangles(), from, to);
    }

    private Vec3 corner(int triangle, int corner) {
        return Vec3.at(tessellation.positions(), tessellation.triangles()[3 * triangle + corner]);
    }

    private boolean shareVertex(int a, int b) {
        for (int i = 0; i < mesh.faceSize(a); i++) {
            for (int j = 0; j < mesh.faceSize(b); j++) {
                if (mesh.vertex(a, i) == mesh.vertex(b, j)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Seams, poles and vertices that repair has split put several vertices in one place. */
    private boolean meetAtCorner(int a, int b) {
        double near = TOUCHING
                * mesh.halfEdges(a)
                        .mapToDouble(side -> mesh.chord(side).length())
                        .sum();
        return mesh.halfEdges(a)
                .anyMatch(i -> mesh.halfEdges(b)
                        .anyMatch(j -> mesh.position(mesh.origin(i)).distance(mesh.position(mesh.origin(j))) <= near));
    }

    /** Whether a side of one triangle goes from one side of the other's plane to the other, through that triangle. */
    private boolean pierces(int sides, int triangle) {
        Vec3 a = corner(triangle, 0);
        Vec3 ab = corner(triangle, 1).minus(a);
        Vec3 ac = corner(triangle, 2).minus(a);
        Vec3 normal = ab.cross(ac);
        double area = normal.lengthSquared();
        double margin = TOUCHING * Math.sqrt(area * (ab.lengthSquared() + ac.lengthSquared()));
        for (int side = 0; side < 3; side++) {
            Vec3 from = corner(sides, side).minus(a);
            Vec3 to = corner(sides, (side + 1) % 3).minus(a);
            double start = from.dot(normal);
            double end = to.dot(normal);
            if (Math.min(start, end) < -margin && Math.max(start, end) > margin) {
                Vec3 hit = from.lerp(to, start / (start - end));
                double s = hit.cross(ac).dot(normal);
                double t = ab.cross(hit).dot(normal);
                if (s >= 0 && t >= 0 && s + t <= area) {
                    return true;
                }
            }
        }
        return false;
    }
}
