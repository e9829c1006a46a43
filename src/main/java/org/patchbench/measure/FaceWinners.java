package org.patchbench.measure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.method.Construction;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.surface.Surface;

/** Which of some variants on one mesh has the lowest bending energy on each of its faces. */
public final class FaceWinners {
    private static final Map<Surface, Optional<PolygonBending>> KNOWN =
            Collections.synchronizedMap(new WeakHashMap<>());

    private FaceWinners() {}

    /** The names of the values of {@link #on}, for variants of these names. */
    public static List<String> outcomes(Collection<String> variants) {
        return Stream.concat(variants.stream(), Stream.of("tie", "folded or mended"))
                .toList();
    }

    /** For each face of a surface on their mesh: the winner's index, or past those a tie, or past that a face that is not common. */
    public static double[] on(Surface surface, Collection<Construction> variants, Job job) {
        List<Optional<PolygonBending>> all =
                variants.stream().map(variant -> bending(variant, job)).toList();
        List<PolygonBending> present = all.stream().flatMap(Optional::stream).toList();
        if (present.size() < 2) {
            throw new InputException(
                    "the colouring by the fairest variant needs two that are built on the mesh; add one, or choose another colouring");
        }
        BitSet common = PolygonBending.common(present);
        int[] polygons = present.get(0).polygonsUnder(surface.cage());
        return Arrays.stream(polygons)
                .map(polygon -> common.get(polygon) ? winner(all, polygon) : all.size() + 1)
                .asDoubleStream()
                .toArray();
    }

    private static int winner(List<Optional<PolygonBending>> all, int polygon) {
        List<@Nullable Estimate> values = all.stream()
                .<@Nullable Estimate>map(
                        variant -> variant.map(energies -> energies.on(polygon)).orElse(null))
                .toList();
        return Judge.best(values).orElse(all.size());
    }

    private static Optional<PolygonBending> bending(Construction built, Job job) {
        Optional<PolygonBending> known = KNOWN.getOrDefault(built.surface(), Optional.empty());
        if (known.isEmpty()) {
            known = Measurements.of(built, null, List.of(Metric.COMMON_BENDING_ENERGY.key()), job)
                    .bending();
            KNOWN.put(built.surface(), known);
        }
        return known;
    }
}
