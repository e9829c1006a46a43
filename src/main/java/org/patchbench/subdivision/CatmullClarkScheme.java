package org.patchbench.subdivision;

import org.patchbench.surface.FaceShape;

/** Catmull and Clark's scheme (1978). Its regular patches are uniform bicubic B-splines. */
final class CatmullClarkScheme extends Scheme {
    static final CatmullClarkScheme INSTANCE = new CatmullClarkScheme();

    private static final int[][] SPOKES = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    private static final int[][] DIAGONALS = {{1, 1}, {-1, 1}, {-1, -1}, {1, -1}};
    private static final int[][] OUTER = {{2, -1}, {2, 0}, {2, 1}, {2, 2}, {1, 2}, {0, 2}, {-1, 2}};

    /** Six times the coefficients of the four cubic B-splines on a span, lowest power first. */
    private static final int[][] B_SPLINES = {{1, -3, 3, -1}, {4, 0, -6, 3}, {1, 3, 3, -3}, {0, 0, 0, 1}};

    private static final int[] ROW_LENGTHS = {4, 4, 4, 4};

    private CatmullClarkScheme() {}

    @Override
    FaceShape shape() {
        return FaceShape.QUAD;
    }

    @Override
    int regularValence() {
        return 4;
    }

    @Override
    double vertexPoint(Ring ring) {
        double squared = (double) ring.faces() * ring.faces();
        return towardRing(ring, 1.5 / squared, 0.25 / squared);
    }

    @Override
    double limit(Ring ring) {
        double total = ring.faces() * (ring.faces() + 5.0);
        return towardRing(ring, 4 / total, 1 / total);
    }

    private static double towardRing(Ring ring, double spokeWeight, double diagonalWeight) {
        double sum = 0;
        for (int i = 0; i < ring.faces(); i++) {
            sum += spokeWeight * (ring.spoke(i) - ring.centre());
            sum += diagonalWeight * (ring.diagonal(i) - ring.centre());
        }
        return ring.centre() + sum;
    }

    @Override
    double edgePoint(Ring ring, int spoke) {
        return (ring.centre() + ring.spoke(spoke) + ring.facePoint(spoke - 1) + ring.facePoint(spoke)) / 4;
    }

    /** It is 16λ − 4 for the wave's eigenvalue λ. */
    @Override
    double spokeWeight(double angle) {
        double cos = StrictMath.cos(angle);
        return 1 + cos + Math.sqrt((1 + cos) * (9 + cos));
    }

    @Override
    double creaseWeight(double angle) {
        double spoke = spokeWeight(angle);
        double innerWeights = (spoke + 2) / StrictMath.tan(angle / 2);
        return (StrictMath.sin(angle) * (4 + spoke) - 2 * innerWeights) / spoke;
    }

    @Override
    Ring closed(Ring regular) {
        double centre = regular.centre();
        boolean corner = regular.faces() == 1;
        double back = corner ? mirrored(centre, regular.spoke(0)) : regular.spoke(2);
        double behind = corner ? mirrored(regular.spoke(1), regular.diagonal(0)) : regular.diagonal(1);
        double first = regular.spoke(0), second = regular.spoke(1), between = regular.diagonal(0);
        double[] points = {
            centre,
            first,
            second,
            back,
            mirrored(centre, second),
            between,
            behind,
            mirrored(back, behind),
            mirrored(first, between)
        };
        return new Ring(
                this, new Sector.Kind(VertexRule.SMOOTH, 4, regular.kind().place()), points);
    }

    private static double mirrored(double pivot, double point) {
        return 2 * pivot - point;
    }

    @Override
    Lattice lattice(Ring ring, double[] outer) {
        int place = ring.kind().place();
        Ring full = ring.isRegular() && !ring.kind().rule().isClosed() ? closed(ring) : ring;
        Lattice lattice = new Lattice(OUTER, outer);
        lattice.set(0, 0, ring.centre());
        for (int step = -1; step <= 2; step++) {
            lattice.set(SPOKES[step & 3][0], SPOKES[step & 3][1], full.spoke(place + step));
            lattice.set(DIAGONALS[step & 3][0], DIAGONALS[step & 3][1], full.diagonal(place + step));
        }
        for (int k = 0; k <= 2; k++) {
            if (ring.kind().isSharp(place)) {
                lattice.set(k, -1, mirrored(lattice.at(k, 0), lattice.at(k, 1)));
            }
            if (ring.kind().isSharp(place + 1)) {
                lattice.set(-1, k, mirrored(lattice.at(0, k), lattice.at(1, k)));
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
        double sum = 0;
        for (int y = (j - 1) >> 1; y <= (j + 2) >> 1; y++) {
            for (int x = (i - 1) >> 1; x <= (i + 2) >> 1; x++) {
                sum += splitWeight(i - 2 * x) * splitWeight(j - 2 * y) * coarse.at(x, y);
            }
        }
        return sum;
    }

    /** The mask (1, 4, 6, 4, 1) / 8 that halves the spans of a cubic B-spline. */
    private static double splitWeight(int offset) {
        return offset == 0 ? 0.75 : Math.abs(offset) == 1 ? 0.5 : 0.125;
    }

    @Override
    PolynomialPiece piece(Lattice.View points) {
        double[] coefficients = new double[16];
        for (int j = 0; j < 4; j++) {
            for (int i = 0; i < 4; i++) {
                double part = points.at(i - 1, j - 1) * (1.0 / 36);
                for (int term = 0; term < 16; term++) {
                    coefficients[term] += B_SPLINES[i][term % 4] * B_SPLINES[j][term / 4] * part;
                }
            }
        }
        return new PolynomialPiece(ROW_LENGTHS, coefficients);
    }
}
