package org.patchbench.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.spline.FlatWall;
import org.patchbench.spline.SplineModel;
import org.patchbench.support.Indices;

/** The runs of a model's edges that are one straight line between two flat walls, or along the boundary of one. */
final class StraightEdges {
    /** Each as its half-edges, head to tail. */
    final List<List<Integer>> runs = new ArrayList<>();

    private final SplineModel model;
    private final Mesh quads;
    private final Map<Integer, FlatWall> walls;
    private final double allowance;
    private final BitSet found = new BitSet();

    /** The walls are by their quads. */
    StraightEdges(SplineModel model, Map<Integer, FlatWall> walls, double allowance) {
        this.model = model;
        this.walls = walls;
        this.allowance = allowance;
        quads = model.layout().quads();
    }

    /** Adds those along a loop of a wall. */
    void addRuns(List<Integer> loop) {
        int size = loop.size();
        int[] ends = Indices.where(size, i -> !goesOn(loop.get((i + size - 1) % size), loop.get(i)));
        // A loop without a corner is cut anywhere.
        int[] starts = ends.length == 0 ? new int[] {0} : ends;
        for (int i = 0; i < starts.length; i++) {
            int end = i + 1 < starts.length ? starts[i + 1] : starts[0] + size;
            List<Integer> run = IntStream.range(starts[i], end)
                    .mapToObj(k -> loop.get(k % size))
                    .toList();
            int twin = quads.twin(run.get(0));
            if (!found.get(quads.edge(run.get(0))) && (twin == Mesh.NONE || walls.containsKey(quads.face(twin)))) {
                run.forEach(halfEdge -> found.set(quads.edge(halfEdge)));
                addStraightParts(run);
            }
        }
    }

    /** Whether two half-edges that follow one another have a vertex between them at which no third face meets. */
    private boolean goesOn(int before, int after) {
        int[] fan = quads.fan(quads.origin(after));
        long rims = Arrays.stream(fan)
                .filter(spoke ->
                        quads.twin(spoke) == Mesh.NONE || !isSameWall(quads.face(spoke), quads.face(quads.twin(spoke))))
                .count();
        return rims == (quads.isBoundaryVertex(quads.origin(after)) ? 1 : 2) && isStraight(List.of(before, after));
    }

    private boolean isSameWall(int quad, int other) {
        FlatWall wall = walls.get(quad);
        return wall != null && Collections.binarySearch(wall.quads(), other) >= 0;
    }

    /** A gentle curve is straight from each edge to the next, but not as a whole. */
    private void addStraightParts(List<Integer> run) {
        if (isStraight(run)) {
            runs.add(run);
        } else if (run.size() > 1) {
            addStraightParts(run.subList(0, run.size() / 2));
            addStraightParts(run.subList(run.size() / 2, run.size()));
        }
    }

    static Vec3 direction(Mesh quads, List<Integer> run) {
        Vec3 end = quads.position(quads.target(run.get(run.size() - 1)));
        return end.minus(quads.position(quads.origin(run.get(0)))).unit();
    }

    private boolean isStraight(List<Integer> run) {
        Vec3 start = quads.position(quads.origin(run.get(0)));
        Vec3 along = direction(quads, run);
        return run.stream()
                .allMatch(halfEdge -> quads.chord(halfEdge).dot(along) > 0
                        && model.edges().get(quads.edge(halfEdge)).controlPoints().stream()
                                .allMatch(point ->
                                        point.minus(start).inPlaneOf(along).length() <= allowance));
    }
}
