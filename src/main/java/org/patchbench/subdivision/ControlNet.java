package org.patchbench.subdivision;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;

/** The points of a {@link Subdivision}'s net, with their rings and patches: three of each, for x, y and z. */
final class ControlNet {
    final Subdivision step;
    /** Packed. */
    final double[] points;

    final IntToDoubleFunction[] coordinates;

    /** By half-edge. Each large ring is made once for all its faces. */
    private final Map<Integer, Ring[]> large = new HashMap<>();

    private volatile Vec3 @Nullable [] vertexNormals;

    ControlNet(Subdivision step, double[] points) {
        this.step = step;
        this.points = points;
        coordinates = coordinates(points);
        Mesh cage = step.cage();
        int[] valences = new int[cage.vertexCount()];
        for (int halfEdge = 0; halfEdge < cage.halfEdgeCount(); halfEdge++) {
            if (valences[cage.origin(halfEdge)]++ == Sector.Kind.MOST_SMALL_FACES) {
                cage.sectors(cage.origin(halfEdge)).forEach(this::shareRings);
            }
        }
    }

    /** The x, y and z of packed points. */
    static IntToDoubleFunction[] coordinates(double[] points) {
        IntToDoubleFunction[] coordinates = new IntToDoubleFunction[3];
        Arrays.setAll(coordinates, axis -> (IntToDoubleFunction) point -> points[3 * point + axis]);
        return coordinates;
    }

    private void shareRings(int[] sector) {
        Ring[] xyz = rings(Controls.around(step, sector[0]));
        for (int place = 0; xyz[0].kind().isLarge() && place < sector.length; place++) {
            large.put(
                    sector[place], new Ring[] {xyz[0].seenFrom(place), xyz[1].seenFrom(place), xyz[2].seenFrom(place)});
        }
    }

    private Ring[] rings(Controls controls) {
        return new Ring[] {controls.ring(coordinates[0]), controls.ring(coordinates[1]), controls.ring(coordinates[2])};
    }

    private Ring @Nullable [] shared(int face, int part) {
        return large.isEmpty() || part == step.cage().faceSize(face)
                ? null
                : large.get(step.cage().halfEdge(face, part));
    }

    private Ring[] rings(int face, int part) {
        Ring[] shared = shared(face, part);
        return shared != null ? shared : rings(Controls.inner(step, face, part));
    }

    /** Whether the ring of a {@link Part} of a face is large. */
    boolean isLarge(int face, int part) {
        return shared(face, part) != null;
    }

    CornerPatch[] patches(int face, int part) {
        Ring[] rings = rings(face, part);
        Controls outer = Controls.outer(step, face, part);
        CornerPatch[] patches = new CornerPatch[3];
        Arrays.setAll(patches, axis -> new CornerPatch(rings[axis], outer.values(coordinates[axis])));
        return patches;
    }

    /** As {@link #normal} at the origin of a half-edge. All the faces at a smooth vertex share one. */
    Vec3 sharedNormal(int halfEdge) {
        Mesh cage = step.cage();
        int vertex = cage.origin(halfEdge);
        if (!step.isSmooth(vertex)) {
            return normal(cage.face(halfEdge), cage.corner(halfEdge));
        }
        Vec3[] known = vertexNormals;
        return (known != null ? known : findVertexNormals())[vertex];
    }

    private synchronized Vec3[] findVertexNormals() {
        Vec3[] normals = vertexNormals;
        if (normals == null) {
            Mesh cage = step.cage();
            normals = new Vec3[cage.vertexCount()];
            Arrays.setAll(normals, at -> normal(cage.face(cage.outgoing(at)), cage.corner(cage.outgoing(at))));
            vertexNormals = normals;
        }
        return normals;
    }

    /** The unit normal at a corner of a face, or zero where its ring alone gives none. */
    Vec3 normal(int face, int corner) {
        Ring[] rings = rings(face, corner);
        double[] x = rings[0].tangents(), y = rings[1].tangents(), z = rings[2].tangents();
        return new Vec3(x[0], y[0], z[0]).cross(new Vec3(x[1], y[1], z[1])).unit();
    }
}
