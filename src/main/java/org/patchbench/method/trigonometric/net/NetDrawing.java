package org.patchbench.method.trigonometric.net;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Vec3;
import org.patchbench.method.trigonometric.basis.Nodes;
import org.patchbench.support.Memory;
import org.patchbench.surface.Element;
import org.patchbench.surface.Geometry;
import org.patchbench.surface.Layer;

/** Nets as layers, with their numbers. */
public final class NetDrawing {
    private NetDrawing() {}

    public static Layer controlNet(Nodes nodes, List<Vec3> points, int[][] patches) {
        return new Layer("control-net", "Control net", segments -> {
            List<int[]> edges = nodes.edges();
            Set<List<Integer>> drawn = new HashSet<>();
            List<double[]> lines = new ArrayList<>();
            for (int[] patch : patches) {
                for (int[] edge : edges) {
                    int low = Math.min(patch[edge[0]], patch[edge[1]]);
                    int high = Math.max(patch[edge[0]], patch[edge[1]]);
                    if (low != high && drawn.add(List.of(low, high))) {
                        lines.add(Geometry.Curves.polyline(points, low, high));
                    }
                }
            }
            return List.of(new Geometry.Curves(lines), new Geometry.Points(points));
        });
    }

    /** The Bézier triangles that the patches become as α goes to 0, with their nets. */
    public static Layer bezierLimit(ControlNet net, PatchDomain domain) {
        // Views ask every layer for its parts just to find the patches, so the lines are made once.
        AtomicReference<@Nullable List<Geometry>> parts = new AtomicReference<>();
        return new Layer(
                "bezier-limit",
                "Bézier limit",
                segments -> Objects.requireNonNull(parts.updateAndGet(known -> known != null
                        ? known
                        : List.of(
                                bezierNets(net),
                                new Geometry.Patches(new PatchSurface(
                                        net.withBasis(BezierLimit.basis(
                                                net.basis().nodes().order())),
                                        domain,
                                        false))))));
    }

    private static Geometry bezierNets(ControlNet net) {
        BezierLimit limit = new BezierLimit(net.basis().nodes().order());
        Memory.require(100.0 * limit.count() * net.patches().length, "the Bézier net", "use fewer divisions");
        List<int[]> rows = limit.rows();
        List<double[]> lines = new ArrayList<>();
        for (int[] patch : net.patches()) {
            List<Vec3> points = limit.points(net, patch);
            rows.forEach(row -> lines.add(Geometry.Curves.polyline(points, row)));
        }
        return new Geometry.Curves(lines);
    }

    /** The numbers of each patch, for export. A face at a pole holds two patches, and so is listed twice. */
    static List<Element> elements(ControlNet net, PatchDomain domain) {
        FourierSeries series = new FourierSeries(net.basis());
        List<Element> elements = new ArrayList<>();
        for (int face = 0; face < domain.mesh().faceCount(); face++) {
            for (int part = 0; part < (domain.wedge(face) == null ? 1 : 2); part++) {
                int[] patch = net.patches()[domain.patch(face, part == 1)];
                Element element = Element.ofFace(domain.mesh(), face)
                        .withVectors(
                                Element.CONTROL_POINTS,
                                Arrays.stream(patch).mapToObj(net.points()::get).toList())
                        .withNumbers(
                                "weights",
                                Arrays.stream(patch)
                                        .mapToDouble(point -> net.weights()[point])
                                        .toArray())
                        .withNumbers("alpha", net.basis().alpha());
                elements.add(net.basis().alpha() == 0 ? element : withTerms(element, series.of(net, patch)));
            }
        }
        return elements;
    }

    private static Element withTerms(Element patch, List<Harmonic> terms) {
        return patch.withNumbers("uMultiples", numbers(terms, Harmonic::k))
                .withNumbers("vMultiples", numbers(terms, Harmonic::l))
                .withVectors(
                        "cosines",
                        terms.stream().map(term -> Vec3.at(term.cos(), 0)).toList())
                .withVectors(
                        "sines",
                        terms.stream().map(term -> Vec3.at(term.sin(), 0)).toList())
                .withNumbers("denominatorCosines", numbers(terms, term -> term.cos()[Harmonic.DENOMINATOR]))
                .withNumbers("denominatorSines", numbers(terms, term -> term.sin()[Harmonic.DENOMINATOR]));
    }

    private static double[] numbers(List<Harmonic> terms, ToDoubleFunction<Harmonic> number) {
        return terms.stream().mapToDouble(number).toArray();
    }
}
