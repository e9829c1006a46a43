package org.patchbench.method.trigonometric.net;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.patchbench.math.Vec3;
import org.patchbench.method.Method;
import org.patchbench.method.trigonometric.basis.Nodes;
import org.patchbench.method.trigonometric.basis.TriangleBasis;
import org.patchbench.support.Indices;
import org.patchbench.support.InputException;

/**
 * Moves a control point, and with it as little of the net around it as keeps every join as smooth as it was.
 *
 * <p>Two patches join with C¹ if their derivatives across the shared side, each towards its far corner, are opposite. Those
 * are combinations of the side's 2n + 1 functions, which gives as many linear conditions on the weighted points. The
 * displacement is the shortest that meets them.
 */
public final class SmoothEdit {
    /** The points that may move are enough once the others together move at most three times as far as the chosen one. */
    private static final double AMPLE_SHARE = 0.1;

    private static final double LEAST_SHARE = 1e-4;
    private static final double SOLVED = 1e-14;
    private static final double STILL = 1e-13;
    private static final int MOST_RINGS = 4;

    /** One term of a condition, or of all conditions as a sparse matrix. */
    private record Entry(int condition, int point, double factor) {}

    private final ControlNet net;
    private final int[] twins;

    private SmoothEdit(ControlNet net) {
        this.net = net;
        twins = net.twins();
    }

    /** The points that change, by their numbers. */
    public static Map<Integer, Method.ControlPoint> of(ControlNet net, int index, Method.ControlPoint target) {
        double[] shares = new SmoothEdit(net).shares(index);
        Vec3 start = net.points().get(index);
        double gain = target.weight() - net.weights()[index];
        Vec3 move = target.position().minus(start).times(target.weight());
        Map<Integer, Method.ControlPoint> changed = new TreeMap<>(Map.of(index, target));
        for (int point = 0; point < shares.length; point++) {
            if (point != index && Math.abs(shares[point]) > STILL) {
                double weight = net.weights()[point] + shares[point] * gain;
                if (!(weight > 0)) {
                    throw new InputException("a smooth edit would leave point " + point
                            + " without a positive weight; change the weight less, or set edit to point");
                }
                Vec3 own = net.points().get(point);
                changed.put(
                        point,
                        new Method.ControlPoint(
                                own.plus(shares[point] / weight, move.plus(gain, start.minus(own))), weight));
            }
        }
        return changed;
    }

    /** How far each point moves for a unit move of one. */
    private double[] shares(int index) {
        BitSet free = new BitSet();
        free.set(index);
        double[] shares = new double[net.points().size()];
        for (int ring = 0; ring < MOST_RINGS && shares[index] < AMPLE_SHARE; ring++) {
            free = withTheirPatches(free);
            shares = nearestAllowed(index, conditionsOn(free));
        }
        double own = shares[index];
        if (!(own > LEAST_SHARE)) {
            throw new InputException("at order " + net.basis().nodes().order() + " point " + index
                    + " cannot move without breaking a join; elevate the order, or set edit to point");
        }
        return Arrays.stream(shares).map(share -> share / own).toArray();
    }

    private BitSet withTheirPatches(BitSet points) {
        return Indices.asSet(Arrays.stream(net.patches())
                .filter(patch -> Arrays.stream(patch).anyMatch(points::get))
                .flatMapToInt(Arrays::stream));
    }

    /** The conditions as far as they concern the free points, each of length 1. */
    private List<Entry> conditionsOn(BitSet free) {
        int last = 2 * net.basis().nodes().order();
        List<Entry> entries = new ArrayList<>();
        int count = 0;
        for (int side = 0; side < twins.length; side++) {
            boolean concerned = twins[side] > side
                    && Stream.of(side, twins[side])
                            .flatMapToInt(one -> Arrays.stream(net.patches()[one / 3]))
                            .anyMatch(free::get);
            for (int i = 0; concerned && i <= last; i++) {
                Map<Integer, Double> terms = new TreeMap<>();
                addDerivative(side, i, terms);
                addDerivative(twins[side], last - i, terms);
                terms.keySet().removeIf(point -> !free.get(point));
                double length = Math.sqrt(terms.values().stream()
                        .mapToDouble(factor -> factor * factor)
                        .sum());
                if (length > 0) {
                    int condition = count++;
                    terms.forEach((point, factor) -> entries.add(new Entry(condition, point, factor / length)));
                }
            }
        }
        return entries;
    }

    /**
     * Adds the factor of a²ⁿ⁻ⁱcⁱ in the derivative ∂v − (∂u + ∂w)/2 on the side v = 0, or its like on another side, times
     * 2 sin(α/2). It follows from cos(u/2) = c + Ca and cos(w/2) = a + Cc there.
     */
    private void addDerivative(int side, int i, Map<Integer, Double> terms) {
        TriangleBasis basis = net.basis();
        Nodes nodes = basis.nodes();
        int order = nodes.order();
        int family = (3 - side % 3) % 3;
        int first = 2 * order * family;
        double cosine = basis.kind().cos(basis.alpha() / 2);
        BiConsumer<Integer, Double> add = (node, factor) ->
                terms.merge(net.patches()[side / 3][node], factor * basis.coefficient(node), Double::sum);
        add.accept(nodes.index(0, first + i), -order * cosine);
        if (i > 0) {
            add.accept(nodes.index(0, first + i - 1), -(2 * order - i + 1) / 2.0);
        }
        if (i < 2 * order) {
            add.accept(nodes.index(0, first + i + 1), -(i + 1) / 2.0);
        }
        if (i > 0 && i < 2 * order) {
            add.accept(nodes.index(1, 2 * (order - 1) * family + i - 1), 1.0);
        }
        if (i <= 1) {
            add.accept(nodes.index(0, first - 1), i == 0 ? 1 : cosine);
        }
        if (i >= 2 * order - 1) {
            add.accept(nodes.index(0, first + 2 * order + 1), i == 2 * order ? 1 : cosine);
        }
    }

    /**
     * Projects a unit move of one point onto the moves that meet the conditions, by conjugate gradients, which do not mind
     * that the conditions round a vertex depend on one another. It is all zero if they do not converge.
     */
    private double[] nearestAllowed(int index, List<Entry> entries) {
        int count = entries.isEmpty() ? 0 : entries.get(entries.size() - 1).condition + 1;
        double[] shares = new double[net.points().size()];
        shares[index] = 1;
        double[] direction = new double[shares.length];
        double previous = Double.POSITIVE_INFINITY;
        for (int step = 0; step < 100 + 20 * count; step++) {
            double[] misses = new double[count];
            entries.forEach(entry -> misses[entry.condition] += entry.factor * shares[entry.point]);
            double miss = Arrays.stream(misses).map(value -> value * value).sum();
            if (miss < SOLVED * SOLVED) {
                return shares;
            }
            double kept = miss / previous;
            Arrays.setAll(direction, point -> kept * direction[point]);
            entries.forEach(entry -> direction[entry.point] += entry.factor * misses[entry.condition]);
            double length =
                    miss / Arrays.stream(direction).map(value -> value * value).sum();
            Arrays.setAll(shares, point -> shares[point] - length * direction[point]);
            previous = miss;
        }
        return new double[shares.length];
    }
}
