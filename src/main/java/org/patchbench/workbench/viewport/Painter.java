package org.patchbench.workbench.viewport;

import java.util.Optional;
import javafx.scene.Node;
import org.patchbench.view.scene.Projector;
import org.patchbench.workbench.frame.Panel;
import org.patchbench.workbench.session.Probe;

/** Draws a panel through a projector, by 3D hardware or on the CPU. */
interface Painter {

    /**
     * What to draw.
     *
     * @param draft whether the panel will soon give way to the even, fine one, which is worth keeping meanwhile
     * @param pixelScale the screen's pixels to one of the projector's
     */
    record Shot(Panel panel, Projector projector, Optional<Probe> probe, boolean draft, double pixelScale) {}

    Node node();

    void paint(Shot shot);

    /** Stops the work in progress. */
    void close();
}
