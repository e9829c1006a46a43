package org.patchbench.measure.metric;

import java.util.List;
import org.patchbench.measure.reference.ReferenceSurface;
import org.patchbench.surface.Surface;
import org.patchbench.surface.SurfacePoint;

/** The distance and the angle between a surface and a reference, gathered point by point. */
public final class Errors {
    private static final int CLIMBS = 8;

    public final Peak distance = new Peak();
    public final Peak tilt = new Peak();
    private final ReferenceSurface reference;
    private double area;
    private double squaredDistance;
    private double drift;
    private double driftVariance;
    private double variance;

    Errors(ReferenceSurface reference) {
        this.reference = reference;
    }

    void add(int face, double u, double v, double weight, SurfacePoint point) {
        ReferenceSurface.Nearest nearest = reference.nearest(point.position());
        double element = weight * point.areaElement();
        area += element;
        squaredDistance += element * nearest.signedDistance() * nearest.signedDistance();
        distance.offer(Math.abs(nearest.signedDistance()), face, u, v, point.position());
        tilt.offer(point.normal().angle(nearest.normal()), face, u, v, point.position());
    }

    double squaredDistance() {
        return squaredDistance;
    }

    /** Notes by how much a finer rule changes the integral of the squared distance on a cell that stands for {@code count}. */
    void check(double difference, int count) {
        drift += count * difference;
        variance += count * difference * difference;
        driftVariance += count * (count - 1.0) * difference * difference;
    }

    /** The errors of a whole surface from those of its parts, with the largest ones sharpened. */
    static Errors of(Surface surface, ReferenceSurface reference, List<Errors> parts) {
        Errors all = new Errors(reference);
        for (Errors part : parts) {
            all.area += part.area;
            all.drift += part.drift;
            all.driftVariance += part.driftVariance;
            all.variance += part.variance;
            all.squaredDistance += part.squaredDistance;
        }
        all.distance.offerClimbed(parts.stream().map(part -> part.distance), CLIMBS, surface, all::distanceAt);
        all.tilt.offerClimbed(parts.stream().map(part -> part.tilt), CLIMBS, surface, all::tiltAt);
        return all;
    }

    public double rmsDistance() {
        return area > 0 ? Math.sqrt(squaredDistance / area) : distance.value();
    }

    /** How far {@link #rmsDistance} may be off. On a scan the cells' errors mostly cancel, so only a clear drift counts. */
    public double rmsUncertainty() {
        double off = 4 * Math.max(0, Math.abs(drift) - 2 * Math.sqrt(driftVariance)) + 6 * Math.sqrt(variance);
        return area > 0 ? Math.sqrt((squaredDistance + off) / area) - rmsDistance() : 0;
    }

    private double distanceAt(SurfacePoint point) {
        return Math.abs(reference.nearest(point.position()).signedDistance());
    }

    private double tiltAt(SurfacePoint point) {
        return point.normal().angle(reference.nearest(point.position()).normal());
    }
}
