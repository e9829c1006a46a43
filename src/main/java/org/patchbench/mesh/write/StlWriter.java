package org.patchbench.mesh.write;

import java.io.IOException;
import java.nio.DoubleBuffer;
import java.util.List;
import org.patchbench.math.Box;
import org.patchbench.math.Vec3;
import org.patchbench.support.InputException;
import org.patchbench.support.Memory;
import org.patchbench.support.Warning;
import org.patchbench.support.Words;

/** STL. Every facet repeats its corners' coordinates, so all positions are held while the triangles stream by. */
final class StlWriter {
    static final int FACET_BYTES = 50;
    private static final int TITLE_BYTES = 80;
    private static final long MOST_FACETS = 0xFFFF_FFFFL;
    private static final int MOST_VERTICES = Integer.MAX_VALUE / 4;
    /** It must not start with "solid", which many programs take for the text form. */
    private static final String TITLE = "Binary STL from ";

    /** Rounding by more than this share of a surface's extent shows in its facets. */
    private static final double VISIBLE_ROUNDING = 1e-5;

    private StlWriter() {}

    static void checkSize(TriangleStream mesh, boolean ascii) {
        if (mesh.vertexCount() > MOST_VERTICES || (!ascii && mesh.triangleCount() > MOST_FACETS)) {
            throw new InputException(
                    mesh.triangleCount() + " triangles are too many for STL; write PLY or " + MeshWriter.SMALLER);
        }
        Memory.require(24.0 * mesh.vertexCount(), "writing STL", "write PLY or " + MeshWriter.SMALLER);
    }

    /** Writes text if that is asked for, or if floats would spoil the surface; it warns of the second. */
    static List<Warning> write(TriangleStream mesh, ByteSink out, boolean asText, String maker) throws IOException {
        DoubleBuffer all = DoubleBuffer.allocate(3 * mesh.vertexCount());
        mesh.forEachVertexBatch((positions, normals, count) -> all.put(positions, 0, 3 * count));
        Box bounds = Box.around(all.array());
        double step =
                Math.ulp((float) Math.max(bounds.min().length(), bounds.max().length()));
        boolean ascii = asText || step > VISIBLE_ROUNDING * bounds.diagonal();
        if (ascii) {
            out.text("solid " + maker + "\n");
        } else {
            out.text((TITLE + maker + " ".repeat(TITLE_BYTES)).substring(0, TITLE_BYTES));
            out.int32((int) mesh.triangleCount());
        }
        Vec3[] facet = new Vec3[3];
        mesh.forEachTriangleBatch((corners, count, sharp) -> {
            for (int triangle = 0; triangle < count; triangle++) {
                for (int k = 0; k < 3; k++) {
                    facet[k] = Vec3.at(all.array(), corners[3 * triangle + k]);
                }
                Vec3 normal =
                        facet[1].minus(facet[0]).cross(facet[2].minus(facet[0])).unit();
                if (ascii) {
                    writeText(normal, facet, out);
                } else {
                    writeBinary(normal, facet, out);
                }
            }
        });
        if (ascii) {
            out.text("endsolid " + maker + "\n");
        }
        return ascii == asText
                ? List.of()
                : List.of(Warning.of(
                        "float-rounding",
                        "the STL file is text, since this far from the origin the floats of binary STL lie about "
                                + Words.rounded(step, 2) + " apart, and the surface is "
                                + Words.rounded(bounds.diagonal(), 2) + " across"));
    }

    private static void writeText(Vec3 normal, Vec3[] facet, ByteSink out) throws IOException {
        out.triple("facet normal ", normal);
        out.text("\n outer loop");
        for (Vec3 corner : facet) {
            out.triple("\n  vertex ", corner);
        }
        out.text("\n endloop\nendfacet\n");
    }

    private static void writeBinary(Vec3 normal, Vec3[] facet, ByteSink out) throws IOException {
        out.float32s(normal);
        for (Vec3 corner : facet) {
            out.float32s(corner);
        }
        out.text("\0\0");
    }
}
