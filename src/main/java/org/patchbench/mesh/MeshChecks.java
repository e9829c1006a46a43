package org.patchbench.mesh;

import org.patchbench.support.InputException;

/** Checks the numbers and arrays that a library user hands to a mesh. */
final class MeshChecks {
    private MeshChecks() {}

    static void index(String element, int index, int count) {
        if (index < 0 || index >= count) {
            throw new InputException(
                    "there is no " + element + " " + index + "; the mesh has " + count + ", numbered from 0");
        }
    }

    private static void triples(String name, double[] numbers, int vertexCount) {
        if (numbers.length != 3 * vertexCount) {
            throw new InputException("the " + name + " must be x, y and z for each of " + vertexCount
                    + " vertices, not " + numbers.length + " numbers");
        }
    }

    static PolygonSoup checked(PolygonSoup polygons) {
        triples("positions", polygons.positions(), polygons.vertexCount());
        if (polygons.normals() != null) {
            triples("normals", polygons.normals(), polygons.vertexCount());
        }
        int[] starts = polygons.faceStarts();
        int[] corners = polygons.corners();
        if (starts.length == 0 || starts[0] != 0 || starts[starts.length - 1] != corners.length) {
            throw new InputException("the faces' starts must run from 0 to the number of corners, " + corners.length);
        }
        for (int face = 0; face < polygons.faceCount(); face++) {
            if (starts[face + 1] < starts[face] + 3L) {
                throw new InputException("face " + face + " has fewer than 3 corners");
            }
        }
        for (int vertex : corners) {
            index("vertex", vertex, polygons.vertexCount());
        }
        return polygons;
    }
}
