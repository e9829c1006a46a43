package org.patchbench.method.nielson.mending;

import java.util.List;
import org.patchbench.basis.NetIndices;
import org.patchbench.math.Lbfgs;
import org.patchbench.math.SmoothFunction;
import org.patchbench.math.Vec3;
import org.patchbench.support.Job;

/**
 * What the solver made of a region, by the places of its faces.
 *
 * @param points ten for each face, by {@link NetIndices}: the corners' normals, the handles, and the centre as seen from
 *     the first corner
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Solution(Region region, double[] points) {
    public static final int MOST_STEPS = 60;
    private static final double TOLERANCE = 1e-5;

    /** Lowers the objective once for each ε in turn. A large one lets a fold open, and a small one keeps it out. */
    public static Solution of(
            MendedNets nets, Region region, Nodes nodes, List<Double> epsilons, Runnable afterStep, Job job) {
        RegionObjective objective = new RegionObjective(nets, region, nodes, job);
        double[] unknowns = objective.start();
        for (double epsilon : epsilons) {
            SmoothFunction softened = objective.with(epsilon);
            unknowns = Lbfgs.minimise(
                    (point, gradient) -> {
                        afterStep.run();
                        return softened.at(point, gradient);
                    },
                    unknowns,
                    MOST_STEPS,
                    TOLERANCE);
        }
        return new Solution(region, objective.points(unknowns));
    }

    Vec3 point(int place, int index) {
        return Vec3.at(points, NetIndices.SIZE * place + index);
    }
}
