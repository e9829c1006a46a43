package org.patchbench.measure.reference;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.shapes.ExactSurface;
import org.patchbench.mesh.shapes.HeightField;
import org.patchbench.mesh.shapes.Shape;

/** A surface that is known by its equation. It reaches as far as the mesh of its shape, and without one has no known extent. */
record ExactReference(ExactSurface exact, @Nullable Shape shape) implements ReferenceSurface {
    private static final int POINTS = 2000;

    @Override
    public Nearest nearest(Vec3 point) {
        ExactSurface.Foot foot = exact.nearest(point);
        return Nearest.to(point, foot.point(), foot.normal(), foot.normal());
    }

    @Override
    public Optional<HeightField> graph() {
        return exact instanceof HeightField field ? Optional.of(field) : Optional.empty();
    }

    /** The vertices of a finer mesh of the shape. */
    @Override
    public double[] points() {
        for (Shape finer = shape; finer != null; finer = finer.refined()) {
            Mesh mesh = finer.mesh();
            if (mesh.vertexCount() >= POINTS) {
                return mesh.sharedPolygons().positions();
            }
        }
        return new double[0];
    }
}
