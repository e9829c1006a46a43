package org.patchbench.method.augmented;

import java.util.Arrays;
import org.patchbench.math.DisjointSets;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.method.augmented.Augmented.Parametrization;
import org.patchbench.support.Indices;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.support.Words;

/** Checks a mesh and gives each of its edges a parameter interval, equation (6). */
final class Intervals {
    /** Patches divide by the square of an interval and multiply by up to four, which must not overflow. */
    private static final double LARGEST = 1e60;

    private Intervals() {}

    static QuadNet assign(Mesh mesh, Parametrization parametrization, double alpha, Job job) {
        requireQuads(mesh);
        double power = parametrization == Parametrization.UNIFORM
                ? 0
                : parametrization == Parametrization.FOLEY_NIELSON ? 1 : alpha;
        double[] intervals = new double[mesh.edgeCount()];
        job.forEach(intervals.length, edge -> intervals[edge] = interval(mesh, mesh.edgeHalfEdge(edge), power));
        if (parametrization == Parametrization.MEAN) {
            averageOverRibbons(mesh, intervals);
        }
        if (parametrization == Parametrization.FOLEY_NIELSON) {
            job.forEach(
                    intervals.length,
                    edge -> intervals[edge] *= 1
                            + turnShare(mesh, mesh.edgeHalfEdge(edge), 1)
                            + turnShare(mesh, mesh.edgeHalfEdge(edge), 3));
        }
        double[] ofHalfEdges = new double[mesh.halfEdgeCount()];
        Arrays.setAll(ofHalfEdges, halfEdge -> intervals[mesh.edge(halfEdge)]);
        return new QuadNet(mesh, ofHalfEdges);
    }

    private static void requireQuads(Mesh mesh) {
        int[] others = Indices.where(mesh.faceCount(), face -> mesh.faceSize(face) != 4);
        if (others.length > 0) {
            throw new InputException(
                    "the augmented method needs a mesh of quads, but face " + others[0] + " has "
                            + mesh.faceSize(others[0]) + " corners (faces that are not quads: " + others.length + " of "
                            + mesh.faceCount()
                            + "); add \"prepare\": \"quads\" to this variant (--set prepare=quads), or \"prepare\": \"quads\" to the mesh for all (--set mesh.prepare=quads), which splits every face into quads");
        }
    }

    private static double interval(Mesh mesh, int halfEdge, double power) {
        double length = mesh.chord(halfEdge).length();
        double interval = StrictMath.pow(length, power);
        if (length > 0 && interval < LARGEST && interval > 1 / LARGEST) {
            return interval;
        }
        throw new InputException("the edge from vertex " + mesh.origin(halfEdge) + " to " + mesh.target(halfEdge)
                + (length == 0
                        ? " has no length, so it has no parameter interval; merge the two vertices or move them apart"
                        : " has length " + Words.rounded(length, 3) + ", whose power " + Words.exact(power)
                                + " is too extreme for a parameter interval; lower alpha"));
    }

    /** Foley and Nielson's term for the turn of a section polyline at one end of an edge; 0 where the polyline ends. */
    private static double turnShare(Mesh mesh, int halfEdge, int way) {
        int next = QuadNet.straightOn(mesh, halfEdge, way);
        if (next == Mesh.NONE) {
            return 0;
        }
        Vec3 own = mesh.chord(halfEdge);
        Vec3 other = mesh.chord(next);
        return 1.5 * Math.min(own.angle(other), Math.PI / 2) * other.length() / (own.length() + other.length());
    }

    /** A ribbon is a set of edges linked by being opposite in a face. */
    private static void averageOverRibbons(Mesh mesh, double[] intervals) {
        DisjointSets ribbons = new DisjointSets(intervals.length);
        for (int side = 0; side < mesh.halfEdgeCount(); side++) {
            ribbons.join(mesh.edge(side), mesh.edge(QuadNet.turn(side, 2)));
        }
        double[] sums = new double[intervals.length], counts = new double[intervals.length];
        for (int edge = 0; edge < intervals.length; edge++) {
            sums[ribbons.find(edge)] += intervals[edge];
            counts[ribbons.find(edge)]++;
        }
        Arrays.setAll(intervals, edge -> sums[ribbons.find(edge)] / counts[ribbons.find(edge)]);
    }
}
