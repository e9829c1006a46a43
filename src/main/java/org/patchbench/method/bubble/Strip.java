package org.patchbench.method.bubble;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Bezier;
import org.patchbench.math.BezierCurve;
import org.patchbench.math.Jet1;
import org.patchbench.math.Vec3;
import org.patchbench.math.VecJet1;
import org.patchbench.mesh.Mesh;

/**
 * An edge curve with the gradient and Hessian, along it, of an implicit surface that contains it (section B.3). Both
 * are Hermite interpolants of the vertex fits, which {@link StripPoint} projects so that they suit the curve.
 *
 * @param gradient the interpolated gradient ĝ; zero at order 0
 * @param startHessians the Taylor coefficients of the interpolated Hessian Ĥ at the start; none below order 2
 * @param tilt the guard's μ: the gradient before projection is ĝ + μ·bump·N
 * @param clearance the least sampled g·N; a patch has a pole where g·N is zero
 * @param exact the surface that gives the height and all its derivatives instead, if the user has typed one
 */
record Strip(
        EdgeCurve curve,
        int order,
        BezierCurve gradient,
        List<Symmetric> startHessians,
        List<Symmetric> endHessians,
        double tilt,
        double clearance,
        @Nullable ImplicitSurface exact) {

    /** The weights of the Hessian's Taylor coefficients at one end, in the distance from that end. */
    static final List<Bezier> HESSIAN_BLENDS = List.of(
            Bezier.hermite(new double[] {1, 0, 0}, new double[3]),
            Bezier.hermite(new double[] {0, 1, 0}, new double[3]),
            Bezier.hermite(new double[] {0, 0, 1}, new double[3]));

    private static final int GUARD_STEPS = 32;
    private static final BezierCurve NO_GRADIENT = BezierCurve.ofPowers(List.of(Vec3.ZERO));

    /** Gives the strip of each edge. */
    static IntFunction<Strip> builder(
            Rulings rulings, List<VertexFit> fits, List<EdgeCurve> curves, int order, double guard) {
        if (order == 0) {
            return edge -> new Strip(curves.get(edge), 0, NO_GRADIENT, List.of(), List.of(), 0, 1, null);
        }
        Mesh mesh = rulings.mesh();
        List<Station> stations = curves.isEmpty()
                ? List.of()
                : Station.inside(GUARD_STEPS, order, curves.get(0).height().degree());
        return edge -> {
            int halfEdge = mesh.edgeHalfEdge(edge);
            HeightSeries fromStart = HeightSeries.ofEdge(rulings, fits, halfEdge, mesh.next(halfEdge), 2 * order - 1);
            HeightSeries fromEnd = HeightSeries.ofEdge(rulings, fits, mesh.next(halfEdge), halfEdge, 2 * order - 1);
            return new Strip(
                            curves.get(edge),
                            order,
                            BezierCurve.hermite(fromStart.gradients(2 * order), fromEnd.gradients(2 * order)),
                            order == 2 ? fromStart.hessians() : List.of(),
                            order == 2 ? fromEnd.hessians() : List.of(),
                            0,
                            1,
                            null)
                    .guarded(guard, stations);
        };
    }

    /** Gives the strip that a known surface has over each edge. */
    static IntFunction<Strip> builder(Mesh mesh, List<EdgeCurve> curves, int order, ImplicitSurface exact) {
        return edge -> {
            double clearance = exact.clearance(
                    curves.get(edge), "the edge from vertex " + mesh.edgeOrigin(edge) + " to " + mesh.edgeTarget(edge));
            return new Strip(curves.get(edge), order, NO_GRADIENT, List.of(), List.of(), 0, clearance, exact);
        };
    }

    /** The point at t on the edge's curve. */
    Vec3 at(double t) {
        return exact == null ? curve.at(t) : curve.ruling(t).at(exact.height(curve, t));
    }

    /**
     * The height and its derivatives across the edge, up to the order.
     *
     * @param across how the rulings change in the direction across
     * @param twist the derivative of that in t
     */
    Jet1[] crossDerivatives(double t, Ruling across, Ruling twist) {
        if (exact != null) {
            return exact.crossDerivatives(curve, t, across, twist, order);
        }
        return order == 0
                ? new Jet1[] {curve.height().jetAt(t, 0)}
                : new StripPoint(this, t)
                        .crossDerivatives(
                                VecJet1.of(across.point(), twist.point(), Vec3.ZERO),
                                VecJet1.of(across.normal(), twist.normal(), Vec3.ZERO));
    }

    /** (4t(1 − t))²ⁿ, which is flat enough at the ends to leave the corner twists alone. */
    static Jet1 bump(int order, double t) {
        Jet1 square = arch(t).squared();
        return order == 2 ? square.squared() : square;
    }

    /** 4t(1 − t). */
    static Jet1 arch(double t) {
        return new Jet1(4 * t * (1 - t), 4 - 8 * t, -8);
    }

    /** This strip with the least tilt for which g·N ≥ guard·|N⊥|² at all stations, N⊥ being N's part across the curve. */
    private Strip guarded(double guard, List<Station> stations) {
        double[] untilted = new double[stations.size()];
        double[] perTilt = new double[stations.size()];
        double needed = 0;
        for (int i = 0; i < untilted.length; i++) {
            Station station = stations.get(i);
            Vec3 normal = curve.ruling(station.t).normal();
            Vec3 tangent = curve.change()
                    .at(curve.height().weighted(station.height[0]))
                    .plus(curve.height().weighted(station.height[1]), normal);
            Vec3 across = normal.plus(-normal.dot(tangent) / tangent.lengthSquared(), tangent);
            untilted[i] = gradient.weighted(station.gradient[0]).dot(across);
            perTilt[i] = station.bump.value() * across.lengthSquared();
            double here = (guard * across.lengthSquared() - untilted[i]) / perTilt[i];
            if (guard > 0 && here > needed && Double.isFinite(here)) {
                needed = here;
            }
        }
        double least = 1;
        for (int i = 0; i < untilted.length; i++) {
            double value = untilted[i] + needed * perTilt[i];
            least = Math.min(least, Double.isNaN(value) ? 0 : value);
        }
        return new Strip(curve, order, gradient, startHessians, endHessians, needed, least, null);
    }
}
