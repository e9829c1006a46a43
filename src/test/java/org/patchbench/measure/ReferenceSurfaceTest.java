package org.patchbench.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.math.Vec3;
import org.patchbench.measure.metric.Errors;
import org.patchbench.measure.metric.Integrator;
import org.patchbench.measure.reference.ReferenceSurface;
import org.patchbench.support.Job;

class ReferenceSurfaceTest {
    private static final Job JOB = Job.onThreads(1);

    private static List<Vec3> cloud() {
        Random random = new Random(4);
        return Stream.generate(() -> new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()))
                .limit(1000)
                .toList();
    }

    @Test
    void aCubeHasTheSignedDistanceOfABox() {
        ReferenceSurface cube =
                ReferenceSurface.of(KnownSurfaces.mesh("{'shape':'cube','divisions':7,'polygons':'quads'}"));
        for (Vec3 p : cloud()) {
            Vec3 q = new Vec3(Math.abs(p.x()) - 1, Math.abs(p.y()) - 1, Math.abs(p.z()) - 1);
            double outside = new Vec3(Math.max(0, q.x()), Math.max(0, q.y()), Math.max(0, q.z())).length();
            double inside = Math.min(0, Math.max(q.x(), Math.max(q.y(), q.z())));
            assertEquals(outside + inside, cube.nearest(p).signedDistance(), 1e-14);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"triangles", "quads"})
    void patchesAreMetExactlyAndNotByTheirTessellation(String polygons) {
        ReferenceSurface sphere = ReferenceSurface.of(KnownSurfaces.sphere(1, polygons), JOB);
        for (Vec3 p : cloud()) {
            double height = p.x() / 10;
            ReferenceSurface.Nearest nearest = sphere.nearest(p.unit().times(1 + height));
            assertEquals(height, nearest.signedDistance(), 1e-11);
            assertEquals(0, nearest.normal().angle(p), 1e-5);
        }
    }

    @Test
    void twoPatchingsOfOneSphereAreNoDistanceApart() {
        ReferenceSurface quads = ReferenceSurface.of(KnownSurfaces.sphere(1, "quads"), JOB);
        Errors errors = new Integrator(KnownSurfaces.sphere(1, "triangles"), quads, false, 1, JOB).errors();
        assertEquals(0, errors.distance.value(), 1e-12);
    }
}
