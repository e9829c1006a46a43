package org.patchbench.mesh.repair;

import org.patchbench.math.Vec3;
import org.patchbench.mesh.PolygonSoup;
import org.patchbench.support.InputException;
import org.patchbench.support.Words;

/** The vertices that some face names, checked, and their box. A stray one far away must not widen the weld tolerance. */
final class UsedVertices {
    /** Exact second derivatives of a unit normal hold the twelfth power of a length, which must stay a normal double. */
    private static final double LARGEST_SIZE = 1e18;

    private static final double SMALLEST_SIZE = 1e-18;

    private final PolygonSoup polygons;
    private final boolean[] used;
    private final double[] min = {LARGEST_SIZE, LARGEST_SIZE, LARGEST_SIZE};
    private final double[] max = {-LARGEST_SIZE, -LARGEST_SIZE, -LARGEST_SIZE};
    private int count;

    UsedVertices(PolygonSoup polygons) {
        this.polygons = polygons;
        used = new boolean[polygons.vertexCount()];
        for (int face = 0, faces = polygons.faceCount(); face < faces; face++) {
            mark(face);
        }
        for (int vertex = 0; vertex < used.length; vertex++) {
            if (used[vertex]) {
                include(vertex);
            }
        }
    }

    private void mark(int face) {
        int[] corners = polygons.corners();
        for (int corner = polygons.faceStarts()[face], end = polygons.faceStarts()[face + 1]; corner < end; corner++) {
            int vertex = corners[corner];
            if (vertex < 0 || vertex >= used.length) {
                throw new InputException("face " + face + " has the vertex index " + vertex + ", but there are "
                        + used.length + " vertices, numbered from 0; correct the face");
            }
            used[vertex] = true;
        }
    }

    private void include(int vertex) {
        double[] positions = polygons.positions();
        double square = 0;
        for (int axis = 0; axis < 3; axis++) {
            double coordinate = positions[3 * vertex + axis];
            square += coordinate * coordinate;
            min[axis] = coordinate < min[axis] ? coordinate : min[axis];
            max[axis] = coordinate > max[axis] ? coordinate : max[axis];
        }
        if (!(Math.sqrt(square) <= LARGEST_SIZE)) {
            throw new InputException("vertex " + vertex + " (counted from 0) is not finite or lies beyond "
                    + Words.exact(LARGEST_SIZE) + "; correct it, or scale the mesh down");
        }
        count++;
    }

    int unusedCount() {
        return used.length - count;
    }

    double diagonal() {
        double diagonal = count == 0 ? 0 : Vec3.at(min, 0).distance(Vec3.at(max, 0));
        if (diagonal < SMALLEST_SIZE) {
            throw new InputException("the mesh is less than " + Words.exact(SMALLEST_SIZE)
                    + " across, so no face has any area; check its coordinates, or scale it up");
        }
        return diagonal;
    }
}
