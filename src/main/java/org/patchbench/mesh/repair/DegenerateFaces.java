package org.patchbench.mesh.repair;

import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.PolygonSoup;
import org.patchbench.mesh.Twins;
import org.patchbench.mesh.triangulate.Triangulation;
import org.patchbench.support.Indices;
import org.patchbench.support.Job;

/**
 * Removes faces whose corners lie in a line.
 *
 * <p>Flipping the long edge of such a triangle splits its neighbour at the middle corner, so the shape stays and no hole
 * opens. On the boundary the triangle is simply dropped. Polygons that are in the way are split first.
 */
final class DegenerateFaces {
    /** A height below this share of the length is rounding, whatever the tolerance. */
    private static final double ROUNDING = 1e-14;

    private record Candidate(int face, double length) {}

    private final Faces faces;
    private final int[] twins;
    private final double tolerance;
    private final RepairLog log;
    private final BitSet dropped = new BitSet();
    /** Longest first, so that in a row of flat triangles each finds a sound neighbour when its turn comes. */
    private final PriorityQueue<Candidate> queue = new PriorityQueue<>(
            Comparator.comparingDouble(Candidate::length).reversed().thenComparingInt(Candidate::face));

    private DegenerateFaces(Mesh mesh, int[] sources, double tolerance, RepairLog log) {
        PolygonSoup polygons = mesh.sharedPolygons();
        faces = new Faces(polygons, polygons.faceStarts(), polygons.corners().clone(), sources);
        twins = IntStream.range(0, mesh.halfEdgeCount()).map(mesh::twin).toArray();
        this.tolerance = tolerance;
        this.log = log;
    }

    /** The mended faces, which must be connected anew, or null if nothing was or could be done. */
    static @Nullable Faces mend(Mesh mesh, BitSet flat, int[] sources, double tolerance, Job job, RepairLog log) {
        BitSet toSplit = selfTouching(mesh.sharedPolygons());
        if (toSplit.isEmpty() && flat.isEmpty()) {
            return null;
        }
        log.add(Fix.SELF_TOUCHING_FACE, toSplit, sources);
        flat.stream().forEach(face -> {
            toSplit.set(face);
            int across = mesh.twin(longestSide(mesh, face));
            if (mesh.faceSize(face) > 3) {
                log.add(Fix.ZERO_AREA_FACE, sources[face]);
            } else if (across != Mesh.NONE) {
                toSplit.set(mesh.face(across));
            }
        });
        Mesh split = Triangulation.ofFaces(mesh, toSplit::get);
        int[] splitSources = IntStream.range(0, mesh.faceCount())
                .flatMap(face -> IntStream.range(0, toSplit.get(face) ? mesh.faceSize(face) - 2 : 1)
                        .map(part -> sources[face]))
                .toArray();
        DegenerateFaces mender = new DegenerateFaces(split, splitSources, tolerance, log);
        in(split, tolerance, job).stream().forEach(mender::enqueue);
        boolean changed = mender.mendQueue();
        return changed || split.faceCount() > mesh.faceCount() ? mender.faces.without(mender.dropped) : null;
    }

    /** The faces that pass a vertex more than once. */
    static BitSet selfTouching(PolygonSoup polygons) {
        BitSet touching = new BitSet();
        int[] starts = polygons.faceStarts(), corners = polygons.corners();
        int[] afterLastCorner = new int[polygons.vertexCount()];
        for (int face = 0; face < starts.length - 1; face++) {
            if (repeatsAVertex(corners, starts[face], starts[face + 1], afterLastCorner)) {
                touching.set(face);
            }
        }
        return touching;
    }

    private static boolean repeatsAVertex(int[] corners, int start, int end, int[] afterLastCorner) {
        boolean repeats = false;
        for (int corner = start; corner < end; corner++) {
            repeats |= afterLastCorner[corners[corner]] > start;
            afterLastCorner[corners[corner]] = corner + 1;
        }
        return repeats;
    }

    static BitSet in(Mesh mesh, double tolerance, Job job) {
        boolean[] flat = new boolean[mesh.faceCount()];
        job.forEach(flat.length, face -> {
            Vec3 longest = mesh.chord(longestSide(mesh, face));
            flat[face] = isFlat(mesh.areaVector(face).times(2), longest.lengthSquared(), tolerance);
        });
        return Indices.asSet(Indices.flagged(flat));
    }

    private static int longestSide(Mesh mesh, int face) {
        int longest = mesh.halfEdge(face, 0);
        double most = 0;
        for (int corner = 0; corner < mesh.faceSize(face); corner++) {
            double squared = mesh.chord(mesh.halfEdge(face, corner)).lengthSquared();
            if (squared > most) {
                most = squared;
                longest = mesh.halfEdge(face, corner);
            }
        }
        return longest;
    }

    private static boolean isFlat(Vec3 twiceArea, double squaredLength, double tolerance) {
        return twiceArea.length() <= Math.max(tolerance, ROUNDING) * squaredLength;
    }

    private boolean isFlat(Vec3 a, Vec3 b, Vec3 c) {
        double longest = Math.max(a.distance(b), Math.max(b.distance(c), c.distance(a)));
        return isFlat(b.minus(a).cross(c.minus(a)), longest * longest, tolerance);
    }

    private boolean isFlatTriangle(int face) {
        int start = faces.starts[face];
        return faces.size(face) == 3
                && !dropped.get(face)
                && isFlat(faces.point(start), faces.point(start + 1), faces.point(start + 2));
    }

    private double length(int halfEdge) {
        return faces.point(halfEdge).distance(faces.point(faces.next(halfEdge)));
    }

    private int base(int triangle) {
        int start = faces.starts[triangle];
        int longer = length(start + 1) > length(start) ? start + 1 : start;
        return length(start + 2) > length(longer) ? start + 2 : longer;
    }

    private void enqueue(int face) {
        if (isFlatTriangle(face)) {
            queue.add(new Candidate(face, length(base(face))));
        }
    }

    private boolean mendQueue() {
        boolean changed = false;
        while (!queue.isEmpty()) {
            int face = queue.remove().face();
            int source = faces.sources[face];
            if (isFlatTriangle(face) && (twins[base(face)] == Mesh.NONE ? drop(face) : flip(base(face)))) {
                log.add(Fix.ZERO_AREA_FACE, source);
                changed = true;
            }
        }
        return changed;
    }

    private boolean drop(int face) {
        dropped.set(face);
        enqueueAround(face);
        for (int halfEdge = faces.starts[face]; halfEdge < faces.starts[face + 1]; halfEdge++) {
            Twins.link(twins, twins[halfEdge], Mesh.NONE);
        }
        return true;
    }

    /** Flips only to leave fewer flat triangles, or as many with a shorter edge; so the flipping ends. */
    private boolean flip(int base) {
        int twin = twins[base];
        int middle = faces.previous(base);
        int far = faces.previous(twin);
        if (faces.size(faces.face(twin)) != 3 || faces.corners[middle] == faces.corners[far]) {
            return false;
        }
        int flatBefore = isFlatTriangle(faces.face(twin)) ? 2 : 1;
        int flatAfter = (isFlat(faces.point(base), faces.point(far), faces.point(middle)) ? 1 : 0)
                + (isFlat(faces.point(twin), faces.point(middle), faces.point(far)) ? 1 : 0);
        boolean shorter = faces.point(middle).distance(faces.point(far)) < length(base);
        if (flatAfter > flatBefore || (flatAfter == flatBefore && !shorter)) {
            return false;
        }
        int afterBase = faces.next(base);
        int afterTwin = faces.next(twin);
        int outerOfBase = twins[afterBase];
        int outerOfTwin = twins[afterTwin];
        faces.corners[afterBase] = faces.corners[far];
        faces.corners[afterTwin] = faces.corners[middle];
        // Both triangles are now parts of the neighbour.
        faces.sources[faces.face(base)] = faces.sourceAt(twin);
        Twins.link(twins, base, outerOfTwin);
        Twins.link(twins, twin, outerOfBase);
        Twins.link(twins, afterBase, afterTwin);
        enqueueAround(faces.face(base));
        enqueueAround(faces.face(twin));
        return true;
    }

    private void enqueueAround(int face) {
        for (int halfEdge = faces.starts[face]; halfEdge < faces.starts[face + 1]; halfEdge++) {
            if (twins[halfEdge] != Mesh.NONE) {
                enqueue(faces.face(twins[halfEdge]));
            }
        }
    }
}
