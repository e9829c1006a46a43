package org.patchbench.experiment;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.measure.Defects;
import org.patchbench.method.Construction;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.support.Warning;
import org.patchbench.support.Words;
import org.patchbench.surface.Layer;
import org.patchbench.surface.Surface;

/**
 * What running one variant gave.
 *
 * @param mesh the mesh that it started from, or null if its method needs none
 * @param warnings of reading, repair and the method; {@link #warningsWithFolds} also searches the surface
 * @param seconds the wall time of each stage that really ran, in order
 */
public record Outcome(
        Variant variant,
        @Nullable LoadedMesh mesh,
        Construction construction,
        List<Warning> warnings,
        Map<String, Double> seconds) {

    public Surface surface() {
        return construction.surface();
    }

    /** A stage by the id of its layer, such as {@code curves}: its lines, points, patches and exact numbers. */
    public Layer stage(String id) {
        return layer(id).orElseThrow(() -> InputException.unknown("there is no stage", id, ids(any -> true)));
    }

    /** The patches of an earlier stage, by the id of its layer. */
    public Surface surface(String stage) {
        // Asking a layer for its patches makes its geometry, so the others are asked only to word the error.
        return layer(stage)
                .flatMap(Layer::patches)
                .orElseThrow(() -> new InputException("no stage " + Words.quoted(stage) + " has patches; "
                        + Words.suggestion(stage, ids(layer -> layer.patches().isPresent()))))
                .surface();
    }

    private Optional<Layer> layer(String id) {
        return construction.layers().stream()
                .filter(layer -> layer.id().equals(id))
                .findFirst();
    }

    private List<String> ids(Predicate<Layer> wanted) {
        return construction.layers().stream().filter(wanted).map(Layer::id).toList();
    }

    /** Searches the surface for defects, and gives their warnings before the others. */
    public List<Warning> warningsWithFolds(Job job) {
        return Stream.concat(
                        Advice.on(this, Defects.of(surface(), job)).stream(),
                        warnings.stream().filter(warning -> !Advice.isDefect(warning)))
                .toList();
    }

    /** The same outcome with its {@link #warningsWithFolds} as its warnings. */
    public Outcome searched(Job job) {
        return new Outcome(variant, mesh, construction, warningsWithFolds(job), seconds);
    }
}
