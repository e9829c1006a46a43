package org.patchbench.export;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.patchbench.math.DisjointSets;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.spline.FlatWall;
import org.patchbench.spline.SplineCurve;
import org.patchbench.spline.SplineModel;
import org.patchbench.spline.SplinePatch;
import org.patchbench.spline.SplineSpace;
import org.patchbench.support.Indices;
import org.patchbench.support.Job;
import org.patchbench.surface.FaceShape;

/** The B-spline and planar faces of a model as STEP entities, on edges and vertices that neighbours share. */
final class StepFaces {

    private final StepEntities step;
    private final SplineModel model;
    private final Mesh quads;
    private final Map<Vec3, String> sharedPoints = new HashMap<>();
    private final Map<Integer, String> vertices = new HashMap<>();
    private final DisjointSets collapsed;
    /** The parameter line of each side of the unit square, with the face's loop and against it. */
    private final List<String> parameterLines = new ArrayList<>();

    private final Map<Integer, String> surfaces = new HashMap<>();
    private final Map<Integer, FlatWall> walls = new HashMap<>();
    /** By half-edge. Of a straight run, only the first on each side has an entry. */
    private final Map<Integer, Use> edges = new HashMap<>();

    /** The faces that have been written. */
    int count;

    private record Use(String edge, boolean forwards) {}

    /** An edge no longer than {@code uncertainty}, as at a pole, is left out, and its ends become one vertex. */
    StepFaces(
            StepEntities step, SplineModel model, List<FlatWall> flat, double allowance, double uncertainty, Job job) {
        this.step = step;
        this.model = model;
        quads = model.layout().quads();
        collapsed = new DisjointSets(quads.vertexCount());
        String plane = step.addText(
                "(GEOMETRIC_REPRESENTATION_CONTEXT(2)PARAMETRIC_REPRESENTATION_CONTEXT()REPRESENTATION_CONTEXT('',''))");
        for (int line = 0; line < 8; line++) {
            parameterLines.add(parameterLine(line / 2, line % 2, plane));
        }
        flat.forEach(wall -> wall.quads().forEach(quad -> walls.put(quad, wall)));
        for (int quad = 0; quad < quads.faceCount(); quad++) {
            job.checkCancelled();
            if (!walls.containsKey(quad)) {
                surfaces.put(quad, surface(model.patches().get(quad)));
            }
        }
        BitSet curved = Indices.asSet(
                surfaces.keySet().stream().flatMapToInt(quads::halfEdges).map(quads::edge));
        StraightEdges straight = new StraightEdges(model, walls, allowance);
        flat.stream().flatMap(wall -> wall.loops().stream()).forEach(loop -> {
            loop.forEach(halfEdge -> curved.set(quads.edge(halfEdge)));
            straight.addRuns(loop);
        });
        straight.runs.forEach(run -> run.forEach(halfEdge -> curved.clear(quads.edge(halfEdge))));
        List<Integer> kept = new ArrayList<>();
        for (int edge : curved.stream().toArray()) {
            List<Vec3> points = model.edges().get(edge).controlPoints();
            if (points.stream().allMatch(point -> point.distance(points.get(0)) <= uncertainty)) {
                collapsed.join(quads.edgeOrigin(edge), quads.edgeTarget(edge));
            } else {
                kept.add(edge);
            }
        }
        kept.forEach(edge -> addEdge(List.of(quads.edgeHalfEdge(edge)), curve(edge)));
        straight.runs.forEach(run -> addEdge(run, line(run)));
    }

    /** Writes the face of a quad, turned over if asked, unless it has shrunk to a point. A wall goes with its first quad. */
    Optional<String> face(int quad, boolean turned) {
        FlatWall wall = walls.get(quad);
        if (wall != null && wall.quads().get(0) != quad) {
            return Optional.empty();
        }
        List<String> bounds = new ArrayList<>();
        for (List<Integer> loop :
                wall == null ? List.of(quads.halfEdges(quad).boxed().toList()) : wall.loops()) {
            List<String> oriented = loop.stream()
                    .map(edges::get)
                    .filter(Objects::nonNull)
                    .map(use -> step.unnamed("ORIENTED_EDGE", "*", "*", use.edge, use.forwards))
                    .toList();
            if (!oriented.isEmpty()) {
                String type = bounds.isEmpty() ? "FACE_OUTER_BOUND" : "FACE_BOUND";
                bounds.add(step.unnamed(type, step.unnamed("EDGE_LOOP", oriented), !turned));
            }
        }
        if (bounds.isEmpty()) {
            return Optional.empty();
        }
        count++;
        String geometry = wall == null ? Objects.requireNonNull(surfaces.get(quad)) : plane(wall);
        String name = "'face " + model.layout().faceOf(quad) + "'";
        return Optional.of(step.add("ADVANCED_FACE", name, bounds, geometry, !turned));
    }

    private String plane(FlatWall wall) {
        String origin = sharedPoint(wall.point());
        String normal = step.direction(wall.normal());
        String across = step.direction(wall.normal().perpendicular().unit());
        return step.unnamed("PLANE", step.unnamed("AXIS2_PLACEMENT_3D", origin, normal, across));
    }

    private void addEdge(List<Integer> run, String geometry) {
        int first = run.get(0);
        int last = run.get(run.size() - 1);
        String edge =
                step.unnamed("EDGE_CURVE", vertex(quads.origin(first)), vertex(quads.target(last)), geometry, true);
        edges.put(first, new Use(edge, true));
        if (quads.twin(last) != Mesh.NONE) {
            edges.put(quads.twin(last), new Use(edge, false));
        }
    }

    private String line(List<Integer> run) {
        Vec3 start = quads.position(quads.origin(run.get(0)));
        Vec3 along = StraightEdges.direction(quads, run);
        return step.unnamed("LINE", sharedPoint(start), step.unnamed("VECTOR", step.direction(along), 1.0));
    }

    private String parameterLine(int side, int from, String plane) {
        double u = FaceShape.QUAD.u(side, from), du = FaceShape.QUAD.u(side, 1 - from) - u;
        double v = FaceShape.QUAD.v(side, from), dv = FaceShape.QUAD.v(side, 1 - from) - v;
        String start = step.unnamed("CARTESIAN_POINT", List.of(u, v));
        String direction = step.unnamed("DIRECTION", List.of(du, dv));
        String line = step.unnamed("LINE", start, step.unnamed("VECTOR", direction, 1.0));
        return step.unnamed("DEFINITIONAL_REPRESENTATION", List.of(line), plane);
    }

    private String surface(SplinePatch patch) {
        SplineSpace alongU = patch.alongU();
        SplineSpace alongV = patch.alongV();
        List<List<String>> rows = new ArrayList<>();
        for (Vec3[] row : patch.points()) {
            boolean rim = rows.isEmpty() || rows.size() == alongU.size() - 1;
            rows.add(IntStream.range(0, row.length)
                    .mapToObj(j -> rim || j == 0 || j == row.length - 1 ? sharedPoint(row[j]) : step.point(row[j]))
                    .toList());
        }
        return step.unnamed(
                "B_SPLINE_SURFACE_WITH_KNOTS",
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

    /** With the edge's lines in its B-spline faces' parameters, no reader has to project it onto them. */
    private String curve(int edge) {
        SplineCurve spline = model.edges().get(edge);
        SplineSpace space = spline.space();
        String curve = step.unnamed(
                "B_SPLINE_CURVE_WITH_KNOTS",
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
                .filter(halfEdge -> halfEdge != Mesh.NONE && surfaces.containsKey(quads.face(halfEdge)))
                .mapToObj(halfEdge -> step.unnamed(
                        "PCURVE",
                        Objects.requireNonNull(surfaces.get(quads.face(halfEdge))),
                        parameterLines.get(2 * quads.corner(halfEdge) + (quads.runsForwards(halfEdge) ? 0 : 1))))
                .toList();
        return inFaces.isEmpty() ? curve : step.unnamed("SURFACE_CURVE", curve, inFaces, ".CURVE_3D.");
    }

    private static List<Integer> multiplicities(SplineSpace space) {
        return IntStream.rangeClosed(0, space.spans())
                .mapToObj(space::multiplicity)
                .toList();
    }

    private String vertex(int vertex) {
        return vertices.computeIfAbsent(
                collapsed.find(vertex), first -> step.unnamed("VERTEX_POINT", sharedPoint(quads.position(first))));
    }

    private String sharedPoint(Vec3 point) {
        return sharedPoints.computeIfAbsent(point, step::point);
    }
}
