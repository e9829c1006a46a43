package org.patchbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.MeshCollection;
import org.patchbench.experiment.Project;
import org.patchbench.experiment.Ranking;
import org.patchbench.experiment.study.RankingResult;
import org.patchbench.experiment.study.RankingRun;
import org.patchbench.experiment.study.Shard;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Ranks the variants over a collection of meshes, and says which differences are real.",
        footer = {
            "  patchbench rank study.json",
            "  patchbench rank study.json --over 'scans/*.ply' --set mesh.decimate=300 --tune -o report.pdf",
            "  patchbench rank study.json --over scans --metric bendingEnergy --shard 2/8 -o part2.csv"
        })
final class RankCommand extends CollectionCommand implements Runnable {
    private static final String UNNAMED = "ranking";

    @Option(
            names = "--metric",
            paramLabel = "KEY",
            description =
                    "What ranks them, lowest first (default: rmsError if every mesh has a reference, or else bendingEnergy).")
    private @Nullable String metric;

    @Option(
            names = "--baseline",
            paramLabel = "NAME",
            description = "The variant that ratios are taken to (default: the first).")
    private @Nullable String baseline;

    @Option(
            names = "--tune",
            description = "Tunes each variant with the same budget, and scores it on meshes that it was not tuned on.")
    private boolean tune;

    @Option(
            names = "--vary",
            paramLabel = "PATH[=LOW..HIGH]",
            description = "A setting to tune where a variant has it (default: those of its basis).")
    private List<String> vary = new ArrayList<>();

    @Option(
            names = "--evaluations",
            paramLabel = "N",
            description = "The settings that each variant may try (default: 16).")
    private @Nullable Integer evaluations;

    @Option(names = "--folds", paramLabel = "N", description = "The folds of the cross-validation (default: 5).")
    private @Nullable Integer folds;

    @Mixin
    private StudyOptions study = new StudyOptions();

    @Mixin
    private RankOutputs outputs = new RankOutputs();

    @Mixin
    private Console console = new Console();

    @Override
    public void run() {
        Shard part = study.shard();
        Project project = open(console);
        Experiment experiment = project.experiment();
        Optional<MeshCollection> meshes = collection();
        String stored = study.name != null || meshes.isPresent() ? study.name : onlyName(experiment);
        Ranking ranking = changed(stored(experiment, stored), meshes);
        Path target = study.target(this, project);
        outputs.check(this, experiment.withRanking(UNNAMED, ranking), study.projectFile);
        Job job = console.job();

        RankingResult result = RankingRun.of(experiment, ranking, part, outputs.checkpoint(), soFar -> {}, job);
        if (result.isComplete() && result.ranked().isEmpty()) {
            String mesh = result.meshes().get(0);
            throw new InputException("no variant has a value on any mesh; on " + mesh + ": "
                    + Objects.requireNonNullElse(result.row(mesh).get(0).failure(), "there is none"));
        }
        console.warn(result.warnings());
        if (result.rows().reused() > 0) {
            console.note(result.rows().reused()
                    + " values were stored already, and were not measured again; verify checks those of a project");
        }
        outputs.print(result, console);
        if (study.saveAs != null && target != null) {
            project.withExperiment(result.storedIn(experiment, study.saveAs)).save(target);
        }
        outputs.write(
                result, result.storedAlone(experiment, Objects.requireNonNullElse(stored, UNNAMED)), console, job);
    }

    /** The name of the experiment's ranking, if it has exactly one. */
    static @Nullable String onlyName(Experiment experiment) {
        Set<String> names = experiment.rankings().keySet();
        return names.size() == 1 ? names.iterator().next() : null;
    }

    /** The ranking of a name, or else the default one. */
    static Ranking stored(Experiment experiment, @Nullable String name) {
        return name == null ? Ranking.DEFAULT : StudyOptions.stored("ranking", experiment.rankings(), name);
    }

    private Ranking changed(Ranking base, Optional<MeshCollection> meshes) {
        if (!tune && !base.tune() && (!vary.isEmpty() || evaluations != null || folds != null)) {
            throw new InputException("--vary, --evaluations and --folds need --tune");
        }
        return Settings.check(new Ranking(
                meshes.orElse(base.collection()),
                metric != null ? metric : base.metric(),
                names().isEmpty() ? base.variants() : names(),
                baseline != null || !names().isEmpty() ? baseline : base.baseline(),
                tune || base.tune(),
                vary.isEmpty() ? base.vary() : vary,
                Objects.requireNonNullElse(evaluations, base.evaluations()),
                Objects.requireNonNullElse(folds, base.folds())));
    }
}
