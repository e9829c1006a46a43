package org.patchbench.mesh.decimate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.patchbench.testing.ReferenceValues.assertNear;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.LoadedMesh;
import org.patchbench.experiment.MeshSpec;
import org.patchbench.experiment.Pipeline;
import org.patchbench.experiment.Reference;
import org.patchbench.math.Vec3;
import org.patchbench.measure.reference.ReferenceSurface;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.PolygonSoup;
import org.patchbench.mesh.attributes.Attributes;
import org.patchbench.mesh.attributes.CornerValues;
import org.patchbench.mesh.shapes.Shape;
import org.patchbench.settings.Json;
import org.patchbench.settings.Settings;
import org.patchbench.support.Job;
import org.patchbench.support.Warning;
import org.patchbench.testing.Growth;
import org.patchbench.testing.RandomMeshes;
import org.patchbench.testing.SharedFiles;

class DecimationTest {
    private static final Job JOB = Job.onThreads(1);

    private static Mesh shape(String json) {
        return new Pipeline().mesh(spec(json), JOB).mesh();
    }

    private static MeshSpec spec(String json) {
        return Settings.read(MeshSpec.class, Json.parse(json.replace('\'', '"')));
    }

    private static int euler(Mesh mesh) {
        return mesh.vertexCount() - mesh.edgeCount() + mesh.faceCount();
    }

    private static List<Vec3> points(Mesh mesh, IntPredicate chosen) {
        return IntStream.range(0, mesh.vertexCount())
                .filter(chosen)
                .mapToObj(mesh::position)
                .toList();
    }

    private static double area(Mesh mesh) {
        return IntStream.range(0, mesh.faceCount())
                .mapToDouble(face -> mesh.areaVector(face).length())
                .sum();
    }

    private static void assertCoarsens(Mesh fine, Mesh coarse) {
        assertEquals(euler(fine), euler(coarse));
        assertTrue(Mesh.of(coarse.polygons()).hasFacesOf(coarse), "the faces alone give the same surface");
        List<Vec3> kept = points(coarse, vertex -> true);
        assertEquals(points(fine, vertex -> kept.contains(fine.position(vertex))), kept);
        assertTrue(points(fine, fine::isBoundaryVertex).containsAll(points(coarse, coarse::isBoundaryVertex)));
        assertEquals(fine.boundaryEdgeCount() > 0, coarse.boundaryEdgeCount() > 0);
    }

    @Test
    void keepsVerticesTopologyAndBoundariesAtEverySize() {
        for (int seed = 0; seed < 8; seed++) {
            Mesh torus = shape("{'shape': 'torus', 'around': 9, 'across': 6, 'jitter': 0.3, 'seed': " + seed + "}");
            for (Mesh fine : List.of(RandomMeshes.blob(seed), RandomMeshes.sheet(seed), torus)) {
                for (int faces = 1; faces < fine.faceCount(); faces += 3) {
                    Mesh coarse = Decimation.of(fine, faces, JOB);
                    assertCoarsens(fine, coarse);
                    assertTrue(coarse.faceCount() >= faces - 1);
                    assertTrue(coarse.faceCount() <= Math.max(faces, fine.equals(torus) ? 30 : 6));
                }
            }
        }
    }

    @Test
    void aFlatSquareEndsAsItsFourCornersWhereverItLies() {
        Mesh square = shape("{'shape': 'saddle', 'bend': 0, 'divisions': 12, 'jitter': 0.3}");
        Mesh far = RandomMeshes.moved(
                square, point -> point.rotated(new Vec3(1, 2, 2).unit(), 1).plus(1e8, Vec3.X));
        for (Mesh fine : List.of(square, far)) {
            for (int faces : new int[] {100, 20, 2}) {
                assertEquals(area(fine), area(Decimation.of(fine, faces, JOB)), 1e-6);
            }
            assertEquals(4, Decimation.of(fine, 2, JOB).vertexCount());
        }
    }

    @Test
    void aRidgeSurvivesAndACreaseOnItStaysOneLine() {
        Mesh roof = RandomMeshes.moved(
                shape("{'shape': 'saddle', 'bend': 0, 'divisions': 12}"),
                point -> new Vec3(point.x(), point.y(), -Math.abs(point.x())));
        assertEquals(area(roof), area(Decimation.of(roof, 10, JOB)), 1e-12);

        Mesh coarse = Decimation.of(roof.withCreaseAngle(30), 1, JOB);
        assertEquals(4, coarse.vertexCount());
        assertEquals(
                1,
                IntStream.range(0, coarse.edgeCount()).filter(coarse::isCrease).count());
        points(coarse, coarse::isCreaseVertex).forEach(point -> assertEquals(0, point.x(), 1e-15));
    }

    @Test
    void mergedQuadricsSumTheSquaredDistancesToTheirPlanes() {
        Quadrics quadrics = new Quadrics(3);
        quadrics.addPlane(0, new Vec3(0.6, 0.8, 0), 2);
        quadrics.addPlane(1, Vec3.Z, 3);
        // The vertices lie at 0, (1, 1, 1) and (1, 2, 4); the point is (2, 1, 5).
        quadrics.merge(0, 1, new Vec3(1, 1, 1));
        quadrics.merge(1, 2, new Vec3(0, 1, 3));
        assertEquals(2 * 2 * 2 + 3 * 4 * 4, quadrics.error(2, new Vec3(1, -1, 1)), 1e-12);
    }

    @Test
    void aSphereKeepsItsNormalsAndGetsNoFalseCreases() {
        Mesh coarse = shape("{'shape': 'sphere', 'divisions': 8, 'jitter': 0.2, 'decimate': 20, 'creaseAngle': 25}");
        assertEquals(20, coarse.faceCount());
        assertFalse(coarse.hasCreases());
        for (int vertex = 0; vertex < coarse.vertexCount(); vertex++) {
            assertNear(
                    coarse.position(vertex),
                    Vec3.at(Objects.requireNonNull(coarse.polygons().normals()), vertex),
                    1e-14);
        }
    }

    @Test
    void theOriginalIsTheReferenceUnlessAnotherIsNamed() {
        Mesh fine = RandomMeshes.blob(3);
        Experiment experiment = Experiment.of(Settings.with(MeshSpec.of(fine.polygons()), "decimate", "12"));
        Pipeline pipeline = new Pipeline();
        ReferenceSurface original = pipeline.reference(experiment, JOB).orElseThrow();
        for (Vec3 point : points(fine, vertex -> true)) {
            assertEquals(0, original.nearest(point).signedDistance(), 1e-14);
        }
        Experiment named = experiment.withReference(
                Reference.of(MeshSpec.of(Shape.named("sphere")).source()));
        assertEquals(
                2,
                pipeline.reference(named, JOB)
                        .orElseThrow()
                        .nearest(Vec3.X.times(3))
                        .signedDistance(),
                1e-14);
    }

    @Test
    void saysWhenItCannotGoAsFarAsAsked() {
        LoadedMesh loaded = new Pipeline().mesh(spec("{'shape': 'torus', 'decimate': 4}"), JOB);
        assertEquals(0, euler(loaded.mesh()));
        assertEquals(
                List.of("decimation-stopped"),
                loaded.warnings().stream().map(Warning::kind).toList());
    }

    private static Mesh fault(String name) {
        return new Pipeline()
                .mesh(MeshSpec.of(Path.of("src/test/resources/faults", name)), JOB)
                .mesh();
    }

    /** By Möller and Trumbore's test, of every edge against every face. */
    private static int[] piercingEdges(Mesh mesh) {
        return IntStream.range(0, mesh.edgeCount())
                .map(mesh::edgeHalfEdge)
                .filter(halfEdge -> IntStream.range(0, mesh.faceCount()).anyMatch(face -> {
                    Vec3 along = mesh.chord(halfEdge);
                    Vec3 ab = mesh.chord(mesh.halfEdge(face, 0));
                    Vec3 ac = mesh.chord(mesh.halfEdge(face, 2)).times(-1);
                    Vec3 start = mesh.position(mesh.origin(halfEdge)).minus(mesh.position(mesh.vertex(face, 0)));
                    double determinant = ab.dot(along.cross(ac));
                    double u = start.dot(along.cross(ac)) / determinant;
                    double v = along.dot(start.cross(ab)) / determinant;
                    double t = ac.dot(start.cross(ab)) / determinant;
                    return Math.abs(determinant) > 1e-12 && u >= 0 && v >= 0 && u + v <= 1 && t > 1e-6 && t < 1 - 1e-6;
                }))
                .toArray();
    }

    @Test
    void theWallsOfAThinBallStayApart() {
        Mesh fine = fault("thin-hollow-ball.obj");
        Mesh coarse = Decimation.of(fine, 200, JOB);
        assertEquals(200, coarse.faceCount());
        assertCoarsens(fine, coarse);
        assertEquals(0, piercingEdges(coarse).length);
    }

    private static Mesh together(Mesh... parts) {
        List<Vec3> points = new ArrayList<>();
        List<int[]> faces = new ArrayList<>();
        for (Mesh part : parts) {
            int first = points.size();
            points.addAll(points(part, vertex -> true));
            IntStream.range(0, part.faceCount())
                    .forEach(face -> faces.add(part.halfEdges(face)
                            .map(side -> first + part.origin(side))
                            .toArray()));
        }
        return Mesh.of(PolygonSoup.of(points, faces));
    }

    @Test
    void onlyWhatCrossedBeforeCrossesAfterwards() {
        for (int seed = 0; seed < 4; seed++) {
            Mesh ball = shape("{'shape': 'sphere', 'divisions': 5, 'jitter': 0.3, 'seed': " + seed + "}");
            Mesh inner =
                    RandomMeshes.moved(ball, point -> point.rotated(Vec3.X, 0.3).times(0.95));
            Mesh hollow = RandomMeshes.moved(together(ball, inner), point -> point.plus(10, Vec3.X));
            assertEquals(0, piercingEdges(hollow).length);
            Mesh coarse = Decimation.of(
                    together(hollow, ball, RandomMeshes.moved(ball, point -> point.plus(Vec3.Y))), 240, JOB);
            assertEquals(240, coarse.faceCount());
            assertEquals(
                    Set.of(false),
                    Arrays.stream(piercingEdges(coarse))
                            .mapToObj(halfEdge ->
                                    coarse.position(coarse.origin(halfEdge)).x() > 5)
                            .collect(Collectors.toSet()));
        }
    }

    @Test
    void crossingsAreFoundAtAHubAndWithinOnePlane() {
        Mesh cones = Growth.bipyramid(200, 0.01);
        Mesh twisted = RandomMeshes.moved(
                cones,
                point -> point.equals(cones.position(50))
                        ? cones.position(150).times(1.2).plus(0.1, Vec3.Y.cross(Vec3.Z))
                        : point);
        Mesh square = shape("{'shape': 'saddle', 'bend': 0, 'divisions': 3, 'jitter': 0.3}");
        Mesh overlapping = together(square, RandomMeshes.moved(square, point -> point.plus(0.5, Vec3.X)));
        assertTrue(piercingEdges(twisted).length > 0);
        assertEquals(
                List.of(false, true, false, true),
                Stream.of(cones, twisted, square, overlapping)
                        .map(mesh -> new Crossings(new ShrinkingMesh(mesh)).exist(JOB))
                        .toList());
    }

    /** The largest change of a value, between each vertex of a height field and the point of the coarse mesh below it. */
    private static double largestChange(Mesh fine, Mesh coarse, Function<Attributes, CornerValues> kind) {
        CornerValues before = kind.apply(fine.attributes());
        CornerValues after = kind.apply(coarse.attributes());
        double largest = 0;
        int found = 0;
        for (int vertex = 0; vertex < fine.vertexCount(); vertex++) {
            for (int face = 0; face < coarse.faceCount(); face++) {
                double[] shares = new double[3];
                for (int i = 0; i < 3; i++) {
                    int side = coarse.halfEdge(face, (i + 1) % 3);
                    shares[i] = coarse.chord(side)
                            .cross(fine.position(vertex).minus(coarse.position(coarse.origin(side))))
                            .z();
                }
                double sum = Arrays.stream(shares).sum();
                if (Arrays.stream(shares).allMatch(share -> share / sum > -1e-9)) {
                    for (int part = 0; part < before.width(); part++) {
                        double change = -before.get(fine.outgoing(vertex), part);
                        for (int i = 0; i < 3; i++) {
                            change += shares[i] / sum * after.get(coarse.halfEdge(face, i), part);
                        }
                        largest = Math.max(largest, Math.abs(change));
                    }
                    found++;
                    break;
                }
            }
        }
        assertEquals(fine.vertexCount(), found);
        return largest;
    }

    @Test
    void aMirroredTextureKeepsItsFold() {
        Mesh fine = fault("mirrored-uv-hood.obj");
        assertEquals(0, largestChange(fine, Decimation.of(fine, 60, JOB), Attributes::texture), 0.01);
    }

    @Test
    void aRedDotStaysRed() {
        Mesh fine = fault("red-dot-on-hill.obj");
        assertEquals(0, largestChange(fine, Decimation.of(fine, 150, JOB), Attributes::colours), 0.05);
    }

    @Test
    void theWorkRoundAHubGrowsWithItsFacesAndNotWithTheirSquare() {
        double growth = Growth.ofAllocation(1000, 4000, valence -> {
            Mesh cones = Growth.bipyramid(valence, 0);
            Mesh coarse = Decimation.of(cones, 60, JOB);
            assertEquals(60, coarse.faceCount());
            assertEquals(area(cones), area(coarse), 0.01 * area(cones));
        });
        assertTrue(growth < 5, "four times the faces take " + growth + " times as much");
    }

    @Test
    void aHubOnTheBoundaryGivesWayAtLast() {
        Mesh cones = Growth.bipyramid(300, 0.001);
        Mesh sector = Mesh.of(PolygonSoup.of(
                Stream.concat(points(cones, vertex -> vertex <= 100).stream(), Stream.of(Vec3.Z))
                        .toList(),
                IntStream.range(0, 100).mapToObj(i -> new int[] {i, i + 1, 101}).toList()));
        for (int faces : new int[] {80, 64, 10, 1}) {
            Mesh coarse = Decimation.of(sector, faces, JOB);
            assertEquals(faces, coarse.faceCount());
            assertCoarsens(sector, coarse);
        }
    }

    @Test
    void theBunnyKeepsItsShape() {
        Mesh fine = new Pipeline()
                .mesh(MeshSpec.of(SharedFiles.mesh("models/bunny.obj")), JOB)
                .mesh();
        Mesh coarse = Decimation.of(fine, 600, JOB);
        assertEquals(600, coarse.faceCount());
        assertCoarsens(fine, coarse);
        ReferenceSurface flat = ReferenceSurface.of(coarse);
        for (Vec3 point : points(fine, vertex -> true)) {
            assertEquals(
                    0,
                    flat.nearest(point).signedDistance(),
                    0.015 * fine.bounds().diagonal());
        }
    }
}
