package org.patchbench.workbench.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.patchbench.experiment.LoadedMesh;
import org.patchbench.experiment.Pipeline;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.surface.Layer;
import org.patchbench.view.scene.Framing;
import org.patchbench.workbench.controls.Dialogs;
import org.patchbench.workbench.controls.FilePicker;
import org.patchbench.workbench.controls.Notices;
import org.patchbench.workbench.controls.Signal;
import org.patchbench.workbench.controls.Tasks;
import org.patchbench.workbench.document.Document;
import org.patchbench.workbench.frame.Frame;
import org.patchbench.workbench.frame.FrameService;
import org.patchbench.workbench.frame.Panel;
import org.patchbench.workbench.frame.Request;

/** The state of one window, and the services that its parts share. It is used on the UI thread only. */
public final class Session {
    public final Signal changes = new Signal();
    public final Document document = new Document(changes);
    public final Picks picks = new Picks(document, changes, this::panels);
    public final Notices notices = new Notices();
    public final Dialogs dialogs = new Dialogs();
    public final Tasks tasks = new Tasks(notices::failure);
    public final Pipeline pipeline = new Pipeline();
    public final FrameService frames = new FrameService(pipeline, changes, notices::failure);
    public final Exporter exporter = new Exporter(this);
    public final PreferenceStore preferences;
    public final Autosaver autosaver;
    public final FilePicker picker;

    private final DiskQueue disk = new DiskQueue(notices);
    private boolean onStartPage;
    private String layer = Layer.SURFACE;

    public Session(Path userFolder, FilePicker picker) {
        this.picker = picker;
        preferences = new PreferenceStore(userFolder, changes, disk);
        autosaver = new Autosaver(document, changes, userFolder, disk);
        tasks.track(frames);
        changes.watch(document::generation, generation -> {
            dialogs.close();
            onStartPage = false;
            layer = Layer.SURFACE;
            picks.reset();
        });
        changes.watch(() -> Request.of(document, preferences.get(), picks.isEditing()), request -> {
            if (document.isOpen()) {
                frames.request(request);
            }
        });
        // A control point is known by its number, which means another point in a net of another size.
        changes.watch(() -> panel().map(panel -> panel.controlPoints().size()), any -> {
            if (picks.handle().filter(Handle::isControlPoint).isPresent() && !document.isDragging()) {
                picks.clear();
            }
        });
    }

    /** Ends all work. Unsaved work is left to be recovered, unless the user gave it up. */
    public void close(boolean discard) {
        frames.close();
        tasks.cancelAll();
        autosaver.close(discard);
        disk.close();
    }

    /** Runs something that bad input may refuse, and shows the reason as a notice. */
    public void attempt(Runnable work) {
        try {
            work.run();
        } catch (InputException refused) {
            notices.failure(refused);
        }
    }

    /** Runs work in the background, and drops its result if another experiment was opened meanwhile. */
    public <T> void runOnDocument(String title, Function<Job, T> work, Consumer<T> onResult) {
        int generation = document.generation();
        tasks.run(title, work, result -> {
            if (generation == document.generation()) {
                attempt(() -> onResult.accept(result));
            }
        });
    }

    public boolean isOnStartPage() {
        return onStartPage;
    }

    public void showStartPage(boolean shown) {
        onStartPage = shown;
        changes.fire();
    }

    /** Whether an experiment is open and in front, so that commands may act on it. */
    public boolean isWorking() {
        return document.isOpen() && !onStartPage;
    }

    /** The id of the layer or overlay whose style the sheet edits. */
    public String layer() {
        return layer;
    }

    public void selectLayer(String id) {
        layer = id;
        changes.fire();
    }

    /** The newest frame of the experiment that is open. */
    public Optional<Frame> frame() {
        return frames.frame().filter(frame -> frame.request().generation() == document.generation());
    }

    /** The panel of the selected variant. */
    public Optional<Panel> panel() {
        return frame().flatMap(frame -> frame.panel(document.variant().name()));
    }

    /** The panels of the newest frame. */
    public List<Panel> panels() {
        return frame().map(Frame::panels).orElse(List.of());
    }

    /** The stages of the selected variant, in order. */
    public List<Layer> stages() {
        return panel().map(panel -> panel.outcome().construction().layers()).orElse(List.of());
    }

    /** The mesh of the first panel that has one. */
    public Optional<LoadedMesh> mesh() {
        return panels().stream()
                .map(panel -> panel.outcome().mesh())
                .filter(Objects::nonNull)
                .findFirst();
    }

    public Optional<Framing> framing() {
        return frame().map(Frame::framing);
    }
}
