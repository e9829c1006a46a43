package org.patchbench.method.fair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.patchbench.subdivision.LoopBasis;
import org.patchbench.subdivision.Subdivision;
import org.patchbench.surface.FaceShape;

/**
 * The five derivatives at a face's quadrature points, as weighted sums of its corners' limit points and of the edge
 * points round it. Edges that count alike, as the far ones at a vertex of high valence do, share a column.
 *
 * <p>The points are the middles of the edges of the twice subdivided face: four on each side, then the inner ones.
 * Derivatives are taken in parameters that make the face equilateral, with sides of length 8.
 */
final class Stencil {
    static final int POINTS_PER_SIDE = 4;
    static final int POINTS = 30;
    static final int DERIVATIVES = LoopBasis.DERIVATIVES;
    /** The columns of the corners come first. */
    static final int CORNERS = 3;
    /** The column of an edge that has no weight anywhere. */
    static final int UNUSED = -1;

    private static final double[][] PARAMETERS = parameters();
    private static final double[] ROUGH_SHARES =
            Arrays.stream(PARAMETERS).mapToDouble(Stencil::roughShare).toArray();
    private static final double ALIKE = 1e-14;

    final int columns;
    /** For each edge of the face's {@link LoopBasis.Support}. */
    final int[] columnOfEdge;
    /** By point, column and derivative. */
    final double[] weights;

    /** The weights of the corners and then of the edges come from the {@link #basisFunctions}. */
    Stencil(double[][] bySlot) {
        List<double[]> kept = new ArrayList<>(Arrays.asList(bySlot).subList(0, CORNERS));
        columnOfEdge = new int[bySlot.length - CORNERS];
        for (int edge = 0; edge < columnOfEdge.length; edge++) {
            double[] own = bySlot[CORNERS + edge];
            int column = CORNERS;
            while (column < kept.size() && !areAlike(own, kept.get(column))) {
                column++;
            }
            columnOfEdge[edge] = areAlike(own, new double[own.length]) ? UNUSED : column;
            if (columnOfEdge[edge] == kept.size()) {
                kept.add(own);
            }
        }
        columns = kept.size();
        weights = new double[POINTS * columns * DERIVATIVES];
        for (int point = 0; point < POINTS; point++) {
            for (int column = 0; column < columns; column++) {
                System.arraycopy(
                        kept.get(column),
                        point * DERIVATIVES,
                        weights,
                        (point * columns + column) * DERIVATIVES,
                        DERIVATIVES);
            }
        }
    }

    static LoopBasis basisFunctions(Subdivision subdivision, boolean shortcuts) {
        return new LoopBasis(subdivision, PARAMETERS, 8, shortcuts);
    }

    /** For how many points one stands in a rough sum over six: one near each corner, and one near each side. */
    static double roughShare(int point) {
        return ROUGH_SHARES[point];
    }

    private static double roughShare(double[] parameters) {
        long u = Math.round(8 * parameters[0]), v = Math.round(8 * parameters[1]), w = 8 - u - v;
        // In barycentric eighths they are the turns of 1, 1, 6 and of 1, 3, 4. Fewer would miss some of a patch's
        // bending.
        return u * v * w == 6 ? 3.5 : u * v * w == 12 && (v - u) * (w - v) * (u - w) < 0 ? 4.5 : 0;
    }

    private static boolean areAlike(double[] a, double[] b) {
        for (int i = 0; i < a.length; i++) {
            if (Math.abs(a[i] - b[i]) > ALIKE) {
                return false;
            }
        }
        return true;
    }

    private static double[][] parameters() {
        List<double[]> points = new ArrayList<>();
        for (int side = 0; side < 3; side++) {
            for (int i = 0; i < POINTS_PER_SIDE; i++) {
                double t = (2 * i + 1) / 8.0;
                points.add(new double[] {FaceShape.TRIANGLE.u(side, t), FaceShape.TRIANGLE.v(side, t)});
            }
        }
        IntStream.range(1, 8)
                .forEach(u -> IntStream.range(1, 8 - u)
                        .filter(v -> u % 2 != 0 || v % 2 != 0)
                        .forEach(v -> points.add(new double[] {u / 8.0, v / 8.0})));
        return points.toArray(double[][]::new);
    }
}
