package org.patchbench.workbench.panels;

import java.util.List;
import javafx.animation.PauseTransition;
import javafx.beans.Observable;
import javafx.concurrent.Worker;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.util.Duration;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.Signal;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.frame.Frame;
import org.patchbench.workbench.session.Session;
import org.patchbench.workbench.viewport.ViewportGrid;

/** A hint at what the mouse does, the size of what is drawn, and the work in progress with its Cancel. */
public final class StatusBar extends HBox {
    /** Quicker work comes and goes unannounced, so that the bar does not flicker. */
    private static final Duration PATIENCE = Duration.millis(300);

    private final Session session;
    private final Label task = Widgets.fixedLabel("");
    private final ProgressBar progress = Widgets.styled(new ProgressBar(0), "small");
    private final HBox work;
    private final PauseTransition tick = new PauseTransition(PATIENCE);

    public StatusBar(Session session, ViewportGrid grid) {
        this.session = session;
        getStyleClass().addAll("row", "status");
        Signal changes = session.changes;
        Label hint = Widgets.label("", "muted");
        Label size = Widgets.fixedLabel("", "muted");
        size.setId("status-size");
        progress.setPrefWidth(130);
        work = Widgets.row(
                task,
                progress,
                Action.of("Cancel work", session.tasks::cancelAll).button("Cancel"));
        work.setId("progress");
        Node resume = Widgets.row(
                Widgets.label("Stopped: the picture is out of date.", "reason"),
                Action.of("Resume", session.frames::refresh).button());
        getChildren().addAll(hint, Widgets.spacer(), work, resume, size);
        Widgets.show(work, false);

        changes.watch(this::hint, hint::setText);
        changes.watch(session.frames::isStopped, stopped -> Widgets.show(resume, stopped));
        changes.watch(
                () -> List.of(session.frame(), session.isWorking(), grid.isOnCpu(), grid.triangleCount()),
                any -> size.setText(session.frame()
                        .filter(frame -> session.isWorking())
                        .map(frame -> describe(frame, grid))
                        .orElse("")));
        tick.setOnFinished(event -> showWork());
        session.tasks.running().addListener((Observable running) -> {
            if (session.tasks.running().isEmpty()) {
                tick.stop();
                Widgets.show(work, false);
            } else {
                tick.play();
            }
        });
    }

    private void showWork() {
        List<Worker<?>> running = session.tasks.running();
        if (!running.isEmpty()) {
            Worker<?> oldest = running.get(0);
            task.setText(oldest.getTitle() + (oldest.getMessage().isEmpty() ? "" : ": " + oldest.getMessage()));
            progress.setProgress(Math.max(0, oldest.getProgress()));
            Widgets.show(work, true);
            tick.playFromStart();
        }
    }

    private String hint() {
        if (!session.isWorking()) {
            return "Drop a project, a mesh or a figure here to open it.";
        }
        if (!session.picks.isEditing()) {
            return "Drag to turn · right-drag to pan · wheel to zoom · click to probe";
        }
        boolean onlyNets = session.panels().stream()
                .noneMatch(panel -> panel.controlPoints().isEmpty());
        return "Drag a point to move it"
                + (onlyNets ? "" : ", or its arrow to turn its normal. Click an edge to make it sharp or smooth") + ".";
    }

    private static String describe(Frame frame, ViewportGrid grid) {
        if (frame.panels().isEmpty()) {
            return "";
        }
        String patches =
                Widgets.count(frame.panels().get(0).outcome().surface().domain().faceCount(), "patch", "patches");
        return patches + " · "
                + (grid.isOnCpu()
                        ? "CPU renderer"
                        : Widgets.count(grid.triangleCount(), "triangle", "triangles") + " drawn");
    }
}
