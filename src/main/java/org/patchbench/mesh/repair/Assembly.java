package org.patchbench.mesh.repair;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;

/** Makes a vertex of each fan. Vertices keep their order, and the copies that cuts need come last. */
final class Assembly {
    private final Faces faces;
    private final Fans fans;
    /** For each fan the lowest input vertex among its corners, which gives it its position. */
    private final int[] leaders;

    private final int[] numbers;

    private Assembly(Faces faces, Fans fans) {
        this.faces = faces;
        this.fans = fans;
        leaders = new int[fans.count];
        Arrays.fill(leaders, Integer.MAX_VALUE);
        for (int corner = 0; corner < faces.corners.length; corner++) {
            leaders[fans.ofCorner[corner]] = Math.min(leaders[fans.ofCorner[corner]], faces.corners[corner]);
        }
        numbers = numberFans();
    }

    static Mesh of(Faces faces, Fans fans, int[] twins, BitSet turned, RepairLog log) {
        Assembly assembly = new Assembly(faces, fans);
        assembly.report(log);
        return assembly.build(twins, turned);
    }

    private int[] numberFans() {
        int[] firstFans = Mesh.none(faces.polygons.vertexCount());
        for (int fan = fans.count - 1; fan >= 0; fan--) {
            firstFans[leaders[fan]] = fan;
        }
        int[] result = new int[fans.count];
        int next = 0;
        for (int fan : firstFans) {
            if (fan != Mesh.NONE) {
                result[fan] = next++;
            }
        }
        for (int fan = 0; fan < fans.count; fan++) {
            if (firstFans[leaders[fan]] != fan) {
                result[fan] = next++;
            }
        }
        return result;
    }

    private void report(RepairLog log) {
        int[] lastFan = Mesh.none(faces.polygons.vertexCount());
        BitSet welded = new BitSet();
        BitSet parted = new BitSet();
        for (int corner = 0; corner < faces.corners.length; corner++) {
            int vertex = faces.corners[corner];
            int fan = fans.ofCorner[corner];
            if (vertex != leaders[fan]) {
                welded.set(vertex);
            }
            if (lastFan[vertex] != Mesh.NONE && lastFan[vertex] != fan) {
                parted.set(vertex);
            }
            lastFan[vertex] = fan;
        }
        log.count(Fix.WELD, welded.cardinality());
        for (int corner = 0; corner < faces.corners.length; corner++) {
            if (parted.get(faces.corners[corner])) {
                log.add(Fix.NON_MANIFOLD_VERTEX, faces.sourceAt(corner));
            }
        }
    }

    private Mesh build(int[] twins, BitSet turned) {
        int[] vertices = new int[fans.count];
        for (int fan = 0; fan < fans.count; fan++) {
            vertices[numbers[fan]] = leaders[fan];
        }
        int[] corners = new int[twins.length];
        Arrays.setAll(corners, corner -> numbers[fans.ofCorner[corner]]);
        Mesh mesh = Mesh.sharing(faces.polygons.onVertices(vertices, faces.starts, corners), twins);
        double[] given = faces.polygons.normals();
        if (given != null) {
            reconcileNormals(mesh, given, turned);
        }
        return mesh;
    }

    /** Welded vertices that differ share their mean normal, and a normal follows a face that is turned away from it. */
    private void reconcileNormals(Mesh mesh, double[] given, BitSet turned) {
        double[] normals = Objects.requireNonNull(mesh.sharedPolygons().normals());
        BitSet changed = new BitSet();
        double[] sums = new double[normals.length];
        Vec3 side = Vec3.ZERO;
        for (int corner = 0; corner < faces.corners.length; corner++) {
            int face = faces.face(corner);
            if (corner == faces.starts[face]) {
                side = turned.get(face) ? mesh.areaVector(face) : Vec3.ZERO;
            }
            int vertex = mesh.origin(corner);
            Vec3 normal = Vec3.at(given, faces.corners[corner]);
            normal = normal.dot(side) < 0 ? normal.negated() : normal;
            if (!normal.equals(Vec3.at(normals, vertex))) {
                changed.set(vertex);
            }
            Vec3.at(sums, vertex).plus(normal.unit()).store(sums, vertex);
        }
        changed.stream().forEach(vertex -> Vec3.at(sums, vertex).unit().store(normals, vertex));
    }
}
