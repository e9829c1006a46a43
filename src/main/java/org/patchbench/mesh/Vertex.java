package org.patchbench.mesh;

import java.util.Arrays;
import java.util.List;
import org.patchbench.math.Vec3;

/** A vertex of a mesh, from {@link Mesh#vertices}. */
public record Vertex(Mesh mesh, int index) {
    /** @throws org.patchbench.support.InputException if the mesh has no such vertex */
    public Vertex {
        MeshChecks.index("vertex", index, mesh.vertexCount());
    }

    public Vec3 position() {
        return mesh.position(index);
    }

    /** The half-edges that leave it, one in each of its faces: counter-clockwise from the front, starting on the boundary. */
    public List<HalfEdge> outgoing() {
        return Arrays.stream(mesh.fan(index))
                .mapToObj(halfEdge -> new HalfEdge(mesh, halfEdge))
                .toList();
    }

    @Override
    public String toString() {
        return "vertex " + index;
    }
}
