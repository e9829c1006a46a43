package org.patchbench.measure;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.measure.Estimate.Standing;

/**
 * Decides whether a value is bounded and whether it beats another; lower is better. Every table, sweep, chart, search and
 * ranking asks here, so that they agree.
 */
public final class Judge {
    /** A fold or a kink gathers a finite turn on a line, so the curvature there has no bound. */
    private static final Set<Metric> UNBOUNDED_AT_A_TURN = Set.of(Metric.BENDING_ENERGY, Metric.CURVATURE_JUMP);

    private static final Set<Metric> DECIDED_BY_FOLDS =
            Set.of(Metric.NORMAL_JUMP, Metric.NORMAL_ERROR, Metric.TOTAL_CURVATURE);

    private Judge() {}

    /** What a sampled value is worth on a surface with some flaws. An infinite uncertainty says that it is unbounded. */
    public static Estimate assess(Metric metric, double value, double uncertainty, Flaws flaws) {
        if (Double.isInfinite(uncertainty)
                || (flaws.folds() + flaws.kinks() > 0 && UNBOUNDED_AT_A_TURN.contains(metric))) {
            return new Estimate(value, Double.POSITIVE_INFINITY, Standing.UNBOUNDED);
        }
        if ((flaws.folds() > 0 && DECIDED_BY_FOLDS.contains(metric))
                || (flaws.kinks() > 0 && metric.equals(Metric.TOTAL_CURVATURE))) {
            return new Estimate(value, uncertainty, Standing.MEANINGLESS);
        }
        boolean easier = flaws.ignoresInput() || (flaws.approximates() && metric.isBending());
        return new Estimate(
                value, uncertainty, !flaws.isSound() ? Standing.BARRED : easier ? Standing.EASIER : Standing.SOUND);
    }

    /** Whether there is a value, and it takes part in contests. */
    public static boolean competes(@Nullable Estimate value) {
        return value != null && value.competes();
    }

    /** Whether one value is lower than another by more than both may be off. */
    public static boolean isLower(Estimate one, Estimate other) {
        return !one.isUnbounded()
                && (other.isUnbounded() || one.value() + one.uncertainty() < other.value() - other.uncertainty());
    }

    /** Whether one value may be called better than another. */
    public static boolean beats(Estimate one, Estimate other) {
        return one.competes()
                && (one.standing() == Standing.SOUND || other.standing() != Standing.SOUND)
                && isLower(one, other);
    }

    /** The index of the value that beats every other, if there are others. A null is no value. */
    public static OptionalInt best(List<? extends @Nullable Estimate> values) {
        List<Estimate> present =
                values.stream().<Estimate>flatMap(Stream::ofNullable).toList();
        if (present.size() < 2) {
            return OptionalInt.empty();
        }
        Estimate lowest = Collections.min(present, Comparator.comparingDouble(Estimate::trueValue));
        long beaten = present.stream().filter(other -> beats(lowest, other)).count();
        return beaten == present.size() - 1 ? OptionalInt.of(values.indexOf(lowest)) : OptionalInt.empty();
    }

    /** As {@link #best}, but a value that does not compete counts as last, however low it is. */
    public static OptionalInt first(List<? extends @Nullable Estimate> values) {
        Estimate last = new Estimate(0, Double.POSITIVE_INFINITY, Standing.UNBOUNDED);
        return best(values.stream()
                .<@Nullable Estimate>map(value -> value == null || value.competes() ? value : last)
                .toList());
    }

    /**
     * The place of each value, from 1. Each other value that is lower adds 1, and each that cannot be told from it a half.
     * Those that do not compete, and nulls, share the last places.
     */
    public static double[] ranks(List<? extends @Nullable Estimate> values) {
        double[] ranks = new double[values.size()];
        for (int own = 0; own < ranks.length; own++) {
            ranks[own] = 0.5;
            for (Estimate other : values) {
                ranks[own] += isAhead(other, values.get(own)) ? 1 : isAhead(values.get(own), other) ? 0 : 0.5;
            }
        }
        return ranks;
    }

    private static boolean isAhead(@Nullable Estimate one, @Nullable Estimate other) {
        return one != null && one.competes() && (other == null || !other.competes() || beats(one, other));
    }
}
