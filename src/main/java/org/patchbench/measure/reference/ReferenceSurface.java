package org.patchbench.measure.reference;

import java.util.Optional;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.shapes.ExactSurface;
import org.patchbench.mesh.shapes.HeightField;
import org.patchbench.mesh.shapes.Shape;
import org.patchbench.support.Job;
import org.patchbench.surface.Surface;

/** A surface to measure distances to. It is immutable and safe to share among threads. */
public interface ReferenceSurface {
    /**
     * The nearest point of the reference, with its unit normal.
     *
     * @param signedDistance positive on the side that the normal points to
     */
    record Nearest(Vec3 point, Vec3 normal, double signedDistance) {
        public static Nearest to(Vec3 query, Vec3 point, Vec3 normal, Vec3 outside) {
            Vec3 offset = query.minus(point);
            return new Nearest(point, normal, offset.dot(outside) < 0 ? -offset.length() : offset.length());
        }
    }

    Nearest nearest(Vec3 point);

    /** The distance to the nearest point, or any value up to {@code floor} if it is no more than that. */
    default double distanceAbove(Vec3 point, double floor) {
        return Math.abs(nearest(point).signedDistance());
    }

    /** Packed points that cover the surface closely, or none if its extent is unknown. */
    default double[] points() {
        return new double[0];
    }

    /** The formula whose graph it is, if any. */
    default Optional<HeightField> graph() {
        return Optional.empty();
    }

    /** A shape's true surface, which reaches as far as the shape's mesh does. */
    static Optional<ReferenceSurface> of(Shape shape) {
        return shape.exact().map(exact -> new ExactReference(exact, shape));
    }

    static ReferenceSurface of(ExactSurface exact) {
        return new ExactReference(exact, null);
    }

    /** The flat triangles of a fine mesh. Normals are interpolated from the mesh's own, or else angle-weighted ones. */
    static ReferenceSurface of(Mesh mesh) {
        return new MeshReference(mesh);
    }

    /** The patches themselves: a tessellation only says where to start looking. */
    static ReferenceSurface of(Surface surface, Job job) {
        return surface.hasExactDerivatives()
                ? new PatchReference(surface, PatchReference.USUAL_TRIANGLES, job)
                : of(surface.domain());
    }
}
