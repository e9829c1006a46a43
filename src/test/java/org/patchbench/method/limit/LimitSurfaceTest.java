package org.patchbench.method.limit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.patchbench.testing.ReferenceValues.assertNear;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.method.Construction;
import org.patchbench.method.Method;
import org.patchbench.settings.Settings;
import org.patchbench.support.Warning;
import org.patchbench.surface.Surface;
import org.patchbench.surface.SurfacePoint;
import org.patchbench.testing.DegenerateMeshes;
import org.patchbench.testing.RandomMeshes;
import org.patchbench.testing.ReferenceValues;
import org.patchbench.testing.SurfaceChecks;

class LimitSurfaceTest {
    private static final List<Method> METHODS = List.of(new Loop(), new CatmullClark());

    private static Stream<DynamicTest> forEachCase(BiConsumer<JsonNode, Surface> check) {
        return METHODS.stream().flatMap(method -> {
            String type = Settings.nameOf(method.getClass());
            return ReferenceValues.load(type)
                    .get("cases")
                    .valueStream()
                    .map(example -> DynamicTest.dynamicTest(
                            type + ", " + example.get("name").asText(),
                            () -> check.accept(
                                    example,
                                    method.build(ReferenceValues.mesh(example)).surface())));
        });
    }

    @TestFactory
    Stream<DynamicTest> pointsAndTwoDerivativesAreThoseOfOpenSubdiv() {
        return forEachCase((example, surface) -> {
            assertFalse(example.get("samples").isEmpty());
            for (JsonNode sample : example.get("samples")) {
                double[] at = ReferenceValues.parameters(sample);
                SurfacePoint p = surface.at(sample.get("face").intValue(), at[0], at[1]);
                Map.of(
                                "point",
                                p.position(),
                                "du",
                                p.du(),
                                "dv",
                                p.dv(),
                                "duu",
                                p.duu(),
                                "duv",
                                p.duv(),
                                "dvv",
                                p.dvv())
                        .forEach((key, actual) -> {
                            Vec3 expected = ReferenceValues.vector(sample.get(key));
                            assertNear(expected, actual, 1e-9 * (1 + expected.length()));
                        });
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> patchesJoinWithTheSameCurvature() {
        return forEachCase((example, surface) -> SurfaceChecks.assertCurvatureContinuous(surface));
    }

    @TestFactory
    Stream<DynamicTest> theSamplerAgreesWithTheEvaluator() {
        return forEachCase((example, surface) -> {
            for (int resolution : new int[] {1, 2, 5, 8}) {
                SurfaceChecks.assertSamplerAgrees(surface, resolution, 1e-11);
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> aVertexHasThePointAndNormalThatItsPatchesTendTo() {
        return forEachCase((example, surface) -> {
            Mesh mesh = surface.domain();
            for (int face = 0; face < mesh.faceCount(); face++) {
                SurfacePoint corner = surface.at(face, 0, 0);
                SurfacePoint near = surface.at(face, 0x1p-90, 0x1p-90);
                assertNear(near.position(), corner.position(), 1e-12);
                int vertex = mesh.vertex(face, 0);
                // The rules give no tangent plane where a boundary vertex has as many faces as a regular inner one.
                boolean crowded =
                        mesh.isBoundaryVertex(vertex) && mesh.fan(vertex).length >= (mesh.isTriangular() ? 6 : 4);
                if (!crowded && !mesh.isCreaseVertex(vertex)) {
                    assertNear(near.normal(), corner.normal(), 1e-5);
                }
            }
        });
    }

    @Property(seed = "11", tries = 4)
    void loopIgnoresPlaceScaleAndNumbering(@ForAll long seed, @ForAll boolean open) {
        Mesh mesh = open ? RandomMeshes.sheet(seed) : RandomMeshes.blob(seed);
        SurfaceChecks.assertInvariant(new Loop(), mesh, seed, 1e-12);
    }

    @Test
    void anOctahedronShrinksAsTheLimitMaskSaysAndTheWarningTellsIt() {
        Mesh octahedron = Mesh.of(
                List.of(Vec3.X, Vec3.Y, Vec3.X.times(-1), Vec3.Y.times(-1), Vec3.Z, Vec3.Z.times(-1)),
                Stream.of(0, 1, 2, 3)
                        .flatMap(i -> Stream.of(new int[] {i, (i + 1) % 4, 4}, new int[] {(i + 1) % 4, i, 5}))
                        .toList());
        Construction built = new Loop().build(octahedron);
        // At valence 4, b = 31/256 and the ring's share of the limit is 31/55. The ring's mean is the centre.
        assertEquals(31.0 / 55, built.energies().get().get("vertexDistance"), 1e-15);
        assertEquals(
                List.of("vertices-missed"),
                built.warnings().stream().map(Warning::kind).toList());
    }

    @Test
    void degenerateMeshesGiveFiniteSurfaces() {
        for (Method method : METHODS) {
            for (Mesh mesh : List.of(
                    DegenerateMeshes.collinearFace(), DegenerateMeshes.collapsedEdge(), DegenerateMeshes.pillow())) {
                SurfaceChecks.assertFinite(method.build(mesh), 4);
            }
        }
    }
}
