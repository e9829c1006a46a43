package org.patchbench.method.fair;

import java.util.Arrays;
import java.util.BitSet;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Indices;

/** The part of a mesh that a step works on: some vertices, the edges between them, and all faces that these shape. */
final class Region {
    static final int FIXED = -1;

    final int[] vertices;
    /** Ascending, as are the faces. */
    final int[] edges;

    final int[] faces;
    private final int[] rows;

    Region(Mesh mesh, BitSet chosen) {
        vertices = chosen.stream().toArray();
        faces = facesAt(mesh, chosen);
        edges = Indices.where(
                mesh.edgeCount(), edge -> chosen.get(mesh.edgeOrigin(edge)) && chosen.get(mesh.edgeTarget(edge)));
        rows = new int[mesh.edgeCount()];
        Arrays.fill(rows, FIXED);
        for (int row = 0; row < edges.length; row++) {
            rows[edges[row]] = row;
        }
    }

    /** An edge's place among the {@link #edges}, or {@link #FIXED}. */
    int row(int edge) {
        return rows[edge];
    }

    /** The places of those among some edges that have one. */
    int[] rows(int[] some) {
        int[] found = new int[some.length];
        int count = 0;
        for (int edge : some) {
            if (rows[edge] != FIXED) {
                found[count++] = rows[edge];
            }
        }
        return Arrays.copyOf(found, count);
    }

    static int[] facesAt(Mesh mesh, BitSet vertices) {
        BitSet faces = new BitSet();
        vertices.stream().forEach(vertex -> {
            for (int halfEdge : mesh.fan(vertex)) {
                faces.set(mesh.face(halfEdge));
            }
        });
        return faces.stream().toArray();
    }

    static boolean touches(Mesh mesh, int face, BitSet vertices) {
        return vertices.get(mesh.vertex(face, 0))
                || vertices.get(mesh.vertex(face, 1))
                || vertices.get(mesh.vertex(face, 2));
    }

    static BitSet cornersOf(Mesh mesh, int[] faces) {
        BitSet corners = new BitSet();
        for (int face : faces) {
            for (int corner = 0; corner < Stencil.CORNERS; corner++) {
                corners.set(mesh.vertex(face, corner));
            }
        }
        return corners;
    }

    /** The vertices with their neighbours. */
    static BitSet grown(Mesh mesh, BitSet vertices) {
        return cornersOf(mesh, facesAt(mesh, vertices));
    }
}
