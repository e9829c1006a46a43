package org.patchbench.method.nielson;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.settings.Settings;
import org.patchbench.surface.GridLayout;
import org.patchbench.surface.GridSampler;
import org.patchbench.surface.PlainSampler;
import org.patchbench.testing.DegenerateMeshes;
import org.patchbench.testing.RandomMeshes;

class KernelTest {
    private static final Vec3 FAR = new Vec3(3, -2, 5);

    static Stream<Arguments> surfaces() {
        Mesh spike = RandomMeshes.moved(RandomMeshes.blob(5), p -> p.z() > 0.85 ? p.times(9) : p);
        return Stream.of(
                Arguments.of("{}", RandomMeshes.blob(1), 9),
                Arguments.of("{blend: 'quadratic', basis: {degree: 7}}", RandomMeshes.sheet(2), 16),
                Arguments.of("{basis: {family: 'trigonometric', order: 3}}", RandomMeshes.blob(3), 3),
                Arguments.of(
                        "{basis: {family: 'hyperbolic'}}", RandomMeshes.blob(4).withCreaseAngle(40), 7),
                Arguments.of("{blend: 'quadratic'}", RandomMeshes.blob(4).withCreaseAngle(40), 7),
                Arguments.of("{basis: {family: 'algebraic-trigonometric'}}", RandomMeshes.sheet(5), 2),
                Arguments.of("{basis: {family: 'hyperbolic', order: 5, beta: 20}}", RandomMeshes.blob(7), 21),
                Arguments.of("{basis: {family: 'trigonometric', beta: 1e-4}}", RandomMeshes.blob(8), 12),
                Arguments.of("{basis: {family: 'trigonometric', order: 5, beta: 3.1}}", RandomMeshes.sheet(9), 12),
                Arguments.of("{basis: {family: 'algebraic-trigonometric', beta: 6}}", RandomMeshes.blob(10), 12),
                Arguments.of("{}", RandomMeshes.moved(RandomMeshes.blob(11), p -> p.times(1e-15)), 5),
                Arguments.of("{basis: {family: 'chebyshev'}}", RandomMeshes.sheet(12), 9),
                Arguments.of(
                        "{basis: {family: 'formula', corner: 'u^3+u*v*w/2', handle: '3*u^2*v+u*v*w^2/(2+2*u*v)'}}",
                        RandomMeshes.blob(13),
                        11),
                Arguments.of("{curveEnergy: [1]}", spike, 8),
                Arguments.of("{}", DegenerateMeshes.collinearFace(), 6),
                Arguments.of("{}", DegenerateMeshes.pillow(), 6),
                Arguments.of("{}", DegenerateMeshes.collapsedEdge(), 6),
                Arguments.of("{normals: 'file'}", DegenerateMeshes.normalAlongEdge(), 6),
                Arguments.of("{}", RandomMeshes.moved(RandomMeshes.blob(6), FAR::plus), 1));
    }

    @ParameterizedTest(name = "{index}: {0}")
    @MethodSource("surfaces")
    void bothKernelsGiveTheSameBitsAndAgreeWithThePlainEvaluator(String settings, Mesh mesh, int resolution) {
        NielsonSurface surface = (NielsonSurface)
                Settings.read(Nielson.class, settings).build(mesh).surface();
        double[][] plain = sample(new PlainSampler(surface, resolution), mesh, resolution);
        double[][] scalar = sample(
                new KernelSampler(surface, resolution, (work, points) -> new ScalarLanes(points)), mesh, resolution);
        double[][] vector = sample(
                new KernelSampler(surface, resolution, (work, points) -> new VectorLanes(points)), mesh, resolution);
        for (int kind = 0; kind < 2; kind++) {
            assertTrue(Arrays.stream(plain[kind]).allMatch(Double::isFinite));
            assertArrayEquals(plain[kind], scalar[kind], 1e-12);
            assertArrayEquals(scalar[kind], vector[kind]);
        }
    }

    private static double[][] sample(GridSampler sampler, Mesh mesh, int resolution) {
        GridLayout layout = new GridLayout(mesh, resolution);
        double[][] samples = new double[2][3 * layout.vertexCount()];
        sampler.sampleEdges(0, mesh.edgeCount(), samples[0], samples[1], layout.edgeStart(0));
        sampler.sampleFaces(0, mesh.faceCount(), samples[0], samples[1], layout.faceStart(0));
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            sampler.cornerNormal(mesh.outgoing(vertex)).store(samples[1], vertex);
        }
        return samples;
    }
}
