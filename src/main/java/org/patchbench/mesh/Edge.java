package org.patchbench.mesh;

import java.util.List;

/** An edge of a mesh, from {@link Mesh#edges}. */
public record Edge(Mesh mesh, int index) {
    /** @throws org.patchbench.support.InputException if the mesh has no such edge */
    public Edge {
        MeshChecks.index("edge", index, mesh.edgeCount());
    }

    /** The face on its left and then, unless it is on the boundary, that on its right. */
    public List<Face> faces() {
        HalfEdge left = new HalfEdge(mesh, mesh.edgeHalfEdge(index));
        return left.twin().map(right -> List.of(left.face(), right.face())).orElse(List.of(left.face()));
    }

    public double length() {
        return mesh.chord(mesh.edgeHalfEdge(index)).length();
    }

    @Override
    public String toString() {
        return "edge " + index;
    }
}
