package org.patchbench.method.fair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.method.fair.GaussNewton.Iterate;
import org.patchbench.subdivision.LimitSurface;
import org.patchbench.support.Job;
import org.patchbench.support.Warning;
import org.patchbench.surface.FoldSearch;
import org.patchbench.surface.Surface;

/**
 * A solved fair surface.
 *
 * @param smooth what the solver found
 * @param surface the same, or straightened as a last resort
 * @param objective the one that the settings ask for, on the smooth surface
 */
record Fairing(LimitSurface smooth, Surface surface, double objective, List<Warning> warnings) {
    private static final int EXTRA_ROUNDS = 3;
    private static final double STIFFENING = 4;
    /** No step undoes a fold, so the rings round one go back to the start, less and less far. */
    private static final double[] RESTART_SHARES = {1, 1, 0.75, 0.5, 0.25};
    /** Stiffening swells the surface, which is worth it before straightening only if it leaves this share of the folds. */
    private static final double FEW_FOLDS = 0.25;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Round(Iterate solved, LimitSurface surface, int[] folded) {
        static Round of(Iterate solved, Constraints constraints, Job job) {
            LimitSurface surface = constraints.surface(solved.state(), job);
            return new Round(solved, surface, FoldSearch.faces(surface, job));
        }

        /** Searches only the faces that have changed. */
        Round then(Iterate next, Constraints constraints, Job job) {
            LimitSurface moved = constraints.surface(next.state(), job);
            Mesh mesh = constraints.mesh;
            BitSet changed = new BitSet();
            for (int halfEdge = 0; halfEdge < mesh.halfEdgeCount(); halfEdge++) {
                int point = constraints.subdivision.edgePoint(halfEdge);
                if (!Vec3.at(solved.state(), point).equals(Vec3.at(next.state(), point))) {
                    changed.set(mesh.origin(halfEdge));
                    changed.set(mesh.target(halfEdge));
                }
            }
            IntPredicate same = face -> !Region.touches(mesh, face, changed);
            int[] found = FoldSearch.faces(moved, same.negate(), job);
            return new Round(
                    next,
                    moved,
                    IntStream.concat(Arrays.stream(folded).filter(same), Arrays.stream(found))
                            .sorted()
                            .toArray());
        }
    }

    /**
     * Solves from the start, and again with more regularity and less tension round any folds. The round with the fewest
     * folds is kept, and mended if the settings ask for it.
     *
     * @param previews is offered a surface through the vertices at each step of the first round
     */
    static Fairing solve(Fair settings, StartSurface start, Consumer<Supplier<LimitSurface>> previews, Job job) {
        Job quiet = job.reportingTo((stage, fraction) -> {});
        Constraints constraints = start.constraints();
        Mesh mesh = constraints.mesh;
        Stencils stencils = new Stencils(constraints.subdivision, settings.takesShortcutsOn(mesh.faceCount()), quiet);
        GaussNewton solver = new GaussNewton(stencils, constraints, settings, quiet);
        Objective asked = new Objective(
                stencils, settings.regularity().value(), settings.tension().value());
        double[] loop = start.state();
        BitSet all = new BitSet();
        all.set(0, mesh.vertexCount());
        Iterate solved =
                solver.minimise(asked, new Iterate(loop, new double[mesh.faceCount()], 0), all, (reached, progress) -> {
                    job.report(0.75 * progress);
                    previews.accept(() -> constraints.surface(reached, quiet));
                });
        Round first = Round.of(solved, constraints, quiet);

        Round last = first;
        Round best = first;
        Objective objective = asked;
        for (int round = 1; round <= EXTRA_ROUNDS && last.folded.length > 0; round++) {
            BitSet unsettled = Region.cornersOf(mesh, last.folded);
            objective = objective.stiffened(Region.facesAt(mesh, unsettled), STIFFENING);
            double[] shares = new double[mesh.vertexCount()];
            for (double share : RESTART_SHARES) {
                unsettled = Region.grown(mesh, unsettled);
                unsettled.stream().forEach(vertex -> shares[vertex] = Math.max(shares[vertex], share));
            }
            // Each round fills most of what is left of the progress bar, since most meshes need only one.
            double left = Math.pow(0.25, round);
            solved = solver.minimise(
                    objective,
                    new Iterate(blended(mesh, solved.state(), loop, shares), solved.values(), solved.cutShort()),
                    unsettled,
                    (reached, progress) -> job.report(1 - left + 0.75 * left * progress));
            int before = last.folded.length;
            last = last.then(solved, constraints, quiet);
            best = last.folded.length < best.folded.length ? last : best;
            if (settings.mend() && settings.takesShortcutsOn(mesh.faceCount()) && 2 * last.folded.length > before) {
                break;
            }
        }

        boolean stiffened = best.folded.length < first.folded.length
                && (!settings.mend() || best.folded.length <= FEW_FOLDS * first.folded.length);
        Round kept = stiffened ? best : first;
        BitSet straightened = settings.mend()
                ? Straightening.vertices(kept.surface, kept.folded, constraints.walls, quiet)
                : new BitSet();
        job.report(1);
        LimitSurface smooth = kept.folded.length == 0 ? kept.surface.withoutFolds() : kept.surface;
        return new Fairing(
                smooth,
                straightened.isEmpty() ? smooth : new StraightenedSurface(smooth, straightened),
                stiffened
                        ? asked.at(kept.solved.state(), quiet)
                        : Arrays.stream(first.solved.values()).reduce(0, Double::sum),
                warnings(Region.facesAt(mesh, straightened), kept.solved.cutShort()));
    }

    private static List<Warning> warnings(int[] straightened, int cutShort) {
        List<Warning> warnings = new ArrayList<>(Warning.onFaces(
                "straightened",
                "the surface would fold or overhang its outline, so it was drawn to the flat mesh on some faces, and is not smooth between them",
                Arrays.stream(straightened)));
        if (cutShort > 0) {
            warnings.add(new Warning(
                    "unconverged",
                    "a step's linear system was not solved to its tolerance, so the surface may not be the fairest; remove the mesh's slivers",
                    cutShort,
                    List.of()));
        }
        return List.copyOf(warnings);
    }

    private static double[] blended(Mesh mesh, double[] from, double[] to, double[] shares) {
        double[] state = from.clone();
        for (int point = 0; point < state.length / 3; point++) {
            int edge = point - mesh.vertexCount();
            double share =
                    edge < 0 ? shares[point] : Math.min(shares[mesh.edgeOrigin(edge)], shares[mesh.edgeTarget(edge)]);
            if (share > 0) {
                Vec3.at(from, point).lerp(Vec3.at(to, point), share).store(state, point);
            }
        }
        return state;
    }
}
