package org.patchbench.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.patchbench.experiment.MeshCollection;
import org.patchbench.experiment.study.MeshLists;
import org.patchbench.support.InputException;
import org.patchbench.support.Words;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that can run over other meshes than that of its input. */
abstract class CollectionCommand extends InputCommand {
    @Option(
            names = "--over",
            paramLabel = "MESHES",
            description = "A mesh file, a folder, a glob such as 'scans/*.ply', or suite:standard. It may be repeated.")
    private List<String> items = new ArrayList<>();

    /** The further arguments, into which a shell turns a glob that has no quotes. */
    @Parameters(index = "1..*", hidden = true)
    private List<String> expanded = new ArrayList<>();

    Optional<MeshCollection> collection() {
        if (items.isEmpty() && !expanded.isEmpty()) {
            throw new InputException("there is one input; write --over before " + Words.quoted(expanded.get(0)));
        }
        List<String> all = Stream.concat(items.stream(), expanded.stream()).toList();
        return all.isEmpty() ? Optional.empty() : Optional.of(MeshLists.of(all));
    }
}
