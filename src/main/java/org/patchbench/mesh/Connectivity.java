package org.patchbench.mesh;

import java.util.Arrays;
import org.patchbench.support.InputException;

/** The half-edge links of a mesh. */
final class Connectivity {
    final int[] twin;
    /** A triangle's half-edges follow from its number, which saves a wait for memory at most steps. */
    final boolean triangular;

    /** Empty if all faces are triangles. */
    final int[] face;

    /** See {@link Mesh#edgeEnd}. */
    final int[] edgeEnd;

    final int[] edgeHalfEdge;
    final int[] outgoing;

    Connectivity(PolygonSoup polygons, int[] twins) {
        int[] corners = polygons.corners();
        twin = twins;
        triangular = corners.length == 3 * polygons.faceCount();
        face = new int[triangular ? 0 : corners.length];
        for (int f = 0; !triangular && f < polygons.faceCount(); f++) {
            Arrays.fill(face, polygons.faceStarts()[f], polygons.faceStarts()[f + 1], f);
        }
        edgeEnd = new int[corners.length];
        outgoing = Mesh.none(polygons.vertexCount());
        int[] firsts = new int[corners.length];
        int edges = 0;
        for (int halfEdge = 0; halfEdge < corners.length; halfEdge++) {
            if (twin[halfEdge] == Mesh.NONE || twin[halfEdge] > halfEdge) {
                firsts[edges] = halfEdge;
                edgeEnd[halfEdge] = 2 * edges++;
            } else {
                edgeEnd[halfEdge] = edgeEnd[twin[halfEdge]] + 1;
            }
            if (outgoing[corners[halfEdge]] == Mesh.NONE || twin[halfEdge] == Mesh.NONE) {
                outgoing[corners[halfEdge]] = halfEdge;
            }
        }
        edgeHalfEdge = Arrays.copyOf(firsts, edges);
        for (int vertex = 0; vertex < outgoing.length; vertex++) {
            if (outgoing[vertex] == Mesh.NONE) {
                throw new InputException("vertex " + vertex + " is in no face; repair the mesh first");
            }
        }
    }
}
