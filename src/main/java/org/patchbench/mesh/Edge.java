package org.patchbench.mesh;

import java.util.List;

/** An edge of a mesh, from {@link Mesh#edges}. */
public record Edge(Mesh mesh, int index) {
    /** @throws org.patchbench.support.InputException if the mesh has no such edge */
    public Edge {
        MeshChecks.index("edge", index, mesh.edgeCount());
    }

    /** The lower-numbered of its half-edges, which gives it its direction. */
    public HalfEdge halfEdge() {
        return new HalfEdge(mesh, mesh.edgeHalfEdge(index));
    }

    /** The face on its left and then, unless it is on the boundary, that on its right. */
    public List<Face> faces() {
        Face left = halfEdge().face();
        return halfEdge().twin().map(twin -> List.of(left, twin.face())).orElse(List.of(left));
    }

    public double length() {
        return halfEdge().chord().length();
    }

    public boolean isBoundary() {
        return mesh.isBoundaryEdge(index);
    }

    /** Whether it is marked to stay sharp. A boundary edge never is. */
    public boolean isCrease() {
        return mesh.isCrease(index);
    }

    @Override
    public String toString() {
        return "edge " + index;
    }
}
