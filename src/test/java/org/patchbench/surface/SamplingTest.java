package org.patchbench.surface;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.patchbench.testing.ReferenceValues.assertNear;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.Patchbench;
import org.patchbench.experiment.MeshSpec;
import org.patchbench.experiment.Pipeline;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.shapes.Shape;
import org.patchbench.settings.Settings;
import org.patchbench.support.Job;
import org.patchbench.testing.RandomMeshes;

class SamplingTest {
    private static final Mesh TRIANGLE = Mesh.of(List.of(Vec3.ZERO, Vec3.X, Vec3.Y), List.of(new int[] {0, 1, 2}));

    /** One face, whose points are a function of (u, v, 0). */
    private static Surface patch(Function<Vec3, SurfacePoint> points) {
        return new Surface() {
            @Override
            public Mesh domain() {
                return TRIANGLE;
            }

            @Override
            public SurfacePoint at(int face, double u, double v) {
                return points.apply(new Vec3(u, v, 0));
            }
        };
    }

    /** The graph z = 2uv, whose diagonal from (1, 0) to (0, 1) is a parabola. */
    private static SurfacePoint onSaddle(Vec3 p) {
        Vec3 du = new Vec3(1, 0, 2 * p.y()), dv = new Vec3(0, 1, 2 * p.x());
        return new SurfacePoint(
                p.plus(2 * p.x() * p.y(), Vec3.Z), du.cross(dv).unit(), du, dv, Vec3.ZERO, Vec3.Z.times(2), Vec3.ZERO);
    }

    @ParameterizedTest
    @ValueSource(strings = {"nielson", "pn", "loop"})
    void scatteredFacesAreVisitedOnceWithTheirOwnPoints(String type) {
        Surface surface = Patchbench.smooth(RandomMeshes.blob(3), Patchbench.method("{type: '" + type + "'}"));
        IntPredicate chosen = face -> face % 5 < 2;
        BitSet visited = new BitSet();
        FaceSamples.forEach(surface, 6, chosen, Job.onThreads(1), (face, grid, positions, normals) -> {
            visited.flip(face);
            for (int node = 0; node < grid.nodeCount(); node++) {
                SurfacePoint point = surface.at(face, grid.u(node), grid.v(node));
                assertNear(point.position(), Vec3.at(positions, node), 1e-12);
                assertNear(point.normal(), Vec3.at(normals, node), 1e-9);
            }
        });
        assertArrayEquals(
                IntStream.range(0, surface.domain().faceCount()).filter(chosen).toArray(),
                visited.stream().toArray());
    }

    /** A draft in the window has one point inside each face. */
    @Test
    void aCoarseGridIsSharedOutAmongTheThreads() {
        Shape torus = Settings.with(Shape.named("torus"), Map.of("around", "40", "across", "25"));
        Mesh mesh = new Pipeline().mesh(MeshSpec.of(torus), Job.onThreads(1)).mesh();
        Queue<Integer> edgeShares = new ConcurrentLinkedQueue<>(), faceShares = new ConcurrentLinkedQueue<>();
        Surface counting = new Surface() {
            @Override
            public Mesh domain() {
                return mesh;
            }

            @Override
            public SurfacePoint at(int face, double u, double v) {
                return onSaddle(Vec3.ZERO);
            }

            @Override
            public GridSampler sampler(int resolution) {
                return new GridSampler() {
                    @Override
                    public void sampleEdges(int from, int to, double[] positions, double[] normals, int at) {
                        edgeShares.add(to - from);
                    }

                    @Override
                    public void sampleFaces(int from, int to, double[] positions, double[] normals, int at) {
                        faceShares.add(to - from);
                    }

                    @Override
                    public Vec3 cornerNormal(int halfEdge) {
                        return Vec3.Z;
                    }
                };
            }
        };
        Tessellation.of(counting, 3, Job.onThreads(4));
        assertEquals(3000, edgeShares.stream().mapToInt(share -> share).sum());
        assertEquals(2000, faceShares.stream().mapToInt(share -> share).sum());
        assertTrue(Collections.max(edgeShares) <= 3000 / 4, edgeShares::toString);
        assertTrue(Collections.max(faceShares) <= 2000 / 4, faceShares::toString);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "89, 0", "91, 1", "180, 1"})
    void aFaceFoldsWhereNeighbouringNormalsAreMoreThanARightAngleApart(double degrees, int folds) {
        Surface kinked =
                patch(p -> onSaddle(p).movedTo(p, Vec3.Z.rotated(Vec3.Y, p.x() > 0.7 ? Math.toRadians(degrees) : 0)));
        assertEquals(folds, FoldSearch.faces(kinked, Job.onThreads(1)).length);
    }

    @Test
    void aSteadyRollIsNoFoldHoweverFarItTurns() {
        Surface rolled = patch(p -> onSaddle(p).movedTo(p, Vec3.Z.rotated(Vec3.Y, 20 * p.x())));
        assertEquals(0, FoldSearch.faces(rolled, Job.onThreads(1)).length);
    }

    @Test
    void theTeethOfACombAreInProportionToTheCurvatureAndPointAwayFromItsCentre() {
        List<double[]> lines =
                ((Geometry.Curves) CurvatureCombs.along(patch(SamplingTest::onSaddle), new int[] {1}, 1)).polylines();
        List<double[]> teeth = lines.subList(0, lines.size() - 1);
        double[] middle = teeth.get(teeth.size() / 2);
        double longest = middle[5] - middle[2];
        for (int i = 0; i < teeth.size(); i++) {
            // Along the diagonal the height is ½ − s², whose curvature is 2 / (1 + 4s²)^1.5.
            Vec3 foot = Vec3.at(teeth.get(i), 0);
            Vec3 along = new Vec3(1, -1, 0).unit();
            double s = foot.dot(along), speed = Math.hypot(1, 2 * s);
            Vec3 tip = foot.plus(Math.abs(longest) / Math.pow(speed, 4), Vec3.Z.plus(2 * s, along));
            assertNear(tip, Vec3.at(teeth.get(i), 1), 1e-12);
            assertNear(tip, Vec3.at(lines.get(teeth.size()), 4 * i), 1e-12);
        }
        assertEquals(1, Math.signum(longest));
    }

    @Test
    void aSaddleThatLiesAskewHasTheCurvaturesOfItsTwist() {
        Curvature curvature = onSaddle(Vec3.ZERO).curvature();
        assertEquals(-4, curvature.gaussian(), 1e-14);
        assertEquals(8, curvature.bending(), 1e-14);
        assertEquals(2, curvature.maximum(), 1e-14);
    }
}
