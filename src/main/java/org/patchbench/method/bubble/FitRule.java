package org.patchbench.method.bubble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import org.patchbench.math.LeastSquares;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;

/**
 * How the implicit surface of a vertex is fitted to the points and normals of its ring (section B.1).
 *
 * <p>With d the neighbours' offsets in units of their mean distance, F(d) = n·d + ½dᵀAd + Σ cₐdᵃ minimises
 * Σ ω [F(d)² + |∇F(d) − normal|²] + λ [|An − κn|² + Σ α!|α|! cₐ²], where κ = (tr A − nᵀAn)/2. The units and the
 * penalty are ours: they make the fit unique, and independent of size and rotation.
 */
record FitRule(int degree, int ring, double weightPower, double lambda) {
    private static final int FIRST_UNKNOWN = Monomials.FIRST_QUADRATIC;

    /** Gives the fit of each vertex. */
    IntFunction<VertexFit> fitter(Rulings rulings) {
        Monomials monomials = new Monomials(degree);
        return vertex -> fit(rulings, monomials, vertex);
    }

    private VertexFit fit(Rulings rulings, Monomials monomials, int vertex) {
        Mesh mesh = rulings.mesh();
        Vec3 normal = rulings.normals().atVertex(vertex);
        List<Ruling> neighbours = new ArrayList<>();
        double nearest = Double.POSITIVE_INFINITY;
        double distances = 0;
        for (int other : ringOf(mesh, vertex)) {
            Vec3 offset = mesh.position(other).minus(mesh.position(vertex));
            if (offset.length() > 0) {
                neighbours.add(new Ruling(offset, rulings.normals().atVertex(other)));
                nearest = Math.min(nearest, offset.length());
                distances += offset.length();
            }
        }
        double size = neighbours.isEmpty() ? 1 : distances / neighbours.size();
        double[] weights = new double[neighbours.size()];
        double total = 0;
        for (int i = 0; i < weights.length; i++) {
            weights[i] = StrictMath.pow(nearest / neighbours.get(i).point().length(), weightPower);
            total += weights[i];
        }
        LeastSquares problem = new LeastSquares(monomials.count() - FIRST_UNKNOWN, 1);
        for (int i = 0; i < weights.length; i++) {
            Ruling neighbour = neighbours.get(i);
            addNeighbour(
                    problem,
                    monomials,
                    weights[i] / total,
                    neighbour.point().times(1 / size),
                    neighbour.normal(),
                    normal);
        }
        addPenalty(problem, monomials, normal);

        double[] coefficients = new double[monomials.count()];
        for (int axis = 0; axis < 3; axis++) {
            coefficients[Monomials.FIRST_LINEAR + axis] = normal.get(axis);
        }
        Optional<double[][]> solution = problem.solve();
        solution.ifPresent(unknowns -> {
            for (int i = 0; i < unknowns.length; i++) {
                coefficients[FIRST_UNKNOWN + i] = unknowns[i][0];
            }
        });
        return new VertexFit(monomials, coefficients, size, solution.isEmpty());
    }

    private static void addNeighbour(
            LeastSquares problem, Monomials monomials, double weight, Vec3 offset, Vec3 itsNormal, Vec3 normal) {
        double[] values = monomials.valuesAt(offset);
        double[] row = Arrays.copyOfRange(values, FIRST_UNKNOWN, values.length);
        problem.add(weight, row, -normal.dot(offset));
        for (int axis = 0; axis < 3; axis++) {
            for (int i = 0; i < row.length; i++) {
                row[i] = monomials.derivative(FIRST_UNKNOWN + i, axis, values);
            }
            problem.add(weight, row, itsNormal.get(axis) - normal.get(axis));
        }
    }

    private void addPenalty(LeastSquares problem, Monomials monomials, Vec3 normal) {
        double[] atVertex = monomials.valuesAt(Vec3.ZERO);
        double[][] rows = new double[3][Monomials.FIRST_CUBIC - FIRST_UNKNOWN];
        for (int i = 0; i < rows[0].length; i++) {
            Symmetric hessian = monomials.hessian(FIRST_UNKNOWN + i, atVertex);
            Vec3 image = hessian.times(normal);
            Vec3 residual = image.plus(-(hessian.trace() - normal.dot(image)) / 2, normal);
            for (int axis = 0; axis < 3; axis++) {
                rows[axis][i] = residual.get(axis);
            }
        }
        for (double[] row : rows) {
            problem.add(lambda, row, 0);
        }
        for (int monomial = Monomials.FIRST_CUBIC; monomial < monomials.count(); monomial++) {
            problem.damp(monomial - FIRST_UNKNOWN, lambda * monomials.invariantWeight(monomial));
        }
    }

    /** The vertex and all within {@code ring} steps of it, where a step joins any two vertices of a face. */
    private List<Integer> ringOf(Mesh mesh, int vertex) {
        List<Integer> found = new ArrayList<>(List.of(vertex));
        Set<Integer> seen = new HashSet<>(found);
        int next = 0;
        for (int step = 0; step < ring; step++) {
            for (int end = found.size(); next < end; next++) {
                for (int spoke : mesh.fan(found.get(next))) {
                    for (int halfEdge = mesh.next(spoke); halfEdge != spoke; halfEdge = mesh.next(halfEdge)) {
                        if (seen.add(mesh.origin(halfEdge))) {
                            found.add(mesh.origin(halfEdge));
                        }
                    }
                }
            }
        }
        return found;
    }
}
