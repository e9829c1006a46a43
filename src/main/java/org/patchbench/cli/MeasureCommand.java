package org.patchbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Pipeline;
import org.patchbench.experiment.Variant;
import org.patchbench.experiment.study.Comparisons;
import org.patchbench.measure.Metric;
import org.patchbench.measure.table.Comparison;
import org.patchbench.measure.table.Table;
import org.patchbench.support.AtomicFile;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.surface.Place;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Compares the variants by continuity, fairness and error.",
        footer = {
            "  patchbench measure study.json",
            "  patchbench measure shape:torus --preset accurate --metrics rmsError,maxError --json",
            "  patchbench measure study.json --distance cubic -o table.tex"
        })
final class MeasureCommand extends InputCommand implements Runnable {

    @Option(
            names = "--metrics",
            split = ",",
            paramLabel = "KEY",
            description = "The measurements to take (default: all).")
    private List<String> metrics = new ArrayList<>();

    @Option(
            names = "--distance",
            paramLabel = "NAME",
            description = "Adds each variant's distance to the variant of this name.")
    private @Nullable String distanceTo;

    @Option(
            names = "--sampling",
            paramLabel = "N",
            description = "Samples N times as densely, up to 4. Values that stay put can be trusted.")
    private int sampling = 1;

    @Option(names = "--json", description = "Prints JSON, with the places of the worst values and of folds.")
    private boolean json;

    @Option(names = "--csv", description = "Prints CSV, one row for each variant.")
    private boolean csv;

    @Option(names = "--latex", description = "Prints a LaTeX table.")
    private boolean latex;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Writes to a file: .txt, .csv, .tex or .json.")
    private @Nullable Path output;

    @Mixin
    private Console console = new Console();

    @Override
    public void run() {
        String format = format();
        Experiment experiment = open(console).experiment();
        if (output != null) {
            protect(output, experiment);
        }
        Job job = console.job();
        Pipeline pipeline = console.pipeline();
        List<Variant> variants = chosen(experiment);
        variants.forEach(variant -> console.warn(pipeline.run(experiment, variant, job), experiment, job));
        Comparison comparison = Comparisons.of(pipeline, experiment, variants, metrics, distanceTo, sampling, job);
        String text = switch (format) {
            case "json" -> comparison.toJson();
            case "csv" -> comparison.byVariant().toCsv();
            case "tex" -> comparison.byMetric(Metric::title).toLatex();
            default -> comparison.byMetric(Metric::key).toText() + caveat(comparison) + places(comparison);
        };
        if (output != null) {
            AtomicFile.writeText(output, text);
        }
        console.out().print(output == null ? text : "written to " + output + "\n");
    }

    private String format() {
        if (Stream.of(json, csv, latex).filter(chosen -> chosen).count() > 1) {
            throw new InputException("choose one of --json, --csv and --latex");
        }
        if (json || csv || latex || output == null) {
            return json ? "json" : csv ? "csv" : latex ? "tex" : "txt";
        }
        return formatOf(output, List.of("txt", "csv", "tex", "json"), "");
    }

    private static String caveat(Comparison comparison) {
        return comparison.caveat().isEmpty() ? "" : "\n" + comparison.caveat().replaceAll("\\p{Cc}", " ") + "\n";
    }

    /** Leaves out the places of values that are only rounding. */
    private static String places(Comparison comparison) {
        List<List<Table.Cell>> rows = new ArrayList<>();
        comparison.variants().forEach((name, measured) -> {
            BiConsumer<String, Place> add = (what, place) -> rows.add(
                    Stream.of(name, what, place.describe()).map(Table.Cell::of).toList());
            measured.worst().forEach((key, place) -> {
                if (!measured.estimate(key).isNegligible()) {
                    add.accept(key, place);
                }
            });
            measured.folds().stream().findFirst().ifPresent(place -> add.accept("first fold", place));
        });
        return rows.isEmpty() ? "" : "\n" + new Table(List.of("variant", "worst", "place"), rows).toText();
    }
}
