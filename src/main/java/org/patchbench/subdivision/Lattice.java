package org.patchbench.subdivision;

/**
 * One coordinate of the control points at whole coordinates from −1 to 2, round the face that has (0, 0), (1, 0) and (0, 1) as corners.
 * Triangles meet along the diagonals on which i + j is constant.
 */
final class Lattice {
    private static final int SIDE = 4;

    /** Control points by their coordinates. */
    interface View {
        double at(int i, int j);
    }

    private final double[] points = new double[SIDE * SIDE];

    Lattice(int[][] places, double[] placed) {
        for (int k = 0; k < places.length; k++) {
            set(places[k][0], places[k][1], placed[k]);
        }
    }

    double at(int i, int j) {
        return points[SIDE * (j + 1) + i + 1];
    }

    void set(int i, int j, double point) {
        points[SIDE * (j + 1) + i + 1] = point;
    }
}
