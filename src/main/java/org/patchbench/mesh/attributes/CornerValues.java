package org.patchbench.mesh.attributes;

import java.util.Arrays;

/**
 * A few numbers at each face corner, such as texture coordinates. The corners of one vertex differ at a seam.
 *
 * <p>The arrays are shared, not copied. Two indices may well name equal values.
 *
 * @param width the count of numbers in one value
 * @param values finite numbers, value after value
 * @param indices the value of each corner, or −1 where it has none
 */
@SuppressWarnings("ArrayRecordComponent") // Millions of entries; never compared.
public record CornerValues(int width, double[] values, int[] indices) {
    public boolean has(int corner) {
        return indices[corner] >= 0;
    }

    /** One number of a corner that {@link #has} a value. */
    public double get(int corner, int component) {
        return values[width * indices[corner] + component];
    }

    /** Whether two corners have equal values, or both have none. */
    public boolean agree(int corner, int other) {
        int a = width * indices[corner];
        int b = width * indices[other];
        return a == b || (a >= 0 && b >= 0 && Arrays.equals(values, a, a + width, values, b, b + width));
    }

    CornerValues carried(Lineage lineage) {
        int count = values.length / width;
        double[] all = lineage.blends.isEmpty()
                ? values
                : Arrays.copyOf(values, values.length + width * lineage.blends.size());
        int[] carried = new int[lineage.corners.length];
        for (int corner = 0; corner < carried.length; corner++) {
            int source = lineage.corners[corner];
            carried[corner] = source >= 0 ? indices[source] : blend(lineage.blends.get(~source), all, count + ~source);
        }
        return new CornerValues(width, all, carried);
    }

    /** Sums differences from the first corner, so that equal values give that very value. */
    private int blend(Lineage.Blend blend, double[] all, int index) {
        int[] corners = blend.corners();
        if (!Arrays.stream(corners).allMatch(this::has)) {
            return -1;
        }
        for (int component = 0; component < width; component++) {
            double first = get(corners[0], component);
            double sum = first;
            for (int i = 1; i < corners.length; i++) {
                sum += blend.weights()[i] * (get(corners[i], component) - first);
            }
            all[width * index + component] = sum;
        }
        return index;
    }
}
