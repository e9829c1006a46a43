package org.patchbench.measure.metric;

import java.util.Comparator;
import java.util.OptionalDouble;
import org.patchbench.math.Box;
import org.patchbench.math.Vec3;
import org.patchbench.measure.reference.PatchReference;
import org.patchbench.measure.reference.ReferenceSurface;
import org.patchbench.support.Job;
import org.patchbench.surface.Surface;

/** The farthest that a point of the reference lies from a surface: what the surface leaves out. */
public final class Omission {
    private static final double TRIANGLES = 10_000;
    private static final int CHUNK = 256;
    private static final int CLIMBS = 4;

    private record Far(Vec3 point, double distance) {}

    private final ReferenceSurface reference;
    private final ReferenceSurface measured;
    private final double[] points;
    private final Box extent;

    private Omission(ReferenceSurface reference, ReferenceSurface measured, double[] points) {
        this.reference = reference;
        this.measured = measured;
        this.points = points;
        extent = Box.around(points);
    }

    /** The larger of that distance and {@code floor}; none if the reference has no known extent. */
    public static OptionalDouble atLeast(double floor, Surface surface, ReferenceSurface reference, Job job) {
        double[] points = reference.points();
        if (points.length == 0) {
            return OptionalDouble.empty();
        }
        ReferenceSurface measured = surface.hasExactDerivatives()
                ? new PatchReference(surface, TRIANGLES, job)
                : ReferenceSurface.of(surface.domain());
        Omission search = new Omission(reference, measured, points);
        // A point that comes near the floor may rise above it on the climb.
        return Chunks.map(points.length / 3, CHUNK, job, (from, to) -> search.farthest(from, to, floor / 2)).stream()
                .sorted(Comparator.comparingDouble(Far::distance).reversed())
                .limit(CLIMBS)
                .mapToDouble(far -> Math.max(floor, far.distance > floor / 2 ? search.climb(far) : 0))
                .max();
    }

    private Far farthest(int from, int to, double floor) {
        Far far = new Far(Vec3.ZERO, floor);
        for (int index = from; index < to; index++) {
            far = farther(far, Vec3.at(points, index));
        }
        return far;
    }

    private Far farther(Far far, Vec3 point) {
        double distance = measured.distanceAbove(point, far.distance);
        return distance > far.distance ? new Far(point, distance) : far;
    }

    /** A pattern search on the reference. It stays in the box round the points, since a graph goes on beyond its rim. */
    private double climb(Far start) {
        Far far = start;
        double step = extent.diagonal() / Math.sqrt(points.length);
        for (int round = 0, halvings = 0; round < 60 && halvings < 12; round++) {
            Far from = far;
            Vec3 normal = reference.nearest(from.point).normal();
            Vec3 along = normal.perpendicular();
            for (int turn = 0; turn < 8; turn++) {
                double angle = turn * Math.PI / 4;
                Vec3 aim = from.point
                        .plus(step * StrictMath.cos(angle), along)
                        .plus(step * StrictMath.sin(angle), normal.cross(along));
                Vec3 next = reference.nearest(aim).point();
                if (extent.union(new Box(next, next)).equals(extent)) {
                    far = farther(far, next);
                }
            }
            if (far.equals(from)) {
                step /= 2;
                halvings++;
            }
        }
        return far.distance;
    }
}
