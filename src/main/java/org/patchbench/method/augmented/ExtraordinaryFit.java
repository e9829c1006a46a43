package org.patchbench.method.augmented;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.patchbench.math.BezierCurve;
import org.patchbench.math.Jet;
import org.patchbench.math.LeastSquares;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.method.augmented.Augmented.Fit;
import org.patchbench.method.augmented.Augmented.Guide;
import org.patchbench.support.InputException;

/** The jet at a vertex of valence 3, or 5 and more: a polynomial fitted to points on guide curves (appendix B). */
record ExtraordinaryFit(QuadNet net, Guide guide, Fit fit, double alpha) {
    private static final int QUADRATIC_TERMS = 5;
    private static final int CUBIC_TERMS = 9;

    /** Holds the cubic terms that spokes on three lines leave open. */
    private static final double DAMPING = 0.01;

    /** Rays within about six degrees of lying on two lines have less {@link #spread} than this. */
    private static final double LEAST_SPREAD = 0.01;

    /** With this factor on the mixed cubic terms, the damping does not depend on which spoke comes first. */
    private static final double ROOT_3 = Math.sqrt(3);

    /**
     * The jet at the origin of the spokes.
     *
     * @param tangents the derivative with which the curve over a half-edge leaves a neighbouring vertex
     */
    VertexJet jet(int[] spokes, IntFunction<Vec3> tangents) {
        List<Vec3> own = IntStream.range(0, spokes.length)
                .mapToObj(i -> guidedTangent(spokes, i))
                .toList();
        Optional<VertexJet> jet = fit == Fit.PLANE ? projected(spokes, own) : fitted(spokes, own, tangents);
        return jet.orElseGet(() -> evenPlane(spokes));
    }

    /** The first estimate of the derivative along a spoke, equation (B.1). */
    Vec3 guidedTangent(int spoke) {
        int[] spokes = net.mesh().fan(net.mesh().origin(spoke));
        return guidedTangent(spokes, Arrays.stream(spokes).boxed().toList().indexOf(spoke));
    }

    /** Bessel's tangent, from the spoke and a stand-in for the edge opposite to it. */
    private Vec3 guidedTangent(int[] spokes, int index) {
        int valence = spokes.length;
        Vec3 opposite = Vec3.ZERO;
        double oppositeInterval = 0;
        if (guide == Guide.OPPOSITE) {
            for (int step : new int[] {valence / 2, (valence + 1) / 2}) {
                opposite = opposite.plus(0.5, net.mesh().chord(spokes[(index + step) % valence]));
                oppositeInterval += 0.5 * net.interval(spokes[(index + step) % valence]);
            }
        } else {
            for (int step = 1; step < valence; step++) {
                double cosine = StrictMath.cos(2 * Math.PI * step / valence);
                opposite = opposite.plus(Math.abs(cosine), net.mesh().chord(spokes[(index + step) % valence]));
                oppositeInterval -= cosine * net.interval(spokes[(index + step) % valence]);
            }
            if (oppositeInterval <= 0) {
                throw new InputException(
                        "guide \"paper\" fails at vertex " + net.mesh().origin(spokes[0])
                                + ", whose edges are so uneven that formula (B.2) gives no positive interval; choose guide \"opposite\"");
            }
        }
        double interval = net.interval(spokes[index]);
        return net.mesh()
                .chord(spokes[index])
                .times(oppositeInterval / interval)
                .plus(-interval / oppositeInterval, opposite)
                .times(1 / (interval + oppositeInterval));
    }

    private Optional<VertexJet> fitted(int[] spokes, List<Vec3> own, IntFunction<Vec3> tangents) {
        List<Vec3> rays = flattened(own);
        List<Vec3> samples = new ArrayList<>();
        for (int i = 0; i < spokes.length; i++) {
            double interval = net.interval(spokes[i]);
            BezierCurve curve = BezierCurve.hermite(
                    List.of(Vec3.ZERO, own.get(i).times(interval)),
                    List.of(
                            net.mesh().chord(spokes[i]),
                            tangents.apply(net.mesh().twin(spokes[i])).times(interval)));
            samples.add(curve.at(Jet.constant(0.25)).value());
            samples.add(curve.at(Jet.constant(0.5)).value());
        }
        double[] radii = samples.stream()
                .mapToDouble(sample -> fit == Fit.PAPER ? StrictMath.pow(sample.length(), alpha) : sample.length())
                .toArray();
        double unit = Arrays.stream(radii).average().orElseThrow();
        int terms = spokes.length < 5 ? QUADRATIC_TERMS : CUBIC_TERMS;
        LeastSquares problem = new LeastSquares(terms, 3);
        for (int i = 0; i < radii.length; i++) {
            double x = radii[i] / unit * rays.get(i / 2).x();
            double y = radii[i] / unit * rays.get(i / 2).y();
            double[] row = {
                x, y, x * x / 2, x * y, y * y / 2, x * x * x, ROOT_3 * x * x * y, ROOT_3 * x * y * y, y * y * y
            };
            problem.add(
                    1,
                    Arrays.copyOf(row, terms),
                    samples.get(i).x(),
                    samples.get(i).y(),
                    samples.get(i).z());
        }
        for (int term = QUADRATIC_TERMS; term < terms; term++) {
            problem.damp(term, DAMPING * DAMPING);
        }
        // Two lines leave one second derivative open. Undamped, it grows without bound as the rays near them.
        double lack = fit == Fit.PAPER ? 0 : Math.max(0, LEAST_SPREAD - spread(rays));
        problem.damp(2, lack);
        problem.damp(3, 2 * lack);
        problem.damp(4, lack);
        List<Vec3> directions = IntStream.range(0, spokes.length)
                .mapToObj(
                        i -> rays.get(i).times(fit == Fit.PAPER ? 1 : own.get(i).length()))
                .toList();
        return problem.solve()
                .map(c -> new VertexJet(
                        Vec3.at(c[0], 0).times(1 / unit),
                        Vec3.at(c[1], 0).times(1 / unit),
                        Vec3.at(c[2], 0).times(1 / (unit * unit)),
                        Vec3.at(c[3], 0).times(1 / (unit * unit)),
                        Vec3.at(c[4], 0).times(1 / (unit * unit)),
                        VertexJet.bySpoke(spokes, directions),
                        false))
                .filter(ExtraordinaryFit::movesAlongEverySpoke);
    }

    /** How well a quadratic form is known from its values along unit rays: about the least eigenvalue of that system. */
    private static double spread(List<Vec3> rays) {
        Vec3[] rows = {Vec3.ZERO, Vec3.ZERO, Vec3.ZERO};
        for (Vec3 ray : rays) {
            Vec3 squares = new Vec3(ray.x() * ray.x(), Math.sqrt(2) * ray.x() * ray.y(), ray.y() * ray.y());
            Arrays.setAll(rows, i -> rows[i].plus(squares.get(i), squares));
        }
        double minors = rows[1].cross(rows[2]).x()
                + rows[2].cross(rows[0]).y()
                + rows[0].cross(rows[1]).z();
        return minors > 1e-12 ? rows[0].dot(rows[1].cross(rows[2])) / minors : 0;
    }

    /** Unit vectors of the plane, whose angles are those between the tangents, scaled to fill one turn. */
    private static List<Vec3> flattened(List<Vec3> tangents) {
        int count = tangents.size();
        double[] angles = new double[count + 1];
        for (int i = 0; i < count; i++) {
            angles[i + 1] = angles[i] + tangents.get(i).angle(tangents.get((i + 1) % count));
        }
        return IntStream.range(0, count)
                .mapToObj(i -> Vec3.X.rotated(Vec3.Z, 2 * Math.PI * angles[i] / angles[count]))
                .toList();
    }

    private static Optional<VertexJet> projected(int[] spokes, List<Vec3> own) {
        Vec3 sum = Vec3.ZERO;
        for (int i = 0; i < own.size(); i++) {
            sum = sum.plus(own.get(i).cross(own.get((i + 1) % own.size())));
        }
        Vec3 x = sum.perpendicular();
        Vec3 y = sum.unit().cross(x);
        List<Vec3> directions = own.stream()
                .map(tangent -> new Vec3(tangent.dot(x), tangent.dot(y), 0))
                .toList();
        return Optional.of(plane(x, y, spokes, directions, false))
                .filter(jet -> y.length() > 0 && movesAlongEverySpoke(jet));
    }

    /** The last resort: the faces' mean plane, with the spokes at equal angles. */
    private VertexJet evenPlane(int[] spokes) {
        Mesh mesh = net.mesh();
        Vec3 normal = Arrays.stream(spokes)
                .mapToObj(spoke -> mesh.areaVector(mesh.face(spoke)))
                .reduce(Vec3.ZERO, Vec3::plus)
                .unitOr(Vec3.Z);
        Vec3 x = mesh.chord(spokes[0]).inPlaneOf(normal).unitOr(normal.perpendicular());
        List<Vec3> directions = IntStream.range(0, spokes.length)
                .mapToObj(i -> Vec3.X
                        .rotated(Vec3.Z, 2 * Math.PI * i / spokes.length)
                        .times(mesh.chord(spokes[i]).length() / net.interval(spokes[i])))
                .toList();
        return plane(x, normal.cross(x), spokes, directions, true);
    }

    private static VertexJet plane(Vec3 x, Vec3 y, int[] spokes, List<Vec3> directions, boolean fellBack) {
        return new VertexJet(x, y, Vec3.ZERO, Vec3.ZERO, Vec3.ZERO, VertexJet.bySpoke(spokes, directions), fellBack);
    }

    private static boolean movesAlongEverySpoke(VertexJet jet) {
        return jet.directions().values().stream().allMatch(direction -> direction.length() > 0);
    }
}
