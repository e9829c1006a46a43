package org.patchbench.measure;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.patchbench.measure.metric.Integrator;
import org.patchbench.measure.metric.Jumps;
import org.patchbench.measure.metric.MeshDistance;
import org.patchbench.measure.metric.Peak;
import org.patchbench.support.Job;
import org.patchbench.surface.Surface;

/** Measurements of each face by itself, in face order. */
public final class FaceValues {
    private FaceValues() {}

    /** The integral of κ₁² + κ₂² over each patch; infinity where it folds or has a kink on its rim. */
    public static double[] bendingEnergy(Surface surface, Job job) {
        double[] sampled = sampledBendingEnergy(surface, job);
        return unboundedAtTurns(sampled, Jumps.beyondCreases(surface, null, 1, job), Defects.of(surface, job));
    }

    /** The same as quadrature finds it: finite, and meaningless where the patch folds. */
    public static double[] sampledBendingEnergy(Surface surface, Job job) {
        return new Integrator(surface, null, true, 1, job).bendingByFace();
    }

    /** The farthest that each patch strays from its face, as a share of the face's longest edge. */
    public static double[] meshDistance(Surface surface, Job job) {
        return Arrays.stream(MeshDistance.ofFaces(surface, job))
                .mapToDouble(Peak::value)
                .toArray();
    }

    static double[] unboundedAtTurns(double[] sampled, Jumps jumps, Defects defects) {
        double[] values = sampled.clone();
        IntStream.concat(jumps.kinkedFaces(), defects.foldedFaces())
                .forEach(face -> values[face] = Double.POSITIVE_INFINITY);
        return values;
    }
}
