package org.patchbench.method.bubble;

import java.util.Arrays;
import java.util.List;
import org.patchbench.math.Jet;
import org.patchbench.math.Vec3;

/**
 * The power series h(ξ, η) that solves f(L + hN) = 0 at a vertex, where f is the vertex's fit. Curves, strips and
 * twists all come from such series, which is why they agree at the vertex.
 *
 * <p>The coefficient of ξʲηⁱ in f is that of h plus terms of lower order, so they are found one after another.
 */
final class HeightSeries {
    private final VertexFit fit;
    /** The coefficients of h, in units of the fit's size. */
    private final double[][] heights;
    /** For each power of ξ and of η, that coefficient of every monomial of the offset from the vertex. */
    private final double[][][] monomialSeries;

    /** The series up to the given powers of ξ and of η. */
    HeightSeries(VertexFit fit, Rulings.Frame frame, int alongOrder, int acrossOrder) {
        this.fit = fit;
        heights = new double[alongOrder + 1][];
        monomialSeries = new double[alongOrder + 1][][];
        for (int j = 0; j <= alongOrder; j++) {
            heights[j] = new double[acrossOrder + 1];
            monomialSeries[j] = new double[acrossOrder + 1][];
            for (int i = 0; i <= acrossOrder; i++) {
                monomialSeries[j][i] = new double[fit.monomials().count()];
                if (j + i > 0) {
                    solve(frame, j, i);
                }
            }
        }
        monomialSeries[0][0][0] = 1;
    }

    /** The series along the edge from the origin of one half-edge to that of another. */
    static HeightSeries ofEdge(Rulings rulings, List<VertexFit> fits, int from, int to, int order) {
        Ruling start = rulings.at(from);
        Rulings.Frame frame = new Rulings.Frame(start, rulings.at(to).minus(start), Ruling.ZERO, Ruling.ZERO);
        return new HeightSeries(fits.get(rulings.mesh().origin(from)), frame, order, 0);
    }

    /** The coefficient of ξʲηⁱ. */
    double coefficient(int j, int i) {
        return fit.size() * heights[j][i];
    }

    /** The coefficients of the powers of ξ. */
    double[] heights() {
        double[] along = new double[heights.length];
        Arrays.setAll(along, j -> coefficient(j, 0));
        return along;
    }

    /** The first coefficients in ξ of the fit's gradient along the curve. */
    List<Vec3> gradients(int count) {
        Vec3[] series = new Vec3[count];
        Arrays.setAll(series, j -> fit.gradient(monomialSeries[j][0]));
        return List.of(series);
    }

    /** The coefficients of 1, ξ and ξ² of the fit's Hessian along the curve; only the first where it is constant. */
    List<Symmetric> hessians() {
        Symmetric[] series = new Symmetric[fit.isQuadric() ? 1 : 3];
        Arrays.setAll(series, j -> fit.hessian(monomialSeries[j][0]));
        return List.of(series);
    }

    Jet at(Jet xi, Jet eta) {
        Jet sum = Jet.ZERO;
        for (int j = heights.length - 1; j >= 0; j--) {
            Jet row = Jet.ZERO;
            for (int i = heights[j].length - 1; i >= 0; i--) {
                row = row.times(eta).plus(coefficient(j, i));
            }
            sum = sum.times(xi).plus(row);
        }
        return sum;
    }

    private void solve(Rulings.Frame frame, int j, int i) {
        Vec3 known = share(frame.along(), j - 1, i)
                .plus(share(frame.across(), j, i - 1))
                .plus(share(frame.twist(), j - 1, i - 1));
        double[] values = monomialSeries[j][i];
        for (int axis = 0; axis < 3; axis++) {
            values[Monomials.FIRST_LINEAR + axis] = known.get(axis);
        }
        for (int monomial = Monomials.FIRST_QUADRATIC; monomial < values.length; monomial++) {
            int factor = Monomials.FIRST_LINEAR + fit.monomials().factor(monomial);
            int cofactor = fit.monomials().cofactor(monomial);
            for (int p = 0; p <= j; p++) {
                for (int q = 0; q <= i; q++) {
                    values[monomial] += monomialSeries[p][q][factor] * monomialSeries[j - p][i - q][cofactor];
                }
            }
        }
        heights[j][i] = -fit.value(values);
        for (int axis = 0; axis < 3; axis++) {
            values[Monomials.FIRST_LINEAR + axis] +=
                    heights[j][i] * frame.origin().normal().get(axis);
        }
    }

    /** The coefficient of ξʲηⁱ in L + hN, for one term of the frame. */
    private Vec3 share(Ruling term, int j, int i) {
        if (j < 0 || i < 0) {
            return Vec3.ZERO;
        }
        return j + i == 0 ? term.point().times(1 / fit.size()) : term.normal().times(heights[j][i]);
    }
}
