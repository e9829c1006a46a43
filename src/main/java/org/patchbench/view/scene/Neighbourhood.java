package org.patchbench.view.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Vec3;
import org.patchbench.measure.reference.ReferenceSurface;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Indices;
import org.patchbench.surface.FaceGrid;
import org.patchbench.surface.FaceShape;
import org.patchbench.surface.Surface;

/**
 * The space round some isolated patches. A layer's lines and markers name no faces, so each is taken to belong to the
 * patches that it lies nearest to; one on the rim belongs to both sides.
 */
final class Neighbourhood {
    private static final int GRID = 6;

    /** As a share of the median edge of the isolated faces. */
    private static final double RIM = 0.08;

    private final ReferenceSurface inside;
    private final @Nullable ReferenceSurface outside;
    private final Vec3 centre;
    private final double searchRadius;
    private final double rim;

    Neighbourhood(Surface surface, BitSet faces) {
        Mesh mesh = surface.domain();
        Mesh own = sampled(surface, faces.stream(), GRID);
        inside = ReferenceSurface.of(own);
        centre = own.bounds().centre();
        searchRadius = own.bounds().diagonal();
        double[] edges = faces.stream()
                .flatMap(mesh::halfEdges)
                .mapToDouble(halfEdge -> mesh.chord(halfEdge).length())
                .sorted()
                .toArray();
        rim = RIM * edges[edges.length / 2];
        int[] others = Indices.where(
                mesh.faceCount(),
                face -> !faces.get(face)
                        && mesh.position(mesh.vertex(face, 0)).distance(centre)
                                < searchRadius + mesh.longestEdge(face));
        outside = others.length == 0
                ? null
                : ReferenceSurface.of(sampled(surface, Arrays.stream(others), others.length > 2_000 ? 1 : GRID));
    }

    private static Mesh sampled(Surface surface, IntStream faces, int resolution) {
        List<Vec3> points = new ArrayList<>();
        List<int[]> triangles = new ArrayList<>();
        faces.forEach(face -> {
            FaceGrid grid = new FaceGrid(FaceShape.of(surface.domain(), face), resolution);
            int first = points.size();
            for (int node = 0; node < grid.nodeCount(); node++) {
                points.add(surface.at(face, grid.u(node), grid.v(node)).position());
            }
            int[] nodes = grid.triangles();
            for (int corner = 0; corner < nodes.length; corner += 3) {
                triangles.add(new int[] {first + nodes[corner], first + nodes[corner + 1], first + nodes[corner + 2]});
            }
        });
        return Mesh.of(points, triangles);
    }

    boolean holds(Vec3 point) {
        return point.distance(centre) <= searchRadius
                && (outside == null
                        || Math.abs(inside.nearest(point).signedDistance())
                                <= Math.abs(outside.nearest(point).signedDistance()) + rim);
    }

    /** A line is kept whole or not at all. */
    boolean holds(double[] line) {
        int last = line.length / 3 - 1;
        return last >= 0
                && IntStream.of(0, last, last / 3, (2 * last + 2) / 3).allMatch(index -> holds(Vec3.at(line, index)));
    }
}
