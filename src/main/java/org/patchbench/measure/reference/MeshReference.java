package org.patchbench.measure.reference;

import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.normals.CornerNormals;
import org.patchbench.mesh.normals.NormalRule;
import org.patchbench.mesh.triangulate.Triangulation;
import org.patchbench.support.Job;
import org.patchbench.surface.FlatSurface;
import org.patchbench.surface.Tessellation;

/** A mesh as a reference. The sign of a distance is that of Bærentzen and Aanæs's angle-weighted pseudonormal. */
public final class MeshReference implements ReferenceSurface {
    private static final double POINTS = 10_000;

    private final Mesh mesh;
    private final NearestTriangle triangles;
    private final CornerNormals normals;
    private final CornerNormals pseudonormals;

    public MeshReference(Mesh polygons) {
        mesh = Triangulation.of(polygons);
        triangles = new NearestTriangle(
                mesh.sharedPolygons().positions(), mesh.sharedPolygons().corners());
        Job job = Job.onThreads(1);
        normals = CornerNormals.of(
                mesh, mesh.sharedPolygons().normals() != null ? NormalRule.FILE : NormalRule.ANGLE_WEIGHTED, job);
        pseudonormals = CornerNormals.of(mesh.withCreases(edge -> false), NormalRule.ANGLE_WEIGHTED, job);
    }

    @Override
    public Nearest nearest(Vec3 point) {
        NearestTriangle.Hit hit = triangles.to(point);
        int face = hit.triangle();
        int first = mesh.halfEdge(face, 0);
        TriangleFoot foot = hit.foot();
        Vec3 at = foot.blend(triangles.corner(face, 0), triangles.corner(face, 1), triangles.corner(face, 2));
        Vec3 normal = foot.blend(normals.atCorner(first), normals.atCorner(first + 1), normals.atCorner(first + 2));
        return Nearest.to(point, at, normal.unitOr(normals.atCorner(first)), pseudonormal(face, foot));
    }

    @Override
    public double[] points() {
        int resolution = (int) Math.sqrt(2 * POINTS / mesh.faceCount());
        return resolution < 2
                ? mesh.sharedPolygons().positions()
                : Tessellation.of(new FlatSurface(mesh), resolution, Job.onThreads(1))
                        .positions();
    }

    private Vec3 pseudonormal(int face, TriangleFoot foot) {
        if (foot.corner() != TriangleFoot.INSIDE) {
            return pseudonormals.atCorner(mesh.halfEdge(face, foot.corner()));
        }
        int twin = foot.side() == TriangleFoot.INSIDE ? Mesh.NONE : mesh.twin(mesh.halfEdge(face, foot.side()));
        return mesh.faceNormal(face).plus(twin == Mesh.NONE ? Vec3.ZERO : mesh.faceNormal(mesh.face(twin)));
    }
}
