package org.patchbench.subdivision;

import java.util.Arrays;
import java.util.BitSet;
import org.patchbench.math.DisjointSets;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.PolygonSoup;
import org.patchbench.mesh.attributes.CornerValues;
import org.patchbench.support.Indices;

/**
 * A mesh's faces in the plane of its texture, cut apart at the seams. Subdividing it carries the texture as OpenSubdiv
 * does with {@code FVAR_LINEAR_CORNERS_PLUS1}, which is the default of USD.
 *
 * @param corners the vertices that stay in place, beside those that a scheme holds by itself
 */
record TextureMesh(Mesh mesh, BitSet corners) {
    static TextureMesh of(Mesh cage, CornerValues texture) {
        int[] twins = new int[cage.halfEdgeCount()];
        DisjointSets shared = new DisjointSets(twins.length);
        for (int halfEdge = 0; halfEdge < twins.length; halfEdge++) {
            int twin = cage.twin(halfEdge);
            boolean joined = twin != Mesh.NONE
                    && texture.agree(halfEdge, cage.next(twin))
                    && texture.agree(twin, cage.next(halfEdge))
                    && cage.halfEdges(cage.face(halfEdge)).allMatch(texture::has)
                            == cage.halfEdges(cage.face(twin)).allMatch(texture::has);
            twins[halfEdge] = joined ? twin : Mesh.NONE;
            if (joined) {
                shared.join(halfEdge, cage.next(twin));
            }
        }
        int[] firsts = Indices.where(twins.length, corner -> shared.find(corner) == corner);
        int[] vertices = new int[twins.length];
        Arrays.setAll(vertices, corner -> Arrays.binarySearch(firsts, shared.find(corner)));
        double[] positions = new double[3 * firsts.length];
        Arrays.setAll(positions, i -> i % 3 < 2 && texture.has(firsts[i / 3]) ? texture.get(firsts[i / 3], i % 3) : 0);
        Mesh cut = Mesh.sharing(new PolygonSoup(positions, cage.sharedPolygons().faceStarts(), vertices, null), twins);
        Mesh creased = cut.withCreases(edge -> cage.isCrease(cage.edge(cut.edgeHalfEdge(edge))));
        BitSet corners = new BitSet();
        for (int vertex = 0; vertex < cage.vertexCount(); vertex++) {
            int[] copies = Arrays.stream(cage.fan(vertex))
                    .map(corner -> vertices[corner])
                    .distinct()
                    .toArray();
            boolean junction = copies.length > 2
                    || (copies.length == 2
                            && (texture.agree(firsts[copies[0]], firsts[copies[1]])
                                    || Arrays.stream(copies).anyMatch(creased::isCreaseVertex)));
            if (junction) {
                Arrays.stream(copies).forEach(corners::set);
            }
        }
        return new TextureMesh(creased, corners);
    }
}
