package org.patchbench.mesh.repair;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;

/**
 * Drops the back of a flat quad whose two sides were split along different diagonals. No two of its triangles are
 * duplicates, so they have been glued into a tetrahedron without volume.
 */
final class TwoSidedQuads {
    private TwoSidedQuads() {}

    /** The faces that are left, which must be welded anew; or null if there is no such quad. */
    static @Nullable Faces dropBacks(Mesh mesh, int[] sources, double reach, RepairLog log) {
        BitSet backs = new BitSet();
        for (int face = 0; face < mesh.faceCount(); face++) {
            if (isFirstOfFlatTetrahedron(mesh, face, reach)) {
                Vec3 front = mesh.areaVector(face);
                mesh.halfEdges(face)
                        .map(halfEdge -> mesh.face(mesh.twin(halfEdge)))
                        .filter(other -> mesh.areaVector(other).dot(front) < 0)
                        .forEach(backs::set);
            }
        }
        backs.stream().forEach(face -> log.add(Fix.DUPLICATE_FACE, sources[face]));
        var polygons = mesh.polygons();
        return backs.isEmpty()
                ? null
                : new Faces(polygons, polygons.faceStarts(), polygons.corners().clone(), sources).without(backs);
    }

    private static boolean isFirstOfFlatTetrahedron(Mesh mesh, int face, double reach) {
        int apex = Mesh.NONE;
        for (int corner = 0; corner < mesh.faceSize(face); corner++) {
            int twin = mesh.twin(mesh.halfEdge(face, corner));
            if (twin == Mesh.NONE || mesh.face(twin) <= face || mesh.faceSize(mesh.face(twin)) != 3) {
                return false;
            }
            int far = mesh.origin(mesh.previous(twin));
            if (corner > 0 && far != apex) {
                return false;
            }
            apex = far;
        }
        Vec3 rise = mesh.position(apex).minus(mesh.position(mesh.vertex(face, 0)));
        return mesh.faceSize(face) == 3
                && Math.abs(rise.dot(mesh.faceNormal(face))) <= Math.min(reach, 1e-4 * rise.length());
    }
}
