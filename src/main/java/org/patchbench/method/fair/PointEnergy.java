package org.patchbench.method.fair;

import static org.patchbench.math.Vec3.dot;

import java.util.Arrays;
import org.patchbench.math.Vec3;

/**
 * The objective at one quadrature point, as a function of the 15 components of x_u, x_v, x_uu, x_uv and x_vv, with its
 * Gauss–Newton model. One instance serves one thread, a point after another.
 */
final class PointEnergy {
    static final int SIZE = 3 * Stencil.DERIVATIVES;

    private static final double ROOT_2 = Math.sqrt(2);
    /** Tangents nearer to parallel than this sine have no normal. */
    private static final double DEGENERATE = 1e-10;
    /** Three of bending, then the two tangential parts of each second derivative. */
    private static final int RESIDUALS = 9;

    private final double[] derivatives = new double[SIZE];
    /** The unit normal, or zero. */
    private final double[] normal = new double[3];
    /** Half the gradient. */
    final double[] gradient = new double[SIZE];
    /** Half the Gauss–Newton Hessian, row by row. */
    final double[] hessian = new double[SIZE * SIZE];

    /** The orthonormal tangents e₁ ∥ x_u and e₂, in which x_u = (length, 0) and x_v = (shear, height). */
    private final double[] e1 = new double[3];

    private final double[] e2 = new double[3];
    private double length;
    private double shear;
    private double height;
    /** For each second derivative: its parts along x_u, x_v and the normal. */
    private final double[] parts = new double[9];

    private final double[] residuals = new double[RESIDUALS];
    /** By column: the residuals' derivatives in one component. */
    private final double[] jacobian = new double[SIZE * RESIDUALS];

    private final double[] inFrame = new double[3 * RESIDUALS];
    private final double[] other = new double[SIZE];
    private final double[] otherNormal = new double[3];

    /** Sums the derivatives of one point from its face's columns, and finds the tangent frame. */
    void moveTo(Stencil stencil, int point, double[] columns) {
        combine(stencil, point, stencil.columns, columns, derivatives);
        double[] d = derivatives;
        double area = storeNormal(d, normal);
        if (area == 0) {
            height = 0;
            return;
        }
        length = Math.sqrt(dot(d, 0, d, 0));
        for (int axis = 0; axis < 3; axis++) {
            e1[axis] = d[axis] / length;
        }
        e2[0] = normal[1] * e1[2] - normal[2] * e1[1];
        e2[1] = normal[2] * e1[0] - normal[0] * e1[2];
        e2[2] = normal[0] * e1[1] - normal[1] * e1[0];
        shear = dot(d, 3, e1, 0);
        height = area / length;
    }

    /** Stores the unit normal of two tangents, and returns the area that they span; both are zero if it is too small. */
    private static double storeNormal(double[] d, double[] into) {
        double nx = d[1] * d[5] - d[2] * d[4];
        double ny = d[2] * d[3] - d[0] * d[5];
        double nz = d[0] * d[4] - d[1] * d[3];
        double area = Math.sqrt(nx * nx + ny * ny + nz * nz);
        if (!(area > DEGENERATE * (dot(d, 0, d, 0) + dot(d, 3, d, 3)))) {
            Arrays.fill(into, 0);
            return 0;
        }
        into[0] = nx / area;
        into[1] = ny / area;
        into[2] = nz / area;
        return area;
    }

    /** Whether other columns gave this point a normal, and the present one has no more than this cosine with it. */
    boolean hasTurnedFrom(Stencil stencil, int point, double[] columns, double cosine) {
        double[] weights = stencil.weights;
        for (int axis = 0; axis < 3; axis++) {
            double du = 0, dv = 0;
            for (int from = axis, at = point * stencil.columns * Stencil.DERIVATIVES;
                    from < columns.length;
                    from += 3, at += Stencil.DERIVATIVES) {
                du += weights[at] * columns[from];
                dv += weights[at + 1] * columns[from];
            }
            other[axis] = du;
            other[3 + axis] = dv;
        }
        return storeNormal(other, otherNormal) > 0 && dot(normal, 0, otherNormal, 0) <= cosine;
    }

    /** The five derivatives that the first {@code count} columns give. */
    private static void combine(Stencil stencil, int point, int count, double[] columns, double[] sums) {
        double[] weights = stencil.weights;
        double x0 = 0, x1 = 0, x2 = 0, x3 = 0, x4 = 0;
        double y0 = 0, y1 = 0, y2 = 0, y3 = 0, y4 = 0;
        double z0 = 0, z1 = 0, z2 = 0, z3 = 0, z4 = 0;
        // All five at once, so that each column is read once.
        for (int from = 0, at = point * stencil.columns * Stencil.DERIVATIVES;
                from < 3 * count;
                from += 3, at += Stencil.DERIVATIVES) {
            double x = columns[from], y = columns[from + 1], z = columns[from + 2];
            x0 += weights[at] * x;
            y0 += weights[at] * y;
            z0 += weights[at] * z;
            x1 += weights[at + 1] * x;
            y1 += weights[at + 1] * y;
            z1 += weights[at + 1] * z;
            x2 += weights[at + 2] * x;
            y2 += weights[at + 2] * y;
            z2 += weights[at + 2] * z;
            x3 += weights[at + 3] * x;
            y3 += weights[at + 3] * y;
            z3 += weights[at + 3] * z;
            x4 += weights[at + 4] * x;
            y4 += weights[at + 4] * y;
            z4 += weights[at + 4] * z;
        }
        new Vec3(x0, y0, z0).store(sums, 0);
        new Vec3(x1, y1, z1).store(sums, 1);
        new Vec3(x2, y2, z2).store(sums, 2);
        new Vec3(x3, y3, z3).store(sums, 3);
        new Vec3(x4, y4, z4).store(sums, 4);
    }

    private boolean hasNormal() {
        return height > 0;
    }

    /** The three terms' sum. */
    double value(Objective.Weights weights) {
        double[] tension = weights.tension();
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            sum += derivatives[axis] * dot(tension, 3 * axis, derivatives, 0)
                    + derivatives[3 + axis] * dot(tension, 3 * axis, derivatives, 3);
        }
        if (hasNormal()) {
            findResiduals(weights.evenness());
            for (double residual : residuals) {
                sum += residual * residual;
            }
        }
        return sum;
    }

    private void findResiduals(double evenness) {
        for (int k = 0; k < 3; k++) {
            int at = 6 + 3 * k;
            parts[3 * k + 1] = dot(derivatives, at, e2, 0) / height;
            parts[3 * k] = (dot(derivatives, at, e1, 0) - shear * parts[3 * k + 1]) / length;
            parts[3 * k + 2] = dot(derivatives, at, normal, 0);
            double weight = k == 1 ? ROOT_2 * evenness : evenness;
            residuals[3 + 2 * k] = weight * parts[3 * k];
            residuals[4 + 2 * k] = weight * parts[3 * k + 1];
        }
        storeShapeOperator(parts[2], parts[5], parts[8], residuals, 0);
    }

    /** The root of the area element times the shape operator's entries 11, √2 · 12 and 22, for a second fundamental form. */
    private void storeShapeOperator(double uu, double uv, double vv, double[] into, int at) {
        double root = Math.sqrt(length * height);
        double slope = shear / length;
        into[at] = root * uu / (length * length);
        into[at + 1] = ROOT_2 * root * (uv - slope * uu) / (length * height);
        into[at + 2] = root * (vv - 2 * slope * uv + slope * slope * uu) / (height * height);
    }

    /** Fills the {@link #gradient} alone, without the Jacobian. */
    void differentiate(Objective.Weights weights) {
        if (hasNormal()) {
            findResiduals(weights.evenness());
            pullBackResiduals(weights.evenness());
        } else {
            Arrays.fill(gradient, 0);
        }
        addPull(weights.tension());
    }

    /** The tangents strain the metric, and carry the frame in which the second derivatives are measured. */
    private void pullBackResiduals(double evenness) {
        double r0 = residuals[0], r1 = residuals[1], r2 = residuals[2];
        double root = Math.sqrt(length * height), slope = shear / length;
        double u1 = 1 / length, v2 = 1 / height, u2 = -slope * v2;
        double mean = (r0 * r0 - r1 * r1 + r2 * r2) / 2, stress12 = -ROOT_2 * r1 * (r0 + r2);
        double stress11 = mean - 2 * r0 * r0, stress22 = mean - 2 * r2 * r2;
        double du1 = stress11 * u1 + stress12 * u2, du2 = stress12 * u1 + stress22 * u2, duOut = 0;
        double dv1 = stress12 * v2, dv2 = stress22 * v2, dvOut = 0;
        for (int k = 0; k < 3; k++) {
            double weight = k == 1 ? ROOT_2 * evenness : evenness;
            double along1 = weight * residuals[3 + 2 * k] * u1;
            double along2 = weight * (residuals[3 + 2 * k] * u2 + residuals[4 + 2 * k] * v2);
            double out = root
                    * (k == 0
                            ? r0 * u1 * u1 + ROOT_2 * r1 * u1 * u2 + r2 * u2 * u2
                            : k == 1 ? (ROOT_2 * r1 * u1 + 2 * r2 * u2) * v2 : r2 * v2 * v2);
            storeGradient(2 + k, along1, along2, out);
            double u = parts[3 * k], v = parts[3 * k + 1], n = parts[3 * k + 2];
            du1 -= u * along1;
            du2 -= u * along2;
            duOut += n * (along1 * u1 + along2 * u2) - u * out;
            dv1 -= v * along1;
            dv2 -= v * along2;
            dvOut += n * along2 * v2 - v * out;
        }
        storeGradient(0, du1, du2, duOut);
        storeGradient(1, dv1, dv2, dvOut);
    }

    private void storeGradient(int d, double along1, double along2, double out) {
        gradient[3 * d] = along1 * e1[0] + along2 * e2[0] + out * normal[0];
        gradient[3 * d + 1] = along1 * e1[1] + along2 * e2[1] + out * normal[1];
        gradient[3 * d + 2] = along1 * e1[2] + along2 * e2[2] + out * normal[2];
    }

    /** Fills {@link #gradient} and {@link #hessian}. The latter gains {@code damping} times its trace over x, y and z. */
    void linearise(Objective.Weights weights, double damping) {
        if (hasNormal()) {
            findResiduals(weights.evenness());
            for (int d = 0; d < Stencil.DERIVATIVES; d++) {
                Arrays.fill(inFrame, 0);
                if (d < 2) {
                    derivativesInTangent(d, weights.evenness());
                } else {
                    derivativesInSecond(d - 2, weights.evenness());
                }
                toWorld(d);
            }
        } else {
            Arrays.fill(jacobian, 0);
            Arrays.fill(residuals, 0);
        }
        square();
        addPull(weights.tension());
        for (int k = 0; k < 9; k++) {
            hessian[k / 3 * SIZE + k % 3] += weights.tension()[k];
            hessian[(3 + k / 3) * SIZE + 3 + k % 3] += weights.tension()[k];
        }
        damp(damping);
    }

    private void addPull(double[] tension) {
        for (int axis = 0; axis < 3; axis++) {
            gradient[axis] += dot(tension, 3 * axis, derivatives, 0);
            gradient[3 + axis] += dot(tension, 3 * axis, derivatives, 3);
        }
    }

    /** Moves the model's centre by the given moves of the face's corners, for {@code share} points like this one. */
    void carry(Stencil stencil, int point, double[] cornerMoves, double share) {
        combine(stencil, point, Stencil.CORNERS, cornerMoves, other);
        for (int row = 0; row < SIZE; row++) {
            double sum = 0;
            for (int k = 0; k < SIZE; k += 3) {
                sum += dot(hessian, row * SIZE + k, other, k);
            }
            gradient[row] += share * sum;
        }
    }

    /** The residuals' derivatives as x_u or x_v moves along e₁, e₂ and the normal. */
    private void derivativesInTangent(int d, double evenness) {
        // The dual vector of this tangent, and the inverse metric's column.
        double dual1 = d == 0 ? 1 / length : 0;
        double dual2 = d == 0 ? -shear / (length * height) : 1 / height;
        double inverseU = dual1 / length - dual2 * shear / (length * height);
        double inverseV = dual2 / height;
        for (int k = 0; k < 3; k++) {
            double weight = k == 1 ? ROOT_2 * evenness : evenness;
            double along = weight * parts[3 * k + d];
            int row = 3 + 2 * k;
            inFrame[row] = -along / length;
            inFrame[RESIDUALS + row] = along * shear / (length * height);
            inFrame[RESIDUALS + row + 1] = -along / height;
            inFrame[2 * RESIDUALS + row] = weight * parts[3 * k + 2] * inverseU;
            inFrame[2 * RESIDUALS + row + 1] = weight * parts[3 * k + 2] * inverseV;
        }
        stretch(dual1, dual2 / 2, 0, 0);
        stretch(0, dual1 / 2, dual2, RESIDUALS);
        storeShapeOperator(-parts[d], -parts[3 + d], -parts[6 + d], inFrame, 2 * RESIDUALS);
    }

    /** The bending residuals' change under a symmetric strain. A rotation in the tangent plane leaves their norm alone. */
    private void stretch(double d11, double d12, double d22, int at) {
        double half = (d11 + d22) / 2;
        double mixed = ROOT_2 * d12 * residuals[1];
        inFrame[at] = (half - 2 * d11) * residuals[0] - mixed;
        inFrame[at + 1] = -half * residuals[1] - ROOT_2 * d12 * (residuals[0] + residuals[2]);
        inFrame[at + 2] = (half - 2 * d22) * residuals[2] - mixed;
    }

    private void derivativesInSecond(int k, double evenness) {
        double weight = k == 1 ? ROOT_2 * evenness : evenness;
        int row = 3 + 2 * k;
        inFrame[row] = weight / length;
        inFrame[RESIDUALS + row] = -weight * shear / (length * height);
        inFrame[RESIDUALS + row + 1] = weight / height;
        storeShapeOperator(k == 0 ? 1 : 0, k == 1 ? 1 : 0, k == 2 ? 1 : 0, inFrame, 2 * RESIDUALS);
    }

    private void toWorld(int d) {
        for (int axis = 0; axis < 3; axis++) {
            int column = (3 * d + axis) * RESIDUALS;
            for (int row = 0; row < RESIDUALS; row++) {
                jacobian[column + row] = inFrame[row] * e1[axis]
                        + inFrame[RESIDUALS + row] * e2[axis]
                        + inFrame[2 * RESIDUALS + row] * normal[axis];
            }
        }
    }

    private void square() {
        for (int i = 0; i < SIZE; i++) {
            gradient[i] = dot9(jacobian, i * RESIDUALS, residuals, 0);
            for (int j = 0; j <= i; j++) {
                double product = dot9(jacobian, i * RESIDUALS, jacobian, j * RESIDUALS);
                hessian[i * SIZE + j] = product;
                hessian[j * SIZE + i] = product;
            }
        }
    }

    private void damp(double damping) {
        for (int i = 0; i < SIZE; i += 3) {
            for (int j = 0; j < SIZE; j += 3) {
                int xx = i * SIZE + j;
                int yy = xx + SIZE + 1;
                int zz = yy + SIZE + 1;
                double extra = damping * (hessian[xx] + hessian[yy] + hessian[zz]);
                hessian[xx] += extra;
                hessian[yy] += extra;
                hessian[zz] += extra;
            }
        }
    }

    private static double dot9(double[] a, int i, double[] b, int j) {
        return dot(a, i, b, j) + dot(a, i + 3, b, j + 3) + dot(a, i + 6, b, j + 6);
    }
}
