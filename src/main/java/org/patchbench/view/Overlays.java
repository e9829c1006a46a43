package org.patchbench.view;

import java.util.Map;
import org.patchbench.math.Real;
import org.patchbench.mesh.Mesh;
import org.patchbench.settings.Setting;
import org.patchbench.settings.Settings;

/** Lines drawn on whichever surface is shown. Each is styled like a layer, under its key here. */
public record Overlays(
        @Setting(help = "Draws the boundaries of the patches.", byDefault = "false", label = "Patch boundaries")
        boolean boundaries,

        @Setting(
                help = "The number of isoparametric lines across each patch in each direction.",
                byDefault = "0",
                range = "[0, 32]",
                label = "Isoparametric lines")
        int isolines,

        @Setting(
                help = "The number of normal arrows along each edge: 1 gives those at the vertices.",
                byDefault = "0",
                range = "[0, 16]",
                label = "Normal arrows")
        int normals,

        @Setting(help = "Scales the normal arrows.", byDefault = "1", range = "(0, 100]", slider = "[0.1, 5]")
        Real normalScale,

        @Setting(
                help = "Draws curvature combs along the boundaries of the patches.",
                byDefault = "false",
                label = "Curvature combs")
        boolean combs,

        @Setting(
                help = "Scales the teeth of the combs.",
                byDefault = "1",
                range = "(0, 100]",
                slider = "[0.1, 5]",
                when = "combs=true")
        Real combScale,

        @Setting(
                help = "Outlines the folded faces and marks their folds, also where they are hidden.",
                byDefault = "false")
        boolean folds,

        @Setting(
                help = "Draws the edges that stay sharp, as the crease angle, the file or an edit names them.",
                byDefault = "false")
        boolean creases,

        @Setting(
                help = "Outlines the faces that were mended to take out folds.",
                byDefault = "false",
                label = "Mended faces")
        boolean mended) {

    /** Of the overlays that are counts. */
    private static final Map<String, String> USUAL = Map.of("isolines", "3", "normals", "1");

    /** About how many boundaries and isolines there are on a mesh. */
    public double curvesOn(Mesh mesh) {
        return mesh.edgeCount() * (1.0 + 2 * isolines);
    }

    /** Whether an overlay, named by its key, is switched on. */
    public boolean shows(String id) {
        return Settings.write(this).path(id).asBoolean();
    }

    /** A copy with an overlay, named by its key, switched off, or on at its usual density. */
    public Overlays switched(String id, boolean on) {
        String value = on
                ? USUAL.getOrDefault(id, "true")
                : Settings.write(this).path(id).isBoolean() ? "false" : "0";
        return shows(id) == on ? this : Settings.with(this, id, value);
    }
}
