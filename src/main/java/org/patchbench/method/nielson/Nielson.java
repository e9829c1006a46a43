package org.patchbench.method.nielson;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.basis.Basis;
import org.patchbench.basis.BasisChecks;
import org.patchbench.basis.BasisFunctions;
import org.patchbench.basis.Condition;
import org.patchbench.math.Real;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.normals.NormalRule;
import org.patchbench.method.BasisMethod;
import org.patchbench.method.Construction;
import org.patchbench.method.Method;
import org.patchbench.method.Stages;
import org.patchbench.method.TriangleMethod;
import org.patchbench.method.nielson.mending.MendedNets;
import org.patchbench.settings.Key;
import org.patchbench.settings.Setting;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.support.Warning;
import org.patchbench.triangle.Frames;

/**
 * The energy-optimal side-vertex interpolant of Á. Róth, "Nielson-type transfinite triangular interpolants by means of
 * quadratic energy functional optimizations" (2016). It passes through the vertices and is G¹ except across creases.
 */
@Key("nielson")
public record Nielson(
        @Setting(help = "The family of functions that all arcs and patches are built from.", byDefault = "polynomial")
        Basis basis,

        @Setting(
                help =
                        "The weights θ of the squared first to fourth derivatives in the energy that each arc minimises.",
                label = "Curve energy θ",
                byDefault = "[1, 1]",
                range = "[0, inf)",
                length = "[1, 4]",
                slider = "[0, 10]")
        List<Real> curveEnergy,

        @Setting(
                help = "The weights ε of the first to fourth order thin-plate energies that each C⁰ patch minimises.",
                label = "Patch energy ε",
                byDefault = "[1, 1]",
                range = "[0, inf)",
                length = "[1, 4]",
                slider = "[0, 10]")
        List<Real> patchEnergy,

        @Setting(
                help =
                        "The paper integrates the patch energy over a right triangle, so its surface depends on which vertex a face lists first; symmetric averages over all three.",
                byDefault = "symmetric")
        PatchDomain patchDomain,

        @Setting(
                help =
                        "The exponent p of the rational weights that blend the three side-vertex patches. Higher ones switch more abruptly.",
                byDefault = "quartic",
                range = "(0, 64]",
                slider = "[1, 8]",
                named = {"quartic=2", "quadratic=1"})
        Real blend,

        @Setting(help = NormalRule.HELP, byDefault = "angle-weighted")
        NormalRule normals,

        @Setting(
                help =
                        "Changes the surface round its folds until they are gone. It stays G¹ and through the vertices, and is the paper's elsewhere.",
                label = "Mend folds",
                byDefault = "true")
        boolean mend)
        implements BasisMethod, TriangleMethod {

    /** Where the patch energy is integrated. */
    public enum PatchDomain {
        SYMMETRIC,
        PAPER
    }

    public Nielson {
        curveEnergy = requireSomeWeight("curveEnergy", curveEnergy);
        patchEnergy = requireSomeWeight("patchEnergy", patchEnergy);
    }

    private static List<Real> requireSomeWeight(String key, List<Real> weights) {
        if (weights.stream().noneMatch(weight -> weight.value() > 0)) {
            throw new InputException(key + ": all weights are zero; make at least one positive");
        }
        return List.copyOf(weights);
    }

    /** The cubic basis with both energies [1, 1]. */
    public static Nielson defaults() {
        return Settings.defaults(Nielson.class);
    }

    @Override
    public Construction build(Supplier<Mesh> mesh, Stages stages) {
        Frames frames = frames(mesh, stages);
        List<Warning> ofBasis = BasisChecks.isProven(basis)
                ? List.of()
                : stages.mend(
                        "basis",
                        List.of(basis, highestOrder()),
                        (job, earlier) -> earlier == null ? checkBasis() : earlier);
        CurveNetwork network = stages.mend(
                "curves",
                List.of(basis, curveEnergy),
                (job, earlier) -> earlier == null
                        ? CurveNetwork.of(frames, new CurveEnergy(BasisFunctions.of(basis), curveEnergy), job)
                        : earlier.updatedTo(frames, job));
        OptimalPatches patches = stages.mend(
                "patches",
                List.of(patchEnergy, patchDomain),
                (job, earlier) -> earlier == null
                        ? OptimalPatches.of(network, patchEnergy, patchDomain, job)
                        : earlier.updatedTo(network, job));
        FallbackSurvey survey = stages.mend(
                "side-vertex",
                List.of(),
                (job, earlier) -> new FallbackSurvey(
                        new SideVertexPatches(new MendedNets(patches.surface()), network.energy()), earlier, job));
        TunedSurface blended = stages.run(
                "blend", blend.value(), job -> new TunedSurface(new NielsonSurface(survey.sides(), blend.value())));

        PaperStages paper = new PaperStages(network, patches, blend.value());
        List<Warning> general =
                Stream.concat(ofBasis.stream(), blendWarnings().stream()).toList();
        if (!mend) {
            return Presentation.of(paper, blended, survey.warnings(), general);
        }
        return stages.<Mended>update("mending", List.of(), (job, stale) -> {
                    Mending earlier = stale.map(Mended::mending).orElse(null);
                    Presentation.draft(this, paper, blended, earlier).ifPresent(stages::preview);
                    Mending mending = Mending.of(this, paper, blended, earlier, job);
                    return new Mended(mending, Presentation.of(mending, survey, general, job));
                })
                .construction();
    }

    private record Mended(Mending mending, Construction construction) {}

    /** The default settings with these normals, from whose {@link Mending} all others start. */
    Nielson guide() {
        Nielson usual = defaults();
        return new Nielson(
                usual.basis, usual.curveEnergy, usual.patchEnergy, usual.patchDomain, usual.blend, normals, true);
    }

    /** However the numbers were typed. */
    boolean isGuide() {
        Nielson guide = guide();
        return basis.equals(guide.basis)
                && Arrays.equals(Real.values(curveEnergy), Real.values(guide.curveEnergy))
                && Arrays.equals(Real.values(patchEnergy), Real.values(guide.patchEnergy))
                && patchDomain == guide.patchDomain
                && blend.value() == guide.blend.value();
    }

    /** Stages 2 and 3, with nothing cached. */
    PaperStages paperStagesOn(Frames frames, Job job) {
        CurveNetwork network = CurveNetwork.of(frames, new CurveEnergy(BasisFunctions.of(basis), curveEnergy), job);
        return new PaperStages(network, OptimalPatches.of(network, patchEnergy, patchDomain, job), blend.value());
    }

    private List<Warning> blendWarnings() {
        return blend.value() >= 1
                ? List.of()
                : List.of(
                        Warning.of(
                                "steep-blend",
                                "with a blend below 1 the curvature grows without bound towards every edge, so measurements of curvature are too low"));
    }

    private int highestOrder() {
        return Math.max(curveEnergy.size(), patchEnergy.size());
    }

    private List<Warning> checkBasis() {
        List<Condition> conditions = conditions();
        conditions.forEach(Condition::require);
        return conditions.stream()
                .filter(condition -> !condition.holds())
                .map(condition -> Warning.of(condition.name(), condition.describe()))
                .toList();
    }

    @Override
    public List<Condition> conditions() {
        List<Condition> conditions = new ArrayList<>(BasisChecks.of(basis, highestOrder()));
        if (conditions.stream().noneMatch(Condition::refuses)) {
            BasisFunctions functions = BasisFunctions.of(basis);
            conditions.addAll(CurveEnergy.conditions(functions, curveEnergy));
            conditions.add(OptimalPatches.condition(functions, patchEnergy));
            if (!functions.rule(highestOrder()).settled()) {
                conditions.add(new Condition(
                        "unsettled-tables",
                        "the energies' integrals settle",
                        "they still change at 192 Gauss points, so the functions may have a kink or a pole",
                        false));
            }
        }
        return conditions;
    }

    @Override
    public Nielson withBasis(Basis other) {
        return new Nielson(other, curveEnergy, patchEnergy, patchDomain, blend, normals, mend);
    }

    @Override
    public Map<String, Method> presets() {
        Map<String, Method> presets = new LinkedHashMap<>();
        presets.put("paper", Settings.with(defaults(), Map.of("patchDomain", "paper", "mend", "false")));
        presets.put(
                "accurate",
                Settings.with(
                        defaults(), Map.of("curveEnergy", "[0, 1]", "patchEnergy", "[0, 0, 1]", "normals", "fitted")));
        return presets;
    }

    @Override
    public Map<String, Method> basisAlternatives() {
        Map<String, Method> alternatives = new LinkedHashMap<>();
        if (!BasisChecks.isProven(basis)) {
            alternatives.put(Settings.nameOf(basis.getClass()), this);
        }
        for (Class<? extends Basis> family : BasisChecks.PROVEN) {
            alternatives.put(
                    Settings.nameOf(family), family.isInstance(basis) ? this : withBasis(Settings.defaults(family)));
        }

        return alternatives;
    }

    @Override
    public List<BasisFunction> basisFunctions() {
        BasisFunctions functions = BasisFunctions.of(basis);
        double beta = basis.intervalLength();
        return IntStream.range(0, 4)
                .mapToObj(i -> new BasisFunction(
                        "B" + "₀₁₂₃".charAt(i), 0, beta, x -> functions.curve(x / beta, 0)[i][0]))
                .toList();
    }
}
