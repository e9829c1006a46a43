package org.patchbench.mesh.decimate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.triangulate.Triangulation;
import org.patchbench.support.Job;
import org.patchbench.support.Memory;

/**
 * Coarsens a mesh by edge collapses, cheapest first by Garland and Heckbert's quadric error.
 *
 * <p>A collapse merges a vertex into a neighbour that stays in place, so every vertex of the result is one of the input.
 * The topology is kept, and vertices on boundaries and creases move only along them. No collapse turns a face over, and
 * one that makes slivers or steep faces costs more, since smooth patches fold on those. So does one that
 * distorts the texture or the colours. The result intersects itself only where the input does.
 */
public final class Decimation {
    /** The weight of the distance that a vertex moves. It decides only where the mesh is flat, and keeps it even there. */
    private static final double EVENNESS = 1e-4;

    /** The width of surface, in edges of the result, that a boundary or a crease weighs as much as. */
    private static final double BORDER_WIDTH = 4;

    /** Leaving a seam distorts a texture. It is dear but allowed, since a scan may have more seams than the result has edges. */
    private static final double SEAM_PENALTY = 1000;

    /** Held vertices try again whenever this share of the faces is left, since what was in their way may have gone. */
    private static final double RETRY_SHARE = 0.9;

    /** A second run chooses its own collapses from this many times the faces of the result. */
    private static final int CHOSEN_ANEW = 16;

    private static final double ROUND_ENOUGH = 0.6;
    private static final double ALIGNED_ENOUGH = 0.7;
    private static final double LEAST_ALIGNMENT = 0.05;
    private static final double DEGENERATE = 1e-5;

    /** With the fine mesh itself. */
    private static final int BYTES_PER_FACE = 120;

    private static final int BYTES_PER_VERTEX = 220;
    private static final int STEPS_PER_REPORT = 4096;
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final Mesh fine;
    private final ShrinkingMesh mesh;
    private final Quadrics quadrics;

    private final AttributeError attributeError;

    /** Null if collapses may make faces cross. */
    private final @Nullable Crossings guard;

    /** The vertices that were refused a collapse, since it would have made faces cross. */
    private final BitSet held = new BitSet();

    private final Tournament queue;

    /** The two vertices of each collapse so far. */
    private final IntStream.Builder collapses = IntStream.builder();

    /** Of the fine mesh; zero on a crease, which has none. */
    private final double[] normals;

    private Decimation(Mesh triangles, int faces, boolean guarded) {
        Memory.require(
                (BYTES_PER_FACE + (guarded ? FaceTree.BYTES_PER_FACE : 0.0)) * triangles.faceCount()
                        + (double) BYTES_PER_VERTEX * triangles.vertexCount(),
                "decimating " + triangles.faceCount() + " triangles",
                "start from a coarser mesh");
        fine = triangles;
        mesh = new ShrinkingMesh(fine);
        quadrics = new Quadrics(fine.vertexCount());
        normals = new double[3 * fine.vertexCount()];
        double area = 0;
        for (int face = 0; face < fine.faceCount(); face++) {
            Vec3 vector = fine.areaVector(face);
            Vec3 normal = vector.unit();
            area += vector.length();
            for (int corner = 0; corner < 3; corner++) {
                int vertex = fine.vertex(face, corner);
                quadrics.addPlane(vertex, normal, vector.length());
                quadrics.addPoint(vertex, EVENNESS * vector.length());
                Vec3.at(normals, vertex).plus(vector).store(normals, vertex);
            }
        }
        for (int vertex = 0; vertex < fine.vertexCount(); vertex++) {
            (fine.isCreaseVertex(vertex) ? Vec3.ZERO : Vec3.at(normals, vertex).unit()).store(normals, vertex);
        }
        double resultEdge = Math.sqrt(4 / Math.sqrt(3) * area / faces);
        addWalls(BORDER_WIDTH * resultEdge);
        attributeError = new AttributeError(mesh, resultEdge);
        guard = guarded ? new Crossings(mesh) : null;
        queue = new Tournament(fine.vertexCount());
    }

    /**
     * The mesh with {@code faces} triangles or one fewer, or with more if no further collapse is allowed. A mesh that has
     * no more faces than that is returned itself.
     */
    public static Mesh of(Mesh mesh, int faces, Job job) {
        if (mesh.faceCount() <= faces) {
            return mesh;
        }
        Mesh triangles = Triangulation.of(mesh);
        // Most results have no crossing, and it is far cheaper to look at the result than at every collapse.
        Trial trial = new Decimation(triangles, faces, false).downTo(faces, job).trial(job);
        if (trial.uncrossed != null) {
            return trial.uncrossed;
        }
        Decimation guarded = new Decimation(triangles, faces, true);
        guarded.repeat(trial.collapses, CHOSEN_ANEW * (double) faces, job);
        return guarded.downTo(faces, job).mesh.toMesh();
    }

    /** What is kept of a run without a guard. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Trial(@Nullable Mesh uncrossed, int[] collapses) {}

    private Trial trial(Job job) {
        Mesh uncrossed = new Crossings(mesh).exist(job) ? null : mesh.toMesh();
        return new Trial(uncrossed, collapses.build().toArray());
    }

    /** Repeats the early collapses of a trial where they are still allowed, which saves choosing them again. */
    private void repeat(int[] earlier, double faces, Job job) {
        for (int at = 0; at < earlier.length && mesh.faceCount() > faces; at += 2) {
            job.checkCancelled();
            int from = earlier[at];
            int to = earlier[at + 1];
            if (Arrays.stream(mesh.destinations(from)).anyMatch(other -> other == to)
                    && penalty(from, mesh.ring(from), to) < NEVER
                    && mesh.canCollapse(from, to)
                    && !wouldCross(from, to)) {
                collapse(from, to);
            }
        }
    }

    private boolean wouldCross(int from, int to) {
        return guard != null && guard.wouldArise(from, to);
    }

    /** Planes that stand on the sharp edges, at a right angle to their faces, hold the outline in place. */
    private void addWalls(double width) {
        for (int halfEdge = 0; halfEdge < fine.halfEdgeCount(); halfEdge++) {
            if (fine.isSharp(fine.edge(halfEdge))) {
                Vec3 chord = fine.chord(halfEdge);
                Vec3 across = chord.cross(fine.faceNormal(fine.face(halfEdge))).unit();
                quadrics.addPlane(fine.origin(halfEdge), across, width * chord.length());
                quadrics.addPlane(fine.target(halfEdge), across, width * chord.length());
            }
        }
    }

    private Decimation downTo(int faces, Job job) {
        IntStream.range(0, fine.vertexCount()).filter(mesh::hasVertex).forEach(this::requeue);
        int facesAtRetry = mesh.faceCount();
        for (int step = 0; mesh.faceCount() > faces; step++) {
            if (step % STEPS_PER_REPORT == 0) {
                job.checkCancelled();
                job.report((fine.faceCount() - mesh.faceCount()) / (double) (fine.faceCount() - faces));
            }
            boolean stuck = queue.cost(queue.cheapest()) == NEVER;
            if (mesh.faceCount() < (stuck ? 1 : RETRY_SHARE) * facesAtRetry) {
                facesAtRetry = mesh.faceCount();
                held.stream().filter(mesh::hasVertex).forEach(this::requeue);
                held.clear();
            } else if (stuck) {
                break;
            } else {
                attempt(queue.cheapest());
            }
        }
        return this;
    }

    /** A vertex waits at a lower bound of its cost, and the dearer true cost is found only when it comes first. */
    private void attempt(int from) {
        int[] destinations = mesh.destinations(from);
        int[] ring = mesh.ring(from);
        int[] fan = mesh.seams.matter() ? mesh.fan(from) : null;
        while (true) {
            int best = Mesh.NONE;
            double least = NEVER;
            for (int i = 0; i < destinations.length; i++) {
                double cost = destinations[i] == Mesh.NONE ? NEVER : cost(from, ring, fan, destinations[i], least);
                if (cost < least && mesh.canCollapse(from, destinations[i])) {
                    best = i;
                    least = cost;
                }
            }
            if (least > queue.cost(from)) {
                queue.set(from, least);
                return;
            }
            if (!wouldCross(from, destinations[best])) {
                collapse(from, destinations[best]);
                requeueAfter(from, destinations[best]);
                return;
            }
            held.set(from);
            destinations[best] = Mesh.NONE;
        }
    }

    /** The cost of a collapse, or else some value that is not below the bound. Without the fan, only the shape counts. */
    private double cost(int from, int[] ring, int @Nullable [] fan, int to, double bound) {
        double error = error(from, to);
        if (!(error < bound) || fan == null) {
            return error < bound ? error * penalty(from, ring, to) : NEVER;
        }
        List<Seams.Vanishing> vanishing = mesh.vanishing(fan, to);
        double whole = (error + attributeError.of(fan, to, vanishing))
                * (mesh.seams.areBrokenBy(fan, vanishing) ? SEAM_PENALTY : 1);
        return whole < bound ? whole * penalty(from, ring, to) : NEVER;
    }

    private void collapse(int from, int to) {
        int[] fan = mesh.fan(from);
        quadrics.merge(from, to, fine.position(to).minus(fine.position(from)));
        quadrics.addConstant(to, attributeError.of(fan, to, mesh.vanishing(fan, to)));
        mesh.collapse(from, to);
        if (guard != null) {
            guard.update(fan);
        }
        collapses.add(from).add(to);
    }

    private void requeueAfter(int from, int to) {
        queue.set(from, NEVER);
        requeue(to);
        for (int neighbour : mesh.ring(to)) {
            requeue(neighbour);
            if (mesh.isNearlyHub(neighbour)) {
                Arrays.stream(mesh.ring(neighbour)).forEach(this::requeue);
            }
        }
    }

    private void requeue(int vertex) {
        double least = NEVER;
        for (int to : mesh.destinations(vertex)) {
            least = Math.min(least, error(vertex, to));
        }
        queue.set(vertex, least);
    }

    private double error(int from, int to) {
        return quadrics.error(from, fine.position(to).minus(fine.position(from))) + quadrics.errorInPlace(to);
    }

    /** A factor of at least 1 for the worst face that the collapse leaves; infinite if one turns over or loses its area. */
    private double penalty(int from, int[] ring, int to) {
        double worst = 1;
        for (int i = 0; i < ring.length - (mesh.isOnBoundary(from) ? 1 : 0); i++) {
            int left = ring[i];
            int right = ring[(i + 1) % ring.length];
            if (left == to || right == to) {
                continue;
            }
            Vec3 base = fine.position(right).minus(fine.position(left));
            Vec3 side = fine.position(to).minus(fine.position(left));
            Vec3 after = base.cross(side);
            Vec3 before = base.cross(fine.position(from).minus(fine.position(left)));
            double roundness = Math.sqrt(12 * after.lengthSquared())
                    / (base.lengthSquared()
                            + side.lengthSquared()
                            + side.minus(base).lengthSquared());
            if (!(roundness > DEGENERATE) || (after.dot(before) <= 0 && before.lengthSquared() > 0)) {
                return NEVER;
            }
            Vec3 normal = after.unit();
            double alignment =
                    Math.min(alignment(normal, to), Math.min(alignment(normal, left), alignment(normal, right)));
            worst = Math.min(worst, Math.min(1, roundness / ROUND_ENOUGH) * Math.min(1, alignment / ALIGNED_ENOUGH));
        }
        return 1 / (worst * worst);
    }

    private double alignment(Vec3 faceNormal, int vertex) {
        Vec3 normal = Vec3.at(normals, vertex);
        return normal.lengthSquared() == 0 ? 1 : Math.max(LEAST_ALIGNMENT, normal.dot(faceNormal));
    }
}
