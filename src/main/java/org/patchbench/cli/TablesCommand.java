package org.patchbench.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Experiment;
import org.patchbench.export.BasisTables;
import org.patchbench.export.BasisTables.Form;
import org.patchbench.support.AtomicFile;
import org.patchbench.support.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description =
                "Prints a basis's integrals φ and τ, its centre stencil, its normalising constants, and its properties over its parameters. INPUT may be left out.",
        defaultValueProvider = TablesCommand.AnyMesh.class,
        footer = {
            "  patchbench tables --set basis.family=trigonometric --set basis.beta=pi/2",
            "  patchbench tables --set type=trigonometric-patches --set order=3 --latex",
            "  patchbench tables study.json --variant mine --json"
        })
final class TablesCommand extends InputCommand implements Runnable {
    @Option(names = "--json", description = "Prints JSON, in full precision.")
    private boolean json;

    @Option(names = "--latex", description = "Prints LaTeX tables.")
    private boolean latex;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Writes to a .txt, .json or .tex file.")
    private @Nullable Path output;

    @Mixin
    private Console console = new Console();

    /** The tables depend on no mesh. */
    static final class AnyMesh implements CommandLine.IDefaultValueProvider {
        @Override
        public @Nullable String defaultValue(CommandLine.Model.ArgSpec argument) {
            return argument.isPositional() ? "shape:cube" : null;
        }
    }

    @Override
    public void run() {
        if (json && latex) {
            throw new InputException("choose one of --json and --latex");
        }
        Experiment experiment = openForOne(console).experiment();
        Form form = json ? Form.JSON : latex ? Form.LATEX : output == null ? Form.TEXT : Form.of(output);
        BasisTables tables = new BasisTables(single(experiment));
        console.warn(tables.warnings());
        String text = tables.as(form);
        if (output == null) {
            console.out().print(text);
        } else {
            protect(output, experiment);
            AtomicFile.writeText(output, text);
            console.println("wrote " + output);
        }
    }
}
