package org.patchbench.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Axis;
import org.patchbench.math.Real;
import org.patchbench.math.Vec3;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;
import org.patchbench.surface.Surface;
import org.patchbench.view.Camera;
import org.patchbench.view.ClipPlane;
import org.patchbench.view.Colouring;
import org.patchbench.view.FigureSpec;
import org.patchbench.view.Inset;
import org.patchbench.view.Isolation;
import org.patchbench.view.View;
import org.patchbench.view.scene.Scene;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what a figure carries, and change its page and view. */
final class FigureOptions {
    @Mixin
    CargoOptions carried = new CargoOptions();

    @Option(
            names = "--size",
            paramLabel = "SIZE",
            description = "3000x2000 in pixels, 180x120mm, 7x4in, or a width such as 85mm.")
    private @Nullable String size;

    @Option(names = "--dpi", paramLabel = "N", description = "Pixels per inch (default: 300).")
    private @Nullable String dpi;

    @Option(names = "--transparent", description = "Leaves the background clear.")
    private boolean transparent;

    @Option(
            names = "--colouring",
            paramLabel = "TYPE",
            split = ",",
            description =
                    "studio, reflection-lines, isophotes, gaussian-curvature, mean-curvature, max-curvature, min-curvature, error, distance, patches, height, bending-energy or mesh-distance. Several give a panel each.")
    private List<String> colourings = new ArrayList<>();

    @Option(names = "--range", paramLabel = "LOW,HIGH", description = "The values at the ends of the colour map.")
    private @Nullable String range;

    @Option(
            names = "--stripes",
            paramLabel = "N",
            description = "The number of reflection lines or isophotes in half a turn.")
    private @Nullable String stripes;

    @Option(
            names = "--look",
            paramLabel = "LOOK",
            description = "How stripes are drawn: lines of light on the shaded surface (the default), or zebra bands.")
    private @Nullable String look;

    @Option(
            names = "--stage",
            paramLabel = "ID",
            split = ",",
            description = "The stage to show, such as curves. Several, or all, give a panel each.")
    private List<String> stages = new ArrayList<>();

    @Option(
            names = "--show",
            paramLabel = "ID",
            split = ",",
            description =
                    "Adds a layer, or one of the overlays boundaries, isolines, normals, combs, creases, mended and folds.")
    private List<String> shown = new ArrayList<>();

    @Option(names = "--hide", paramLabel = "ID", split = ",", description = "Hides a layer or an overlay.")
    private List<String> hidden = new ArrayList<>();

    @Option(
            names = "--camera",
            paramLabel = "CAMERA",
            description =
                    "A saved camera; front, back, left, right, top, bottom, isometric or three-quarter; or AZIMUTH,ELEVATION[,ZOOM].")
    private @Nullable String camera;

    @Option(names = "--up", paramLabel = "AXIS", description = "The axis that points up: x, y or z.")
    private @Nullable String up;

    @Option(
            names = "--clip",
            paramLabel = "AXIS=AT",
            description =
                    "Cuts away what lies beyond a plane, and draws the section: x=0.2, or -x=0.2 for the other side.")
    private @Nullable String clip;

    @Option(
            names = "--isolate",
            paramLabel = "FACE[,RINGS]",
            description =
                    "Shows one patch with so many rings of neighbours (default: 1). The face is one of the first variant.")
    private @Nullable String isolate;

    @Option(
            names = "--caption",
            paramLabel = "TEXT",
            description = "The text under a panel; repeat it for the next ones.")
    private List<String> captions = new ArrayList<>();

    @Option(
            names = "--inset",
            paramLabel = "X,Y[,ZOOM]",
            description = "Magnifies the place at these shares of a panel's width and height.")
    private List<String> insets = new ArrayList<>();

    @Option(
            names = "--with",
            paramLabel = "PATH=VALUE",
            description = "Changes any setting of the figure (title=Ears, columns=2, palette=dark).")
    private Map<String, String> values = new LinkedHashMap<>();

    /**
     * The figure with the options applied, and with a view of its own.
     *
     * @param layers the ids of the layers that the figure's variants have
     */
    FigureSpec applyTo(FigureSpec stored, View project, Set<String> layers) {
        Map<String, String> page = new LinkedHashMap<>();
        putIfGiven(page, "size", size);
        putIfGiven(page, "dpi", dpi);
        putIfGiven(page, "background", transparent ? FigureSpec.TRANSPARENT : null);
        page.putAll(values);
        FigureSpec spec = Settings.with(stored.standalone(project), page);
        View view = withLayers(withClip(withCamera(spec.viewIn(project))), layers);
        List<Colouring> listed = spec.colourings();
        if (!colourings.isEmpty()) {
            Colouring before = view.colouring();
            listed = colourings.stream()
                    .map(type -> before.as(given(before, "--colouring", "type", type.equals("shaded") ? "studio" : type)
                            .type()))
                    .toList();
            view = view.withColouring(listed.get(0));
            listed = listed.size() > 1 ? listed : List.of();
        }
        view = view.withColouring(tuned(view.colouring()));
        spec = Settings.replace(
                spec, "colourings", listed.stream().map(this::tuned).toList());
        if (!stages.isEmpty()) {
            spec = Settings.replace(spec, "stages", stages);
            view = stages.size() == 1 && !stages.contains(FigureSpec.ALL_STAGES) ? view.withStage(stages.get(0)) : view;
        }
        if (!captions.isEmpty()) {
            spec = Settings.replace(spec, "captions", captions);
        }
        if (!insets.isEmpty()) {
            List<Inset> placed =
                    IntStream.range(0, insets.size()).mapToObj(this::inset).toList();
            spec = Settings.replace(spec, "insets", placed);
        }
        return Settings.replace(spec.withView(view), "camera", null);
    }

    /** The figure with the patches that {@code --isolate} names on a surface, if it is given. */
    FigureSpec isolating(FigureSpec spec, View project, Surface surface) {
        if (isolate == null) {
            return spec;
        }
        Matcher form = Pattern.compile("\\s*(\\d{1,9})\\s*(?:,(.*))?").matcher(isolate);
        if (!form.matches()) {
            throw new InputException("--isolate: give FACE or FACE,RINGS, such as 120,2");
        }
        int face = Integer.parseInt(form.group(1));
        Isolation usual = InputException.within("--isolate", () -> Isolation.of(surface, face, 1));
        View view = spec.viewIn(project).withIsolation(given(usual, "--isolate", "rings", form.group(2)));
        return spec.withView(camera == null ? view.withCamera(view.camera().fitted()) : view);
    }

    private View withClip(View view) {
        if (clip == null) {
            return view;
        }
        Matcher form = Pattern.compile("\\s*(-?)([xyz])\\s*=(.+)").matcher(clip.toLowerCase(Locale.ROOT));
        if (!form.matches()) {
            throw new InputException(
                    "--clip: give an axis and a coordinate, such as x=0.2, or -x=0.2 for the other side");
        }
        Vec3 axis = Axis.valueOf(form.group(2).toUpperCase(Locale.ROOT)).direction();
        Vec3 normal = form.group(1).isEmpty() ? axis : Vec3.ZERO.minus(axis);
        return view.withClip(InputException.within(
                "--clip",
                () -> ClipPlane.through(Vec3.ZERO.plus(Real.parse(form.group(3)).value(), axis), normal)));
    }

    private Colouring tuned(Colouring colouring) {
        Colouring ranged = given(colouring, "--range", "range", range);
        return given(given(ranged, "--stripes", "stripes", stripes), "--look", "look", look);
    }

    private View withCamera(View view) {
        Map<String, String> changes = new LinkedHashMap<>();
        List<String> numbers = Settings.splitList(Objects.requireNonNullElse(camera, ""));
        boolean named =
                camera != null && (view.cameras().containsKey(camera) || numbers.size() < 2 || numbers.size() > 3);
        Camera start = named
                ? view.cameraNamed(Objects.requireNonNull(camera))
                : numbers.isEmpty() ? view.camera() : view.camera().fitted();
        for (int index = 0; !named && index < numbers.size(); index++) {
            changes.put(List.of("azimuth", "elevation", "zoom").get(index), numbers.get(index));
        }
        putIfGiven(changes, "up", up);
        return view.withCamera(InputException.within("camera", () -> Settings.with(start, changes)));
    }

    private View withLayers(View view, Set<String> layers) {
        View changed = view;
        Set<String> known = new LinkedHashSet<>(layers);
        known.addAll(Scene.OVERLAYS);
        known.add(Scene.SECTION);
        for (String id : Stream.concat(shown.stream(), hidden.stream()).toList()) {
            boolean visible = !hidden.contains(id);
            if (!layers.contains(id) && Scene.OVERLAYS.contains(id) && visible) {
                changed = changed.withOverlays(changed.overlays().switched(id, true));
            }
            if (!known.contains(id)) {
                throw InputException.unknown("there is no layer", id, known);
            }
            changed = changed.withStyle(id, changed.style(id).withVisible(visible));
        }
        return changed;
    }

    /** The inset with an index, each in another corner. */
    private Inset inset(int index) {
        List<String> numbers = Settings.splitList(insets.get(index));
        Inset.Corner[] corners = {
            Inset.Corner.BOTTOM_RIGHT, Inset.Corner.BOTTOM_LEFT, Inset.Corner.TOP_RIGHT, Inset.Corner.TOP_LEFT
        };
        if (numbers.size() < 2 || numbers.size() > 3 || index >= corners.length) {
            throw new InputException("--inset: give X,Y or X,Y,ZOOM, such as 0.4,0.3,5, at most four times");
        }
        Map<String, String> changes = new LinkedHashMap<>();
        changes.put("at", numbers.get(0) + ";" + numbers.get(1));
        changes.put("corner", Settings.nameOf(corners[index]));
        putIfGiven(changes, "zoom", numbers.size() > 2 ? numbers.get(2) : null);
        Inset inset = InputException.within("--inset", () -> Settings.with(Settings.defaults(Inset.class), changes));
        return insets.size() < corners.length
                ? inset.clearOf(inset.at().get(0).value(), inset.at().get(1).value())
                : inset;
    }

    /** Some settings with the value of an option, if it is given. */
    private static <T> T given(T settings, String option, String path, @Nullable String value) {
        return value == null ? settings : InputException.within(option, () -> Settings.with(settings, path, value));
    }

    private static void putIfGiven(Map<String, String> changes, String path, @Nullable String value) {
        if (value != null) {
            changes.put(path, value);
        }
    }
}
