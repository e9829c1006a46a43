package org.patchbench.spline;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Job;
import org.patchbench.surface.FaceShape;
import org.patchbench.surface.SurfacePoint;

/**
 * Interpolates curves and patches, and halves the spans in which they miss the surface or, on an edge, its normal. Edges come first. A face has at least the
 * knots of its edges and takes their curves as its boundary, so its own knots never spread to a neighbour.
 */
final class AdaptiveFit {
    /** Errors are found at probes; the rest of the tolerance is for what lies between them. */
    private static final double FACE_SHARE = 0.7;

    private static final double EDGE_SHARE = 0.3;
    private static final double NARROWEST_SPAN = 0x1p-16;
    private static final int MOST_SPANS = 32;

    private static final double NARROWEST_FOR_NORMALS = 0x1p-12;
    private static final int MOST_SPANS_FOR_NORMALS = 16;

    /** A normal that turns this far from one probe to the next has crossed a fold, where no fit has the right normals. */
    private static final double FOLD_TURN = Math.toRadians(120);

    /**
     * How a surface is followed.
     *
     * @param degree of the pieces that are not polynomial
     * @param tilt the angle by which a patch's normals on its edges may miss the surface's
     */
    record Aim(int degree, double tilt) {}

    private final QuadLayout layout;
    private final Mesh quads;
    private final double tolerance;
    private final Aim aim;
    /** Of each quad, along u and along v. */
    private final List<List<PolynomialDegree>> degrees;
    /** A series that dies away by this degree counts as a polynomial, since some face of the surface plainly is one. */
    private final int highestDegree;

    /** A patch with its largest error, which is only rounding if it is {@code exact}. */
    record Fitted(SplinePatch patch, double deviation, boolean exact) {}

    /** The tolerance is a length. */
    AdaptiveFit(QuadLayout layout, double tolerance, Aim aim, Job job) {
        this.aim = aim;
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
        double generic = PolynomialDegree.GENERIC;
        PolynomialDegree inU =
                PolynomialDegree.of(u -> layout.at(quad, u, generic).position());
        if (inU.equals(PolynomialDegree.ENDLESS)) {
            return List.of(inU, inU);
        }
        return List.of(inU, PolynomialDegree.of(v -> layout.at(quad, generic, v).position()));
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
            markTilts(edge, curve, missing);
            SplineSpace finer = refined(space, missing);
            if (finer.equals(space)) {
                return curve;
            }
            space = finer;
        }
    }

    /** No patch can have the right normal where its edge leaves the tangent plane. Two edges share the tilt of a corner. */
    private void markTilts(int edge, SplineCurve curve, BitSet missing) {
        int near = quads.edgeHalfEdge(edge);
        double[] probes = curve.space().probes();
        for (int halfEdge : quads.isBoundaryEdge(edge) ? new int[] {near} : new int[] {near, quads.twin(near)}) {
            int side = quads.corner(halfEdge);
            for (double t : probes) {
                double own = halfEdge == near ? t : 1 - t;
                Vec3 normal = layout.at(quads.face(halfEdge), FaceShape.QUAD.u(side, own), FaceShape.QUAD.v(side, own))
                        .normal();
                int other = own == 0 ? quads.previous(halfEdge) : quads.next(halfEdge);
                Vec3 along = quads.chord(halfEdge).unit();
                double opening = own > 0 && own < 1
                        ? 1
                        : along.cross(quads.chord(other).unit()).length();
                if (2 * Math.abs(curve.derivative(t).unit().dot(normal)) > opening * aim.tilt) {
                    markForNormals(curve.space(), t, missing);
                }
            }
        }
    }

    private static void markForNormals(SplineSpace space, double t, BitSet missing) {
        if (space.widthAt(t) > NARROWEST_FOR_NORMALS && space.spans() < MOST_SPANS_FOR_NORMALS) {
            missing.set(space.spanAt(t));
        }
    }

    private SplineSpace startingSpace(PolynomialDegree found) {
        return SplineSpace.polynomials(found.degree() <= highestDegree ? found.degree() : aim.degree);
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

        // Most nodes and probes outlive a halving.
        Map<Place, Sample> samples = new HashMap<>();
        while (true) {
            Attempt attempt = new Attempt(quad, samples, alongU, alongV, sides);
            SplineSpace finerU = refined(alongU, attempt.missingInU);
            SplineSpace finerV = refined(alongV, attempt.missingInV);
            if (finerU.equals(alongU) && finerV.equals(alongV)) {
                return attempt.result();
            }
            alongU = finerU;
            alongV = finerV;
        }
    }

    private record Place(double u, double v) {}

    private record Sample(Vec3 position, Vec3 normal) {}

    /** The interpolant in one pair of spaces, and where it misses. */
    private final class Attempt {
        private final int quad;
        private final Map<Place, Sample> samples;
        private final SplinePatch patch;
        private double[][] errors = {};
        private final BitSet missingInU = new BitSet();
        private final BitSet missingInV = new BitSet();
        private double largestOffset;

        Attempt(int quad, Map<Place, Sample> samples, SplineSpace alongU, SplineSpace alongV, List<SplineCurve> sides) {
            this.quad = quad;
            this.samples = samples;
            double[] us = alongU.probes();
            double[] vs = alongV.probes();
            double[] nodesU = alongU.nodes();
            double[] nodesV = alongV.nodes();
            Vec3[][] atNodes = new Vec3[nodesU.length][nodesV.length];
            for (int i = 0; i < nodesU.length; i++) {
                for (int j = 0; j < nodesV.length; j++) {
                    atNodes[i][j] = truthAt(nodesU[i], nodesV[j]).position();
                }
            }
            Vec3[][] points = SplinePatch.interpolate(alongU, alongV, atNodes);
            for (int side = 0; side < 4; side++) {
                SplineCurve curve = sides.get(side).in(side % 2 == 0 ? alongU : alongV);
                adopt(points, side, curve.controlPoints());
            }
            patch = new SplinePatch(alongU, alongV, points);
            markTilts(us, vs);
            // The sides are cheap to probe, so the inside waits until they are settled, unless it may be exact.
            if ((missingInU.isEmpty() && missingInV.isEmpty()) || alongU.spans() * alongV.spans() == 1) {
                errors = errors(us, vs);
                if (isExact()) {
                    missingInU.clear();
                    missingInV.clear();
                }
                markMisses(us, vs);
            }
        }

        private Sample truthAt(double u, double v) {
            return samples.computeIfAbsent(new Place(u, v), place -> {
                SurfacePoint point = layout.at(quad, u, v);
                return new Sample(point.position(), point.normal());
            });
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
        private double[][] errors(double[] us, double[] vs) {
            double[][] found = new double[us.length][vs.length];
            List<SplineSpace.Weights> inV =
                    Arrays.stream(vs).mapToObj(patch.alongV()::at).toList();
            for (int i = 0; i < us.length; i++) {
                SplineSpace.Weights inU = patch.alongU().at(us[i]);
                for (int j = 0; j < vs.length; j++) {
                    Sample truth = truthAt(us[i], vs[j]);
                    Vec3 offset = patch.at(inU, inV.get(j)).minus(truth.position());
                    largestOffset = Math.max(largestOffset, offset.length());
                    found[i][j] = offset.length() <= EDGE_SHARE * tolerance
                            ? offset.length()
                            : Math.max(
                                    Math.abs(offset.dot(truth.normal())),
                                    patch.distance(truth.position(), us[i], vs[j]));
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

        private void markTilts(double[] us, double[] vs) {
            List<List<Place>> rim = Stream.of(0.0, 1.0)
                    .flatMap(end -> Stream.of(
                            Arrays.stream(us).mapToObj(u -> new Place(u, end)).toList(),
                            Arrays.stream(vs).mapToObj(v -> new Place(end, v)).toList()))
                    .toList();
            if (rim.stream()
                    .anyMatch(side -> IntStream.range(1, side.size())
                            .anyMatch(i -> normalAt(side.get(i - 1)).angle(normalAt(side.get(i))) > FOLD_TURN))) {
                return;
            }
            rim.stream()
                    .flatMap(List::stream)
                    .filter(place -> patch.normal(place.u, place.v).angle(normalAt(place)) > aim.tilt)
                    .forEach(place -> {
                        markForNormals(patch.alongU(), place.u, missingInU);
                        markForNormals(patch.alongV(), place.v, missingInV);
                    });
        }

        private Vec3 normalAt(Place place) {
            return truthAt(place.u, place.v).normal();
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
