package org.patchbench.mesh.repair;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.PolygonSoup;
import org.patchbench.support.Job;

/** Closes T-junctions: where open edges run back along a longer open edge, their vertices are put into it. */
final class Cracks {
    /** Of more open edges at one place, the rest are not followed. */
    private static final int MOST_AT_A_PLACE = 16;

    private final Mesh mesh;
    private final double weldDistance;
    private final int[] places;
    private final Map<Integer, List<Integer>> leaving = new HashMap<>();
    private final Map<Integer, List<Integer>> arriving = new HashMap<>();

    private Cracks(Mesh mesh, double weldDistance, Job job) {
        this.mesh = mesh;
        this.weldDistance = weldDistance;
        places = WeldClusters.of(Faces.of(mesh.sharedPolygons()), weldDistance, job);
        for (int halfEdge = 0; halfEdge < mesh.halfEdgeCount(); halfEdge++) {
            if (mesh.twin(halfEdge) == Mesh.NONE) {
                note(leaving, mesh.origin(halfEdge), halfEdge);
                note(arriving, mesh.target(halfEdge), halfEdge);
            }
        }
    }

    private void note(Map<Integer, List<Integer>> byPlace, int vertex, int halfEdge) {
        List<Integer> there = byPlace.computeIfAbsent(places[vertex], place -> new ArrayList<>(1));
        if (there.size() < MOST_AT_A_PLACE) {
            there.add(halfEdge);
        }
    }

    /** The faces with one edge of each divided, which must be welded anew; or null if there is no crack. */
    static @Nullable Faces close(Mesh mesh, int[] sources, double weldDistance, Job job, RepairLog log) {
        if (mesh.boundaryEdgeCount() == 0) {
            return null;
        }
        Cracks cracks = new Cracks(mesh, weldDistance, job);
        Map<Integer, List<int[]>> replaced = new HashMap<>();
        for (int halfEdge = 0; halfEdge < mesh.halfEdgeCount(); halfEdge++) {
            if (mesh.twin(halfEdge) == Mesh.NONE && !replaced.containsKey(mesh.face(halfEdge))) {
                List<Integer> between = cracks.verticesOn(halfEdge);
                if (!between.isEmpty()) {
                    replaced.put(mesh.face(halfEdge), cracks.divided(halfEdge, between));
                    log.add(Fix.T_JUNCTION, sources[mesh.face(halfEdge)]);
                }
            }
        }
        if (replaced.isEmpty()) {
            return null;
        }
        List<int[]> parts = new ArrayList<>();
        IntStream.Builder newSources = IntStream.builder();
        for (int face = 0; face < mesh.faceCount(); face++) {
            for (int[] part : replaced.getOrDefault(
                    face, List.of(mesh.halfEdges(face).map(mesh::origin).toArray()))) {
                parts.add(part);
                newSources.add(sources[face]);
            }
        }
        PolygonSoup outlines = PolygonSoup.of(List.of(), parts);
        return new Faces(
                mesh.sharedPolygons(),
                outlines.faceStarts(),
                outlines.corners(),
                newSources.build().toArray());
    }

    /** In order from the half-edge's origin. The open edges may begin at either of its ends. */
    private List<Integer> verticesOn(int halfEdge) {
        List<Integer> forwards = follow(halfEdge, mesh.origin(halfEdge), mesh.target(halfEdge), false);
        if (!forwards.isEmpty()) {
            return forwards;
        }
        List<Integer> backwards = follow(halfEdge, mesh.target(halfEdge), mesh.origin(halfEdge), true);
        Collections.reverse(backwards);
        return backwards;
    }

    private List<Integer> follow(int halfEdge, int from, int to, boolean withTheirRun) {
        Vec3 start = mesh.position(from);
        Vec3 along = mesh.position(to).minus(start).unit();
        double length = mesh.chord(halfEdge).length();
        List<Integer> found = new ArrayList<>();
        for (int at = from, last = Mesh.NONE; at != last; ) {
            last = at;
            double done = mesh.position(at).minus(start).dot(along);
            for (int other : (withTheirRun ? leaving : arriving).getOrDefault(places[at], List.of())) {
                int next = withTheirRun ? mesh.target(other) : mesh.origin(other);
                Vec3 offset = mesh.position(next).minus(start);
                double reached = offset.dot(along);
                if (mesh.face(other) != mesh.face(halfEdge)
                        && reached > done + weldDistance
                        && reached < length - weldDistance
                        && offset.plus(-reached, along).length() <= weldDistance) {
                    found.add(next);
                    at = next;
                    break;
                }
            }
        }
        return found;
    }

    /** A triangle becomes a fan from its far corner, and a larger polygon gains corners. */
    private List<int[]> divided(int halfEdge, List<Integer> between) {
        List<Integer> outline = new ArrayList<>(List.of(mesh.origin(halfEdge)));
        outline.addAll(between);
        for (int side = mesh.next(halfEdge); side != halfEdge; side = mesh.next(side)) {
            outline.add(mesh.origin(side));
        }
        int[] all = outline.stream().mapToInt(Integer::intValue).toArray();
        return mesh.faceSize(mesh.face(halfEdge)) > 3
                ? List.of(all)
                : IntStream.range(0, all.length - 2)
                        .mapToObj(i -> new int[] {all[i], all[i + 1], all[all.length - 1]})
                        .toList();
    }
}
