package org.patchbench.mesh;

import java.util.List;
import org.patchbench.math.Vec3;

/** A polygon of a mesh, from {@link Mesh#faces}. Its lists run counter-clockwise from its first corner. */
public record Face(Mesh mesh, int index) {
    /** @throws org.patchbench.support.InputException if the mesh has no such face */
    public Face {
        MeshChecks.index("face", index, mesh.faceCount());
    }

    public List<HalfEdge> halfEdges() {
        return mesh.halfEdges(index)
                .mapToObj(halfEdge -> new HalfEdge(mesh, halfEdge))
                .toList();
    }

    public List<Vertex> vertices() {
        return halfEdges().stream().map(HalfEdge::origin).toList();
    }

    public List<Edge> edges() {
        return halfEdges().stream().map(HalfEdge::edge).toList();
    }

    /** The face across each edge that is not on the boundary. */
    public List<Face> neighbours() {
        return halfEdges().stream()
                .flatMap(halfEdge -> halfEdge.twin().stream())
                .map(HalfEdge::face)
                .toList();
    }

    /** The unit normal, or zero if it has no area. */
    public Vec3 normal() {
        return mesh.faceNormal(index);
    }

    /** Its area; for a skew polygon, that of its largest shadow. */
    public double area() {
        return mesh.areaVector(index).length();
    }

    @Override
    public String toString() {
        return "face " + index;
    }
}
