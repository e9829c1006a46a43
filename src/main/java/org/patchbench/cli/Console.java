package org.patchbench.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Advice;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Outcome;
import org.patchbench.experiment.Pipeline;
import org.patchbench.experiment.Project;
import org.patchbench.figure.Cargo;
import org.patchbench.settings.Json;
import org.patchbench.support.Job;
import org.patchbench.support.Warning;
import org.patchbench.support.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command has: results on standard output, progress and warnings on standard error, threads and a pipeline. */
@Command(sortOptions = false, sortSynopsis = false, abbreviateSynopsis = true, footerHeading = "%nExamples:%n")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class Console {
    private static final long QUIET_NANOSECONDS = 1_000_000_000;
    private static final int BAR_STEPS = 100;
    private static final int MOST_LINES_IN_FULL = 2;

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "The threads to use (default: all cores). Results do not depend on it.")
    private @Nullable Integer threads;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    private final Pipeline pipeline = new Pipeline();
    private final Set<String> said = new HashSet<>();
    private final long start = System.nanoTime();
    private @Nullable ProgressBar bar;
    private PythonBridge.@Nullable Host host;

    /** Takes the input, the pipeline and the job from Python, and hands it the warnings. */
    void serve(PythonBridge.Host python) {
        host = python;
    }

    /** The input that Python gave, if it runs this command. */
    Optional<Project> givenInput() {
        return Optional.ofNullable(host).map(python -> Project.of(python.experiment()));
    }

    /** One for the whole command, so that no step reads or builds what another has. */
    Pipeline pipeline() {
        return host == null ? pipeline : host.pipeline();
    }

    PrintWriter out() {
        endProgress();
        return command.commandLine().getOut();
    }

    PrintWriter err() {
        endProgress();
        return command.commandLine().getErr();
    }

    /** A job on the chosen threads. On a terminal it shows a progress bar once it has run for a second. */
    Job job() {
        if (host != null) {
            return host.call().job();
        }
        Job job = threads == null ? Job.onAllCores() : Job.onThreads(threads);
        // The launcher script says whether a person watches standard error, which Java cannot tell.
        return Boolean.getBoolean("patchbench.terminal") ? job.reportingTo(this::show) : job;
    }

    private synchronized void show(String stage, double fraction) {
        if (System.nanoTime() - start < QUIET_NANOSECONDS) {
            return;
        }
        if (bar == null) {
            bar = new ProgressBarBuilder()
                    .setInitialMax(BAR_STEPS)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(200)
                    .setMaxRenderedLength(79)
                    .hideEta()
                    .clearDisplayOnFinish()
                    .build();
        }
        bar.setExtraMessage(stage).stepTo(Math.round(BAR_STEPS * fraction));
    }

    private synchronized void endProgress() {
        if (bar != null) {
            bar.close();
            bar = null;
        }
    }

    /** Prints each warning once, however many variants share it. */
    void warn(List<Warning> warnings) {
        if (host != null) {
            host.call().warn("", warnings);
            return;
        }
        warnings.forEach(warning -> warn(warning.describe()));
    }

    void warn(String kind, String message) {
        warn(List.of(Warning.of(kind, message)));
    }

    /**
     * Prints a summary of an outcome, worst first: its defects, what happened to the mesh, the method's warnings, which share
     * one line if there is much to tell, and what it mended.
     */
    void warn(Outcome outcome, Experiment experiment, Job job) {
        warn(outcome, outcome.warningsWithFolds(job), experiment);
    }

    /** The same where its warnings with the folds are known. */
    void warn(Outcome outcome, List<Warning> all, Experiment experiment) {
        String place = experiment.placeOf(outcome.variant());
        String prefix = place.isEmpty() ? "" : place + ": ";
        if (host != null) {
            host.call().warn(prefix, all);
            return;
        }
        List<Warning> defects = all.stream().filter(Advice::isDefect).toList();
        List<Warning> ofMethod = outcome.construction().warnings().stream()
                .filter(own -> !own.faces().isEmpty())
                .sorted(Comparator.comparingInt(own -> -own.count()))
                .toList();
        defects.forEach(defect -> warn(prefix + defect.describe()));
        warn(all.stream()
                .filter(other -> !Advice.isDefect(other)
                        && ofMethod.stream().noneMatch(own -> own.kind().equals(other.kind())))
                .toList());
        if (ofMethod.size() + defects.size() <= MOST_LINES_IN_FULL) {
            ofMethod.forEach(own -> warn(prefix + own.describe()));
        } else if (!ofMethod.isEmpty()) {
            warn(prefix + "the method also warns of "
                    + ofMethod.stream()
                            .map(own -> own.kind() + " (" + own.count() + (own.count() == 1 ? " face)" : " faces)"))
                            .collect(Collectors.joining(", "))
                    + "; run --json explains each");
        }
        Advice.onMending(outcome).ifPresent(note -> note(prefix + note));
    }

    void note(String text) {
        say("note: " + text);
    }

    private void warn(String text) {
        say("warning: " + text);
    }

    private void say(String line) {
        if (said.add(line)) {
            err().print(Words.printable(line) + "\n");
            err().flush();
        }
    }

    /** Tells what a figure that was just written carries, if anything. */
    void report(@Nullable Cargo cargo, PrintWriter to) {
        if (cargo != null) {
            warn(cargo.warnings());
            cargo.summary().ifPresent(line -> to.print(Words.printable(line) + "\n"));
        }
    }

    void print(JsonNode json) {
        out().print(Json.pretty(json));
    }

    /** Prints a line of the results, with the same line end on every system. */
    void println(String line) {
        out().print(line + "\n");
    }

    static ArrayNode toJson(List<Warning> warnings) {
        ArrayNode array = Json.array();
        for (Warning warning : warnings) {
            ObjectNode item = array.addObject()
                    .put("kind", warning.kind())
                    .put("message", warning.describe())
                    .put("count", warning.count());
            warning.faces().forEach(item.putArray("faces")::add);
        }
        return array;
    }
}
