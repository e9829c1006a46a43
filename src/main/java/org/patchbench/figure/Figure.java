package org.patchbench.figure;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Differences;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Pipeline;
import org.patchbench.figure.page.Drawing;
import org.patchbench.figure.page.Lettering;
import org.patchbench.figure.page.Page;
import org.patchbench.figure.page.Reel;
import org.patchbench.figure.plot.Plot;
import org.patchbench.settings.Settings;
import org.patchbench.support.AtomicFile;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.support.Warning;
import org.patchbench.support.Words;
import org.patchbench.view.FigureSpec;
import org.patchbench.view.PlotSpec;
import org.patchbench.view.Subject;

/**
 * A figure of an experiment, which need not be one that the experiment stores.
 *
 * @param name the name under which an exported file carries it
 */
public record Figure(Experiment experiment, String name, FigureSpec spec) {
    private static final String UNNAMED = "figure";

    /** The first stored figure, or else the experiment's view of all its variants. */
    public static Figure first(Experiment experiment) {
        return experiment.figures().keySet().stream()
                .findFirst()
                .map(name -> stored(experiment, name))
                .orElseGet(() -> new Figure(experiment, UNNAMED, FigureSpec.DEFAULT));
    }

    /** The first stored plot of a kind, or of any kind if that is null; or else a new one. */
    public static Figure plotOf(Experiment experiment, PlotSpec.@Nullable What what) {
        PlotSpec.What kind = Objects.requireNonNullElse(what, PlotSpec.What.FUNCTIONS);
        return experiment.figures().entrySet().stream()
                .filter(figure -> figure.getValue().plot() != null
                        && (what == null || figure.getValue().plot().what() == what))
                .findFirst()
                .map(figure -> stored(experiment, figure.getKey()))
                .orElseGet(() -> new Figure(
                        experiment,
                        Settings.nameOf(kind) + " plot",
                        Settings.replace(
                                Settings.with(FigureSpec.DEFAULT, "size", "120mm"), "plot", PlotSpec.of(kind))));
    }

    /** The plot of bases that it is, if it shows no surfaces. */
    public Optional<Plot> plot() {
        return Optional.ofNullable(spec.plot()).map(plot -> Plot.of(experiment, spec, plot));
    }

    /**
     * One of the experiment's own figures.
     *
     * @throws InputException if it stores none of that name
     */
    public static Figure stored(Experiment experiment, String name) {
        FigureSpec spec = experiment.figures().get(name);
        if (spec == null) {
            throw InputException.unknown(
                    "there is no figure", name, experiment.figures().keySet());
        }
        return new Figure(experiment, name, spec);
    }

    /**
     * The files in a folder for each stored figure. A figure's name is free text, so it is made safe for any system.
     *
     * @throws InputException if there is no figure, or the names of two would give one file
     */
    public static Map<String, List<Path>> filesOfAll(Experiment experiment, Path folder, List<FigureFormat> formats) {
        if (experiment.figures().isEmpty()) {
            throw new InputException("the project stores no figures; add some under \"figures\", or leave out --all");
        }
        Map<String, String> owners = new HashMap<>();
        Map<String, List<Path>> files = new LinkedHashMap<>();
        for (String stored : experiment.figures().keySet()) {
            String stem = stored.replaceAll("[^\\p{L}\\p{N}_.-]+", "-")
                    .replaceAll("^[.-]+|[.-]+$", "")
                    // Windows takes these for devices, whatever follows the dot.
                    .replaceFirst("(?i)^(con|prn|aux|nul|(com|lpt)[0-9¹²³])(?=$|\\.)", "$1_");
            String other = owners.put(stem.toLowerCase(Locale.ROOT), stored);
            if (stem.isEmpty() || other != null) {
                throw new InputException("the figure " + Words.quoted(stored)
                        + (other == null
                                ? " has no name that a file can take"
                                : " would overwrite " + Words.quoted(other))
                        + "; rename it");
            }
            files.put(
                    stored,
                    (stored(experiment, stored).spec.animate() == null ? formats : List.of(FigureFormat.GIF))
                            .stream()
                                    .distinct()
                                    .map(format -> folder.resolve(stem + "." + format.extension()))
                                    .toList());
        }
        return files;
    }

    /**
     * Builds the variants that are shown, or takes them from the pipeline, and renders the page.
     *
     * @throws InputException if a variant is unknown or cannot be built, or the page would not fit in memory
     */
    public Drawing draw(Pipeline pipeline, Job job) {
        Drawing.requireMemory(spec.pageSize(), 0);
        if (spec.plot() != null) {
            return plot().orElseThrow().draw(job).drawing();
        }
        return shot(pipeline, job).page().draw(this::caption, job);
    }

    Reel.Shot shot(Pipeline pipeline, Job job) {
        Map<String, Subject> built = new HashMap<>();
        Function<String, Subject> subjects =
                variant -> built.computeIfAbsent(variant, key -> pipeline.subject(experiment, key, job));
        return new Reel.Shot(
                new Page(spec, experiment.view(), experiment.upAxis(), experiment.variantNames(), subjects),
                this::caption);
    }

    /**
     * The animation that it is, if it is no still.
     *
     * @throws InputException if that is malformed
     */
    public Optional<Animation> animation() {
        return Optional.ofNullable(spec.animate()).map(text -> new Animation(this, text));
    }

    /** The files that an export to a name writes: for an animation as PNG, one for each frame. */
    public List<Path> filesFor(Path file) {
        return animation().map(animation -> animation.filesFor(file)).orElse(List.of(file));
    }

    /**
     * Writes the PNG, PDF, SVG or GIF that the file's name asks for. An existing file is replaced whole or not at all.
     *
     * @param carried whether the file carries the experiment for {@link Inputs#open}, with only the hash of a user's mesh
     * @throws InputException as {@link #draw} does, or if the format is unknown, the file is one of the experiment's
     *     inputs, or it cannot be written
     */
    public void export(Path file, boolean carried, Pipeline pipeline, Job job) {
        export(List.of(file), carried ? Cargo.of(this, false) : null, pipeline, job);
    }

    /** Writes the same picture to several files, with a cargo if one is given. */
    public void export(List<Path> files, @Nullable Cargo cargo, Pipeline pipeline, Job job) {
        for (Path file : files) {
            FigureFormat.of(file);
            AtomicFile.requireDistinct(file, experiment.files());
        }
        // A missing mesh fails before the long drawing.
        String json = cargo == null ? null : cargo.toJson();
        Optional<Animation> animation = animation();
        if (animation.isPresent()) {
            files.forEach(file -> animation.get().write(file, json, pipeline, job));
            return;
        }
        Drawing drawing = draw(pipeline, job);
        for (Path file : files) {
            job.stage("writing").checkCancelled();
            FigureFormat.of(file).write(drawing, json, file);
        }
    }

    /** What a reader of the exported file should know: {@link #missingGlyphs}, and the doubts about a plotted basis. */
    public List<Warning> warnings() {
        PlotSpec plot = spec.plot();
        return Stream.concat(
                        missingGlyphs().stream(),
                        plot == null ? Stream.empty() : Plot.warnings(experiment, spec, plot).stream())
                .toList();
    }

    /** Warns of the characters in its captions that the font lacks, and that PNG and PDF show as boxes. */
    public List<Warning> missingGlyphs() {
        String missing = Lettering.missingIn(Settings.write(spec.withView(null))
                + variants().stream().map(this::caption).collect(Collectors.joining()));
        return missing.isEmpty()
                ? List.of()
                : List.of(
                        Warning.of(
                                "missing-glyph",
                                "the figure's font lacks " + Words.quoted(missing)
                                        + ", so PDF and PNG show boxes there; change the text, or write SVG, which leaves it to the viewer's fonts"));
    }

    /** The names of the variants that it shows. */
    public List<String> variants() {
        List<String> all = experiment.variantNames();
        return spec.panels().isEmpty()
                ? (spec.variants().isEmpty() ? all : spec.variants())
                : spec.panels().stream()
                        .map(panel -> Objects.requireNonNullElse(panel.variant(), all.get(0)))
                        .distinct()
                        .toList();
    }

    /** What a variant is called on the page, which may name it as the one that distances are measured to. */
    private String caption(String variant) {
        return Differences.caption(
                experiment.variant(variant),
                Stream.concat(variants().stream(), Stream.of(variant))
                        .distinct()
                        .map(experiment::variant)
                        .toList());
    }
}
