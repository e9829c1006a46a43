package org.patchbench.triangle;

import java.util.stream.IntStream;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Mismatches;

/**
 * One vector at each end of every edge, shared by the edge's two faces. It is filled once, by whoever makes it.
 *
 * @param packed all coordinates, for inner loops. Only whoever fills it may change it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record EdgeVectors(Mesh mesh, double[] packed) {
    public EdgeVectors(Mesh mesh) {
        this(mesh, new double[6 * mesh.edgeCount()]);
    }

    /** A copy of the vectors on a mesh with the same faces. */
    public EdgeVectors(Mesh mesh, EdgeVectors earlier) {
        this(mesh, earlier.packed.clone());
    }

    /** The edges whose vectors differ from those on a mesh with the same faces. */
    public IntStream edgesUnlike(EdgeVectors other) {
        return Mismatches.of(packed, other.packed, 6);
    }

    public void set(int halfEdge, Vec3 atOrigin, Vec3 atTarget) {
        atOrigin.store(packed, mesh.edgeEnd(halfEdge));
        atTarget.store(packed, mesh.edgeEnd(halfEdge) ^ 1);
    }

    public Vec3 atOrigin(int halfEdge) {
        return Vec3.at(packed, mesh.edgeEnd(halfEdge));
    }

    public Vec3 atTarget(int halfEdge) {
        return Vec3.at(packed, mesh.edgeEnd(halfEdge) ^ 1);
    }

    /** Where {@link #packed} has the vector at a half-edge's origin. */
    public int indexAtOrigin(int halfEdge) {
        return 3 * mesh.edgeEnd(halfEdge);
    }

    public int indexAtTarget(int halfEdge) {
        return 3 * (mesh.edgeEnd(halfEdge) ^ 1);
    }

    /** Adds the vector at one end of a half-edge to three numbers, without making an object. */
    public void addTo(int halfEdge, boolean atOrigin, double[] sums, int at) {
        int from = atOrigin ? indexAtOrigin(halfEdge) : indexAtTarget(halfEdge);
        sums[at] += packed[from];
        sums[at + 1] += packed[from + 1];
        sums[at + 2] += packed[from + 2];
    }
}
