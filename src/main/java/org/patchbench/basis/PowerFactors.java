package org.patchbench.basis;

import static org.patchbench.basis.ProductFunctions.ONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.patchbench.math.Binomials;

/**
 * The bases whose row on a side is A_i = c_i · sine(a)^(D−i) · sine(b)^i · cosine(c)^i. The corner function is A_0; the
 * handle function is the sum of the A_i with 0 &lt; i &lt; D/2, plus half of the middle one.
 *
 * @param sigma sin²(β/2), or −sinh²(β/2)
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record PowerFactors(double[] row, double sigma, double beta, DoubleFunction<double[][]> sineAndCosine)
        implements Factors {

    /** Below this β the centre function of order 2 is so nearly cubic that its high derivatives would cancel. */
    private static final double NEARLY_POLYNOMIAL = 1;

    private int degree() {
        return row.length - 1;
    }

    static Factors bernstein(int degree) {
        double[] row = new double[degree + 1];
        Arrays.setAll(row, i -> Binomials.of(degree, i));
        return new PowerFactors(row, 0, 0, x -> new double[][] {{x, 1, 0, 0, 0}, ONE});
    }

    static Factors trigonometric(int order, double beta) {
        return ofHalfAngle(order, beta, StrictMath::sin, StrictMath::cos, -1);
    }

    static Factors hyperbolic(int order, double beta) {
        return ofHalfAngle(order, beta, StrictMath::sinh, StrictMath::cosh, 1);
    }

    /** {@code sign} is that of the second derivatives: cosine′ = sign · sine. */
    private static Factors ofHalfAngle(
            int order, double beta, DoubleUnaryOperator sine, DoubleUnaryOperator cosine, double sign) {
        double rate = beta / 2;
        double squaredRate = sign * rate * rate;
        double fullSine = sine.applyAsDouble(rate);
        double[] row = Rows.coefficients(order, cosine.applyAsDouble(rate));
        return new PowerFactors(row, -sign * fullSine * fullSine, beta, x -> {
            double s = sine.applyAsDouble(rate * x);
            double c = cosine.applyAsDouble(rate * x);
            return new double[][] {
                wave(s / fullSine, rate * c / fullSine, squaredRate), wave(c, sign * rate * s, squaredRate)
            };
        });
    }

    /** The derivatives of a solution of f″ = bend · f. */
    private static double[] wave(double value, double derivative, double squaredRate) {
        return new double[] {
            value, derivative, squaredRate * value, squaredRate * derivative, squaredRate * squaredRate * value
        };
    }

    @Override
    public Values at(double x) {
        double[][] base = sineAndCosine.apply(x);
        int degree = degree(), terms = degree / 2;
        double[][] near = new double[terms][];
        double[][] lean = new double[terms][];
        double[][] far = new double[terms][];
        for (int i = 1; i <= terms; i++) {
            near[i - 1] = power(base[0], degree - i, 2 * i == degree ? row[i] / 2 : row[i]);
            lean[i - 1] = i == 1 ? base[0] : power(base[0], i, 1);
            far[i - 1] = i == 1 ? base[1] : power(base[1], i, 1);
        }
        return new Values(power(base[0], degree, 1), near, lean, far);
    }

    /** With C = cos(β/2) and M the product of the three sines, T111 = (2 + 4C²)(2M + σM²) + 8Cσ · M · Σ sine · sine · cosine. */
    @Override
    public List<double[][]> centreTerms(Values[] at) {
        if (degree() != 4 || beta >= NEARLY_POLYNOMIAL) {
            return List.of();
        }
        List<double[][]> terms = new ArrayList<>();
        terms.add(new double[][] {power(at[0].lean()[0], 1, 2 * row[2]), at[1].lean()[0], at[2].lean()[0]});
        terms.add(new double[][] {power(at[0].lean()[0], 2, sigma * row[2]), at[1].lean()[1], at[2].lean()[1]});
        for (int corner = 0; corner < 3; corner++) {
            double[][] term = {at[0].lean()[1], at[1].lean()[1], at[2].lean()[1]};
            double[] sine = at[corner].lean()[0];
            double[] cosine = at[corner].far()[0];
            // sine · cosine is a wave of twice the frequency.
            double scale = 2 * row[1] * sigma;
            term[corner] = wave(
                    scale * sine[0] * cosine[0],
                    scale * (sine[1] * cosine[0] + sine[0] * cosine[1]),
                    -Math.signum(sigma) * beta * beta);
            terms.add(term);
        }
        return terms;
    }

    @Override
    public int quadratureSize() {
        return beta == 0 ? degree() + 1 : degree() + 6 + (int) Math.ceil(2.5 * Math.sqrt(degree() * beta));
    }

    /** The derivatives of scale · f^n, by Faà di Bruno's formula. */
    private static double[] power(double[] f, int n, double scale) {
        double[] p = new double[MAX_ORDER + 1];
        double term = scale;
        for (int k = n; k >= 0; k--) {
            if (k <= MAX_ORDER) {
                p[k] = term;
            }
            term *= f[0];
        }
        double p1 = p[1] * n;
        double p2 = p[2] * n * (n - 1);
        double p3 = p[3] * n * (n - 1) * (n - 2);
        double p4 = p[4] * n * (n - 1) * (n - 2) * (n - 3);
        double square = f[1] * f[1];
        p[1] = p1 * f[1];
        p[2] = p2 * square + p1 * f[2];
        p[3] = (p3 * square + 3 * p2 * f[2]) * f[1] + p1 * f[3];
        p[4] = (p4 * square + 6 * p3 * f[2]) * square + p2 * (3 * f[2] * f[2] + 4 * f[1] * f[3]) + p1 * f[4];
        return p;
    }
}
