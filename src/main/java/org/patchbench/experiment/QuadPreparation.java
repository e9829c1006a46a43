package org.patchbench.experiment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.PolygonSoup;
import org.patchbench.mesh.attributes.Lineage;
import org.patchbench.mesh.repair.Repaired;
import org.patchbench.method.Stages;
import org.patchbench.method.nielson.Nielson;
import org.patchbench.support.Job;
import org.patchbench.support.Warning;
import org.patchbench.surface.Surface;
import org.patchbench.surface.SurfacePoint;

/**
 * Splits each n-gon into n quads, with the new points on the default Nielson surface and its normals attached. That
 * surface is mended, which matters: no method can undo a fold in its data. The mesh's vertices come first, then
 * one point for each edge and one for each face.
 */
final class QuadPreparation {
    /** The new point within a face, which lies over the mean of some of its vertices. */
    private record Centre(SurfacePoint point, List<Integer> among) {}

    private QuadPreparation() {}

    static Repaired of(Repaired repaired, Mesh mesh, Job job) {
        return on(Nielson.defaults().build(() -> mesh, new Stages(job)).surface(), repaired, mesh, job);
    }

    static Repaired on(Surface surface, Repaired repaired, Mesh mesh, Job job) {
        int firstMiddle = mesh.vertexCount();
        int firstCentre = firstMiddle + mesh.edgeCount();
        SurfacePoint[] points = new SurfacePoint[firstCentre + mesh.faceCount()];
        job.forEach(
                mesh.vertexCount(),
                vertex -> points[vertex] = surface.alongEdge(surface.domain().outgoing(vertex), 0));
        Centre[] centres = new Centre[mesh.faceCount()];
        job.forEach(mesh.faceCount(), face -> {
            centres[face] = centre(surface, mesh, face);
            points[firstCentre + face] = centres[face].point;
            findMiddles(surface, mesh, face, (middle, edge) -> points[firstMiddle + edge] = middle);
        });
        List<int[]> quads = new ArrayList<>();
        for (int halfEdge = 0; halfEdge < mesh.halfEdgeCount(); halfEdge++) {
            quads.add(new int[] {
                mesh.origin(halfEdge),
                firstMiddle + mesh.edge(halfEdge),
                firstCentre + mesh.face(halfEdge),
                firstMiddle + mesh.edge(mesh.previous(halfEdge))
            });
        }
        List<Warning> repairs = new ArrayList<>(repaired.repairs());
        repairs.addAll(turnEdgesToDoublets(mesh, quads));
        PolygonSoup soup = PolygonSoup.of(
                        Arrays.stream(points).map(SurfacePoint::position).toList(), quads)
                .withNormals(Arrays.stream(points).map(SurfacePoint::normal).toList())
                .withAttributes(mesh.attributes().carried(() -> lineage(mesh, quads, centres)));
        Mesh split = Mesh.sharing(soup);
        // Other creases are found again on the quads, by their angles or their shading.
        boolean tagged = !mesh.attributes().taggedCreases().isEmpty();
        return new Repaired(
                tagged ? split.withCreases(edge -> halvesCrease(split, edge, mesh)) : split,
                repairs,
                repaired.components());
    }

    private static boolean halvesCrease(Mesh split, int edge, Mesh whole) {
        int from = split.edgeOrigin(edge);
        int to = split.edgeTarget(edge);
        int halved = Math.max(from, to) - whole.vertexCount();
        return Math.min(from, to) < whole.vertexCount()
                && halved >= 0
                && halved < whole.edgeCount()
                && whole.isCrease(halved);
    }

    /** There is one quad for each half-edge, and it lies in that half-edge's face. */
    private static Lineage lineage(Mesh mesh, List<int[]> quads, Centre[] centres) {
        Lineage lineage =
                new Lineage(IntStream.range(0, quads.size()).map(mesh::face).toArray(), 4 * quads.size());
        for (int face = 0; face < mesh.faceCount(); face++) {
            Map<Integer, int[]> among = new HashMap<>();
            mesh.halfEdges(face).forEach(halfEdge -> {
                among.put(mesh.origin(halfEdge), new int[] {halfEdge});
                among.put(mesh.vertexCount() + mesh.edge(halfEdge), new int[] {halfEdge, mesh.next(halfEdge)});
            });
            int[] centre = centres[face].among.stream()
                    .mapToInt(vertex -> Objects.requireNonNull(among.get(vertex))[0])
                    .toArray();
            for (int corner = 4 * mesh.halfEdge(face, 0); corner < 4 * mesh.halfEdge(face + 1, 0); corner++) {
                lineage.setMean(corner, among.getOrDefault(quads.get(corner / 4)[corner % 4], centre));
            }
        }
        return lineage;
    }

    /**
     * Quad methods cannot take an interior vertex with only two faces. Turning an edge of the hexagon that two quads
     * form gives it a third; where the other ends have none to spare, the method will name the vertex.
     */
    private static List<Warning> turnEdgesToDoublets(Mesh mesh, List<int[]> quads) {
        BitSet changed = new BitSet();
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            int[] fan = mesh.fan(vertex);
            if (fan.length != 2 || mesh.isBoundaryVertex(vertex)) {
                continue;
            }
            for (int halfEdge : fan) {
                int face = mesh.face(halfEdge);
                if (mesh.faceSize(face) > 3 && !changed.get(face) && !changed.get(mesh.face(mesh.twin(halfEdge)))) {
                    int[] own = quads.get(halfEdge);
                    int[] next = quads.get(mesh.next(halfEdge));
                    quads.set(halfEdge, new int[] {own[0], next[1], own[2], own[3]});
                    quads.set(mesh.next(halfEdge), new int[] {own[0], own[1], next[0], next[1]});
                    changed.set(face);
                    break;
                }
            }
        }
        return Warning.onFaces(
                "valence-two",
                "some vertices had only two faces, so an edge of the quads was turned to give each a third",
                changed.stream());
    }

    /** A face's triangles follow one another, and its first is this one. */
    private static int firstTriangle(Mesh mesh, int face) {
        return mesh.halfEdge(face, 0) - 2 * face;
    }

    private static void findMiddles(Surface surface, Mesh mesh, int face, ObjIntConsumer<SurfacePoint> found) {
        Mesh triangles = surface.domain();
        Map<List<Integer>, Integer> sides = new HashMap<>();
        for (int side = 3 * firstTriangle(mesh, face); side < 3 * firstTriangle(mesh, face + 1); side++) {
            sides.put(List.of(triangles.origin(side), triangles.target(side)), side);
        }
        for (int halfEdge = mesh.halfEdge(face, 0); halfEdge < mesh.halfEdge(face + 1, 0); halfEdge++) {
            if (mesh.runsForwards(halfEdge)) {
                int side = Objects.requireNonNull(sides.get(List.of(mesh.origin(halfEdge), mesh.target(halfEdge))));
                found.accept(surface.alongEdge(side, 0.5), mesh.edge(halfEdge));
            }
        }
    }

    /** Of its triangles' centres and its diagonals' middles, the one nearest the mean of the face's corners. */
    private static Centre centre(Surface surface, Mesh mesh, int face) {
        Mesh triangles = surface.domain();
        int first = firstTriangle(mesh, face);
        int end = firstTriangle(mesh, face + 1);
        Vec3 mean = IntStream.range(0, mesh.faceSize(face))
                .mapToObj(corner -> mesh.position(mesh.vertex(face, corner)))
                .reduce(Vec3.ZERO, Vec3::plus)
                .times(1.0 / mesh.faceSize(face));
        Stream<Centre> middles = IntStream.range(3 * first, 3 * end)
                .filter(side -> triangles.twin(side) > side && triangles.twin(side) < 3 * end)
                .mapToObj(side -> new Centre(
                        surface.alongEdge(side, 0.5), List.of(triangles.origin(side), triangles.target(side))));
        Stream<Centre> centres = IntStream.range(first, end).mapToObj(triangle -> {
            IntStream corners = triangles.halfEdges(triangle).map(triangles::origin);
            return new Centre(
                    surface.at(triangle, 1.0 / 3, 1.0 / 3), corners.boxed().toList());
        });
        Vec3 normal = mesh.faceNormal(face);
        return Stream.concat(middles, centres)
                .min(Comparator.comparingDouble(centre ->
                        centre.point.position().minus(mean).inPlaneOf(normal).length()))
                .orElseThrow();
    }
}
