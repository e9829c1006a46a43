package org.patchbench.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.patchbench.math.DisjointSets;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.spline.SplineCurve;
import org.patchbench.spline.SplineModel;
import org.patchbench.spline.SplinePatch;
import org.patchbench.spline.SplineSpace;
import org.patchbench.support.Job;
import org.patchbench.surface.FaceShape;

/** The B-spline faces of a model as STEP entities, on edges and vertices that neighbours share. */
final class StepFaces {
    private static final String UNNAMED = "''";

    private final StepEntities step;
    private final SplineModel model;
    private final Mesh quads;
    private final Map<Vec3, String> sharedPoints = new HashMap<>();
    private final Map<Integer, String> vertices = new HashMap<>();
    private final DisjointSets collapsed;
    /** The parameter line of each side of the unit square, with the face's loop and against it. */
    private final List<String> parameterLines = new ArrayList<>();

    private final List<String> surfaces = new ArrayList<>();
    private final Map<Integer, String> edges = new HashMap<>();

    /** An edge no longer than {@code uncertainty}, as at a pole, is left out, and its ends become one vertex. */
    StepFaces(StepEntities step, SplineModel model, double uncertainty, Job job) {
        this.step = step;
        this.model = model;
        quads = model.layout().quads();
        collapsed = new DisjointSets(quads.vertexCount());
        String plane = step.addText(
                "(GEOMETRIC_REPRESENTATION_CONTEXT(2)PARAMETRIC_REPRESENTATION_CONTEXT()REPRESENTATION_CONTEXT('',''))");
        for (int line = 0; line < 8; line++) {
            parameterLines.add(parameterLine(line / 2, line % 2, plane));
        }
        for (SplinePatch patch : model.patches()) {
            job.checkCancelled();
            surfaces.add(surface(patch));
        }
        List<Integer> kept = new ArrayList<>();
        for (int edge = 0; edge < quads.edgeCount(); edge++) {
            List<Vec3> points = model.edges().get(edge).controlPoints();
            if (points.stream().allMatch(point -> point.distance(points.get(0)) <= uncertainty)) {
                collapsed.join(quads.origin(quads.edgeHalfEdge(edge)), quads.target(quads.edgeHalfEdge(edge)));
            } else {
                kept.add(edge);
            }
        }
        kept.forEach(edge -> edges.put(edge, edge(edge)));
    }

    /** Writes the face of a quad, turned over if asked, unless it has shrunk to a point. */
    Optional<String> face(int quad, boolean turned) {
        List<String> loop = quads.halfEdges(quad)
                .filter(halfEdge -> edges.containsKey(quads.edge(halfEdge)))
                .mapToObj(halfEdge -> step.add(
                        "ORIENTED_EDGE",
                        UNNAMED,
                        "*",
                        "*",
                        Objects.requireNonNull(edges.get(quads.edge(halfEdge))),
                        quads.runsForwards(halfEdge)))
                .toList();
        if (loop.isEmpty()) {
            return Optional.empty();
        }
        String bound = step.add("FACE_OUTER_BOUND", UNNAMED, step.add("EDGE_LOOP", UNNAMED, loop), !turned);
        return Optional.of(step.add(
                "ADVANCED_FACE",
                "'face " + model.layout().faceOf(quad) + "'",
                List.of(bound),
                surfaces.get(quad),
                !turned));
    }

    private String parameterLine(int side, int from, String plane) {
        FaceShape square = FaceShape.QUAD;
        String start = step.add("CARTESIAN_POINT", UNNAMED, List.of(square.u(side, from), square.v(side, from)));
        String direction = step.add(
                "DIRECTION",
                UNNAMED,
                List.of(
                        square.u(side, 1 - from) - square.u(side, from),
                        square.v(side, 1 - from) - square.v(side, from)));
        String line = step.add("LINE", UNNAMED, start, step.add("VECTOR", UNNAMED, direction, 1.0));
        return step.add("DEFINITIONAL_REPRESENTATION", UNNAMED, List.of(line), plane);
    }

    private String surface(SplinePatch patch) {
        SplineSpace alongU = patch.alongU();
        SplineSpace alongV = patch.alongV();
        List<List<String>> rows = IntStream.range(0, alongU.size())
                .mapToObj(i -> IntStream.range(0, alongV.size())
                        .mapToObj(j -> i % (alongU.size() - 1) == 0 || j % (alongV.size() - 1) == 0
                                ? sharedPoint(patch.controlPoint(i, j))
                                : point(patch.controlPoint(i, j)))
                        .toList())
                .toList();
        return step.add(
                "B_SPLINE_SURFACE_WITH_KNOTS",
                UNNAMED,
                alongU.degree(),
                alongV.degree(),
                rows,
                ".UNSPECIFIED.",
                false,
                false,
                false,
                multiplicities(alongU),
                multiplicities(alongV),
                alongU.breaks(),
                alongV.breaks(),
                ".UNSPECIFIED.");
    }

    /** With the edge's lines in both faces' parameters, no reader has to project it onto them. */
    private String edge(int edge) {
        SplineCurve spline = model.edges().get(edge);
        SplineSpace space = spline.space();
        String curve = step.add(
                "B_SPLINE_CURVE_WITH_KNOTS",
                UNNAMED,
                space.degree(),
                spline.controlPoints().stream().map(this::sharedPoint).toList(),
                ".UNSPECIFIED.",
                false,
                false,
                multiplicities(space),
                space.breaks(),
                ".UNSPECIFIED.");
        int near = quads.edgeHalfEdge(edge);
        List<String> inFaces = IntStream.of(near, quads.twin(near))
                .filter(halfEdge -> halfEdge != Mesh.NONE)
                .mapToObj(halfEdge -> step.add(
                        "PCURVE",
                        UNNAMED,
                        surfaces.get(quads.face(halfEdge)),
                        parameterLines.get(2 * quads.corner(halfEdge) + (quads.runsForwards(halfEdge) ? 0 : 1))))
                .toList();
        return step.add(
                "EDGE_CURVE",
                UNNAMED,
                vertex(quads.origin(near)),
                vertex(quads.target(near)),
                step.add("SURFACE_CURVE", UNNAMED, curve, inFaces, ".CURVE_3D."),
                true);
    }

    private static List<Integer> multiplicities(SplineSpace space) {
        return IntStream.rangeClosed(0, space.spans())
                .mapToObj(space::multiplicity)
                .toList();
    }

    private String vertex(int vertex) {
        return vertices.computeIfAbsent(
                collapsed.find(vertex), first -> step.add("VERTEX_POINT", UNNAMED, sharedPoint(quads.position(first))));
    }

    private String sharedPoint(Vec3 point) {
        return sharedPoints.computeIfAbsent(point, this::point);
    }

    private String point(Vec3 point) {
        return step.add("CARTESIAN_POINT", UNNAMED, List.of(point.x(), point.y(), point.z()));
    }
}
