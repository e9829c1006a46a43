package org.patchbench.method.trigonometric;

import java.util.ArrayList;
import java.util.List;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.Twins;
import org.patchbench.method.trigonometric.TrigonometricPatches.Cover;
import org.patchbench.method.trigonometric.basis.Kind;
import org.patchbench.method.trigonometric.basis.Mode;
import org.patchbench.method.trigonometric.basis.TriangleBasis;
import org.patchbench.method.trigonometric.net.ControlNet;
import org.patchbench.method.trigonometric.net.Harmonic;
import org.patchbench.method.trigonometric.net.LoosePatch;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;

/**
 * The exact control net of a known surface, on squares of side α in the (s, t) plane.
 *
 * <p>The square at (s0, t0) holds the patch (s0 + u, t0 + v) and then the flipped one (s0 + α − u, t0 + α − v). Squares
 * are numbered along t first. No system is solved: a net is the sum of the nets of the surface's terms.
 */
final class Tiling {
    static final int MAX_DIVISIONS = 256;
    /** How far from whole a number of squares may be through rounding. */
    private static final double WHOLE = 1e-9;

    private final TrigonometricPatches settings;
    private final TriangleBasis basis;
    private final List<Harmonic> terms;
    private final List<Mode> modes = new ArrayList<>();
    private final int rows;
    private final int columns;

    private Tiling(TrigonometricPatches settings, KnownSurface surface, List<Harmonic> terms, int divisions, Job job) {
        this.settings = settings;
        this.terms = terms;
        basis = new TriangleBasis(settings.kind(), settings.order(), settings.alphaWith(divisions));
        rows = squaresIn(surface.span().get(0).value(), divisions);
        columns = squaresIn(surface.span().get(1).value(), divisions);
        ControlNet.requireMemory(2.0 * rows * columns, basis.nodes());
        for (Harmonic term : terms) {
            job.checkCancelled();
            modes.add(Mode.of(term.k(), term.l(), basis));
        }
    }

    /** The net, with more divisions than the settings ask for if only that makes every weight positive. */
    static ControlNet of(TrigonometricPatches settings, KnownSurface surface, Job job) {
        List<Harmonic> terms = surface.harmonics();
        boolean mayRefine = settings.alpha() == null && settings.cover() == Cover.WHOLE;
        int most = mayRefine ? Math.max(settings.divisions(), MAX_DIVISIONS / 4) : settings.divisions();
        for (int divisions = settings.divisions(); divisions <= most; divisions++) {
            if (!mayRefine || fits(surface, divisions)) {
                Tiling tiling = new Tiling(settings, surface, terms, divisions, job);
                List<LoosePatch> patches = tiling.patches(job);
                if (patches.stream().allMatch(LoosePatch::hasPositiveWeights)) {
                    return tiling.join(patches);
                }
            }
        }
        throw new InputException("surface: its exact net has a weight that is not positive; make sure that the"
                + " denominator is positive everywhere, and " + (mayRefine ? "raise divisions" : "lower alpha"));
    }

    /** Whether squares of side 2π/divisions fill the surface's spans. */
    static boolean fits(KnownSurface surface, int divisions) {
        return surface.span().stream()
                .mapToDouble(span -> span.value() * divisions / (2 * Math.PI))
                .allMatch(squares -> Math.abs(squares - Math.rint(squares)) < WHOLE);
    }

    private int squaresIn(double span, int divisions) {
        double fitting = Math.floor(span / basis.alpha() + WHOLE);
        return settings.cover() == Cover.WHOLE ? (int) Math.max(1, Math.min(divisions, fitting)) : 1;
    }

    private List<LoosePatch> patches(Job job) {
        if (settings.cover() != Cover.WHOLE) {
            return List.of(patch(0, 0, settings.cover() == Cover.FLIPPED_PATCH));
        }
        return job.map(2 * rows * columns, i -> patch(i / 2 / columns, i / 2 % columns, i % 2 == 1));
    }

    private LoosePatch patch(int row, int column, boolean flipped) {
        Kind kind = basis.kind();
        int shift = flipped ? 1 : 0;
        int direction = flipped ? -1 : 1;
        double s = settings.origin().get(0).value() + (row + shift) * basis.alpha();
        double t = settings.origin().get(1).value() + (column + shift) * basis.alpha();
        double[][] ordinates = new double[Harmonic.COORDINATES][basis.nodes().count()];
        for (int i = 0; i < terms.size(); i++) {
            Harmonic term = terms.get(i);
            Mode mode = modes.get(i);
            double cos = kind.cos(term.k() * s + term.l() * t);
            double sin = kind.sin(term.k() * s + term.l() * t);
            for (int axis = 0; axis < ordinates.length; axis++) {
                // The addition theorems move the term to the patch's corner.
                double even = term.cos()[axis] * cos + term.sin()[axis] * sin;
                double odd = direction * (kind.sign() * term.cos()[axis] * sin + term.sin()[axis] * cos);
                for (int node = 0; node < mode.cos.length; node++) {
                    ordinates[axis][node] += even * mode.cos[node] + odd * mode.sin[node];
                }
            }
        }
        return new LoosePatch(ordinates, terms.stream().anyMatch(Harmonic::isRational));
    }

    private ControlNet join(List<LoosePatch> patches) {
        int[] twins = Mesh.none(3 * patches.size());
        for (int square = 0; square < patches.size() / 2; square++) {
            int row = square / columns;
            int column = square % columns;
            link(patches, twins, square, square, 1, false);
            link(patches, twins, square, row * columns + (column + 1) % columns, 0, column + 1 == columns);
            link(patches, twins, square, (row + 1) % rows * columns + column, 2, row + 1 == rows);
        }
        return LoosePatch.join(basis, patches, twins, side -> {
            int[] nodes = basis.nodes().side(side % 3);
            return patches.get(side / 3).coincides(nodes, patches.get(side / 3), step -> nodes[0]);
        });
    }

    /** Joins a side of a square's flipped patch to the same side of a square's first; at a seam, if they coincide. */
    private void link(List<LoosePatch> patches, int[] twins, int square, int neighbour, int side, boolean seam) {
        int flipped = 2 * square + 1;
        int[] nodes = basis.nodes().side(side);
        if (!seam
                || patches.get(flipped)
                        .coincides(nodes, patches.get(2 * neighbour), step -> nodes[nodes.length - 1 - step])) {
            Twins.link(twins, 3 * flipped + side, 6 * neighbour + side);
        }
    }
}
