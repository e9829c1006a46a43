package org.patchbench.method.nielson;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patchbench.basis.BasisFunctions;
import org.patchbench.basis.Condition;
import org.patchbench.basis.EnergyTables;
import org.patchbench.basis.NetIndices;
import org.patchbench.math.Real;
import org.patchbench.support.Job;
import org.patchbench.triangle.NetSurface;

/** Stage 3: the C⁰ patches on the curve network whose centre points minimise the thin-plate energy (27). */
record OptimalPatches(NetSurface surface, WeightedEnergy energy) {
    static OptimalPatches of(CurveNetwork network, List<Real> weights, Nielson.PatchDomain domain, Job job) {
        BasisFunctions functions = network.energy().functions();
        WeightedEnergy energy =
                new WeightedEnergy(weights, scaled -> over(domain, EnergyTables.patch(functions, scaled)));
        WeightedEnergy.require(condition(energy, weights));
        return solve(network, energy, null, job);
    }

    static Condition condition(BasisFunctions functions, List<Real> weights) {
        return condition(new WeightedEnergy(weights, scaled -> EnergyTables.patch(functions, scaled)), weights);
    }

    private static Condition condition(WeightedEnergy energy, List<Real> weights) {
        return Condition.of(
                "patch-energy",
                "τ₁₁₁ > 0",
                Optional.of(
                                "patchEnergy: " + weights
                                        + " does not depend on the centre point with this basis, so it has no minimiser; give a lower derivative some weight, or raise the basis's degree")
                        .filter(any -> !(energy.entry(NetIndices.CENTRE, NetIndices.CENTRE) > 0)));
    }

    /** The patches on an edited network, with only the centres that its changes reach found again. */
    OptimalPatches updatedTo(CurveNetwork edited, Job job) {
        return solve(edited, energy, surface, job);
    }

    private static OptimalPatches solve(
            CurveNetwork network, WeightedEnergy energy, @Nullable NetSurface earlier, Job job) {
        double[] stencil = new double[NetIndices.CENTRE];
        Arrays.setAll(
                stencil,
                point -> -energy.entry(NetIndices.CENTRE, point) / energy.entry(NetIndices.CENTRE, NetIndices.CENTRE));
        return new OptimalPatches(
                new NetSurface(
                        network.frames(), network.energy().functions(), network.handles(), stencil, earlier, job),
                energy);
    }

    /** Moves the table's right angle from corner 0 to the paper's, a face's second corner, or to each in turn. */
    private static double[][] over(Nielson.PatchDomain domain, double[][] table) {
        int[] rightAngles = domain == Nielson.PatchDomain.PAPER ? new int[] {1} : new int[] {0, 1, 2};
        double[][] moved = new double[NetIndices.SIZE][NetIndices.SIZE];
        for (int corner : rightAngles) {
            int[] names = {corner, (corner + 1) % 3, (corner + 2) % 3};
            for (int i = 0; i < NetIndices.SIZE; i++) {
                for (int j = 0; j < NetIndices.SIZE; j++) {
                    moved[NetIndices.renamed(i, names)][NetIndices.renamed(j, names)] +=
                            table[i][j] / rightAngles.length;
                }
            }
        }
        return moved;
    }

    /** Of these patches, or of mended ones. */
    double totalEnergy(NetSurface nets) {
        return IntStream.range(0, nets.domain().faceCount())
                .mapToDouble(face -> energy.of(nets.net(face)))
                .sum();
    }
}
