package org.patchbench.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.patchbench.math.Vec3;

/**
 * A vertex of a mesh, from {@link Mesh#vertices}. Its lists run counter-clockwise as seen from the front, and on the
 * boundary from one boundary edge to the other.
 */
public record Vertex(Mesh mesh, int index) {
    /** @throws org.patchbench.support.InputException if the mesh has no such vertex */
    public Vertex {
        MeshChecks.index("vertex", index, mesh.vertexCount());
    }

    public Vec3 position() {
        return mesh.position(index);
    }

    public boolean isBoundary() {
        return mesh.isBoundaryVertex(index);
    }

    /** The number of its edges. */
    public int valence() {
        return mesh.fan(index).length + (isBoundary() ? 1 : 0);
    }

    /** The half-edges that leave it, one in each of its faces. */
    public List<HalfEdge> outgoing() {
        return Arrays.stream(mesh.fan(index))
                .mapToObj(halfEdge -> new HalfEdge(mesh, halfEdge))
                .toList();
    }

    public List<Face> faces() {
        return outgoing().stream().map(HalfEdge::face).toList();
    }

    /** Its edges; on the boundary there is one more of them than of its faces. */
    public List<Edge> edges() {
        return Stream.concat(outgoing().stream(), lastIncoming())
                .map(HalfEdge::edge)
                .toList();
    }

    /** The far end of each of its {@link #edges}. */
    public List<Vertex> neighbours() {
        return Stream.concat(
                        outgoing().stream().map(HalfEdge::target),
                        lastIncoming().map(HalfEdge::origin))
                .toList();
    }

    /** The last edge of a boundary vertex has no half-edge that leaves the vertex. */
    private Stream<HalfEdge> lastIncoming() {
        int[] fan = mesh.fan(index);
        return isBoundary() ? Stream.of(new HalfEdge(mesh, mesh.previous(fan[fan.length - 1]))) : Stream.empty();
    }

    @Override
    public String toString() {
        return "vertex " + index;
    }
}
