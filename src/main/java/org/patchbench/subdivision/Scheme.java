package org.patchbench.subdivision;

import org.patchbench.surface.FaceShape;

/** The smooth rules of a subdivision scheme. They act on each coordinate alone. The sharp ones are in {@link Ring}. */
public abstract sealed class Scheme permits LoopScheme, CatmullClarkScheme {
    public static Scheme loop() {
        return LoopScheme.INSTANCE;
    }

    public static Scheme catmullClark() {
        return CatmullClarkScheme.INSTANCE;
    }

    abstract FaceShape shape();

    abstract int regularValence();

    final boolean hasFacePoints() {
        return shape() == FaceShape.QUAD;
    }

    abstract double vertexPoint(Ring ring);

    abstract double edgePoint(Ring ring, int spoke);

    abstract double limit(Ring ring);

    /** The weight of a spoke in a tangent's mask, whose wave advances by {@code angle} from spoke to spoke. */
    abstract double spokeWeight(double angle);

    /** The weight of the two sharp spokes in the mask of the tangent that points away from a crease. */
    abstract double creaseWeight(double angle);

    /** A regular open ring, closed by the mirror images under which the smooth rules give the sharp ones. */
    abstract Ring closed(Ring regular);

    /** The control points round a face whose corner (0, 0) has the ring, with those past sharp sides mirrored in. */
    abstract Lattice lattice(Ring ring, double[] outer);

    /** The places (i, j) of the control points of such a face that are not in the ring. */
    abstract int[][] outerPlaces();

    /** The point (i, j) of the lattice that is twice as fine, where the rules are regular. */
    abstract double refined(Lattice coarse, int i, int j);

    /** The patch of the regular face at (0, 0). */
    abstract PolynomialPiece piece(Lattice.View points);
}
