package org.patchbench.workbench.actions;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.patchbench.experiment.Experiment;
import org.patchbench.figure.Cargo;
import org.patchbench.figure.Figure;
import org.patchbench.figure.FigureFormat;
import org.patchbench.support.AtomicFile;
import org.patchbench.support.Warning;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.document.CommandText;
import org.patchbench.workbench.session.Session;

/** The parts of exporting that belong to no one dialog. */
final class Exports {
    private Exports() {}

    /** Writes each stored figure to a file of its name, and asks first if that would replace any. */
    static void allFigures(Session session, FigureFormat format) {
        Experiment experiment = session.document.experiment();
        List<Path> source = session.document.origin().stream().toList();
        session.picker.folder("Export all stored figures").ifPresent(folder -> {
            Map<String, List<Path>> files = Figure.filesOfAll(experiment, folder, List.of(format));
            List<Path> existing = files.values().stream()
                    .flatMap(List::stream)
                    .filter(Files::exists)
                    .toList();
            existing.forEach(file -> AtomicFile.requireDistinct(file, source));
            Runnable write = () -> session.exporter.write(
                    Cargo.of(Figure.first(experiment), false).summary(), job -> {
                        List<String> remarks = new ArrayList<>();
                        files.forEach((name, paths) -> {
                            Figure figure = Figure.stored(experiment, name);
                            Cargo cargo = Cargo.of(figure, false);
                            figure.export(paths, cargo, session.pipeline, job);
                            warningsOn(figure, cargo).forEach(remarks::add);
                        });
                        tell(session, remarks.stream());
                        return Widgets.count(files.size(), "figure", "figures") + " to " + folder;
                    });
            if (existing.isEmpty()) {
                write.run();
            } else {
                String clash = folder + " already holds " + Widgets.count(existing.size(), "file", "files")
                        + " of these names.";
                session.dialogs.ask("Replace files?", clash, Action.of("Replace", write));
            }
        });
    }

    /** Which letters a figure lacks, and what of its experiment stays behind. */
    static Stream<String> warningsOn(Figure figure, @Nullable Cargo cargo) {
        return Stream.concat(sentences(figure.warnings()), sentences(cargo != null ? cargo.warnings() : List.of()));
    }

    static Stream<String> sentences(List<Warning> warnings) {
        return warnings.stream().map(warning -> Widgets.sentence(warning.describe()));
    }

    /** Shows what there is to say of an export. Any thread may call it. */
    static void tell(Session session, Stream<String> remarks) {
        String text = remarks.distinct().collect(Collectors.joining(" "));
        if (!text.isEmpty()) {
            Platform.runLater(() -> session.notices.inform("export", text));
        }
    }

    /** A button that copies a command line, and shows a tick for a moment. */
    static Button copyButton(Supplier<CommandText> command) {
        Button button = Action.of(
                        "Copy as command", "The command line that writes the same file, with no window.", () -> {})
                .icon(Feather.TERMINAL)
                .button();
        PauseTransition moment = new PauseTransition(Duration.seconds(2));
        moment.setOnFinished(event -> button.setGraphic(Widgets.icon(Feather.TERMINAL)));
        button.setOnAction(event -> {
            Widgets.copy(command.get().toString());
            button.setGraphic(Widgets.icon(Feather.CHECK));
            moment.playFromStart();
        });
        return button;
    }
}
