package org.patchbench.method.fair;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.patchbench.mesh.Mesh;
import org.patchbench.subdivision.LimitSurface;
import org.patchbench.subdivision.Subdivision;
import org.patchbench.support.Job;
import org.patchbench.surface.FoldSearch;

/** A solved fair surface, with the value of the objective that the settings ask for. */
record Fairing(LimitSurface surface, double objective) {
    private static final int EXTRA_ROUNDS = 3;
    private static final double STIFFENING = 4;

    /**
     * Solves from the start, and again with more regularity and less tension round any folds. The round with the fewest
     * folds is kept.
     *
     * @param previews is offered each surface through the vertices that the first round passes
     */
    static Fairing solve(Fair settings, Start start, Consumer<Supplier<LimitSurface>> previews, Job job) {
        Job quiet = job.reportingTo((stage, fraction) -> {});
        Subdivision subdivision = start.subdivision();
        Stencils stencils = new Stencils(subdivision, quiet);
        GaussNewton solver = new GaussNewton(stencils, quiet);
        Objective asked = new Objective(
                stencils, settings.regularity().value(), settings.tension().value());
        Objective objective = asked;
        double[] best = start.state();
        int fewest = Integer.MAX_VALUE;
        for (int round = 0; round <= EXTRA_ROUNDS && fewest > 0; round++) {
            // Each round fills most of what is left of the progress bar, since most meshes need only one.
            double left = Math.pow(0.25, round);
            boolean shown = round == 0;
            double[] state = solver.minimise(
                    objective, start.state(), settings.tolerance().value(), (reached, interpolates, progress) -> {
                        job.report(1 - left + 0.75 * left * progress);
                        if (shown && interpolates) {
                            previews.accept(() -> LimitSurface.through(subdivision, reached, quiet));
                        }
                    });
            List<FoldSearch.Fold> folds = FoldSearch.find(LimitSurface.through(subdivision, state, quiet), quiet);
            if (folds.size() < fewest) {
                fewest = folds.size();
                best = state;
            }
            objective = objective.stiffened(facesAround(folds, stencils.mesh), STIFFENING);
        }
        job.report(1);
        return new Fairing(LimitSurface.through(subdivision, best, quiet), asked.at(best, quiet));
    }

    private static int[] facesAround(List<FoldSearch.Fold> folds, Mesh mesh) {
        return folds.stream()
                .flatMapToInt(fold -> mesh.halfEdges(fold.face()))
                .map(mesh::origin)
                .distinct()
                .flatMap(vertex -> Arrays.stream(mesh.fan(vertex)))
                .map(mesh::face)
                .distinct()
                .toArray();
    }
}
