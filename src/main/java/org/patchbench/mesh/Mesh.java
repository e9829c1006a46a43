package org.patchbench.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Box;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.attributes.Attributes;
import org.patchbench.support.Indices;

/**
 * An immutable, oriented, manifold polygon mesh, open or closed. Lengths are in the model's own unit.
 *
 * <p>There are two ways to walk it. {@link #vertices}, {@link #edges} and {@link #faces} give
 * typed elements, which cannot be mistaken for one another. The methods that take an {@code int} are for inner loops:
 * they check nothing, so a number that is out of range gives an {@link IndexOutOfBoundsException} or a meaningless
 * answer.
 *
 * <p>Elements are numbered from 0. A half-edge is also a face corner: half-edge {@code halfEdge(f, k)} leaves corner k
 * of face f, counter-clockwise, with the face on its left. Edges are numbered in the order of their first half-edges.
 */
public final class Mesh {
    /** The twin of a boundary half-edge. */
    public static final int NONE = -1;

    private final PolygonSoup polygons;
    private final Connectivity links;
    private final BitSet creases;
    private final BitSet creaseVertices = new BitSet();

    private final Map<Integer, Vec3> pinnedNormals;

    private final BitSet tips;

    private Mesh(
            PolygonSoup polygons, Connectivity links, BitSet creases, Map<Integer, Vec3> pinnedNormals, BitSet tips) {
        this.tips = tips;
        creaseVertices.or(tips);
        this.pinnedNormals = Map.copyOf(pinnedNormals);
        this.polygons = polygons;
        this.links = links;
        this.creases = creases;
        creases.stream().forEach(edge -> {
            creaseVertices.set(edgeOrigin(edge));
            creaseVertices.set(edgeTarget(edge));
        });
    }

    /**
     * Connects a copy of polygons that already form a mesh. {@code Pipeline.mesh} with {@code MeshSpec.of(polygons)}
     * repairs those that do not.
     *
     * @throws org.patchbench.support.InputException if the arrays do not fit one another, a face has fewer than three
     *     corners, a vertex is in no face, or an edge has more than two faces or two that run the same way along it
     */
    public static Mesh of(PolygonSoup polygons) {
        return sharing(MeshChecks.checked(polygons.copy()));
    }

    /** As {@link #of(PolygonSoup)}. Each face lists its points' indices counter-clockwise as seen from the front. */
    public static Mesh of(List<Vec3> points, List<int[]> faces) {
        return sharing(MeshChecks.checked(PolygonSoup.of(points, faces)));
    }

    /** As {@link #of(PolygonSoup)} with no copy and no check of the arrays, which nobody may change afterwards. */
    public static Mesh sharing(PolygonSoup polygons) {
        return sharing(polygons, Twins.of(polygons));
    }

    /** The same by the given twin of each half-edge or {@link #NONE}. This allows two edges between the same two vertices. */
    public static Mesh sharing(PolygonSoup polygons, int[] twins) {
        return new Mesh(polygons, new Connectivity(polygons, twins), new BitSet(), Map.of(), new BitSet());
    }

    /** So many indices, all {@link #NONE}. */
    public static int[] none(int count) {
        int[] indices = new int[count];
        Arrays.fill(indices, NONE);
        return indices;
    }

    /** The same faces and creases with other positions and given normals, in arrays that nobody may change afterwards. */
    public Mesh sharingGeometry(double[] positions, double @Nullable [] normals) {
        PolygonSoup moved =
                new PolygonSoup(positions, polygons.faceStarts(), polygons.corners(), normals, attributes());
        return new Mesh(moved, links, creases, pinnedNormals, tips);
    }

    public Mesh withAttributes(Attributes attributes) {
        return new Mesh(polygons.withAttributes(attributes), links, creases, pinnedNormals, tips);
    }

    /** Texture coordinates, colours and names, by half-edge and by face. Their arrays must not be changed. */
    public Attributes attributes() {
        return polygons.attributes();
    }

    /** The same mesh with exactly the chosen interior edges marked as creases, and no tips. */
    public Mesh withCreases(IntPredicate edgeIsCrease) {
        BitSet marked = Indices.asSet(
                IntStream.range(0, edgeCount()).filter(edge -> !isBoundaryEdge(edge) && edgeIsCrease.test(edge)));
        return new Mesh(polygons, links, marked, pinnedNormals, new BitSet());
    }

    /** The same mesh with unit normals, by vertex, that overrule every rule for normals away from creases. */
    public Mesh withPinnedNormals(Map<Integer, Vec3> normals) {
        return new Mesh(polygons, links, creases, normals, tips);
    }

    public Map<Integer, Vec3> pinnedNormals() {
        return pinnedNormals;
    }

    /** Whether a vertex is a tip, as of a cone: the surface is smooth across its edges, but has no one normal there. */
    public boolean isTip(int vertex) {
        return tips.get(vertex);
    }

    public IntStream tips() {
        return tips.stream();
    }

    /** The same mesh with these vertices made tips as well. */
    public Mesh withTips(IntStream vertices) {
        BitSet more = (BitSet) tips.clone();
        vertices.forEach(more::set);
        return new Mesh(polygons, links, creases, pinnedNormals, more);
    }

    /** Marks as creases the edges whose two faces' normals differ by more than {@code degrees}, and the tips of cones. */
    public Mesh withCreaseAngle(double degrees) {
        Vec3[] normals =
                IntStream.range(0, faceCount()).mapToObj(this::faceNormal).toArray(Vec3[]::new);
        // The margin keeps an angle that equals the limit, as on a cube at 90, from depending on rounding.
        double limit = Math.toRadians(degrees) + 1e-9;
        Mesh creased = withCreases(
                edge -> normals[face(edgeHalfEdge(edge))].angle(normals[face(twin(edgeHalfEdge(edge)))]) > limit);
        return creased.withTips(IntStream.range(0, vertexCount())
                .filter(vertex -> !pinnedNormals.containsKey(vertex))
                .filter(new ConeTips(creased, normals, limit)::isTip));
    }

    /** A copy of the mesh's arrays, made anew by each call. Changing it does not change the mesh. */
    public PolygonSoup polygons() {
        return polygons.copy();
    }

    /** The arrays behind this mesh, for fast loops and writers. They must not be changed. */
    public PolygonSoup sharedPolygons() {
        return polygons;
    }

    /** The vertices by their numbers. Like the lists of the other elements, it takes no memory and cannot be changed. */
    public List<Vertex> vertices() {
        return new ElementList<>(vertexCount(), index -> new Vertex(this, index));
    }

    public List<Edge> edges() {
        return new ElementList<>(edgeCount(), index -> new Edge(this, index));
    }

    public List<Face> faces() {
        return new ElementList<>(faceCount(), index -> new Face(this, index));
    }

    /** The half-edges of a face, from its corner 0. */
    public IntStream halfEdges(int face) {
        return IntStream.range(halfEdge(face, 0), halfEdge(face + 1, 0));
    }

    public int vertexCount() {
        return polygons.vertexCount();
    }

    public int faceCount() {
        return polygons.faceCount();
    }

    public int edgeCount() {
        return links.edgeHalfEdge.length;
    }

    /** The number of face corners: two for each interior edge, and one for each on the boundary. */
    public int halfEdgeCount() {
        return links.twin.length;
    }

    public Vec3 position(int vertex) {
        return Vec3.at(polygons.positions(), vertex);
    }

    /** The number of corners of a face, at least 3. */
    public int faceSize(int face) {
        return polygons.faceStarts()[face + 1] - polygons.faceStarts()[face];
    }

    /** The half-edge that leaves a corner of a face; {@code corner} runs from 0 to below its {@link #faceSize}. */
    public int halfEdge(int face, int corner) {
        return polygons.faceStarts()[face] + corner;
    }

    /** The vertex at a corner of a face. */
    public int vertex(int face, int corner) {
        return origin(halfEdge(face, corner));
    }

    /** The face on the left of a half-edge. */
    public int face(int halfEdge) {
        return links.triangular ? halfEdge / 3 : links.face[halfEdge];
    }

    /** The place of a half-edge in its face. */
    public int corner(int halfEdge) {
        return halfEdge - polygons.faceStarts()[face(halfEdge)];
    }

    /** The vertex that a half-edge leaves. */
    public int origin(int halfEdge) {
        return polygons.corners()[halfEdge];
    }

    /** The vertex that a half-edge reaches. */
    public int target(int halfEdge) {
        return origin(next(halfEdge));
    }

    /** The half-edge of the same face that leaves this one's target. */
    public int next(int halfEdge) {
        if (links.triangular) {
            return halfEdge + 1 - halfEdge % 3 / 2 * 3;
        }
        int face = face(halfEdge);
        return halfEdge + 1 < polygons.faceStarts()[face + 1] ? halfEdge + 1 : polygons.faceStarts()[face];
    }

    /** The half-edge of the same face that reaches this one's origin. */
    public int previous(int halfEdge) {
        if (links.triangular) {
            return halfEdge + 2 - (halfEdge % 3 + 1) / 2 * 3;
        }
        int face = face(halfEdge);
        return (halfEdge > polygons.faceStarts()[face] ? halfEdge : polygons.faceStarts()[face + 1]) - 1;
    }

    /** The half-edge that runs the other way in the neighbouring face, or {@link #NONE} on the boundary. */
    public int twin(int halfEdge) {
        return links.twin[halfEdge];
    }

    /** The edge that a half-edge shares with its twin. */
    public int edge(int halfEdge) {
        return links.edgeEnd[halfEdge] >> 1;
    }

    /** The end of its edge that a half-edge leaves: twice the edge's number at its start, and one more at its end. */
    public int edgeEnd(int halfEdge) {
        return links.edgeEnd[halfEdge];
    }

    /** Whether a half-edge is its edge's {@link #edgeHalfEdge}, and so has the edge's direction. */
    public boolean runsForwards(int halfEdge) {
        return (links.edgeEnd[halfEdge] & 1) == 0;
    }

    /** The lower-numbered half-edge of an edge, which gives the edge its direction. */
    public int edgeHalfEdge(int edge) {
        return links.edgeHalfEdge[edge];
    }

    public int edgeOrigin(int edge) {
        return origin(edgeHalfEdge(edge));
    }

    public int edgeTarget(int edge) {
        return target(edgeHalfEdge(edge));
    }

    /** The angle between a face's two sides at the origin of a half-edge, in radians from 0 to π. */
    double cornerAngle(int halfEdge) {
        return chord(halfEdge).angle(chord(previous(halfEdge)).negated());
    }

    /** From the origin of a half-edge to its target. */
    public Vec3 chord(int halfEdge) {
        double[] p = polygons.positions();
        int from = 3 * origin(halfEdge), to = 3 * target(halfEdge);
        double x = p[to] - p[from], y = p[to + 1] - p[from + 1], z = p[to + 2] - p[from + 2];
        return new Vec3(x, y, z);
    }

    /** A half-edge that leaves the vertex: on the boundary, the one without a twin. */
    public int outgoing(int vertex) {
        return links.outgoing[vertex];
    }

    /** The next half-edge counter-clockwise about the origin, or {@link #NONE} past the boundary. */
    public int nextAround(int halfEdge) {
        return twin(previous(halfEdge));
    }

    /** The length of a vertex's {@link #fan}. */
    public int facesAround(int vertex) {
        int first = outgoing(vertex);
        int count = 1;
        for (int halfEdge = nextAround(first); halfEdge != NONE && halfEdge != first; halfEdge = nextAround(halfEdge)) {
            count++;
        }
        return count;
    }

    /** The half-edges that leave a vertex, one for each of its faces, counter-clockwise from {@link #outgoing}. */
    public int[] fan(int vertex) {
        int[] fan = new int[facesAround(vertex)];
        fan[0] = outgoing(vertex);
        for (int i = 1; i < fan.length; i++) {
            fan[i] = nextAround(fan[i - 1]);
        }
        return fan;
    }

    /** The {@link #fan} of a vertex cut at its creases; each sector starts at a crease or the boundary, if any. */
    public List<int[]> sectors(int vertex) {
        int[] fan = fan(vertex);
        int[] cuts = isCreaseVertex(vertex) ? Indices.where(fan.length, i -> isSharp(edge(fan[i]))) : new int[0];
        if (cuts.length == 0) {
            return List.of(fan);
        }
        return IntStream.range(0, cuts.length)
                .mapToObj(k -> IntStream.range(cuts[k], k + 1 < cuts.length ? cuts[k + 1] : cuts[0] + fan.length)
                        .map(i -> fan[i % fan.length])
                        .toArray())
                .toList();
    }

    public boolean isBoundaryEdge(int edge) {
        return twin(edgeHalfEdge(edge)) == NONE;
    }

    public boolean isBoundaryVertex(int vertex) {
        return twin(outgoing(vertex)) == NONE;
    }

    public int boundaryEdgeCount() {
        return 2 * edgeCount() - halfEdgeCount();
    }

    /** Whether an interior edge is marked to stay sharp. */
    public boolean isCrease(int edge) {
        return creases.get(edge);
    }

    /** Whether an edge is a crease or on the boundary, so that no surface is smooth across it. */
    public boolean isSharp(int edge) {
        return isCrease(edge) || isBoundaryEdge(edge);
    }

    /** Whether a crease reaches the vertex or it is a tip, so that its corners may differ in their normals. */
    public boolean isCreaseVertex(int vertex) {
        return creaseVertices.get(vertex);
    }

    /** Whether any edge is a crease or any vertex is a tip. */
    public boolean hasCreases() {
        return !creaseVertices.isEmpty();
    }

    /** The edges that are creases in only one of two meshes with the same faces. */
    IntStream creasesUnlike(Mesh other) {
        BitSet unlike = (BitSet) creases.clone();
        unlike.xor(other.creases);
        return unlike.stream();
    }

    /** Whether every face is a triangle. */
    public boolean isTriangular() {
        return links.triangular;
    }

    /** Whether the other mesh has the same faces on the same vertices, wherever those lie. */
    public boolean hasFacesOf(Mesh other) {
        return Arrays.equals(polygons.corners(), other.polygons.corners())
                && Arrays.equals(polygons.faceStarts(), other.polygons.faceStarts())
                && Arrays.equals(links.twin, other.links.twin);
    }

    /** The face's normal, as long as its area (for a skew polygon, the area of its largest shadow). */
    public Vec3 areaVector(int face) {
        double[] p = polygons.positions();
        int first = halfEdge(face, 0), end = halfEdge(face + 1, 0), apex = 3 * origin(first);
        double x = 0, y = 0, z = 0;
        for (int corner = first + 2; corner < end; corner++) {
            int a = 3 * origin(corner - 1), b = 3 * origin(corner);
            double ax = p[a] - p[apex], ay = p[a + 1] - p[apex + 1], az = p[a + 2] - p[apex + 2];
            double bx = p[b] - p[apex], by = p[b + 1] - p[apex + 1], bz = p[b + 2] - p[apex + 2];
            x += ay * bz - az * by;
            y += az * bx - ax * bz;
            z += ax * by - ay * bx;
        }
        return new Vec3(x * 0.5, y * 0.5, z * 0.5);
    }

    /** The unit normal, or zero for a face without area. */
    public Vec3 faceNormal(int face) {
        return areaVector(face).unit();
    }

    /** The axis-aligned box around the vertices. Each call takes a pass over them. */
    public Box bounds() {
        return polygons.bounds();
    }

    /** The length of a face's longest edge. */
    public double longestEdge(int face) {
        double square = 0;
        for (int side = halfEdge(face, 0); side < halfEdge(face + 1, 0); side++) {
            square = Math.max(square, chord(side).lengthSquared());
        }
        return Math.sqrt(square);
    }

    /** The mean length of the edges, or 0 if there are none. Each call takes a pass over them. */
    public double meanEdgeLength() {
        double sum = 0;
        for (int halfEdge : links.edgeHalfEdge) {
            sum += chord(halfEdge).length();
        }
        return sum / Math.max(1, edgeCount());
    }
}
