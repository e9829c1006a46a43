package org.patchbench.mesh;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
        assertEquals(List.of(1, 2, 3), neighbours(mesh, 0));
        assertEquals(List.of(3.0, 5.0, 4.0), edgesAt(mesh, 0).map(Edge::length).toList());
        assertEquals(
                mesh.faces(), v.get(0).outgoing().stream().map(HalfEdge::face).toList());
        assertEquals(
                List.of(3, 2, 3, 2),
                v.stream()
                        .map(vertex -> neighbours(mesh, vertex.index()).size())
                        .toList());

        Face upper = mesh.faces().get(1);
        assertEquals(List.of(v.get(0), v.get(2), v.get(3)), upper.vertices());
        assertEquals(
                List.of(0),
                mesh.halfEdges(1)
                        .map(mesh::twin)
                        .filter(twin -> twin != Mesh.NONE)
                        .map(mesh::face)
                        .boxed()
                        .toList());
        assertEquals(6, upper.area());
        assertEquals(0, upper.normal().distance(Vec3.Z), 1e-15);

        Edge diagonal = new HalfEdge(mesh, mesh.halfEdge(1, 0)).edge();
        assertFalse(mesh.isBoundaryEdge(diagonal.index()));
        assertEquals(mesh.faces(), diagonal.faces());
        HalfEdge top = new HalfEdge(mesh, mesh.halfEdge(1, 1));
        assertEquals(Optional.empty(), top.twin());
        assertTrue(mesh.isBoundaryEdge(top.edge().index()));
        assertFalse(mesh.isCrease(diagonal.index()));
        assertEquals(
                List.of(diagonal.index()),
                mesh.edges().stream()
                        .map(Edge::index)
                        .filter(mesh.withCreases(edge -> true)::isCrease)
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
                defects += (mesh.isBoundaryVertex(vertex.index()) ? Math.PI : 2 * Math.PI)
                        - vertex.outgoing().stream()
                                .mapToDouble(HalfEdge::cornerAngle)
                                .sum();
                List<Integer> neighbours = neighbours(mesh, vertex.index());
                edgeEnds += neighbours.size();
                neighbours.forEach(other -> assertTrue(neighbours(mesh, other).contains(vertex.index())));
            }
            // Each face's own angles, where a polygon is skew, fall short of those of a plane one.
            for (Face face : mesh.faces()) {
                defects += mesh.halfEdges(face.index())
                                .mapToDouble(mesh::cornerAngle)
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

    /** Counter-clockwise. The last edge of a boundary vertex has no half-edge that leaves it. */
    private static Stream<Edge> edgesAt(Mesh mesh, int vertex) {
        return Arrays.stream(mesh.fan(vertex))
                .flatMap(side -> mesh.nextAround(side) == Mesh.NONE
                        ? IntStream.of(side, mesh.previous(side))
                        : IntStream.of(side))
                .mapToObj(side -> new HalfEdge(mesh, side).edge());
    }

    private static List<Integer> neighbours(Mesh mesh, int vertex) {
        return edgesAt(mesh, vertex)
                .map(edge -> mesh.edgeOrigin(edge.index()) + mesh.edgeTarget(edge.index()) - vertex)
                .toList();
    }
}
