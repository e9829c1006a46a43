package org.patchbench.spline;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import org.patchbench.math.Vec3;

/** A clamped B-spline curve over [0, 1]. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record SplineCurve(SplineSpace space, Vec3[] points) {

    static SplineCurve through(DoubleFunction<Vec3> curve, SplineSpace space) {
        Vec3[] values = Arrays.stream(space.nodes()).mapToObj(curve).toArray(Vec3[]::new);
        return new SplineCurve(space, space.interpolate(values));
    }

    public List<Vec3> controlPoints() {
        return List.of(points);
    }

    public Vec3 at(double t) {
        SplineSpace.Weights weights = space.at(t);
        return SplineSpace.combination(weights.values(), points, weights.first());
    }

    Vec3 derivative(double t) {
        SplineSpace.Weights weights = space.at(t);
        return SplineSpace.combination(weights.derivatives(), points, weights.first());
    }

    SplineCurve reversed() {
        Vec3[] backwards = points.clone();
        Collections.reverse(Arrays.asList(backwards));
        return new SplineCurve(space.reversed(), backwards);
    }

    /** The same curve in a space that contains its own. */
    SplineCurve in(SplineSpace larger) {
        return larger.equals(space)
                ? this
                : through(t -> t == 0 ? points[0] : t == 1 ? points[points.length - 1] : at(t), larger);
    }

    /** An upper bound of the distance to a point that lies near the parameter {@code start}. */
    double distance(Vec3 point, double start) {
        double t = start;
        double least = Double.POSITIVE_INFINITY;
        for (int step = 0; step < SplinePatch.PROJECTION_STEPS && Double.isFinite(t); step++) {
            Vec3 offset = point.minus(at(t));
            Vec3 tangent = derivative(t);
            least = Math.min(least, offset.length());
            t = SplinePatch.clamped(t + offset.dot(tangent) / tangent.lengthSquared());
        }
        return least;
    }
}
