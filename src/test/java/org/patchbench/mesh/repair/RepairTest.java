package org.patchbench.mesh.repair;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.PolygonSoup;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.support.Warning;
import org.patchbench.testing.RandomMeshes;

class RepairTest {
    private final List<Vec3> points = new ArrayList<>();
    private final List<int[]> faces = new ArrayList<>();

    @net.jqwik.api.lifecycle.BeforeTry
    void clear() {
        points.clear();
        faces.clear();
    }

    private void add(Mesh mesh) {
        int first = points.size();
        IntStream.range(0, mesh.vertexCount()).mapToObj(mesh::position).forEach(points::add);
        for (int f = 0; f < mesh.faceCount(); f++) {
            int face = f;
            faces.add(IntStream.range(0, mesh.faceSize(f))
                    .map(k -> first + mesh.vertex(face, k))
                    .toArray());
        }
    }

    /** A unit cube that shares whatever vertices are already in its places. */
    private void addCube(int x, int y, int z) {
        for (String side : List.of("0231", "4576", "0154", "2673", "0462", "1375")) {
            faces.add(side.chars()
                    .map(bits -> vertexAt(new Vec3(x + (bits & 1), y + ((bits >> 1) & 1), z + ((bits >> 2) & 1))))
                    .toArray());
        }
    }

    private int vertexAt(Vec3 point) {
        if (!points.contains(point)) {
            points.add(point);
        }
        return points.indexOf(point);
    }

    /** Gives every face its own vertices, each off by up to {@code noise}. */
    private void explode(Random random, double noise) {
        for (int[] face : faces) {
            for (int k = 0; k < face.length; k++) {
                points.add(points.get(face[k]).plus(noise, new Vec3(random.nextDouble(), random.nextDouble(), 0)));
                face[k] = points.size() - 1;
            }
        }
        int first = faces.get(0)[0];
        points.subList(0, first).clear();
        faces.forEach(face -> Arrays.setAll(face, k -> face[k] - first));
    }

    private static int[] reversed(int[] face) {
        return IntStream.range(0, face.length)
                .map(k -> face[face.length - 1 - k])
                .toArray();
    }

    private Repaired repair() {
        Repaired repaired = Repair.of(PolygonSoup.of(points, faces), Repair.DEFAULT_WELD_TOLERANCE, Job.onThreads(1));
        Mesh mesh = repaired.mesh();
        // Connecting by indices alone fails or differs unless every edge is manifold and oriented.
        assertTrue(Mesh.of(mesh.polygons()).hasFacesOf(mesh));
        assertEquals(
                mesh.halfEdgeCount(),
                IntStream.range(0, mesh.vertexCount())
                        .map(v -> mesh.fan(v).length)
                        .sum());
        return repaired;
    }

    /** Both places are within the box of the octahedron |x| + |y| + |z| = 6, and only the first within itself. */
    @ParameterizedTest
    @CsvSource({"1.9, -1", "2.1, 1"})
    void aPieceThatFacesInwardsIsACavityOnlyWithinTheSolid(double corner, int sign) {
        for (int octant = 0; octant < 8; octant++) {
            int x = vertexAt(Vec3.X.times((octant & 1) == 0 ? 6 : -6));
            int y = vertexAt(Vec3.Y.times((octant & 2) == 0 ? 6 : -6));
            int z = vertexAt(Vec3.Z.times((octant & 4) == 0 ? 6 : -6));
            faces.add(Integer.bitCount(octant) % 2 == 0 ? new int[] {x, y, z} : new int[] {x, z, y});
        }
        Vec3 apex = new Vec3(corner, corner, corner);
        int o = vertexAt(apex), a = vertexAt(apex.plus(sign, Vec3.X));
        int b = vertexAt(apex.plus(sign, Vec3.Y)), c = vertexAt(apex.plus(sign, Vec3.Z));
        int p = sign > 0 ? a : b, q = sign > 0 ? b : a;
        faces.addAll(List.of(new int[] {o, p, q}, new int[] {o, q, c}, new int[] {o, c, p}, new int[] {p, c, q}));
        assertSolid(repair(), 2, 288 + sign / 6.0);
    }

    private static List<String> kinds(Repaired repaired) {
        return repaired.repairs().stream().map(Warning::kind).toList();
    }

    private static double volume(Mesh mesh) {
        return IntStream.range(0, mesh.faceCount())
                .mapToDouble(face -> mesh.areaVector(face).dot(mesh.position(mesh.vertex(face, 0))) / 3)
                .sum();
    }

    private static void assertSolid(Repaired repaired, int components, double volume) {
        assertEquals(0, repaired.mesh().boundaryEdgeCount());
        assertEquals(components, repaired.components());
        assertEquals(volume, volume(repaired.mesh()), 1e-5);
        assertFalse(kinds(repaired).contains("zero-area-kept"));
    }

    @Property(seed = "1", tries = 20)
    void leavesACleanMeshAlone(@ForAll long seed) {
        add(RandomMeshes.blob(seed));
        add(RandomMeshes.sheet(seed));
        addCube(7, 7, 7);
        Repaired repaired = repair();
        assertEquals(List.of(), repaired.repairs());
        assertEquals(3, repaired.components());
        assertTrue(Mesh.of(points, faces).hasFacesOf(repaired.mesh()));
        assertArrayEquals(
                PolygonSoup.of(points, faces).positions(),
                repaired.mesh().polygons().positions());
    }

    @Property(seed = "2", tries = 100)
    void restoresASolidFromAShuffledNoisySoup(@ForAll long seed) {
        Random random = new Random(seed);
        Mesh blob = RandomMeshes.blob(seed);
        add(blob);
        faces.add(faces.get(3).clone());
        faces.replaceAll(face -> random.nextBoolean() ? face : reversed(face));
        Collections.shuffle(faces, random);
        explode(random, 1e-6);
        Repaired repaired = repair();
        assertSolid(repaired, 1, volume(blob));
        assertEquals(blob.vertexCount(), repaired.mesh().vertexCount());
        assertEquals(List.of("weld", "duplicate-face", "orientation"), kinds(repaired));
    }

    @Test
    void keepsSolidsThatTouchClosedAndApart() {
        for (int z = 0; z <= 1; z++) {
            clear();
            addCube(0, 0, 0);
            addCube(1, 1, z);
            assertSolid(repair(), 2, 2);
            assertEquals(z == 0, kinds(repair()).contains("non-manifold-edge"));
            assertTrue(kinds(repair()).contains("non-manifold-vertex"));
            explode(new Random(1), 0);
            assertSolid(repair(), 2, 2);
        }
    }

    @Test
    void doesNotWeldManifoldSolidsThatShareAWall() {
        addCube(0, 0, 0);
        add(RandomMeshes.moved(Mesh.of(points, faces), point -> point.plus(Vec3.X)));
        assertEquals(List.of(), repair().repairs());
    }

    @Property(seed = "4", tries = 200)
    void anyHeapOfCubesStaysClosed(@ForAll long seed) {
        Random random = new Random(seed);
        int cubes = 0;
        for (int cell = 0; cell < 27; cell++) {
            if (cell == 13 || random.nextBoolean()) {
                addCube(cell % 3, cell / 3 % 3, cell / 9);
                cubes++;
            }
        }
        if (random.nextBoolean()) {
            explode(random, 0);
        }
        Repaired repaired = repair();
        assertEquals(0, repaired.mesh().boundaryEdgeCount());
        assertEquals(cubes, volume(repaired.mesh()), 1e-9);
    }

    @Test
    void cutsOffAFinAndNamesTheFaces() {
        addCube(0, 0, 0);
        faces.add(new int[] {faces.get(0)[0], faces.get(0)[1], vertexAt(new Vec3(-1, 0, -1))});
        points.add(new Vec3(1e9, 0, 0));
        Repaired repaired = repair();
        assertEquals(List.of("unused-vertex", "non-manifold-edge", "non-manifold-vertex"), kinds(repaired));
        assertEquals(List.of(0, 4, 6), repaired.repairs().get(1).faces());
        assertEquals(3, repaired.mesh().boundaryEdgeCount());
    }

    @Test
    void keepsOneSideOfADoubleSidedSheet() {
        Mesh sheet = RandomMeshes.sheet(1);
        add(sheet);
        faces.addAll(faces.stream().map(RepairTest::reversed).toList());
        assertTrue(repair().mesh().hasFacesOf(sheet));
    }

    @Test
    void cutsAMoebiusStrip() {
        int steps = 9;
        for (int i = 0; i < steps; i++) {
            Vec3 across = Vec3.Z.rotated(Vec3.Y, Math.PI * i / steps);
            for (int side = -1; side <= 1; side += 2) {
                points.add(Vec3.X.plus(0.3 * side, across).rotated(Vec3.Z, 2 * Math.PI * i / steps));
            }
            faces.add(
                    i + 1 < steps
                            ? new int[] {2 * i, 2 * i + 2, 2 * i + 3, 2 * i + 1}
                            : new int[] {2 * i, 1, 0, 2 * i + 1});
        }
        Repaired repaired = repair();
        assertTrue(kinds(repaired).contains("non-orientable"));
        assertEquals(2 * steps + 2, repaired.mesh().boundaryEdgeCount());
    }

    @Test
    void turnsAnInsideOutSolidWithItsNormals() {
        Mesh blob = RandomMeshes.blob(1);
        add(blob);
        faces.replaceAll(RepairTest::reversed);
        PolygonSoup soup = PolygonSoup.of(points, faces)
                .withNormals(points.stream().map(Vec3::negated).toList());
        Mesh mesh = Repair.of(soup, 0, Job.onThreads(1)).mesh();
        assertEquals(volume(blob), volume(mesh), 1e-12);
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            assertEquals(0, Vec3.at(mesh.polygons().normals(), vertex).angle(mesh.position(vertex)), 1e-12);
        }
    }

    /** Splits sides of faces at a point on them, or at an end, and fills each gap with a triangle without area. */
    @Property(seed = "5", tries = 300)
    void removesFacesWithoutAreaAndLeavesNoHole(@ForAll long seed) {
        Random random = new Random(seed);
        Mesh blob = RandomMeshes.blob(seed);
        add(blob);
        for (int splits = 1 + random.nextInt(12); splits > 0; splits--) {
            int chosen = random.nextInt(faces.size());
            int[] old = faces.get(chosen);
            int middle = points.size();
            points.add(points.get(old[0]).lerp(points.get(old[1]), random.nextInt(4) / 4.0));
            faces.set(chosen, new int[] {old[0], middle, old[2]});
            faces.add(new int[] {middle, old[1], old[2]});
            faces.add(new int[] {old[0], old[1], middle});
        }
        if (random.nextInt(3) == 0) {
            explode(random, 0);
        }
        Repaired repaired = repair();
        assertSolid(repaired, 1, volume(blob));
        assertTrue(kinds(repaired).stream().anyMatch(kind -> kind.startsWith("zero-")));
    }

    @Test
    void mendsAFlatTriangleBesideAPolygonAndOnTheBoundary() {
        points.addAll(List.of(Vec3.ZERO, new Vec3(2, 0, 0), new Vec3(2, 1, 0), Vec3.Y, Vec3.X, new Vec3(1, -1, 0)));
        faces.addAll(List.of(new int[] {0, 4, 1}, new int[] {0, 5, 4}, new int[] {4, 5, 1}));
        assertEquals(2, repair().mesh().faceCount());
        faces.add(new int[] {0, 1, 2, 3});
        Repaired repaired = repair();
        assertEquals(List.of("zero-area-face"), kinds(repaired));
        assertEquals(5, repaired.mesh().boundaryEdgeCount());
    }

    @Property(seed = "6", tries = 3000)
    void anyFacesOnASmallLatticeBecomeAManifold(@ForAll long seed) {
        Random random = new Random(seed);
        for (int count = 4 + random.nextInt(12); count > 0; count--) {
            points.add(new Vec3(random.nextInt(4), random.nextInt(3), random.nextInt(2)));
        }
        for (int count = 1 + random.nextInt(60); count > 0; count--) {
            faces.add(random.ints(random.nextInt(3) > 0 ? 3 : 1 + random.nextInt(9), 0, points.size())
                    .toArray());
        }
        try {
            Mesh mesh = repair().mesh();
            for (int halfEdge = 0; halfEdge < mesh.halfEdgeCount(); halfEdge++) {
                assertTrue(mesh.chord(halfEdge).length() > 0);
            }
        } catch (InputException refusal) {
            assertTrue(refusal.getMessage().contains("any area"), refusal.getMessage());
        }
    }

    @Test
    void refusesWhatCannotBeRepaired() {
        points.addAll(List.of(Vec3.ZERO, Vec3.X, Vec3.X.times(2), new Vec3(Double.NaN, 0, 0)));
        Map.of(2, "any area", 3, "not finite", 4, "vertex index 4").forEach((last, cause) -> {
            faces.clear();
            faces.add(new int[] {0, 1, last});
            String message = assertThrows(InputException.class, this::repair).getMessage();
            assertTrue(message.contains(cause), message);
        });
    }

    private void addSplit(Vec3[] quad, boolean otherDiagonal, boolean loose) {
        int first = otherDiagonal ? 1 : 0;
        for (int second = first + 1; second <= first + 2; second++) {
            faces.add(IntStream.of(first, second % 4, (second + 1) % 4)
                    .map(corner -> {
                        if (loose) {
                            points.add(quad[corner]);
                        }
                        return loose ? points.size() - 1 : vertexAt(quad[corner]);
                    })
                    .toArray());
        }
    }

    @Property(seed = "11", tries = 60)
    void aTwoSidedSheetOfSkewQuadsIsOneSheetWhateverItsDiagonals(@ForAll long seed, @ForAll boolean loose) {
        Random random = new Random(seed);
        int across = 2 + random.nextInt(4);
        int along = 1 + random.nextInt(4);
        IntFunction<Vec3> point = i -> new Vec3(i % 8, i >> 3, 0.2 * Math.sin(7.0 * i * i));
        for (int side : new int[] {1, 8}) {
            for (int i = 0; i < 8 * along; i++) {
                if (i % 8 < across) {
                    addSplit(
                            IntStream.of(i, i + side, i + 9, i + 9 - side)
                                    .mapToObj(point)
                                    .toArray(Vec3[]::new),
                            random.nextBoolean(),
                            loose);
                }
            }
        }
        Repaired sheet = repair();
        assertEquals(
                List.of(1, 2 * across * along, 2 * (across + along)),
                List.of(
                        sheet.components(),
                        sheet.mesh().faceCount(),
                        sheet.mesh().boundaryEdgeCount()));
    }

    @Test
    void solidsThatTouchKeepWallsWithCrossedDiagonalsAndAThinTetrahedronStaysOne() {
        for (int x = 0; x < 2; x++) {
            for (String side : List.of("0231", "4576", "0154", "2673", "0462", "1375")) {
                int left = x;
                addSplit(
                        side.chars()
                                .mapToObj(bits -> new Vec3(left + (bits & 1), (bits >> 1) & 1, (bits >> 2) & 1))
                                .toArray(Vec3[]::new),
                        x == 1,
                        false);
            }
        }
        Vec3[] skew = {new Vec3(5, 0, 0), new Vec3(6, 0, 0.1), new Vec3(6, 1, 0), new Vec3(5, 1, 0.1)};
        addSplit(skew, true, false);
        addSplit(new Vec3[] {skew[0], skew[3], skew[2], skew[1]}, false, false);
        Mesh mesh = repair().mesh();
        assertEquals(List.of(28, 0), List.of(mesh.faceCount(), mesh.boundaryEdgeCount()));
    }

    /** The first cube is the larger, so a volume carried over from it would hide the second's. */
    @ParameterizedTest
    @CsvSource({"false", "true"})
    void eachPieceOfAnOtherwiseCleanMeshIsTurnedByItself(boolean firstIsOpen) {
        addCube(0, 0, 0);
        points.replaceAll(point -> point.times(3));
        if (firstIsOpen) {
            faces.remove(0);
        }
        int first = faces.size();
        addCube(5, 0, 0);
        faces.subList(first, faces.size()).replaceAll(RepairTest::reversed);
        Mesh mesh = repair().mesh();
        for (int face = first; face < mesh.faceCount(); face++) {
            Vec3 outwards = mesh.position(mesh.vertex(face, 0)).minus(new Vec3(5.5, 0.5, 0.5));
            assertEquals(0.5, mesh.faceNormal(face).dot(outwards), 1e-15);
        }
    }

    @Test
    void aFaceTouchesItselfWhereverItRepeatsAVertex() {
        points.addAll(Collections.nCopies(5, Vec3.ZERO));
        faces.addAll(List.of(
                new int[] {0, 1, 2, 0, 3, 4}, new int[] {4, 3, 2}, new int[] {2, 1, 0}, new int[] {1, 2, 3, 4, 2}));
        assertArrayEquals(
                new int[] {0, 3},
                DegenerateFaces.selfTouching(PolygonSoup.of(points, faces)).stream()
                        .toArray());
    }
}
