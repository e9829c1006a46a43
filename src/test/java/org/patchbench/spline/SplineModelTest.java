package org.patchbench.spline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.patchbench.testing.ReferenceValues.assertNear;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patchbench.Patchbench;
import org.patchbench.basis.NetIndices;
import org.patchbench.math.Vec3;
import org.patchbench.measure.reference.ReferenceSurface;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Job;
import org.patchbench.surface.Element;
import org.patchbench.surface.FaceShape;
import org.patchbench.surface.FlatSurface;
import org.patchbench.surface.Layer;
import org.patchbench.surface.Surface;
import org.patchbench.testing.RandomMeshes;
import org.patchbench.testing.SurfaceChecks;

class SplineModelTest {
    private static final Job JOB = Job.onAllCores();

    private static Surface on(Mesh mesh, String method) {
        return Patchbench.smooth(mesh, Patchbench.method(method));
    }

    @Test
    void theBasisReproducesAQuinticAndItsDerivativeOnUnevenKnots() {
        SplineCurve curve = SplineCurve.through(
                t -> new Vec3(1, t, Math.pow(t - 0.3, 5)), new SplineSpace(5, List.of(0.0, 0.125, 0.25, 0.5, 1.0)));
        for (double t = 0; t <= 1; t += 0.07) {
            assertNear(new Vec3(1, t, Math.pow(t - 0.3, 5)), curve.at(t), 1e-13);
            assertNear(new Vec3(0, 1, 5 * Math.pow(t - 0.3, 4)), curve.derivative(t), 1e-11);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"{type: 'pn'};surface;3", "{basis: {degree: 8}};patches;8"})
    void polynomialTrianglesAreExactAtTheirOwnDegree(String method, String stage, int degree) {
        Surface surface = Patchbench.method(method).build(RandomMeshes.blob(3)).layers().stream()
                .filter(layer -> layer.id().equals(stage))
                .findFirst()
                .flatMap(Layer::patches)
                .orElseThrow()
                .surface();
        SplineModel model = SplineModel.of(surface, 1e-2, JOB);
        assertEquals(surface.domain().faceCount(), model.accuracy().exactFaces());
        Random random = new Random(1);
        for (int quad = 0; quad < model.patches().size(); quad++) {
            double s = random.nextDouble();
            double t = random.nextDouble();
            assertEquals(degree + 1, model.patches().get(quad).alongU().size());
            assertNear(
                    model.layout().at(quad, s, t).position(),
                    pointOn(model.patches().get(quad), s, t),
                    1e-12);
        }
    }

    @Test
    void theBezierPointsOfPnTrianglesAreTheirControlPoints() {
        Surface surface = on(RandomMeshes.sheet(2), "{type: 'pn'}");
        BezierTriangles triangles = BezierTriangles.of(surface, SplineModel.of(surface, 1e-4, JOB), JOB)
                .orElseThrow();
        int[] inRows = {
            0,
            NetIndices.handle(0, 1),
            NetIndices.handle(1, 0),
            1,
            NetIndices.handle(0, 2),
            NetIndices.CENTRE,
            NetIndices.handle(1, 2),
            NetIndices.handle(2, 0),
            NetIndices.handle(2, 1),
            2
        };
        for (Element face : SurfaceChecks.some(surface.elements())) {
            for (int i = 0; i < inRows.length; i++) {
                assertNear(
                        face.controlPoints().get(inRows[i]),
                        triangles.points().get(face.index()).get(i),
                        1e-13);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "{type: 'nielson'};1e-5",
                "{type: 'loop'};1e-4",
                "{type: 'catmull-clark'};1e-4",
                "{type: 'bubble'};1e-5"
            })
    void aFitKeepsItsToleranceBetweenItsProbesAndSharesItsEdges(String method, double tolerance) {
        Surface surface = on(method.contains("bubble") ? RandomMeshes.sheet(4) : RandomMeshes.blob(5), method);
        SplineModel model = SplineModel.of(surface, tolerance, JOB);
        double diagonal = surface.domain().bounds().diagonal();
        ReferenceSurface truth = ReferenceSurface.of(surface, JOB);
        Mesh quads = model.layout().quads();
        Random random = new Random(2);
        double farthest = 0;
        for (int halfEdge = 0; halfEdge < quads.halfEdgeCount(); halfEdge++) {
            SplinePatch patch = model.patches().get(quads.face(halfEdge));
            for (int i = 0; i < 3; i++) {
                Vec3 point = pointOn(patch, Math.pow(random.nextDouble(), 2), Math.pow(random.nextDouble(), 2));
                farthest = Math.max(farthest, Math.abs(truth.nearest(point).signedDistance()) / diagonal);
            }
            double t = random.nextDouble();
            int edge = quads.edge(halfEdge);
            int side = quads.corner(halfEdge);
            assertNear(
                    model.edges().get(edge).at(quads.edgeHalfEdge(edge) == halfEdge ? t : 1 - t),
                    pointOn(patch, FaceShape.QUAD.u(side, t), FaceShape.QUAD.v(side, t)),
                    1e-13);
        }
        assertTrue(farthest <= tolerance, "off by " + farthest);
        assertTrue(farthest <= 1.5 * model.accuracy().deviation(), farthest + " against " + model.accuracy());

        assertTrue(
                model.accuracy().normalJump() < Math.toRadians(1),
                model.accuracy().toString());
    }

    @Test
    void theNormalJumpIsTheDihedralAngleOfFlatFacesUnlessThatIsACrease() {
        Mesh roof = Mesh.of(
                List.of(Vec3.ZERO, Vec3.X, Vec3.Y, new Vec3(0.3, -Math.cos(0.4), Math.sin(0.4))),
                List.of(new int[] {0, 1, 2}, new int[] {1, 0, 3}));
        assertEquals(
                0.4, SplineModel.of(new FlatSurface(roof), 1e-4, JOB).accuracy().normalJump(), 1e-12);
        assertEquals(
                0,
                SplineModel.of(new FlatSurface(roof.withCreaseAngle(10)), 1e-4, JOB)
                        .accuracy()
                        .normalJump(),
                1e-12);
    }

    @Test
    void aLimitOnBezierPatchesIsMetByTheDegreeBeforeTheNormalsAndNeverByTheTolerance() {
        Surface rod = Patchbench.smooth(Path.of("src/test/resources/faults/hexagonal-rod.obj"));
        for (int most : new int[] {500, 72}) {
            SplineModel model = SplineModel.inBezierPatches(rod, 1e-3, most, JOB);
            assertTrue(model.patches().stream()
                            .mapToInt(patch -> patch.bezierPatches().size())
                            .sum()
                    <= most);
            assertTrue(model.accuracy().deviation() <= 1e-3);
            assertTrue(most == 72 || model.accuracy().kinked().isEmpty());
        }
    }

    @Test
    void bezierPatchesAreTheSplineSpanBySpan() {
        SplinePatch spline = SplineModel.of(
                        on(
                                Mesh.of(
                                        List.of(Vec3.X, Vec3.Y, new Vec3(0, 0.2, 1), new Vec3(0.1, 0, 0)),
                                        List.of(new int[] {0, 1, 2}, new int[] {1, 0, 3})),
                                "{}"),
                        1e-4,
                        JOB)
                .patches()
                .stream()
                .max(Comparator.comparingInt(
                        patch -> patch.alongU().spans() * patch.alongV().spans()))
                .orElseThrow();
        List<Double> us = spline.alongU().breaks();
        List<Double> vs = spline.alongV().breaks();
        assertTrue(us.size() > 2 && vs.size() > 2);
        for (int i = 0; i + 1 < us.size(); i++) {
            for (int j = 0; j + 1 < vs.size(); j++) {
                assertNear(
                        pointOn(spline, 0.7 * us.get(i) + 0.3 * us.get(i + 1), 0.2 * vs.get(j) + 0.8 * vs.get(j + 1)),
                        pointOn(spline.bezierPatches().get(i * (vs.size() - 1) + j), 0.3, 0.8),
                        1e-13);
            }
        }
    }

    /** Loop's λ at valence 3 is ¼, so distance grows as the square of the surface's own parameter. */
    @Test
    void distanceFromAnExtraordinaryVertexGrowsInProportionToTheLayoutsParameter() {
        Mesh tetrahedron = Mesh.of(
                List.of(Vec3.ZERO, Vec3.X, new Vec3(0.2, 1.3, 0), new Vec3(0.1, 0.3, 0.8)),
                List.of(new int[] {0, 2, 1}, new int[] {0, 1, 3}, new int[] {1, 2, 3}, new int[] {2, 0, 3}));
        QuadLayout layout = new QuadLayout(on(tetrahedron, "{type: 'loop'}"), JOB);
        Vec3 corner = layout.at(0, 0, 0).position();
        assertEquals(
                4,
                layout.at(0, 4e-5, 0).position().distance(corner)
                        / layout.at(0, 1e-5, 0).position().distance(corner),
                0.2);
    }

    private static Vec3 pointOn(SplinePatch patch, double u, double v) {
        return patch.at(patch.alongU().at(u), patch.alongV().at(v));
    }
}
