package org.patchbench.basis.chebyshev;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;

/**
 * The differential equation y^(D+1) + Σ p_k y^(k) = 0 of some roots. Its solutions grow as e⁴⁰ and are then made to
 * cancel, so all is worked out to 100 digits.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Equation(BigDecimal[] coefficients) {
    static final MathContext DIGITS = new MathContext(100);

    /** The equation of the roots times a length, whose solutions on [0, 1] are the unscaled ones on that length. */
    static Equation of(List<Chebyshev.Root> roots, double length) {
        BigDecimal[] polynomial = {BigDecimal.ONE};
        for (Chebyshev.Root root : roots) {
            BigDecimal re = square(root.re().value(), length);
            BigDecimal im = square(root.im().value(), length);
            BigDecimal zero = BigDecimal.ZERO;
            BigDecimal difference = im.subtract(re, DIGITS);
            BigDecimal[] factor = switch (root.count() / root.multiplicity()) {
                case 1 -> new BigDecimal[] {zero, BigDecimal.ONE};
                case 2 -> new BigDecimal[] {difference, zero, BigDecimal.ONE};
                default ->
                    new BigDecimal[] {
                        re.add(im, DIGITS).pow(2, DIGITS), zero, difference.add(difference), zero, BigDecimal.ONE
                    };
            };
            for (int time = 0; time < root.multiplicity(); time++) {
                polynomial = product(polynomial, factor);
            }
        }
        return new Equation(polynomial);
    }

    private static BigDecimal square(double part, double length) {
        return new BigDecimal(part).multiply(new BigDecimal(length), DIGITS).pow(2, DIGITS);
    }

    private static BigDecimal[] product(BigDecimal[] a, BigDecimal[] b) {
        BigDecimal[] product = zeros(a.length + b.length - 1);
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < b.length; j++) {
                product[i + j] = fma(a[i], b[j], product[i + j]);
            }
        }
        return product;
    }

    static BigDecimal[] zeros(int count) {
        BigDecimal[] zeros = new BigDecimal[count];
        Arrays.fill(zeros, BigDecimal.ZERO);
        return zeros;
    }

    static BigDecimal fma(BigDecimal a, BigDecimal b, BigDecimal c) {
        return a.signum() == 0 || b.signum() == 0 ? c : a.multiply(b).add(c, DIGITS);
    }

    /** D: one less than the dimension of the space. */
    int degree() {
        return coefficients.length - 2;
    }

    /** The derivatives at 0 of the solution whose first D + 1 are all 0 but the given one. */
    BigDecimal[] fundamental(int order) {
        BigDecimal[] first = zeros(degree() + 1);
        first[order] = BigDecimal.ONE;
        return first;
    }

    /** So many derivatives of a solution at a point, from its first D + 1 there. */
    BigDecimal[] extended(BigDecimal[] first, int count) {
        BigDecimal[] all = Arrays.copyOf(first, count);
        for (int order = degree() + 1; order < count; order++) {
            BigDecimal sum = BigDecimal.ZERO;
            for (int k = 0; k <= degree(); k++) {
                sum = fma(coefficients[k], all[order - degree() - 1 + k], sum);
            }
            all[order] = sum.negate();
        }
        return all;
    }

    /** The terms x^k / k! below a count. */
    static BigDecimal[] powers(BigDecimal x, int count) {
        BigDecimal[] powers = new BigDecimal[count];
        powers[0] = BigDecimal.ONE;
        for (int k = 1; k < count; k++) {
            powers[k] = powers[k - 1].multiply(x).divide(BigDecimal.valueOf(k), DIGITS);
        }
        return powers;
    }

    /** A solution's first D + 1 derivatives at a distance from where they are given, whose {@link #powers} are passed. */
    BigDecimal[] advanced(BigDecimal[] first, BigDecimal[] powers) {
        BigDecimal[] all = extended(first, powers.length + degree());
        BigDecimal[] there = zeros(degree() + 1);
        for (int order = 0; order < there.length; order++) {
            for (int k = 0; k < powers.length; k++) {
                there[order] = fma(all[order + k], powers[k], there[order]);
            }
        }
        return there;
    }

    /** Brings the leading square of some rows to triangular form in place, and returns its determinant. */
    static BigDecimal eliminate(BigDecimal[][] rows) {
        BigDecimal determinant = BigDecimal.ONE;
        for (int column = 0; column < rows.length; column++) {
            for (int row = column + 1; row < rows.length; row++) {
                if (rows[row][column].abs().compareTo(rows[column][column].abs()) > 0) {
                    BigDecimal[] larger = rows[row];
                    rows[row] = rows[column];
                    rows[column] = larger;
                    determinant = determinant.negate();
                }
            }
            if (rows[column][column].signum() == 0) {
                return BigDecimal.ZERO;
            }
            determinant = determinant.multiply(rows[column][column], DIGITS);
            for (int row = column + 1; row < rows.length; row++) {
                BigDecimal share =
                        rows[row][column].divide(rows[column][column], DIGITS).negate();
                for (int k = column; k < rows[row].length; k++) {
                    rows[row][k] = fma(share, rows[column][k], rows[row][k]);
                }
            }
        }
        return determinant;
    }
}
