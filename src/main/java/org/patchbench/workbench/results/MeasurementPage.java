package org.patchbench.workbench.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.concurrent.Worker;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.LoadedMesh;
import org.patchbench.experiment.MeshSpec;
import org.patchbench.experiment.Outcome;
import org.patchbench.experiment.Reference;
import org.patchbench.experiment.Variant;
import org.patchbench.experiment.study.Comparisons;
import org.patchbench.measure.Measurements;
import org.patchbench.measure.table.Comparison;
import org.patchbench.measure.table.Table;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.Menus;
import org.patchbench.workbench.controls.Notices;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.session.Session;

/** Measures the variants whenever the viewports come to rest. Only those that changed are measured again. */
final class MeasurementPage extends DrawerPage {
    /** A larger mesh keeps the machine busy for so long that it is measured only on request. */
    private static final int MAX_LIVE_FACES = 20_000;

    /** All that the table depends on. The mesh stands for its file, which may be read again. */
    private record Question(
            int generation,
            Experiment experiment,
            Optional<Mesh> mesh,
            List<String> keys,
            Optional<String> distanceTo) {}

    private record Answer(Comparison comparison, Map<Object, Measurements> known, String problem) {}

    private final MeasurementTable table;
    private final Label note = Widgets.label("", "muted", "small");
    private final Columns columns;
    private final Node measureNow = Action.of("Measure", this::measure).button();
    private @Nullable Question asked;
    private @Nullable Worker<?> worker;
    private Answer answer = new Answer(new Comparison(Map.of()), Map.of(), "");

    MeasurementPage(Session session) {
        super("Measurements", session);
        table = new MeasurementTable(session.document, session.picks);
        columns = new Columns(session, this::update);
        note.setWrapText(true);
        ScrollPane scroll = Widgets.scrolling(table);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.AS_NEEDED);
        Node export = Menus.button("Export table", session.changes, this::exports);

        setContent(new VBox(
                scroll,
                Widgets.styled(Widgets.row(note, measureNow, Widgets.spacer(), columns.list, export), "drawer-bar")));
        export.visibleProperty()
                .bind(table.opacityProperty().isEqualTo(1, 0).and(Bindings.isNotEmpty(table.getChildren())));
        export.setId("export-table");
        Widgets.show(measureNow, false);
    }

    @Override
    void update() {
        columns.update();
        if (question().equals(asked)) {
            return;
        }
        hide();
        if (asked != null && asked.generation != document.generation()) {
            answer = new Answer(new Comparison(Map.of()), Map.of(), "");
            table.show(answer.comparison);
        }
        asked = null;
        table.setOpacity(0.45);
        if (session.frames.isUpToDate() && !document.isDragging()) {
            asked = question();
            if (session.panels().stream()
                    .allMatch(panel -> panel.outcome().surface().domain().faceCount() <= MAX_LIVE_FACES)) {
                measure();
            } else {
                offer("A mesh of this size is measured on request.");
            }
        }
    }

    @Override
    void hide() {
        if (worker != null) {
            Worker<?> stale = worker;
            worker = null;
            asked = null;
            stale.cancel();
        }
    }

    @Override
    boolean isWaiting() {
        return asked == null && !session.frames.isStopped();
    }

    private List<Action> exports() {
        Supplier<Table> titled = () -> answer.comparison.byVariantTitled();
        Tables tables = new Tables(session, "-measurements");
        List<Action> actions = tables.exports(
                () -> titled.get().asRead().toCsv(), () -> titled.get().toLatex());
        actions.add(tables.save("JSON, with all digits", "json", () -> answer.comparison.toJson()));
        return actions;
    }

    private Question question() {
        Optional<Mesh> mesh = session.mesh().map(LoadedMesh::mesh);
        return new Question(document.generation(), document.surfaces(), mesh, columns.keys(), columns.distanceTo());
    }

    private void offer(String reason) {
        note.setText(reason);
        Widgets.show(measureNow, true);
    }

    private void measure() {
        Question question = question();
        Map<Object, Measurements> known = answer.known;
        note.setText("Measuring…");
        Widgets.show(measureNow, false);
        Worker<Answer> started = session.tasks.run("Measuring", job -> answer(question, known, job), this::show);
        worker = started;
        started.stateProperty().addListener((property, old, state) -> {
            if (started.equals(worker) && (state == Worker.State.CANCELLED || state == Worker.State.FAILED)) {
                worker = null;
                offer("Measuring was stopped.");
            }
        });
    }

    private Answer answer(Question question, Map<Object, Measurements> known, Job job) {
        Experiment experiment = question.experiment;
        String distanceTo = question.distanceTo.orElse(null);
        Optional<Reference> reference = Optional.ofNullable(experiment.reference());
        List<Object> against = List.of(
                question.keys,
                reference,
                Optional.ofNullable(experiment.mesh()).map(MeshSpec::shape),
                reference.map(Reference::variant).map(experiment::variant),
                Optional.ofNullable(distanceTo).map(experiment::variant));
        Map<String, Measurements> byName = new LinkedHashMap<>();
        Map<Object, Measurements> kept = new HashMap<>();
        String problem = "";
        LoadedMesh mesh = null;
        for (Variant variant : experiment.variants()) {
            try {
                Outcome outcome = session.pipeline.run(experiment, variant, job);
                mesh = mesh == null ? outcome.mesh() : mesh;
                Object key = List.of(variant, outcome.surface(), against);
                Measurements own = known.get(key);
                if (own == null) {
                    List<String> keys = new ArrayList<>(question.keys);
                    if (keys.contains(Columns.OWN)) {
                        keys.addAll(outcome.construction().energies().get().keySet());
                    }
                    own = Objects.requireNonNull(Comparisons.ofAvailable(
                                    session.pipeline, experiment, List.of(variant), keys, distanceTo, 1, job)
                            .variants()
                            .get(variant.name()));
                }
                byName.put(variant.name(), own);
                kept.put(key, own);
                Answer soFar = new Answer(new Comparison(new LinkedHashMap<>(byName)), Map.copyOf(kept), "");
                Platform.runLater(() -> advance(question, soFar));
            } catch (InputException unsuitable) {
                problem = Notices.explain(unsuitable);
            }
        }
        return new Answer(new Comparison(byName, experiment.conventions(mesh).unit()), kept, problem);
    }

    /** Fills a short table row by row, and keeps the rows so that stopping does not lose them. */
    private void advance(Question question, Answer soFar) {
        if (worker == null || !question.equals(asked)) {
            return;
        }
        Map<Object, Measurements> known = new HashMap<>(answer.known);
        known.putAll(soFar.known);
        boolean longer = soFar.comparison.variants().size()
                > answer.comparison.variants().size();
        answer = new Answer(longer ? soFar.comparison : answer.comparison, known, "");
        if (longer) {
            table.show(answer.comparison);
        }
    }

    private void show(Answer next) {
        worker = null;
        answer = next;
        table.show(next.comparison);
        table.setOpacity(1);
        String unit = next.comparison.unitNote();
        String caveat = next.problem.isEmpty() ? next.comparison.caveat() : next.problem;
        String hint = (next.comparison.variants().size() > 1 ? "Green is best. " : "")
                + "Click a blue value to fly to its place.";
        note.setText((unit.isEmpty() ? "" : unit + ". ") + (caveat.isEmpty() ? hint : caveat));
    }
}
