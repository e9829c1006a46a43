package org.patchbench.mesh.attributes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Where the faces and corners of a new mesh lie on an old one. It is filled once, by whoever makes the new mesh. */
public final class Lineage {
    /** A point among old corners, with weights that sum to 1. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Blend(int[] corners, double[] weights) {}

    private final int[] faces;
    /** An old corner, or ~i for blend i. */
    final int[] corners;

    final List<Blend> blends = new ArrayList<>();

    /** Takes the old face of each new one, and keeps that array. */
    public Lineage(int[] oldFaces, int cornerCount) {
        this(oldFaces, new int[cornerCount]);
    }

    /** Takes the old corner of each new one as well, and keeps both arrays. */
    public Lineage(int[] oldFaces, int[] oldCorners) {
        faces = oldFaces;
        corners = oldCorners;
    }

    public void set(int corner, int oldCorner) {
        corners[corner] = oldCorner;
    }

    /** Puts a corner among old ones, by weights that sum to 1. */
    public void setBlend(int corner, int[] oldCorners, double... weights) {
        corners[corner] = ~blends.size();
        blends.add(new Blend(oldCorners, weights));
    }

    /** Puts a corner at the mean of old ones. */
    public void setMean(int corner, int... oldCorners) {
        if (oldCorners.length == 1) {
            set(corner, oldCorners[0]);
            return;
        }
        double[] weights = new double[oldCorners.length];
        Arrays.fill(weights, 1.0 / weights.length);
        setBlend(corner, oldCorners, weights);
    }

    int[] perFace(int[] old) {
        return Arrays.stream(faces).map(face -> old[face]).toArray();
    }
}
