package org.patchbench.export;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.patchbench.math.Vec3;
import org.patchbench.spline.BezierTriangles;
import org.patchbench.spline.SplineModel;
import org.patchbench.spline.SplinePatch;
import org.patchbench.support.Words;

/** The {@code .bv} format of SurfLab's BezierView: a list of Bézier patches, each a header and its control points. */
final class BezierViewFile {
    /** BezierView loads no more, and drops the rest. */
    static final int MOST_PATCHES = 6499;

    private static final int TRIANGLE = 3;
    private static final int TENSOR_PRODUCT = 5;

    private BezierViewFile() {}

    static void write(BezierTriangles triangles, Writer out) throws IOException {
        for (List<Vec3> net : triangles.points()) {
            out.write(TRIANGLE + "\n" + triangles.degree() + "\n");
            write(net, out);
        }
    }

    static void write(SplineModel model, Writer out) throws IOException {
        for (SplinePatch spline : model.patches()) {
            for (SplinePatch patch : spline.bezierPatches()) {
                out.write(TENSOR_PRODUCT + "\n" + patch.alongU().degree() + " "
                        + patch.alongV().degree() + "\n");
                write(patch.controlPoints().toList(), out);
            }
        }
    }

    private static void write(List<Vec3> net, Writer out) throws IOException {
        for (Vec3 point : net) {
            out.write(Words.exact(point.x()) + " " + Words.exact(point.y()) + " " + Words.exact(point.z()) + "\n");
        }
    }
}
