package org.patchbench.mesh.triangulate;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.PolygonSoup;
import org.patchbench.mesh.Twins;
import org.patchbench.mesh.attributes.Attributes;
import org.patchbench.mesh.attributes.Lineage;

/**
 * Splits polygons along diagonals, concave and skew ones included.
 *
 * <p>Vertices, given normals, attributes and creases stay as they are, and the parts of a face take its place in the face order. A
 * diagonal joins two vertices that already share an edge only where the polygon leaves no other choice.
 */
public final class Triangulation {
    private final Mesh mesh;
    private final int[] faceStarts;
    private final int[] twins;
    private final int[] newHalfEdge;
    private final int[] oldCorners;

    private final EdgeSet edges;
    private int faceCount;
    private int cornerCount;

    private Triangulation(Mesh mesh, int faces, int halfEdges) {
        this.mesh = mesh;
        faceStarts = new int[faces + 1];
        twins = new int[halfEdges];
        newHalfEdge = new int[mesh.halfEdgeCount()];
        oldCorners = new int[halfEdges];
        edges = new EdgeSet(mesh.edgeCount() + faces - mesh.faceCount());
        for (int edge = 0; edge < mesh.edgeCount(); edge++) {
            edges.add(mesh.edgeOrigin(edge), mesh.edgeTarget(edge));
        }
    }

    /** The mesh in triangles; the same object if it has no other faces. */
    public static Mesh of(Mesh mesh) {
        return ofFaces(mesh, face -> true);
    }

    /** The mesh in triangles and quads; the same object if it has no other faces. */
    public static Mesh keepingQuads(Mesh mesh) {
        return ofFaces(mesh, face -> mesh.faceSize(face) > 4);
    }

    /** The mesh with the chosen faces in triangles; the same object if they already are. */
    public static Mesh ofFaces(Mesh mesh, IntPredicate chosen) {
        return split(mesh, chosen, false);
    }

    /** The mesh in fans from each face's first corner, or from the next whose diagonals are free. Positions play no part. */
    public static Mesh inCornerOrder(Mesh mesh) {
        return split(mesh, face -> true, true);
    }

    private static Mesh split(Mesh mesh, IntPredicate chosen, boolean inOrder) {
        if (mesh.isTriangular()) {
            return mesh;
        }
        int diagonals = 0;
        for (int face = 0; face < mesh.faceCount(); face++) {
            diagonals += chosen.test(face) ? mesh.faceSize(face) - 3 : 0;
        }
        if (diagonals == 0) {
            return mesh;
        }
        var parts = new Triangulation(mesh, mesh.faceCount() + diagonals, mesh.halfEdgeCount() + 2 * diagonals);
        for (int face = 0; face < mesh.faceCount(); face++) {
            if (mesh.faceSize(face) > 3 && chosen.test(face)) {
                parts.addTrianglesOf(face, inOrder);
            } else {
                parts.addWhole(face);
            }
        }
        return parts.connect();
    }

    private Lineage lineage() {
        int[] oldFaces = new int[faceCount];
        Arrays.setAll(oldFaces, face -> mesh.face(oldCorners[faceStarts[face]]));
        return new Lineage(oldFaces, oldCorners);
    }

    private void addWhole(int face) {
        for (int corner = 0; corner < mesh.faceSize(face); corner++) {
            newHalfEdge[mesh.halfEdge(face, corner)] = cornerCount;
            oldCorners[cornerCount++] = mesh.halfEdge(face, corner);
        }
        faceStarts[++faceCount] = cornerCount;
    }

    private void addTrianglesOf(int face, boolean inOrder) {
        Vec3[] points = new Vec3[mesh.faceSize(face)];
        // What leaves each corner of the shrinking polygon: a half-edge of the face, or ~h for a diagonal with twin h.
        int[] sides = new int[points.length];
        for (int corner = 0; corner < points.length; corner++) {
            points[corner] = mesh.position(mesh.vertex(face, corner));
            sides[corner] = mesh.halfEdge(face, corner);
        }
        PolygonSplit.Joined joined = (a, b) -> edges.joins(mesh.vertex(face, a), mesh.vertex(face, b));
        int[] ears = inOrder ? fan(points.length, joined) : PolygonSplit.ears(points, mesh.faceNormal(face), joined);
        for (int ear = 0; ear < ears.length; ear += 3) {
            for (int k = 0; k < 3; k++) {
                oldCorners[cornerCount + k] = mesh.halfEdge(face, ears[ear + k]);
            }
            attach(sides[ears[ear]], cornerCount);
            attach(sides[ears[ear + 1]], cornerCount + 1);
            if (ear + 3 == ears.length) {
                attach(sides[ears[ear + 2]], cornerCount + 2);
            } else {
                sides[ears[ear]] = ~(cornerCount + 2);
                edges.add(mesh.vertex(face, ears[ear]), mesh.vertex(face, ears[ear + 2]));
            }
            cornerCount += 3;
            faceStarts[++faceCount] = cornerCount;
        }
    }

    private static int[] fan(int size, PolygonSplit.Joined joined) {
        int apex = IntStream.range(0, size)
                .filter(from -> IntStream.range(2, size - 1).noneMatch(step -> joined.test(from, (from + step) % size)))
                .findFirst()
                .orElse(0);
        return IntStream.range(1, size - 1)
                .flatMap(step -> IntStream.of(apex, (apex + step) % size, (apex + step + 1) % size))
                .toArray();
    }

    private void attach(int side, int halfEdge) {
        if (side >= 0) {
            newHalfEdge[side] = halfEdge;
        } else {
            Twins.link(twins, halfEdge, ~side);
        }
    }

    private Mesh connect() {
        BitSet creased = new BitSet();
        for (int old = 0; old < newHalfEdge.length; old++) {
            twins[newHalfEdge[old]] = mesh.twin(old) == Mesh.NONE ? Mesh.NONE : newHalfEdge[mesh.twin(old)];
            if (mesh.isCrease(mesh.edge(old))) {
                creased.set(newHalfEdge[old]);
            }
        }
        int[] corners = new int[cornerCount];
        Arrays.setAll(corners, corner -> mesh.origin(oldCorners[corner]));
        PolygonSoup old = mesh.sharedPolygons();
        Attributes attributes = old.attributes().carried(this::lineage);
        PolygonSoup parts = new PolygonSoup(old.positions(), faceStarts, corners, old.normals(), attributes);
        Mesh result = Mesh.sharing(parts, twins).withPinnedNormals(mesh.pinnedNormals());
        return mesh.hasCreases()
                ? result.withCreases(edge -> creased.get(result.edgeHalfEdge(edge)))
                        .withTips(mesh.tips())
                : result;
    }

    /** Pairs of vertices in an open-addressed table, so that a look-up does not depend on their valence. */
    private static final class EdgeSet {
        private final long[] keys;

        EdgeSet(int capacity) {
            keys = new long[capacity + capacity / 2 + 1];
        }

        void add(int a, int b) {
            keys[slot(key(a, b))] = key(a, b);
        }

        boolean joins(int a, int b) {
            return a == b || keys[slot(key(a, b))] != 0;
        }

        private static long key(int a, int b) {
            return (Math.min(a, b) + 1L) << 32 | Math.max(a, b);
        }

        private int slot(long key) {
            int slot = (int) ((((key * 0x9E3779B97F4A7C15L) >>> 32) * keys.length) >>> 32);
            while (keys[slot] != 0 && keys[slot] != key) {
                slot = slot + 1 == keys.length ? 0 : slot + 1;
            }
            return slot;
        }
    }
}
