package org.patchbench.mesh.repair;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Indices;
import org.patchbench.support.InputException;

/**
 * Polygons that need no welding, gluing or turning, as most scans do. Seeing that takes a third of the passes that
 * mending them would.
 */
final class CleanMesh {
    /** A closed piece of no more faces may be a two-sided sheet. */
    private static final int FEW_FACES = 4;

    private final Mesh mesh;
    private final boolean[] seen;
    private final int[] queue;
    private int reached;

    private boolean open;
    private double volume;
    private double scale;

    private CleanMesh(Mesh mesh) {
        this.mesh = mesh;
        seen = new boolean[mesh.faceCount()];
        queue = new int[seen.length];
    }

    /** The mesh, or null if anything is in doubt. No two vertices may be at one of the {@code places}. */
    static @Nullable Repaired of(Faces faces, int[] places) {
        if (!Arrays.equals(places, Indices.range(0, places.length))
                || !DegenerateFaces.selfTouching(faces.polygons).isEmpty()) {
            return null;
        }
        Mesh mesh;
        try {
            mesh = Mesh.sharing(faces.polygons);
        } catch (InputException notASurface) {
            return null;
        }
        int corners = 0;
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            corners += mesh.facesAround(vertex);
        }
        return corners == mesh.halfEdgeCount() ? new CleanMesh(mesh).ifOutward() : null;
    }

    /** Null unless each piece is open, or plainly encloses a volume and faces out of it. */
    private @Nullable Repaired ifOutward() {
        int pieces = 0;
        for (int seed = 0; reached < mesh.faceCount(); seed++) {
            if (!seen[seed]) {
                if (!facesOutFrom(seed)) {
                    return null;
                }
                pieces++;
            }
        }
        return new Repaired(mesh, List.of(), pieces);
    }

    private boolean facesOutFrom(int seed) {
        open = false;
        volume = 0;
        scale = 0;
        int first = reached;
        Vec3 apex = mesh.position(mesh.vertex(seed, 0));
        reach(seed);
        for (int next = first; next < reached; next++) {
            visit(queue[next], apex);
        }
        return open || (reached - first > FEW_FACES && volume > 1e-6 * scale);
    }

    private void reach(int face) {
        if (!seen[face]) {
            seen[face] = true;
            queue[reached++] = face;
        }
    }

    private void visit(int face, Vec3 apex) {
        double[] positions = mesh.sharedPolygons().positions();
        int[] corners = mesh.sharedPolygons().corners();
        int start = mesh.halfEdge(face, 0), end = mesh.halfEdge(face + 1, 0);
        for (int corner = start; corner < end; corner++) {
            int twin = mesh.twin(corner);
            if (twin == Mesh.NONE) {
                open = true;
            } else {
                reach(mesh.face(twin));
            }
            if (corner >= start + 2) {
                double cone = cone(positions, 3 * corners[start], 3 * corners[corner - 1], 3 * corners[corner], apex);
                volume += cone;
                scale += Math.abs(cone);
            }
        }
    }

    /** Six times the volume between a triangle and an apex. */
    private static double cone(double[] p, int a, int b, int c, Vec3 apex) {
        double bx = p[b] - p[a], by = p[b + 1] - p[a + 1], bz = p[b + 2] - p[a + 2];
        double cx = p[c] - p[a], cy = p[c + 1] - p[a + 1], cz = p[c + 2] - p[a + 2];
        return (p[a] - apex.x()) * (by * cz - bz * cy)
                + (p[a + 1] - apex.y()) * (bz * cx - bx * cz)
                + (p[a + 2] - apex.z()) * (bx * cy - by * cx);
    }
}
