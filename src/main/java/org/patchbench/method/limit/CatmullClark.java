package org.patchbench.method.limit;

import java.util.function.Supplier;
import org.patchbench.mesh.Mesh;
import org.patchbench.method.Construction;
import org.patchbench.method.Stages;
import org.patchbench.settings.Key;
import org.patchbench.subdivision.LimitSurface;
import org.patchbench.subdivision.Scheme;

/**
 * The limit surface of Catmull and Clark's subdivision (1978). It misses the vertices. A mesh of quads has a patch for
 * each face; any other has one for each corner of each face, which starts at that corner.
 */
@Key("catmull-clark")
public record CatmullClark() implements Approximation {
    @Override
    public Construction build(Supplier<Mesh> mesh, Stages stages) {
        return stages.run(
                "limit-surface",
                this,
                job -> Approximation.of(
                        mesh.get(), LimitSurface.of(Scheme.catmullClark(), mesh.get(), job), "Catmull–Clark"));
    }
}
