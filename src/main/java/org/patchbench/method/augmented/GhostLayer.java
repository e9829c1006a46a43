package org.patchbench.method.augmented;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.PolygonSoup;
import org.patchbench.mesh.Twins;
import org.patchbench.support.Indices;

/**
 * Extends an open net by one layer of faces, mirrored through its boundary vertices. Existing vertices, faces and
 * half-edges keep their numbers.
 *
 * <p>A boundary edge ab gets the face (b, a, a′, b′). Neighbouring ghost faces share their a′, except at a vertex with
 * a single face, where a corner face fills the gap between them.
 */
final class GhostLayer {
    private final QuadNet net;
    private final Mesh mesh;
    private final List<Vec3> points = new ArrayList<>();
    private final int[] corners;
    private final int[] twins;
    private final double[] intervals;
    private int halfEdges;

    private GhostLayer(QuadNet net) {
        this.net = net;
        mesh = net.mesh();
        halfEdges = mesh.halfEdgeCount();
        int capacity = halfEdges + 8 * mesh.boundaryEdgeCount();
        corners = Arrays.copyOf(mesh.sharedPolygons().corners(), capacity);
        twins = new int[capacity];
        intervals = new double[capacity];
        Arrays.setAll(twins, halfEdge -> halfEdge < halfEdges ? mesh.twin(halfEdge) : Mesh.NONE);
        Arrays.setAll(intervals, halfEdge -> halfEdge < halfEdges ? net.interval(halfEdge) : 0);
    }

    static QuadNet around(QuadNet net) {
        return net.mesh().boundaryEdgeCount() == 0 ? net : new GhostLayer(net).build();
    }

    private QuadNet build() {
        int[] boundary = Indices.where(halfEdges, halfEdge -> mesh.twin(halfEdge) == Mesh.NONE);
        for (int halfEdge : boundary) {
            int ghost = newFace();
            corners[ghost] = mesh.target(halfEdge);
            corners[ghost + 1] = mesh.origin(halfEdge);
            join(ghost, halfEdge, net.interval(halfEdge));
            intervals[ghost + 2] = net.interval(halfEdge);
        }
        for (int halfEdge : boundary) {
            closeAtOrigin(halfEdge);
        }
        double[] positions = Arrays.copyOf(mesh.sharedPolygons().positions(), 3 * (mesh.vertexCount() + points.size()));
        for (int i = 0; i < points.size(); i++) {
            points.get(i).store(positions, mesh.vertexCount() + i);
        }
        int[] starts =
                IntStream.rangeClosed(0, halfEdges / 4).map(face -> 4 * face).toArray();
        return new QuadNet(
                Mesh.sharing(
                        new PolygonSoup(positions, starts, Arrays.copyOf(corners, halfEdges), null),
                        Arrays.copyOf(twins, halfEdges)),
                intervals);
    }

    /** Links the ghost faces of the two boundary edges at a vertex. */
    private void closeAtOrigin(int leaving) {
        int arriving = mesh.previous(leaving);
        while (mesh.twin(arriving) != Mesh.NONE) {
            arriving = mesh.previous(mesh.twin(arriving));
        }
        int outward = twins[leaving] + 1;
        int inward = twins[arriving] + 3;
        int besideLeaving = mesh.previous(leaving);
        int besideArriving = mesh.next(arriving);
        Vec3 centre = net.point(leaving);
        Vec3 awayFromLeaving = mesh.chord(besideLeaving);
        Vec3 awayFromArriving = mesh.chord(besideArriving).negated();
        if (arriving != besideLeaving) {
            corners[outward + 1] = newVertex(centre.plus(awayFromLeaving.lerp(awayFromArriving, 0.5)));
            corners[inward] = corners[outward + 1];
            join(outward, inward, (net.interval(besideLeaving) + net.interval(besideArriving)) / 2);
            return;
        }
        corners[outward + 1] = newVertex(centre.plus(awayFromLeaving));
        corners[inward] = newVertex(centre.plus(awayFromArriving));
        int corner = newFace();
        corners[corner] = corners[outward + 1];
        corners[corner + 1] = mesh.origin(leaving);
        corners[corner + 2] = corners[inward];
        corners[corner + 3] =
                newVertex(net.point(QuadNet.turn(leaving, 2)).plus(2, awayFromLeaving.plus(awayFromArriving)));
        join(corner, outward, net.interval(arriving));
        join(corner + 1, inward, net.interval(leaving));
        intervals[corner + 2] = net.interval(arriving);
        intervals[corner + 3] = net.interval(leaving);
    }

    private int newFace() {
        halfEdges += 4;
        return halfEdges - 4;
    }

    private int newVertex(Vec3 point) {
        points.add(point);
        return mesh.vertexCount() + points.size() - 1;
    }

    private void join(int halfEdge, int twin, double interval) {
        Twins.link(twins, halfEdge, twin);
        intervals[halfEdge] = interval;
        intervals[twin] = interval;
    }
}
