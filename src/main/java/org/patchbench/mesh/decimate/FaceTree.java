package org.patchbench.mesh.decimate;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.patchbench.math.Box;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;

/**
 * An AABB tree over the faces of a shrinking mesh. The leaves keep the order of a Morton curve while their boxes follow
 * the faces. Boxes are floats, measured from the mesh's corner; rounding keeps order, so boxes that meet still do.
 */
final class FaceTree {
    static final int BYTES_PER_FACE = 68;

    private static final int BITS_PER_AXIS = 10;

    /** The least x, y and z, and the greatest negated, so that a union is six minima. */
    private static final int BOX = 6;

    private final ShrinkingMesh mesh;
    private final Vec3 origin;
    private final int[] faces;
    private final int[] leaves;
    private final int[] found;

    /** Node n has the children 2n and 2n + 1, and the leaves come last. */
    private final float[] boxes;

    FaceTree(ShrinkingMesh mesh, Box bounds) {
        this.mesh = mesh;
        origin = bounds.min();
        double scale = ((1 << BITS_PER_AXIS) - 1) / bounds.diagonal();
        faces = mesh.faces()
                .mapToLong(face -> morton(centre(face).times(scale)) << Integer.SIZE | face)
                .sorted()
                .mapToInt(key -> (int) key)
                .toArray();
        found = new int[faces.length];
        leaves = new int[mesh.original.faceCount()];
        boxes = new float[2 * BOX * faces.length];
        for (int i = 0; i < faces.length; i++) {
            leaves[faces[i]] = faces.length + i;
            fitLeaf(faces[i]);
        }
        for (int node = faces.length - 1; node > 0; node--) {
            fit(node);
        }
    }

    /** The number of faces that it was built on. */
    int size() {
        return faces.length;
    }

    private Vec3 centre(int face) {
        return mesh.point(3 * face)
                .plus(mesh.point(3 * face + 1))
                .plus(mesh.point(3 * face + 2))
                .times(1.0 / 3)
                .minus(origin);
    }

    private static long morton(Vec3 cell) {
        long x = (long) cell.x(), y = (long) cell.y(), z = (long) cell.z();
        long code = 0;
        for (int bit = BITS_PER_AXIS - 1; bit >= 0; bit--) {
            code = code << 3 | (x >> bit & 1) << 2 | (y >> bit & 1) << 1 | (z >> bit & 1);
        }
        return code;
    }

    /** Follows a face that has changed or gone. */
    void update(int face) {
        fitLeaf(face);
        int node = leaves[face] / 2;
        while (node > 0 && fit(node)) {
            node /= 2;
        }
    }

    private void fitLeaf(int face) {
        int at = BOX * leaves[face];
        Arrays.fill(boxes, at, at + BOX, Float.POSITIVE_INFINITY);
        for (int corner = 3 * face; corner < 3 * face + 3 && mesh.hasFace(face); corner++) {
            include(mesh.point(corner), boxes, at);
        }
    }

    private void include(Vec3 point, float[] box, int at) {
        for (int axis = 0; axis < 3; axis++) {
            float coordinate = (float) (point.get(axis) - origin.get(axis));
            box[at + axis] = Math.min(box[at + axis], coordinate);
            box[at + 3 + axis] = Math.min(box[at + 3 + axis], -coordinate);
        }
    }

    /** Returns whether the box changed. */
    private boolean fit(int node) {
        boolean changed = false;
        for (int side = 0; side < BOX; side++) {
            float union = Math.min(boxes[2 * BOX * node + side], boxes[2 * BOX * node + BOX + side]);
            changed |= union != boxes[BOX * node + side];
            boxes[BOX * node + side] = union;
        }
        return changed;
    }

    /** The box round some vertices, for {@link #meeting} and {@link #meets}. */
    float[] boxAround(int... vertices) {
        float[] box = new float[BOX];
        Arrays.fill(box, Float.POSITIVE_INFINITY);
        for (int vertex : vertices) {
            include(mesh.position(vertex), box, 0);
        }
        return box;
    }

    /** For each node, the hub that all its faces now have, if any. */
    int[] commonHubs() {
        int[] hubs = new int[2 * faces.length];
        for (int node = hubs.length - 1; node > 0; node--) {
            if (node >= faces.length) {
                int corner = mesh.hubCorner(faces[node - faces.length]);
                hubs[node] = corner == Mesh.NONE ? Mesh.NONE : mesh.vertex(corner);
            } else {
                hubs[node] = hubs[2 * node] == hubs[2 * node + 1] ? hubs[2 * node] : Mesh.NONE;
            }
        }
        return hubs;
    }

    /** The faces whose boxes meet the given one. */
    int[] meeting(float[] box) {
        return meeting(box, node -> true);
    }

    /** The same, below some nodes only. */
    int[] meeting(float[] box, IntPredicate entered) {
        int count = 0;
        int node = 1;
        while (true) {
            if (nodeMeets(node, box) && entered.test(node)) {
                if (node < faces.length) {
                    node *= 2;
                    continue;
                }
                found[count++] = faces[node - faces.length];
            }
            // On to the right sibling of the nearest left child on the way up; the root has none.
            node = (node + 1) >> Integer.numberOfTrailingZeros(node + 1);
            if (node == 1) {
                return Arrays.copyOf(found, count);
            }
        }
    }

    /** Whether a node's box comes near the line from a sliver's tip to its base, whose own box says little. */
    IntPredicate nearSliver(int tip, int left, int right) {
        Vec3 start = mesh.position(tip).minus(origin);
        Vec3 along = mesh.position(left).lerp(mesh.position(right), 0.5).minus(mesh.position(tip));
        Vec3 base = mesh.position(right).minus(mesh.position(left));
        return node -> {
            double enters = 0;
            double exits = 1;
            for (int axis = 0; axis < 3; axis++) {
                float low = boxes[BOX * node + axis];
                float high = -boxes[BOX * node + 3 + axis];
                double margin = Math.abs(base.get(axis)) / 2 + Math.ulp(high);
                double first = (low - margin - start.get(axis)) / along.get(axis);
                double second = (high + margin - start.get(axis)) / along.get(axis);
                enters = Math.max(enters, Math.min(first, second));
                exits = Math.min(exits, Math.max(first, second));
            }
            return !(enters > exits);
        };
    }

    boolean meets(int face, float[] box) {
        return nodeMeets(leaves[face], box);
    }

    @SuppressWarnings("ShortCircuitBoolean")
    private boolean nodeMeets(int node, float[] box) {
        int at = BOX * node;
        // One branch, since each of six would be a guess.
        return boxes[at] <= -box[3]
                & boxes[at + 1] <= -box[4]
                & boxes[at + 2] <= -box[5]
                & box[0] <= -boxes[at + 3]
                & box[1] <= -boxes[at + 4]
                & box[2] <= -boxes[at + 5];
    }
}
