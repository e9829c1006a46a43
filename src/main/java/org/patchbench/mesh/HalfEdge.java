package org.patchbench.mesh;

import java.util.Optional;
import org.patchbench.math.Vec3;

/** One side of one face, which lies on its left as seen from the front. It also stands for the corner that it leaves. */
public record HalfEdge(Mesh mesh, int index) {
    /** @throws org.patchbench.support.InputException if the mesh has no such half-edge */
    public HalfEdge {
        MeshChecks.index("half-edge", index, mesh.halfEdgeCount());
    }

    /** The vertex that it leaves. */
    public Vertex origin() {
        return new Vertex(mesh, mesh.origin(index));
    }

    /** The vertex that it reaches. */
    public Vertex target() {
        return new Vertex(mesh, mesh.target(index));
    }

    /** The half-edge of the same face that leaves its target. */
    public HalfEdge next() {
        return new HalfEdge(mesh, mesh.next(index));
    }

    /** The half-edge of the same face that reaches its origin. */
    public HalfEdge previous() {
        return new HalfEdge(mesh, mesh.previous(index));
    }

    /** The same edge the other way round, in the neighbouring face; empty on the boundary. */
    public Optional<HalfEdge> twin() {
        int twin = mesh.twin(index);
        return twin == Mesh.NONE ? Optional.empty() : Optional.of(new HalfEdge(mesh, twin));
    }

    public Edge edge() {
        return new Edge(mesh, mesh.edge(index));
    }

    public Face face() {
        return new Face(mesh, mesh.face(index));
    }

    /** From its origin to its target. */
    public Vec3 chord() {
        return mesh.chord(index);
    }

    /** The angle between the face's two sides at its origin, in radians from 0 to π. */
    public double cornerAngle() {
        return mesh.cornerAngle(index);
    }

    @Override
    public String toString() {
        return "half-edge " + index;
    }
}
