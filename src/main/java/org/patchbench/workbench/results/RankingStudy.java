package org.patchbench.workbench.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.MeshCollection;
import org.patchbench.experiment.Ranking;
import org.patchbench.experiment.Reference;
import org.patchbench.experiment.Variant;
import org.patchbench.experiment.study.MeshLists;
import org.patchbench.experiment.study.RankingResult;
import org.patchbench.experiment.study.RankingRun;
import org.patchbench.experiment.study.RankingTables;
import org.patchbench.experiment.study.Shard;
import org.patchbench.experiment.study.Suites;
import org.patchbench.figure.Cargo;
import org.patchbench.figure.RankingReport;
import org.patchbench.settings.Json;
import org.patchbench.support.AtomicFile;
import org.patchbench.support.Job;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.Chooser;
import org.patchbench.workbench.controls.Signal;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.document.VariantEdits;
import org.patchbench.workbench.session.Session;

/** Ranks the variants over a collection of meshes. A click on a value opens its mesh. */
final class RankingStudy extends Study {

    private static final String STANDARD = Suites.PREFIX + Suites.STANDARD;
    private static final String AS_RANKED = " as ranked";

    private record Done(Experiment experiment, RankingResult result) {}

    private final TextField over = new TextField(STANDARD);
    private final Chooser<String> metric = objectives(any -> true);
    private final CheckBox tune = new CheckBox("Tune each variant");

    private final RankingTable table = new RankingTable(this::open);
    private @Nullable RankingResult shown;
    private @Nullable Done done;
    private boolean embeds;
    /** The meshes of the stored ranking that was shown last, which an empty field stands for. */
    private MeshCollection recalled = MeshCollection.EMPTY;

    RankingStudy(Session session, Signal updates) {
        super(
                session,
                updates,
                "Who wins?",
                "Measures every variant on every mesh, and says which differences are real.\nDrop a folder here to rank over it.");
        over.setTooltip(
                Widgets.tooltip(
                        "A folder, a glob such as scans/*.ply, or suite:standard; part several by semicolons. A folder can also be dropped on the window."));
        over.setOnAction(event -> start());
        tune.setId("rank-tune");
        tune.setTooltip(Widgets.tooltip(
                "Each variant gets the same number of tries, and is scored on meshes that it was not tuned on."));

        GridPane form = Widgets.styled(new GridPane(), "form");
        Widgets.addField(form, "Over", over);
        over.setId("over");
        Runnable browse =
                () -> session.picker.folder("Rank over a folder").ifPresent(folder -> over.setText(folder.toString()));
        form.add(
                Action.of("Choose a folder", "Ranks over the meshes in a folder.", browse)
                        .iconButton(Feather.FOLDER),
                2,
                0);
        Widgets.addField(form, "Rank by", metric);
        arrange(table, form, tune);
        session.changes.watch(document::generation, any -> {
            done = null;
            embeds = false;
            recalled = MeshCollection.EMPTY;
            over.setPromptText("");
            over.setText(over.getText().isBlank() ? STANDARD : over.getText());
            clear();
        });
    }

    @Override
    void start() {
        run(asked());
    }

    @Override
    List<Action> stored() {
        return recalling(document.experiment().rankings(), ranking -> {
            recalled = ranking.collection();
            over.setText(recalled.meshes().isEmpty() ? STANDARD : "");
            over.setPromptText(Widgets.count(recalled.meshes().size(), "stored mesh", "stored meshes"));
            metric.display(metric.getItems(), Objects.requireNonNullElse(ranking.metric(), USUAL));
            tune.setSelected(ranking.tune());
            run(() -> ranking);
        });
    }

    /** Fills the form and runs it. */
    void rank(List<String> meshes, boolean tuned) {
        over.setText(String.join("; ", meshes));
        tune.setSelected(tuned || tune.isSelected());
        run(asked(meshes));
    }

    private Supplier<Ranking> asked() {
        return asked(Arrays.stream(over.getText().split(";", -1))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList());
    }

    /** The form as it stands. Folders are listed later, away from the UI thread. */
    private Supplier<Ranking> asked(List<String> meshes) {
        String key = keyIn(metric);
        boolean tuned = tune.isSelected();
        Reference reference = document.experiment().reference();
        List<String> variants = document.experiment().variantNames().stream()
                .filter(name -> !name.endsWith(AS_RANKED) && (reference == null || !name.equals(reference.variant())))
                .toList();
        MeshCollection stored = recalled;
        return () -> new Ranking(
                meshes.isEmpty() ? stored : MeshLists.of(meshes),
                key,
                variants,
                null,
                tuned,
                List.of(),
                Ranking.DEFAULT.evaluations(),
                Ranking.DEFAULT.folds());
    }

    private void run(Supplier<Ranking> ranking) {
        Experiment experiment = document.experiment();
        done = null;
        updates.fire();
        run(
                "Ranking",
                () -> {
                    Growing<RankingResult> soFar = growing(this::show);
                    return job -> RankingRun.of(experiment, ranking.get(), Shard.WHOLE, null, soFar::offer, job);
                },
                result -> finish(experiment, result));
    }

    private void finish(Experiment experiment, RankingResult result) {
        done = new Done(experiment, result);
        show(result);
        note(
                result.warnings().isEmpty()
                        ? "Click a value to open its mesh."
                        : Widgets.sentence(result.warnings().get(0).message()));
        Ranking plan = result.contest().ranking();
        String meshes = Widgets.count(result.meshes().size(), "mesh", "meshes");
        String name = result.contest().metric().title() + " on " + meshes + (plan.tune() ? ", tuned" : "");
        keep(plan, document.experiment().rankings(), name, result::storedIn);
        updates.fire();
    }

    private void show(RankingResult result) {
        shown = result;
        table.show(result);
        say("");
    }

    /** The project's variants stay as they are. One that was scored with other settings, or another file, is added. */
    private void open(String mesh, int clicked) {
        session.attempt(() -> {
            RankingResult result = Objects.requireNonNull(shown);
            Experiment ranked = result.experimentOn(mesh);
            int rivals = result.contest().rivals();
            List<Variant> variants = ranked.variants().stream()
                    .limit(Math.max(rivals, clicked + 1))
                    .map(own ->
                            document.experiment().variants().contains(own) ? own : own.withName(own.name() + AS_RANKED))
                    .toList();
            document.edit(
                    "Open ranked mesh",
                    now -> VariantEdits.withAll(
                            now.withMesh(ranked.mesh()).withReference(ranked.reference()), variants));
            document.showOnly(variants.stream().map(Variant::name).toList());
            document.select(variants.get(clicked).name());
        });
    }

    @Override
    List<Action> exports() {
        Tables ways = new Tables(session, "-ranking");
        List<Action> actions = new ArrayList<>();
        actions.add(Action.of("Save the report…", () -> session.attempt(this::saveReport)));
        actions.add(Action.of("Copy the meshes into the report", () -> {
                    embeds = !embeds;
                    updates.fire();
                })
                .checkedIf(() -> embeds));
        actions.addAll(ways.exports(
                () -> tables().result().rows().toCsv(),
                () -> tables().byMesh().toLatex() + "\n" + tables().verdict().toLatex()));
        actions.add(ways.save("JSON", "json", () -> Json.pretty(tables().toJson())));
        return withFileRun(actions, () -> done != null, "-ranking", this::fileRun);
    }

    private RankingTables tables() {
        return new RankingTables(Objects.requireNonNull(done).result, RankingTables.USUAL_DIGITS);
    }

    private FileRun fileRun() {
        Experiment experiment = document.experiment();
        Supplier<Ranking> asked = asked();
        return (part, file, job) -> {
            Ranking ranking = asked.get();
            AtomicFile.requireDistinct(
                    file, experiment.withRanking("ranking", ranking).files());
            RankingRun.of(experiment, ranking, part, file, soFar -> {}, job);
        };
    }

    private void saveReport() {
        Done finished = Objects.requireNonNull(done);
        Cargo cargo = Cargo.ofReport(finished.result.storedAlone(finished.experiment, "ranking"), embeds);
        RankingTables tables = tables();
        BiConsumer<Path, Job> writer =
                (file, job) -> RankingReport.write(tables, finished.experiment.title(), cargo, file, job);
        session.exporter.export("Save the report", "-ranking", List.of("pdf"), cargo.summary(), writer);
    }
}
