package org.patchbench.math;

import java.util.Arrays;
import org.patchbench.support.Job;

/** The lower half of a sparse symmetric matrix of 3 × 3 blocks. Different rows may be added to at the same time. */
public final class BlockMatrix {
    public static final int BYTES_PER_BLOCK = 9 * Double.BYTES + Integer.BYTES;

    private int[] rowStarts = {0};
    /** Ascending in each row, so that the diagonal comes last. */
    private int[] columns = {};

    private double[] blocks = {};

    /**
     * Becomes a zero matrix. The blocks' memory is used again.
     *
     * @param rows the columns of each row's blocks, ascending up to the diagonal
     */
    public void clear(int[][] rows) {
        rowStarts = new int[rows.length + 1];
        for (int row = 0; row < rows.length; row++) {
            rowStarts[row + 1] = rowStarts[row] + rows[row].length;
        }
        columns = new int[rowStarts[rows.length]];
        for (int row = 0; row < rows.length; row++) {
            System.arraycopy(rows[row], 0, columns, rowStarts[row], rows[row].length);
        }
        if (blocks.length < 9 * columns.length) {
            blocks = new double[9 * columns.length];
        } else {
            Arrays.fill(blocks, 0, 9 * columns.length, 0);
        }
    }

    int rows() {
        return rowStarts.length - 1;
    }

    /** Stores the entry of each of a row's blocks under its column. */
    public void locate(int row, int[] entries) {
        for (int entry = rowStarts[row], end = rowStarts[row + 1]; entry < end; entry++) {
            entries[columns[entry]] = entry;
        }
    }

    /** Adds the nine numbers from {@code at} on, row by row or column by column. */
    public void add(int entry, double[] source, int at, boolean transposed) {
        int down = transposed ? 1 : 3;
        int across = transposed ? 3 : 1;
        addRow(9 * entry, source, at, across);
        addRow(9 * entry + 3, source, at + down, across);
        addRow(9 * entry + 6, source, at + 2 * down, across);
    }

    private void addRow(int to, double[] source, int at, int stride) {
        blocks[to] += source[at];
        blocks[to + 1] += source[at + stride];
        blocks[to + 2] += source[at + 2 * stride];
    }

    Vec3 diagonalTimes(int row, Vec3 vector) {
        return times(rowStarts[row + 1] - 1, vector);
    }

    private Vec3 times(int entry, Vec3 vector) {
        return new Vec3(
                Vec3.at(blocks, 3 * entry).dot(vector),
                Vec3.at(blocks, 3 * entry + 1).dot(vector),
                Vec3.at(blocks, 3 * entry + 2).dot(vector));
    }

    /** Rewrites the blocks off the diagonal for new axes: three packed vectors for each row. */
    void changeAxes(double[] axes, Job job) {
        job.forEach(rows(), row -> {
            for (int entry = rowStarts[row]; entry < rowStarts[row + 1] - 1; entry++) {
                changeAxes(9 * entry, axes, 9 * row, 9 * columns[entry]);
            }
        });
    }

    private void changeAxes(int at, double[] axes, int left, int right) {
        double[] m = blocks;
        double m0 = m[at], m1 = m[at + 1], m2 = m[at + 2], m3 = m[at + 3], m4 = m[at + 4];
        double m5 = m[at + 5], m6 = m[at + 6], m7 = m[at + 7], m8 = m[at + 8];
        for (int k = 0; k < 3; k++) {
            double a = axes[right + 3 * k], b = axes[right + 3 * k + 1], c = axes[right + 3 * k + 2];
            double x = m0 * a + m1 * b + m2 * c, y = m3 * a + m4 * b + m5 * c, z = m6 * a + m7 * b + m8 * c;
            m[at + k] = axes[left] * x + axes[left + 1] * y + axes[left + 2] * z;
            m[at + 3 + k] = axes[left + 3] * x + axes[left + 4] * y + axes[left + 5] * z;
            m[at + 6 + k] = axes[left + 6] * x + axes[left + 7] * y + axes[left + 8] * z;
        }
    }

    /** Solves (I + L) x = b in place, where L is the part below the diagonal. */
    void solveLower(double[] b) {
        double[] m = blocks;
        for (int row = 0; row < rows(); row++) {
            double x = 0, y = 0, z = 0;
            for (int entry = rowStarts[row], end = rowStarts[row + 1] - 1; entry < end; entry++) {
                int at = 9 * entry;
                int from = 3 * columns[entry];
                double bx = b[from], by = b[from + 1], bz = b[from + 2];
                x += m[at] * bx + m[at + 1] * by + m[at + 2] * bz;
                y += m[at + 3] * bx + m[at + 4] * by + m[at + 5] * bz;
                z += m[at + 6] * bx + m[at + 7] * by + m[at + 8] * bz;
            }
            b[3 * row] -= x;
            b[3 * row + 1] -= y;
            b[3 * row + 2] -= z;
        }
    }

    /** Solves (I + Lᵀ) x = b in place. */
    void solveUpper(double[] b) {
        double[] m = blocks;
        for (int row = rows() - 1; row >= 0; row--) {
            double x = b[3 * row], y = b[3 * row + 1], z = b[3 * row + 2];
            for (int entry = rowStarts[row + 1] - 2, first = rowStarts[row]; entry >= first; entry--) {
                int at = 9 * entry;
                int to = 3 * columns[entry];
                b[to] -= m[at] * x + m[at + 3] * y + m[at + 6] * z;
                b[to + 1] -= m[at + 1] * x + m[at + 4] * y + m[at + 7] * z;
                b[to + 2] -= m[at + 2] * x + m[at + 5] * y + m[at + 8] * z;
            }
        }
    }
}
