package org.patchbench.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.patchbench.mesh.Mesh;
import org.patchbench.method.Method;
import org.patchbench.method.Stages;
import org.patchbench.surface.Tessellation;

/** From the mesh in memory to the welded tessellation at resolution 32, on one thread. */
public class TessellationBenchmark extends Timed {
    @Param(Workloads.TORUS)
    public String mesh;

    @Param({"polynomial", "trigonometric", "hyperbolic", "algebraic-trigonometric", "pn", "bubble", "augmented"})
    public String method;

    private Mesh coarse;
    private Method settings;

    @Setup
    public void prepare() {
        coarse = Workloads.mesh(mesh, Workloads.polygonsFor(method));
        settings = Workloads.method(method);
    }

    @Benchmark
    public Tessellation buildAndTessellate() {
        return Tessellation.of(
                settings.build(() -> coarse, new Stages(Workloads.ONE_THREAD)).surface(), 32, Workloads.ONE_THREAD);
    }
}
