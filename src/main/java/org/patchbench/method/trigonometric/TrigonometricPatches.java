package org.patchbench.method.trigonometric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Notation;
import org.patchbench.math.Real;
import org.patchbench.mesh.Mesh;
import org.patchbench.method.Construction;
import org.patchbench.method.Method;
import org.patchbench.method.Stages;
import org.patchbench.method.trigonometric.basis.Kind;
import org.patchbench.method.trigonometric.basis.Nodes;
import org.patchbench.method.trigonometric.basis.TriangleBasis;
import org.patchbench.method.trigonometric.net.ControlNet;
import org.patchbench.method.trigonometric.net.FourierSeries;
import org.patchbench.method.trigonometric.net.Harmonic;
import org.patchbench.method.trigonometric.net.NetDrawing;
import org.patchbench.method.trigonometric.net.PatchDomain;
import org.patchbench.method.trigonometric.net.PatchSurface;
import org.patchbench.method.trigonometric.net.SmoothEdit;
import org.patchbench.settings.Key;
import org.patchbench.settings.Setting;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.support.Warning;
import org.patchbench.surface.Layer;

/**
 * The patches of Á. Róth, I. Juhász and A. Kristály, arXiv:1309.4747, at any order. They start from a control net or
 * from a known surface, which they reproduce exactly, and need no mesh.
 */
@Key("trigonometric-patches")
public record TrigonometricPatches(
        @Setting(
                help = "Sines and cosines, or their hyperbolic counterparts, which lack the convex hull property.",
                byDefault = "trigonometric")
        Kind kind,

        @Setting(
                help = "The order n. A patch has 3n(n + 1) + 1 control points; a net of lower order is elevated.",
                byDefault = "2",
                range = "[1, 20]",
                slider = "[1, 8]")
        int order,

        @Setting(
                help =
                        "The shape parameter: each patch lies over the triangle u + v + w = α. Auto is 2π/divisions, which closes a known surface.",
                label = "α",
                byDefault = Setting.AUTO,
                range = "[1e-8, 3.14]",
                slider = "[0.01, 3]")
        @Nullable
        Real alpha,

        @Setting(
                help = "A known surface, an explicit control net, or one basis function as a graph.",
                byDefault = "torus")
        Source surface,

        @Setting(
                help =
                        "How much of a known surface is built: all of it, or one of the two patches on the square at the origin.",
                byDefault = "whole",
                when = TrigonometricPatches.KNOWN)
        Cover cover,

        @Setting(
                help = "The squares of two patches in a full turn of s or t. A sphere needs an even number.",
                byDefault = "4",
                range = "[3, 256]",
                slider = "[3, 16]")
        int divisions,

        @Setting(
                help = "The (s, t) at which the first square of a known surface starts.",
                byDefault = "[0, 0]",
                range = "[-100, 100]",
                length = "[2, 2]",
                slider = "[0, 2pi]",
                when = TrigonometricPatches.KNOWN)
        List<Real> origin,

        @Setting(
                help =
                        "What moves with a dragged control point: nothing else, or as much of the net as keeps the patches smoothly joined.",
                byDefault = "point")
        Edit edit)
        implements Method {

    static final String KNOWN = "surface=torus|sphere|cyclide|formula|series";

    /** A series that gives its net back to this share of the net's size stands for it. */
    private static final double FAITHFUL = 1e-8;

    /** What a change of one control point does to the others. */
    public enum Edit {
        POINT,
        SMOOTH
    }

    /** The part of a known surface that is built. */
    public enum Cover {
        WHOLE,
        PATCH,
        FLIPPED_PATCH
    }

    public TrigonometricPatches {
        origin = List.copyOf(origin);
        kind.checkAlpha(alpha == null ? 2 * Math.PI / divisions : alpha.value());
        if (surface instanceof KnownSurface known) {
            check(known, kind, order);
            if (alpha == null && cover == Cover.WHOLE && !Tiling.fits(known, divisions)) {
                throw new InputException("divisions: squares of side 2π/" + divisions + " do not fill the surface; "
                        + (known instanceof ExactSphere
                                ? "choose an even number"
                                : "make its spans multiples of that, or set alpha"));
            }
            if (known instanceof ExactSphere
                    && cover == Cover.WHOLE
                    && origin.get(0).value() != 0) {
                throw new InputException("origin: a whole sphere starts at its pole; make the first number 0");
            }
        } else if (surface instanceof ExplicitNet net) {
            requireOrder(net.order(), order);
        } else if (surface instanceof BasisGraph graph && graph.index() >= new Nodes(order).count()) {
            throw new InputException("surface.index: order " + order + " has the functions 0 to "
                    + (new Nodes(order).count() - 1) + ", not " + graph.index() + "; lower it, or raise the order");
        }
    }

    private static void check(KnownSurface known, Kind kind, int order) {
        if (kind == Kind.HYPERBOLIC && !(known instanceof SeriesSurface)) {
            throw new InputException("kind: a " + Settings.nameOf(known.getClass()) + " needs the trigonometric kind;"
                    + " give a hyperbolic surface as the shape series or net");
        }
        List<Harmonic> terms = InputException.within("surface", known::harmonics);
        requireOrder(terms.stream().mapToInt(Harmonic::order).max().orElse(0), order);
    }

    private static void requireOrder(int needed, int order) {
        if (needed > order) {
            throw new InputException("order: the surface is not in the space of order " + order + "; it needs order "
                    + needed + (needed > Nodes.MAX_ORDER ? ", and the highest is " + Nodes.MAX_ORDER : " or more"));
        }
    }

    double alphaWith(int actualDivisions) {
        return alpha == null ? 2 * Math.PI / actualDivisions : alpha.value();
    }

    private TriangleBasis basis() {
        return new TriangleBasis(kind, order, alphaWith(divisions));
    }

    /** The control net of any surface but a basis function's graph. */
    ControlNet net(Job job) {
        return surface instanceof ExplicitNet net ? net.in(basis(), job) : Tiling.of(this, (KnownSurface) surface, job);
    }

    @Override
    public Construction build(Supplier<Mesh> mesh, Stages stages) {
        if (surface instanceof BasisGraph graph) {
            return stages.run("graph", this, job -> graph.draw(basis()));
        }
        ControlNet net = stages.run("control-net", this, this::net);
        return stages.run("patches", List.of(), job -> construct(net, job));
    }

    private Construction construct(ControlNet net, Job job) {
        PatchDomain domain = new PatchDomain(net);
        PatchSurface patches =
                new PatchSurface(net, domain, net.patches().length == 1 || surface instanceof KnownSurface);
        patches.checkDenominators(job);
        List<Warning> warnings = new ArrayList<>();
        if (net.basis().alpha() != alphaWith(divisions)) {
            warnings.add(Warning.of(
                    "divisions-raised",
                    "divisions was raised to " + divisionsOf(net)
                            + ", since fewer give weights that are not positive"));
        }
        return new Construction(
                patches,
                List.of(
                        NetDrawing.controlNet(net.basis().nodes(), net.points(), net.patches())
                                .withElements(patches::elements),
                        NetDrawing.bezierLimit(net, domain),
                        Layer.ofSurface(Layer.SURFACE, "Patches", patches)),
                warnings);
    }

    private static long divisionsOf(ControlNet net) {
        return Math.round(2 * Math.PI / net.basis().alpha());
    }

    @Override
    public boolean needsMesh() {
        return false;
    }

    @Override
    public boolean isGraph() {
        return surface instanceof BasisGraph;
    }

    @Override
    public Map<String, Method> presets() {
        Map<String, Method> presets = new LinkedHashMap<>();
        presets.put(
                "toroidal-triangle",
                Settings.read(TrigonometricPatches.class, "{\"cover\": \"patch\", \"alpha\": \"pi/2\"}"));
        for (String shape : List.of("torus", "sphere", "cyclide", "formula", "net", "basis-function")) {
            presets.put(shape, Settings.with(Settings.defaults(TrigonometricPatches.class), "surface.shape", shape));
        }
        return presets;
    }

    /** A known surface belongs to one kind, so the other kind gets its control net. */
    @Override
    public Map<String, Method> basisAlternatives() {
        Map<String, Method> alternatives = new LinkedHashMap<>();
        for (Kind other : Kind.values()) {
            TrigonometricPatches base = other != kind && surface instanceof KnownSurface ? explicit() : this;
            double nearest = other.nearestAlpha(base.alphaWith(divisions));
            Real allowed = nearest == base.alphaWith(divisions) ? base.alpha : Real.of(nearest);
            alternatives.put(
                    Settings.nameOf(other),
                    new TrigonometricPatches(other, order, allowed, base.surface, cover, divisions, origin, edit));
        }
        return alternatives;
    }

    /** The 2n + 1 functions that do not vanish on a side, which are the basis of the boundary curves. */
    @Override
    public List<BasisFunction> basisFunctions() {
        TriangleBasis basis = basis();
        int[] side = basis.nodes().side(0);
        return IntStream.range(0, side.length)
                .mapToObj(i -> new BasisFunction(
                        "A" + Notation.subscript(String.valueOf(i)),
                        0,
                        basis.alpha(),
                        u -> basis.at(u / basis.alpha(), 0)[side[i]].value()))
                .toList();
    }

    @Override
    public Map<String, Supplier<Method>> actions() {
        Map<String, Supplier<Method>> actions = new LinkedHashMap<>();
        if (order < Nodes.MAX_ORDER) {
            actions.put("Elevate order", this::elevated);
        }
        if (surface instanceof KnownSurface) {
            actions.put("Convert to control net", this::explicit);
        }
        if (surface instanceof ExplicitNet net && net.patches().size() <= 1) {
            actions.put("Convert to Fourier series", this::asSeries);
        }
        return actions;
    }

    /** The one patch of a net, as the first patch of a known surface. */
    private TrigonometricPatches asSeries() {
        Job job = Job.onThreads(1);
        ControlNet net = net(job);
        if (Arrays.stream(net.weights()).anyMatch(weight -> weight == 0)) {
            throw new InputException(
                    "a series cannot place a point of weight 0; export the stage control-net as JSON for its terms");
        }
        int[] patch = net.patches()[0];
        List<Harmonic> terms = new FourierSeries(net.basis()).of(net, patch);
        Real fixed = alpha == null ? Real.parse("2pi/" + divisions) : alpha;
        InputException inexact = new InputException(
                "at this order and α the Fourier coefficients are too large to give the patch back in double precision; raise alpha, or keep the net");
        if (terms.isEmpty()) {
            throw inexact;
        }
        TrigonometricPatches series = new TrigonometricPatches(
                kind,
                order,
                fixed,
                SeriesSurface.of(terms, net.isRational(), fixed),
                Cover.PATCH,
                divisions,
                Real.listOf(0, 0),
                edit);
        ControlNet back = series.net(job);
        double size = net.points().stream()
                .mapToDouble(net.points().get(0)::distance)
                .max()
                .orElse(0);
        for (int node = 0; node < patch.length; node++) {
            if (!(back.points()
                            .get(back.patches()[0][node])
                            .distance(net.points().get(patch[node]))
                    <= FAITHFUL * size)) {
                throw inexact;
            }
        }
        return series;
    }

    private TrigonometricPatches elevated() {
        // The dome that stands in for missing points differs from order to order, so it is written out first.
        Source kept = surface instanceof ExplicitNet net && net.points().isEmpty() ? explicit().surface : surface;
        return new TrigonometricPatches(kind, order + 1, alpha, kept, cover, divisions, origin, edit);
    }

    /** The same surface as a net that lists the very points of {@link #controlPoints}. */
    private TrigonometricPatches explicit() {
        if (surface instanceof ExplicitNet net && net.order() == order) {
            return this;
        }
        ControlNet net = net(Job.onThreads(1));
        Real fixed = alpha == null ? Real.parse("2pi/" + divisionsOf(net)) : alpha;
        return new TrigonometricPatches(kind, order, fixed, ExplicitNet.of(net), cover, divisions, origin, edit);
    }

    @Override
    public List<ControlPoint> controlPoints() {
        if (surface instanceof BasisGraph) {
            return List.of();
        }
        ControlNet net = net(Job.onThreads(1));
        return IntStream.range(0, net.points().size())
                .mapToObj(i -> new ControlPoint(net.points().get(i), net.weights()[i]))
                .toList();
    }

    /** A known surface becomes an explicit net. Patches that share the point move together, so no gap opens. */
    @Override
    public Method withControlPoint(int index, ControlPoint point) {
        if (surface instanceof BasisGraph) {
            throw new IndexOutOfBoundsException(index);
        }
        TrigonometricPatches base = explicit();
        ExplicitNet moved = ((ExplicitNet) base.surface)
                .with(
                        edit == Edit.SMOOTH
                                ? SmoothEdit.of(base.net(Job.onThreads(1)), index, point)
                                : Map.of(index, point));
        return new TrigonometricPatches(kind, order, base.alpha, moved, cover, divisions, origin, edit);
    }
}
