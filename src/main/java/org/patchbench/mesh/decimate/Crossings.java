package org.patchbench.mesh.decimate;

import static org.patchbench.mesh.decimate.ShrinkingMesh.next;
import static org.patchbench.mesh.decimate.ShrinkingMesh.previous;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.patchbench.math.Box;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Job;

/** Finds the faces of a shrinking mesh that pass through each other, or would after a collapse. Touching does not count. */
final class Crossings {
    private final ShrinkingMesh mesh;
    private final double[] positions;
    private final Box bounds;
    private FaceTree tree;

    Crossings(ShrinkingMesh mesh) {
        this.mesh = mesh;
        positions = mesh.original.sharedPolygons().positions();
        bounds = mesh.original.bounds();
        tree = new FaceTree(mesh, bounds);
    }

    /**
     * The boxes of a hub's faces all meet. But if two faces with a common vertex cross, one does so with its far side, so
     * only that side's box is tried against them.
     */
    boolean exist(Job job) {
        int[] hubs = tree.commonHubs();
        for (int face : mesh.faces().toArray()) {
            job.checkCancelled();
            Triangle own = triangle(face);
            int corner = mesh.hubCorner(face);
            if (corner == Mesh.NONE ? isCrossed(own) : isCrossedAtHub(own, corner, hubs)) {
                return true;
            }
        }
        return false;
    }

    private boolean isCrossedAtHub(Triangle own, int corner, int[] hubs) {
        int hub = mesh.vertex(corner);
        int left = mesh.vertex(next(corner));
        int right = mesh.vertex(previous(corner));
        IntPredicate near = tree.nearSliver(hub, left, right).and(node -> hubs[node] != hub);
        return crossesAny(own, tree.meeting(tree.boxAround(own.vertices), near))
                || crossesAny(own, tree.meeting(tree.boxAround(left, right)));
    }

    private boolean isCrossed(Triangle own) {
        return crossesAny(own, tree.meeting(tree.boxAround(own.vertices)));
    }

    /**
     * Whether a collapse makes faces cross where none did. Sheets that cross already may go on doing so, or the line in
     * which they meet would keep all its vertices.
     */
    boolean wouldArise(int from, int to) {
        int[] fan = mesh.fan(from);
        int[] near = tree.meeting(tree.boxAround(mesh.ring(from)));
        for (int corner : fan) {
            int[] moved = verticesOf(corner / 3, from, to);
            if (mesh.sideBetween(corner, to) != Mesh.NONE) {
                continue;
            }
            Triangle fresh = new Triangle(positions, moved);
            float[] box = tree.boxAround(moved);
            for (int face : near) {
                // The fan's own faces count too, as they will be: one that is not flat may fold through itself.
                boolean moves = has(face, from);
                if ((moves ? face > corner / 3 && !has(face, to) : tree.meets(face, box))
                        && fresh.crosses(verticesOf(face, from, to))
                        && !(isCrossed(fan) && (moves || isNearCrossing(face)))) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean has(int face, int vertex) {
        return mesh.vertex(3 * face) == vertex
                || mesh.vertex(3 * face + 1) == vertex
                || mesh.vertex(3 * face + 2) == vertex;
    }

    /** With one vertex in place of another. */
    private int[] verticesOf(int face, int from, int to) {
        int[] vertices = new int[3];
        for (int i = 0; i < 3; i++) {
            vertices[i] = mesh.vertex(3 * face + i) == from ? to : mesh.vertex(3 * face + i);
        }
        return vertices;
    }

    private Triangle triangle(int face) {
        return new Triangle(positions, verticesOf(face, Mesh.NONE, Mesh.NONE));
    }

    private boolean crossesAny(Triangle own, int[] faces) {
        for (int face : faces) {
            if (own.crosses(verticesOf(face, Mesh.NONE, Mesh.NONE))) {
                return true;
            }
        }
        return false;
    }

    private boolean isCrossed(int... corners) {
        return Arrays.stream(corners).anyMatch(corner -> isCrossed(triangle(corner / 3)));
    }

    /** Whether a face, or one that shares a vertex with it, is crossed. */
    private boolean isNearCrossing(int face) {
        return isCrossed(3 * face)
                || IntStream.range(3 * face, 3 * face + 3).anyMatch(corner -> isCrossed(mesh.fan(mesh.vertex(corner))));
    }

    /** Follows the collapse of a fan. The tree is built anew as it thins out. */
    void update(int[] fan) {
        if (2 * mesh.faceCount() < tree.size()) {
            tree = new FaceTree(mesh, bounds);
            return;
        }
        for (int corner : fan) {
            tree.update(corner / 3);
        }
    }
}
