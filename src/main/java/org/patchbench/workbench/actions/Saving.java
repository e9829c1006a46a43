package org.patchbench.workbench.actions;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import javafx.concurrent.Worker;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Project;
import org.patchbench.support.AtomicFile;
import org.patchbench.support.Job;
import org.patchbench.support.Words;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.document.Document;
import org.patchbench.workbench.session.Session;

/** Writes the project, and asks before unsaved work is lost. */
final class Saving {
    private final Session session;
    private final Document document;
    private @Nullable Worker<?> writing;

    Saving(Session session) {
        this.session = session;
        document = session.document;
    }

    /** Goes on at once if nothing is unsaved, and otherwise once it is saved or given up. */
    void unlessWorkIsLost(Runnable proceed) {
        if (!document.isModified()) {
            proceed.run();
            return;
        }
        Action saveFirst = Action.of("Save", () -> save(() -> unlessWorkIsLost(proceed)));
        String question = Words.quoted(document.name()) + " has changes that no file holds yet.";
        session.dialogs.ask("Save your changes?", question, Action.of("Discard", proceed), saveFirst);
    }

    void save(Runnable then) {
        document.file().ifPresentOrElse(file -> write(file, then), () -> saveAs(then));
    }

    void saveAs(Runnable then) {
        session.picker
                .toSave("Save the project", document.fileStem() + ".json", List.of(FileKinds.PROJECT))
                .ifPresent(file -> write(file, then));
    }

    private void write(Path file, Runnable then) {
        // Two writes at once could land in either order.
        if (writing != null && session.tasks.running().contains(writing)) {
            session.notices.inform("done", "The last save is still being written. Save again when it is done.");
            return;
        }
        Experiment experiment = document.asSeen();
        Project project = new Project(experiment, document.file().orElse(null), List.of());
        int generation = document.generation();
        List<Path> source = document.file().isPresent()
                ? List.of()
                : document.origin().stream().toList();
        Function<Job, Project> save = job -> {
            AtomicFile.requireDistinct(file, source);
            return project.save(file);
        };
        writing = session.tasks.run("Saving", save, saved -> {
            session.preferences.change(preferences -> preferences.withRecent(file));
            session.notices.done("Saved " + file.getFileName() + ".");
            if (generation == document.generation()) {
                document.markSaved(experiment, saved);
                session.autosaver.saveNow();
                then.run();
            }
        });
    }
}
