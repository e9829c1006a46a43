package org.patchbench.figure;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Pipeline;
import org.patchbench.experiment.SettingNames;
import org.patchbench.experiment.Variant;
import org.patchbench.experiment.Variation;
import org.patchbench.figure.file.GifFile;
import org.patchbench.figure.page.Drawing;
import org.patchbench.figure.page.Reel;
import org.patchbench.settings.Settings;
import org.patchbench.support.AtomicFile;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.support.Words;
import org.patchbench.view.FigureSpec;

/** A figure whose model turns, or in which one setting runs through some values. */
public final class Animation {
    public static final String TURN = "turn";

    public static final int TURN_FRAMES = 60;
    private static final int MAX_FRAMES = 1000;

    private final Figure figure;
    private final String path;
    private final List<String> values;
    private final int count;

    /** @throws InputException if the text is no animation, or a value does not suit its setting */
    Animation(Figure figure, String text) {
        this.figure = figure;
        try {
            String[] sides = text.split("=", 2);
            boolean turns = text.matches("(?i)\\s*turn\\s*(:\\s*\\d{1,9}\\s*)?");
            if (!turns && sides.length < 2) {
                throw new InputException(Words.quoted(text)
                        + " is no animation; give turn, turn:FRAMES, or PATH=RANGE such as basis.beta=0.5..3:30");
            }
            path = turns ? TURN : sides[0].strip().replaceFirst("^method\\.", "");
            values = turns ? List.of() : Variation.values(sides[1]);
            count = !turns
                    ? values.size()
                    : text.contains(":") ? Integer.parseInt(text.replaceAll("\\D", "")) : TURN_FRAMES;
            if (count < 2 || count > MAX_FRAMES) {
                throw new InputException("an animation has from 2 to " + MAX_FRAMES + " frames, not " + count
                        + "; change the count after the colon");
            }
            if (path.matches("view\\.camera(\\..*)?|mesh(\\.file)?")) {
                throw new InputException("all frames have one camera and one mesh file; give turn, or another setting");
            }
            values.forEach(this::at);
        } catch (InputException invalid) {
            throw invalid.in("animate");
        }
    }

    public int frameCount() {
        return count;
    }

    /** A frame as a figure by itself, with a framing and scales of its own. */
    public Figure still(int frame) {
        return values.isEmpty() ? figure : at(values.get(frame));
    }

    /** A method's setting changes in those variants on show that have it. The title gives the value. */
    private Figure at(String value) {
        Experiment experiment = figure.experiment();
        FigureSpec spec = figure.spec().standalone(experiment.view());
        List<Variant> shown =
                figure.variants().stream().map(experiment::variant).toList();
        List<Variant> owners = shown.stream()
                .filter(variant -> variant.entries().stream()
                        .anyMatch(entry -> path.equals(entry.path()) || path.startsWith(entry.path() + "[")))
                .toList();
        List<Variant> changed = owners.isEmpty() ? shown : owners;
        if (path.startsWith("view.")) {
            spec = Settings.with(spec, path, value);
        } else if (path.matches("(mesh|variants)\\..*")) {
            experiment = Settings.with(experiment, path, value);
        } else {
            for (Variant variant : changed) {
                experiment = experiment.withVariant(variant.with(Map.of(path, value)));
            }
        }
        String title = Stream.of(spec.title(), SettingNames.describe(Map.of(path, value), changed.get(0), ""))
                .filter(Objects::nonNull)
                .collect(Collectors.joining(": "));
        return new Figure(experiment, figure.name(), Settings.replace(spec, "title", title));
    }

    /**
     * The files that are written for a name: itself for a GIF, and for {@code a.png} the frames from {@code a-0001.png} on.
     *
     * @throws InputException for any other format
     */
    public List<Path> filesFor(Path file) {
        return switch (FigureFormat.of(file)) {
            case GIF -> List.of(file);
            case PNG ->
                IntStream.range(0, count)
                        .mapToObj(frame -> numbered(file, frame))
                        .toList();
            case PDF, SVG ->
                throw new InputException(
                        file
                                + ": an animation's name must end in .gif, or in .png for numbered frames; for a still, add --animate none");
        };
    }

    private static Path numbered(Path file, int frame) {
        return file.resolveSibling(String.valueOf(file.getFileName())
                .replaceFirst("(?=\\.\\w+$)", String.format(Locale.ROOT, "-%04d", frame + 1)));
    }

    void write(Path file, @Nullable String json, Pipeline pipeline, Job job) {
        List<Path> files = filesFor(file);
        files.forEach(
                each -> AtomicFile.requireDistinct(each, figure.experiment().files()));
        boolean gif = FigureFormat.of(file) == FigureFormat.GIF;
        // A video encoder would take what is left of a longer animation for the end of this one.
        if (!gif && Files.exists(numbered(file, count))) {
            throw new InputException(numbered(file, count)
                    + " is left from a longer animation; remove its frames, or choose another name");
        }
        Drawing.requireMemory(figure.spec().pageSize(), 0);
        Job quiet = job.reportingTo((stage, fraction) -> {});
        IntFunction<Drawing> frames = values.isEmpty()
                ? Reel.turning(figure.shot(pipeline, job), count, quiet)
                : Reel.changing(frame -> built(frame, pipeline, quiet), count, job.stage("building the frames"), quiet);
        Job drawing = job.stage("drawing the frames");
        if (gif) {
            AtomicFile.write(
                    file,
                    out -> GifFile.write(
                            count,
                            frame -> frames.apply(frame).image(),
                            figure.spec().fps(),
                            json,
                            out,
                            drawing));
            return;
        }
        for (int frame = 0; frame < count; frame++) {
            drawing.report((double) frame / count);
            FigureFormat.PNG.write(frames.apply(frame), json, files.get(frame));
        }
    }

    private Reel.Shot built(int frame, Pipeline pipeline, Job job) {
        return InputException.within(
                "animate " + path + "=" + values.get(frame), () -> still(frame).shot(pipeline, job));
    }
}
