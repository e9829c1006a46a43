package org.patchbench.subdivision;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Jet;
import org.patchbench.surface.FaceShape;

/**
 * One coordinate of the limit surface over a face whose corner (0, 0) alone may be extraordinary.
 *
 * <p>A step of subdivision splits it into three polynomial pieces and a smaller patch of the same kind, so a parameter
 * at a distance d from the corner is reached exactly in log₂(1/d) steps. Each step measures from its own centre, which
 * keeps the derivatives accurate however small the patch gets. The steps are remembered.
 */
final class CornerPatch {
    /** Nearer to the corner than this, a point is the limit point to the last digit. */
    private static final double AT_CORNER = 0x1p-100;

    private final Scheme scheme;
    private final double origin;
    /** The origin, measured from that of the patch one step coarser. */
    private final double offset;

    private final Ring ring;
    private final Lattice lattice;
    private final AtomicReferenceArray<@Nullable PolynomialPiece> pieces = new AtomicReferenceArray<>(4);
    private volatile @Nullable CornerPatch inner;

    /** The outer points are those of {@link Scheme#outerPlaces}. Any that lie past a sharp side are ignored. */
    CornerPatch(Ring ring, double[] outer) {
        this(0, ring, outer);
    }

    private CornerPatch(double shift, Ring ring, double[] outer) {
        scheme = ring.scheme();
        offset = ring.centre();
        origin = shift + offset;
        this.ring = ring.centred();
        double[] centred = new double[outer.length];
        for (int k = 0; k < outer.length; k++) {
            centred[k] = outer[k] - offset;
        }
        lattice = scheme.lattice(this.ring, centred);
    }

    /** Whether the parameter is the corner, and the surface has no derivatives there. */
    boolean isSingularAt(double s, double t) {
        return s + t < AT_CORNER && !ring.isRegular();
    }

    /** The exact point, for any parameter that is not {@link #isSingularAt singular}. */
    Jet at(double s, double t) {
        if (ring.isRegular()) {
            return onPiece(0, 0, s, t, 1);
        }
        if (!(s + t > 0)) {
            throw new IllegalArgumentException("no derivatives at (" + s + ", " + t + ")");
        }
        boolean triangle = scheme.shape() == FaceShape.TRIANGLE;
        CornerPatch patch = this;
        double scale = 2;
        for (; (triangle ? s + t : Math.max(s, t)) * scale < 1; scale *= 2) {
            patch = patch.inner();
        }
        double x = scale * s, y = scale * t;
        boolean middle = x < 1 && y < 1;
        int i = middle || x >= 1 ? 1 : 0;
        int j = middle || (y >= 1 && (i == 0 || !triangle)) ? 1 : 0;
        return patch.onPiece(i, j, Math.abs(x - i), Math.abs(y - j), middle ? -scale : scale);
    }

    /** Piece (0, 0) is the whole patch. The others start at (i, j) one step finer; a middle triangle runs backwards. */
    private Jet onPiece(int i, int j, double s, double t, double scale) {
        PolynomialPiece piece = pieces.get(i + 2 * j);
        if (piece == null) {
            int sign = scale > 0 ? 1 : -1;
            piece = scheme.piece(i + j == 0 ? lattice::at : (x, y) -> finer(i + sign * x, j + sign * y));
            pieces.set(i + 2 * j, piece);
        }
        Jet p = piece.at(s, t);
        double squared = scale * scale;
        return new Jet(
                origin + p.value(),
                scale * p.du(),
                scale * p.dv(),
                squared * p.duu(),
                squared * p.duv(),
                squared * p.dvv());
    }

    private double finer(int i, int j) {
        if (i > 1 || j > 1) {
            return scheme.refined(lattice, i, j);
        }
        CornerPatch next = inner();
        return next.lattice.at(i, j) + next.offset;
    }

    private CornerPatch inner() {
        CornerPatch known = inner;
        if (known == null) {
            int[][] places = scheme.outerPlaces();
            double[] finerOuter = new double[places.length];
            Arrays.setAll(finerOuter, k -> scheme.refined(lattice, places[k][0], places[k][1]));
            known = new CornerPatch(origin, ring.refined(), finerOuter);
            inner = known;
        }
        return known;
    }
}
