package org.patchbench.method.trigonometric.net;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.Twins;
import org.patchbench.method.trigonometric.basis.Nodes;
import org.patchbench.method.trigonometric.basis.TriangleBasis;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.support.Memory;
import org.patchbench.support.Words;

/**
 * Weighted points, and for each patch the numbers of its own in the order of {@link Nodes}.
 *
 * <p>Side k of patch p has the number 3p + k. Two sides are twins if they name the same points in opposite orders.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ControlNet(TriangleBasis basis, List<Vec3> points, double[] weights, int[][] patches) {
    private static final int BYTES_PER_NODE = 160;
    /** Keeps the squares of areas finite, with room for the largest weights. */
    private static final double FARTHEST = 1e40;

    public ControlNet {
        if (!points.stream().allMatch(point -> point.length() <= FARTHEST)) {
            throw new InputException("surface: a control point is not finite or lies beyond " + Words.exact(FARTHEST)
                    + "; scale the surface down");
        }
    }

    public static void requireMemory(double patches, Nodes nodes) {
        Memory.require(BYTES_PER_NODE * patches * nodes.count(), "the control net", "lower the order or the divisions");
    }

    public boolean isRational() {
        return Arrays.stream(weights).anyMatch(weight -> weight != 1);
    }

    ControlNet withBasis(TriangleBasis other) {
        return new ControlNet(other, points, weights, patches);
    }

    List<Integer> side(int side) {
        return Arrays.stream(basis.nodes().side(side % 3))
                .mapToObj(node -> patches[side / 3][node])
                .toList();
    }

    /** Whether a side names one point throughout, as at a pole. */
    boolean isCollapsed(int side) {
        List<Integer> named = side(side);
        return named.stream().allMatch(named.get(0)::equals);
    }

    /** The twin of each side, or {@link Mesh#NONE}. A collapsed side has none. */
    int[] twins() {
        int[] twins = Mesh.none(3 * patches.length);
        Map<List<Integer>, Integer> waiting = new HashMap<>();
        for (int side = 0; side < twins.length; side++) {
            List<Integer> backwards = new ArrayList<>(side(side));
            Collections.reverse(backwards);
            Integer twin = waiting.remove(backwards);
            if (twin != null) {
                Twins.link(twins, side, twin);
            } else if (!isCollapsed(side)) {
                waiting.put(side(side), side);
            }
        }
        return twins;
    }

    /** The same surface, joined in the same way, in a basis of higher order. */
    public ControlNet elevatedTo(TriangleBasis higher, Job job) {
        requireMemory(patches.length, higher.nodes());
        boolean rational = isRational();
        List<LoosePatch> elevated = job.map(patches.length, patch -> {
            LoosePatch loose = new LoosePatch(elevated(patches[patch], point -> weights[point], higher), rational);
            if (!loose.hasPositiveWeights()) {
                loose.placeWeightless(new LoosePatch(elevated(patches[patch], point -> 1, higher), false));
            }
            return loose;
        });
        if (elevated.stream().anyMatch(LoosePatch::hasNegativeWeight)) {
            throw new InputException("order: elevating this hyperbolic net gives a negative weight;"
                    + " keep its order, or make its weights more even");
        }
        return LoosePatch.join(higher, elevated, twins(), this::isCollapsed);
    }

    private double[][] elevated(int[] patch, IntToDoubleFunction weight, TriangleBasis higher) {
        return Arrays.stream(ordinates(patch, weight, Vec3.ZERO))
                .map(higher::elevated)
                .toArray(double[][]::new);
    }

    /** The ordinates of wx, wy, wz and w on a patch, with x, y and z measured from an anchor. */
    double[][] ordinates(int[] patch, IntToDoubleFunction weight, Vec3 anchor) {
        double[][] ordinates = new double[Harmonic.COORDINATES][patch.length];
        for (int node = 0; node < patch.length; node++) {
            double w = weight.applyAsDouble(patch[node]);
            ordinates[Harmonic.DENOMINATOR][node] = w;
            for (int axis = 0; axis < 3; axis++) {
                ordinates[axis][node] =
                        w * points.get(patch[node]).minus(anchor).get(axis);
            }
        }
        return ordinates;
    }
}
