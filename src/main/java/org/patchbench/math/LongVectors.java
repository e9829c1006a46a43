package org.patchbench.math;

/** Sums over vectors of any length, in a fixed order. */
public final class LongVectors {
    private LongVectors() {}

    /** Sets {@code sum} to a + factor · b. It may be either of them. */
    public static void combine(double[] sum, double[] a, double factor, double[] b) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] = a[i] + factor * b[i];
        }
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }
}
