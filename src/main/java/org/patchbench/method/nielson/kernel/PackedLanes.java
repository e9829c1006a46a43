package org.patchbench.method.nielson.kernel;

/** A few lanes whose rows follow one another in one array. */
abstract class PackedLanes extends Lanes {
    final double[] rows;

    // The side's rows come first. Where the feet and the sums begin, and where the sums end.
    final int feet;
    final int sums;
    final int end;

    PackedLanes(int width, int block, int points) {
        super(width, block, points);
        feet = SIDE_ROWS * width;
        sums = feet + block * FOOT_ROWS * width;
        end = sums + SUM * points * width;
        rows = new double[end];
    }

    /** Turns each sum's du into the unit normal. */
    abstract void normalise();

    @Override
    void put(int lane, double[] values, int row, int count) {
        for (int i = row; i < row + count; i++) {
            rows[i * width + lane] = values[i];
        }
    }

    @Override
    final boolean hasArc(int foot, int lane) {
        return Double.isFinite(rows[feet + (FOOT_ROWS * foot + APEX_HANDLE) * width + lane]);
    }

    @Override
    final boolean storeFoot(int foot, int lane, double[] positions, double[] normals, int at) {
        int x = feet + FOOT_ROWS * foot * width + lane, y = x + width, z = y + width;
        int chord = CHORD * width, tangent = TANGENT * width, field = FIELD * width;
        // spotless:off
        return storeOnEdge(
                rows[x + chord], rows[y + chord], rows[z + chord],
                rows[x + tangent], rows[y + tangent], rows[z + tangent],
                rows[x + field], rows[y + field], rows[z + field],
                lane, positions, normals, at);
        // spotless:on
    }

    @Override
    final void store(double[] positions, double[] normals, int at) {
        normalise();
        for (int lane = 0; lane < used; lane++) {
            storeFace(lane, positions, normals, at + lane * points);
        }
    }

    private void storeFace(int lane, double[] positions, double[] normals, int at) {
        double x = origins[3 * lane], y = origins[3 * lane + 1], z = origins[3 * lane + 2], unit = units[lane];
        double check = 0;
        for (int point = 0; point < points; point++) {
            int sum = sums + SUM * width * point + lane, normal = sum + NORMAL * width, i = 3 * (at + point);
            double px = rows[sum], py = rows[sum + width], pz = rows[sum + 2 * width];
            double nx = rows[normal], ny = rows[normal + width], nz = rows[normal + 2 * width];
            positions[i] = x + unit * px;
            positions[i + 1] = y + unit * py;
            positions[i + 2] = z + unit * pz;
            normals[i] = nx;
            normals[i + 1] = ny;
            normals[i + 2] = nz;
            check += nx;
        }
        refused[lane] = Double.isNaN(check);
    }
}
