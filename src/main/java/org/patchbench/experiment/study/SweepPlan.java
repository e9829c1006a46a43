package org.patchbench.experiment.study;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Imported;
import org.patchbench.experiment.MeshSpec;
import org.patchbench.experiment.Sweep;
import org.patchbench.experiment.Variant;
import org.patchbench.experiment.Variation;
import org.patchbench.support.InputException;
import org.patchbench.support.Words;

/** The points of a sweep on an experiment, numbered in the order of the rows. */
final class SweepPlan {
    private final Sweep sweep;
    private final List<Variant> variants;
    private final Map<String, List<String>> axes = new LinkedHashMap<>();
    private final int size;

    /** Refuses a sweep in which no point has valid settings: that is a slip of the pen, not a result. */
    SweepPlan(Experiment experiment, Sweep sweep) {
        this.sweep = sweep;
        variants = sweep.variants().isEmpty()
                ? byDefault(experiment, sweep)
                : sweep.variants().stream().distinct().map(experiment::variant).toList();
        double count = (double) variants.size() * sweep.levels();
        for (String path : sweep.vary().keySet()) {
            List<String> values = InputException.within(path, () -> sweep.values(path));
            axes.put(path, values);
            count *= values.size();
        }
        if (count > Variation.MAX_POINTS) {
            throw new InputException("the sweep has " + Words.rounded(count, 3) + " points, and the limit is "
                    + Variation.MAX_POINTS + "; take fewer values");
        }
        size = (int) count;
        variants.forEach(this::requireItFollowsTheMesh);
        IntPredicate isValid = index ->
                InputException.attempt(() -> checked(index, experiment)).isPresent();
        if (IntStream.range(0, size).noneMatch(isValid)) {
            checked(0, experiment);
        }
        if (sweep.levels() > 1 && axes.keySet().stream().noneMatch(path -> path.startsWith("mesh."))) {
            checkFinestLevel(experiment);
        }
    }

    /** The first variant, or all but a fixed reference if only the fineness is varied. */
    private static List<Variant> byDefault(Experiment experiment, Sweep sweep) {
        List<Variant> rivals = experiment.variants().stream()
                .filter(variant -> variant.method().needsMesh() || !experiment.isReference(variant))
                .toList();
        return !Set.of(Sweep.DECIMATE).containsAll(sweep.vary().keySet())
                ? experiment.variants().subList(0, 1)
                : rivals.isEmpty() || !sweep.isConvergenceStudy() ? experiment.variants() : rivals;
    }

    /** A surface that stays the same would pass for one that no mesh can harm. */
    private void requireItFollowsTheMesh(Variant variant) {
        if (variant.method().needsMesh() || variesType()) {
            return;
        }
        boolean follows = sweep.collection().follows(variant);
        Optional<String> ignored = sweep.meshAxes().stream()
                .filter(path -> !follows || !path.equals(Sweep.MESH_FILE))
                .findFirst()
                .or(() -> Optional.of("level").filter(any -> sweep.levels() > 1));
        if (ignored.isPresent()) {
            throw new InputException("the variant " + Words.quoted(variant.name())
                    + " is not built from the mesh, so it would give the same row for every " + ignored.get()
                    + "; choose others with --variant"
                    + (variant.method() instanceof Imported && ignored.get().equals(Sweep.MESH_FILE)
                            ? ", or name its files by a pattern such as results/{name}.ply"
                            : ""));
        }
    }

    /** The levels before one that cannot be built would take long and then lead nowhere. */
    private void checkFinestLevel(Experiment experiment) {
        try {
            MeshSpec finest = point(sweep.levels() - 1).onMesh(experiment).mesh();
            Objects.requireNonNull(Objects.requireNonNull(finest).shape()).mesh();
        } catch (InputException tooFine) {
            throw new InputException(
                    sweep.levels() + " levels are too many for this shape; at the last, " + tooFine.getMessage(),
                    tooFine);
        }
    }

    int size() {
        return size;
    }

    SweepPoint point(int index) {
        Map<String, String> settings = new LinkedHashMap<>();
        int stride = size / variants.size();
        Variant origin = variants.get(index / stride);
        for (var axis : axes.entrySet()) {
            List<String> values = axis.getValue();
            stride /= values.size();
            settings.put(axis.getKey(), values.get(index / stride % values.size()));
        }
        return new SweepPoint(
                origin, Collections.unmodifiableMap(settings), index % sweep.levels(), sweep.collection());
    }

    /** The numbers of the points, by the mesh that they lie on. */
    List<int[]> byMesh() {
        Map<Integer, IntStream.Builder> groups = new TreeMap<>();
        for (int index = 0; index < size; index++) {
            groups.computeIfAbsent(meshOf(index), any -> IntStream.builder()).add(index);
        }
        return groups.values().stream().map(group -> group.build().toArray()).toList();
    }

    /** The number of the mesh that a point lies on. */
    int meshOf(int index) {
        int mesh = 0;
        int stride = size / variants.size();
        for (Map.Entry<String, List<String>> axis : axes.entrySet()) {
            int count = axis.getValue().size();
            stride /= count;
            mesh = axis.getKey().startsWith("mesh.") ? mesh * count + index / stride % count : mesh;
        }
        return mesh * sweep.levels() + index % sweep.levels();
    }

    /** Whether every point has the same kind of method, and so the same energies. */
    boolean hasOneMethod() {
        Class<?> first = variants.get(0).method().getClass();
        return variants.stream().allMatch(variant -> variant.method().getClass() == first) && !variesType();
    }

    private boolean variesType() {
        return axes.keySet().stream().anyMatch(path -> path.matches("(method\\.)?type"));
    }

    /** The experiment at a point. It throws {@link InputException} if the point's settings are not valid. */
    private Experiment checked(int index, Experiment experiment) {
        SweepPoint point = point(index);
        Experiment changed = point.onMesh(experiment).withVariant(point.variant());
        return sweep.levels() > 1 ? SweepPoint.refined(changed) : changed;
    }
}
