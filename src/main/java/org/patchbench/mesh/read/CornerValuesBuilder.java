package org.patchbench.mesh.read;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.attributes.CornerValues;

/** Collects values of one kind, and which of them each vertex or corner has. A corner's own overrules its vertex's. */
final class CornerValuesBuilder {
    private final SoupBuilder soup;
    private final int width;
    private double[] values = new double[0];
    private int count;
    /** Both count from 1, so that a fresh array names no value. */
    private int[] ofVertex = new int[0];

    private int[] ofCorner = new int[0];

    CornerValuesBuilder(SoupBuilder soup, int width) {
        this.soup = soup;
        this.width = width;
    }

    int count() {
        return count;
    }

    /** Adds a value and returns its index. One that is not finite, or beyond any float, counts as missing. */
    int add(double... value) {
        values = soup.roomFor(values, count, width, SoupBuilder.MAX_CORNERS, "attribute values");
        boolean usable = true;
        for (int i = 0; i < width; i++) {
            usable &= Math.abs(value[i]) <= Float.MAX_VALUE;
        }
        for (int i = 0; i < width; i++) {
            // Adding zero turns -0 into 0, which would otherwise pass for a seam.
            values[width * count + i] = usable ? value[i] + 0.0 : Double.NaN;
        }
        return count++;
    }

    /** Adds a value for the vertex that was added last. */
    void addToVertex(double... value) {
        ofVertex = with(ofVertex, soup.vertexCount() - 1, add(value));
    }

    boolean hasVertex(int vertex) {
        return vertex < ofVertex.length && ofVertex[vertex] > 0;
    }

    /** The index may be that of a value still to come; a negative one takes the corner's value away. */
    void setCorner(int corner, long index) {
        if (index >= 0 || corner < ofCorner.length) {
            ofCorner = with(ofCorner, corner, (int) Math.max(-1, Math.min(index, SoupBuilder.MAX_CORNERS)));
        }
    }

    void forgetCorners(int from, int to) {
        Arrays.fill(ofCorner, Math.min(from, ofCorner.length), Math.min(to, ofCorner.length), 0);
    }

    private int[] with(int[] numbers, int place, int index) {
        int[] result = soup.roomFor(numbers, place, 1, SoupBuilder.MAX_CORNERS, "face corners");
        result[place] = index + 1;
        return result;
    }

    /** Null if no corner has a value. */
    @Nullable
    CornerValues build() {
        if (count == 0 || ofVertex.length + ofCorner.length == 0) {
            return null;
        }
        soup.hold(4L * soup.cornerCount());
        int[] indices = new int[soup.cornerCount()];
        boolean any = false;
        for (int corner = 0; corner < indices.length; corner++) {
            int number = corner < ofCorner.length ? ofCorner[corner] : 0;
            if (number == 0 && soup.corner(corner) < ofVertex.length) {
                number = ofVertex[soup.corner(corner)];
            }
            boolean has = number > 0 && number <= count && !Double.isNaN(values[width * (number - 1)]);
            indices[corner] = has ? number - 1 : Mesh.NONE;
            any |= has;
        }
        double[] finite = Arrays.copyOf(values, width * count);
        Arrays.setAll(finite, i -> Double.isNaN(finite[i]) ? 0 : finite[i]);
        return any ? new CornerValues(width, finite, indices) : null;
    }
}
