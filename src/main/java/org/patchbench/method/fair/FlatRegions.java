package org.patchbench.method.fair;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.DisjointSets;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;

/**
 * The parts of a creased mesh that are flat from crease to crease. Their edge points stay in their planes: otherwise
 * the regularity term would buy an even parametrisation with a slight bulge, and a cube would not stay a cube.
 */
final class FlatRegions {
    /** Normals this near in radians are one plane's. It allows for the seven digits of an STL file. */
    private static final double COPLANAR = 1e-4;

    private static final List<Vec3> ANY = List.of(Vec3.X, Vec3.Y, Vec3.Z);

    private final Mesh mesh;
    /** For each face, the normal of its region if that is flat. */
    private final @Nullable Vec3[] planes;

    FlatRegions(Mesh mesh) {
        this.mesh = mesh;
        planes = new Vec3[mesh.faceCount()];
        if (mesh.hasCreases()) {
            findPlanes();
        }
    }

    private void findPlanes() {
        DisjointSets regions = new DisjointSets(planes.length);
        for (int halfEdge = 0; halfEdge < mesh.halfEdgeCount(); halfEdge++) {
            if (!mesh.isSharp(mesh.edge(halfEdge))) {
                regions.join(mesh.face(halfEdge), mesh.face(mesh.twin(halfEdge)));
            }
        }
        double[] areas = new double[3 * planes.length];
        for (int face = 0; face < planes.length; face++) {
            Vec3.at(areas, regions.find(face)).plus(mesh.areaVector(face)).store(areas, regions.find(face));
        }
        boolean[] curved = new boolean[planes.length];
        for (int face = 0; face < planes.length; face++) {
            Vec3 area = Vec3.at(areas, regions.find(face));
            curved[regions.find(face)] |= area.lengthSquared() == 0 || area.angle(mesh.areaVector(face)) > COPLANAR;
        }
        for (int face = 0; face < planes.length; face++) {
            planes[face] = curved[regions.find(face)]
                    ? null
                    : Vec3.at(areas, regions.find(face)).unit();
        }
    }

    /** Orthonormal directions that span the moves which an edge's point may make. */
    List<Vec3> freeDirections(int edge) {
        int halfEdge = mesh.edgeHalfEdge(edge);
        Vec3 left = planes[mesh.face(halfEdge)];
        Vec3 right = mesh.isBoundaryEdge(edge) ? null : planes[mesh.face(mesh.twin(halfEdge))];
        if (left != null && right != null && left.cross(right).length() > COPLANAR) {
            return List.of(left.cross(right).unit());
        }
        Vec3 plane = left != null ? left : right;
        return plane == null ? ANY : List.of(plane.perpendicular(), plane.cross(plane.perpendicular()));
    }
}
