package org.patchbench.subdivision;

import org.patchbench.math.Vec3;

/**
 * Control points at whole coordinates from −1 to 2, round the face that has (0, 0), (1, 0) and (0, 1) as corners.
 * Triangles meet along the diagonals on which i + j is constant.
 */
final class Lattice {
    private static final int SIDE = 4;

    /** Control points by their coordinates. */
    interface View {
        Vec3 at(int i, int j);
    }

    private final Vec3[] points = new Vec3[SIDE * SIDE];

    Lattice(int[][] places, Vec3[] placed) {
        for (int k = 0; k < places.length; k++) {
            set(places[k][0], places[k][1], placed[k]);
        }
    }

    Vec3 at(int i, int j) {
        return points[SIDE * (j + 1) + i + 1];
    }

    void set(int i, int j, Vec3 point) {
        points[SIDE * (j + 1) + i + 1] = point;
    }
}
