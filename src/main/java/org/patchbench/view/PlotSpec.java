package org.patchbench.view;

import java.util.List;
import java.util.Map;
import org.patchbench.math.Real;
import org.patchbench.math.Vec3;
import org.patchbench.settings.Setting;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;
import org.patchbench.support.Maps;

/** What a figure shows of its variants' bases, in place of their surfaces. */
public record PlotSpec(
        @Setting(
                help =
                        "The curve's functions, the triangle's ten, curves on a control polygon, a patch on a net, or the labelled net.",
                byDefault = "functions")
        What what,

        @Setting(
                help =
                        "Values to set side by side, such as {\"λ\": \"-1..1:3\"}. Names joined by commas take each value together.",
                byDefault = "{}")
        Map<String, String> vary,

        @Setting(
                help =
                        "Control points [x, y] or [x, y, z]: 4, 7, 10 … of a polygon, 10 of a triangular net or 16 of a tensor-product one, row by row. Standard ones if the list is empty.",
                byDefault = "[]",
                range = "[-1e12, 1e12]",
                length = "[0, 301]")
        List<List<Real>> points,

        @Setting(help = "Makes the standard net that of a tensor-product patch.", byDefault = "false")
        boolean tensor,

        @Setting(help = "Draws curvature combs on the curves.", byDefault = "false")
        boolean combs) {

    /** The kinds of plot. */
    public enum What {
        FUNCTIONS,
        TRIANGLE,
        CURVES,
        PATCH,
        NET;

        public boolean hasNet() {
            return this == PATCH || this == NET;
        }
    }

    public PlotSpec {
        vary = Maps.copyOf(vary);
        points = List.copyOf(points);
        int count = points.size();
        if (points.stream().anyMatch(point -> point.size() != 2 && point.size() != 3)) {
            throw new InputException("points: give each as [x, y] or [x, y, z]");
        }
        if (count > 0 && what == What.CURVES && (count < 4 || count % 3 != 1)) {
            throw new InputException(
                    "points: there are " + count + "; a curve takes 4, and 3 more for each further arc");
        }
        if (count > 0 && what.hasNet() && count != 16 && (tensor || count != 10)) {
            throw new InputException(
                    "points: there are " + count + "; a triangular net takes 10, and a tensor-product one 16");
        }
    }

    /** A kind of plot with the defaults. */
    public static PlotSpec of(What what) {
        return new PlotSpec(what, Map.of(), List.of(), false, false);
    }

    /** The same on other control points. */
    public PlotSpec withPoints(List<Vec3> others) {
        return Settings.replace(
                this,
                "points",
                others.stream()
                        .map(point -> Real.listOf(point.x(), point.y(), point.z()))
                        .toList());
    }
}
