package org.patchbench.mesh.read;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Vec3;
import org.patchbench.support.InputException;
import org.patchbench.support.Words;

/** The arrays of one VTK data set, from either kind of file, and the polygons that they stand for. */
final class VtkPiece {
    static final String EXTRACT =
            "save its surface, as with Extract Surface in ParaView or extract_surface() in PyVista";

    /** The numbers that VTK gives its types of cell. */
    private static final int POLY_VERTEX = 2;

    private static final int POLY_LINE = 4;
    private static final int STRIP = 6;
    private static final int POLYGON = 7;
    private static final int PIXEL = 8;

    /** In the order in which cell data counts their cells. */
    enum Section {
        VERTS(POLY_VERTEX),
        LINES(POLY_LINE),
        POLYS(POLYGON),
        STRIPS(STRIP),
        /** Those of an unstructured grid, each with a type of its own. */
        CELLS(0);

        private final int type;

        Section(int type) {
            this.type = type;
        }
    }

    enum Role {
        POINTS,
        TYPES,
        NORMALS,
        TEXTURE,
        COLOURS,
        CELL_COLOURS
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Array(double[] values, int components) {
        int tuples() {
            return values.length / components;
        }

        double[] colour(int tuple) {
            return AttributesBuilder.rgba(values, components * tuple, components);
        }
    }

    /** Cell i ends before {@code connectivity[ends[i]]}. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Cells(double[] ends, double[] connectivity) {}

    private final SoupBuilder soup;
    private final Map<Role, Array> arrays = new EnumMap<>(Role.class);
    private final Map<Section, Cells> sections = new EnumMap<>(Section.class);
    private int firstVertex;

    VtkPiece(SoupBuilder soup) {
        this.soup = soup;
    }

    /**
     * What an array of point or cell data is good for, if that part is still free; the others are noted as left out.
     * Colours are known by their form, since PyVista and meshio do not mark them.
     */
    @Nullable
    Role roleOf(String name, @Nullable Role marked, boolean ofPoints, boolean bytes, long components) {
        boolean normals = marked == Role.NORMALS || name.equalsIgnoreCase("normals");
        Role role = null;
        if ((marked == Role.COLOURS || bytes) && (components == 3 || components == 4)) {
            role = ofPoints ? Role.COLOURS : Role.CELL_COLOURS;
        } else if (ofPoints && normals && components == 3) {
            role = Role.NORMALS;
        } else if (ofPoints && marked == Role.TEXTURE && (components == 2 || components == 3)) {
            role = Role.TEXTURE;
        }
        if (role != null && !arrays.containsKey(role)) {
            return role;
        }
        if (!normals) {
            soup.attributes.leaveOut("the array " + Words.quoted(name));
        }
        return null;
    }

    /** Colours come as bytes or as shares, and are kept as shares. */
    void put(Role role, double[] values, int components, boolean bytes) {
        for (int i = 0; bytes && (role == Role.COLOURS || role == Role.CELL_COLOURS) && i < values.length; i++) {
            values[i] /= 255;
        }
        arrays.put(role, new Array(values, components));
    }

    void put(Section section, double[] ends, double[] connectivity) {
        sections.put(section, new Cells(ends, connectivity));
    }

    void addToSoup() {
        firstVertex = soup.vertexCount();
        Array points = arrays.getOrDefault(Role.POINTS, new Array(new double[0], 3));
        Array normals = sized(Role.NORMALS, points.tuples());
        Array texture = sized(Role.TEXTURE, points.tuples());
        Array colours = sized(Role.COLOURS, points.tuples());
        for (int i = 0; i < points.tuples(); i++) {
            soup.addVertex(Vec3.at(points.values, i));
            if (normals != null) {
                soup.setNormal(firstVertex + i, Vec3.at(normals.values, i));
            }
            if (texture != null) {
                int at = texture.components * i;
                soup.attributes.texture.addToVertex(texture.values[at], texture.values[at + 1]);
            }
            if (colours != null) {
                soup.attributes.colours.addToVertex(colours.colour(i));
            }
        }
        int allCells =
                sections.values().stream().mapToInt(cells -> cells.ends.length).sum();
        Array cellColours = sized(Role.CELL_COLOURS, allCells);
        int firstCell = 0;
        for (Map.Entry<Section, Cells> section : sections.entrySet()) {
            addCells(section.getKey(), section.getValue(), cellColours, firstCell);
            firstCell += section.getValue().ends.length;
        }
    }

    private @Nullable Array sized(Role role, int tuples) {
        Array array = arrays.get(role);
        if (array != null && array.values.length != (long) tuples * array.components) {
            throw new InputException("an array has " + array.values.length + " values where " + tuples + " times "
                    + array.components + " are needed; export the file again");
        }
        return array;
    }

    private void addCells(Section section, Cells cells, @Nullable Array colours, int firstCell) {
        Array types = section == Section.CELLS ? sized(Role.TYPES, cells.ends.length) : null;
        if (section == Section.CELLS && types == null && cells.ends.length > 0) {
            throw new InputException("the cells have no types; the file is truncated, so copy or export it again");
        }
        for (int cell = 0, start = 0; cell < cells.ends.length; cell++) {
            double end = cells.ends[cell];
            if (!(end >= start && end <= cells.connectivity.length && end == Math.rint(end))) {
                throw new InputException("cell " + cell + " has the offset " + SoupBuilder.spelled(end)
                        + ", which does not fit the list of its points; export the file again");
            }
            int from = start;
            int firstCorner = soup.cornerCount();
            int type = types == null ? section.type : (int) types.values[cell];
            addCell(type, (int) end - start, i -> cells.connectivity[from + i]);
            if (colours != null) {
                soup.attributes.colourFace(firstCorner, colours.colour(firstCell + cell));
            }
            start = (int) end;
        }
    }

    private void addCell(int type, int size, IntToDoubleFunction points) {
        int corners = switch (type) {
            case 0 -> 0;
            // Triangles, quads and polygons.
            case 5, 9, POLYGON, PIXEL, STRIP -> size;
            // Quadratic, biquadratic, Lagrange and Bézier cells, which list their corners first.
            case 22, 34, 69, 76 -> Math.min(size, 3);
            case 23, 28, 30, 70, 77 -> Math.min(size, 4);
            case 36 -> size / 2;
            default -> -1;
        };
        if (corners < 0) {
            soup.warnOfSkippedCell();
        } else if (type == STRIP) {
            soup.addStrip(size, i -> vertexNamed(points.applyAsDouble(i)), false);
        } else if (type != 0) {
            if (corners < size) {
                soup.warn("curved-cell", "took only the corners of a cell of higher order");
            }
            for (int i = 0; i < corners; i++) {
                // A pixel lists its corners row by row.
                soup.addCorner(vertexNamed(points.applyAsDouble(type == PIXEL && size == 4 && i >= 2 ? 5 - i : i)));
            }
            soup.endFace();
        }
    }

    private int vertexNamed(double index) {
        return firstVertex + SoupBuilder.checkedIndex(index, soup.vertexCount() - firstVertex);
    }

    static InputException notASurface(String kind) {
        return new InputException("the data set is of the kind " + Words.quoted(kind)
                + ", and only polygonal data and unstructured grids are read; " + EXTRACT);
    }
}
