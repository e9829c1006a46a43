package org.patchbench.method.bubble;

import org.patchbench.math.Vec3;

/**
 * The implicit surface f(z) = s·F((z − x)/s) = 0 at a vertex x, where F is a polynomial and s the ring's size.
 *
 * @param fellBack whether the ring determined no fit, so that this is the tangent plane
 */
@SuppressWarnings("ArrayRecordComponent") // A fit is to equal only itself.
record VertexFit(Monomials monomials, double[] coefficients, double size, boolean fellBack) {

    boolean isQuadric() {
        return coefficients.length == Monomials.FIRST_CUBIC;
    }

    /** F, from the values of the monomials. */
    double value(double[] values) {
        double sum = 0;
        for (int monomial = Monomials.FIRST_LINEAR; monomial < coefficients.length; monomial++) {
            sum += coefficients[monomial] * values[monomial];
        }
        return sum;
    }

    /** The gradient of f, from the values of the monomials. */
    Vec3 gradient(double[] values) {
        double[] sum = new double[3];
        for (int monomial = Monomials.FIRST_LINEAR; monomial < coefficients.length; monomial++) {
            for (int axis = 0; axis < 3; axis++) {
                sum[axis] += coefficients[monomial] * monomials.derivative(monomial, axis, values);
            }
        }
        return Vec3.at(sum, 0);
    }

    /** The Hessian of f, from the values of the monomials. */
    Symmetric hessian(double[] values) {
        Symmetric sum = Symmetric.ZERO;
        for (int monomial = Monomials.FIRST_QUADRATIC; monomial < coefficients.length; monomial++) {
            sum = sum.plus(coefficients[monomial] / size, monomials.hessian(monomial, values));
        }
        return sum;
    }

    Symmetric hessianAtVertex() {
        return hessian(monomials.valuesAt(Vec3.ZERO));
    }
}
