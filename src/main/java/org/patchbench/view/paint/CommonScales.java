package org.patchbench.view.paint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.patchbench.support.Job;
import org.patchbench.view.Colouring;
import org.patchbench.view.scene.Framing;
import org.patchbench.view.scene.Scene;

/** Colour scales that span more scenes than can be held at once, as those of an animation. */
public final class CommonScales {
    private static final int QUANTILES = 1000;

    private final Map<Colouring, List<ColourScale.Sample>> samples = new HashMap<>();

    /** Takes in the values on some scenes, as their quantiles and extremes. */
    public void add(List<Scene> scenes, Framing framing, Job job) {
        SurfacePaint.samples(scenes, SurfacePaint.quantities(scenes, framing, job), job)
                .forEach((colouring, values) -> {
                    values.sort(Comparator.comparingDouble(ColourScale.Sample::value));
                    List<ColourScale.Sample> kept = samples.computeIfAbsent(colouring, any -> new ArrayList<>());
                    int step = 1 + values.size() / QUANTILES;
                    double area = 0;
                    for (int index = 0; index < values.size(); index++) {
                        area += values.get(index).area();
                        if (index % step == 0 || index == values.size() - 1) {
                            kept.add(new ColourScale.Sample(values.get(index).value(), area));
                            area = 0;
                        }
                    }
                });
    }

    /** The paints of some of the scenes that were added. */
    public List<SurfacePaint> paints(List<Scene> scenes, Framing framing, UnaryOperator<String> naming, Job job) {
        return SurfacePaint.of(scenes, framing, naming, SurfacePaint.quantities(scenes, framing, job), samples);
    }
}
