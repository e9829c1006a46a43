package org.patchbench.method;

import java.util.function.Supplier;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.normals.NormalRule;
import org.patchbench.mesh.triangulate.Triangulation;
import org.patchbench.triangle.CubicNetwork;
import org.patchbench.triangle.Frames;
import org.patchbench.triangle.NetSurface;

/** A method that starts from the {@link Frames} on a mesh's triangles, which keep its creases sharp. */
public interface TriangleMethod extends Method {
    NormalRule normals();

    @Override
    default boolean keepsCreases() {
        return true;
    }

    /** Runs the first stage. */
    default Frames frames(Supplier<Mesh> mesh, Stages stages) {
        return stages.mend(
                "frames",
                normals(),
                (job, earlier) -> Frames.of(Triangulation.of(mesh.get()), normals(), earlier, job));
    }

    /** Runs the first stage, and then a named one that makes the {@link CubicNetwork} of a rule with some settings. */
    default NetSurface cubicNetwork(
            Supplier<Mesh> mesh, Stages stages, String name, Object settings, CubicNetwork.Rule rule) {
        Frames frames = frames(mesh, stages);
        return stages.mend(
                name,
                settings,
                (job, earlier) -> CubicNetwork.of(frames, halfEdge -> rule.arc(frames, halfEdge), earlier, job));
    }
}
