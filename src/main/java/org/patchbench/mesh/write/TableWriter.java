package org.patchbench.mesh.write;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.patchbench.mesh.attributes.ColourSpace;
import org.patchbench.mesh.attributes.FaceNames;

/** PLY and OFF, which are both a header, a table of vertices with their normals, and a table of faces. */
final class TableWriter {
    private TableWriter() {}

    static void writeOff(TriangleStream mesh, MeshExtras extras, ByteSink out) throws IOException {
        boolean textured = extras.hasTexture() && !extras.hasTextureSeams();
        out.text((textured ? "ST" : "") + (extras.hasColours() ? "C" : "") + "NOFF\n" + mesh.vertexCount() + " "
                + mesh.triangleCount() + " 0\n");
        // Geomview takes the colour of a vertex from 0 to 1.
        writeText(mesh, vertexTable(extras, NumberType.FLOAT64, textured), FieldTable.NONE, out);
    }

    /** Texture coordinates with seams are a list at each face, as MeshLab writes them; the vertices stay shared. */
    static void writePly(TriangleStream mesh, MeshExtras extras, Path file, ByteSink out, boolean ascii)
            throws IOException {
        out.text(
                "ply\nformat " + (ascii ? "ascii" : "binary_little_endian") + " 1.0\ncomment " + extras.maker() + "\n");
        for (String image : extras.attributes().textureFiles()) {
            out.unicode("comment TextureFile " + extras.relinked(image, file) + "\n");
        }
        out.text("element vertex " + mesh.vertexCount() + "\n");
        for (String name : List.of("x", "y", "z", "nx", "ny", "nz")) {
            out.text("property double " + name + "\n");
        }
        // MeshLab takes a face's image only together with its list.
        boolean atCorners = extras.hasTextureSeams()
                || (extras.hasTexture() && extras.attributes().images() != null);
        FieldTable ofVertices = vertexTable(extras, NumberType.UINT8, extras.hasTexture() && !atCorners);
        declare(ofVertices, out);
        out.text("element face " + mesh.triangleCount() + "\nproperty list uchar int vertex_indices\n");
        FieldTable ofTriangles = FieldTable.NONE;
        if (atCorners) {
            out.text("property list uchar float texcoord\n");
            ofTriangles = ofTriangles
                    .with(FieldTable.scalars(NumberType.UINT8, "length"), (triangle, k) -> 6)
                    .with(
                            FieldTable.scalars(NumberType.FLOAT32, "u0", "v0", "u1", "v1", "u2", "v2"),
                            (triangle, k) ->
                                    extras.ofCorner(3 * triangle + k / 2).texture(k % 2));
        }
        FaceNames images = extras.attributes().images();
        if (images != null) {
            out.text("property int texnumber\n");
            int[] numbers = images.names().stream()
                    .mapToInt(extras.attributes().textureFiles()::indexOf)
                    .toArray();
            ofTriangles = ofTriangles.with(FieldTable.scalars(NumberType.INT32, "texnumber"), (triangle, k) -> {
                int image = images.indices()[extras.faceOf(triangle)];
                return image < 0 ? -1 : numbers[image];
            });
        }
        out.text("end_header\n");
        if (ascii) {
            writeText(mesh, ofVertices, ofTriangles, out);
        } else {
            writeBinary(mesh, ofVertices, ofTriangles, out);
        }
    }

    private static FieldTable vertexTable(MeshExtras extras, NumberType colours, boolean textured) {
        FieldTable table = extras.ofVertices();
        if (extras.hasColours()) {
            table = table.with(
                    FieldTable.scalars(colours, "red", "green", "blue", "alpha"),
                    (vertex, k) -> colours.isWhole()
                            ? extras.colourByte(extras.ofVertex((int) vertex), k)
                            : extras.colour(extras.ofVertex((int) vertex), k, ColourSpace.SRGB));
        }
        if (textured) {
            table = table.with(
                    FieldTable.scalars(NumberType.FLOAT64, "s", "t"),
                    (vertex, k) -> extras.ofVertex((int) vertex).texture(k));
        }
        return table;
    }

    /** PLY has no vectors, so each number gets a name. */
    private static void declare(FieldTable table, ByteSink out) throws IOException {
        for (FieldTable.Field field : table.fields()) {
            for (int k = 0; k < field.width(); k++) {
                String part = field.components().isEmpty()
                        ? ""
                        : "-" + field.components().get(k);
                out.text("property " + field.type().inPly + " " + field.name() + part + "\n");
            }
        }
    }

    /** Walks a table's rows in step with the batches of a stream. */
    private static final class Cursor {
        private final FieldTable table;
        private final NumberType[] types;
        private double[] rows = {};
        private long next;

        Cursor(FieldTable table) {
            this.table = table;
            types = table.columnTypes();
        }

        void advance(int count) {
            rows = table.rows().of(next, count);
            next += count;
        }

        void writeText(int row, ByteSink out) throws IOException {
            for (int column = 0; column < types.length; column++) {
                out.character(' ');
                out.number(rows[row * types.length + column], types[column].isWhole());
            }
            out.character('\n');
        }

        void writeBinary(int row, ByteSink out) throws IOException {
            for (int column = 0; column < types.length; column++) {
                out.binary(rows[row * types.length + column], types[column]);
            }
        }
    }

    private static void writeText(TriangleStream mesh, FieldTable vertexTable, FieldTable triangleTable, ByteSink out)
            throws IOException {
        Cursor ofVertices = new Cursor(vertexTable);
        mesh.forEachVertexBatch((positions, normals, count) -> {
            ofVertices.advance(count);
            out.lines(count, mesh.threads(), (line, vertex) -> {
                line.triple("", positions, vertex);
                line.triple(" ", normals, vertex);
                ofVertices.writeText(vertex, line);
            });
        });
        Cursor ofTriangles = new Cursor(triangleTable);
        mesh.forEachTriangleBatch((corners, count, sharp) -> {
            ofTriangles.advance(count);
            out.lines(count, mesh.threads(), (line, triangle) -> {
                line.character('3');
                for (int k = 0; k < 3; k++) {
                    line.character(' ');
                    line.integer(corners[3 * triangle + k]);
                }
                ofTriangles.writeText(triangle, line);
            });
        });
    }

    private static void writeBinary(TriangleStream mesh, FieldTable vertexTable, FieldTable triangleTable, ByteSink out)
            throws IOException {
        Cursor ofVertices = new Cursor(vertexTable);
        int rowsAtOnce = vertexTable.width() > 0 ? 1 : ByteSink.CAPACITY / (6 * Double.BYTES);
        double[] rows = new double[6 * rowsAtOnce];
        mesh.forEachVertexBatch((positions, normals, count) -> {
            ofVertices.advance(count);
            for (int first = 0; first < count; first += rowsAtOnce) {
                int filled = Math.min(rowsAtOnce, count - first);
                interleave(positions, normals, first, filled, rows);
                out.float64s(rows, 6 * filled);
                ofVertices.writeBinary(first, out);
            }
        });
        Cursor ofTriangles = new Cursor(triangleTable);
        int trianglesAtOnce = triangleTable.width() > 0 ? 1 : ByteSink.CAPACITY / ByteSink.TRIANGLE_BYTES;
        mesh.forEachTriangleBatch((corners, count, sharp) -> {
            ofTriangles.advance(count);
            for (int first = 0; first < count; first += trianglesAtOnce) {
                out.triangles(corners, first, Math.min(trianglesAtOnce, count - first));
                ofTriangles.writeBinary(first, out);
            }
        });
    }

    private static void interleave(double[] positions, double[] normals, int first, int count, double[] rows) {
        for (int from = 3 * first, to = 0; to < 6 * count; from += 3, to += 6) {
            rows[to] = positions[from];
            rows[to + 1] = positions[from + 1];
            rows[to + 2] = positions[from + 2];
            rows[to + 3] = normals[from];
            rows[to + 4] = normals[from + 1];
            rows[to + 5] = normals[from + 2];
        }
    }
}
