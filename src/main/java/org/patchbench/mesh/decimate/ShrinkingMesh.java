package org.patchbench.mesh.decimate;

import static org.patchbench.mesh.Mesh.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Indices;

/** A triangle mesh whose vertices are merged into their neighbours, one at a time. Elements keep their numbers. */
final class ShrinkingMesh {
    /**
     * A vertex of more faces than this is a hub. It neither moves nor takes a neighbour in until enough of its neighbours
     * have merged with each other, so that no collapse has to walk round it.
     */
    private static final int MOST_FACES = 64;

    final Mesh original;
    private final int[] corners;
    private final int[] twins;
    private final int[] outgoing;
    private final int[] facesAt;
    private final BitSet creases;
    private final BitSet removedFaces = new BitSet();
    private final boolean[] marked;
    final Seams seams;
    private int faceCount;

    ShrinkingMesh(Mesh triangles) {
        original = triangles;
        corners = triangles.sharedPolygons().corners().clone();
        twins = IntStream.range(0, corners.length).map(triangles::twin).toArray();
        outgoing = new int[triangles.vertexCount()];
        Arrays.setAll(outgoing, triangles::outgoing);
        creases = Indices.asSet(
                IntStream.range(0, twins.length).filter(side -> triangles.isCrease(triangles.edge(side))));
        facesAt = new int[outgoing.length];
        for (int vertex : corners) {
            facesAt[vertex]++;
        }
        marked = new boolean[outgoing.length];
        seams = new Seams(triangles.attributes());
        faceCount = triangles.faceCount();
    }

    int faceCount() {
        return faceCount;
    }

    /** The numbers of the faces that are left. */
    IntStream faces() {
        return IntStream.range(0, original.faceCount()).filter(this::hasFace);
    }

    boolean hasFace(int face) {
        return !removedFaces.get(face);
    }

    boolean hasVertex(int vertex) {
        return outgoing[vertex] != NONE;
    }

    /** The vertex at a corner. Face f has the corners 3f to 3f + 2, and each half-edge has the number of its first. */
    int vertex(int corner) {
        return corners[corner];
    }

    /** The position of the vertex at a corner. */
    Vec3 point(int corner) {
        return position(corners[corner]);
    }

    Vec3 position(int vertex) {
        return original.position(vertex);
    }

    /** Whether the loss of a face may just have opened it to its neighbours. */
    boolean isNearlyHub(int vertex) {
        return facesAt[vertex] == MOST_FACES;
    }

    /** A corner of a face at a hub, if it has one. */
    int hubCorner(int face) {
        for (int corner = 3 * face; corner < 3 * face + 3; corner++) {
            if (isHub(corners[corner])) {
                return corner;
            }
        }
        return NONE;
    }

    private boolean isHub(int vertex) {
        return facesAt[vertex] > MOST_FACES;
    }

    /** The half-edges that leave a vertex, counter-clockwise; on the boundary, from the one without a twin. */
    int[] fan(int vertex) {
        int[] fan = new int[facesAt[vertex]];
        fan[0] = outgoing[vertex];
        for (int i = 1; i < fan.length; i++) {
            fan[i] = twins[previous(fan[i - 1])];
        }
        return fan;
    }

    /** The neighbours of a vertex, counter-clockwise. Neighbours i and i + 1 make face i of its {@link #fan}. */
    int[] ring(int vertex) {
        int[] ring = new int[facesAt[vertex] + (isOnBoundary(vertex) ? 1 : 0)];
        int at = outgoing[vertex];
        ring[0] = corners[next(at)];
        for (int i = 1; i < ring.length; i++) {
            ring[i] = corners[previous(at)];
            at = twins[previous(at)];
        }
        return ring;
    }

    boolean isOnBoundary(int vertex) {
        return twins[outgoing[vertex]] == NONE;
    }

    /** The neighbours that a vertex may move to: on a boundary or a crease those along it, and none at a junction or tip. */
    int[] destinations(int vertex) {
        int[] all = isHub(vertex) ? new int[0] : alongBorders(vertex);
        for (int neighbour : all) {
            if (isHub(neighbour)) {
                return Arrays.stream(all).filter(other -> !isHub(other)).toArray();
            }
        }
        return all;
    }

    private int[] alongBorders(int vertex) {
        int[] ring = ring(vertex);
        if (!isOnBoundary(vertex) && !original.isCreaseVertex(vertex)) {
            return ring;
        }
        int[] fan = fan(vertex);
        int[] along = IntStream.range(0, ring.length)
                .filter(i -> i == fan.length || isSharp(fan[i]))
                .map(i -> ring[i])
                .toArray();
        return along.length == 2 && !original.isTip(vertex) ? along : new int[0];
    }

    /**
     * Whether the collapse keeps the topology of the surface and of its creases. The two vertices must share no neighbour
     * but the tips of the faces between them, and those tips must keep a face each, or three away from the boundary.
     */
    boolean canCollapse(int from, int to) {
        int tips = 0;
        int lastTip = NONE;
        for (int halfEdge : fan(from)) {
            int along = sideBetween(halfEdge, to);
            if (along != NONE) {
                int tip = corners[previous(along)];
                if (tip == lastTip
                        || (isSharp(next(along)) && isSharp(previous(along)))
                        || (!isOnBoundary(tip) && facesAt[tip] <= 3)) {
                    return false;
                }
                lastTip = tip;
                tips++;
            }
        }
        int[] theirs = ring(to);
        for (int neighbour : theirs) {
            marked[neighbour] = true;
        }
        int shared = 0;
        int edges = 0;
        for (int neighbour : ring(from)) {
            shared += marked[neighbour] ? 1 : 0;
            edges += neighbour == to ? 1 : 0;
        }
        for (int neighbour : theirs) {
            marked[neighbour] = false;
        }
        return from != to && edges == 1 && shared == tips;
    }

    /** The one or two faces of a fan that its collapse removes. */
    List<Seams.Vanishing> vanishing(int[] fan, int to) {
        List<Seams.Vanishing> faces = new ArrayList<>(2);
        for (int corner : fan) {
            if (sideBetween(corner, to) != NONE) {
                faces.add(new Seams.Vanishing(corner, corners[next(corner)] == to ? next(corner) : previous(corner)));
            }
        }
        return faces;
    }

    /** Merges one vertex into a neighbour, which stays where it is. */
    void collapse(int from, int to) {
        int[] fan = fan(from);
        List<Seams.Vanishing> faces = vanishing(fan, to);
        seams.collapse(fan, faces);
        int[] joints = new int[faces.size()];
        Arrays.setAll(joints, i -> sideBetween(faces.get(i).from(), to));
        for (int halfEdge : fan) {
            corners[halfEdge] = to;
        }
        facesAt[to] += fan.length;
        Arrays.setAll(joints, i -> closeUp(joints[i]));
        for (int joint : joints) {
            leaveBy(joint);
            leaveBy(next(joint));
        }
        outgoing[from] = NONE;
    }

    /** What is left, in the order of the original. Given normals, attributes and creases carry over. */
    Mesh toMesh() {
        int[] kept = Indices.where(outgoing.length, this::hasVertex);
        int[] halfEdges = Indices.where(corners.length, halfEdge -> hasFace(halfEdge / 3));
        int[] starts = IntStream.rangeClosed(0, faceCount).map(face -> 3 * face).toArray();
        int[] newCorners = new int[halfEdges.length];
        int[] newTwins = new int[halfEdges.length];
        for (int i = 0; i < halfEdges.length; i++) {
            int at = halfEdges[i];
            newCorners[i] = Arrays.binarySearch(kept, corners[at]);
            newTwins[i] = twins[at] == NONE ? NONE : Arrays.binarySearch(halfEdges, twins[at]);
        }
        Mesh mesh = Mesh.sharing(original.sharedPolygons().onVertices(kept, starts, newCorners), newTwins);
        return mesh.withAttributes(seams.of(halfEdges))
                .withCreases(edge -> creases.get(halfEdges[mesh.edgeHalfEdge(edge)]))
                .withTips(original.tips().map(vertex -> Arrays.binarySearch(kept, vertex)));
    }

    /** Removes the face of a collapsed side and joins its two other neighbours. Returns a half-edge of that joint. */
    private int closeUp(int side) {
        int left = twins[next(side)];
        int right = twins[previous(side)];
        boolean crease = creases.get(next(side)) || creases.get(previous(side));
        if (left != NONE) {
            twins[left] = right;
            creases.set(left, crease);
        }
        if (right != NONE) {
            twins[right] = left;
            creases.set(right, crease);
        }
        removedFaces.set(side / 3);
        facesAt[corners[side]] -= 2;
        facesAt[corners[previous(side)]]--;
        faceCount--;
        return left != NONE ? left : right;
    }

    /** Finds the first of a vertex's fan again, from any half-edge that leaves it. */
    private void leaveBy(int halfEdge) {
        int vertex = corners[halfEdge];
        if (isHub(vertex) && !original.isBoundaryVertex(vertex)) {
            outgoing[vertex] = halfEdge;
            return;
        }
        if (isHub(vertex) && hasFace(outgoing[vertex] / 3) && isOnBoundary(vertex)) {
            return;
        }
        int first = halfEdge;
        while (twins[first] != NONE && next(twins[first]) != halfEdge) {
            first = next(twins[first]);
        }
        outgoing[vertex] = first;
    }

    /** The side of a half-edge's face that joins its origin and another vertex, if there is one. */
    int sideBetween(int halfEdge, int other) {
        return corners[next(halfEdge)] == other
                ? halfEdge
                : corners[previous(halfEdge)] == other ? previous(halfEdge) : NONE;
    }

    private boolean isSharp(int halfEdge) {
        return twins[halfEdge] == NONE || creases.get(halfEdge);
    }

    static int next(int halfEdge) {
        return halfEdge % 3 == 2 ? halfEdge - 2 : halfEdge + 1;
    }

    static int previous(int halfEdge) {
        return halfEdge % 3 == 0 ? halfEdge + 2 : halfEdge - 1;
    }
}
