package org.patchbench.method.augmented;

import org.patchbench.math.Vec3;
import org.patchbench.surface.FaceGrid;
import org.patchbench.surface.SampleWriter;

/** Samples regular patches. The fundamental functions are worked out once for each grid line, not for each node. */
record RegularKernel(int support, int resolution) {
    void sampleFace(RegularPatch patch, int face, FaceGrid grid, SampleWriter writer) {
        SpanBasis[] rows = new SpanBasis[resolution];
        SpanBasis[] columns = new SpanBasis[resolution];
        for (int step = 1; step < resolution; step++) {
            rows[step] = patch.alongU((double) step / resolution);
            columns[step] = patch.alongV((double) step / resolution);
        }
        Point point = new Point(patch, support);
        for (int node = grid.rimCount(); node < grid.nodeCount(); node++) {
            point.evaluate(rows[grid.row(node)], columns[grid.column(node)], grid.u(node), grid.v(node));
            writer.addNode(face, grid, node, point.position(), point.normal());
        }
    }

    /** Samples the side v = 0, where the functions across matter only up to their derivative. */
    void sampleEdge(RegularPatch patch, int halfEdge, SampleWriter writer) {
        SpanBasis row = patch.alongU(0);
        Point point = new Point(patch, support);
        for (int step = 1; step < resolution; step++) {
            double u = (double) step / resolution;
            point.evaluate(row, patch.alongV(u, 1), u, 0);
            writer.addOnEdge(halfEdge, u, point.position(), point.normal());
        }
    }

    /**
     * The working space for one point after another.
     *
     * @param sums the offset from the patch's origin, and its derivatives in u and in v
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Point(RegularPatch patch, double[] alongU, double[] alongV, double[] sums) {
        Point(RegularPatch patch, int support) {
            this(patch, new double[3 * support], new double[3 * support], new double[9]);
        }

        void evaluate(SpanBasis row, SpanBasis column, double u, double v) {
            row.sample(u, alongU);
            column.sample(v, alongV);
            double[] offsets = patch.offsets();
            for (int axis = 0; axis < 3; axis++) {
                double value = 0;
                double perU = 0;
                double perV = 0;
                int at = axis;
                for (int j = 0; j < alongV.length; j += 3) {
                    double rowValue = 0;
                    double rowPerU = 0;
                    double rowPerV = 0;
                    for (int i = 0; i < alongU.length; i += 3, at += 3) {
                        rowValue += alongU[i] * offsets[at];
                        rowPerU += alongU[i + 1] * offsets[at];
                        rowPerV += alongU[i + 2] * offsets[at];
                    }
                    value += alongV[j] * rowValue;
                    perU += alongV[j] * rowPerU + alongV[j + 2] * rowValue;
                    perV += alongV[j] * rowPerV + alongV[j + 1] * rowValue;
                }
                sums[axis] = value;
                sums[3 + axis] = perU;
                sums[6 + axis] = perV;
            }
        }

        Vec3 position() {
            return patch.origin().plus(Vec3.at(sums, 0));
        }

        Vec3 normal() {
            return Vec3.at(sums, 1).cross(Vec3.at(sums, 2));
        }
    }
}
