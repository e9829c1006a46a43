package org.patchbench.view.paint;

import java.util.function.ToDoubleFunction;
import org.patchbench.math.Vec3;
import org.patchbench.view.Camera;
import org.patchbench.view.Colouring;
import org.patchbench.view.scene.Framing;
import org.patchbench.view.scene.Projector;

/** Reflection lines or isophotes as a camera sees them from afar, so that they depend on the normal alone. */
public final class DistantStripes {
    private DistantStripes() {}

    /** The phase for a unit normal. The middles of the light stripes are at whole numbers. */
    public static ToDoubleFunction<Vec3> phase(Colouring colouring, Camera camera, Framing framing) {
        Projector.Axes axes = Projector.Axes.of(camera, framing);
        Stripes stripes = new Stripes(colouring);
        return normal -> stripes.phase(axes.toView(normal), Vec3.Z);
    }
}
