package org.patchbench.figure.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.figure.raster.Picture;
import org.patchbench.figure.raster.Pixels;
import org.patchbench.figure.raster.Renderer;
import org.patchbench.math.Axis;
import org.patchbench.math.Box;
import org.patchbench.math.Vec3;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.view.Camera;
import org.patchbench.view.FigureSpec;
import org.patchbench.view.Inset;
import org.patchbench.view.Palette;
import org.patchbench.view.PanelSpec;
import org.patchbench.view.Rgb;
import org.patchbench.view.Subject;
import org.patchbench.view.View;
import org.patchbench.view.paint.SurfacePaint;
import org.patchbench.view.scene.Framing;
import org.patchbench.view.scene.Projector;
import org.patchbench.view.scene.Scene;

/** Makes the page that a {@link FigureSpec} describes: panels under one framing, with shared colour scales. */
public final class Page {

    private static final int PROBE_PIXELS = 1000;
    private static final double FIXED_CAMERA_ASPECT = 0.75;
    private static final int MAX_ROW = 4;

    private final FigureSpec spec;
    private final List<PanelContent> panels;
    private final List<Scene> scenes;
    private final Framing framing;

    /**
     * Builds the variants that the figure shows.
     *
     * @param view the project's view
     * @param variants the names of all the project's variants
     */
    public Page(FigureSpec spec, View view, Axis up, List<String> variants, Function<String, Subject> subjects) {
        this.spec = spec;
        panels = PanelContent.allOf(spec, spec.viewIn(view), variants, subjects);
        List<Subject> shown = panels.stream()
                .map(PanelContent::variant)
                .distinct()
                .map(subjects)
                .toList();
        List<String> layers = PanelContent.layerIds(shown.stream(), any -> true);
        Stream.concat(spec.stages().stream(), spec.panels().stream().map(PanelSpec::stage))
                .filter(stage -> stage != null && !stage.equals(FigureSpec.ALL_STAGES) && !layers.contains(stage))
                .findFirst()
                .ifPresent(stage -> {
                    throw InputException.unknown("there is no stage", stage, layers);
                });
        scenes = panels.stream()
                .map(panel -> Scene.of(
                        subjects.apply(panel.variant()),
                        panel.view(),
                        spec.palette().palette()))
                .toList();
        framing = Framing.of(
                        shown.stream()
                                .map(subject -> subject.construction().surface())
                                .toList(),
                        up)
                .including(scenes);
    }

    /**
     * Renders the panels and lays them out.
     *
     * @param naming gives the words for a variant, from its name
     */
    public Drawing draw(UnaryOperator<String> naming, Job job) {
        return draw(naming, job, (place, projector) -> {});
    }

    /** The same, and tells where each panel lies and how it is seen. */
    public Drawing draw(UnaryOperator<String> naming, Job job, BiConsumer<java.awt.Rectangle, Projector> placed) {
        List<SurfacePaint> paints = SurfacePaint.of(scenes, framing, naming, job.stage("colours"));
        return draw(paints, layOut(wording(naming), wording(naming), paints, framing), framing, 0, job, placed);
    }

    List<Scene> scenes() {
        return scenes;
    }

    Framing framing() {
        return framing;
    }

    PageLayout.Wording wording(UnaryOperator<String> naming) {
        return new PageLayout.Wording(
                Objects.requireNonNullElse(spec.title(), ""), Captions.of(spec, panels, scenes, naming));
    }

    /** A layout with some words, that has the room for others. */
    PageLayout layOut(PageLayout.Wording words, PageLayout.Wording room, List<SurfacePaint> paints, Framing fitted) {
        return layOut(new PageLayout.Content(
                words,
                room,
                paints.stream()
                        .map(paint -> paint.scale().filter(scale -> spec.colourBar()))
                        .toList(),
                aspect(fitted),
                panels.stream()
                        .map(panel -> InsetFrames.heightBelow(panel.insets()))
                        .toList()));
    }

    /** Renders the panels, with each camera moved round its up axis by some degrees. */
    Drawing draw(
            List<SurfacePaint> paints,
            PageLayout layout,
            Framing fitted,
            double turn,
            Job job,
            BiConsumer<java.awt.Rectangle, Projector> placed) {
        double side = Math.min(layout.panel(0).width, layout.panel(0).height);
        Drawing.requireMemory(
                layout.size(),
                panels.stream()
                        .flatMap(panel -> panel.insets().stream())
                        .filter(inset -> inset.corner() != Inset.Corner.BELOW)
                        .mapToDouble(inset -> Math.pow(inset.size().value() * side, 2))
                        .sum());
        Rgb background = Drawing.backgroundOf(spec);
        double pixelsPerPoint = layout.size().pixelsPerPoint();
        Map<Camera, Projector> projectors = new HashMap<>();
        List<PanelArt> art = new ArrayList<>();
        for (int index = 0; index < panels.size(); index++) {
            java.awt.Rectangle place = layout.panel(index);
            SurfacePaint paint = paints.get(index);
            Job rendering =
                    job.stage(panels.size() == 1 ? "rendering" : "panel " + (index + 1) + " of " + panels.size());
            Projector whole = projectors.computeIfAbsent(
                    paint.scene().view().camera(),
                    camera -> Projector.of(
                            turn == 0
                                    ? camera
                                    : camera.turnedTo(
                                            camera.azimuth().value() + turn,
                                            camera.elevation().value()),
                            fitted,
                            place.width,
                            place.height));
            placed.accept(place, whole);
            art.add(new PanelArt(place, whole, panels.get(index).insets(), pixelsPerPoint, projector -> {
                Picture picture = Renderer.picture(
                        paint, projector, pixelsPerPoint, background, Renderer.Quality.FINAL, rendering);
                if (background == null) {
                    Pixels.bleed(picture.surfaces());
                }
                return picture;
            }));
        }
        Rgb ink = Drawing.inkOf(spec);
        return new Drawing(layout.size(), background, page -> {
            for (int index = 0; index < art.size(); index++) {
                // Among stripes a black frame would be lost.
                Palette palette = scenes.get(index).palette();
                art.get(index)
                        .drawOn(
                                page,
                                paints.get(index).type().isStriped() ? palette.series(1) : ink,
                                new Rgb(ink.lightness() < 0.5 ? 0xffffff : 0));
            }
            layout.drawLettering(page, ink);
        });
    }

    /** The height for each unit of width that wastes least space round the model. */
    private double aspect(Framing fitted) {
        return panels.stream()
                .map(panel -> panel.view().camera())
                .distinct()
                .mapToDouble(camera -> {
                    if (camera.zoom() != null) {
                        return panels.size() == 1 ? FIXED_CAMERA_ASPECT : 1;
                    }
                    Box outline = Projector.of(camera, fitted, PROBE_PIXELS, PROBE_PIXELS)
                            .outline();
                    Vec3 extent = outline.max().minus(outline.min());
                    return Math.max(0.25, Math.min(2.5, (extent.y() + 1) / (extent.x() + 1)));
                })
                .max()
                .orElseThrow();
    }

    private PageLayout layOut(PageLayout.Content content) {
        int count = panels.size();
        Integer asked = spec.columns();
        if (asked != null) {
            return new PageLayout(spec, content, Math.min(asked, count)).checked();
        }
        if (spec.panels().isEmpty()) {
            // In a grid, the first thing that varies runs along the rows.
            int variants =
                    (int) panels.stream().map(PanelContent::variant).distinct().count();
            int across = variants > 1
                    ? variants
                    : (int) panels.stream()
                            .map(panel -> panel.view().stage())
                            .distinct()
                            .count();
            if (across > 1 && across < count) {
                return new PageLayout(spec, content, across).checked();
            }
        }
        if (spec.pageSize().height() == 0) {
            int rows = (count + MAX_ROW - 1) / MAX_ROW;
            return new PageLayout(spec, content, (count + rows - 1) / rows).checked();
        }
        return IntStream.rangeClosed(1, count)
                .mapToObj(columns -> new PageLayout(spec, content, columns))
                .max(Comparator.comparingDouble(PageLayout::modelWidth))
                .orElseThrow()
                .checked();
    }
}
