package org.patchbench.subdivision;

import java.util.List;
import org.patchbench.math.Jet;
import org.patchbench.surface.FaceShape;

/**
 * One of the four parts into which subdivision splits a face, with its own parameters (s, t) as functions of the face's
 * (u, v). Part k has corner k at (0, 0), and s runs along the side that leaves it. A triangle's last part is its middle.
 */
record Part(int index, int s0, int su, int sv, int t0, int tu, int tv) {
    static final int COUNT = 4;

    private static final List<Part> OF_TRIANGLE = List.of(
            new Part(0, 0, 2, 0, 0, 0, 2),
            new Part(1, 0, 0, 2, 2, -2, -2),
            new Part(2, 2, -2, -2, 0, 2, 0),
            new Part(3, -1, 2, 2, 1, -2, 0));
    private static final List<Part> OF_QUAD = List.of(
            new Part(0, 0, 2, 0, 0, 0, 2),
            new Part(1, 0, 0, 2, 2, -2, 0),
            new Part(2, 2, -2, 0, 2, 0, -2),
            new Part(3, 2, 0, -2, 0, 2, 0));

    static Part of(FaceShape shape, int index) {
        return (shape == FaceShape.TRIANGLE ? OF_TRIANGLE : OF_QUAD).get(index);
    }

    static Part at(FaceShape shape, double u, double v) {
        if (shape == FaceShape.TRIANGLE) {
            return of(shape, u + v <= 0.5 ? 0 : u >= 0.5 ? 1 : v >= 0.5 ? 2 : 3);
        }
        return of(shape, v <= 0.5 ? (u <= 0.5 ? 0 : 1) : (u <= 0.5 ? 3 : 2));
    }

    double s(double u, double v) {
        return Math.max(0, s0 + su * u + sv * v);
    }

    double t(double u, double v) {
        return Math.max(0, t0 + tu * u + tv * v);
    }

    Jet inFace(Jet local) {
        return chained(local, su, sv, tu, tv);
    }

    /** A jet in new parameters (u, v), in which its own (s, t) have these derivatives. */
    static Jet chained(Jet f, double su, double sv, double tu, double tv) {
        return new Jet(
                f.value(),
                su * f.du() + tu * f.dv(),
                sv * f.du() + tv * f.dv(),
                su * su * f.duu() + 2 * su * tu * f.duv() + tu * tu * f.dvv(),
                su * sv * f.duu() + (su * tv + sv * tu) * f.duv() + tu * tv * f.dvv(),
                sv * sv * f.duu() + 2 * sv * tv * f.duv() + tv * tv * f.dvv());
    }
}
