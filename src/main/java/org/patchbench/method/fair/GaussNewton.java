package org.patchbench.method.fair;

import java.util.Arrays;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Job;

/**
 * Damped Gauss–Newton steps on the edge points. Each also carries the move that takes the limit points to the vertices,
 * so the surface interpolates from the first whole step on. No step lets a normal flip, so no fold is made on the way.
 */
final class GaussNewton {
    private static final double FIRST_DAMPING = 1e-3;
    private static final double SHORTEST_STEP = 1.0 / 256;
    private static final int MAX_STEPS = 200;
    /** After so many steps the vertices are met whatever it costs. */
    private static final int MAX_STEPS_TO_INTERPOLATE = 30;
    /** So many short steps in a row that gain nothing end the search, as one whole step does. */
    private static final int MAX_IDLE_STEPS = 3;
    /** The objective has no unit, and a sphere's is above 25. */
    private static final double NEGLIGIBLE = 1e-18;

    /** Faces are modelled in parallel so many at a time, and then added up in order. */
    private static final int FACES_PER_BATCH = 512;

    /** Hears of each step. */
    interface Watcher {
        /** The progress is a guess from 0 to 1 that never falls. */
        void stepped(double[] state, boolean interpolates, double progress);
    }

    private final Stencils stencils;
    private final Mesh mesh;
    private final FlatRegions flats;
    private final BlockMatrix matrix;
    private final FaceModel[] models = new FaceModel[FACES_PER_BATCH];
    private final Job job;

    GaussNewton(Stencils stencils, Job job) {
        this.stencils = stencils;
        this.job = job;
        mesh = stencils.mesh;
        flats = new FlatRegions(mesh);
        matrix = new BlockMatrix(stencils, job);
        Arrays.setAll(models, i -> new FaceModel());
    }

    /** The state at which a whole step gains less than {@code tolerance} of the objective. */
    double[] minimise(Objective objective, double[] start, double tolerance, Watcher watcher) {
        double[] state = start;
        double value = objective.at(state, job);
        double damping = FIRST_DAMPING;
        double progress = 0;
        boolean interpolates = false;
        for (int step = 1, idle = 0; step <= MAX_STEPS && idle < MAX_IDLE_STEPS; step++) {
            double[] move = move(objective, state, damping);
            Trial trial = !interpolates && step >= MAX_STEPS_TO_INTERPOLATE
                    ? forced(objective, state, move)
                    : search(objective, state, move, value, interpolates ? value : 1.5 * value + 1);
            double gain = (value - trial.value) / (value + NEGLIGIBLE);
            if (interpolates) {
                boolean settled = gain < tolerance || value < NEGLIGIBLE;
                idle = !settled ? 0 : trial.length == 1 ? MAX_IDLE_STEPS : idle + 1;
                progress = Math.max(progress, settled ? 1 : Math.log(gain) / Math.log(tolerance));
            }
            progress = Math.min(1, progress + 0.05 * (1 - progress));
            state = trial.state;
            value = trial.value;
            interpolates |= trial.length == 1;
            damping *= trial.length == 1 ? 1.0 / 3 : trial.length < 0.5 ? 4 : 1;
            watcher.stepped(state, interpolates, progress);
        }
        return state;
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Trial(double length, double[] state, double value) {}

    private Trial search(Objective objective, double[] state, double[] move, double value, double ceiling) {
        for (double length = 1; length >= SHORTEST_STEP; length /= 2) {
            double[] next = moved(state, move, length);
            double reached = objective.after(state, next, job);
            if (reached <= ceiling) {
                return new Trial(length, next, reached);
            }
        }
        return new Trial(0, state, value);
    }

    private Trial forced(Objective objective, double[] state, double[] move) {
        double[] next = moved(state, move, 1);
        return new Trial(1, next, objective.at(next, job));
    }

    private double[] moved(double[] state, double[] move, double length) {
        double[] vertices = mesh.polygons().positions();
        double[] next = new double[state.length];
        // In this form a whole step lands on the vertices exactly.
        Arrays.setAll(
                next,
                i -> i < vertices.length
                        ? vertices[i] - (1 - length) * (vertices[i] - state[i])
                        : state[i] + length * move[i - vertices.length]);
        return next;
    }

    private double[] move(Objective objective, double[] state, double damping) {
        double[] vertices = mesh.polygons().positions();
        double[] gaps = new double[vertices.length];
        Arrays.setAll(gaps, i -> vertices[i] - state[i]);
        double[] rightSide = new double[3 * mesh.edgeCount()];
        matrix.clear();
        for (int batch = 0; batch < mesh.faceCount(); batch += FACES_PER_BATCH) {
            int first = batch;
            int count = Math.min(FACES_PER_BATCH, mesh.faceCount() - first);
            job.forEachChunk(count, 8, (from, to) -> {
                for (int i = from; i < to; i++) {
                    models[i].compute(objective, first + i, state, gaps, damping);
                }
            });
            for (int i = 0; i < count; i++) {
                models[i].addTo(matrix, rightSide, stencils.edges(first + i), stencils.columns(first + i));
            }
        }
        double[] move = ConjugateGradients.solve(matrix, rightSide, flats, job);
        return Arrays.stream(move).allMatch(Double::isFinite) ? move : new double[move.length];
    }
}
