package org.patchbench.method.fair;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.patchbench.testing.ReferenceValues.assertNear;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patchbench.experiment.MeshSpec;
import org.patchbench.experiment.Pipeline;
import org.patchbench.math.Vec3;
import org.patchbench.measure.Measurements;
import org.patchbench.measure.metric.MeshDistance;
import org.patchbench.measure.metric.Peak;
import org.patchbench.mesh.Mesh;
import org.patchbench.method.Construction;
import org.patchbench.method.Stages;
import org.patchbench.settings.Settings;
import org.patchbench.subdivision.LimitSurface;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.support.Warning;
import org.patchbench.surface.FoldSearch;
import org.patchbench.surface.Surface;
import org.patchbench.testing.DegenerateMeshes;
import org.patchbench.testing.RandomMeshes;
import org.patchbench.testing.ReferenceValues;
import org.patchbench.testing.SharedFiles;
import org.patchbench.testing.SurfaceChecks;
import org.patchbench.testing.Terrains;

class FairTest {
    private static final Fair USUAL = Settings.defaults(Fair.class);
    private static final Job JOB = Job.onAllCores();

    @TestFactory
    Stream<DynamicTest> matchesTheReference() {
        return ReferenceValues.load("fair")
                .get("cases")
                .valueStream()
                .map(example -> DynamicTest.dynamicTest(example.get("name").asText(), () -> {
                    Construction built =
                            ReferenceValues.settings(example, Fair.class).build(ReferenceValues.mesh(example));
                    Measurements measured = Measurements.of(built, null, JOB);
                    double bending = example.get("bendingEnergy").doubleValue();
                    assertEquals(example.get("objective").doubleValue(), measured.value("objective"), 1e-6);
                    assertEquals(bending, measured.value("bendingEnergy"), 0.01 * bending);
                    assertFalse(example.get("samples").isEmpty());
                    for (JsonNode sample : example.get("samples")) {
                        double[] at = ReferenceValues.parameters(sample);
                        assertNear(
                                ReferenceValues.vector(sample.get("point")),
                                built.surface()
                                        .at(sample.get("face").intValue(), at[0], at[1])
                                        .position(),
                                1e-4);
                    }
                }));
    }

    private static Mesh irregular(long seed, boolean open) {
        return open ? RandomMeshes.sheet(seed) : RandomMeshes.blob(seed);
    }

    private static void assertInterpolates(Mesh mesh, Surface surface) {
        for (int halfEdge = 0; halfEdge < mesh.halfEdgeCount(); halfEdge++) {
            Vec3 vertex = mesh.position(mesh.origin(halfEdge));
            assertNear(vertex, surface.alongEdge(halfEdge, 0).position(), 1e-12);
            if (mesh.corner(halfEdge) == 0) {
                // The corner itself is read from the mesh. A point beside it comes from the control net.
                assertNear(
                        vertex,
                        surface.at(mesh.face(halfEdge), 0x1p-90, 0x1p-90).position(),
                        1e-12);
            }
        }
    }

    @Property(seed = "3", tries = 12)
    void passesThroughTheVerticesWithContinuousCurvature(
            @ForAll long seed, @ForAll boolean open, @ForAll boolean creased) {
        Mesh mesh = creased ? irregular(seed, open).withCreaseAngle(45) : irregular(seed, open);
        Surface surface = USUAL.build(mesh).surface();
        assertInterpolates(mesh, surface);
        SurfaceChecks.assertCurvatureContinuous(surface);
    }

    @Property(seed = "5", tries = 4)
    void ignoresPlaceScaleAndNumbering(@ForAll long seed, @ForAll boolean open) {
        SurfaceChecks.assertInvariant(Settings.with(USUAL, "tolerance", "1e-12"), irregular(seed, open), seed, 1e-5);
    }

    private static double[] net(Mesh mesh, Stages stages) {
        stages.input("mesh", mesh);
        return ((LimitSurface) USUAL.build(() -> mesh, stages).surface()).controlPoints();
    }

    @Test
    void givesTheSameBitsOnAnyNumberOfThreads() {
        Mesh mesh = ((LimitSurface) USUAL.build(RandomMeshes.blob(1)).surface()).controlNet();
        Mesh finer = ((LimitSurface) USUAL.build(mesh).surface()).controlNet();
        assertTrue(finer.edgeCount() > 512, "several chunks");
        assertArrayEquals(net(finer, new Stages(Job.onThreads(1))), net(finer, new Stages(Job.onThreads(5))));
    }

    @Test
    void shortcutsReachTheSameMinimumWithTheSameBitsOnAnyNumberOfThreads() {
        MeshSpec torus = Settings.read(MeshSpec.class, "{shape: 'torus', around: 54, across: 29, jitter: 0.25}");
        Mesh mesh = new Pipeline().mesh(torus, JOB).mesh();
        Construction plain = Settings.with(USUAL, "shortcuts", "false").build(mesh);
        Construction quick = USUAL.build(mesh);
        double objective =
                Measurements.of(plain, null, List.of("objective"), JOB).value("objective");
        double reached = Measurements.of(quick, null, List.of("objective"), JOB).value("objective");
        assertNotEquals(objective, reached);
        assertEquals(objective, reached, USUAL.tolerance().value() * objective);
        assertArrayEquals(((LimitSurface) quick.surface()).controlPoints(), net(mesh, new Stages(Job.onThreads(3))));
    }

    @Property(seed = "9", tries = 6)
    void whatTheSurfaceClaimsOfItsDefectsIsTrue(@ForAll long seed, @ForAll boolean open) {
        Mesh mesh =
                RandomMeshes.moved(irregular(seed, open), p -> p.times(1 + 0.7 * Math.sin(40 * p.x() + 23 * p.y())));
        Surface surface = Settings.with(USUAL, "mend", "false").build(mesh).surface();
        assertEquals(FoldSearch.faces(surface, JOB).length == 0, surface.isKnownNotToFold());
        Peak[] strays = MeshDistance.ofFaces(surface, JOB);
        for (int face = 0; face < mesh.faceCount(); face++) {
            assertTrue(strays[face].value() <= surface.strayLimits().applyAsDouble(face));
        }
    }

    @Property(seed = "6", tries = 6)
    void theSolverReturnsTheValuesOfItsStateEvenAfterShortSteps(@ForAll long seed) {
        StartSurface start = StartSurface.of(Terrains.scattered(seed, 60, 8), Fair.Outline.SMOOTH, JOB);
        Stencils stencils = new Stencils(start.constraints().subdivision, false, JOB);
        Objective objective = new Objective(stencils, 0.3, 3);
        BitSet all = new BitSet();
        all.set(0, stencils.mesh.vertexCount());
        GaussNewton.Iterate solved = new GaussNewton(
                        stencils, start.constraints(), Settings.with(USUAL, "tolerance", "0.9"), JOB)
                .minimise(
                        objective,
                        new GaussNewton.Iterate(start.state(), new double[stencils.mesh.faceCount()], 0),
                        all,
                        (state, progress) -> {});
        assertEquals(
                objective.at(solved.state(), JOB),
                Arrays.stream(solved.values()).reduce(0, Double::sum));
    }

    @Test
    void warnsWhenALinearSystemIsLeftUnsolved() {
        // Without regularity nothing holds the points of a sheet within its tangent planes.
        Fair slack = Settings.with(USUAL, Map.of("regularity", "0", "tension", "0"));
        Mesh mesh = Terrains.scattered(1, 30, 5);
        Predicate<Warning> unconverged = warning -> warning.kind().equals("unconverged");
        assertTrue(slack.build(mesh).warnings().stream().anyMatch(unconverged));
        assertFalse(USUAL.build(mesh).warnings().stream().anyMatch(unconverged));
    }

    @Test
    void previewsInterpolateAndAnEditEndsAsAFreshRunDoes() {
        Mesh mesh = RandomMeshes.blob(2);
        Mesh edited = RandomMeshes.moved(mesh, point -> point.equals(mesh.position(0)) ? point.times(1.2) : point);
        Stages first = new Stages(JOB);
        net(mesh, first);
        List<Construction> previews = new ArrayList<>();
        assertArrayEquals(
                net(edited, new Stages(JOB)), net(edited, first.rerun(JOB, preview -> previews.add(preview.get()))));
        assertTrue(previews.size() > 2);
        previews.forEach(preview -> assertInterpolates(edited, preview.surface()));
    }

    @Test
    void reportsRisingProgressAndStopsWhenCancelled() {
        List<Double> reports = new ArrayList<>();
        Job job = Job.onThreads(1).reportingTo((stage, fraction) -> {
            if (stage.equals("fairing")) {
                reports.add(fraction);
            }
        });
        net(RandomMeshes.blob(4), new Stages(job));
        assertTrue(reports.size() > 3);
        assertEquals(reports.stream().sorted().toList(), reports);
        assertEquals(1, reports.get(reports.size() - 1));

        reports.clear();
        assertThrows(
                CancellationException.class,
                () -> net(RandomMeshes.blob(4), new Stages(job.cancelledWhen(() -> reports.size() > 1))));
        assertEquals(2, reports.size());
    }

    @Test
    void refusesASystemThatCannotFitBeforeSolving() {
        // All spokes of a vertex are coupled, so this fan needs hundreds of gigabytes.
        int spokes = 100_000;
        Mesh fan = Mesh.of(
                IntStream.rangeClosed(0, spokes)
                        .mapToObj(i -> i == spokes ? Vec3.Z : Vec3.X.rotated(Vec3.Z, 2 * Math.PI * i / spokes))
                        .toList(),
                IntStream.range(0, spokes)
                        .mapToObj(i -> new int[] {spokes, i, (i + 1) % spokes})
                        .toList());
        String message =
                assertThrows(InputException.class, () -> USUAL.build(fan)).getMessage();
        assertTrue(message.startsWith("the fair surface of 100000 faces needs about"), message);
    }

    @Test
    void degenerateMeshesGiveFiniteSurfaces() {
        for (Mesh mesh : List.of(
                DegenerateMeshes.collinearFace(), DegenerateMeshes.collapsedEdge(), DegenerateMeshes.pillow())) {
            SurfaceChecks.assertFinite(USUAL.build(mesh), 4);
        }
    }

    /** The energies are those of an independent prototype. */
    @ParameterizedTest
    @CsvSource({
        "spot_control_mesh.obj, 1231",
        "suzanne.obj, 1679",
        "hand.off, 1324",
        "joint.off, 1288",
        "elephant.off, 1643",
        "eight.off, 210",
        "nefertiti.off, 121"
    })
    @Tag("slow")
    void realModelsDoNotFold(String model, double bending) {
        Mesh mesh = new Pipeline()
                .mesh(MeshSpec.of(SharedFiles.mesh("models/" + model)), JOB)
                .mesh();
        Measurements measured = Measurements.of(USUAL.build(mesh), null, List.of("folds", "bendingEnergy"), JOB);
        assertEquals(0, measured.value("folds"));
        assertEquals(bending, measured.value("bendingEnergy"), 0.15 * bending);
    }
}
