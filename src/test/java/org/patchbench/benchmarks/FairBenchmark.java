package org.patchbench.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.patchbench.Patchbench;
import org.patchbench.mesh.Mesh;
import org.patchbench.surface.Surface;

/** How the fair solver grows with the mesh, in a heap of 768 MB. */
@Fork(value = 1, jvmArgsAppend = "-Xmx768m")
@Warmup(iterations = 1, time = 8)
@Measurement(iterations = 2, time = 3)
public class FairBenchmark extends Timed {
    @Param({"1000", "10000", "100000"})
    public int faces;

    private Mesh mesh;

    @Setup
    public void prepare() {
        mesh = Workloads.torus(faces, "triangles");
    }

    @Benchmark
    public Surface solve() {
        return Patchbench.smooth(mesh, Patchbench.method("{type: 'fair'}"));
    }
}
