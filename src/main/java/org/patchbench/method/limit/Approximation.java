package org.patchbench.method.limit;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.patchbench.mesh.Mesh;
import org.patchbench.method.Construction;
import org.patchbench.method.Method;
import org.patchbench.support.Warning;
import org.patchbench.support.Words;
import org.patchbench.surface.Layer;
import org.patchbench.surface.Surface;

/** A method whose surface misses the mesh's vertices, takes no normals and keeps creases. */
public interface Approximation extends Method {
    /** A miss below this share of the mesh's size is rounding. */
    double ROUNDING = 1e-12;

    @Override
    default boolean keepsCreases() {
        return true;
    }

    @Override
    default boolean usesNormals() {
        return false;
    }

    /** Presents the surface, and says by how much it misses. */
    static Construction of(Mesh mesh, Surface surface, String scheme) {
        double miss = IntStream.range(0, mesh.vertexCount())
                .mapToDouble(vertex ->
                        mesh.position(vertex).distance(surface.domain().position(vertex)))
                .max()
                .orElse(0);
        List<Warning> warnings = miss <= ROUNDING * mesh.bounds().diagonal()
                ? List.of()
                : List.of(Warning.of(
                        "vertices-missed",
                        "the " + scheme + " surface approximates: it misses the vertices by up to "
                                + Words.rounded(miss, 3) + "; the method fair passes through them"));
        return new Construction(
                surface,
                List.of(Layer.ofMesh(mesh), Layer.ofSurface(Layer.SURFACE, scheme + " limit surface", surface)),
                warnings,
                () -> Map.of("vertexDistance", miss));
    }
}
