package org.patchbench.method.fair;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.patchbench.math.BlockMatrix;
import org.patchbench.math.ConjugateGradients;
import org.patchbench.math.LinearSolver;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Indices;
import org.patchbench.support.Job;

/**
 * Damped Gauss–Newton steps on the edge points. Each also carries the move that takes the limit points to the vertices,
 * so a vertex is met from its first whole step on. No step lets a normal flip, so no fold is made on the way. Parts of
 * the mesh that have settled are left out of later steps, so a hard place costs in proportion to its own size.
 */
final class GaussNewton {
    private static final double FIRST_DAMPING = 1e-3;
    private static final double MOST_DAMPING = 0.05;
    private static final int MAX_STEPS = 200;
    /** After so many steps the vertices are met whatever it costs. */
    private static final int MAX_STEPS_TO_INTERPOLATE = 30;
    /** So many short steps in a row that gain nothing end the search, as one whole step does. */
    private static final int MAX_IDLE_STEPS = 3;
    /** The objective has no unit, and a sphere's is above 25. */
    private static final double NEGLIGIBLE = 1e-18;

    /** On a face with a lower value the Hessian varies so little that a few of its points stand for all. */
    private static final double GENTLE = 5;
    /** There a step gains less than this share of what the last one did. */
    private static final double NEXT_GAIN = 0.1;

    /** A rough move serves as well, since the next step corrects it. */
    private static final double RELATIVE_RESIDUAL = 1e-3;

    private static final int MAX_ITERATIONS = 400;

    /**
     * @param values the objective on each face
     * @param cutShort how many of the linear systems on the way here were not solved to their tolerance
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Iterate(double[] state, double[] values, int cutShort) {}

    /** Hears of each step. */
    interface Watcher {
        /** The progress is a guess from 0 to 1 that never falls. */
        void stepped(double[] state, double progress);
    }

    private final Mesh mesh;
    private final Constraints constraints;
    private final Stencils stencils;
    private final boolean shortcuts;
    private final double tolerance;
    private final Job job;

    GaussNewton(Stencils stencils, Constraints constraints, Fair settings, Job job) {
        shortcuts = settings.takesShortcutsOn(stencils.mesh.faceCount());
        tolerance = settings.tolerance().value();
        this.job = job;
        mesh = stencils.mesh;
        this.constraints = constraints;
        this.stencils = stencils;
    }

    /**
     * The state at which a whole step gains less than the tolerance of the objective on the faces that it moves.
     *
     * @param unsettled the vertices to begin with; they include all that the start misses, and the corners of every face whose value is stale
     */
    Iterate minimise(Objective objective, Iterate start, BitSet unsettled, Watcher watcher) {
        double[] state = start.state;
        double[] values = start.values.clone();
        int cutShort = start.cutShort;
        objective.evaluate(Region.facesAt(mesh, unsettled), state, state, values, job);
        double[] damping = new double[mesh.vertexCount()];
        Arrays.fill(damping, FIRST_DAMPING);
        // Local, so that the matrix is not kept through the search for folds.
        Assembly assembly = new Assembly(stencils, job);
        double progress = 0;
        BitSet active = unsettled;
        BitSet shortened = new BitSet();
        for (int step = 1, idle = 0; step <= MAX_STEPS && idle < MAX_IDLE_STEPS && !active.isEmpty(); step++) {
            Region region = new Region(mesh, Region.grown(mesh, Region.grown(mesh, active)));
            boolean interpolates = missed(state).isEmpty();
            double value = Objective.sum(region.faces, values);
            double[] descent = assembly.fill(region, modeller(objective, state, values, damping));
            LinearSolver.Solution solution = solver(assembly.matrix, region).solve(descent, job);
            cutShort += solution.converged() ? 0 : 1;
            double[] move =
                    Arrays.stream(solution.x()).allMatch(Double::isFinite) ? solution.x() : new double[descent.length];
            LineSearch search = new LineSearch(objective, region, state, values, move, job);
            if (!interpolates && step >= MAX_STEPS_TO_INTERPOLATE) {
                search.takeWhole();
            } else {
                search.takeUpTo(interpolates ? value : 1.5 * value + 1);
            }
            state = search.state;
            values = search.values;
            boolean whole = true;
            for (int vertex : region.vertices) {
                double length = search.lengths[vertex];
                damping[vertex] =
                        Math.min(MOST_DAMPING, damping[vertex] * (length == 1 ? 1.0 / 3 : length < 0.5 ? 4 : 1));
                whole &= length == 1;
                shortened.set(vertex, shortened.get(vertex) || length < 1);
            }
            double gain = value - Objective.sum(region.faces, values);
            boolean settled = interpolates && gain <= tolerance * value + NEGLIGIBLE;
            idle = !settled ? 0 : whole ? MAX_IDLE_STEPS : idle + 1;
            active = promising(region, move, descent, values);
            active.or(missed(state));
            progress += (1 - progress) * (0.05 + 0.15 * region.faces.length / mesh.faceCount());
            watcher.stepped(state, progress);
        }
        // A line search leaves the values one ring beyond the vertices that it holds back a little stale.
        objective.evaluate(Region.facesAt(mesh, Region.grown(mesh, shortened)), state, state, values, job);
        return new Iterate(state, values, cutShort);
    }

    private BitSet missed(double[] state) {
        return Indices.asSet(IntStream.range(0, mesh.vertexCount())
                .filter(vertex -> Vec3.at(state, vertex).distance(mesh.position(vertex)) > 0));
    }

    /** The vertices at whose edges the last move promised more than the tolerance's share of the faces there. */
    private BitSet promising(Region region, double[] move, double[] descent, double[] values) {
        double[] promises = new double[mesh.vertexCount()];
        for (int row = 0; row < region.edges.length; row++) {
            double half = Math.abs(Vec3.dot(move, 3 * row, descent, 3 * row)) / 2;
            promises[mesh.edgeOrigin(region.edges[row])] += half;
            promises[mesh.edgeTarget(region.edges[row])] += half;
        }
        double mean = Arrays.stream(values).reduce(0, Double::sum) / mesh.vertexCount();
        BitSet promising = new BitSet();
        for (int vertex : region.vertices) {
            double own = 0;
            for (int halfEdge : mesh.fan(vertex)) {
                own += values[mesh.face(halfEdge)] / Stencil.CORNERS;
            }
            double next = promises[vertex] * (shortcuts && own < GENTLE ? NEXT_GAIN : 1);
            promising.set(vertex, next > tolerance * (own + mean) + NEGLIGIBLE);
        }
        return promising;
    }

    private LinearSolver solver(BlockMatrix matrix, Region region) {
        return new ConjugateGradients(
                matrix, row -> constraints.freeDirections(region.edges[row]), RELATIVE_RESIDUAL, MAX_ITERATIONS, job);
    }

    private Assembly.Modeller modeller(Objective objective, double[] state, double[] values, double[] damping) {
        double[] vertices = mesh.sharedPolygons().positions();
        double[] gaps = new double[vertices.length];
        Arrays.setAll(gaps, i -> vertices[i] - state[i]);
        return (model, face) -> {
            double most = 0;
            for (int corner = 0; corner < Stencil.CORNERS; corner++) {
                most = Math.max(most, damping[mesh.vertex(face, corner)]);
            }
            model.compute(objective, face, state, gaps, most, shortcuts && values[face] < GENTLE);
        };
    }
}
