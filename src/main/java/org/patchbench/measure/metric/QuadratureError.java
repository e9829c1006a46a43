package org.patchbench.measure.metric;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;

/**
 * How far the integrals of a surface may be off. A sample of the cells is integrated again by a rule of one more node in
 * each direction, and each difference stands for those of the cells that were passed over (Horvitz and Thompson's
 * estimator). It is an estimate and no bound: a feature that both rules miss goes unseen.
 */
public record QuadratureError(List<QuadratureError.Check> checks) {
    /** The higher rule is not exact either, least of all at the singular corners where the error gathers. */
    private static final double MARGIN = 2;

    /**
     * One cell by two rules.
     *
     * @param count how many cells it stands for
     */
    record Check(int face, double count, Integrals taken, Integrals finer) {}

    /** The error of one of the integrals: the drift of the differences, and their scatter. */
    public double of(ToDoubleFunction<Integrals> integral) {
        return of(integral, face -> true);
    }

    /** The same over some of the faces. */
    public double of(ToDoubleFunction<Integrals> integral, IntPredicate faces) {
        double[] all = checks.stream()
                .filter(check -> faces.test(check.face))
                .mapToDouble(check ->
                        check.count * (integral.applyAsDouble(check.finer) - integral.applyAsDouble(check.taken)))
                .toArray();
        return MARGIN
                * (Math.abs(Arrays.stream(all).sum())
                        + Math.sqrt(Arrays.stream(all).map(one -> one * one).sum()));
    }

    /** The share by which the bending energy of a typical face is off. */
    public double typicalShare() {
        double off = 0;
        double cells = 0;
        for (Check check : checks) {
            double larger = Math.max(check.taken.bending(), check.finer.bending());
            off += larger > 0 ? check.count * Math.abs(check.finer.bending() - check.taken.bending()) / larger : 0;
            cells += check.count;
        }
        return cells > 0 ? MARGIN * off / cells : 0;
    }
}
