package org.patchbench.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.MeshSpec;
import org.patchbench.experiment.Pipeline;
import org.patchbench.experiment.VertexEdit;
import org.patchbench.math.Real3;
import org.patchbench.math.Vec3;
import org.patchbench.surface.Tessellation;

/** Moving one vertex of 50,000, up to the tessellation at resolution 4, beside building it all anew. On one thread. */
public class EditBenchmark extends Timed {
    private static final int VERTEX = 40;

    @Param({"polynomial", "bubble", "augmented"})
    public String method;

    private final Pipeline kept = new Pipeline();
    private Experiment experiment;
    private Vec3 home;
    private int moves;

    @Setup
    public void prepare() {
        MeshSpec mesh = Workloads.torusSpec(100_000, Workloads.polygonsFor(method));
        experiment = Experiment.of(mesh, Workloads.method(method));
        home = kept.mesh(mesh, Workloads.ONE_THREAD).mesh().position(VERTEX);
    }

    @Benchmark
    public Tessellation moveVertex() {
        Vec3 place = home.times(1 + 1e-4 * (moves++ % 7));
        return tessellate(
                kept, experiment.withMesh(experiment.mesh().withEdit(new VertexEdit(VERTEX, Real3.of(place), null))));
    }

    @Benchmark
    public Tessellation buildAnew() {
        return tessellate(new Pipeline(), experiment);
    }

    private static Tessellation tessellate(Pipeline pipeline, Experiment experiment) {
        return pipeline.tessellate(
                pipeline.run(experiment, experiment.variants().get(0), Workloads.ONE_THREAD), 4, Workloads.ONE_THREAD);
    }
}
