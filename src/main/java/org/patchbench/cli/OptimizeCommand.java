package org.patchbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Advice;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Project;
import org.patchbench.experiment.Variant;
import org.patchbench.experiment.study.RankingRun;
import org.patchbench.experiment.study.Tuning;
import org.patchbench.measure.Metric;
import org.patchbench.settings.Json;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.support.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Tunes a variant's settings to minimise one measurement, and saves the result as a new variant.",
        footer = {
            "  patchbench optimize shape:torus --set basis.family=trigonometric -o tuned.json",
            "  patchbench optimize study.json --variant trig --metric bendingEnergy --vary basis.beta=1..3 --save"
        })
final class OptimizeCommand extends CollectionCommand implements Runnable {
    @Option(
            names = "--metric",
            paramLabel = "KEY",
            description = "What to minimise (default: rmsError, or bendingEnergy without a reference).")
    private @Nullable String metric;

    @Option(
            names = "--vary",
            paramLabel = "PATH[=LOW..HIGH]",
            description = "A real setting or a list of them to tune (default: beta and the energy weights).")
    private List<String> vary = new ArrayList<>();

    @Option(
            names = "--evaluations",
            paramLabel = "N",
            description = "The most settings to try (default: " + Tuning.DEFAULT_BUDGET + ").")
    private int budget = Tuning.DEFAULT_BUDGET;

    @Option(names = "--name", paramLabel = "NAME", description = "The name of the new variant.")
    private @Nullable String name;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Writes the project with the new variant to this file.")
    private @Nullable Path output;

    @Option(names = "--save", description = "Adds the new variant to the input project itself.")
    private boolean save;

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Mixin
    private Console console = new Console();

    @Override
    public void run() {
        Project project = openForOne(console);
        Experiment experiment = project.experiment();
        Path target = save || output != null ? projectTarget(project, output, "-o") : null;
        if (name != null && (name.isBlank() || experiment.variantNames().contains(name))) {
            throw new InputException("--name " + Words.quoted(name) + " is empty or taken; choose another name");
        }
        Job job = console.job();
        Variant start = single(experiment);
        List<Experiment> cases = collection()
                .map(meshes -> RankingRun.onEach(experiment, meshes))
                .orElse(List.of(experiment));
        if (cases.size() == 1) {
            console.warn(console.pipeline().run(cases.get(0), start, job).warnings().stream()
                    .filter(warning -> warning.faces().isEmpty())
                    .toList());
        }
        Tuning tuning = Tuning.of(console.pipeline(), cases, start, metric, vary, budget, (key, trial) -> {}, job);
        Variant tuned = name == null ? tuning.variant() : tuning.variant().withName(name);
        if (cases.size() == 1) {
            console.warn(console.pipeline().run(cases.get(0), tuned, job), experiment, job);
        } else if (!tuning.after().competes()) {
            console.warn(Advice.FOLD, "the result folds, bulges or has kinks on some meshes; rank names them");
        }
        if (!tuning.settings().isEmpty()) {
            console.note("the gain is on " + (cases.size() == 1 ? "the one mesh" : "the geometric mean over the meshes")
                    + " that it was tuned on; rank --tune tells whether it holds on others");
        }
        if (tuning.after().isUnbounded()) {
            String remedy =
                    tuning.metric().equals(Metric.BENDING_ENERGY.key()) ? "; try --metric medianBendingEnergy" : "";
            console.warn(
                    "unbounded",
                    "every surface that was tried folds or has kinks, so " + tuning.metric()
                            + " is unbounded and only the number of folds was lowered" + remedy);
        }
        if (json) {
            console.print(Json.object()
                    .put("metric", tuning.metric())
                    .put("before", tuning.before().value())
                    .put("after", tuning.after().value())
                    .put("unboundedBefore", tuning.before().isUnbounded())
                    .put("unboundedAfter", tuning.after().isUnbounded())
                    .put("evaluations", tuning.evaluations())
                    .set("variant", Settings.write(tuned)));
        } else {
            console.println(tuning.metric() + ": " + tuning.before().describe(5) + " before, "
                    + tuning.after().describe(5) + " after " + tuning.evaluations() + " evaluations");
            tuning.settings().forEach((path, value) -> console.println("  " + path + " = " + value));
            if (tuning.settings().isEmpty()) {
                console.println("  no setting that was tried is better by more than its uncertainty, so all are kept");
            }
        }
        // After the printing, so that a file that cannot be written does not cost the result.
        if (target != null) {
            project.withExperiment(experiment.withVariant(tuned)).save(target);
        }
        if (!json) {
            console.println(
                    target == null
                            ? "add -o FILE to save it"
                            : "saved as " + Words.quoted(tuned.name()) + " in " + target);
        }
    }
}
