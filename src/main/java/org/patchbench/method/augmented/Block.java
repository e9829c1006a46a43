package org.patchbench.method.augmented;

import java.util.Arrays;
import org.patchbench.math.Vec3;

/**
 * A square block of quads, seen as a grid of points with column i and row j.
 *
 * @param cells the bottom half-edge of each face, column after column
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Block(QuadNet net, int[] cells, int size) {

    Vec3 point(int i, int j) {
        int corner = j == size ? (i == size ? 2 : 3) : (i == size ? 1 : 0);
        return net.point(QuadNet.turn(cell(i, j), corner));
    }

    /** The intervals along a row of points. */
    double[] rowIntervals(int j) {
        double[] intervals = new double[size];
        Arrays.setAll(intervals, i -> net.interval(QuadNet.turn(cell(i, j), j == size ? 2 : 0)));
        return intervals;
    }

    /** The intervals along a column of points. */
    double[] columnIntervals(int i) {
        double[] intervals = new double[size];
        Arrays.setAll(intervals, j -> net.interval(QuadNet.turn(cell(i, j), i == size ? 1 : 3)));
        return intervals;
    }

    private int cell(int i, int j) {
        return cells[Math.min(i, size - 1) * size + Math.min(j, size - 1)];
    }
}
