package org.patchbench.mesh.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.PolygonSoup;
import org.patchbench.support.InputException;
import org.patchbench.support.Memory;
import org.patchbench.support.Words;

/** Collects the vertices and faces of a shape. */
final class MeshBuilder {
    /** The range of every length: products of several stay far from overflow and underflow. */
    static final String LENGTH = "[1e-9, 1e9]";

    private static final double BYTES_PER_CELL = 600;
    private static final double MAX_CELLS = 1e8;

    /** The number of the vertex at a node of a grid. */
    interface Nodes {
        int at(int column, int row);
    }

    private final Polygons polygons;
    private final List<Vec3> points = new ArrayList<>();
    private final List<int[]> faces = new ArrayList<>();

    /** Checks first that about {@code cells} quads, or pairs of triangles, fit in memory. */
    MeshBuilder(Polygons polygons, double cells) {
        String what = "a shape of " + Words.rounded(polygons == Polygons.QUADS ? cells : 2 * cells, 3) + " faces";
        if (cells > MAX_CELLS) {
            throw new InputException(what + " is too large; use fewer divisions");
        }
        Memory.require(BYTES_PER_CELL * cells, what, "use fewer divisions");
        this.polygons = polygons;
    }

    /** The point at a distance from the z axis, an angle about it and a height. */
    static Vec3 cylindrical(double radius, double angle, double z) {
        return new Vec3(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle), z);
    }

    int vertex(Vec3 point) {
        points.add(point);
        return points.size() - 1;
    }

    /** Adds a vertex at each node of a grid, column by column. Their numbers wrap round in both directions. */
    Nodes vertices(int columns, int rows, BiFunction<Integer, Integer, Vec3> place) {
        int first = points.size();
        for (int node = 0; node < columns * rows; node++) {
            points.add(place.apply(node / rows, node % rows));
        }
        return (i, j) -> first + i % columns * rows + j % rows;
    }

    void triangle(int a, int b, int c) {
        faces.add(new int[] {a, b, c});
    }

    /** A quad, or its two triangles on the diagonal from a to c. */
    void quad(int a, int b, int c, int d) {
        if (polygons == Polygons.QUADS) {
            faces.add(new int[] {a, b, c, d});
        } else {
            triangle(a, b, c);
            triangle(a, c, d);
        }
    }

    /** The cells of a grid, facing along columns × rows. */
    void grid(int columns, int rows, Nodes nodes) {
        for (int i = 0; i < columns; i++) {
            for (int j = 0; j < rows; j++) {
                quad(nodes.at(i, j), nodes.at(i + 1, j), nodes.at(i + 1, j + 1), nodes.at(i, j + 1));
            }
        }
    }

    /** Moves each vertex, in order. */
    MeshBuilder map(UnaryOperator<Vec3> move) {
        points.replaceAll(move);
        return this;
    }

    Mesh build() {
        return Mesh.of(points, faces);
    }

    Mesh build(UnaryOperator<Vec3> normalAt) {
        return Mesh.of(PolygonSoup.of(points, faces)
                .withNormals(points.stream().map(normalAt).toList()));
    }
}
