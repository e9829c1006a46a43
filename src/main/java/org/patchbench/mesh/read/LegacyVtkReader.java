package org.patchbench.mesh.read;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.patchbench.mesh.read.VtkPiece.Role;
import org.patchbench.mesh.read.VtkPiece.Section;
import org.patchbench.support.Words;

/** VTK's legacy files up to version 5.1, text or binary, with polygonal data or an unstructured grid. */
final class LegacyVtkReader {
    private static final int MOST_VALUES = 4 * SoupBuilder.MAX_VERTICES;

    private final TextSource text;
    private final SoupBuilder soup;
    private final VtkPiece piece;
    private final boolean binary;
    /** From version 5 on, cells are listed by their offsets and not each after its size. */
    private final boolean byOffsets;

    /** The number of points or cells that data is being given for, or -1 before there is any. */
    private long tuples = -1;

    private boolean ofPoints;

    private LegacyVtkReader(TextSource text, SoupBuilder soup) throws IOException {
        this.text = text;
        this.soup = soup;
        piece = new VtkPiece(soup);
        String version = text.rawLine();
        while (version.isBlank() && !text.isCutOff()) {
            version = text.rawLine();
        }
        // The title may be anything, even empty.
        text.rawLine();
        String form = text.seek("ASCII or BINARY").peekWord();
        if (!form.equals("ascii") && !form.equals("binary")) {
            throw text.expected("ASCII or BINARY");
        }
        text.skipWord();
        binary = form.equals("binary");
        byOffsets = version.matches("(?is).*version\\h+[5-9].*");
    }

    static void read(TextSource text, SoupBuilder soup) throws IOException {
        LegacyVtkReader reader = new LegacyVtkReader(text, soup);
        while (text.seekWord()) {
            reader.readSection();
        }
        reader.piece.addToSoup();
    }

    private void readSection() throws IOException {
        String keyword = text.peekExactWord();
        switch (text.word()) {
            case "dataset" -> {
                String kind = text.seek("the kind of data set").peekExactWord();
                if (!text.word().matches("polydata|unstructured_grid")) {
                    throw VtkPiece.notASurface(kind);
                }
            }
            case "points" -> {
                long count = count();
                SoupBuilder.checkDeclared(count, 0);
                piece.put(Role.POINTS, values(count, 3, word()), 3, false);
            }
            case "vertices" -> readCells(Section.VERTS);
            case "lines" -> readCells(Section.LINES);
            case "polygons" -> readCells(Section.POLYS);
            case "triangle_strips" -> readCells(Section.STRIPS);
            case "cells" -> readCells(Section.CELLS);
            case "cell_types" -> piece.put(Role.TYPES, values(count(), 1, "int"), 1, false);
            case "point_data", "cell_data" -> {
                ofPoints = keyword.equalsIgnoreCase("point_data");
                tuples = count();
            }
            case "scalars" -> readScalars();
            case "color_scalars" -> readData(name(), Role.COLOURS, count(), tuples, colourType());
            case "lookup_table" -> {
                name();
                skip(count(), 4, colourType());
            }
            case "normals" -> readData(name(), Role.NORMALS, 3, tuples, word());
            case "texture_coordinates" -> readData(name(), Role.TEXTURE, count(), tuples, word());
            case "vectors" -> readData(name(), null, 3, tuples, word());
            case "tensors" -> readData(name(), null, 9, tuples, word());
            case "tensors6" -> readData(name(), null, 6, tuples, word());
            case "global_ids", "pedigree_ids", "edge_flags" -> readData(name(), null, 1, tuples, word());
            case "field" -> readField();
            default ->
                throw text.error(Words.quoted(keyword)
                        + " is no section of a VTK file; correct it, or the count of the section before it");
        }
    }

    private String colourType() {
        return binary ? "unsigned_char" : "float";
    }

    private String word() throws IOException {
        return text.seek("the end of the section").word();
    }

    private String name() throws IOException {
        String name = text.seek("the end of the section").peekExactWord();
        text.skipWord();
        return name.replace("%20", " ");
    }

    private long count() throws IOException {
        long count = text.seek("a count").integer("a count");
        if (count < 0 || count > Integer.MAX_VALUE) {
            throw text.error("the header claims " + count + " values; the file is damaged, so export it again");
        }
        return count;
    }

    private void expect(String keyword) throws IOException {
        if (!text.seek(keyword).peekWord().equalsIgnoreCase(keyword)) {
            throw text.expected(keyword);
        }
        text.skipWord();
    }

    private void readCells(Section section) throws IOException {
        long count = count();
        long size = count();
        if (section == Section.POLYS) {
            SoupBuilder.checkDeclared(0, byOffsets ? Math.max(0, count - 1) : count);
        }
        // Some programs write the old lists under the new version.
        if (byOffsets
                && count > 0
                && (binary || text.seek("the cells").peekWord().equals("offsets"))) {
            expect("OFFSETS");
            double[] offsets = values(count, 1, word());
            expect("CONNECTIVITY");
            piece.put(section, Arrays.copyOfRange(offsets, 1, offsets.length), values(size, 1, word()));
            return;
        }
        double[] list = values(size, 1, "int");
        double[] ends = new double[(int) Math.min(count, size)];
        soup.hold(8L * ends.length);
        int at = 0;
        for (int cell = 0; cell < count; cell++) {
            if (at == list.length || !(list[at] >= 0 && list[at] < list.length - at)) {
                throw text.error("the cells do not fit the size of their list; correct the header or cell " + cell);
            }
            int corners = (int) list[at];
            System.arraycopy(list, at + 1, list, at - cell, corners);
            at += 1 + corners;
            ends[cell] = at - cell - 1;
        }
        if (at < list.length) {
            soup.warnOfExtraData();
        }
        piece.put(section, ends, list);
    }

    private void readScalars() throws IOException {
        String name = name();
        String type = word();
        long components = text.hasWord() && !text.peekWord().equals("lookup_table") ? count() : 1;
        if (binary || text.seek("the scalars").peekWord().equals("lookup_table")) {
            expect("LOOKUP_TABLE");
            name();
        }
        readData(name, null, components, tuples, type);
    }

    private void readField() throws IOException {
        name();
        for (long left = count(); left > 0; left--) {
            String name = name();
            if (!name.equals("NULL_ARRAY")) {
                readData(name, null, count(), count(), word());
            }
        }
    }

    private void readData(String name, @Nullable Role marked, long components, long count, String type)
            throws IOException {
        if (count < 0) {
            throw text.error("data comes before POINT_DATA or CELL_DATA; export the file again");
        }
        boolean bytes = type.equals("unsigned_char");
        Role role = piece.roleOf(name, marked, ofPoints, bytes, count == tuples ? components : 0);
        if (role == null) {
            skip(count, components, type);
        } else {
            piece.put(role, values(count, components, type), (int) components, bytes);
        }
    }

    private ScalarType typeNamed(String name) {
        ScalarType type = ScalarType.named(
                name.equals("vtkidtype")
                        ? "int"
                        : name.replace("vtktype", "").replace("unsigned_", "u").replace("signed_", ""));
        if (type == null) {
            throw text.error(Words.quoted(name) + " is no type of number in VTK; correct the header");
        }
        return type;
    }

    private @Nullable ByteSource startValues() throws IOException {
        return binary ? text.binaryRest().order(ByteOrder.BIG_ENDIAN) : null;
    }

    private double next(@Nullable ByteSource bytes, ScalarType type) throws IOException {
        return bytes == null ? text.seek("the end of the section").number("a number") : bytes.number(type);
    }

    private double[] values(long count, long components, String typeName) throws IOException {
        ScalarType type = typeNamed(typeName);
        long size = count * components;
        if (size > MOST_VALUES) {
            throw text.error("the header claims " + size + " values, and the limit is " + MOST_VALUES
                    + "; the file is damaged, or else simplify the mesh");
        }
        ByteSource bytes = startValues();
        double[] values = new double[0];
        for (int i = 0; i < size; i++) {
            values = soup.roomFor(values, i, 1, (int) size, "values");
            values[i] = next(bytes, type);
        }
        skipMetadata(components);
        return values;
    }

    private void skip(long count, long components, String typeName) throws IOException {
        ByteSource bytes = startValues();
        long size = count * components;
        if (typeName.endsWith("string") || typeName.equals("variant")) {
            for (long i = 0; i < size; i++) {
                skipString(typeName.equals("variant") ? null : bytes);
            }
        } else {
            boolean bits = typeName.equals("bit");
            ScalarType type = bits ? ScalarType.UINT8 : typeNamed(typeName);
            for (long left = bits && binary ? (size + 7) / 8 : size; left > 0; left--) {
                next(bytes, type);
            }
        }
        skipMetadata(components);
    }

    /** A line of text, or bytes after their count, whose first two bits tell whether it takes 8, 4, 2 or 1 bytes. */
    private void skipString(@Nullable ByteSource bytes) throws IOException {
        if (bytes == null) {
            if (text.isCutOff()) {
                throw text.expected("a string");
            }
            text.rawLine();
            return;
        }
        int first = (int) bytes.number(ScalarType.UINT8);
        long length = first & 0x3F;
        for (int more = (8 >> (first >> 6)) - 1; more > 0; more--) {
            length = length << 8 | (int) bytes.number(ScalarType.UINT8);
        }
        for (; length > 0; length--) {
            bytes.take(1);
        }
    }

    /** The notes on an array end at a blank line, but a component without a name has one too. */
    private void skipMetadata(long components) throws IOException {
        if (!text.seekWord() || !text.peekWord().equals("metadata")) {
            return;
        }
        long names = 0;
        while (!text.isCutOff()) {
            String line = text.rawLine().strip();
            if (names > 0) {
                names--;
            } else if (line.isEmpty()) {
                return;
            } else if (line.equalsIgnoreCase("component_names")) {
                names = components;
            }
        }
    }
}
