package org.patchbench.method.bubble;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hipparchus.analysis.differentiation.DSFactory;
import org.hipparchus.analysis.differentiation.DerivativeStructure;
import org.hipparchus.util.CombinatoricsUtils;
import org.patchbench.math.Expression;
import org.patchbench.math.Jet1;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.support.Recent;
import org.patchbench.support.Words;

/**
 * The surface F(x, y, z) = 0 of section 3, typed by the user. Edge curves lie in it and strips are its own, so all that
 * is left of the error is that of the patches' interpolation.
 */
final class ImplicitSurface {
    /** Twists take two derivatives along each of two edges. */
    private static final int TAYLOR_DEGREE = 4;

    private static final Monomials MONOMIALS = new Monomials(TAYLOR_DEGREE);
    private static final DSFactory GRADIENT = new DSFactory(3, 1);
    private static final DSFactory TAYLOR = new DSFactory(3, TAYLOR_DEGREE);
    private static final DSFactory FIRST_ORDER = new DSFactory(1, 1);

    /** By the strip's order: series in t and s, with two more derivatives along the edge than across. */
    private static final List<DSFactory> SERIES =
            List.of(new DSFactory(2, 2), new DSFactory(2, 3), new DSFactory(2, 4));

    private static final int NEWTON_STEPS = 60;

    /** A step of this share of an edge is followed by one that is lost in rounding. */
    private static final double SETTLED = 1e-9;

    /** A vertex within this share of the mean edge of the surface is taken to lie on it, up to the digits of its file. */
    private static final double NEAR = 1e-2;

    private static final double ON = 1e-12;
    private static final int STATIONS = 32;

    /** Quadrature and the lines of a sweep come back to the same places of a side. */
    private static final int REMEMBERED = 4096;

    private record Place(EdgeCurve edge, double t, Ruling across, Ruling twist, int order) {}

    private final Expression function;
    private final Recent<Place, Jet1[]> series =
            new Recent<>(REMEMBERED, place -> solve(place.edge, place.t, place.across, place.twist, place.order));

    private ImplicitSurface(Expression function) {
        this.function = function;
    }

    static ImplicitSurface parse(String formula) {
        return new ImplicitSurface(InputException.within("implicit", () -> Expression.parse(formula, "x", "y", "z")));
    }

    /** The mesh with its vertices on the surface, and with the surface's unit normals, turned the way that it faces. */
    Mesh carrying(Mesh mesh, Job job) {
        double edge = mesh.meanEdgeLength();
        double[] positions = new double[3 * mesh.vertexCount()];
        double[] normals = new double[positions.length];
        job.forEach(mesh.vertexCount(), vertex -> {
            Vec3 given = mesh.position(vertex);
            Vec3 foot = foot(given, edge);
            if (!(foot.distance(given) <= NEAR * edge)) {
                throw new InputException("implicit: " + describeMiss(vertex, given));
            }
            Vec3 normal = gradient(at(GRADIENT, foot)).unit();
            double facing = Arrays.stream(mesh.fan(vertex))
                    .mapToDouble(spoke -> mesh.areaVector(mesh.face(spoke)).dot(normal))
                    .sum();
            (foot.distance(given) <= ON * edge ? given : foot).store(positions, vertex);
            (facing < 0 ? normal.negated() : normal).store(normals, vertex);
        });
        return mesh.sharingGeometry(positions, normals).withPinnedNormals(Map.of());
    }

    private String describeMiss(int vertex, Vec3 point) {
        DerivativeStructure value = at(GRADIENT, point);
        return Double.isFinite(value.getValue()) && gradient(value).unit().length() > 0
                ? "F is " + Words.rounded(value.getValue(), 3) + " at vertex " + vertex
                        + ", which so lies off the surface F = 0; correct the formula, or use a mesh of that surface"
                : "F has no value or no gradient at vertex " + vertex
                        + "; use a formula that is smooth and regular there";
    }

    private Vec3 foot(Vec3 start, double edge) {
        Vec3 point = start;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            DerivativeStructure value = at(GRADIENT, point);
            Vec3 gradient = gradient(value);
            double distance = value.getValue() / gradient.length();
            point = point.plus(-distance, gradient.unit());
            if (!(Math.abs(distance) > SETTLED * edge)) {
                return point;
            }
        }
        return point.times(Double.NaN);
    }

    /** The Taylor polynomial at a vertex, scaled so that its gradient is the unit normal. */
    VertexFit fitAt(Rulings rulings, int vertex) {
        Mesh mesh = rulings.mesh();
        DerivativeStructure taylor = at(TAYLOR, mesh.position(vertex));
        double derivative = gradient(taylor).dot(rulings.normals().atVertex(vertex));
        double[] coefficients = new double[MONOMIALS.count()];
        for (int monomial = Monomials.FIRST_LINEAR; monomial < coefficients.length; monomial++) {
            int[] powers = MONOMIALS.exponents(monomial);
            coefficients[monomial] = taylor.getPartialDerivative(powers) / derivative;
            for (int power : powers) {
                coefficients[monomial] /= CombinatoricsUtils.factorialDouble(power);
            }
        }
        if (!Arrays.stream(coefficients).allMatch(Double::isFinite)) {
            throw new InputException(
                    "implicit: F lacks four derivatives at vertex " + vertex + "; use a formula that is smooth there");
        }
        return new VertexFit(MONOMIALS, coefficients, 1, false);
    }

    /** The h at which the ruling at t meets the surface, found from the flat edge; NaN if there is none near. */
    double height(EdgeCurve edge, double t) {
        Ruling ruling = edge.ruling(t);
        double length = edge.change().point().length();
        double height = 0;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            DerivativeStructure value = along(ruling, height);
            double change = value.getValue() / value.getPartialDerivative(1);
            height -= Math.max(-length / 4, Math.min(length / 4, change));
            if (!(Math.abs(change) > SETTLED * length)) {
                return height;
            }
        }
        return Double.NaN;
    }

    /**
     * The least share of the unit gradient along N on an edge's curve.
     *
     * @throws InputException if the rulings miss the surface, or meet it from the other side
     */
    double clearance(EdgeCurve edge, String name) {
        double sign = Math.signum(
                gradient(at(GRADIENT, edge.start().point())).dot(edge.start().normal()));
        double least = 1;
        for (int step = 1; step <= STATIONS; step++) {
            double t = (double) step / STATIONS;
            Ruling ruling = edge.ruling(t);
            least = Math.min(
                    least,
                    sign
                            * gradient(at(GRADIENT, ruling.at(height(edge, t))))
                                    .unit()
                                    .dot(ruling.normal()));
        }
        if (!(least > 0)) {
            throw new InputException("implicit: the lines L + hN over " + name
                    + " do not all meet the surface F = 0; refine the mesh there");
        }
        return least;
    }

    /**
     * As {@link StripPoint#crossDerivatives}, from the series h(t, s) that solves F(L + hN) = 0.
     *
     * @param across how the rulings change in s
     * @param twist the derivative of that in t
     */
    Jet1[] crossDerivatives(EdgeCurve edge, double t, Ruling across, Ruling twist, int order) {
        return series.get(new Place(edge, t, across, twist, order)).clone();
    }

    private Jet1[] solve(EdgeCurve edge, double t, Ruling across, Ruling twist, int order) {
        DSFactory factory = SERIES.get(order);
        DerivativeStructure[] steps = {factory.variable(0, 0), factory.variable(1, 0)};
        Rulings.Frame frame = new Rulings.Frame(edge.ruling(t), edge.change(), across, twist);
        DerivativeStructure[] flat = blend(frame, Ruling::point, steps);
        DerivativeStructure[] normal = blend(frame, Ruling::normal, steps);
        DerivativeStructure height = factory.constant(height(edge, t));
        double derivative = along(frame.origin(), height.getValue()).getPartialDerivative(1);
        // Each pass makes one more order exact.
        for (int pass = 0; pass < order + 2; pass++) {
            DerivativeStructure miss = function.evaluate(
                    flat[0].add(height.multiply(normal[0])),
                    flat[1].add(height.multiply(normal[1])),
                    flat[2].add(height.multiply(normal[2])));
            height = height.subtract(miss.divide(derivative));
        }
        Jet1[] data = new Jet1[order + 1];
        for (int i = 0; i <= order; i++) {
            data[i] = new Jet1(
                    height.getPartialDerivative(0, i),
                    height.getPartialDerivative(1, i),
                    height.getPartialDerivative(2, i));
        }
        return data;
    }

    private static DerivativeStructure[] blend(
            Rulings.Frame frame, Function<Ruling, Vec3> part, DerivativeStructure[] steps) {
        DerivativeStructure both = steps[0].multiply(steps[1]);
        DerivativeStructure[] sum = new DerivativeStructure[3];
        Arrays.setAll(
                sum,
                axis -> steps[0].multiply(part.apply(frame.along()).get(axis))
                        .add(steps[1].multiply(part.apply(frame.across()).get(axis)))
                        .add(both.multiply(part.apply(frame.twist()).get(axis)))
                        .add(part.apply(frame.origin()).get(axis)));
        return sum;
    }

    /** F and its derivative in h. */
    private DerivativeStructure along(Ruling ruling, double height) {
        Vec3 point = ruling.at(height);
        Vec3 normal = ruling.normal();
        return function.evaluate(
                FIRST_ORDER.build(point.x(), normal.x()),
                FIRST_ORDER.build(point.y(), normal.y()),
                FIRST_ORDER.build(point.z(), normal.z()));
    }

    private DerivativeStructure at(DSFactory factory, Vec3 point) {
        return function.evaluate(
                factory.variable(0, point.x()), factory.variable(1, point.y()), factory.variable(2, point.z()));
    }

    private static Vec3 gradient(DerivativeStructure value) {
        return new Vec3(
                value.getPartialDerivative(1, 0, 0),
                value.getPartialDerivative(0, 1, 0),
                value.getPartialDerivative(0, 0, 1));
    }
}
