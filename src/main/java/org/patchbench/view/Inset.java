package org.patchbench.view;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Real;
import org.patchbench.math.Real3;
import org.patchbench.settings.Setting;

/** A magnified detail, drawn in a corner of a panel or below it, and joined to the place that it shows. */
public record Inset(
        @Setting(
                help = "The middle of the detail, as shares of the panel's width and height from its top left.",
                byDefault = "[0.5, 0.5]",
                range = "[0, 1]",
                length = "[2, 2]")
        List<Real> at,

        @Setting(help = "The middle of the detail in the mesh's coordinates. If given, it is used in place of \"at\".")
        @Nullable
        Real3 point,

        @Setting(help = "The magnification.", byDefault = "3", range = "[1, 1000]", slider = "[1, 12]")
        Real zoom,

        @Setting(
                help = "The side of the inset, as a share of the panel's shorter side; below a panel, of its width.",
                byDefault = "0.4",
                range = "[0.1, 1]")
        Real size,

        @Setting(
                help = "The corner of the panel that the inset covers, or below, where it covers nothing.",
                byDefault = "bottom-right")
        Corner corner) {
    /** A corner of a panel, or the strip under it. */
    public enum Corner {
        TOP_LEFT,
        TOP_RIGHT,
        BOTTOM_LEFT,
        BOTTOM_RIGHT,
        BELOW
    }

    public Inset {
        at = List.copyOf(at);
    }

    /** This inset, moved to the top left if it would otherwise cover a subject at these shares of the panel. */
    public Inset clearOf(double x, double y) {
        return corner == Corner.BOTTOM_RIGHT && x > 0.5 && y > 0.5
                ? new Inset(at, point, zoom, size, Corner.TOP_LEFT)
                : this;
    }
}
