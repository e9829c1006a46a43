package org.patchbench.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.settings.Setting;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;
import org.patchbench.support.Maps;
import org.patchbench.surface.Layer;

/** What is shown and how: the part of an experiment that the viewport and the figures share. */
public record View(
        @Setting(help = "Where the model is seen from.", byDefault = "{}")
        Camera camera,

        @Setting(
                help = "The id of the layer to show, with the earlier layers that give it context.",
                byDefault = Layer.SURFACE)
        String stage,

        @Setting(help = "Visibility, colour, opacity and width, by the id of a layer or an overlay.", byDefault = "{}")
        Map<String, LayerStyle> layers,

        @Setting(help = "What the colour of the surface shows.", byDefault = "{}")
        Colouring colouring,

        @Setting(help = "Lines drawn on the surface.", byDefault = "{}")
        Overlays overlays,

        @Setting(help = "Saved cameras, by name.", byDefault = "{}")
        Map<String, Camera> cameras,

        @Setting(help = "The variants that the window shows. If empty, the first four.", byDefault = "[]")
        List<String> shown,

        @Setting(help = "The variant that the window has selected. If left out, the first that it shows.") @Nullable
        String selected,

        @Setting(help = "A clipping plane, with its section curve.") @Nullable
        ClipPlane clip,

        @Setting(help = "Shows one patch and its neighbours alone.") @Nullable
        Isolation isolate,

        @Setting(help = "The point that the window has probed.", when = Setting.NEVER) @Nullable
        ProbedPoint probe) {
    public static final View DEFAULT = Settings.defaults(View.class);

    public View {
        layers = Maps.copyOf(layers);
        cameras = Maps.copyOf(cameras);
        shown = List.copyOf(shown);
    }

    public LayerStyle style(String id) {
        return layers.getOrDefault(id, LayerStyle.AUTO);
    }

    /** A saved camera, or else the {@link StandardView} of that name. */
    public Camera cameraNamed(String name) {
        Map<String, Camera> known = new LinkedHashMap<>();
        for (StandardView standard : StandardView.values()) {
            known.put(Settings.nameOf(standard), camera.from(standard));
        }
        known.putAll(cameras);
        Camera found = known.get(name);
        if (found == null) {
            throw InputException.unknown("there is no camera", name, known.keySet());
        }
        return found;
    }

    public View withCamera(Camera other) {
        return new View(other, stage, layers, colouring, overlays, cameras, shown, selected, clip, isolate, probe);
    }

    public View withStage(String id) {
        return new View(camera, id, layers, colouring, overlays, cameras, shown, selected, clip, isolate, probe);
    }

    public View withStyle(String id, LayerStyle style) {
        Map<String, LayerStyle> changed = new LinkedHashMap<>(layers);
        changed.put(id, style);
        return new View(camera, stage, changed, colouring, overlays, cameras, shown, selected, clip, isolate, probe);
    }

    /** With a layer or an overlay shown, hidden, or with null left to the stage. */
    public View withVisible(String id, @Nullable Boolean visible) {
        return withStyle(id, style(id).withVisible(visible));
    }

    /** Whether the user has hidden a layer or an overlay. */
    public boolean hides(String id) {
        return Boolean.FALSE.equals(style(id).visible());
    }

    public View withOverlay(String id, boolean on) {
        return withOverlays(overlays.switched(id, on));
    }

    public View withColouring(Colouring other) {
        return new View(camera, stage, layers, other, overlays, cameras, shown, selected, clip, isolate, probe);
    }

    public View withOverlays(Overlays other) {
        return new View(camera, stage, layers, colouring, other, cameras, shown, selected, clip, isolate, probe);
    }

    public View withCameras(Map<String, Camera> saved) {
        return new View(camera, stage, layers, colouring, overlays, saved, shown, selected, clip, isolate, probe);
    }

    public View showing(List<String> variants, @Nullable String current) {
        return new View(camera, stage, layers, colouring, overlays, cameras, variants, current, clip, isolate, probe);
    }

    public View withClip(@Nullable ClipPlane plane) {
        return new View(camera, stage, layers, colouring, overlays, cameras, shown, selected, plane, isolate, probe);
    }

    public View withIsolation(@Nullable Isolation other) {
        return new View(camera, stage, layers, colouring, overlays, cameras, shown, selected, clip, other, probe);
    }

    public View withProbe(@Nullable ProbedPoint other) {
        return new View(camera, stage, layers, colouring, overlays, cameras, shown, selected, clip, isolate, other);
    }

    /** How far each point lies on the side that is cut away. What remains has 0 or less. */
    public ToDoubleFunction<Vec3> heightsAboveCut(Mesh mesh) {
        return cuttingPlane().map(plane -> plane.heightsFor(mesh)).orElse(point -> 0);
    }

    /** The plane, if it cuts a part of the model away. */
    public Optional<ClipPlane> cuttingPlane() {
        return Optional.ofNullable(clip).filter(ClipPlane::cut);
    }
}
