package org.patchbench.workbench.actions;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.concurrent.Worker;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.MeshSpec;
import org.patchbench.support.Job;
import org.patchbench.support.Words;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.document.Autosave;
import org.patchbench.workbench.document.Document;
import org.patchbench.workbench.document.Start;
import org.patchbench.workbench.results.Drawer;
import org.patchbench.workbench.session.Session;

/** Puts another experiment into the window. One that cannot be read leaves the open one as it is. */
public final class Opening {
    private static final String RECOVERY = "recovery";

    private final Session session;
    private final Document document;
    private final Saving saving;
    private final Drawer drawer;
    private @Nullable Worker<?> reading;

    Opening(Session session, Saving saving, Drawer drawer) {
        this.drawer = drawer;
        this.session = session;
        this.saving = saving;
        document = session.document;
    }

    /** Opens a project, a mesh or a figure. */
    public void open(Path file) {
        read(
                job -> {
                    Start start = Start.file(file);
                    MeshSpec mesh = start.experiment().mesh();
                    // A project or a figure opens without its mesh, so that the mesh can be relinked.
                    if (mesh != null
                            && !mesh.source().isWithheld()
                            && start.project().file() == null) {
                        session.pipeline.mesh(mesh, job);
                    }
                    return start;
                },
                this::show);
    }

    /** Opens a file, or ranks over a folder. */
    public void drop(Path path) {
        if (!Files.isDirectory(path)) {
            open(path);
            return;
        }
        session.showStartPage(false);
        drawer.rank(List.of(path.toString()), false);
    }

    public void openExample(String name) {
        read(job -> Start.example(name), this::show);
    }

    void openShape(String name) {
        read(job -> Start.shape(name), this::show);
    }

    /** Replaces the open experiment without a question. */
    public void show(Start start) {
        List.of("failure", "done").forEach(session.notices::dismiss);
        document.open(start);
        document.origin().ifPresent(file -> session.preferences.change(preferences -> preferences.withRecent(file)));
        if (start.isStudy()) {
            drawer.showStoredStudy();
        }
    }

    /** Looks for the work of a window that was killed, and offers the newest. */
    public void offerRecovery() {
        session.autosaver.findOrphan(orphan -> {
            String time = DateTimeFormatter.ofPattern("d MMMM, HH:mm", Locale.ENGLISH)
                    .format(orphan.time().atZone(ZoneId.systemDefault()));
            String name =
                    orphan.name().map(known -> " on " + Words.quoted(known)).orElse("");
            String text = "Patchbench ended with unsaved work" + name + " (" + time + ").";
            Action recover = Action.of("Recover", "Opens that work.", () -> recover(orphan));
            Action delete = Action.of("Delete", "Gives that work up.", () -> forget(orphan));
            Platform.runLater(() -> session.notices.inform(RECOVERY, text, recover, delete));
        });
    }

    private void recover(Autosave.Orphan orphan) {
        read(job -> orphan.read(), project -> {
            document.recover(project);
            session.autosaver.saveNow();
            forget(orphan);
        });
    }

    private void forget(Autosave.Orphan orphan) {
        session.notices.dismiss(RECOVERY);
        session.autosaver.discard(orphan);
        offerRecovery();
    }

    private <T> void read(Function<Job, T> work, Consumer<T> use) {
        saving.unlessWorkIsLost(() -> {
            if (reading != null) {
                reading.cancel();
            }
            Experiment givenUp = document.experiment();
            reading = session.tasks.run("Opening", work, result -> {
                if (Document.sameButForLooking(givenUp, document.experiment())) {
                    use.accept(result);
                } else {
                    saving.unlessWorkIsLost(() -> use.accept(result));
                }
            });
        });
    }
}
