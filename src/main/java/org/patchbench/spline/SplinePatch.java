package org.patchbench.spline;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.math.Vec3;

/** A clamped tensor-product B-spline surface over the unit square. The first index of the points runs along u. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record SplinePatch(SplineSpace alongU, SplineSpace alongV, Vec3[][] points) {
    static final int PROJECTION_STEPS = 4;

    private record Tangents(Vec3 position, Vec3 du, Vec3 dv) {}

    /** The control points of the patch through a value at each pair of nodes. */
    static Vec3[][] interpolate(SplineSpace alongU, SplineSpace alongV, Vec3[][] values) {
        return inBothDirections(values, alongU::interpolate, alongV::interpolate);
    }

    private static Vec3[][] inBothDirections(Vec3[][] grid, UnaryOperator<Vec3[]> onU, UnaryOperator<Vec3[]> onV) {
        Vec3[][] columns = transposed(Arrays.stream(grid).map(onV).toArray(Vec3[][]::new));
        return transposed(Arrays.stream(columns).map(onU).toArray(Vec3[][]::new));
    }

    private static Vec3[][] transposed(Vec3[][] grid) {
        return IntStream.range(0, grid[0].length)
                .mapToObj(j -> Arrays.stream(grid).map(row -> row[j]).toArray(Vec3[]::new))
                .toArray(Vec3[][]::new);
    }

    /** Row after row along u. */
    public Stream<Vec3> controlPoints() {
        return Arrays.stream(points).flatMap(Arrays::stream);
    }

    Vec3 at(SplineSpace.Weights inU, SplineSpace.Weights inV) {
        return SplineSpace.combination(inU.values(), rows(inU, inV.values(), inV.first()), 0);
    }

    /** The unit normal, or zero where there is none. */
    public Vec3 normal(double u, double v) {
        Tangents tangents = tangents(u, v);
        return tangents.du.cross(tangents.dv).unitOr(Vec3.ZERO);
    }

    private Tangents tangents(double u, double v) {
        SplineSpace.Weights inU = alongU.at(u);
        SplineSpace.Weights inV = alongV.at(v);
        Vec3[] rows = rows(inU, inV.values(), inV.first());
        return new Tangents(
                SplineSpace.combination(inU.values(), rows, 0),
                SplineSpace.combination(inU.derivatives(), rows, 0),
                SplineSpace.combination(inU.values(), rows(inU, inV.derivatives(), inV.first()), 0));
    }

    private Vec3[] rows(SplineSpace.Weights inU, double[] weights, int first) {
        Vec3[] rows = new Vec3[inU.values().length];
        Arrays.setAll(rows, i -> SplineSpace.combination(weights, points[inU.first() + i], first));
        return rows;
    }

    /** An upper bound of the distance to a point that lies near the given parameters, by Gauss–Newton steps. */
    double distance(Vec3 point, double startU, double startV) {
        double u = startU;
        double v = startV;
        double least = Double.POSITIVE_INFINITY;
        for (int step = 0; step < PROJECTION_STEPS && Double.isFinite(u + v); step++) {
            Tangents here = tangents(u, v);
            Vec3 offset = point.minus(here.position);
            least = Math.min(least, offset.length());
            Vec3 normal = here.du.cross(here.dv);
            u = clamped(u + offset.cross(here.dv).dot(normal) / normal.lengthSquared());
            v = clamped(v + here.du.cross(offset).dot(normal) / normal.lengthSquared());
        }
        return least;
    }

    static double clamped(double t) {
        return Math.max(0, Math.min(1, t));
    }

    /** The same surface as one Bézier patch for each pair of spans. */
    public List<SplinePatch> bezierPatches() {
        SplineSpace inU = SplineSpace.polynomials(alongU.degree()), inV = SplineSpace.polynomials(alongV.degree());
        return IntStream.range(0, alongU.spans() * alongV.spans())
                .mapToObj(cell -> inBothDirections(
                        points,
                        column -> alongU.bezierPoints(column, cell / alongV.spans()),
                        row -> alongV.bezierPoints(row, cell % alongV.spans())))
                .map(net -> new SplinePatch(inU, inV, net))
                .toList();
    }
}
