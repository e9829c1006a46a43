package org.patchbench.export;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.patchbench.math.Vec3;
import org.patchbench.spline.BezierTriangles;
import org.patchbench.spline.SplineModel;
import org.patchbench.spline.SplinePatch;
import org.patchbench.support.Job;
import org.patchbench.support.Words;
import org.patchbench.surface.Surface;

/** The {@code .bv} format of SurfLab's BezierView: a list of Bézier patches, each a header and its control points. */
final class BezierViewFile {
    /** BezierView loads no more, and drops the rest. */
    static final int MOST_PATCHES = 6499;

    private static final int TRIANGLE = 3;
    private static final int TENSOR_PRODUCT = 5;

    private BezierViewFile() {}

    /** Triangles if the surface is made of polynomial ones, and else the model's quads. Returns their number. */
    static long write(Surface surface, SplineModel model, Writer out, Job job) throws IOException {
        BezierTriangles triangles = BezierTriangles.of(surface, model, job).orElse(null);
        if (triangles != null) {
            for (List<Vec3> net : triangles.points()) {
                write(TRIANGLE + "\n" + triangles.degree(), net, out);
            }
            return triangles.points().size();
        }
        for (SplinePatch spline : model.patches()) {
            String degrees = spline.alongU().degree() + " " + spline.alongV().degree();
            for (SplinePatch patch : spline.bezierPatches()) {
                write(TENSOR_PRODUCT + "\n" + degrees, patch.controlPoints().toList(), out);
            }
        }
        return model.bezierPatchCount();
    }

    private static void write(String header, List<Vec3> net, Writer out) throws IOException {
        out.write(header + "\n");
        for (Vec3 point : net) {
            out.write(Words.exact(point.x()) + " " + Words.exact(point.y()) + " " + Words.exact(point.z()) + "\n");
        }
    }
}
