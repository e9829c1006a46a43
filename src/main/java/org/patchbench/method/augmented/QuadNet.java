package org.patchbench.method.augmented;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.Reach;
import org.patchbench.support.Mismatches;

/** A mesh of quads with a parameter interval on each edge, and the walks along its rows and columns. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record QuadNet(Mesh mesh, double[] intervals, BitSet ordinary) {
    /** The intervals are by half-edge, and twins have the same. */
    QuadNet(Mesh mesh, double[] intervals) {
        this(mesh, intervals, new BitSet());
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            ordinary.set(vertex, !mesh.isBoundaryVertex(vertex) && mesh.fan(vertex).length == 4);
        }
    }

    /** The half-edge that comes {@code steps} later in the same quad. */
    static int turn(int halfEdge, int steps) {
        return (halfEdge & ~3) | ((halfEdge + steps) & 3);
    }

    /**
     * The half-edge after (way 1) or before (way 3) one in its section polyline, which runs through vertices of valence 4 and
     * along a boundary through those with two faces; or {@link Mesh#NONE} at its end.
     */
    static int straightOn(Mesh mesh, int halfEdge, int way) {
        int vertex = way == 1 ? mesh.target(halfEdge) : mesh.origin(halfEdge);
        boolean passes = mesh.isBoundaryVertex(vertex)
                ? mesh.twin(halfEdge) == Mesh.NONE && mesh.fan(vertex).length == 2
                : mesh.fan(vertex).length == 4;
        return passes ? turn(mesh.twin(turn(halfEdge, way)), way) : Mesh.NONE;
    }

    double interval(int halfEdge) {
        return intervals[halfEdge];
    }

    /** The vertices that have moved, and the ends of other edges whose intervals have changed. */
    Reach changesSince(QuadNet earlier) {
        Reach moved = Reach.between(earlier.mesh, mesh);
        return moved.isEverywhere()
                ? moved
                : moved.withEdges(Mismatches.of(intervals, earlier.intervals, 1)
                        .map(mesh::edge)
                        .filter(edge -> !moved.hasEdge(edge)));
    }

    /** The origin of a half-edge. */
    Vec3 point(int halfEdge) {
        return mesh.position(mesh.origin(halfEdge));
    }

    /** Whether a vertex is interior and has valence 4. */
    boolean isOrdinary(int vertex) {
        return ordinary.get(vertex);
    }

    /**
     * The section polyline of {@code count} edges in which {@code before} edges precede the given one, or null if it
     * would have to pass through a vertex that is not ordinary.
     */
    @Nullable
    Polyline polyline(int halfEdge, int before, int count) {
        int[] row = row(halfEdge, before, count);
        if (row == null) {
            return null;
        }
        List<Vec3> points = new ArrayList<>(List.of(point(row[0])));
        double[] lengths = new double[count];
        for (int i = 0; i < count; i++) {
            points.add(point(turn(row[i], 1)));
            lengths[i] = intervals[row[i]];
        }
        return new Polyline(points, lengths);
    }

    /**
     * The block of {@code size} × {@code size} faces in which the given half-edge is the bottom of cell (before,
     * before), or null unless all its inner vertices are ordinary. On a small closed mesh it may repeat faces.
     */
    @Nullable
    Block block(int halfEdge, int before, int size) {
        int[] bottoms = row(halfEdge, before, size);
        if (bottoms == null) {
            return null;
        }
        int[] cells = new int[size * size];
        for (int i = 0; i < size; i++) {
            cells[i * size + before] = bottoms[i];
            for (int j = before + 1; j < size; j++) {
                int above = mesh.twin(turn(cells[i * size + j - 1], 2));
                if (above == Mesh.NONE || (i > 0 && !isOrdinary(mesh.origin(above)))) {
                    return null;
                }
                cells[i * size + j] = above;
            }
            for (int j = before - 1; j >= 0; j--) {
                int bottom = cells[i * size + j + 1];
                if (mesh.twin(bottom) == Mesh.NONE || (i > 0 && !isOrdinary(mesh.origin(bottom)))) {
                    return null;
                }
                cells[i * size + j] = turn(mesh.twin(bottom), 2);
            }
        }
        return new Block(this, cells, size);
    }

    private int @Nullable [] row(int halfEdge, int before, int count) {
        int[] row = new int[count];
        row[before] = halfEdge;
        for (int i = before + 1; i < count; i++) {
            if (!isOrdinary(mesh.target(row[i - 1]))) {
                return null;
            }
            row[i] = turn(mesh.twin(turn(row[i - 1], 1)), 1);
        }
        for (int i = before - 1; i >= 0; i--) {
            if (!isOrdinary(mesh.origin(row[i + 1]))) {
                return null;
            }
            row[i] = turn(mesh.twin(turn(row[i + 1], 3)), 3);
        }
        return row;
    }
}
