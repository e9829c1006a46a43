package org.patchbench.mesh;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Box;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.attributes.Attributes;

/**
 * Polygons as a file lists them, with no promise about how they fit together.
 *
 * <p>It holds the arrays that it is given, and hands out the same ones. A {@link Mesh} takes and gives copies.
 *
 * @param positions x, y, z of each vertex
 * @param faceStarts where each face begins in {@code corners}, followed by the length of {@code corners}
 * @param corners the vertex at each corner, face after face
 * @param normals x, y, z of each vertex's normal, of any length and zero where one is missing; null if there are none
 * @param attributes numbered by these faces and corners
 */
@SuppressWarnings("ArrayRecordComponent") // Millions of entries; soups are never compared.
public record PolygonSoup(
        double[] positions, int[] faceStarts, int[] corners, double @Nullable [] normals, Attributes attributes) {
    public PolygonSoup(double[] positions, int[] faceStarts, int[] corners, double @Nullable [] normals) {
        this(positions, faceStarts, corners, normals, Attributes.NONE);
    }

    public static PolygonSoup of(List<Vec3> points, List<int[]> faces) {
        int[] starts = new int[faces.size() + 1];
        for (int face = 0; face < faces.size(); face++) {
            starts[face + 1] = starts[face] + faces.get(face).length;
        }
        int[] corners = faces.stream().flatMapToInt(Arrays::stream).toArray();
        return new PolygonSoup(pack(points), starts, corners, null);
    }

    public PolygonSoup withNormals(List<Vec3> vertexNormals) {
        return new PolygonSoup(positions, faceStarts, corners, pack(vertexNormals), attributes);
    }

    public PolygonSoup withAttributes(Attributes others) {
        return new PolygonSoup(positions, faceStarts, corners, normals, others);
    }

    /** Other faces, without attributes, on copies of the chosen vertices. */
    public PolygonSoup onVertices(int[] chosen, int[] otherStarts, int[] otherCorners) {
        return new PolygonSoup(
                picked(positions, chosen), otherStarts, otherCorners, normals == null ? null : picked(normals, chosen));
    }

    private static double[] picked(double[] packed, int[] indices) {
        double[] picked = new double[3 * indices.length];
        for (int i = 0; i < indices.length; i++) {
            System.arraycopy(packed, 3 * indices[i], picked, 3 * i, 3);
        }
        return picked;
    }

    /** With arrays of its own. The attributes are shared, since nothing changes them. */
    PolygonSoup copy() {
        return new PolygonSoup(
                positions.clone(),
                faceStarts.clone(),
                corners.clone(),
                normals == null ? null : normals.clone(),
                attributes);
    }

    private static double[] pack(List<Vec3> vectors) {
        double[] packed = new double[3 * vectors.size()];
        for (int i = 0; i < vectors.size(); i++) {
            vectors.get(i).store(packed, i);
        }
        return packed;
    }

    public int vertexCount() {
        return positions.length / 3;
    }

    public int faceCount() {
        return faceStarts.length - 1;
    }

    /** The number of triangles once every polygon is split. */
    public int triangleCount() {
        return corners.length - 2 * faceCount();
    }

    public Box bounds() {
        return Box.around(positions);
    }
}
