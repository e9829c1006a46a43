package org.patchbench.subdivision;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.PolygonSoup;
import org.patchbench.mesh.attributes.Lineage;
import org.patchbench.support.Job;

/**
 * One step of a scheme on a mesh, the cage. The points of the subdivided net are numbered: one for each vertex, then
 * one for each edge, then for Catmull–Clark one for each face. No face of that net has two extraordinary corners if
 * the cage has the scheme's own faces, so it is what a {@link LimitSurface} is evaluated from.
 */
public final class Subdivision {
    private final Scheme scheme;
    private final Mesh cage;
    private final VertexRule[] rules;

    /**
     * Loop's scheme needs triangles. Catmull–Clark steps on any polygons, and has a limit surface here for quads.
     *
     * @param isCorner further corners: vertices on sharp edges that stay where they are
     */
    public Subdivision(Scheme scheme, Mesh cage, IntPredicate isCorner) {
        this.scheme = scheme;
        this.cage = cage;
        rules = new VertexRule[cage.vertexCount()];
        Arrays.setAll(rules, vertex -> isCorner.test(vertex) ? VertexRule.CORNER : VertexRule.of(cage, vertex));
    }

    public Mesh cage() {
        return cage;
    }

    Scheme scheme() {
        return scheme;
    }

    public int pointCount() {
        return cage.vertexCount() + cage.edgeCount() + (scheme.hasFacePoints() ? cage.faceCount() : 0);
    }

    /** The number of the net's point on the edge of a half-edge. */
    public int edgePoint(int halfEdge) {
        return cage.vertexCount() + cage.edge(halfEdge);
    }

    int facePoint(int halfEdge) {
        return cage.vertexCount() + cage.edgeCount() + cage.face(halfEdge);
    }

    /** The net's points by the scheme's own rules, packed. */
    public double[] points(Job job) {
        double[] points = new double[3 * pointCount()];
        if (scheme.hasFacePoints()) {
            job.forEach(cage.faceCount(), face -> centroid(face).store(points, facePoint(cage.halfEdge(face, 0))));
        }
        job.forEach(cage.vertexCount(), vertex -> {
            for (int[] halfEdges : cage.sectors(vertex)) {
                Sector sector = sector(halfEdges[0]);
                for (int axis = 0; axis < 3; axis++) {
                    Ring fine = cageRing(sector, vertex, axis, points).refined();
                    points[3 * vertex + axis] = fine.centre();
                    for (int i = 0; i < halfEdges.length; i++) {
                        if (cage.runsForwards(halfEdges[i])) {
                            points[3 * edgePoint(halfEdges[i]) + axis] = fine.spoke(i);
                        }
                    }
                }
            }
        });
        return points;
    }

    /** The points that split the cage's faces as the net does, without smoothing them. */
    public double[] splitPoints() {
        double[] points = Arrays.copyOf(cage.sharedPolygons().positions(), 3 * pointCount());
        for (int halfEdge = 0; halfEdge < cage.halfEdgeCount(); halfEdge++) {
            cage.position(cage.origin(halfEdge))
                    .plus(cage.position(cage.target(halfEdge)))
                    .times(0.5)
                    .store(points, edgePoint(halfEdge));
            if (scheme.hasFacePoints() && cage.corner(halfEdge) == 0) {
                centroid(cage.face(halfEdge)).store(points, facePoint(halfEdge));
            }
        }
        return points;
    }

    private Vec3 centroid(int face) {
        return cage.halfEdges(face)
                .mapToObj(halfEdge -> cage.position(cage.origin(halfEdge)))
                .reduce(Vec3.ZERO, Vec3::plus)
                .times(1.0 / cage.faceSize(face));
    }

    /** One coordinate of the cage's ring. Any polygon stands in it as the quad that has the same face point. */
    private Ring cageRing(Sector sector, int vertex, int axis, double[] facePoints) {
        double[] positions = cage.sharedPolygons().positions();
        int spokes = sector.kind().spokes();
        double[] ring =
                new double[1 + spokes + (scheme.hasFacePoints() ? sector.kind().faces() : 0)];
        ring[0] = positions[3 * vertex + axis];
        for (int i = 0; i < spokes; i++) {
            ring[1 + i] = positions[3 * (cage.origin(sector.spoke(i)) + cage.target(sector.spoke(i)) - vertex) + axis];
        }
        for (int face = 0; 1 + spokes + face < ring.length; face++) {
            ring[1 + spokes + face] = 4 * facePoints[3 * facePoint(sector.spoke(face)) + axis]
                    - ring[0]
                    - ring[1 + face]
                    - ring[1 + (face + 1) % spokes];
        }
        return new Ring(scheme, sector.kind(), ring);
    }

    boolean isSmooth(int vertex) {
        return rules[vertex] == VertexRule.SMOOTH;
    }

    Sector sector(int halfEdge) {
        return new Sector(cage, halfEdge, rules[cage.origin(halfEdge)]);
    }

    /**
     * The net as a mesh, with the halves of creases as creases. Each corner of the cage gives a face that starts there,
     * in the order of the half-edges; Loop's middle triangles follow them all.
     */
    public Mesh mesh(double[] points) {
        int size = scheme.shape().corners();
        int halfEdges = cage.halfEdgeCount();
        int[] corners = new int[4 * halfEdges];
        int[] twins = new int[corners.length];
        for (int halfEdge = 0; halfEdge < halfEdges; halfEdge++) {
            int at = size * halfEdge;
            int last = cage.previous(halfEdge);
            corners[at] = cage.origin(halfEdge);
            corners[at + 1] = edgePoint(halfEdge);
            corners[at + size - 1] = edgePoint(last);
            twins[at] = cage.twin(halfEdge) == Mesh.NONE ? Mesh.NONE : size * cage.next(cage.twin(halfEdge)) + size - 1;
            twins[at + size - 1] = cage.twin(last) == Mesh.NONE ? Mesh.NONE : size * cage.twin(last);
            if (scheme.hasFacePoints()) {
                corners[at + 2] = facePoint(halfEdge);
                twins[at + 1] = 4 * cage.next(halfEdge) + 2;
                twins[at + 2] = 4 * last + 1;
            } else {
                corners[3 * halfEdges + halfEdge] = edgePoint(last);
                twins[3 * halfEdges + halfEdge] = at + 1;
                twins[at + 1] = 3 * halfEdges + halfEdge;
            }
        }
        int[] starts = new int[corners.length / size + 1];
        Arrays.setAll(starts, face -> size * face);
        Mesh net = Mesh.sharing(
                new PolygonSoup(points, starts, corners, null, cage.attributes().carried(this::lineage)), twins);
        return !cage.hasCreases()
                ? net
                : net.withCreases(edge -> {
                    int from = net.edgeOrigin(edge);
                    int to = net.edgeTarget(edge);
                    return Math.min(from, to) < cage.vertexCount()
                            && cage.isCrease(Math.max(from, to) - cage.vertexCount());
                });
    }

    /** Where the faces of {@link #mesh} lie on the cage. */
    private Lineage lineage() {
        int size = scheme.shape().corners();
        int halfEdges = cage.halfEdgeCount();
        Lineage lineage = new Lineage(
                IntStream.range(0, 4 * halfEdges / size)
                        .map(face -> face < halfEdges ? cage.face(face) : face - halfEdges)
                        .toArray(),
                4 * halfEdges);
        for (int halfEdge = 0; halfEdge < halfEdges; halfEdge++) {
            int at = size * halfEdge;
            lineage.set(at, halfEdge);
            lineage.setMean(at + 1, halfEdge, cage.next(halfEdge));
            lineage.setMean(at + size - 1, cage.previous(halfEdge), halfEdge);
            if (scheme.hasFacePoints()) {
                lineage.setMean(at + 2, cage.halfEdges(cage.face(halfEdge)).toArray());
            } else {
                lineage.setMean(3 * halfEdges + halfEdge, cage.previous(halfEdge), halfEdge);
            }
        }
        return lineage;
    }
}
