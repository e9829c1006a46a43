package org.patchbench.spline;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Job;
import org.patchbench.surface.SurfacePoint;

/**
 * Interpolates curves and patches, and halves the spans in which they miss. Edges come first. A face has at least the
 * knots of its edges and takes their curves as its boundary, so its own knots never spread to a neighbour.
 */
final class AdaptiveFit {
    /** Errors are found at probes; the rest of the tolerance is for what lies between them. */
    private static final double FACE_SHARE = 0.7;

    private static final double EDGE_SHARE = 0.3;
    private static final double NARROWEST_SPAN = 0x1p-16;
    private static final int MOST_SPANS = 32;

    /** At a fold no fit has the right normals, so they stop asking for knots at this width. */
    private static final double NARROWEST_FOR_NORMALS = 0x1p-4;

    private final QuadLayout layout;
    private final Mesh quads;
    private final double tolerance;
    private final double tilt;
    /** Of each quad, along u and along v. */
    private final List<List<PolynomialDegree>> degrees;
    /** A series that dies away by this degree counts as a polynomial, since some face of the surface plainly is one. */
    private final int highestDegree;

    /** A patch with its largest error, which is only rounding if it is {@code exact}. */
    record Fitted(SplinePatch patch, double deviation, boolean exact) {}

    /** The tolerance is a length, and the tilt the angle by which normals on an edge should be off at most. */
    AdaptiveFit(QuadLayout layout, double tolerance, double tilt, Job job) {
        this.tilt = tilt;
        this.layout = layout;
        this.tolerance = tolerance;
        quads = layout.quads();
        degrees = job.map(quads.faceCount(), this::degreesOf);
        highestDegree = degrees.stream()
                .filter(pair -> pair.stream().allMatch(PolynomialDegree::sudden))
                .flatMap(List::stream)
                .mapToInt(PolynomialDegree::degree)
                .reduce(SplineSpace.FITTED_DEGREE, Math::max);
    }

    private List<PolynomialDegree> degreesOf(int quad) {
        PolynomialDegree inU = PolynomialDegree.of(
                u -> layout.at(quad, u, PolynomialDegree.GENERIC).position());
        return List.of(
                inU,
                inU.equals(PolynomialDegree.ENDLESS)
                        ? inU
                        : PolynomialDegree.of(v ->
                                layout.at(quad, PolynomialDegree.GENERIC, v).position()));
    }

    /** The curve of an edge, which runs the way of {@link Mesh#edgeHalfEdge}. */
    SplineCurve edge(int edge) {
        DoubleFunction<Vec3> truth = t -> layout.alongEdge(quads.edgeHalfEdge(edge), t);
        SplineSpace space = startingSpace(PolynomialDegree.of(truth));
        while (true) {
            SplineCurve curve = SplineCurve.through(truth, space);
            BitSet missing = new BitSet();
            double[] probes = space.probes();
            for (int i = 1; i < probes.length; i += 2) {
                if (curve.distance(truth.apply(probes[i]), probes[i]) > EDGE_SHARE * tolerance) {
                    missing.set(space.spanAt(probes[i]));
                }
            }
            SplineSpace finer = refined(space, missing);
            if (finer.equals(space)) {
                return curve;
            }
            space = finer;
        }
    }

    private SplineSpace startingSpace(PolynomialDegree found) {
        return SplineSpace.polynomials(found.degree() <= highestDegree ? found.degree() : SplineSpace.FITTED_DEGREE);
    }

    private static SplineSpace refined(SplineSpace space, BitSet missing) {
        return missing.isEmpty() || space.spans() >= MOST_SPANS ? space : space.halving(missing, NARROWEST_SPAN);
    }

    Fitted face(int quad, List<SplineCurve> edges) {
        // The sides v = 0, u = 1, v = 1 and u = 0, each in the direction of its parameter.
        List<SplineCurve> sides = IntStream.range(0, 4)
                .mapToObj(side -> {
                    int halfEdge = quads.halfEdge(quad, side);
                    SplineCurve curve = edges.get(quads.edge(halfEdge));
                    return quads.runsForwards(halfEdge) == (side < 2) ? curve : curve.reversed();
                })
                .toList();
        SplineSpace alongU = startingSpace(degrees.get(quad).get(0))
                .union(sides.get(0).space())
                .union(sides.get(2).space());
        SplineSpace alongV = startingSpace(degrees.get(quad).get(1))
                .union(sides.get(1).space())
                .union(sides.get(3).space());

        while (true) {
            Attempt attempt = new Attempt(quad, alongU, alongV, sides);
            SplineSpace finerU = refined(alongU, attempt.missingInU);
            SplineSpace finerV = refined(alongV, attempt.missingInV);
            if (finerU.equals(alongU) && finerV.equals(alongV)) {
                return attempt.result();
            }
            alongU = finerU;
            alongV = finerV;
        }
    }

    /** The interpolant in one pair of spaces, and where it misses. */
    private final class Attempt {
        private final int quad;
        private final SplinePatch patch;
        private final double[][] errors;
        private final BitSet missingInU = new BitSet();
        private final BitSet missingInV = new BitSet();
        private double largestOffset;

        Attempt(int quad, SplineSpace alongU, SplineSpace alongV, List<SplineCurve> sides) {
            this.quad = quad;
            double[] us = alongU.probes();
            double[] vs = alongV.probes();
            SurfacePoint[][] truth = new SurfacePoint[us.length][vs.length];
            Vec3[][] atNodes = new Vec3[alongU.size()][alongV.size()];
            for (int i = 0; i < us.length; i++) {
                for (int j = 0; j < vs.length; j++) {
                    truth[i][j] = layout.at(quad, us[i], vs[j]);
                    atNodes[i / 2][j / 2] = truth[i & ~1][j & ~1].position();
                }
            }
            Vec3[][] points = SplinePatch.interpolate(alongU, alongV, atNodes);
            for (int side = 0; side < 4; side++) {
                adopt(
                        points,
                        side,
                        sides.get(side).in(side % 2 == 0 ? alongU : alongV).controlPoints());
            }
            patch = new SplinePatch(alongU, alongV, points);
            errors = errors(truth, us, vs);
            markMisses(us, vs);
            if (!isExact()) {
                markTilts(truth, us, vs);
            }
        }

        /** Moves a side onto its edge's curve. The row beside it moves along, which keeps the derivative across the side. */
        private static void adopt(Vec3[][] points, int side, List<Vec3> curve) {
            boolean alongU = side % 2 == 0;
            int last = (alongU ? points[0].length : points.length) - 1;
            int rim = side == 0 || side == 3 ? 0 : last;
            int beside = rim == 0 ? 1 : last - 1;
            for (int k = 0; k < curve.size(); k++) {
                Vec3[] rimRow = points[alongU ? k : rim];
                Vec3 shift = curve.get(k).minus(rimRow[alongU ? rim : k]);
                rimRow[alongU ? rim : k] = curve.get(k);
                if (last > 1 && k > 0 && k < curve.size() - 1) {
                    Vec3[] besideRow = points[alongU ? k : beside];
                    besideRow[alongU ? beside : k] = besideRow[alongU ? beside : k].plus(shift);
                }
            }
        }

        /** Sliding along the surface is no error. It is what a fit does near a singular corner. */
        private double[][] errors(SurfacePoint[][] truth, double[] us, double[] vs) {
            double[][] found = new double[us.length][vs.length];
            List<SplineSpace.Weights> inV =
                    Arrays.stream(vs).mapToObj(patch.alongV()::at).toList();
            for (int i = 0; i < us.length; i++) {
                SplineSpace.Weights inU = patch.alongU().at(us[i]);
                for (int j = 0; j < vs.length; j++) {
                    Vec3 offset = patch.at(inU, inV.get(j)).minus(truth[i][j].position());
                    largestOffset = Math.max(largestOffset, offset.length());
                    found[i][j] = offset.length() <= EDGE_SHARE * tolerance
                            ? offset.length()
                            : Math.max(
                                    Math.abs(offset.dot(truth[i][j].normal())),
                                    patch.distance(truth[i][j].position(), us[i], vs[j]));
                }
            }
            return found;
        }

        /** Between two nodes of one direction, on a node of the other, only the first direction can be at fault. */
        private void markMisses(double[] us, double[] vs) {
            for (int i = 0; i < us.length; i++) {
                for (int j = 0; j < vs.length; j++) {
                    if (errors[i][j] > FACE_SHARE * tolerance) {
                        int middleI = Math.min(i | 1, us.length - 2);
                        int middleJ = Math.min(j | 1, vs.length - 2);
                        double ofU = errors[middleI][j & ~1];
                        double ofV = errors[i & ~1][middleJ];
                        if (ofU >= ofV / 2) {
                            missingInU.set(patch.alongU().spanAt(us[middleI]));
                        }
                        if (ofV >= ofU / 2) {
                            missingInV.set(patch.alongV().spanAt(vs[middleJ]));
                        }
                    }
                }
            }
        }

        private void markTilts(SurfacePoint[][] truth, double[] us, double[] vs) {
            for (int i = 0; i < us.length; i++) {
                for (int j = 0; j < vs.length; j++) {
                    boolean onSide =
                            (j % (vs.length - 1) == 0 && i % 2 == 1) || (i % (us.length - 1) == 0 && j % 2 == 1);
                    if (onSide) {
                        double angle = patch.normal(us[i], vs[j]).angle(truth[i][j].normal());
                        markIfTilted(angle, patch.alongU(), us[i], missingInU);
                        markIfTilted(angle, patch.alongV(), vs[j], missingInV);
                    }
                }
            }
        }

        /** The narrower a span is, the larger the angle that it takes to halve it again. */
        private void markIfTilted(double angle, SplineSpace space, double t, BitSet missing) {
            int span = space.spanAt(t);
            double width = space.breaks().get(span + 1) - space.breaks().get(span);
            if (width > NARROWEST_FOR_NORMALS && angle * width > tilt) {
                missing.set(span);
            }
        }

        private boolean isExact() {
            double size = quads.halfEdges(quad)
                    .mapToDouble(halfEdge -> quads.chord(halfEdge).length())
                    .sum();
            return largestOffset <= 100 * PolynomialDegree.rounding(quads.position(quads.vertex(quad, 0)), size);
        }

        Fitted result() {

            return new Fitted(
                    patch,
                    Arrays.stream(errors).flatMapToDouble(Arrays::stream).max().orElseThrow(),
                    isExact());
        }
    }
}
