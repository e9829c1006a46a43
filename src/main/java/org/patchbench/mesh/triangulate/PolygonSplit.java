package org.patchbench.mesh.triangulate;

import org.patchbench.math.Vec3;
import org.patchbench.support.Indices;

/**
 * Chooses the triangles of one polygon, as seen along its normal.
 *
 * <p>A small polygon gets the best of all its triangulations by dynamic programming: first no repeated edge, then no
 * triangle turned over or without area, then the roundest triangles. A large one is first made small by {@link
 * EarClipping}. A polygon that crosses itself is still split, with as few triangles turned over as can be.
 */
final class PolygonSplit {
    /** The search takes cubic time, so it is left this many corners at most. */
    private static final int SEARCHED_CORNERS = 24;

    private static final double FLAT_COST = 1e9;
    private static final double TURNED_COST = 2 * FLAT_COST;
    private static final double REPEATED_EDGE_COST = 2 * SEARCHED_CORNERS * TURNED_COST;
    /** Keeps the choice between equally good diagonals, as in a square, from depending on rounding. */
    private static final double CLEAR_GAIN = 1e-5;

    /** Tells whether two corners that are not neighbours in the polygon are joined elsewhere in the mesh. */
    interface Joined {
        boolean test(int corner, int other);
    }

    private PolygonSplit() {}

    /** Triples of corners, each consecutive in what is left of the polygon once the earlier middle corners are cut. */
    static int[] ears(Vec3[] points, Vec3 normal, Joined joined) {
        int[] ears = new int[3 * (points.length - 2)];
        int[] ring = points.length > SEARCHED_CORNERS
                ? new EarClipping(points, normal, joined).clipDownTo(SEARCHED_CORNERS, ears)
                : Indices.range(0, points.length);
        collect(ring, search(ring, points, normal, joined), 0, ring.length - 1, ears, ears.length);
        return ears;
    }

    /** The best apex over each chord, by its two places in the ring. */
    private static int[] search(int[] ring, Vec3[] points, Vec3 normal, Joined joined) {
        int size = ring.length;
        int[] bestApex = new int[size * size];
        double[] cost = new double[size * size];
        for (int span = 2; span < size; span++) {
            for (int from = 0, to = span; to < size; from++, to++) {
                double best = Double.POSITIVE_INFINITY;
                for (int apex = to - 1; apex > from; apex--) {
                    double total = cost[from * size + apex]
                            + cost[apex * size + to]
                            + shapeCost(points[ring[from]], points[ring[apex]], points[ring[to]], normal);
                    if (total < best - CLEAR_GAIN) {
                        best = total;
                        bestApex[from * size + to] = apex;
                    }
                }
                boolean repeats = span < size - 1 && joined.test(ring[from], ring[to]);
                cost[from * size + to] = best + (repeats ? REPEATED_EDGE_COST : 0);
            }
        }
        return bestApex;
    }

    /** The squared sides over the area of the shadow, which is least for an equilateral triangle in the plane. */
    private static double shapeCost(Vec3 a, Vec3 b, Vec3 c, Vec3 normal) {
        Vec3 ab = b.minus(a);
        Vec3 ac = c.minus(a);
        double squares = ab.lengthSquared() + ac.lengthSquared() + c.minus(b).lengthSquared();
        double roundness = ab.cross(ac).dot(normal) / squares;
        return roundness > 1 / FLAT_COST ? 1 / roundness : roundness < -1 / FLAT_COST ? TURNED_COST : FLAT_COST;
    }

    /** Puts the triangles over a chord before {@code end}, each after those on its other two sides. */
    private static void collect(int[] ring, int[] bestApex, int from, int to, int[] ears, int end) {
        if (to - from >= 2) {
            int apex = bestApex[from * ring.length + to];
            collect(ring, bestApex, from, apex, ears, end - 3 * (to - apex));
            collect(ring, bestApex, apex, to, ears, end - 3);
            ears[end - 3] = ring[from];
            ears[end - 2] = ring[apex];
            ears[end - 1] = ring[to];
        }
    }
}
