package org.patchbench.mesh.io;

import java.io.IOException;
import java.util.List;
import org.patchbench.mesh.TriangleStream;

/** PLY and OFF, which are both a header, a table of vertices with their normals, and a table of faces. */
final class TableWriter {
    private TableWriter() {}

    static void writeOff(TriangleStream mesh, ByteSink out) throws IOException {
        out.text("NOFF\n" + mesh.vertexCount() + " " + mesh.triangleCount() + " 0\n");
        writeText(mesh, out);
    }

    static void writePly(TriangleStream mesh, ByteSink out, boolean ascii, String maker) throws IOException {
        out.text("ply\nformat " + (ascii ? "ascii" : "binary_little_endian") + " 1.0\ncomment " + maker + "\n");
        out.text("element vertex " + mesh.vertexCount() + "\n");
        for (String name : List.of("x", "y", "z", "nx", "ny", "nz")) {
            out.text("property double " + name + "\n");
        }
        out.text("element face " + mesh.triangleCount() + "\nproperty list uchar int vertex_indices\nend_header\n");
        if (ascii) {
            writeText(mesh, out);
        } else {
            writeBinary(mesh, out);
        }
    }

    private static void writeText(TriangleStream mesh, ByteSink out) throws IOException {
        mesh.forEachVertexBatch((positions, normals, count) -> out.lines(count, mesh.threads(), (line, vertex) -> {
            line.triple(positions, vertex);
            line.character(' ');
            line.triple(normals, vertex);
            line.character('\n');
        }));
        mesh.forEachTriangleBatch((corners, count, sharp) -> out.lines(count, mesh.threads(), (line, triangle) -> {
            line.character('3');
            for (int k = 0; k < 3; k++) {
                line.character(' ');
                line.integer(corners[3 * triangle + k]);
            }
            line.character('\n');
        }));
    }

    private static void writeBinary(TriangleStream mesh, ByteSink out) throws IOException {
        int rowsAtOnce = ByteSink.CAPACITY / (6 * Double.BYTES);
        double[] rows = new double[6 * rowsAtOnce];
        mesh.forEachVertexBatch((positions, normals, count) -> {
            for (int first = 0; first < count; first += rowsAtOnce) {
                int filled = Math.min(rowsAtOnce, count - first);
                interleave(positions, normals, first, filled, rows);
                out.float64s(rows, 6 * filled);
            }
        });
        mesh.forEachTriangleBatch((corners, count, sharp) -> {
            for (int triangle = 0; triangle < count; triangle++) {
                out.triangle(corners[3 * triangle], corners[3 * triangle + 1], corners[3 * triangle + 2]);
            }
        });
    }

    private static void interleave(double[] positions, double[] normals, int first, int count, double[] rows) {
        for (int from = 3 * first, to = 0; to < 6 * count; from += 3, to += 6) {
            for (int axis = 0; axis < 3; axis++) {
                rows[to + axis] = positions[from + axis];
                rows[to + 3 + axis] = normals[from + axis];
            }
        }
    }
}
