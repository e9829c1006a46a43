package org.patchbench.workbench.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.concurrent.Worker;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.study.Shard;
import org.patchbench.measure.Metric;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.Chooser;
import org.patchbench.workbench.controls.Notices;
import org.patchbench.workbench.controls.Signal;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.document.Document;
import org.patchbench.workbench.session.Session;

/** One question of the Study tab: its form, the work in progress, and a chart, a table or a message for an answer. */
abstract class Study {
    /** In a list of measurements, the one that suits the experiment. */
    static final String USUAL = "";

    /** Writes or completes a part of a study's rows in a CSV file. */
    interface FileRun {
        void run(Shard part, Path file, Job job);
    }

    final Session session;
    final Document document;
    /** Fires only while the tab is in view. */
    final Signal updates;

    final String question;
    private final String invitation;
    private final VBox form = Widgets.styled(new VBox(), "study-form");
    private final StackPane result = new StackPane();
    private final Label message = Widgets.paragraph("", "muted", "empty");
    private final Label note = Widgets.paragraph("", "muted", "study-note");
    final VBox side = Widgets.growing(new VBox(Widgets.scrolling(form), note));
    final StackPane answer = new StackPane(result, message);
    private @Nullable Worker<?> worker;
    private int studies;
    private String part = "1/1";

    Study(Session session, Signal updates, String question, String invitation) {
        this.session = session;
        this.updates = updates;
        this.question = question;
        this.invitation = invitation;
        document = session.document;
        note.managedProperty().bind(note.textProperty().isNotEmpty());
    }

    /** Runs what the form asks for. */
    abstract void start();

    /** The ways in which the answer leaves the window. */
    List<Action> exports() {
        return List.of();
    }

    /** An action for each study of this kind in the project, which shows it again. */
    List<Action> stored() {
        return List.of();
    }

    final void arrange(Region view, Node... controls) {
        form.getChildren().setAll(controls);
        result.getChildren().setAll(view);
        note.setId(view.getId() + "-note");
        message.setId(view.getId() + "-message");
    }

    /** A list of the measurements that can be minimised, for {@link #keyIn}. */
    static Chooser<String> objectives(Predicate<Metric> offered) {
        Chooser<String> list = new Chooser<>(
                key -> key.equals(USUAL)
                        ? "Error, or else bending"
                        : Metric.of(key).title(),
                any -> {});
        Stream<String> keys = Metric.STANDARD.stream()
                .filter(offered.and(one -> one.best() == Metric.Best.LOWEST))
                .map(Metric::key);
        list.display(Stream.concat(Stream.of(USUAL), keys).toList(), USUAL);
        return list;
    }

    static @Nullable String keyIn(Chooser<String> objectives) {
        return objectives.getValue().equals(USUAL) ? null : objectives.getValue();
    }

    static <T> List<Action> recalling(Map<String, T> stored, Consumer<T> show) {
        return stored.entrySet().stream()
                .map(plan -> Action.of(plan.getKey(), () -> show.accept(plan.getValue())))
                .toList();
    }

    /** Puts a finished study into the project, so that Save keeps it: under the name that its plan has, or a free one. */
    final <T> void keep(
            T plan, Map<String, T> stored, String wanted, BiFunction<Experiment, String, Experiment> store) {
        String name = Stream.concat(
                        stored.keySet().stream().filter(known -> plan.equals(stored.get(known))),
                        IntStream.iterate(1, number -> number + 1)
                                .mapToObj(number -> number == 1 ? wanted : wanted + " (" + number + ")")
                                .filter(free -> !stored.containsKey(free)))
                .findFirst()
                .orElseThrow();
        session.attempt(() -> document.edit("Keep study", experiment -> store.apply(experiment, name)));
    }

    /** The exports of a result, which wait until there is one, and then the run into a file. */
    final List<Action> withFileRun(
            List<Action> ofResult, BooleanSupplier done, String suffix, Supplier<FileRun> asked) {
        Action run =
                Action.of("Run into a file, or resume…", () -> session.attempt(() -> intoFile(suffix, asked.get())));
        return Stream.concat(ofResult.stream().map(action -> action.when(done)), Stream.of(run))
                .toList();
    }

    /** As {@code -o rows.csv} does: the file is kept up to date, and the rows that it already has are not computed again. */
    private void intoFile(String suffix, FileRun work) {
        session.dialogs.askName("Part to run: 1/1 for all, 2/8 for the second of eight", part, typed -> {
            Shard shard = Shard.parse(typed);
            part = typed;
            session.exporter.export(
                    "Run into a file", suffix, List.of("csv"), (file, job) -> work.run(shard, file, job));
        });
    }

    /** Runs a study in place of the one in progress. Bad input is explained where the chart would be. */
    <T> void run(String title, Supplier<Function<Job, T>> study, Consumer<T> onResult) {
        clear();
        try {
            Function<Job, T> work = study.get();
            say(title + "…");

            Worker<Runnable> started = session.tasks.run(title, job -> outcome(work, onResult, job), Runnable::run);
            started.stateProperty().addListener((property, old, state) -> {
                if (state == Worker.State.CANCELLED || state == Worker.State.FAILED) {
                    note.setText("");
                    say(invitation);
                }
            });
            worker = started;
        } catch (InputException refused) {
            say(Notices.explain(refused));
        }
    }

    /** Does the work, and gives what the UI thread is to make of it. */
    private <T> Runnable outcome(Function<Job, T> work, Consumer<T> onResult, Job job) {
        try {
            T found = work.apply(job);
            return () -> onResult.accept(found);
        } catch (InputException refused) {
            return () -> say(Notices.explain(refused));
        }
    }

    /** Passes on the results so far of the study that is being started, for as long as it runs. */
    <T> Growing<T> growing(Consumer<T> show) {
        int study = studies;
        return new Growing<>(soFar -> {
            if (study == studies && worker != null && worker.isRunning()) {
                show.accept(soFar);
            }
        });
    }

    final void clear() {
        studies++;
        if (worker != null) {
            worker.cancel();
            worker = null;
        }
        note.setText("");
        say(invitation);
    }

    /** Shows a message in place of the chart, or with none the chart. */
    void say(String text) {
        message.setText(text);
        message.setVisible(!text.isEmpty());
        result.setVisible(text.isEmpty());
    }

    void note(String text) {
        note.setText(text);
    }
}
