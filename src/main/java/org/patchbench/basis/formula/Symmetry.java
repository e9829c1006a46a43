package org.patchbench.basis.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.util.Combinations;
import org.patchbench.basis.BasisChecks;
import org.patchbench.basis.Condition;
import org.patchbench.basis.NetIndices;
import org.patchbench.basis.PatchFunctions;
import org.patchbench.math.Real;
import org.patchbench.support.Words;

/** Whether four or ten typed functions look the same from every end, and which parameters must be equal for that. */
final class Symmetry {
    private static final double TOLERANCE = 1e-9;
    private static final double[][] PLACES = {{0.13, 0}, {0.37, 0}, {0.21, 0.33}, {0.58, 0.09}};
    /** A swap and a turn, which generate all permutations of the corners. */
    private static final int[][] RENAMINGS = {{1, 0, 2}, {1, 2, 0}};

    private static final int LARGEST_GROUP = 3;

    private Symmetry() {}

    static Condition of(Formula formula) {
        double miss = miss(formula);
        return Condition.of(
                BasisChecks.SYMMETRY,
                "neighbouring faces run along their edge in opposite directions, so a surface needs the same functions from each end",
                Optional.of(miss)
                        .filter(size -> size > TOLERANCE)
                        .map(size -> "they differ by " + Words.rounded(size, 3) + "; "
                                + remedy(formula)
                                        .map(equations -> "make " + equations)
                                        .orElse("check the formulas, and that beta is the length of their interval")));
    }

    private static double miss(Formula formula) {
        PatchFunctions functions = formula.functions();
        double miss = 0;
        for (double[] place : PLACES) {
            if (formula.printed().size() == 4) {
                double[][] forward = functions.curve(place[0], 0);
                double[][] backward = functions.curve(1 - place[0], 0);
                for (int i = 0; i < 4; i++) {
                    miss = Math.max(miss, Math.abs(forward[i][0] - backward[3 - i][0]));
                }
                continue;
            }
            double[] weights = {1 - place[0] - place[1], place[0], place[1]};
            double[][] patch = functions.patch(place[0], place[1], 0);
            for (int[] corners : RENAMINGS) {
                double[] moved = new double[3];
                IntStream.range(0, 3).forEach(corner -> moved[corners[corner]] = weights[corner]);
                double[][] other = functions.patch(moved[1], moved[2], 0);
                for (int point = 0; point < NetIndices.SIZE; point++) {
                    miss = Math.max(miss, Math.abs(patch[point][0] - other[NetIndices.renamed(point, corners)][0]));
                }
            }
        }
        return miss;
    }

    /**
     * Starts with all parameters equal, but for one that may have to be 0, and splits off each smallest group that can
     * move without breaking the symmetry.
     */
    private static Optional<String> remedy(Formula formula) {
        List<String> names = new ArrayList<>(formula.parameters().keySet());
        double common = 0.0137
                + formula.parameters().values().stream()
                        .mapToDouble(Real::value)
                        .average()
                        .orElse(0);
        for (int zero = -1; zero < names.size(); zero++) {
            Map<String, Real> values = new LinkedHashMap<>();
            for (int i = 0; i < names.size(); i++) {
                values.put(names.get(i), Real.of(i == zero ? 0 : common));
            }
            if (miss(formula.withParameters(values)) <= TOLERANCE) {
                List<String> vanishing = zero < 0 ? List.of() : List.of(names.remove(zero) + " = 0");
                List<String> equations = groups(formula, values, names, common + 0.173).stream()
                        .filter(group -> group.size() > 1)
                        .map(group -> String.join(" = ", group))
                        .collect(Collectors.toCollection(ArrayList::new));
                equations.addAll(vanishing);
                return Optional.of(String.join(" and ", equations)).filter(text -> !text.isEmpty());
            }
        }
        return Optional.empty();
    }

    private static List<List<String>> groups(
            Formula formula, Map<String, Real> symmetric, List<String> names, double other) {
        List<List<String>> groups = new ArrayList<>();
        List<String> rest = new ArrayList<>(names);
        for (int size = 1; size <= Math.min(LARGEST_GROUP, names.size()); size++) {
            for (int[] chosen : new Combinations(names.size(), size)) {
                List<String> group = Arrays.stream(chosen).mapToObj(names::get).toList();
                Map<String, Real> values = new LinkedHashMap<>(symmetric);
                group.forEach(name -> values.put(name, Real.of(other)));
                if (rest.containsAll(group) && miss(formula.withParameters(values)) <= TOLERANCE) {
                    groups.add(group);
                    rest.removeAll(group);
                }
            }
        }
        groups.add(rest);
        return groups;
    }
}
