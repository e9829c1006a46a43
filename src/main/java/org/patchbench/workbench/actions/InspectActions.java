package org.patchbench.workbench.actions;

import java.math.RoundingMode;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.patchbench.math.Axis;
import org.patchbench.math.Real3;
import org.patchbench.math.Vec3;
import org.patchbench.view.ClipPlane;
import org.patchbench.view.Isolation;
import org.patchbench.view.paint.RoundNumbers;
import org.patchbench.view.scene.Framing;
import org.patchbench.view.scene.Projector;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.document.Document;
import org.patchbench.workbench.frame.Panel;
import org.patchbench.workbench.session.Probe;
import org.patchbench.workbench.session.Session;

/** Looking into a model: cutting it open, isolating a patch, and visiting its folds. */
public final class InspectActions {
    public final Action clip;
    public final Action isolate;
    public final Action nextFold;
    public final Action previousFold;

    private final Session session;
    private final Document document;

    InspectActions(Session session) {
        this.session = session;
        document = session.document;
        clip = Action.of("Clipping plane", "Cuts the model open, and draws the section curve.", this::switchClip)
                .icon(Feather.SCISSORS)
                .keys("Shortcut+K")
                .when(() -> session.isWorking() && session.framing().isPresent())
                .checkedIf(() -> document.view().clip() != null);
        isolate = Action.of("Isolate patch", "Shows the probed patch and its neighbours alone.", this::switchIsolation)
                .icon(Feather.CROSSHAIR)
                .keys("Shortcut+I")
                .when(session::isWorking)
                .checkedIf(() -> document.view().isolate() != null);
        nextFold = step("Next fold", 1).icon(Feather.CHEVRON_RIGHT).keys("F8");
        previousFold = step("Previous fold", -1).icon(Feather.CHEVRON_LEFT).keys("Shift+F8");
    }

    /** The plane starts through the middle, across the axis that is nearest to the line of sight. */
    private void switchClip() {
        if (document.view().clip() != null) {
            document.editView("Remove clipping plane", view -> view.withClip(null));
        } else {
            Vec3 back = towardsViewer(session.framing().orElseThrow());
            clipAcross(Collections.max(
                    List.of(Axis.values()),
                    Comparator.comparingDouble(axis -> Math.abs(axis.direction().dot(back)))));
        }
    }

    private Vec3 towardsViewer(Framing framing) {
        return Projector.Axes.of(document.camera(), framing).back();
    }

    /** Puts the plane through the probe or else the model's middle, and cuts the viewer's side away. */
    public void clipAcross(Axis axis) {
        session.framing().ifPresent(framing -> {
            boolean facing = axis.direction().dot(towardsViewer(framing)) >= 0;
            Vec3 through =
                    session.picks.probe().map(probe -> probe.point().position()).orElse(framing.centre());
            double place = RoundNumbers.rounded(
                    through.dot(axis.direction()), framing.radius() / 2000, RoundingMode.HALF_EVEN);
            ClipPlane old = document.view().clip();
            ClipPlane plane = new ClipPlane(
                    Real3.of(Vec3.ZERO.plus(facing ? 1 : -1, axis.direction())),
                    Real3.of(Vec3.ZERO.plus(place, axis.direction())),
                    old == null || old.cut());
            document.editView("Place clipping plane", view -> view.withClip(plane));
        });
    }

    private void switchIsolation() {
        Probe probe = session.picks.probe().orElse(null);
        if (document.view().isolate() != null) {
            isolate("Show all patches", null);
        } else if (probe != null) {
            isolate("Isolate patch", Isolation.of(probe.surface(), probe.face(), 1));
        } else {
            session.notices.done("Click the patch to isolate first.");
            session.changes.fire();
        }
    }

    /** Shows other patches, and fits the camera to them. */
    public void isolate(String label, @Nullable Isolation isolation) {
        document.editView(
                label,
                view -> view.withIsolation(isolation).withCamera(view.camera().fitted()));
    }

    private Action step(String title, int by) {
        return Action.of(
                        title,
                        "Flies to the folds in turn.",
                        () -> folded().ifPresent(panel -> {
                            document.select(panel.name());
                            session.picks.stepFolds(panel, by);
                        }))
                .when(() -> session.isWorking() && folded().isPresent());
    }

    /** The selected variant if it folds, or else the first in view that does. */
    private Optional<Panel> folded() {
        return Stream.concat(session.panel().stream(), session.panels().stream())
                .filter(panel -> !panel.folds().isEmpty())
                .findFirst();
    }
}
