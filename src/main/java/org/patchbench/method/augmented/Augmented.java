package org.patchbench.method.augmented;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Jet;
import org.patchbench.math.Real;
import org.patchbench.mesh.Mesh;
import org.patchbench.method.Construction;
import org.patchbench.method.Method;
import org.patchbench.method.Stages;
import org.patchbench.settings.Key;
import org.patchbench.settings.Setting;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;

/**
 * Local interpolation of a quad mesh in which every edge has its own parameter interval. Where the mesh is a grid the
 * surface is as smooth as its spline class; Coons–Gregory patches fill the rest with G¹ or G² joins.
 */
@Key("augmented")
public record Augmented(
        @Setting(
                help =
                        "The class of the section curves: degree D, continuity C, degree P of the polynomials that it reproduces, and support S. Any class that exists may be named.",
                key = "spline",
                suggestions = {
                    "D3C1P2S4",
                    "D5C2P2S4",
                    "D7C3P2S4",
                    "D5C2P3S6",
                    "D7C2P4S6",
                    "D9C3P4S6",
                    "D7C3P4S8",
                    "D3C0P3S4",
                    "D4C2P1S4",
                    "D2C1P2S4",
                    "D3C2P2S4"
                },
                byDefault = "D5C2P2S4")
        String splineName,

        @Setting(
                help =
                        "The class of the curves that cross the first edge's, where the edges fall into two families. Auto is the same class.",
                suggestions = {
                    "D3C1P2S4",
                    "D5C2P2S4",
                    "D7C3P2S4",
                    "D5C2P3S6",
                    "D7C2P4S6",
                    "D9C3P4S6",
                    "D7C3P4S8",
                    "D3C0P3S4",
                    "D4C2P1S4",
                    "D2C1P2S4",
                    "D3C2P2S4"
                },
                byDefault = Setting.AUTO)
        @Nullable
        String crossSpline,

        @Setting(
                help =
                        "The parameter interval of an edge: its own length to the power alpha, the mean of those over its ribbon of opposite edges, 1, or its length stretched by the turns at its ends after Foley and Nielson.",
                byDefault = "augmented")
        Parametrization parametrization,

        @Setting(
                help = "The power of the edge lengths: 0 is uniform, 0.5 centripetal and 1 chordal.",
                byDefault = "0.5",
                range = "[0, inf)",
                slider = "[0, 1]")
        Real alpha,

        @Setting(
                help =
                        "The continuity of the patches around extraordinary vertices. Auto is the highest that the spline class and the fit allow.",
                byDefault = Setting.AUTO)
        @Nullable
        Fill fill,

        @Setting(
                help =
                        "What steers an edge's tangent at an extraordinary vertex: the opposite edges, or the paper's formula (B.2), for comparison.",
                byDefault = "opposite")
        Guide guide,

        @Setting(
                help =
                        "The surface at an extraordinary vertex: a polynomial fitted at chord distances, a plane (G1 only), or the paper's fit, for comparison.",
                byDefault = "chord")
        Fit fit,

        @Setting(
                help =
                        "Two neighbouring vertices. The layer section then shows the curve through them by itself, with its comb.",
                range = "[0, inf)",
                length = "[2, 2]")
        @Nullable
        List<Integer> section)
        implements Method {

    /** Where the parameter intervals come from. */
    public enum Parametrization {
        AUGMENTED,
        MEAN,
        UNIFORM,
        FOLEY_NIELSON
    }

    /** The continuity of the Coons–Gregory patches. */
    public enum Fill {
        @Key("G1")
        G1,
        @Key("G2")
        G2
    }

    /** The rule for f̄ and d̄ in (B.1). */
    public enum Guide {
        OPPOSITE,
        PAPER
    }

    /** The rule for the jet of an extraordinary vertex. */
    public enum Fit {
        CHORD,
        PLANE,
        PAPER
    }

    public Augmented {
        splineName = checked("spline", splineName, fill);
        crossSpline = crossSpline == null ? null : checked("crossSpline", crossSpline, fill);
        section = section == null ? null : List.copyOf(section);
        if (fill == Fill.G2 && fit == Fit.PLANE) {
            throw new InputException(
                    "fit \"plane\" has no curvature to give to fill G2; set fill to G1 or auto, or choose another fit");
        }
    }

    private static String checked(String key, String typed, @Nullable Fill fill) {
        int continuity = InputException.within(key, () -> Spline.parse(typed)).continuity();
        String name = typed.strip().toUpperCase(Locale.ROOT);
        if (fill != null && continuity < order(fill)) {
            throw new InputException("fill " + fill + " needs a spline class of continuity " + order(fill)
                    + " or more, and " + name + " has " + continuity + "; set fill to "
                    + (continuity == 1 ? "G1 or " : "") + "auto, or choose another spline");
        }
        return name;
    }

    private static int order(@Nullable Fill fill) {
        return fill == Fill.G1 ? 1 : 2;
    }

    @Override
    public Construction build(Supplier<Mesh> source, Stages stages) {
        Mesh input = source.get();
        Spline first = Spline.parse(splineName);
        Spline second = crossSpline == null ? first : Spline.parse(crossSpline);
        int support = Math.max(first.support(), second.support());
        stages.input("Mesh", input);
        QuadNet own = stages.run(
                "Intervals",
                List.of(parametrization, alpha.value()),
                job -> Intervals.assign(input.withCreases(edge -> false), parametrization, alpha.value(), job));
        Regions regions = stages.mend("Regions", support, (job, earlier) -> Regions.of(own, support, earlier, job));
        VertexJets jets = stages.mend(
                "Vertex jets",
                List.of(first, second, guide, fit),
                (job, earlier) -> VertexJets.of(
                        regions,
                        Splines.on(regions, first, second),
                        new ExtraordinaryFit(regions.net(), guide, fit, alpha.value()),
                        earlier,
                        job));
        int order = Math.min(fit == Fit.PLANE ? 1 : order(fill), Math.min(first.continuity(), second.continuity()));
        AugmentedSurface surface = stages.run("Patches", order, job -> new AugmentedSurface(regions, jets, order));
        return new Construction(surface, new AugmentedLayers(regions, surface).all(section), jets.warnings());
    }

    @Override
    public Map<String, Method> presets() {
        Augmented defaults = Settings.defaults(Augmented.class);
        Map<String, Method> presets = new LinkedHashMap<>();
        presets.put("Centripetal", defaults);
        presets.put("Chordal", Settings.with(defaults, "alpha", "1"));
        presets.put("Mean (tensor product)", Settings.with(defaults, "parametrization", "mean"));
        presets.put("Uniform", Settings.with(defaults, "parametrization", "uniform"));
        presets.put("Catmull–Rom, G1", Settings.with(defaults, "spline", "D3C1P2S4"));
        presets.put("Vertices as printed", Settings.with(defaults, Map.of("guide", "paper", "fit", "paper")));
        return presets;
    }

    @Override
    public Map<String, Method> basisAlternatives() {
        Map<String, Method> alternatives = new LinkedHashMap<>();
        for (SplineClass other : SplineClass.values()) {
            Augmented filled = Spline.of(other).continuity() < 2 ? Settings.replace(this, "fill", null) : this;
            alternatives.put(other.name(), Settings.replace(filled, "spline", other.name()));
        }
        return alternatives;
    }

    /** On whole-numbered knots, the fundamental functions ψᵢ that act between the knots 0 and 1. */
    @Override
    public List<BasisFunction> basisFunctions() {
        Spline spline = Spline.parse(splineName);
        int half = spline.overhang() + 1;
        double[] even = new double[spline.support() - 1];
        Arrays.fill(even, 1);
        SpanBasis basis = SpanBasis.of(spline, even);
        return IntStream.rangeClosed(1 - half, half)
                .mapToObj(knot -> new BasisFunction("ψ" + knot, 1 - half, half, x -> {
                    int span = (int) Math.floor(x);
                    int point = knot - span + spline.overhang();
                    return point < 0 || point >= spline.support()
                            ? 0
                            : basis.at(point, Jet.constant(x - span), Jet.ZERO).value();
                }))
                .toList();
    }
}
