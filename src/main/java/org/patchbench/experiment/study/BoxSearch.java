package org.patchbench.experiment.study;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.hipparchus.random.SobolSequenceGenerator;

/**
 * Minimises a function on the unit box without derivatives: a Sobol sample finds a valley, and Powell's BOBYQA, or
 * Brent's method in one dimension, descends it. The minimum is a local one, and never worse than the start.
 */
final class BoxSearch {
    private static final int SAMPLES_PER_DIMENSION = 6;
    private static final double FIRST_STEP = 0.15;
    private static final double LAST_STEP = 1e-5;

    private final Function<double[], Optional<Double>> function;
    private double[] best;
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;

    private BoxSearch(Function<double[], Optional<Double>> function, double[] start) {
        this.function = function;
        best = start;
    }

    /** The best point of at most {@code budget} that are tried. The function is empty where it has no value. */
    static double[] minimise(Function<double[], Optional<Double>> function, double[] start, int budget) {
        BoxSearch search = new BoxSearch(function, start);
        search.value(start);
        int samples = Math.min((budget - 1) / 3, SAMPLES_PER_DIMENSION * start.length);
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(start.length);
        for (int i = 0; i < samples; i++) {
            search.value(sobol.nextVector());
        }
        int left = budget - 1 - samples;
        if (left > 0 && search.lowest < Double.POSITIVE_INFINITY) {
            try {
                search.descend(new MaxEval(left));
            } catch (MathIllegalStateException ended) {
                // The budget is spent or the model found no step; the best point so far stands.
            }
        }
        return search.best;
    }

    private void descend(MaxEval budget) {
        int size = best.length;
        if (size == 1) {
            new BrentOptimizer(LAST_STEP, LAST_STEP)
                    .optimize(
                            budget,
                            GoalType.MINIMIZE,
                            new UnivariateObjectiveFunction(x -> value(new double[] {x})),
                            new SearchInterval(Math.max(0, best[0] - 0.25), Math.min(1, best[0] + 0.25), best[0]));
            return;
        }
        double[] ones = Arrays.stream(best).map(any -> 1).toArray();
        new BOBYQAOptimizer(2 * size + 1, FIRST_STEP, LAST_STEP)
                .optimize(
                        budget,
                        GoalType.MINIMIZE,
                        new ObjectiveFunction(this::value),
                        new InitialGuess(best),
                        new SimpleBounds(new double[size], ones));
    }

    /** A point without a value counts as the worst so far: a cliff of infinite height would wreck the model. */
    private double value(double[] point) {
        double[] inside =
                Arrays.stream(point).map(x -> x > 0 ? Math.min(1, x) : 0).toArray();
        Optional<Double> found = function.apply(inside);
        if (found.isEmpty()) {
            return highest;
        }
        double value = found.get();
        highest = Math.max(highest, value);
        if (value < lowest) {
            lowest = value;
            best = inside;
        }
        return value;
    }
}
