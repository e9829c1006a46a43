package org.patchbench.method.limit;

import java.util.function.Supplier;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.triangulate.Triangulation;
import org.patchbench.method.Construction;
import org.patchbench.method.Stages;
import org.patchbench.settings.Key;
import org.patchbench.subdivision.LimitSurface;
import org.patchbench.subdivision.Scheme;

/** The limit surface of Loop's subdivision (1987), with a patch for each triangle. It misses the vertices. */
@Key("loop")
public record Loop() implements Approximation {
    @Override
    public Construction build(Supplier<Mesh> mesh, Stages stages) {
        return stages.run("limit-surface", this, job -> {
            Mesh triangles = Triangulation.of(mesh.get());

            return Approximation.of(triangles, LimitSurface.of(Scheme.loop(), triangles, job), "Loop");
        });
    }
}
