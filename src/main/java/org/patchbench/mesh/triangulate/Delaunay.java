package org.patchbench.mesh.triangulate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.patchbench.math.Vec3;
import org.patchbench.support.Indices;
import org.patchbench.support.InputException;
import org.tinfour.common.IQuadEdge;
import org.tinfour.common.SimpleTriangle;
import org.tinfour.common.Vertex;
import org.tinfour.common.VertexMergerGroup;
import org.tinfour.standard.IncrementalTin;
import org.tinfour.utils.HilbertSort;

/**
 * The Delaunay triangulation of sites in the xy plane, by Tinfour. It covers their convex hull, but for the slivers that
 * rounding leaves along a straight outline, which would stand upright once the sites have heights.
 *
 * @param triangles counter-clockwise, seen from above
 * @param standIns for each site, the first of those within about 1e-5 of the mean spacing of it, which alone is used
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Delaunay(List<int[]> triangles, int[] standIns) {
    /** A triangle whose height is this share of its base is a sliver. */
    private static final double SLIVER = 1e-5;

    /** Refuses sites that lie on one line. */
    public static Delaunay of(List<Vec3> sites) {
        Vec3 origin = sites.get(0);
        Vec3 chord = Collections.max(
                sites, Comparator.comparingDouble(site -> inPlane(site, origin).lengthSquared()));
        Vec3 along = inPlane(chord, origin);
        ToDoubleFunction<Vec3> areaWith =
                site -> Math.abs(along.cross(site.minus(origin)).z());
        Vec3 apex = Collections.max(sites, Comparator.comparingDouble(areaWith));
        double area = areaWith.applyAsDouble(apex);
        if (!(area > 10 * SLIVER * along.lengthSquared())) {
            throw new InputException(
                    "the sites lie on one line in the xy plane, or nearly so, and span no surface; add sites beside that line");
        }
        // Tinfour's tolerances suit a spacing of 1. A power of two scales without rounding.
        double scale = Math.scalb(1.0, -Math.getExponent(Math.sqrt(area / sites.size())));
        List<Vertex> vertices = new ArrayList<>();
        for (Vec3 site : sites) {
            Vec3 offset = inPlane(site, origin).times(scale);
            vertices.add(new Vertex(offset.x(), offset.y(), 0, vertices.size()));
        }
        IncrementalTin tin = new IncrementalTin(1);
        // Left to itself, it searches at length for a first triangle among sites in a row.
        List<Vertex> first = Stream.of(origin, chord, apex)
                .map(site -> vertices.get(sites.indexOf(site)))
                .toList();
        tin.add(first, null);
        vertices.removeAll(first);
        new HilbertSort().sort(vertices);
        tin.add(vertices, null);

        int[] standIns = Indices.range(0, sites.size());
        List<int[]> triangles = new ArrayList<>();
        for (SimpleTriangle triangle : tin.triangles()) {
            IQuadEdge a = triangle.getEdgeA();
            IQuadEdge b = a.getForward();
            IQuadEdge c = a.getReverse();
            if (!isOutsideSliver(a) && !isOutsideSliver(b) && !isOutsideSliver(c)) {
                triangles.add(new int[] {number(a, standIns), number(b, standIns), number(c, standIns)});
            }
        }
        return new Delaunay(triangles, standIns);
    }

    private static Vec3 inPlane(Vec3 site, Vec3 origin) {
        return new Vec3(site.x() - origin.x(), site.y() - origin.y(), 0);
    }

    /** The site at the start of an edge. Those that were merged with it get it as their stand-in. */
    private static int number(IQuadEdge edge, int[] standIns) {
        if (!(edge.getA() instanceof VertexMergerGroup group)) {
            return edge.getA().getIndex();
        }
        int[] members = Arrays.stream(group.getVertices())
                .mapToInt(Vertex::getIndex)
                .sorted()
                .toArray();
        Arrays.stream(members).forEach(member -> standIns[member] = members[0]);
        return members[0];
    }

    /** Whether an edge is the base of a sliver to its left, with only longer slivers between it and the outside. */
    private static boolean isOutsideSliver(IQuadEdge start) {
        IQuadEdge edge = start;
        while (isSliverBase(edge)) {
            IQuadEdge next = edge.getForwardFromDual();
            if (next.getB() == null) {
                return true;
            }
            edge = isSliverBase(next) ? next : next.getForward();
        }
        return false;
    }

    private static boolean isSliverBase(IQuadEdge edge) {
        Vertex from = edge.getA();
        double x = edge.getB().x - from.x;
        double y = edge.getB().y - from.y;
        double apexX = edge.getForward().getB().x - from.x;
        double apexY = edge.getForward().getB().y - from.y;
        double along = x * apexX + y * apexY;
        return along > 0 && along < x * x + y * y && x * apexY - y * apexX <= SLIVER * (x * x + y * y);
    }
}
