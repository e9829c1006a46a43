package org.patchbench.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.method.nielson.Nielson;
import org.patchbench.settings.Settings;
import org.patchbench.support.Job;
import org.patchbench.surface.Surface;
import org.patchbench.surface.SurfacePoint;
import org.patchbench.surface.Tessellation;
import org.patchbench.testing.RandomMeshes;

class CreasesTest {
    private static final Job JOB = Job.onThreads(1);

    private static Outcome run(String mesh, String method) {
        Experiment experiment = Project.parse(
                        "{format: 1, mesh: " + mesh + ", variants: [{method: " + method + "}]}", Path.of(""))
                .experiment();
        return new Pipeline().run(experiment, experiment.variants().get(0), JOB);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{type: 'pn'}",
                "{}",
                "{blend: 'quadratic', basis: {family: 'trigonometric'}}",
                "{normals: 'fitted'}",
                "{type: 'fair'}",
                "{type: 'loop'}",
                "{type: 'catmull-clark'}"
            })
    void aFullyCreasedCubeReproducesItself(String method) {
        Outcome outcome = run("{shape: 'cube', creaseAngle: 30}", method);
        double half = outcome.surface().domain().bounds().max().x();
        double[] positions = Tessellation.of(outcome.surface(), 7, JOB).positions();
        for (int i = 0; i < positions.length; i += 3) {
            assertEquals(
                    half,
                    Math.max(Math.abs(positions[i]), Math.max(Math.abs(positions[i + 1]), Math.abs(positions[i + 2]))),
                    1e-12);
        }
        assertEquals(List.of(), outcome.warningsWithFolds(JOB));
    }

    @ParameterizedTest
    @ValueSource(strings = {"{type: 'pn'}", "{}"})
    void aCappedCylinderHasFlatCapsARoundWallAndARoundRim(String method) {
        Surface surface = run("{shape: 'cylinder', creaseAngle: 60}", method).surface();
        Mesh mesh = surface.domain();
        double radius = mesh.bounds().max().x();
        for (int halfEdge = 0; halfEdge < mesh.halfEdgeCount(); halfEdge++) {
            int face = mesh.face(halfEdge);
            Vec3 inside = surface.at(face, 0.3, 0.4).position();
            if (Math.abs(mesh.faceNormal(face).z()) > 0.5) {
                assertEquals(mesh.position(mesh.origin(halfEdge)).z(), inside.z(), 1e-12);
            } else {
                assertEquals(radius, Math.hypot(inside.x(), inside.y()), 4e-3 * radius);
            }
            if (mesh.isCrease(mesh.edge(halfEdge))) {
                Vec3 rim = surface.alongEdge(halfEdge, 0.5).position();
                Vec3 straight = mesh.position(mesh.origin(halfEdge)).plus(0.5, mesh.chord(halfEdge));
                assertEquals(
                        radius, Math.hypot(rim.x(), rim.y()), (radius - Math.hypot(straight.x(), straight.y())) / 10);
                assertEquals(straight.z(), rim.z(), 1e-12);
            }
        }
    }

    @Test
    void aFairCylinderHasFlatCapsAndNoFolds() {
        Outcome outcome = run("{shape: 'cylinder', creaseAngle: 60}", "{type: 'fair'}");
        assertEquals(List.of(), outcome.warningsWithFolds(JOB));
        Mesh mesh = outcome.surface().domain();
        double radius = mesh.bounds().max().x();
        for (int face = 0; face < mesh.faceCount(); face++) {
            Vec3 inside = outcome.surface().at(face, 0.3, 0.4).position();
            if (Math.abs(mesh.faceNormal(face).z()) > 0.5) {
                assertEquals(mesh.position(mesh.vertex(face, 0)).z(), inside.z(), 1e-12);
            } else {
                assertEquals(radius, Math.hypot(inside.x(), inside.y()), 1e-2 * radius);
            }
        }
    }

    @Property(seed = "7", tries = 12)
    void creasesAreWatertightAndSharpAndAllElseIsSmooth(@ForAll long seed, @ForAll Nielson.Blend blend) {
        Mesh mesh = RandomMeshes.blob(seed).withCreaseAngle(50);
        Surface surface = Settings.with(Nielson.defaults(), "blend", Settings.nameOf(blend))
                .build(mesh)
                .surface();
        double sharpest = 0;
        for (int halfEdge = 0; halfEdge < mesh.halfEdgeCount(); halfEdge++) {
            SurfacePoint here = surface.alongEdge(halfEdge, 0.375);
            SurfacePoint there = surface.alongEdge(mesh.twin(halfEdge), 0.625);
            assertEquals(0, here.position().distance(there.position()), 1e-12);
            if (mesh.isCrease(mesh.edge(halfEdge))) {
                sharpest = Math.max(sharpest, here.normal().angle(there.normal()));
            } else {
                assertEquals(0, here.normal().angle(there.normal()), 1e-8);
            }
        }
        assertEquals(mesh.hasCreases(), sharpest > 0.05);
    }

    @Test
    void aMethodWithoutCreasesSaysSo() {
        assertTrue(run("{shape: 'cube', creaseAngle: 30}", "{type: 'bubble'}").warnings().stream()
                .anyMatch(warning -> warning.kind().equals("creases-ignored")));
    }
}
