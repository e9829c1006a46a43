package org.patchbench.workbench.frame;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.patchbench.experiment.Outcome;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.surface.Geometry;
import org.patchbench.surface.Surface;
import org.patchbench.view.Rgb;
import org.patchbench.view.scene.Scene;

/**
 * The edges of the mesh that a click can make sharp or smooth, as they run on a surface. Its domain may have diagonals,
 * which are none of them, and may halve each of them.
 */
public record EditableEdges(Mesh mesh, Surface surface) {
    public static final int NONE = -1;

    private static final Rgb SHARP = Rgb.parse("#c026d3");
    private static final Rgb SMOOTH = Rgb.parse("#1c1f24");

    /** Those on the first surface that a scene shows, if the variant has a mesh. */
    public static Optional<EditableEdges> of(Outcome outcome, Scene scene) {
        return Optional.ofNullable(outcome.mesh())
                .flatMap(loaded -> scene.patches().stream()
                        .findFirst()
                        .map(patches -> new EditableEdges(
                                loaded.mesh(), patches.geometry().surface())));
    }

    /** The edge of the mesh that a half-edge of the domain runs along, or {@link #NONE}. */
    public int edgeAlong(int halfEdge) {
        Mesh domain = surface.domain();
        int vertex = Math.min(domain.origin(halfEdge), domain.target(halfEdge));
        int other = Math.max(domain.origin(halfEdge), domain.target(halfEdge));
        // Splitting into quads numbers the middles of the edges after the vertices.
        return vertex >= mesh.vertexCount()
                ? NONE
                : Arrays.stream(mesh.fan(vertex))
                        .filter(side -> mesh.target(side) == other || mesh.vertexCount() + mesh.edge(side) == other)
                        .map(mesh::edge)
                        .filter(edge -> !mesh.isBoundaryEdge(edge))
                        .findFirst()
                        .orElse(NONE);
    }

    /** The half-edges of the domain along one edge of the mesh. */
    public IntStream along(int edge) {
        int side = mesh.edgeHalfEdge(edge);
        return IntStream.of(mesh.origin(side), mesh.target(side))
                .flatMap(end -> Arrays.stream(surface.domain().fan(end)))
                .filter(halfEdge -> edgeAlong(halfEdge) == edge);
    }

    /** The smooth edges thin, and the sharp ones bold. */
    List<Scene.Marks> marks(Scene scene, int segments) {
        return List.of(
                marks("smooth-edges", edge -> !mesh.isCrease(edge), SMOOTH, 0.7, scene, segments),
                marks("sharp-edges", mesh::isCrease, SHARP, 1.8, scene, segments));
    }

    private Scene.Marks marks(String id, IntPredicate wanted, Rgb colour, double width, Scene scene, int segments) {
        Mesh domain = surface.domain();
        Predicate<Vec3> remaining = scene.remaining();
        IntStream halfEdges = IntStream.range(0, domain.edgeCount())
                .map(domain::edgeHalfEdge)
                .filter(halfEdge -> edgeAlong(halfEdge) != NONE && wanted.test(edgeAlong(halfEdge)))
                .filter(halfEdge -> remaining.test(domain.position(domain.origin(halfEdge)))
                        && remaining.test(domain.position(domain.target(halfEdge))));
        Geometry curves = Geometry.Curves.along(surface, halfEdges.toArray(), segments);
        return new Scene.Marks(id, curves, colour, 1, width, domain.meanEdgeLength());
    }
}
