package org.patchbench.mesh.write;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongUnaryOperator;

/**
 * VTK's XML format for polygonal data. Each array's length is known beforehand, so its numbers are streamed: as text
 * within the XML, or raw behind it.
 */
final class VtpFile {
    /** The parts of a piece, in the order of the file. */
    enum Section {
        POINT_DATA("PointData"),
        CELL_DATA("CellData"),
        POINTS("Points"),
        VERTS("Verts"),
        LINES("Lines"),
        POLYS("Polys");

        private final String tag;

        Section(String tag) {
            this.tag = tag;
        }
    }

    interface Numbers {
        void put(double value) throws IOException;
    }

    interface Values {
        void writeTo(Numbers out) throws IOException;
    }

    private record Array(Section section, String name, NumberType type, int width, long tuples, Values values) {}

    private final StringBuilder fieldData = new StringBuilder();
    private final List<Array> arrays = new ArrayList<>();
    private final Map<Section, String> roles = new EnumMap<>(Section.class);

    void add(Section section, String name, NumberType type, int width, long tuples, Values values) {
        arrays.add(new Array(section, name, type, width, tuples, values));
    }

    void addVectors(Section section, String name, long count, Values values) {
        add(section, name, NumberType.FLOAT64, 3, count, values);
    }

    /** Each cell takes the points from its start to that of the next. */
    void addCells(Section section, long count, LongUnaryOperator starts, Values points) {
        long corners = starts.applyAsLong(count);
        NumberType type = corners > Integer.MAX_VALUE ? NumberType.INT64 : NumberType.INT32;
        add(section, "connectivity", NumberType.INT32, 1, corners, points);
        add(section, "offsets", type, 1, count, sequence(count, cell -> (double) starts.applyAsLong(cell + 1)));
    }

    static Values sequence(long count, LongToDoubleFunction value) {
        return out -> {
            for (long i = 0; i < count; i++) {
                out.put(value.applyAsDouble(i));
            }
        };
    }

    /** A list of names that belongs to the whole file. */
    void addNames(String name, List<String> names) {
        fieldData.append("<Array type=\"String\" Name=\"" + name + "\" NumberOfTuples=\"" + names.size()
                + "\" format=\"ascii\">");
        for (byte code : (String.join("\0", names) + "\0").getBytes(StandardCharsets.UTF_8)) {
            fieldData.append(code).append(' ');
        }
        fieldData.append("</Array>\n");
    }

    /** Marks an array as the one that VTK takes as the normals, the scalars or the like. */
    void giveRole(Section section, String role, String name) {
        roles.merge(section, " " + role + "=\"" + name + "\"", String::concat);
    }

    void write(ByteSink out, boolean ascii, String maker) throws IOException {
        out.unicode("<?xml version=\"1.0\"?>\n<!-- " + maker + " -->\n"
                + "<VTKFile type=\"PolyData\" version=\"1.0\" byte_order=\"LittleEndian\" header_type=\"UInt64\">\n<PolyData>\n"
                + (fieldData.isEmpty() ? "" : "<FieldData>\n" + fieldData + "</FieldData>\n")
                + "<Piece NumberOfPoints=\"" + count(Section.POINTS) + "\" NumberOfVerts=\"" + count(Section.VERTS)
                + "\" NumberOfLines=\"" + count(Section.LINES) + "\" NumberOfStrips=\"0\" NumberOfPolys=\""
                + count(Section.POLYS) + "\">\n");
        arrays.sort(Comparator.comparing(Array::section));
        long offset = 0;
        for (Section section : arrays.stream().map(Array::section).distinct().toList()) {
            out.text("<" + section.tag + roles.getOrDefault(section, "") + ">\n");
            for (Array array : in(section)) {
                out.text("<DataArray type=\"" + array.type.inVtk + "\" Name=\"" + array.name
                        + "\" NumberOfComponents=\"" + array.width + "\" format=");
                if (ascii) {
                    out.text("\"ascii\">\n");
                    writeText(array, out);
                    out.text("</DataArray>\n");
                } else {
                    out.text("\"appended\" offset=\"" + offset + "\"/>\n");
                    offset += Long.BYTES + bytes(array);
                }
            }
            out.text("</" + section.tag + ">\n");
        }
        out.text("</Piece>\n</PolyData>\n");
        if (!ascii) {
            out.text("<AppendedData encoding=\"raw\">\n_");
            for (Array array : arrays) {
                out.binary((double) bytes(array), NumberType.INT64);
                array.values.writeTo(value -> out.binary(value, array.type));
            }
            out.text("\n</AppendedData>\n");
        }
        out.text("</VTKFile>\n");
    }

    private List<Array> in(Section section) {
        return arrays.stream().filter(array -> array.section == section).toList();
    }

    /** The last array of a section has a tuple for each of its points or cells. */
    private long count(Section section) {
        return in(section).stream().mapToLong(Array::tuples).reduce(0, (earlier, last) -> last);
    }

    private static long bytes(Array array) {
        return array.tuples * array.width * array.type.bytes;
    }

    private static void writeText(Array array, ByteSink out) throws IOException {
        long[] written = {0};
        array.values.writeTo(value -> {
            out.number(value, array.type.isWhole());
            out.character(++written[0] % array.width == 0 ? '\n' : ' ');
        });
    }
}
