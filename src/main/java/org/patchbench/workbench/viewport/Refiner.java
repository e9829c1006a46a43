package org.patchbench.workbench.viewport;

import javafx.animation.PauseTransition;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import org.patchbench.view.scene.Projector;
import org.patchbench.workbench.controls.Latest;
import org.patchbench.workbench.controls.Tasks;
import org.patchbench.workbench.frame.Panel;
import org.patchbench.workbench.frame.Refinement;

/** Keeps one viewport's triangles where its camera looks. It waits until the camera is at rest. */
final class Refiner {
    private static final Duration REST = Duration.millis(250);

    /** Triangles that look longer than this many pixels put kinks into smooth lines. */
    private static final double COARSE = 12;

    private record Wish(Panel panel, Projector projector, int triangles) {}

    private record Met(Wish wish, Refinement refinement) {}

    private final PauseTransition rest = new PauseTransition(REST);
    private final Latest<Met> worker;
    private @Nullable Wish wish;
    private @Nullable Met met;
    private boolean helps;

    Refiner(Tasks tasks, Runnable onRefined) {
        worker = tasks.latest(result -> {
            met = result;
            onRefined.run();
        });
        tasks.track(rest);
    }

    /** The best panel that there is now for a camera. A better one may follow, with at most so many triangles. */
    Panel best(Panel even, Projector projector, int triangles) {
        Wish next = new Wish(even, projector, triangles);
        if (!next.equals(wish)) {
            stop();
            wish = next;
            helps = triangles > 0 && Refinement.wouldHelp(even, projector);
            if (met != null && !(helps && met.wish.panel.equals(even) && met.refinement.serves(projector))) {
                met = null;
            }
            if (helps) {
                rest.setOnFinished(
                        event -> worker.instead(job -> new Met(next, Refinement.of(even, projector, triangles, job))));
                rest.playFromStart();
            }
        }
        return met == null ? even : met.refinement.panel();
    }

    /** Whether the triangles of the last {@link #best} could mislead. */
    boolean isCoarse() {
        if (wish == null) {
            return false;
        }
        if (met != null && met.wish.equals(wish)) {
            return met.refinement.facetPixels() > COARSE;
        }
        return Refinement.facetPixels(wish.panel, wish.projector) > (helps ? COARSE / 2 : COARSE);
    }

    void stop() {
        rest.stop();
        worker.cancel();
    }
}
