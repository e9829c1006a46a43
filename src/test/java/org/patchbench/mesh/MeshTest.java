package org.patchbench.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.normals.CornerNormals;
import org.patchbench.mesh.normals.NormalRule;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.testing.RandomMeshes;

class MeshTest {
    /** A 3 × 4 rectangle in two triangles, which meet along 0–2. */
    private static PolygonSoup rectangle() {
        return new PolygonSoup(
                new double[] {0, 0, 0, 3, 0, 0, 3, 4, 0, 0, 4, 0},
                new int[] {0, 3, 6},
                new int[] {0, 1, 2, 0, 2, 3},
                new double[] {0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1});
    }

    private static void scribble(PolygonSoup polygons) {
        List.of(polygons.positions(), polygons.normals()).forEach(numbers -> Arrays.fill(numbers, 7));
        List.of(polygons.faceStarts(), polygons.corners()).forEach(numbers -> Arrays.fill(numbers, 7));
    }

    private static void assertIsTheRectangle(Mesh mesh) {
        PolygonSoup now = mesh.polygons();
        assertArrayEquals(rectangle().positions(), now.positions());
        assertArrayEquals(rectangle().normals(), now.normals());
        assertArrayEquals(rectangle().faceStarts(), now.faceStarts());
        assertArrayEquals(rectangle().corners(), now.corners());
        assertEquals(3, mesh.twin(2));
    }

    @Test
    void noArrayThatGoesInOrComesOutChangesIt() {
        PolygonSoup given = rectangle();
        Mesh mesh = Mesh.of(given);
        scribble(given);
        scribble(mesh.polygons());
        assertIsTheRectangle(mesh);
    }

    private static void assertRefused(String cause, Executable call) {
        String message = assertThrows(InputException.class, call).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void arraysThatAreNoMeshAreRefusedByTheirFault() {
        List<Vec3> points = List.of(Vec3.X, Vec3.Y, Vec3.Z);
        assertRefused("no vertex 3", () -> Mesh.of(points, List.of(new int[] {0, 1, 3})));
        assertRefused("no vertex -1", () -> Mesh.of(points, List.of(new int[] {0, 1, -1})));
        assertRefused("face 1 has fewer", () -> Mesh.of(points, List.of(new int[] {0, 1, 2}, new int[] {1, 0})));
        List<Vec3> book = List.of(Vec3.ZERO, Vec3.X, Vec3.Y, Vec3.Z, Vec3.Y.negated());
        List<int[]> pages = List.of(new int[] {0, 1, 2}, new int[] {1, 0, 3}, new int[] {0, 1, 4});
        assertRefused("edge from vertex 0 to 1", () -> Mesh.of(book, pages));
        assertRefused(
                "edge from vertex 0 to 1",
                () -> Mesh.of(book.subList(0, 4), List.of(pages.get(0), new int[] {0, 1, 3})));
        assertRefused("starts", () -> Mesh.of(new PolygonSoup(new double[9], new int[] {0, 4}, new int[3], null)));
        assertRefused("no face 2", () -> new Face(Mesh.of(rectangle()), 2));
    }

    @Test
    void theElementsOfARectangleKnowTheirNeighbours() {
        Mesh mesh = Mesh.of(rectangle());
        List<Vertex> v = mesh.vertices();
        assertEquals(List.of(v.get(1), v.get(2), v.get(3)), v.get(0).neighbours());
        assertEquals(
                List.of(3.0, 5.0, 4.0),
                v.get(0).edges().stream().map(Edge::length).toList());
        assertEquals(mesh.faces(), v.get(0).faces());
        assertEquals(List.of(3, 2, 3, 2), v.stream().map(Vertex::valence).toList());

        Face upper = mesh.faces().get(1);
        assertEquals(List.of(v.get(0), v.get(2), v.get(3)), upper.vertices());
        assertEquals(List.of(mesh.faces().get(0)), upper.neighbours());
        assertEquals(6, upper.area());
        assertEquals(0, upper.normal().distance(Vec3.Z), 1e-15);

        Edge diagonal = upper.edges().get(0);
        assertFalse(diagonal.isBoundary());
        assertEquals(mesh.faces(), diagonal.faces());
        HalfEdge top = upper.halfEdges().get(1);
        assertEquals(Optional.empty(), top.twin());
        assertTrue(top.edge().isBoundary());
        assertFalse(diagonal.isCrease());
        assertEquals(
                List.of(diagonal.index()),
                mesh.withCreases(edge -> true).edges().stream()
                        .filter(Edge::isCrease)
                        .map(Edge::index)
                        .toList());
        assertThrows(InputException.class, () -> new Edge(mesh, 5));
        assertEquals(List.of(upper), top.edge().faces());
        assertEquals(v.get(3), top.next().origin());
        assertEquals(Math.atan2(4, 3), top.cornerAngle(), 1e-15);
    }

    @Test
    void angleDefectsSumToTheEulerCharacteristic() {
        for (Mesh mesh : List.of(RandomMeshes.blob(3), RandomMeshes.sheet(4))) {
            double defects = 0;
            int edgeEnds = 0;
            for (Vertex vertex : mesh.vertices()) {
                defects += (vertex.isBoundary() ? Math.PI : 2 * Math.PI)
                        - vertex.outgoing().stream()
                                .mapToDouble(HalfEdge::cornerAngle)
                                .sum();
                edgeEnds += vertex.valence();
                vertex.neighbours()
                        .forEach(other -> assertTrue(other.neighbours().contains(vertex)));
            }
            // Each face's own angles, where a polygon is skew, fall short of those of a plane one.
            for (Face face : mesh.faces()) {
                defects += face.halfEdges().stream()
                                .mapToDouble(HalfEdge::cornerAngle)
                                .sum()
                        - (face.vertices().size() - 2) * Math.PI;
            }
            int euler =
                    mesh.vertices().size() - mesh.edges().size() + mesh.faces().size();
            assertEquals(2 * Math.PI * euler, defects, 1e-9);
            assertEquals(2 * mesh.edges().size(), edgeEnds);
        }
    }

    /** A dart in the plane z = 0 has three right angles at the origin, and a wall in the plane x = 0 has one. */
    @Test
    void aReflexCornerWeighsByItsWholeAngle() {
        Mesh mesh = Mesh.of(
                List.of(Vec3.ZERO, Vec3.Y.negated(), new Vec3(2, 2, 0), Vec3.X.negated(), Vec3.Z.negated()),
                List.of(new int[] {0, 1, 2, 3}, new int[] {1, 0, 4}));
        Vec3 normal = CornerNormals.of(mesh, NormalRule.ANGLE_WEIGHTED, Job.onThreads(1))
                .atVertex(0);
        assertEquals(0, normal.distance(new Vec3(-1, 0, 3).unit()), 1e-15);
    }
}
