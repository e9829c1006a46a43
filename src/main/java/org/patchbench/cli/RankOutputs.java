package org.patchbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.study.RankingResult;
import org.patchbench.experiment.study.RankingTables;
import org.patchbench.figure.Cargo;
import org.patchbench.figure.FigureFormat;
import org.patchbench.figure.RankingReport;
import org.patchbench.figure.chart.Chart;
import org.patchbench.figure.chart.RankingCharts;
import org.patchbench.figure.page.Drawing;
import org.patchbench.measure.table.Table;
import org.patchbench.settings.Json;
import org.patchbench.settings.Settings;
import org.patchbench.support.AtomicFile;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.support.Words;
import org.patchbench.view.FigureSpec;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code rank} prints and writes. */
final class RankOutputs {
    private static final List<String> FORMATS = List.of("pdf", "tex", "csv", "json", "txt");

    /** Which table is written. */
    enum Rows {
        MESHES,
        VARIANTS,
        PARAMETERS
    }

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description =
                    "Writes the report (.pdf), the tables (.tex, .txt), .json, or every value (.csv), whose rows are not measured again. It may be repeated.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--rows",
            paramLabel = "WHAT",
            description =
                    "One table alone, in .csv too: with a row for each of the meshes, the variants or the tuned parameters.")
    private @Nullable Rows rows;

    @Option(
            names = "--digits",
            paramLabel = "N",
            description = "The most significant digits in a table (default: 4, and all in .csv).")
    private @Nullable Integer digits;

    @Option(names = "--profile", paramLabel = "FILE", description = "Draws the performance profile as PNG, PDF or SVG.")
    private @Nullable Path profile;

    @Option(names = "--ratios", paramLabel = "FILE", description = "Draws the ratios with their intervals.")
    private @Nullable Path ratios;

    @Option(
            names = "--pictures",
            paramLabel = "FILE",
            description = "Draws the meshes on which the variants differ most.")
    private @Nullable Path pictures;

    @Option(
            names = "--size",
            paramLabel = "W[xH]",
            description = "The size of those three, as for figures (default: 120mm).")
    private String size = Chart.USUAL_SIZE;

    @Mixin
    private CargoOptions carried = new CargoOptions();

    /** Refuses, before the long run, what could not be written after it. */
    void check(InputCommand input, Experiment experiment, @Nullable Path project) {
        if (digits != null && (digits < 1 || digits > 17)) {
            throw new InputException("--digits must be from 1 to 17, not " + digits);
        }
        files.forEach(RankOutputs::format);
        Stream.of(profile, ratios, pictures).filter(Objects::nonNull).forEach(FigureFormat::of);
        style();
        input.protectAll(Stream.concat(files.stream(), Stream.of(profile, ratios, pictures, project)), experiment);
    }

    /** The CSV of every value, which is kept up to date during the run. */
    @Nullable
    Path checkpoint() {
        Stream<Path> tables = files.stream().filter(file -> format(file).equals("csv"));
        return rows != null || digits != null ? null : tables.findFirst().orElse(null);
    }

    void print(RankingResult result, Console console) {
        console.out().print(text(tables(result), json ? "json" : "txt"));
    }

    void write(RankingResult result, Experiment alone, Console console, Job job) {
        boolean draws = Stream.of(profile, ratios, pictures).anyMatch(Objects::nonNull)
                || files.stream().anyMatch(file -> format(file).equals("pdf"));
        Cargo cargo = draws ? carried.choose(embed -> Cargo.ofReport(alone, embed)) : null;
        for (Path file : files) {
            if (format(file).equals("pdf")) {
                RankingReport.write(tables(result), alone.title(), cargo, file, job);
            } else if (!file.equals(checkpoint())) {
                AtomicFile.writeText(file, text(tables(result), format(file)));
            }
        }
        if (profile != null) {
            FigureFormat.writeChart(RankingCharts.profile(result).draw(style()), cargo, profile);
        }
        if (ratios != null) {
            FigureFormat.writeChart(RankingCharts.ratios(result).draw(style()), cargo, ratios);
        }
        if (pictures != null) {
            List<Drawing> drawn = RankingReport.pictures(result, style(), job);
            if (drawn.isEmpty()) {
                throw new InputException(
                        "--pictures needs the meshes themselves; put them beside the input, or give them with --mesh");
            }
            FigureFormat.writeChart(Drawing.stacked(drawn), cargo, pictures);
        }
        console.report(cargo, console.err());
    }

    private RankingTables tables(RankingResult result) {
        return new RankingTables(result, Objects.requireNonNullElse(digits, RankingTables.USUAL_DIGITS));
    }

    private FigureSpec style() {
        return Settings.with(FigureSpec.DEFAULT, "size", size);
    }

    private String text(RankingTables all, String format) {
        Function<Rows, Table> table = kind -> switch (kind) {
            case MESHES -> all.byMesh();
            case VARIANTS -> all.verdict();
            case PARAMETERS -> all.parameters();
        };
        List<Table> tables = rows != null
                ? List.of(table.apply(rows))
                : Stream.of(Rows.values())
                        .map(table)
                        .filter(own -> !own.rows().isEmpty())
                        .toList();
        Function<Function<Table, String>, String> joined =
                as -> tables.stream().map(as).collect(Collectors.joining("\n"));
        return switch (format) {
            case "json" -> Json.pretty(all.toJson());
            case "tex" -> joined.apply(Table::toLatex);
            case "csv" ->
                tables.isEmpty()
                        ? ""
                        : (digits == null ? tables.get(0) : tables.get(0).asRead()).toCsv();
            default ->
                all.heading() + "\n\n" + joined.apply(Table::toText) + "\n"
                        + all.result().sentences().stream()
                                .map(line -> Words.printable(line) + "\n")
                                .collect(Collectors.joining());
        };
    }

    private static String format(Path file) {
        return InputCommand.formatOf(file, FORMATS, ", or draw a chart with --profile, --ratios or --pictures");
    }
}
