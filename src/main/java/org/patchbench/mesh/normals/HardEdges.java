package org.patchbench.mesh.normals;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.PolygonSoup;
import org.patchbench.mesh.attributes.CornerValues;
import org.patchbench.mesh.attributes.Shading;
import org.patchbench.support.Indices;

/** The edges that a mesh's {@link Shading} marks as hard, and the normals on each side of them. */
public record HardEdges(Mesh mesh) {
    /** Normals that agree to within this angle differ by rounding, as in a file with three decimals. */
    private static final double SPLIT_RADIANS = Math.toRadians(0.5);

    /** The shading of polygons, in which two vertices at one place may also split a normal between them. */
    public static Shading shadingOf(PolygonSoup polygons) {
        Shading own = polygons.attributes().shading();
        return own.normals() != null || polygons.normals() == null
                ? own
                : new Shading(new CornerValues(3, polygons.normals(), polygons.corners()), own.groups());
    }

    /**
     * The mesh with the hard edges made creases as well. As OBJ defines it, normals overrule smoothing groups. A vertex
     * whose edges are all split there, and none at its other end, is the tip of a cone.
     */
    public Mesh marked() {
        if (mesh.attributes().shading().isEmpty()) {
            return mesh;
        }
        BitSet tips = Indices.asSet(IntStream.range(0, mesh.vertexCount()).filter(vertex -> isTip(vertex)));
        return mesh.withCreases(edge -> mesh.isCrease(edge)
                        || (isHard(edge) && !tips.get(mesh.edgeOrigin(edge)) && !tips.get(mesh.edgeTarget(edge))))
                .withTips(mesh.tips())
                .withTips(tips.stream().filter(vertex -> !mesh.pinnedNormals().containsKey(vertex)));
    }

    /** The unit normal of a corner on the front of its face, which repair may have turned over; zero if it has none. */
    Vec3 normal(int corner) {
        Vec3 normal = given(corner);
        return normal.dot(mesh.areaVector(mesh.face(corner))) < 0 ? normal.negated() : normal;
    }

    /** Of an interior edge. */
    boolean isHard(int edge) {
        int halfEdge = mesh.edgeHalfEdge(edge);
        int twin = mesh.twin(halfEdge);
        if (IntStream.of(halfEdge, mesh.next(halfEdge), twin, mesh.next(twin))
                .anyMatch(corner -> given(corner).lengthSquared() == 0)) {
            int[] groups = mesh.attributes().shading().groups();
            return groups != null && groups[mesh.face(halfEdge)] != groups[mesh.face(twin)];
        }
        return isSplitAtOrigin(halfEdge) || isSplitAtOrigin(twin);
    }

    private Vec3 given(int corner) {
        CornerValues normals = mesh.attributes().shading().normals();
        return normals == null || !normals.has(corner)
                ? Vec3.ZERO
                : Vec3.at(normals.values(), normals.indices()[corner]).unit();
    }

    private boolean isTip(int vertex) {
        int[] fan = mesh.fan(vertex);
        return fan.length >= 3
                && IntStream.of(fan)
                        .filter(halfEdge -> mesh.twin(halfEdge) != Mesh.NONE)
                        .allMatch(halfEdge -> isSplitAtOrigin(halfEdge) && !isSplitAtOrigin(mesh.twin(halfEdge)));
    }

    private boolean isSplitAtOrigin(int corner) {
        int other = mesh.next(mesh.twin(corner));
        return given(corner).angle(given(other)) > SPLIT_RADIANS
                && normal(corner).angle(normal(other)) > SPLIT_RADIANS;
    }
}
