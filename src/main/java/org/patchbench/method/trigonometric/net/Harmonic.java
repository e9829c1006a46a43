package org.patchbench.method.trigonometric.net;

/** One term of a surface in s and t: cos·cos(ks + lt) + sin·sin(ks + lt), for x, y, z and their common denominator. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Harmonic(int k, int l, double[] cos, double[] sin) {
    public static final int COORDINATES = 4;
    public static final int DENOMINATOR = 3;

    /** The lowest order whose space holds the term. */
    public int order() {
        return Math.max(Math.abs(k - l), Math.max(Math.abs(k), Math.abs(l)));
    }

    /** Whether this term makes the denominator vary. */
    public boolean isRational() {
        return order() > 0 && (cos[DENOMINATOR] != 0 || sin[DENOMINATOR] != 0);
    }
}
