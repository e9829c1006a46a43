package org.patchbench.workbench.results;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import org.kordamp.ikonli.feather.Feather;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Variant;
import org.patchbench.experiment.study.Tuning;
import org.patchbench.figure.Chart;
import org.patchbench.math.Real;
import org.patchbench.measure.Metric;
import org.patchbench.settings.Settings;
import org.patchbench.support.Words;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.Chooser;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.document.Document;
import org.patchbench.workbench.session.Session;

/** Tunes the selected variant, adds the result as a new one, and charts every setting that was tried. */
final class TuningPage implements Page {
    private static final String USUAL = "";
    private static final int DEFAULT_BUDGET = 60;

    private final Session session;
    private final Document document;
    private final Plot plot = new Plot("tuning-plot");
    private final Chooser<String> metric = new Chooser<>(
            key -> key.equals(USUAL)
                    ? "RMS error, or else bending energy"
                    : Metric.of(key).title(),
            any -> {});
    private final TextField vary = new TextField();
    private final TextField budget = new TextField(String.valueOf(DEFAULT_BUDGET));
    private final StudyPage page;

    TuningPage(Session session) {
        this.session = session;
        document = session.document();
        metric.display(
                Stream.concat(
                                Stream.of(USUAL),
                                Metric.STANDARD.stream()
                                        .filter(one -> one.best() == Metric.Best.LOWEST)
                                        .map(Metric::key))
                        .toList(),
                USUAL);
        vary.setPromptText("the usual settings");
        vary.setTooltip(
                Widgets.tooltip(
                        "Real settings by their paths, each with bounds if you like: basis.beta=1..3, curveEnergy. Left empty, it tunes β and the energy weights, or else all that have bounds."));
        vary.setOnAction(event -> run());
        budget.setId("tries");
        budget.setAccessibleText("Tries");
        budget.setPrefWidth(56);
        budget.setOnAction(event -> run());
        GridPane form = Widgets.styled(new GridPane(), "form");
        Widgets.addField(form, "Minimise", metric);
        Widgets.addField(form, "Tune", vary);
        plot.setScattered(true);
        page = new StudyPage(
                session,
                plot,
                "Searches for the settings of the selected variant that minimise one measurement,\nand adds them as a new variant.",
                form,
                Widgets.row(
                        Widgets.styled(
                                Action.of("Run optimiser", "", this::run)
                                        .icon(Feather.PLAY)
                                        .button("Run"),
                                "accent"),
                        Widgets.spacer(),
                        Widgets.label("with at most"),
                        budget,
                        Widgets.label("tries")));
        session.changes().watch(document::generation, any -> page.clear());
    }

    @Override
    public Node node() {
        return page;
    }

    @Override
    public void update() {}

    private void run() {
        Experiment experiment = document.experiment();
        Variant start = document.variant();
        String key = metric.getValue().equals(USUAL) ? null : metric.getValue();
        List<String> paths = Settings.splitList(vary.getText());
        page.run(
                "Optimising",
                () -> {
                    int tries = (int) Real.parse(budget.getText()).value();
                    return job -> Tuning.of(experiment, start, key, paths, tries, job);
                },
                tuning -> session.attempt(() -> show(start, tuning)));
    }

    private void show(Variant start, Tuning tuning) {
        String name = document.experiment().freeVariantName(tuning.variant().name());
        document.edit(
                "Add tuned variant",
                experiment -> experiment.withVariant(tuning.variant().withName(name)));
        List<Tuning.Trial> trials = tuning.trials();
        List<Double> values = trials.stream().map(Tuning.Trial::value).toList();
        String title = Metric.of(tuning.metric()).title();
        boolean wide = tuning.after() > 0 && values.stream().anyMatch(value -> value > 30 * tuning.after());
        Chart.Series series = new Chart.Series(
                start.name(),
                IntStream.rangeClosed(1, trials.size())
                        .mapToObj(number -> (double) number)
                        .toList(),
                values);
        plot.show(
                new Chart("", "Try", title, wide ? Chart.Axes.LOG_Y : Chart.Axes.LINEAR, List.of(series)),
                (only, index) -> {
                    Tuning.Trial trial = trials.get(index);
                    return Action.of(
                            title + ": " + Words.rounded(trial.value(), 6),
                            trial.settings().entrySet().stream()
                                    .map(setting -> setting.getKey() + " = " + setting.getValue())
                                    .collect(Collectors.joining("\n")),
                            () -> session.attempt(() -> {
                                document.edit(
                                        "Load tried settings",
                                        experiment -> experiment.withVariant(
                                                start.with(trial.settings()).withName(name)));
                                document.select(name);
                            }));
                });
        page.say("");
        page.note(title + " went from " + tuning.describeBefore(4) + " to " + tuning.describeAfter(4)
                + (tuning.unboundedAfter()
                        ? ": every try folds. The one with the fewest folds is in "
                        : ". Click a point to load it into ")
                + Words.quoted(name) + ".");
    }
}
