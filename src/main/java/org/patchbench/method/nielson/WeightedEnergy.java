package org.patchbench.method.nielson;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.patchbench.basis.Condition;
import org.patchbench.math.Real;
import org.patchbench.math.Vec3;
import org.patchbench.support.InputException;

/**
 * A quadratic energy of control points. Its table is for weights scaled to a largest of one, which have the same
 * minimiser and cannot overflow.
 */
final class WeightedEnergy {
    private final double scale;
    private final double[][] table;

    WeightedEnergy(List<Real> weights, Function<double[], double[][]> tabulate) {
        scale = Arrays.stream(Real.values(weights)).max().orElseThrow();
        table = tabulate.apply(
                weights.stream().mapToDouble(weight -> weight.value() / scale).toArray());
    }

    /** Refuses an energy that fails a condition, whose miss names the setting. */
    static void require(Condition condition) {
        if (!condition.holds()) {
            throw new InputException(condition.miss() + " (condition " + condition.name() + ")");
        }
    }

    double entry(int i, int j) {
        return table[i][j];
    }

    double of(Vec3... points) {
        double sum = 0;
        for (int i = 0; i < points.length; i++) {
            for (int j = 0; j < points.length; j++) {
                sum += table[i][j] * points[i].dot(points[j]);
            }
        }
        return scale * sum;
    }
}
