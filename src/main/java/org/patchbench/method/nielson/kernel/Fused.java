package org.patchbench.method.nielson.kernel;

/** The fused multiply-add, which Java imitates at least a hundred times more slowly on a processor that lacks it. */
final class Fused {
    private static final int TRIALS = 50;
    private static final long NANOSECONDS_OF_HARDWARE = 3000;

    static final boolean IN_HARDWARE = isFast();

    private Fused() {}

    /** a·b + c. */
    static double fma(double a, double b, double c) {
        return IN_HARDWARE ? Math.fma(a, b, c) : a * b + c;
    }

    /** Java has no cheap way to ask. The imitation needs thousands of digits for these numbers. */
    private static boolean isFast() {
        for (int trial = 1; trial <= TRIALS; trial++) {
            long start = System.nanoTime();
            if (Math.fma(trial * 1e-300, 1e-300, 1e300) > 0 && System.nanoTime() - start < NANOSECONDS_OF_HARDWARE) {
                return true;
            }
        }
        return false;
    }
}
