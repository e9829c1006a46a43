package org.patchbench.mesh.write;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.patchbench.mesh.attributes.Attributes;
import org.patchbench.mesh.attributes.FaceNames;
import org.patchbench.mesh.write.FieldTable.Field;
import org.patchbench.mesh.write.VtpFile.Section;

/** Triangles as VTP, with point and cell data. VTK has no values at corners, so a seam gets a point for each side. */
final class VtpWriter {
    private static final int ROWS_AT_ONCE = 1 << 16;

    private VtpWriter() {}

    static void write(TriangleStream mesh, MeshExtras extras, ByteSink out, boolean ascii) throws IOException {
        VtpFile file = new VtpFile();
        VertexCopies split = new VertexCopies(mesh, extras, false);
        int vertices = split.vertexCount();
        long triangles = mesh.triangleCount();
        file.addVectors(Section.POINTS, "Points", vertices, vectors(split, false));
        file.addVectors(Section.POINT_DATA, "Normals", vertices, vectors(split, true));
        file.giveRole(Section.POINT_DATA, "Normals", "Normals");
        addFields(file, Section.POINT_DATA, pointData(mesh.vertexCount(), split, extras, file), vertices);
        addFields(file, Section.CELL_DATA, cellData(extras, file), triangles);
        VtpFile.Values points = numbers -> split.forEachTriangleBatch((corners, count, sharp) -> {
            for (int corner = 0; corner < 3 * count; corner++) {
                numbers.put(corners[corner]);
            }
        });
        file.addCells(Section.POLYS, triangles, triangle -> 3 * triangle, points);
        file.write(out, ascii, extras.maker());
    }

    private static FieldTable pointData(int originals, VertexCopies split, MeshExtras extras, VtpFile file) {
        FieldTable own = extras.ofVertices();
        int width = own.width();
        FieldTable table = new FieldTable(own.fields(), (from, count) -> {
            int uncopied = (int) Math.max(0, Math.min(count, originals - from));
            double[] rows = Arrays.copyOf(own.rows().of(from, uncopied), width * count);
            for (int row = uncopied; row < count; row++) {
                int original = split.copies.get((int) from + row - originals).vertex();
                System.arraycopy(own.rows().of(original, 1), 0, rows, width * row, width);
            }
            return rows;
        });
        if (extras.hasTexture()) {
            file.giveRole(Section.POINT_DATA, "TCoords", "TCoords");
            table = table.with(
                    List.of(new Field("TCoords", List.of("u", "v"), NumberType.FLOAT64)),
                    (vertex, k) -> split.values((int) vertex).texture(k));
        }
        if (extras.hasColours()) {
            file.giveRole(Section.POINT_DATA, "Scalars", "RGBA");
            table = table.with(
                    List.of(new Field("RGBA", List.of("r", "g", "b", "a"), NumberType.UINT8)),
                    (vertex, k) -> extras.colourByte(split.values((int) vertex), k));
        }
        return table;
    }

    /** Names are numbered, as VTK's own OBJ reader has them; −1 is no name. */
    private static FieldTable cellData(MeshExtras extras, VtpFile file) {
        Attributes attributes = extras.attributes();
        FieldTable table = withNames(extras.ofTriangles(), "Object", attributes.objects(), extras, file);
        table = withNames(table, "Group", attributes.groups(), extras, file);
        return withNames(table, "Material", attributes.materials(), extras, file);
    }

    private static FieldTable withNames(
            FieldTable table, String kind, @Nullable FaceNames names, MeshExtras extras, VtpFile file) {
        if (names == null) {
            return table;
        }
        file.addNames(kind + "Names", names.names());
        return table.with(
                FieldTable.scalars(NumberType.INT32, kind + "Ids"),
                (triangle, k) -> names.indices()[extras.faceOf(triangle)]);
    }

    private static VtpFile.Values vectors(VertexCopies split, boolean ofNormals) {
        return numbers -> split.forEachVertexBatch((positions, normals, count) -> {
            double[] values = ofNormals ? normals : positions;
            for (int i = 0; i < 3 * count; i++) {
                numbers.put(values[i]);
            }
        });
    }

    /** The file holds one field after another. Rows are kept for the next field while they fit, and else made again. */
    private static void addFields(VtpFile file, Section section, FieldTable table, long count) {
        int width = table.width();
        long rowsKept = Runtime.getRuntime().maxMemory() / 8 / Double.BYTES / Math.max(1, width);
        Map<Long, double[]> kept = new HashMap<>();
        int column = 0;
        for (Field field : table.fields()) {
            int first = column;
            column += field.width();
            file.add(section, field.name(), field.type(), field.width(), count, numbers -> {
                for (long from = 0; from < count; from += ROWS_AT_ONCE) {
                    int size = (int) Math.min(ROWS_AT_ONCE, count - from);
                    double[] rows = from < rowsKept
                            ? kept.computeIfAbsent(from, start -> table.rows().of(start, size))
                            : table.rows().of(from, size);
                    for (int i = 0; i < size * field.width(); i++) {
                        numbers.put(rows[i / field.width() * width + first + i % field.width()]);
                    }
                }
            });
        }
    }
}
