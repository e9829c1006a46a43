package org.patchbench.method.trigonometric.net;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.DisjointSets;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.PolygonSoup;
import org.patchbench.mesh.Twins;
import org.patchbench.support.Indices;

/**
 * The mesh that a net's patches span: one triangle for each, with the corners of w, u and v in that order.
 *
 * <p>A patch with a side collapsed to a pole has only two corners, and any grid on it has triangles without area. So
 * it shares the face of a neighbour: the two form a square with one side collapsed, which is a proper triangle.
 */
public final class PatchDomain {
    private final ControlNet net;
    private final int[] twins;
    private final @Nullable Wedge[] wedges;
    private final int[] takenIn;
    private final BitSet absorbed = new BitSet();
    private final int[] patchOfFace;
    private final Mesh mesh;

    public PatchDomain(ControlNet net) {
        this.net = net;
        twins = net.twins();
        wedges = new Wedge[net.patches().length];
        takenIn = new int[wedges.length];
        for (int patch = 0; patch < wedges.length; patch++) {
            int[] collapsed = collapsedSides(patch);
            if (collapsed.length == 1) {
                absorb(patch, collapsed[0]);
            }
        }
        patchOfFace = Indices.where(wedges.length, patch -> !absorbed.get(patch));
        mesh = connect();
    }

    Mesh mesh() {
        return mesh;
    }

    /** The face's own patch, or the one that it has taken in if it has a wedge. */
    int patch(int face, boolean other) {
        return other ? takenIn[patchOfFace[face]] : patchOfFace[face];
    }

    @Nullable
    Wedge wedge(int face) {
        return wedges[patchOfFace[face]];
    }

    private int[] collapsedSides(int patch) {
        return Indices.where(3, side -> net.isCollapsed(3 * patch + side));
    }

    private void absorb(int patch, int collapsed) {
        // Side 1 is the diagonal of a square in a tiling.
        int shared = collapsed == 1 ? 0 : 1;
        int across = twins[3 * patch + shared];
        if (across == Mesh.NONE || wedges[across / 3] != null || collapsedSides(across / 3).length > 0) {
            return;
        }
        int apex = (collapsed + 2) % 3;
        int start = across % 3;
        int end = (start + 1) % 3;
        wedges[across / 3] =
                shared == apex ? new Wedge(start, end, collapsed, apex) : new Wedge(end, start, shared, apex);
        takenIn[across / 3] = patch;
        absorbed.set(patch);
        Twins.link(twins, across, twins[3 * patch + 3 - shared - collapsed]);
    }

    /** A vertex is a fan of corners, so that patches which only touch at a point keep the mesh manifold. */
    private Mesh connect() {
        int[] faceOfPatch = new int[wedges.length];
        for (int face = 0; face < patchOfFace.length; face++) {
            faceOfPatch[patchOfFace[face]] = face;
        }
        int[] faceTwins = new int[3 * patchOfFace.length];
        DisjointSets fans = new DisjointSets(faceTwins.length);
        for (int corner = 0; corner < faceTwins.length; corner++) {
            int twin = twins[3 * patchOfFace[corner / 3] + corner % 3];
            faceTwins[corner] = twin == Mesh.NONE ? Mesh.NONE : 3 * faceOfPatch[twin / 3] + twin % 3;
            if (twin != Mesh.NONE) {
                fans.join(corner, 3 * faceOfPatch[twin / 3] + (twin + 1) % 3);
            }
        }
        List<Vec3> points = new ArrayList<>();
        int[][] faces = new int[patchOfFace.length][3];
        for (int corner = 0; corner < faceTwins.length; corner++) {
            int first = fans.find(corner);
            faces[corner / 3][corner % 3] = first == corner ? points.size() : faces[first / 3][first % 3];
            if (first == corner) {
                points.add(net.points()
                        .get(net.side(3 * patchOfFace[corner / 3] + corner % 3).get(0)));
            }
        }
        return Mesh.sharing(PolygonSoup.of(points, List.of(faces)), faceTwins);
    }
}
