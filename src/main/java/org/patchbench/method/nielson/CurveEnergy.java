package org.patchbench.method.nielson;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.patchbench.basis.BasisFunctions;
import org.patchbench.basis.Condition;
import org.patchbench.basis.EnergyTables;
import org.patchbench.math.Jet1;
import org.patchbench.math.Real;
import org.patchbench.math.Vec3;
import org.patchbench.method.nielson.kernel.HandleRule;
import org.patchbench.support.Words;

/**
 * The energy of an arc, and the arc that minimises it: equation (24), in differences.
 *
 * <p>The tangents a and b are the chord's projections, not unit vectors, so each handle is a multiple μ of its tangent
 * and no root is taken. With G = (φ12/φ11)⟨a, b⟩ and κ = (φ01 + φ11)/φ11, μ_a = κ (|a|² − G) |b|² / (|a|²|b|² − G²).
 */
final class CurveEnergy {
    /** On spiky meshes μ can turn negative. Below this share of its value on a flat mesh it eases into half of that. */
    private static final double SHORTEST_SHARE = 0.02;

    private static final double SINGULAR = 1e-10;

    private final BasisFunctions functions;
    private final WeightedEnergy energy;
    private final double pull;
    private final double coupling;
    private final double shortest;

    CurveEnergy(BasisFunctions functions, List<Real> weights) {
        this.functions = functions;
        energy = new WeightedEnergy(weights, scaled -> EnergyTables.curve(functions, scaled));
        pull = (energy.entry(0, 1) + energy.entry(1, 1)) / energy.entry(1, 1);
        coupling = energy.entry(1, 2) / energy.entry(1, 1);
        shortest = SHORTEST_SHARE * pull / (1 - coupling);
        conditions(energy, weights).forEach(WeightedEnergy::require);
    }

    static List<Condition> conditions(BasisFunctions functions, List<Real> weights) {
        return conditions(new WeightedEnergy(weights, scaled -> EnergyTables.curve(functions, scaled)), weights);
    }

    private static List<Condition> conditions(WeightedEnergy energy, List<Real> weights) {
        double own = energy.entry(1, 1);
        double coupling = Math.abs(energy.entry(1, 2) / own);
        double pull = (energy.entry(0, 1) + own) / own;
        Function<String, Optional<String>> miss = reason -> Optional.of("curveEnergy: " + weights + " " + reason
                + "; give the first or second derivative more weight, or raise the basis's degree");
        String rule = "φ₁₁ > |φ₁₂|";
        if (!(own > 0 && Double.isFinite(coupling + pull))) {
            return List.of(Condition.of(
                    "curve-energy", rule, miss.apply("is zero for every arc of this basis, so it has no minimiser")));
        }
        return List.of(
                Condition.of(
                        "curve-energy",
                        rule,
                        coupling > 1 - SINGULAR
                                ? miss.apply(
                                        "is singular on this basis wherever an arc's two tangents are parallel, as |φ₁₂|/φ₁₁ is "
                                                + Words.rounded(coupling, 3))
                                : Optional.empty()),
                Condition.of(
                        "backward-handles",
                        "φ₀₁ + φ₁₁ > 0",
                        pull <= SINGULAR
                                ? miss.apply(
                                        "makes the arcs of this basis leave their vertices backwards, as (φ₀₁ + φ₁₁)/φ₁₁ is "
                                                + Words.rounded(pull, 3))
                                : Optional.empty()));
    }

    BasisFunctions functions() {
        return functions;
    }

    HandleRule rule() {
        return new HandleRule(pull, coupling, shortest);
    }

    /** No handle is longer than this share of its chord, since no tangent is longer than the chord. */
    double longestHandle() {
        return pull / (1 - Math.abs(coupling));
    }

    /** μ for the tangent whose squared length is {@code own}; {@code between} is the two tangents' dot product. */
    Jet1 stretch(Jet1 own, Jet1 other, Jet1 between) {
        Jet1 g = between.times(coupling);
        Jet1 determinant = own.times(other).plus(-1, g.squared());
        if (!(determinant.value() > Double.MIN_NORMAL)) {
            return Jet1.constant(shortest);
        }
        Jet1 optimal = own.plus(-1, g).times(other).times(pull).times(determinant.reciprocal());
        if (optimal.value() >= shortest) {
            return optimal;
        }
        double kept = Math.max(0, optimal.value());
        return optimal.through((shortest + kept * kept / shortest) / 2, kept / shortest, kept > 0 ? 1 / shortest : 0);
    }

    /** The same without derivatives. */
    double stretch(double own, double other, double between) {
        double g = between * coupling;
        double determinant = own * other - g * g;
        double optimal = (own - g) * other * pull * (1 / determinant);
        return determinant > Double.MIN_NORMAL && optimal >= shortest
                ? optimal
                : stretch(Jet1.constant(own), Jet1.constant(other), Jet1.constant(between))
                        .value();
    }

    /** Whether an arc has a handle that is not the optimal one, by its tangents' squares and their dot product. */
    boolean isLengthened(double startSquared, double endSquared, double between) {
        double g = coupling * between, product = startSquared * endSquared;
        return pull * (product - Math.max(g * startSquared, g * endSquared)) < shortest * (product - g * g);
    }

    double of(Vec3 chord, Vec3 startHandle, Vec3 endHandle) {
        return energy.of(Vec3.ZERO, startHandle, chord.plus(endHandle), chord);
    }
}
