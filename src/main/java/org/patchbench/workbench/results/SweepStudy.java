package org.patchbench.workbench.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Pipeline;
import org.patchbench.experiment.Results;
import org.patchbench.experiment.SettingNames;
import org.patchbench.experiment.Sweep;
import org.patchbench.experiment.study.Shard;
import org.patchbench.experiment.study.SweepPoint;
import org.patchbench.experiment.study.SweepResult;
import org.patchbench.experiment.study.SweepRow;
import org.patchbench.experiment.study.SweepRun;
import org.patchbench.figure.Cargo;
import org.patchbench.figure.FigureFormat;
import org.patchbench.figure.chart.Chart;
import org.patchbench.figure.chart.SweepChart;
import org.patchbench.measure.Metric;
import org.patchbench.settings.Settings;
import org.patchbench.support.AtomicFile;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.support.Words;
import org.patchbench.view.FigureSpec;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.Chooser;
import org.patchbench.workbench.controls.Dialogs;
import org.patchbench.workbench.controls.Notices;
import org.patchbench.workbench.controls.Signal;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.session.Session;

/** Runs a sweep or a convergence study and charts one measurement. Clicking a point loads its settings. */
final class SweepStudy extends Study {
    private record Done(Experiment experiment, SweepResult result) {}

    private final Plot plot;
    private final Chooser<Metric> metric = new Chooser<>(Metric::title, any -> plot());
    private final SweepForm form;
    private @Nullable Done done;
    private String chartSize = Chart.USUAL_SIZE;
    private String advice = "";
    private String best = "";

    SweepStudy(Session session, Signal updates) {
        super(
                session,
                updates,
                "How does it change?",
                "Measures the selected variant over a range of settings.\nChoose Refinement for the order of convergence on a generated shape.");
        plot = new Plot(session, "sweep-plot", true);
        form = new SweepForm(session.document, this::start);
        Label plotted = Widgets.fixedLabel("Chart");
        form.addRow(form.getRowCount(), plotted);
        form.add(metric, 1, form.getRowCount() - 1, 2, 1);
        Widgets.identify(metric, "sweep-metric", "Measurement to plot");
        metric.setMaxWidth(Double.MAX_VALUE);
        arrange(plot, form);
        session.changes.watch(document::generation, any -> {
            done = null;
            clear();
            metric.display(List.of(), null);
        });
        updates.watch(() -> List.of(document.variant(), document.mesh()), any -> form.refresh());
        updates.always(() -> List.of(plotted, metric).forEach(part -> Widgets.show(part, done != null)));
        updates.always(this::markIfStale);
    }

    @Override
    List<Action> stored() {
        return recalling(document.experiment().sweeps(), sweep -> {
            form.display(sweep);
            run(() -> sweep);
        });
    }

    @Override
    List<Action> exports() {
        List<Action> actions = new Tables(session, "-sweep")
                .exports(() -> result().toCsv(), () -> result().table().toLatex());
        Dialogs dialogs = session.dialogs;
        String sizes = "Size of the chart, such as 85mm, 120x80mm or 1600x900";
        actions.add(Action.of("Save the chart…", () -> dialogs.askName(sizes, chartSize, this::saveChart)));
        actions.add(
                Action.of("Store under a name…", () -> dialogs.askName("Store the sweep as", "sweep", this::store)));
        return withFileRun(actions, () -> done != null, "-sweep", this::fileRun);
    }

    private void store(String name) {
        document.edit("Store sweep", experiment -> result().storedIn(experiment, name));
    }

    private FileRun fileRun() {
        Experiment experiment = document.experiment();
        Sweep sweep = form.sweep();
        return (part, file, job) -> {
            AtomicFile.requireDistinct(file, sweep.files());
            SweepRun.of(new Pipeline(), experiment, sweep, SweepRun.Options.of(part, file), job);
        };
    }

    /** A chart fades once it no longer pictures the selected variant on the present mesh. The swept settings may differ. */
    private void markIfStale() {
        Done shown = done;
        if (shown == null) {
            return;
        }
        Experiment now = document.experiment();
        boolean current = Objects.equals(now.reference(), shown.experiment.reference())
                && shown.result.rows().stream()
                        .filter(row -> row.failure() == null)
                        .map(SweepRow::point)
                        .filter(point ->
                                List.of(point.origin(), point.variant()).contains(document.variant()))
                        .anyMatch(point -> Objects.equals(now.mesh(), shown.experiment.mesh())
                                || Objects.equals(
                                        now.mesh(),
                                        point.onMesh(shown.experiment).mesh()));
        String names = shown.result.rows().stream()
                .map(row -> Words.quoted(row.point().origin().name()))
                .distinct()
                .collect(Collectors.joining(", "));
        plot.setOpacity(current ? 1 : 0.35);
        note("Sweep of " + names
                + (current ? ". " + best + advice : ", as it was. Run again for the present settings."));
    }

    private SweepResult result() {
        return Objects.requireNonNull(done).result;
    }

    @Override
    void start() {
        run(form::sweep);
    }

    private void run(Supplier<Sweep> plan) {
        Experiment experiment = document.experiment();
        done = null;
        updates.fire();
        run(
                "Sweeping",
                () -> {
                    Sweep sweep = plan.get();
                    Growing<SweepResult> chart = growing(this::showSoFar);
                    return job -> {
                        SweepRun.Options options = new SweepRun.Options(
                                Shard.WHOLE, null, Results.of(experiment).rows(), chart::offer);
                        return new Done(experiment, SweepRun.of(new Pipeline(), experiment, sweep, options, job));
                    };
                },
                this::show);
    }

    private void showSoFar(SweepResult soFar) {
        String key = chosenOf(soFar).key();
        List<List<SweepRow>> rows = SweepChart.rows(soFar, key);
        if (!rows.isEmpty()) {
            Chart chart = SweepChart.of(soFar, key);
            plot.setOpacity(1);
            plot.show(
                    chart,
                    (series, index) -> Action.of(
                            title(rows.get(series).get(index).point()), "The sweep is still running.", () -> {}));
            say("");
            note("Sweeping: " + Widgets.count(soFar.rows().size(), "point", "points") + " so far.");
        }
    }

    /** The measurement that was chosen, as long as a result has it. */
    private Metric chosenOf(SweepResult result) {
        Metric chosen = metric.getValue();
        return chosen != null && result.metrics().contains(chosen)
                ? chosen
                : Metric.of(SweepChart.defaultMetric(result));
    }

    private static String title(SweepPoint point) {
        return Stream.of(
                        point.origin().name(),
                        SettingNames.describe(point.settings(), point.variant(), ", "),
                        point.level() == 0 ? "" : "level " + point.level())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private void show(Done finished) {
        List<SweepRow> failed = finished.result.rows().stream()
                .filter(row -> row.failure() != null)
                .toList();
        String failure = failed.isEmpty()
                ? ""
                : Widgets.sentence(String.valueOf(failed.get(0).failure()));
        if (failed.size() == finished.result.rows().size()) {
            say(failure);
            return;
        }
        done = finished;
        Sweep sweep = finished.result.sweep();
        keep(sweep, document.experiment().sweeps(), name(sweep), finished.result::storedIn);
        metric.display(finished.result.metrics(), chosenOf(finished.result));
        advice = (failed.isEmpty()
                ? "Click a point to load it."
                : failed.size() + " of " + finished.result.rows().size() + " points failed. " + failure);
        updates.fire();
        plot();
    }

    private static String name(Sweep sweep) {
        return String.join(", ", sweep.variants()) + ": "
                + Stream.concat(
                                sweep.vary().entrySet().stream().map(axis -> axis.getKey() + " " + axis.getValue()),
                                Stream.of(sweep.levels() + " levels").filter(any -> sweep.levels() > 1))
                        .collect(Collectors.joining("; "));
    }

    private void plot() {
        Done shown = done;
        if (shown == null) {
            return;
        }
        Metric plotted = metric.getValue();
        try {
            Chart chart = SweepChart.of(shown.result, plotted.key());
            List<List<SweepRow>> rows = SweepChart.rows(shown.result, plotted.key());
            plot.show(
                    chart,
                    (series, index) ->
                            loading(shown.experiment, rows.get(series).get(index), plotted));
            say("");
            best = onTheBest(shown.result, plotted);
            markIfStale();
        } catch (InputException nothingToPlot) {
            say(Notices.explain(nothingToPlot));
        }
    }

    private static String onTheBest(SweepResult result, Metric plotted) {
        SweepPoint point = result.best(plotted.key()).map(SweepRow::point).orElse(null);
        if (point != null) {
            return "The ring marks the best, " + SettingNames.describe(point.settings(), point.variant(), ", ") + ". ";
        }
        if (result.sweep().variesMesh() || plotted.best() != Metric.Best.LOWEST) {
            return "";
        }
        return result.rows().stream().noneMatch(row -> row.flaws().isSound())
                ? "Every point folds, so none is marked best. "
                : "No point beats all others by more than its uncertainty. ";
    }

    private Action loading(Experiment swept, SweepRow row, Metric plotted) {
        SweepPoint point = row.point();
        String value =
                Objects.requireNonNull(row.estimates().get(plotted.key())).describe(6);
        UnaryOperator<Experiment> load =
                now -> now.withMesh(point.onMesh(swept).mesh()).withVariant(point.variant());
        return Action.of(
                title(point),
                plotted.title() + ": " + value,
                () -> session.attempt(() -> {
                    document.edit("Load sweep point", load);
                    document.select(point.origin().name());
                }));
    }

    private void saveChart(String size) {
        FigureSpec style = Settings.with(FigureSpec.DEFAULT, "size", size);
        chartSize = size;
        Chart chart = SweepChart.of(result(), metric.getValue().key());
        Cargo cargo = Cargo.ofChart(result().storedAlone(Objects.requireNonNull(done).experiment, "chart"), false);
        BiConsumer<Path, Job> writer = (file, job) -> FigureFormat.writeChart(chart.draw(style), cargo, file);
        session.exporter.export("Save the chart", "-sweep", List.of("pdf", "png", "svg"), cargo.summary(), writer);
    }
}
