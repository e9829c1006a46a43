package org.patchbench.view.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.patchbench.math.Vec3;
import org.patchbench.measure.Defects;
import org.patchbench.mesh.Mesh;
import org.patchbench.surface.Geometry;
import org.patchbench.surface.Surface;
import org.patchbench.view.ClipPlane;

/**
 * Where a patch crosses a plane. Its parameter triangles are quartered wherever the plane may pass, so the work grows
 * with the length of the curve and not with the area of the patch.
 */
final class PlaneSection {
    /** Triangles are quartered so often before their corners are trusted to show whether the plane is near. */
    private static final int BLIND_LEVELS = 1;

    /** A node of the lattice over the face. */
    private record Node(int column, int row, Vec3 position, double height) {}

    /** A side of a smallest triangle, from its node below the plane to the one above. */
    private record Crossing(Node below, Node above) {
        Vec3 position() {
            return below.position.lerp(above.position, below.height / (below.height - above.height));
        }
    }

    private final Surface surface;
    private final int face;
    private final ToDoubleFunction<Vec3> height;
    private final int levels;
    private final Map<Integer, Node> nodes = new HashMap<>();
    private final Map<Crossing, Crossing> next = new LinkedHashMap<>();

    private PlaneSection(Surface surface, int face, ToDoubleFunction<Vec3> height, int levels) {
        this.surface = surface;
        this.face = face;
        this.height = height;
        this.levels = levels;
    }

    /** The curves on some patches, with at least so many segments across each. */
    static Geometry.Curves of(Geometry.Patches patches, ClipPlane plane, int segments) {
        Mesh mesh = patches.surface().domain();
        ToDoubleFunction<Vec3> height = plane.heightsFor(mesh);
        int levels = Math.max(3, 32 - Integer.numberOfLeadingZeros(segments - 1));
        return new Geometry.Curves(IntStream.range(0, mesh.faceCount())
                .filter(patches.faces())
                .filter(face -> Math.abs(height.applyAsDouble(mesh.position(mesh.vertex(face, 0))))
                        < (2 + Defects.BULGE) * mesh.longestEdge(face))
                .mapToObj(face -> new PlaneSection(patches.surface(), face, height, levels).lines())
                .flatMap(List::stream)
                .toList());
    }

    private List<double[]> lines() {
        int side = 1 << levels;
        quarter(node(0, 0), node(side, 0), node(0, side), 0);
        if (surface.domain().faceSize(face) == 4) {
            quarter(node(side, 0), node(side, side), node(0, side), 0);
        }
        // Open curves are followed from their starts; what remains is closed.
        Set<Crossing> reached = new HashSet<>(next.values());
        List<double[]> lines = new ArrayList<>();
        for (Crossing start : next.keySet().stream()
                .sorted(Comparator.comparing(reached::contains))
                .toList()) {
            List<Vec3> line = new ArrayList<>();
            for (Crossing at = start; at != null; at = next.remove(at)) {
                line.add(at.position());
            }
            if (line.size() > 1) {
                lines.add(Trimming.packed(line));
            }
        }
        return lines;
    }

    private void quarter(Node a, Node b, Node c, int level) {
        double low = Math.min(a.height, Math.min(b.height, c.height));
        double high = Math.max(a.height, Math.max(b.height, c.height));
        // A patch may arch through the plane between corners that all lie on one side, the less the smaller they span.
        double arch = Math.scalb(a.position.distance(b.position) + a.position.distance(c.position), -level - 1);
        if (level == levels) {
            if (low <= 0 && high > 0) {
                link(a, b, c);
            }
        } else if (level < BLIND_LEVELS || (low <= arch && high >= -arch)) {
            Node ab = middle(a, b);
            Node bc = middle(b, c);
            Node ca = middle(c, a);
            quarter(a, ab, ca, level + 1);
            quarter(ab, b, bc, level + 1);
            quarter(ca, bc, c, level + 1);
            quarter(ab, bc, ca, level + 1);
        }
    }

    private void link(Node... corners) {
        Crossing[] ends = new Crossing[2];
        for (int corner = 0; corner < 3; corner++) {
            Node from = corners[corner];
            Node to = corners[(corner + 1) % 3];
            if (from.height <= 0 && to.height > 0) {
                ends[0] = new Crossing(from, to);
            } else if (from.height > 0 && to.height <= 0) {
                ends[1] = new Crossing(to, from);
            }
        }
        next.put(ends[0], ends[1]);
    }

    private Node middle(Node one, Node other) {
        return node((one.column + other.column) / 2, (one.row + other.row) / 2);
    }

    private Node node(int column, int row) {
        return nodes.computeIfAbsent((column << (levels + 1)) + row, key -> {
            Vec3 position = surface.at(face, Math.scalb((double) column, -levels), Math.scalb((double) row, -levels))
                    .position();
            return new Node(column, row, position, height.applyAsDouble(position));
        });
    }
}
