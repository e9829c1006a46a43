package org.patchbench.method.fair;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Job;

/**
 * Bending, regularity and tension, summed over the quadrature points. It is a function of a state: the limit point of
 * each vertex and then the control point of each edge, packed.
 */
final class Objective {
    /** The area that each point stands for, in the parameters of {@link Stencil}. */
    private static final double WEIGHT = 2 / Math.sqrt(3);
    /** A step may turn no point's normal further than to this cosine. */
    private static final double LEAST_COSINE = 0.3;

    private static final int FACES_PER_CHUNK = 64;

    final Stencils stencils;
    private final Mesh mesh;
    private final double regularity;
    private final double tension;
    private final double[] stiffness;

    Objective(Stencils stencils, double regularity, double tension) {
        this(stencils, regularity, tension, new double[stencils.mesh.faceCount()]);
        Arrays.fill(stiffness, 1);
    }

    private Objective(Stencils stencils, double regularity, double tension, double[] stiffness) {
        this.stencils = stencils;
        this.regularity = regularity;
        this.tension = tension;
        this.stiffness = stiffness;
        mesh = stencils.mesh;
    }

    /** The objective with the regularity multiplied and the tension divided by a factor on some faces. */
    Objective stiffened(int[] faces, double factor) {
        double[] factors = stiffness.clone();
        for (int face : faces) {
            factors[face] *= factor;
        }
        return new Objective(stencils, regularity, tension, factors);
    }

    /** Work at one of the points that a face counts, with the weights that hold there. */
    interface AtPoint {
        void run(int point, double regularity, double[] tension);
    }

    /** A point on an edge belongs to the edge's first face. Creases and boundaries have none. */
    void forEachPoint(int face, AtPoint work) {
        double[] pull = new double[9];
        for (int side = 0; side < 3; side++) {
            int halfEdge = mesh.halfEdge(face, side);
            int edge = mesh.edge(halfEdge);
            if (mesh.runsForwards(halfEdge) && !mesh.isSharp(edge)) {
                int first = side * Stencil.POINTS_PER_SIDE;
                run(first, first + Stencil.POINTS_PER_SIDE, face, mesh.face(mesh.twin(halfEdge)), pull, work);
            }
        }
        run(3 * Stencil.POINTS_PER_SIDE, Stencil.POINTS, face, face, pull, work);
    }

    private void run(int from, int to, int left, int right, double[] pull, AtPoint work) {
        double factor = Math.sqrt(stiffness[left] * stiffness[right]);
        double squares = squaredEdges(left) + squaredEdges(right);
        double scale = squares > 0 ? tension / factor * 3 / squares : 0;
        Vec3 a = mesh.faceNormal(left);
        Vec3 b = mesh.faceNormal(right);
        for (int row = 0; row < 3; row++) {
            a.times(a.get(row)).plus(b.get(row), b).times(scale).store(pull, row);
        }
        for (int point = from; point < to; point++) {
            work.run(point, regularity * factor, pull);
        }
    }

    private double squaredEdges(int face) {
        double sum = 0;
        for (int side = 0; side < 3; side++) {
            sum += mesh.chord(mesh.halfEdge(face, side)).lengthSquared();
        }
        return sum;
    }

    double at(double[] state, Job job) {
        return Arrays.stream(byFace(state, job)).reduce(0, Double::sum);
    }

    double[] byFace(double[] state, Job job) {
        double[] values = new double[mesh.faceCount()];
        evaluate(IntStream.range(0, values.length).toArray(), state, state, values, job);
        return values;
    }

    static double sum(int[] faces, double[] values) {
        return Arrays.stream(faces).mapToDouble(face -> values[face]).reduce(0, Double::sum);
    }

    /** Stores some faces' values at a state: infinity where the step to it from another turns a normal too far. */
    void evaluate(int[] faces, double[] before, double[] state, double[] values, Job job) {
        job.forEachChunk(faces.length, FACES_PER_CHUNK, (from, to) -> {
            PointEnergy now = new PointEnergy();
            PointEnergy then = new PointEnergy();
            for (int face : Arrays.copyOfRange(faces, from, to)) {
                Stencil stencil = stencils.of(face);
                double[] columns = stencils.gather(face, state);
                double[] oldColumns = stencils.gather(face, before);
                values[face] = 0;
                forEachPoint(face, (point, evenness, pull) -> {
                    now.moveTo(stencil, point, columns);
                    then.moveTo(stencil, point, oldColumns);
                    boolean turned = then.hasNormal() && PointEnergy.dot(now.normal, 0, then.normal, 0) <= LEAST_COSINE;
                    values[face] += turned ? Double.POSITIVE_INFINITY : WEIGHT * now.value(evenness, pull);
                });
            }
        });
    }
}
