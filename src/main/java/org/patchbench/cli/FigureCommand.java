package org.patchbench.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Outcome;
import org.patchbench.experiment.Variant;
import org.patchbench.figure.Cargo;
import org.patchbench.figure.Figure;
import org.patchbench.figure.FigureFormat;
import org.patchbench.figure.plot.Plot;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.support.Words;
import org.patchbench.surface.Layer;
import org.patchbench.view.FigureSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description =
                "Draws a figure as PNG, PDF or SVG, or an animation as GIF or numbered PNGs. The file carries its experiment, with only the hash of your mesh, and can be the INPUT of any command.",
        footer = {
            "  patchbench figure model.obj -o model.png --size 3000x2000 --transparent",
            "  patchbench figure shape:cube --stage all -o pipeline.pdf",
            "  patchbench figure study.json --colouring reflection-lines,mean-curvature -o compared.svg",
            "  patchbench figure shape:torus --set basis.family=trigonometric --animate basis.beta=0.5..3:30 -o beta.gif",
            "  patchbench figure paper.json --all --format pdf -o figures"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class FigureCommand extends InputCommand implements Runnable {

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The file to write; its extension names the format. With --all, a folder.")
    private Path output;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "The stored figure to draw (default: the first, if there is any).")
    private @Nullable String name;

    @Option(names = "--all", description = "Draws every stored figure, each to a file of its name.")
    private boolean all;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            split = ",",
            description = "With --all: png (the default), pdf, svg, or several.")
    private List<FigureFormat> formats = new ArrayList<>();

    @Option(
            names = "--animate",
            paramLabel = "HOW",
            description =
                    "turn, turn:FRAMES, or a setting with its values, such as basis.beta=0.5..3:30. It is written to .gif, or to numbered .png files. With none, a stored animation is a still.")
    private @Nullable String animate;

    @Mixin
    private FigureOptions options = new FigureOptions();

    @Mixin
    private Console console = new Console();

    @Override
    public void run() {
        if (all && name != null) {
            throw new InputException("give either --name or --all");
        }
        if (!all && !formats.isEmpty()) {
            throw new InputException(
                    "--format goes with --all; for one figure, end the file's name in .png, .pdf or .svg");
        }
        if (all && animate != null) {
            throw new InputException("--animate makes one animation; choose its figure with --name, in place of --all");
        }
        Experiment experiment = open(console).experiment();
        options.carried.check(experiment);
        if (!all) {
            Figure stored = name == null ? Figure.first(experiment) : Figure.stored(experiment, name);
            FigureSpec spec =
                    animate == null ? stored.spec() : stored.spec().animated(animate.equals("none") ? null : animate);
            export(new Figure(experiment, stored.name(), spec), List.of(output), this, options, console);
            return;
        }
        Map<String, List<Path>> files =
                Figure.filesOfAll(experiment, output, formats.isEmpty() ? List.of(FigureFormat.PNG) : formats);
        try {
            Files.createDirectories(output);
        } catch (IOException failure) {
            throw new InputException(
                    output + ": cannot make this folder; with --all, -o names a folder that you may write to", failure);
        }
        files.forEach((stored, paths) -> {
            try {
                export(Figure.stored(experiment, stored), paths, this, options, console);
            } catch (InputException invalid) {
                throw invalid.in("figure " + Words.quoted(stored));
            }
        });
    }

    /** The figure of the variants that the options choose, with their changes to its view. */
    static Figure chosen(Figure stored, InputCommand input) {
        Experiment experiment = stored.experiment();
        FigureSpec spec = stored.spec();
        if (spec.view() != null) {
            spec = spec.withView(input.changed(spec.view()));
        }
        if (!input.names().isEmpty()) {
            spec = spec.withVariants(
                    input.chosen(experiment).stream().map(Variant::name).toList(), experiment.variantNames());
        }
        return new Figure(experiment, stored.name(), spec);
    }

    static void export(Figure stored, List<Path> files, InputCommand input, FigureOptions options, Console console) {
        Experiment experiment = stored.experiment();
        for (Path file : files) {
            FigureFormat.of(file);
            input.protect(file, experiment);
        }
        Job job = console.job();
        Figure chosen = chosen(stored, input);
        FigureSpec spec = chosen.spec().plot() != null
                ? options.applyTo(chosen.spec(), experiment.view(), Set.of(Plot.NET_LAYER, Layer.SURFACE))
                : ofSurfaces(chosen, options, console, job);
        Figure figure = new Figure(experiment, stored.name(), spec);
        files.forEach(file -> figure.filesFor(file).forEach(written -> input.protect(written, experiment)));
        Cargo cargo = options.carried.choose(embed -> Cargo.of(figure, embed));
        figure.export(files, cargo, console.pipeline(), job);
        for (Path file : files) {
            List<Path> written = figure.filesFor(file);
            String last = written.size() > 1 ? " ... " + written.get(written.size() - 1) : "";
            console.println("figure written to " + written.get(0) + last);
        }
        console.warn(figure.warnings());
        console.report(cargo, console.out());
    }

    /** Builds the variants, whose layers and faces the options may name. */
    private static FigureSpec ofSurfaces(Figure figure, FigureOptions options, Console console, Job job) {
        Experiment experiment = figure.experiment();
        List<Outcome> outcomes = figure.variants().stream()
                .map(variant -> console.pipeline().run(experiment, experiment.variant(variant), job))
                .toList();
        outcomes.forEach(outcome -> console.warn(outcome, experiment, job));
        Set<String> layers = outcomes.stream()
                .flatMap(outcome -> outcome.construction().layers().stream())
                .map(Layer::id)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        FigureSpec spec = options.applyTo(figure.spec(), experiment.view(), layers);
        return options.isolating(spec, experiment.view(), outcomes.get(0).surface());
    }
}
