package org.patchbench.subdivision;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.patchbench.surface.FaceShape;

/** Loop's scheme (1987) with his own vertex weight. Its regular patches are quartic box splines. */
final class LoopScheme extends Scheme {
    static final LoopScheme INSTANCE = new LoopScheme();

    private static final int[][] NEIGHBOURS = {{1, 0}, {0, 1}, {-1, 1}, {-1, 0}, {0, -1}, {1, -1}};
    private static final int[][] OUTER = {{2, -1}, {2, 0}, {1, 1}, {0, 2}, {-1, 2}};

    /** A control point's i and j, and twelve times the coefficients of its box spline, as {@link PolynomialPiece} orders them. */
    private static final int[][] BOX_SPLINES = {
        {0, 0, 6, 0, -12, 8, -1, 0, -12, 12, -2, -12, 12, 0, 8, -2, -1},
        {1, 0, 1, 4, 6, -4, -1, 2, 6, -6, -2, 0, -12, 0, -4, 4, 2},
        {0, 1, 1, 2, 0, -4, 2, 4, 6, -12, 4, 6, -6, 0, -4, -2, -1},
        {-1, 1, 1, -2, 0, 2, -1, 2, -6, 6, -2, 0, 0, 0, -4, 4, 2},
        {-1, 0, 1, -4, 6, -4, 1, -2, 6, -6, 2, 0, 0, 0, 2, -2, -1},
        {0, -1, 1, -2, 0, 2, -1, -4, 6, 0, -2, 6, -6, 0, -4, 2, 1},
        {1, -1, 1, 2, 0, -4, 2, -2, -6, 0, 4, 0, 6, 0, 2, -2, -1},
        {2, -1, 0, 0, 0, 2, -1, 0, 0, 0, -2, 0, 0, 0, 0, 0, 0},
        {2, 0, 0, 0, 0, 0, 1, 0, 0, 0, 2, 0, 0, 0, 0, 0, 0},
        {1, 1, 0, 0, 0, 2, -1, 0, 0, 6, -2, 0, 6, 0, 2, -2, -1},
        {0, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, 1},
        {-1, 2, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 2, -2, -1}
    };

    private static final int[] ROW_LENGTHS = {5, 4, 3, 2, 1};
    private static final double[] RING_SHARES =
            IntStream.range(0, 32).mapToDouble(LoopScheme::computeRingShare).toArray();

    private LoopScheme() {}

    @Override
    FaceShape shape() {
        return FaceShape.TRIANGLE;
    }

    @Override
    int regularValence() {
        return 6;
    }

    /** The valence times Loop's weight b. */
    private static double ringShare(int valence) {
        return valence < RING_SHARES.length ? RING_SHARES[valence] : computeRingShare(valence);
    }

    private static double computeRingShare(int valence) {
        double eigenvalue = 3.0 / 8 + StrictMath.cos(2 * Math.PI / valence) / 4;
        return 5.0 / 8 - eigenvalue * eigenvalue;
    }

    @Override
    double vertexPoint(Ring ring) {
        return towardRing(ring, ringShare(ring.faces()));
    }

    @Override
    double limit(Ring ring) {
        return towardRing(ring, 1 / (3 / (8 * ringShare(ring.faces())) + 1));
    }

    private static double towardRing(Ring ring, double share) {
        double sum = 0;
        for (int i = 0; i < ring.faces(); i++) {
            sum += ring.spoke(i) - ring.centre();
        }
        return ring.centre() + share / ring.faces() * sum;
    }

    @Override
    double edgePoint(Ring ring, int spoke) {
        return edgePoint(ring.centre(), ring.spoke(spoke), ring.spoke(spoke - 1), ring.spoke(spoke + 1));
    }

    private static double edgePoint(double from, double to, double right, double left) {
        return (from + to) * (3.0 / 8) + (right + left) / 8;
    }

    @Override
    double spokeWeight(double angle) {
        return 1;
    }

    @Override
    double creaseWeight(double angle) {
        return (StrictMath.sin(angle) - 1 / StrictMath.tan(angle / 2)) / (1 + 2 * StrictMath.cos(angle));
    }

    @Override
    Ring closed(Ring regular) {
        double[] points = new double[7];
        Arrays.setAll(points, k -> k == 0 ? regular.centre() : regular.spoke(k - 1));
        for (int k = regular.faces() + 2; k < 6; k++) {
            points[k] = mirrored(points[0], points[k - 1], points[k - 2]);
        }
        points[6] = mirrored(points[0], points[1], points[2]);
        return new Ring(
                this, new Sector.Kind(VertexRule.SMOOTH, 6, regular.kind().place()), points);
    }

    /** The point that makes a parallelogram of a triangle, across its side from one point to another. */
    static double mirrored(double from, double to, double apex) {
        return from + to - apex;
    }

    @Override
    Lattice lattice(Ring ring, double[] outer) {
        int place = ring.kind().place();
        Ring full = ring.isRegular() && !ring.kind().rule().isClosed() ? closed(ring) : ring;
        Lattice lattice = new Lattice(OUTER, outer);
        lattice.set(0, 0, ring.centre());
        for (int step = -2; step <= 3; step++) {
            int[] neighbour = NEIGHBOURS[Math.floorMod(step, 6)];
            lattice.set(neighbour[0], neighbour[1], full.spoke(place + step));
        }
        for (int k = 1; k <= 2; k++) {
            if (ring.kind().isSharp(place)) {
                lattice.set(k, -1, mirrored(lattice.at(k - 1, 0), lattice.at(k, 0), lattice.at(k - 1, 1)));
            }
            if (ring.kind().isSharp(place + 1)) {
                lattice.set(-1, k, mirrored(lattice.at(0, k - 1), lattice.at(0, k), lattice.at(1, k - 1)));
            }
        }
        return lattice;
    }

    @Override
    int[][] outerPlaces() {
        return OUTER;
    }

    @Override
    double refined(Lattice coarse, int i, int j) {
        int x = i >> 1;
        int y = j >> 1;
        if (i % 2 != 0) {
            return j % 2 != 0
                    ? edgePoint(coarse.at(x + 1, y), coarse.at(x, y + 1), coarse.at(x, y), coarse.at(x + 1, y + 1))
                    : edgePoint(coarse.at(x, y), coarse.at(x + 1, y), coarse.at(x + 1, y - 1), coarse.at(x, y + 1));
        }
        if (j % 2 != 0) {
            return edgePoint(coarse.at(x, y), coarse.at(x, y + 1), coarse.at(x + 1, y), coarse.at(x - 1, y + 1));
        }
        double sum = coarse.at(x, y) * 10;
        for (int[] step : NEIGHBOURS) {
            sum += coarse.at(x + step[0], y + step[1]);
        }
        return sum / 16;
    }

    @Override
    PolynomialPiece piece(Lattice.View points) {
        double[] coefficients = new double[BOX_SPLINES[0].length - 2];
        for (int[] spline : BOX_SPLINES) {
            double twelfth = points.at(spline[0], spline[1]) * (1.0 / 12);
            for (int term = 0; term < coefficients.length; term++) {
                coefficients[term] += spline[2 + term] * twelfth;
            }
        }
        return new PolynomialPiece(ROW_LENGTHS, coefficients);
    }
}
