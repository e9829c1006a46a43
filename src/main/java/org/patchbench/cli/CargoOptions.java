package org.patchbench.cli;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Experiment;
import org.patchbench.figure.Cargo;
import picocli.CommandLine.Option;

/** The options that say how much of its experiment a figure or a chart carries. */
final class CargoOptions {
    @Option(
            names = "--embed",
            description = "Copies your meshes into the figure, for all who get it (default: only their size and hash).")
    private boolean embed;

    @Option(names = "--no-experiment", description = "Leaves the experiment out of the figure, even with --embed.")
    private boolean withoutExperiment;

    /** Refuses, before any work is done, to embed a mesh that is too large for it. */
    void check(Experiment experiment) {
        if (embed && !withoutExperiment && experiment.mesh() != null) {
            experiment.mesh().source().requireEmbeddable();
        }
    }

    /** The cargo that is asked for, if any, given how to make one with or without the meshes. */
    @Nullable
    Cargo choose(Function<Boolean, Cargo> embedding) {
        return withoutExperiment ? null : embedding.apply(embed);
    }
}
