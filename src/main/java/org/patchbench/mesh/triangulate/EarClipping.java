package org.patchbench.mesh.triangulate;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.patchbench.math.Vec3;

/**
 * Cuts ears off a large polygon, those with the shortest diagonal first, which keeps triangles and searches small.
 *
 * <p>Only a corner that is not convex can spoil an ear, and a cut changes the standing of its two neighbours alone.
 */
final class EarClipping {
    /** The sine below which three corners count as in line. */
    private static final double STRAIGHT = 1e-9;

    private record Ear(int flaws, double squaredDiagonal, int before, int tip, int after) {}

    private final double[] x;
    private final double[] y;
    private final int[] previous;
    private final int[] next;
    private final boolean[] cut;
    private final PolygonSplit.Joined joined;
    private final int[] hollowByX;

    EarClipping(Vec3[] points, Vec3 normal, PolygonSplit.Joined joined) {
        this.joined = joined;
        int size = points.length;
        Vec3 up = normal.unitOr(Vec3.Z);
        // Slanted, so that the corners on a side parallel to an axis do not all have one x.
        Vec3 across = up.perpendicular().rotated(up, 1);
        Vec3 along = up.cross(across);
        x = new double[size];
        y = new double[size];
        previous = new int[size];
        next = new int[size];
        for (int corner = 0; corner < size; corner++) {
            x[corner] = points[corner].minus(points[0]).dot(across);
            y[corner] = points[corner].minus(points[0]).dot(along);
            previous[corner] = (corner + size - 1) % size;
            next[corner] = (corner + 1) % size;
        }
        cut = new boolean[size];
        hollowByX = IntStream.range(0, size)
                .filter(corner -> turn(previous[corner], corner, next[corner]) <= 0)
                .boxed()
                .sorted(Comparator.comparingDouble(corner -> x[corner]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Puts the ears at the start of {@code ears} and returns the corners that remain, in order. */
    int[] clipDownTo(int remaining, int[] ears) {
        PriorityQueue<Ear> queue = new PriorityQueue<>(Comparator.comparingInt(Ear::flaws)
                .thenComparingDouble(Ear::squaredDiagonal)
                .thenComparingInt(Ear::tip));
        for (int corner = 0; corner < cut.length; corner++) {
            queue.add(earAt(corner));
        }
        for (int filled = 0; filled < 3 * (cut.length - remaining); ) {
            Ear ear = queue.remove();
            if (!cut[ear.tip] && previous[ear.tip] == ear.before && next[ear.tip] == ear.after) {
                ears[filled++] = ear.before;
                ears[filled++] = ear.tip;
                ears[filled++] = ear.after;
                cut[ear.tip] = true;
                next[ear.before] = ear.after;
                previous[ear.after] = ear.before;
                queue.add(earAt(ear.before));
                queue.add(earAt(ear.after));
            }
        }
        return IntStream.range(0, cut.length).filter(corner -> !cut[corner]).toArray();
    }

    private Ear earAt(int tip) {
        int before = previous[tip];
        int after = next[tip];
        int flaws = turn(before, tip, after) <= 0 ? 2 : holdsCorner(before, tip, after) ? 1 : 0;
        return new Ear(
                flaws + (joined.test(before, after) ? 3 : 0), squaredDistance(before, after), before, tip, after);
    }

    private boolean holdsCorner(int a, int b, int c) {
        double left = Math.min(x[a], Math.min(x[b], x[c]));
        double right = Math.max(x[a], Math.max(x[b], x[c]));
        for (int i = firstFrom(left); i < hollowByX.length && x[hollowByX[i]] <= right; i++) {
            int p = hollowByX[i];
            if (!cut[p]
                    && turn(a, b, p) >= 0
                    && turn(b, c, p) >= 0
                    && turn(c, a, p) >= 0
                    && squaredDistance(p, a) > 0
                    && squaredDistance(p, b) > 0
                    && squaredDistance(p, c) > 0) {
                return true;
            }
        }
        return false;
    }

    private int firstFrom(double left) {
        int low = 0;
        for (int high = hollowByX.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (x[hollowByX[middle]] < left) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** 1 for a left turn, -1 for a right turn and 0 for none. */
    private int turn(int a, int b, int c) {
        double cross = (x[b] - x[a]) * (y[c] - y[b]) - (y[b] - y[a]) * (x[c] - x[b]);
        boolean straight = cross * cross <= STRAIGHT * STRAIGHT * squaredDistance(a, b) * squaredDistance(b, c);
        return straight ? 0 : cross > 0 ? 1 : -1;
    }

    private double squaredDistance(int a, int b) {
        return (x[a] - x[b]) * (x[a] - x[b]) + (y[a] - y[b]) * (y[a] - y[b]);
    }
}
