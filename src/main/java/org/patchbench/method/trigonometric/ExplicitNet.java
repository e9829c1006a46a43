package org.patchbench.method.trigonometric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.patchbench.math.Real;
import org.patchbench.math.Real3;
import org.patchbench.math.Vec3;
import org.patchbench.method.Method;
import org.patchbench.method.trigonometric.basis.Nodes;
import org.patchbench.method.trigonometric.basis.TriangleBasis;
import org.patchbench.method.trigonometric.net.ControlNet;
import org.patchbench.settings.Key;
import org.patchbench.settings.Setting;
import org.patchbench.support.Indices;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.support.Words;

/** An explicit control net: one patch, or several that are joined wherever they name the same points along a side. */
@Key("net")
record ExplicitNet(
        @Setting(
                help =
                        "The control points: 7, 19, 37, … to a patch, ring by ring from the outside. None gives a dome to start from.",
                byDefault = "[]")
        List<Real3> points,

        @Setting(
                help =
                        "One weight for each point, or none for a patch that is not rational. Any but a corner's may be 0.",
                byDefault = "[]",
                range = "[0, 1e30]")
        List<Real> weights,

        @Setting(
                help = "For each patch the numbers of its points, from 0; none for one patch of all the points.",
                byDefault = "[]")
        List<List<Integer>> patches)
        implements Source {
    private static final double LEAST_WEIGHT = 1e-30;

    ExplicitNet {
        points = List.copyOf(points);
        weights = List.copyOf(weights);
        patches = patches.stream().map(List::copyOf).toList();
        if (!weights.isEmpty() && weights.size() != points.size()) {
            throw new InputException("weights: there are " + weights.size() + " for " + points.size()
                    + " points; give one for each point, or none");
        }
        int size = patches.isEmpty() ? points.size() : patches.get(0).size();
        if (Nodes.orderWith(size) == 0 && !(points.isEmpty() && patches.isEmpty())) {
            throw new InputException((patches.isEmpty() ? "points" : "patches[0]") + ": a patch of order n has"
                    + " 3n(n + 1) + 1 points (7, 19, 37, 61, …), not " + size);
        }
        for (int patch = 0; patch < patches.size(); patch++) {
            int count = points.size();
            if (patches.get(patch).size() != size || patches.get(patch).stream().anyMatch(i -> i < 0 || i >= count)) {
                throw new InputException("patches[" + patch + "]: it must list " + size + " of the " + count
                        + " points, by numbers from 0");
            }
        }
        if (!weights.isEmpty()) {
            checkWeights(weights, patches, Nodes.orderWith(size));
        }
    }

    /** Only a corner's function is not zero at that corner, and the three keep the denominator positive everywhere. */
    private static void checkWeights(List<Real> weights, List<List<Integer>> patches, int order) {
        for (int point = 0; point < weights.size(); point++) {
            double weight = weights.get(point).value();
            if (weight != 0 && !(weight >= LEAST_WEIGHT)) {
                throw new InputException("weights[" + point + "]: a weight must be 0 or at least "
                        + Words.exact(LEAST_WEIGHT) + ", not " + Words.exact(weight));
            }
        }
        for (int corner = 0; corner < 3 * Math.max(1, patches.size()); corner++) {
            int node = 2 * order * (corner % 3);
            int point = patches.isEmpty() ? node : patches.get(corner / 3).get(node);
            if (weights.get(point).value() == 0) {
                throw new InputException(
                        "weights[" + point
                                + "]: this point is a corner of a patch, which with the weight 0 would be 0/0 there; make it positive");
            }
        }
    }

    /** The order that the points are given in, or 0 if there are none. */
    int order() {
        return Nodes.orderWith(
                patches.isEmpty() ? points.size() : patches.get(0).size());
    }

    /** The same net as the given one, as settings. */
    static ExplicitNet of(ControlNet net) {
        return new ExplicitNet(
                net.points().stream().map(Real3::of).toList(),
                net.isRational() ? Real.listOf(net.weights()) : List.of(),
                Arrays.stream(net.patches()).map(Indices::boxed).toList());
    }

    /** This net with some points changed; all others stay as they were typed. */
    ExplicitNet with(Map<Integer, Method.ControlPoint> changes) {
        List<Real3> moved = new ArrayList<>(points);
        List<Real> weighed =
                new ArrayList<>(weights.isEmpty() ? Collections.nCopies(points.size(), Real.of(1)) : weights);
        changes.forEach((index, point) -> {
            if (!moved.get(index).value().equals(point.position())) {
                moved.set(index, Real3.of(point.position()));
            }
            if (weighed.get(index).value() != point.weight()) {
                weighed.set(index, Real.of(point.weight()));
            }
        });
        boolean plain = weights.isEmpty() && changes.values().stream().allMatch(point -> point.weight() == 1);
        return new ExplicitNet(moved, plain ? weights : weighed, patches);
    }

    /** The net in a basis of its own order or a higher one. */
    ControlNet in(TriangleBasis basis, Job job) {
        if (points.isEmpty()) {
            return dome(basis.nodes()).in(basis, job);
        }
        ControlNet given = new ControlNet(
                order() == basis.nodes().order() ? basis : new TriangleBasis(basis.kind(), order(), basis.alpha()),
                points.stream().map(Real3::value).toList(),
                Real.values(weights.isEmpty() ? Collections.nCopies(points.size(), Real.of(1)) : weights),
                patches.isEmpty()
                        ? new int[][] {Indices.range(0, points.size())}
                        : patches.stream().map(Indices::unboxed).toArray(int[][]::new));
        return order() == basis.nodes().order() ? given : given.elevatedTo(basis, job);
    }

    private static ExplicitNet dome(Nodes nodes) {
        Vec3 centre = Nodes.planePoint(1.0 / 3, 1.0 / 3);
        return new ExplicitNet(
                nodes.all().stream()
                        .map(nodes::drawingPosition)
                        .map(point -> Real3.of(
                                point.plus(1.0 / 3 - point.minus(centre).lengthSquared(), Vec3.Z)))
                        .toList(),
                List.of(),
                List.of());
    }
}
