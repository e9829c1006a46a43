package org.patchbench.method.nielson;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.patchbench.basis.BasisChecks;
import org.patchbench.basis.BasisFunctions;
import org.patchbench.mesh.Mesh;
import org.patchbench.triangle.NetSurface;

/**
 * Bounds how far a patch strays from its face, as a share of the longest edge, in a basis that is nowhere negative.
 *
 * <p>An arc leaves its chord by at most w times its longer handle, where w is the greatest B₁ + B₂. That puts every foot
 * within e of the face, so the chord to it is at most 1 + e long, and an optimal handle is at most h times its chord. A
 * side-vertex patch thus stays within e + wh(1 + e), and so does the blend, which is a convex combination.
 */
final class StrayLimits {
    private static final int STEPS = 32;

    private StrayLimits() {}

    static IntToDoubleFunction of(NetSurface patches, CurveEnergy energy) {
        BasisFunctions functions = energy.functions();
        if (!BasisChecks.isProven(functions.basis())) {
            return face -> Double.POSITIVE_INFINITY;
        }
        double weight = IntStream.range(1, STEPS)
                .mapToObj(step -> functions.curve((double) step / STEPS))
                .mapToDouble(b -> b[1][0] + b[2][0])
                .max()
                .orElseThrow();
        return face -> {
            double ofFeet = weight * longestHandle(patches, face);
            return ofFeet + weight * energy.longestHandle() * (1 + ofFeet);
        };
    }

    private static double longestHandle(NetSurface patches, int face) {
        Mesh mesh = patches.domain();
        double handle = 0;
        for (int side = mesh.halfEdge(face, 0); side < mesh.halfEdge(face + 1, 0); side++) {
            handle = Math.max(handle, patches.handles().atOrigin(side).lengthSquared());
            handle = Math.max(handle, patches.handles().atTarget(side).lengthSquared());
        }
        return Math.sqrt(handle) / mesh.longestEdge(face);
    }
}
