package org.patchbench.method.nielson.kernel;

import java.util.Arrays;

/**
 * {@link ScalarLanes} for many faces, a pair of feet at a time. Each row is an array of its own and each step one of the
 * {@link RowLoops}, which Java vectorises by itself.
 *
 * <p>The time to compile a method grows much faster than the number of loops inlined into it, to over a second for a
 * whole side. So a few steps at a time go through {@link #run}.
 */
final class LoopLanes extends Lanes {
    // Rows that one step leaves for the next. A number is followed by its derivative.
    private static final int SQUARE = 0, OTHER_SQUARE = 2, FACTOR = 4, PRODUCT = 6, SHARED = 8;
    private static final int APEX_STRETCH = 10, FOOT_STRETCH = 12, SHORTFALL = 14, ZERO = 15;
    private static final int SCRATCH_ROWS = 16;
    private static final int UNIT_NORMAL = 4;
    private static final int[] FLANKS = {NEAR_FLANK, FAR_FLANK};

    private final double[][] side;
    private final double[][] scratch;
    private final double[][][] feet;
    private final double[][][] sums;
    private int first;

    LoopLanes(int width, int points) {
        super(width, 2, points);
        // With its header a row fills whole cache lines, so rows that are made together are aligned alike.
        double[][] rows =
                new double[SIDE_ROWS + SCRATCH_ROWS + block * FOOT_ROWS + points * SUM][(width + 9) / 8 * 8 - 2];
        side = Arrays.copyOf(rows, SIDE_ROWS);
        scratch = Arrays.copyOfRange(rows, SIDE_ROWS, SIDE_ROWS + SCRATCH_ROWS);
        feet = split(rows, SIDE_ROWS + SCRATCH_ROWS, block, FOOT_ROWS);
        sums = split(rows, rows.length - points * SUM, points, SUM);
    }

    private static double[][][] split(double[][] rows, int from, int parts, int size) {
        double[][][] split = new double[parts][][];
        for (int part = 0; part < parts; part++) {
            split[part] = Arrays.copyOfRange(rows, from + part * size, from + (part + 1) * size);
        }
        return split;
    }

    @Override
    void put(int lane, double[] values, int row, int count) {
        for (int i = row; i < row + count; i++) {
            side[i][lane] = values[i];
        }
    }

    @Override
    boolean hasArc(int foot, int lane) {
        return Double.isFinite(feet[foot][APEX_HANDLE][lane]);
    }

    @Override
    boolean storeFoot(int foot, int lane, double[] positions, double[] normals, int at) {
        double[][] rows = feet[foot];
        // spotless:off
        return storeOnEdge(
                rows[CHORD][lane], rows[CHORD + 1][lane], rows[CHORD + 2][lane],
                rows[TANGENT][lane], rows[TANGENT + 1][lane], rows[TANGENT + 2][lane],
                rows[FIELD][lane], rows[FIELD + 1][lane], rows[FIELD + 2][lane],
                lane, positions, normals, at);
        // spotless:on
    }

    @Override
    void findTerms(FootTable table) {
        for (int flank : FLANKS) {
            run(() -> findTerms(table, flank));
        }
    }

    private void findTerms(FootTable table, int flank) {
        int[] factors = factors(flank, table);
        for (int product = 0; product < factors.length; product += 3) {
            cross(side, factors[product], factors[product + 1], side, factors[product + 2]);
        }
        for (int term = 0; term < table.normal.terms; term++) {
            mix(table.normal.mix[term], term < table.normal.even ? PRODUCTS : ODD_PRODUCTS, flank + TERMS + 3 * term);
            RowLoops.divide(used, side, flank + TERMS + 3 * term, side[flank + SIZE]);
        }
    }

    private void cross(double[][] rows, int a, int b, double[][] target, int result) {
        for (int axis = 0; axis < 3; axis++) {
            int next = (axis + 1) % 3, last = (axis + 2) % 3;
            RowLoops.determinant(
                    used, rows[a + next], rows[b + last], rows[a + last], rows[b + next], target[result + axis]);
        }
    }

    private void mix(double[] shares, int products, int term) {
        clear(side, term, 3);
        for (int product = 0; product < shares.length; product++) {
            RowLoops.addMultiple(used, side, products + 3 * product, shares[product], term);
        }
    }

    private void clear(double[][] rows, int from, int count) {
        for (int row = from; row < from + count; row++) {
            Arrays.fill(rows[row], 0, used, 0);
        }
    }

    @Override
    void findFeet(FootTable table, int first, int count) {
        this.first = first;
        run(() -> followSide(table));
        for (int flank : FLANKS) {
            run(() -> sum(table.normal, flank + TERMS, flank == NEAR_FLANK ? NEAR : FAR));
        }
        for (double[][] foot : feet) {
            run(() -> findField(foot));
        }
    }

    private void followSide(FootTable table) {
        for (int axis = 0; axis < 3; axis++) {
            int at = FootTable.SIDE_TERMS * first;
            RowLoops.findChords(used, side, axis, table.side, at, feet[0][CHORD + axis], feet[1][CHORD + axis]);
            RowLoops.findTangents(used, side, axis, table.side, at, feet[0][TANGENT + axis], feet[1][TANGENT + axis]);
        }
    }

    private void sum(MirroredSeries series, int terms, int dual) {
        double[] table = series.weights;
        int at = series.terms * first;
        if (series.even == 3 && series.terms == 5) {
            for (int axis = 0; axis < 3; axis++) {
                int row = dual + axis;
                RowLoops.sumShortSeries(used, side, terms + axis, table, at, feet[0][row], feet[1][row]);
                RowLoops.sumShortDerivatives(used, side, terms + axis, table, at, feet[0][row + 3], feet[1][row + 3]);
            }
            return;
        }
        clear(feet[0], dual, 6);
        clear(feet[1], dual, 6);
        for (int axis = 0; axis < 3; axis++) {
            for (int term = 0; term < series.terms; term++) {
                double[][] part = feet[term < series.even ? 0 : 1];
                double weight = table[at + 2 * term], dWeight = table[at + 2 * term + 1];
                RowLoops.addTerm(
                        used, side[terms + 3 * term + axis], weight, dWeight, part[dual + axis], part[dual + 3 + axis]);
            }
            RowLoops.combineParts(used, feet[0], feet[1], dual + axis);
        }
    }

    private void findField(double[][] foot) {
        double[] near = scratch[SQUARE], dNear = scratch[SQUARE + 1];
        double[] far = scratch[OTHER_SQUARE], dFar = scratch[OTHER_SQUARE + 1];
        double[] ratio = scratch[FACTOR], dRatio = scratch[FACTOR + 1];
        square(foot, NEAR, 1, near, dNear);
        square(foot, FAR, 1, far, dFar);
        RowLoops.ratio(used, near, dNear, far, dFar, ratio, dRatio);
        refuseShort(near, far, ratio);
        for (int axis = 0; axis < 3; axis++) {
            RowLoops.addScaled(used, foot, NEAR + axis, ratio, dRatio, FAR + axis, FIELD + axis);
        }
    }

    /** A dual's square, and a multiple of half its derivative. */
    private void square(double[][] foot, int dual, double factor, double[] square, double[] derivative) {
        RowLoops.square(used, foot, dual, square);
        RowLoops.dot(used, foot, dual, foot, dual + 3, factor, derivative);
    }

    private void refuseShort(double[] square, double[] otherSquare, double[] result) {
        if (allReach(square, otherSquare, Math.nextUp(DOUBTFUL))) {
            return;
        }
        for (int lane = 0; lane < used; lane++) {
            if (!(square[lane] > DOUBTFUL && otherSquare[lane] > DOUBTFUL)) {
                result[lane] = Double.NaN;
            }
        }
    }

    /** Nearly always true, and quicker to ask than lane by lane. */
    private boolean allReach(double[] a, double[] b, double limit) {
        RowLoops.shortfall(used, a, b, limit, scratch[SHORTFALL]);
        return Arrays.equals(scratch[SHORTFALL], 0, used, scratch[ZERO], 0, used);
    }

    @Override
    void solveArcs(HandleRule rule) {
        for (double[][] foot : feet) {
            run(() -> projectAtFoot(foot));
            run(() -> projectAtApex(foot));
            run(() -> multiplyHandles(foot, rule.coupling()));
            run(() -> solve(rule.pull()));
            run(() -> stretch(foot, rule.shortest()));
        }
    }

    private void projectAtFoot(double[][] foot) {
        double[] drop = scratch[FACTOR], dDrop = scratch[FACTOR + 1];
        square(foot, FIELD, 1, scratch[SQUARE], scratch[SQUARE + 1]);
        RowLoops.dot(used, foot, CHORD, foot, FIELD, 1, drop);
        RowLoops.dot(used, foot, CHORD, foot, FIELD + 3, 1, dDrop);
        RowLoops.drop(used, scratch[SQUARE], scratch[SQUARE + 1], drop, dDrop);
        refuseShort(scratch[SQUARE], scratch[SQUARE], drop);
        for (int axis = 0; axis < 3; axis++) {
            RowLoops.addScaled(used, foot, CHORD + axis, drop, dDrop, FIELD + axis, FOOT_HANDLE + axis);
        }
    }

    private void projectAtApex(double[][] foot) {
        double[] drop = scratch[FACTOR], dDrop = scratch[FACTOR + 1];
        RowLoops.dot(used, foot, CHORD, side, APEX_NORMAL, -1, drop);
        RowLoops.dot(used, foot, TANGENT, side, APEX_NORMAL, -1, dDrop);
        for (int axis = 0; axis < 3; axis++) {
            RowLoops.addScaled(used, foot, CHORD + axis, drop, dDrop, side[APEX_NORMAL + axis], APEX_HANDLE + axis);
        }
    }

    private void multiplyHandles(double[][] foot, double coupling) {
        square(foot, APEX_HANDLE, 2, scratch[SQUARE], scratch[SQUARE + 1]);
        square(foot, FOOT_HANDLE, 2, scratch[OTHER_SQUARE], scratch[OTHER_SQUARE + 1]);
        RowLoops.dot(used, foot, APEX_HANDLE, foot, FOOT_HANDLE, coupling, scratch[FACTOR]);
        RowLoops.dot(used, foot, APEX_HANDLE, foot, FOOT_HANDLE + 3, 1, scratch[FACTOR + 1]);
        RowLoops.addDot(used, foot, APEX_HANDLE + 3, FOOT_HANDLE, coupling, scratch[FACTOR + 1]);
    }

    private void solve(double pull) {
        RowLoops.multiply(used, scratch, SQUARE, OTHER_SQUARE, PRODUCT);
        RowLoops.invertDenominator(used, scratch, PRODUCT, FACTOR, pull, SHARED);
        refuseShort(scratch[SQUARE], scratch[OTHER_SQUARE], scratch[SHARED]);
        RowLoops.solve(used, scratch, OTHER_SQUARE, PRODUCT, FACTOR, SHARED, APEX_STRETCH);
        RowLoops.solve(used, scratch, SQUARE, PRODUCT, FACTOR, SHARED, FOOT_STRETCH);
    }

    private void stretch(double[][] foot, double shortest) {
        ease(shortest);
        scale(foot, APEX_HANDLE, APEX_STRETCH);
        scale(foot, FOOT_HANDLE, FOOT_STRETCH);
    }

    private void scale(double[][] foot, int dual, int factor) {
        for (int row = dual; row < dual + 3; row++) {
            RowLoops.scale(used, foot[row], foot[row + 3], scratch[factor], scratch[factor + 1]);
        }
    }

    private void ease(double shortest) {
        double[] atApex = scratch[APEX_STRETCH], atFoot = scratch[FOOT_STRETCH];
        if (allReach(atApex, atFoot, shortest)) {
            return;
        }
        for (int lane = 0; lane < used; lane++) {
            ease(lane, atApex, lane, scratch[APEX_STRETCH + 1], lane, shortest);
            ease(lane, atFoot, lane, scratch[FOOT_STRETCH + 1], lane, shortest);
        }
    }

    @Override
    void begin(int from, int to, int[] places, double[] weights) {
        for (int entry = from; entry < to; entry++) {
            double[][] foot = feet[places[2 * entry] - first], sum = sums[places[2 * entry + 1]];
            for (int axis = 0; axis < 3; axis++) {
                RowLoops.beginArc(used, foot, axis, weights, POINT_WEIGHTS * entry, sum);
                RowLoops.followFoot(used, foot, axis, weights, POINT_WEIGHTS * entry, sum[DU + axis], sum[DV + axis]);
            }
        }
    }

    @Override
    void accumulate(int from, int to, int[] places, double[] weights, int corner) {
        for (int entry = from; entry < to; entry++) {
            double[][] foot = feet[places[2 * entry] - first], sum = sums[places[2 * entry + 1]];
            int w = POINT_WEIGHTS * entry;
            for (int axis = 0; axis < 3; axis++) {
                double[] along = sum[(corner == 1 ? DU : DV) + axis], across = sum[(corner == 1 ? DV : DU) + axis];
                RowLoops.followArc(used, foot, axis, side[APEX + axis], weights, w, scratch[0], along);
                RowLoops.addTerm(used, scratch[0], weights[w + 6], weights[w + 9], sum[POSITION + axis], across);
                RowLoops.followFoot(used, foot, axis, weights, w, along, across);
            }
        }
    }

    @Override
    void store(double[] positions, double[] normals, int at) {
        for (int point = 0; point < points; point++) {
            double[][] sum = sums[point];
            cross(sum, DU, DV, scratch, UNIT_NORMAL);
            RowLoops.dot(used, sum, DU, sum, DV, 1, scratch[OTHER_SQUARE]);
            RowLoops.normalise(used, scratch, UNIT_NORMAL, scratch[SQUARE]);
            storePoint(sum, positions, normals, at + point);
        }
    }

    private void storePoint(double[][] sum, double[] positions, double[] normals, int at) {
        double[] x = sum[POSITION], y = sum[POSITION + 1], z = sum[POSITION + 2];
        double[] nx = scratch[UNIT_NORMAL], ny = scratch[UNIT_NORMAL + 1], nz = scratch[UNIT_NORMAL + 2];
        double[] square = scratch[SQUARE], along = scratch[OTHER_SQUARE];
        for (int lane = 0, i = 3 * at; lane < used; lane++, i += 3 * points) {
            double unit = units[lane];
            positions[i] = origins[3 * lane] + unit * x[lane];
            positions[i + 1] = origins[3 * lane + 1] + unit * y[lane];
            positions[i + 2] = origins[3 * lane + 2] + unit * z[lane];
            normals[i] = nx[lane];
            normals[i + 1] = ny[lane];
            normals[i + 2] = nz[lane];
            if (!(square[lane] > along[lane] * along[lane] * DOUBTFUL)) {
                normals[i] = Double.NaN;
                refused[lane] = true;
            }
        }
    }
}
