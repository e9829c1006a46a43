package org.patchbench.workbench.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.scene.control.TextField;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Pipeline;
import org.patchbench.experiment.SettingNames;
import org.patchbench.experiment.Variant;
import org.patchbench.experiment.study.Tuning;
import org.patchbench.figure.chart.Chart;
import org.patchbench.math.Real;
import org.patchbench.measure.Metric;
import org.patchbench.support.Words;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.Chooser;
import org.patchbench.workbench.controls.Signal;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.session.Session;

/** Tunes the selected variant, adds the result as a new one, and charts every setting that was tried. */
final class TuningStudy extends Study {

    private static final int DEFAULT_BUDGET = 60;

    private record Tried(String metric, List<Tuning.Trial> trials, OptionalInt best) {}

    private final Plot plot;
    private final Chooser<String> metric = objectives(one -> !one.needsRivals());
    private final TuningForm vary = new TuningForm(this::start);
    private final TextField budget = new TextField(String.valueOf(DEFAULT_BUDGET));

    TuningStudy(Session session, Signal updates) {
        super(
                session,
                updates,
                "What is best?",
                "Searches for the settings of the selected variant that minimise one measurement,\nand adds them as a new variant.");
        plot = new Plot(session, "tuning-plot", false);
        Widgets.identify(metric, "field-minimise", "Minimise");
        metric.setPrefWidth(100);
        Widgets.identify(budget, "tries", "Tries");
        budget.setPrefWidth(46);
        budget.setOnAction(event -> start());
        arrange(
                plot,
                Widgets.row(
                        Widgets.fixedLabel("Minimise"),
                        Widgets.growing(metric),
                        Widgets.fixedLabel("in"),
                        budget,
                        Widgets.fixedLabel("tries")),
                vary);
        updates.watch(document::variant, vary::display);
        session.changes.watch(document::generation, any -> {
            clear();
            vary.forget();
            vary.display(document.variant());
        });
    }

    @Override
    void start() {
        Experiment experiment = document.experiment();
        Variant start = document.variant();
        String key = keyIn(metric);

        run(
                "Optimising",
                () -> {
                    int tries = (int) Real.parse(budget.getText()).value();
                    List<String> paths = vary.vary();
                    List<Tuning.Trial> soFar = new ArrayList<>();
                    Growing<Tried> chart = growing(tried -> {
                        plot(start, tried, settings -> {});
                        note("Trying settings for " + Words.quoted(start.name()) + "…");
                    });
                    return job -> Tuning.of(
                            new Pipeline(),
                            List.of(experiment),
                            start,
                            key,
                            paths,
                            tries,
                            (measured, trial) -> {
                                soFar.add(trial);
                                chart.offer(() -> new Tried(measured, List.copyOf(soFar), OptionalInt.empty()));
                            },
                            job);
                },
                tuning -> session.attempt(() -> show(start, tuning)));
    }

    private void show(Variant start, Tuning tuning) {
        String name = document.experiment().freeVariantName(tuning.variant().name());
        Variant tuned = tuning.variant().withName(name);
        document.edit("Add tuned variant", experiment -> experiment.withVariant(tuned));
        plot(start, new Tried(tuning.metric(), tuning.trials(), tuning.best()), settings -> {
            document.edit(
                    "Load tried settings",
                    experiment -> experiment.withVariant(start.with(settings).withName(name)));
            document.select(name);
        });
        String found =
                tuning.settings().isEmpty() ? "" : " at " + SettingNames.describe(tuning.settings(), start, ", ");
        String outcome = Metric.of(tuning.metric()).title() + " went from "
                + tuning.before().describe(4) + " to "
                + tuning.after().describe(4) + found
                + (tuning.after().isUnbounded()
                        ? ": every try folds or has kinks. The one with the fewest folds is in "
                        : ". Click a point to load it into ")
                + Words.quoted(name) + ".";
        if (tuning.trials().isEmpty()) {
            say(outcome);
            note("");
        } else {
            note(outcome);
        }
    }

    private void plot(Variant start, Tried tried, Consumer<Map<String, String>> load) {
        List<Tuning.Trial> trials = tried.trials;
        String title = Metric.of(tried.metric).title();
        Chart.Series series = new Chart.Series(
                start.name(),
                IntStream.rangeClosed(1, trials.size())
                        .mapToObj(number -> (double) number)
                        .toList(),
                trials.stream().map(trial -> trial.estimate().value()).toList());
        boolean wide = Chart.spansDecades(series.y().stream().mapToDouble(Double::doubleValue));
        plot.show(
                new Chart("", "Try", title, wide ? Chart.Axes.LOG_Y : Chart.Axes.LINEAR, List.of(series))
                        .ringing(tried.best.isPresent() ? new Chart.Point(0, tried.best.getAsInt()) : null),
                (only, index) -> Action.of(
                        title + ": " + trials.get(index).estimate().describe(6),
                        SettingNames.describe(trials.get(index).settings(), start, "\n"),
                        () -> session.attempt(
                                () -> load.accept(trials.get(index).settings()))));
        say("");
    }
}
