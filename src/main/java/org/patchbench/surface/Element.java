package org.patchbench.surface;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Maps;

/**
 * The exact numbers that a stage holds for one vertex, edge or face, in world coordinates. Their names are camel-case
 * plurals, such as {@code controlPoints}; the manual's page on exports lists them.
 *
 * @param index its number among the vertices, edges or faces
 * @param vertices the vertex itself, an edge's start and end, or a face's corners
 * @param vectors points and directions by name
 * @param numbers lengths, weights and parameters by name
 */
public record Element(
        Kind kind,
        int index,
        List<Integer> vertices,
        Map<String, List<Vec3>> vectors,
        Map<String, List<Double>> numbers) {
    /** The name of the points that define a curve or a patch. */
    public static final String CONTROL_POINTS = "controlPoints";

    /** What the numbers belong to. */
    public enum Kind {
        VERTEX,
        EDGE,
        FACE
    }

    public Element {
        vertices = List.copyOf(vertices);
        vectors = Maps.copyOf(vectors);
        numbers = Maps.copyOf(numbers);
    }

    public static Element ofVertex(int vertex) {
        return new Element(Kind.VERTEX, vertex, List.of(vertex), Map.of(), Map.of());
    }

    /** An edge, which runs the way of {@link Mesh#edgeHalfEdge}. */
    public static Element ofEdge(Mesh mesh, int edge) {
        int halfEdge = mesh.edgeHalfEdge(edge);
        return new Element(Kind.EDGE, edge, List.of(mesh.origin(halfEdge), mesh.target(halfEdge)), Map.of(), Map.of());
    }

    public static Element ofFace(Mesh mesh, int face) {
        return new Element(
                Kind.FACE, face, mesh.halfEdges(face).map(mesh::origin).boxed().toList(), Map.of(), Map.of());
    }

    public Element withVectors(String name, List<Vec3> values) {
        Map<String, List<Vec3>> more = new LinkedHashMap<>(vectors);
        more.put(name, List.copyOf(values));
        return new Element(kind, index, vertices, more, numbers);
    }

    public Element withNumbers(String name, double... values) {
        Map<String, List<Double>> more = new LinkedHashMap<>(numbers);
        more.put(name, Arrays.stream(values).boxed().toList());
        return new Element(kind, index, vertices, vectors, more);
    }

    /** The control points; none if it has none. */
    public List<Vec3> controlPoints() {
        return vectors.getOrDefault(CONTROL_POINTS, List.of());
    }
}
