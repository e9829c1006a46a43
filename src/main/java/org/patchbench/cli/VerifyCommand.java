package org.patchbench.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Project;
import org.patchbench.experiment.Results;
import org.patchbench.experiment.study.Recording;
import org.patchbench.experiment.study.Verification;
import org.patchbench.settings.Json;
import org.patchbench.support.InputException;
import org.patchbench.support.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Reruns a project and compares it with its recorded results; exits with 1 if they differ.",
        footer = {"  patchbench verify study.json --record", "  patchbench verify study.json"})
final class VerifyCommand extends InputCommand implements Callable<Integer> {
    private static final int DIFFERENT = 1;

    @Option(
            names = "--record",
            description = "Saves the project with the present results of its variants and studies instead.")
    private boolean record;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "With --record, writes this project instead of changing the input.")
    private @Nullable Path output;

    @Option(names = "--json", description = "Prints JSON.")
    private boolean json;

    @Mixin
    private Console console = new Console();

    @Override
    public Integer call() {
        if (output != null && !record) {
            throw new InputException("-o needs --record");
        }
        Project project = open(console);
        Experiment experiment = project.experiment();
        if (experiment.mesh() != null && experiment.mesh().path().isPresent()) {
            // These name a mesh file that has changed, which the differences alone would not.
            console.warn(
                    console.pipeline().mesh(experiment.mesh(), console.job()).notes());
        }
        if (record) {
            Path target = projectTarget(project, output, "-o");
            Results results = Recording.of(console.pipeline(), experiment, console.job());
            for (String gap : Recording.gaps(experiment, results)) {
                console.warn(
                        "not-recorded", gap + " was not recorded, since it does not run or has over 10,000 points");
            }
            project.withExperiment(experiment.withResults(results)).save(target);
            if (json) {
                console.print(Json.object().put("recorded", target.toString()));
            } else {
                console.println("results recorded in " + target);
            }
            return 0;
        }
        Verification verification = Verification.of(console.pipeline(), experiment, names(), console.job());
        verification.notes().forEach(note -> console.warn("verify", note));
        if (json) {
            console.print(toJson(verification));
        } else {
            verification.differences().forEach(difference -> console.println(difference.describe()));
            String tolerance = Words.exact(verification.tolerance());
            console.println(Words.printable(verification.describe()) + " (tolerance " + tolerance + ")");
        }
        return verification.passed() ? 0 : DIFFERENT;
    }

    private static JsonNode toJson(Verification verification) {
        ObjectNode report = Json.object()
                .put("passed", verification.passed())
                .put("checked", verification.checked())
                .put("tolerance", verification.tolerance());
        verification.unchecked().forEach(report.putArray("unchecked")::add);
        ArrayNode differences = report.putArray("differences");
        for (Verification.Difference difference : verification.differences()) {
            differences
                    .addObject()
                    .put("variant", difference.variant())
                    .put("what", difference.what())
                    .put("amount", difference.amount())
                    .put("message", difference.describe());
        }
        return report;
    }
}
