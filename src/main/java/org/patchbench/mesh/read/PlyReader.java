package org.patchbench.mesh.read;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.read.PlyHeader.Column;
import org.patchbench.mesh.read.PlyHeader.Element;
import org.patchbench.support.InputException;
import org.patchbench.support.Words;

/** Stanford PLY, text or binary: vertices, faces and triangle strips, in any order and among any other data. */
final class PlyReader {
    private final TextSource text;
    private final @Nullable ByteSource binary;
    private final SoupBuilder soup;
    private final long vertices;

    /** The first line that goes on after a row, or 0. That is legal, but the likeliest cause of any later error. */
    private long longLine;

    private double[] textureList = new double[0];
    private int textureLength;

    private PlyReader(TextSource text, @Nullable ByteSource binary, SoupBuilder soup, long vertices) {
        this.text = text;
        this.binary = binary;
        this.soup = soup;
        this.vertices = vertices;
    }

    static void read(TextSource text, SoupBuilder soup) throws IOException {
        PlyHeader header = PlyHeader.read(text, soup.attributes);
        SoupBuilder.checkDeclared(header.count("vertex"), header.count("face"));
        ByteSource binary = header.order() == null ? null : text.binaryRest().order(header.order());
        if (binary == null) {
            text.nextLine();
        }
        PlyReader reader = new PlyReader(text, binary, soup, header.count("vertex"));
        try {
            for (Element element : header.elements()) {
                reader.readAll(element);
            }
            if (reader.longLine > 0 && text.seekWord()) {
                throw text.error("values are left over after the last element");
            }
        } catch (InputException failure) {
            if (reader.longLine == 0) {
                throw failure;
            }
            String cause = " has more values than the header declares, so correct one of them; as it stands, ";
            throw new InputException("line " + reader.longLine + cause + failure.getMessage(), failure);
        }
        if (binary == null ? text.seekWord() : binary.hasMoreThanPadding()) {
            soup.warnOfExtraData();
        }
    }

    private void readAll(Element element) throws IOException {
        if (element.count() < 0) {
            throw new InputException(
                    "the header gives " + Words.quoted(element.name()) + " a negative count; correct it");
        }
        if (element.count() == 0) {
            return;
        }
        switch (element.name()) {
            case "vertex" -> readVertices(element);
            case "face", "tristrips" -> readFaces(element);
            default -> {
                soup.attributes.leaveOut("the element " + Words.quoted(element.name()));
                double[] values = new double[element.columns().size()];
                for (long row = 0; row < element.count() && values.length > 0; row++) {
                    readRow(element, -1, -1, values);
                }
            }
        }
    }

    private void readFaces(Element element) throws IOException {
        int indexColumn = element.find(true, "vertex_indices", "vertex_index", "indices");
        if (indexColumn < 0) {
            throw new InputException("the header gives the faces no list vertex_indices; correct it");
        }
        PlyAttributes columns = new PlyAttributes(element, soup, indexColumn);
        double[] values = new double[element.columns().size()];
        for (long row = 0; row < element.count(); row++) {
            int firstCorner = soup.cornerCount();
            readRow(element, indexColumn, columns.textureList, values);
            columns.addToFace(values, textureList, textureLength, firstCorner);
            if (element.name().equals("face")) {
                soup.endFace();
            }
        }
    }

    private void readVertices(Element element) throws IOException {
        int x = element.find(false, "x");
        int y = element.find(false, "y");
        int z = element.find(false, "z");
        int nx = element.find(false, "nx", "normal_x");
        int ny = element.find(false, "ny", "normal_y");
        int nz = element.find(false, "nz", "normal_z");
        if (x < 0 || y < 0 || z < 0) {
            throw new InputException("the header does not give the vertices all of x, y and z; correct it");
        }
        PlyAttributes columns = new PlyAttributes(element, soup, x, y, z, nx, ny, nz);
        double[] values = new double[element.columns().size()];
        for (long row = 0; row < element.count(); row++) {
            readRow(element, -1, -1, values);
            try {
                soup.addVertex(values[x], values[y], values[z]);
            } catch (InputException failure) {
                throw error(failure.getMessage());
            }
            columns.addToVertex(values);
            if (nx >= 0 && ny >= 0 && nz >= 0) {
                soup.setNormal(soup.vertexCount() - 1, new Vec3(values[nx], values[ny], values[nz]));
            }
        }
    }

    private void readRow(Element element, int indexColumn, int textureColumn, double[] values) throws IOException {
        long firstLine = binary == null ? text.seek("the last element").lineNumber() : 0;
        for (int i = 0; i < values.length; i++) {
            Column column = element.columns().get(i);
            if (column.lengthType() == null) {
                values[i] = next(column.type());
                continue;
            }
            double length = next(column.lengthType());
            if (!(length >= 0 && length <= SoupBuilder.MAX_CORNERS && length == Math.rint(length))) {
                throw error("a list claims the length " + SoupBuilder.spelled(length)
                        + "; the data does not match the header, so export the file again");
            }
            if (i == textureColumn) {
                for (textureLength = 0; textureLength < length; textureLength++) {
                    textureList =
                            soup.roomFor(textureList, textureLength, 1, SoupBuilder.MAX_CORNERS, "texture coordinates");
                    textureList[textureLength] = next(column.type());
                }
            } else if (i != indexColumn) {
                for (int item = 0; item < length; item++) {
                    next(column.type());
                }
            } else if (element.name().equals("face")) {
                readFace(column.type(), (int) length);
            } else {
                readStrips(column.type(), (int) length);
            }
        }
        // A row may be wrapped over lines, but one that then stops within a line has eaten into the next.
        if (binary == null && text.lineNumber() > firstLine && text.hasWord()) {
            throw new InputException("line " + firstLine + ": the values do not match what the header declares for "
                    + Words.quoted(element.name()) + "; correct the line or the header");
        }
        if (binary == null && longLine == 0 && text.hasWord()) {
            longLine = text.lineNumber();
        }
    }

    private void readFace(ScalarType type, int size) throws IOException {
        for (int corner = 0; corner < size; corner++) {
            soup.addCorner(vertexNamed(next(type)));
        }
    }

    /** An index of -1 starts a new strip. */
    private void readStrips(ScalarType type, int length) throws IOException {
        int[] list = new int[0];
        for (int item = 0; item < length; item++) {
            list = soup.roomFor(list, item, 1, length, "face corners");
            double index = next(type);
            list[item] = index == -1 ? -1 : vertexNamed(index);
        }
        int[] strips = list;
        soup.addStrip(length, item -> strips[item], false);
    }

    private int vertexNamed(double index) {
        if (!(index >= 0 && index < vertices && index == Math.rint(index))) {
            throw error(SoupBuilder.badIndex(index, vertices));
        }
        return (int) index;
    }

    private double next(ScalarType type) throws IOException {
        return binary == null ? text.seek("the last element").number("a number") : binary.number(type);
    }

    private InputException error(String message) {
        return binary == null ? text.error(message) : binary.error(message);
    }
}
