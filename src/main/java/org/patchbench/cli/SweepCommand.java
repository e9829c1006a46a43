package org.patchbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.MeshCollection;
import org.patchbench.experiment.Project;
import org.patchbench.experiment.Sweep;
import org.patchbench.experiment.study.Shard;
import org.patchbench.experiment.study.SweepResult;
import org.patchbench.experiment.study.SweepRun;
import org.patchbench.figure.Cargo;
import org.patchbench.figure.FigureFormat;
import org.patchbench.figure.chart.Chart;
import org.patchbench.figure.chart.SweepChart;
import org.patchbench.figure.page.Drawing;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.support.Words;
import org.patchbench.view.FigureSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Measures a grid of settings, or finer and finer meshes of a shape, into one CSV.",
        footer = {
            "  patchbench sweep model.obj --set basis.family=trigonometric --vary basis.beta=0.5..3:6",
            "  patchbench sweep study.json --vary blend=quartic,quadratic --vary basis.degree=3..6 -o rows.csv",
            "  patchbench sweep shape:torus --preset accurate --levels 3 --text --chart order.pdf",
            "  patchbench sweep study.json --name beta --shard 2/8 -o part2.csv"
        })
final class SweepCommand extends InputCommand implements Runnable {
    @Option(
            names = "--vary",
            paramLabel = "PATH=VALUES",
            description =
                    "A setting of the method or the mesh, or preset, with a list (a,b,c) or a range (3..6, 0.5..3:6, 0.01..100:5:log). Several make a grid.")
    private List<String> vary = new ArrayList<>();

    @Option(
            names = "--levels",
            paramLabel = "N",
            description = "A convergence study: measures the shape N times, halving its edges each time.")
    private @Nullable Integer levels;

    @Option(
            names = "--metrics",
            split = ",",
            paramLabel = "KEY",
            description = "The measurements to take (default: all, or the errors with --levels).")
    private List<String> metrics = new ArrayList<>();

    @Mixin
    private StudyOptions study = new StudyOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "The CSV to write. Rows that it already holds are not computed again.")
    private @Nullable Path output;

    @Option(names = "--text", description = "Prints an aligned table instead of CSV.")
    private boolean text;

    @Option(names = "--latex", description = "Prints a LaTeX table instead of CSV.")
    private boolean latex;

    @Option(names = "--chart", paramLabel = "FILE", description = "Plots one measurement as PNG, PDF or SVG.")
    private @Nullable Path chart;

    @Option(
            names = "--plot",
            paramLabel = "KEY",
            description = "The measurement to plot (default: the first of --metrics, or rmsError, or bendingEnergy).")
    private @Nullable String plotted;

    @Option(names = "--size", paramLabel = "W[xH]", description = "The chart's size, as for figures (default: 120mm).")
    private String size = Chart.USUAL_SIZE;

    @Mixin
    private CargoOptions carried = new CargoOptions();

    @Mixin
    private Console console = new Console();

    @Override
    public void run() {
        if (text && latex) {
            throw new InputException("choose one of --text and --latex");
        }
        Shard part = study.shard();
        Project project = vary.isEmpty() || !names().isEmpty() ? open(console) : openForOne(console);
        Experiment experiment = project.experiment();
        Sweep sweep = sweep(experiment);
        Path target = study.target(this, project);
        checkOutputs(experiment, sweep);
        Job job = console.job();
        if (experiment.mesh() != null) {
            console.warn(console.pipeline().mesh(experiment.mesh(), job).warnings());
        }

        SweepResult result = SweepRun.of(console.pipeline(), experiment, sweep, SweepRun.Options.of(part, output), job);
        report(result);
        if (study.saveAs != null && target != null) {
            project.withExperiment(result.storedIn(experiment, study.saveAs)).save(target);
        }
        if (chart != null) {
            Drawing drawing = SweepChart.of(result, plotted != null ? plotted : SweepChart.defaultMetric(result))
                    .draw(Settings.with(FigureSpec.DEFAULT, "size", size));
            Experiment alone = result.storedAlone(experiment, Objects.requireNonNullElse(study.name, "chart"));
            Cargo cargo = carried.choose(embed -> Cargo.ofChart(alone, embed));
            FigureFormat.writeChart(drawing, cargo, chart);
            console.report(cargo, console.err());
        }
    }

    private void checkOutputs(Experiment experiment, Sweep sweep) {
        protectAll(Stream.of(output, chart, study.projectFile), experiment.withSweep("", sweep));
        if (chart != null) {
            FigureFormat.of(chart);
            carried.check(experiment);
            Settings.with(FigureSpec.DEFAULT, "size", size);
        }
        if (plotted != null && chart == null) {
            throw new InputException("--plot needs --chart FILE");
        }
        if (plotted != null && !sweep.metrics().isEmpty() && !sweep.metrics().contains(plotted)) {
            throw new InputException("--plot " + Words.quoted(plotted) + " is not measured; add it to --metrics");
        }
    }

    private void report(SweepResult result) {
        console.warn(result.warnings());
        if (text || latex) {
            console.out()
                    .print(latex ? result.table().toLatex() : result.table().toText());
        } else if (output == null) {
            console.out().print(result.toCsv());
        } else {
            int count = result.rows().size();
            console.println(count + (count == 1 ? " row" : " rows") + " written to " + output
                    + (result.reused() > 0 ? ", of which " + result.reused() + " were there already" : ""));
        }
    }

    private Sweep sweep(Experiment experiment) {
        Sweep base = study.name == null && (!vary.isEmpty() || levels != null)
                ? Settings.defaults(Sweep.class)
                : stored(experiment.sweeps());
        Map<String, String> axes = new LinkedHashMap<>();
        for (String axis : vary) {
            String[] parts = axis.split("=", 2);
            if (parts.length < 2 || axes.put(parts[0].strip(), parts[1]) != null) {
                throw new InputException("--vary " + Words.quoted(axis)
                        + ": name each setting once, with its values, as in basis.beta=0.5..3:6");
            }
        }
        Map<String, String> all = new LinkedHashMap<>(base.vary());
        all.putAll(axes);
        return Settings.check(new Sweep(
                all,
                names().isEmpty() ? base.variants() : names(),
                metrics.isEmpty() ? base.metrics() : metrics,
                levels == null ? base.levels() : levels,
                axes.containsKey(Sweep.MESH_FILE) ? MeshCollection.EMPTY : base.collection()));
    }

    private Sweep stored(Map<String, Sweep> sweeps) {
        if (study.name != null) {
            return StudyOptions.stored("sweep", sweeps, study.name);
        } else if (sweeps.size() == 1) {
            return sweeps.values().iterator().next();
        }
        throw new InputException("say what to sweep with --vary PATH=VALUES or --levels N"
                + (sweeps.isEmpty() ? "" : ", or with --name and one of " + String.join(", ", sweeps.keySet())));
    }
}
