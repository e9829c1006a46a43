package org.patchbench.subdivision;

import org.patchbench.math.Jet;

/** A regular piece of a limit function in powers of (s, t): a row of terms sⁱtʲ for each j, lowest powers first. */
final class PolynomialPiece {
    private final int[] rowLengths;
    private final double[] coefficients;

    PolynomialPiece(int[] rowLengths, double[] coefficients) {
        this.rowLengths = rowLengths;
        this.coefficients = coefficients;
    }

    /** Horner's rule with two derivatives, along each row and then across them. */
    Jet at(double s, double t) {
        double value = 0, ds = 0, dt = 0, dss = 0, dst = 0, dtt = 0;
        for (int row = rowLengths.length - 1, next = coefficients.length; row >= 0; row--) {
            double sum = 0, first = 0, second = 0;
            for (int i = rowLengths[row]; i > 0; i--) {
                second = second * s + 2 * first;
                first = first * s + sum;
                sum = sum * s + coefficients[--next];
            }
            dtt = dtt * t + 2 * dt;
            dst = dst * t + ds;
            dss = dss * t + second;
            dt = dt * t + value;
            ds = ds * t + first;
            value = value * t + sum;
        }
        return new Jet(value, ds, dt, dss, dst, dtt);
    }
}
