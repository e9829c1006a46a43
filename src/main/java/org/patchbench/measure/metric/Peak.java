package org.patchbench.measure.metric;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Vec3;
import org.patchbench.surface.FaceShape;
import org.patchbench.surface.Place;
import org.patchbench.surface.Surface;
import org.patchbench.surface.SurfacePoint;

/** The largest of some values that are not negative, with its place. Of equal ones the first stays. */
public final class Peak {
    private double value;
    private @Nullable Place place;

    void offer(double candidate, int face, double u, double v, Vec3 position) {
        if (candidate > value || (place == null && candidate == 0)) {
            value = candidate;
            place = new Place(face, u, v, position);
        }
    }

    void offer(Peak other) {
        Place at = other.place;
        if (at != null) {
            offer(other.value, at.face(), at.u(), at.v(), at.position());
        }
    }

    public double value() {
        return value;
    }

    public Optional<Place> place() {
        return Optional.ofNullable(place);
    }

    /** Climbs from the {@code climbs} highest of some peaks, since the worst sample need not lie on the highest hill. */
    void offerClimbed(Stream<Peak> peaks, int climbs, Surface surface, ToDoubleFunction<SurfacePoint> function) {
        peaks.sorted(Comparator.comparingDouble(Peak::value).reversed())
                .limit(climbs)
                .forEachOrdered(peak -> {
                    peak.climb(surface, function);
                    offer(peak);
                });
    }

    /** Follows a function uphill from this peak, inside its face, by a pattern search with shrinking steps. */
    void climb(Surface surface, ToDoubleFunction<SurfacePoint> function) {
        double step = 1.0 / 16;
        for (int round = 0; round < 60 && step > 1e-4 && place != null; round++) {
            Place start = place;
            double before = value;
            boolean triangle = FaceShape.of(surface.domain(), start.face()) == FaceShape.TRIANGLE;
            for (int direction = 0; direction < 9; direction++) {
                int across = direction % 3 - 1;
                int up = direction / 3 - 1;
                double u = Math.max(0, Math.min(1, start.u() + step * across));
                double v = Math.max(0, Math.min(triangle ? 1 - u : 1, start.v() + step * up));
                SurfacePoint point = surface.at(start.face(), u, v);
                offer(function.applyAsDouble(point), start.face(), u, v, point.position());
            }
            step = value > before ? step : step / 2;
        }
    }
}
