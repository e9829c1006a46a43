package org.patchbench.export;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOConsumer;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.LoadedMesh;
import org.patchbench.experiment.MeshSpec;
import org.patchbench.experiment.Outcome;
import org.patchbench.experiment.Pipeline;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.attributes.Attributes;
import org.patchbench.mesh.attributes.Conventions;
import org.patchbench.mesh.attributes.LengthUnit;
import org.patchbench.mesh.read.HeaderMark;
import org.patchbench.mesh.write.DroppedAttributes;
import org.patchbench.mesh.write.FieldTable;
import org.patchbench.mesh.write.LineWriter;
import org.patchbench.mesh.write.MeshExtras;
import org.patchbench.mesh.write.MeshFormat;
import org.patchbench.mesh.write.MeshWriter;
import org.patchbench.settings.Settings;
import org.patchbench.spline.SplineModel;
import org.patchbench.support.AtomicFile;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.support.Memory;
import org.patchbench.support.Warning;
import org.patchbench.support.Words;
import org.patchbench.surface.Geometry;
import org.patchbench.surface.GridAttributes;
import org.patchbench.surface.Layer;
import org.patchbench.surface.Surface;
import org.patchbench.surface.TessellationStream;

/**
 * What to write of a result. The commands, the window and the library all export through here.
 *
 * @param stage the id of a layer; {@link Layer#SURFACE} for the finished surface
 * @param ascii asks for the text form of PLY, STL and VTP
 * @param fields named values for PLY and VTP
 * @param attributes whether the mesh's texture coordinates, colours and names are carried over
 * @param tolerance how far fitted patches may lie from the surface, as a share of its bounding diagonal
 * @param unit what one unit of the coordinates stands for; null for the mesh's own
 */
public record Export(
        String stage,
        int resolution,
        boolean ascii,
        List<FieldName> fields,
        boolean attributes,
        double tolerance,
        @Nullable LengthUnit unit) {
    /** Below this, patches would have to follow the rounding of the surface's own evaluation. */
    private static final double FINEST_TOLERANCE = 1e-9;

    /** A variant's outcome, with the experiment and the pipeline that give its reference and the other variants. */
    public record Source(Pipeline pipeline, Experiment experiment, Outcome outcome) {
        private @Nullable Path meshFolder() {
            return Optional.ofNullable(experiment.mesh())
                    .flatMap(MeshSpec::path)
                    .map(path -> path.toAbsolutePath().getParent())
                    .orElse(null);
        }
    }

    /**
     * What was written.
     *
     * @param counts of the things in the file, by their plural names
     * @param accuracy what polynomial patches reached, if such were written
     * @param samplingSeconds the part of the time that went into evaluating the surface
     */
    public record Report(
            Map<String, Long> counts,
            SplineModel.@Nullable Accuracy accuracy,
            List<Warning> warnings,
            double samplingSeconds) {
        private Report with(List<Warning> more) {
            List<Warning> all = Stream.concat(warnings.stream(), more.stream()).toList();
            return new Report(counts, accuracy, all, samplingSeconds);
        }

        /** Such as "8 vertices, 12 triangles". */
        public String contents() {
            return counts.entrySet().stream()
                    .map(count -> count.getValue() + " " + count.getKey())
                    .collect(Collectors.joining(", "));
        }

        /** A sentence on the accuracy of patches, or nothing. */
        public Optional<String> fit() {
            return Optional.ofNullable(accuracy)
                    .map(reached -> reached.exactFaces() + " of " + reached.faces()
                            + " faces are exact. The deviation is " + Words.rounded(reached.deviation(), 2)
                            + " of the diagonal, and the normal jump "
                            + Words.rounded(Math.toDegrees(reached.normalJump()), 2) + "°.");
        }
    }

    public Export {
        fields = List.copyOf(fields);
        if (!(tolerance >= FINEST_TOLERANCE && tolerance <= 1)) {
            throw new InputException("the tolerance is a share of the diagonal; choose it from "
                    + Words.exact(FINEST_TOLERANCE) + " to 1");
        }
    }

    /** A stage without fields, at the default tolerance. */
    public static Export of(String stage, int resolution) {
        return new Export(stage, resolution, false, List.of(), true, SplineModel.DEFAULT_TOLERANCE, null);
    }

    /** The format of a file; refused, before any work is done, if it cannot hold the fields. */
    public ExportFormat formatOf(Path file) {
        ExportFormat format = ExportFormat.of(file);
        if (!fields.isEmpty() && !format.holdsFields()) {
            throw new InputException(file + ": " + format + " holds no fields; write .vtp or .ply");
        }
        return format;
    }

    /** Writes the format that the extension names. If anything fails, the old file stays. */
    public Report write(Source source, Path file, Job job) {
        ExportFormat format = formatOf(file);
        Layer layer = source.outcome.stage(stage);
        Conventions conventions =
                source.experiment.conventions(source.outcome.mesh()).overruledBy(unit, null);
        if (format == ExportFormat.JSON) {
            writeText(file, out -> StageFile.write(source.outcome, layer, conventions, resolution, out, job));
            return linesIn(layer);
        }
        Optional<Surface> surface = layer.patches().map(Geometry.Patches::surface);
        if (surface.isEmpty()) {
            return writeLines(layer, file, HeaderMark.of(conventions));
        }
        Report report = write(surface.get(), source, conventions, file, job);
        LengthUnit known = conventions.unit();
        if (known == null || format.holdsUnit()) {
            return report;
        }
        return report.with(
                List.of(Warning.of("no-unit", file + " cannot say that its unit is " + Settings.nameOf(known))));
    }

    /** Writes a surface that belongs to no experiment, without fields. */
    public Report write(Surface surface, Path file, Job job) {
        return write(surface, null, surface.domain().attributes().conventions().overruledBy(unit, null), file, job);
    }

    private Report write(Surface surface, @Nullable Source source, Conventions conventions, Path file, Job job) {
        ExportFormat format = formatOf(file);
        LoadedMesh input = source == null ? null : source.outcome.mesh();
        Attributes wanted = attributes && input != null ? input.attributes() : Attributes.NONE;
        if (format.holdsPatches()) {
            String name = source == null ? stage : source.outcome.variant().name();
            return writePatches(surface, name, Objects.requireNonNullElse(conventions.unit(), LengthUnit.MM), file, job)
                    .with(DroppedAttributes.all(wanted, file));
        }
        TessellationStream mesh = new TessellationStream(surface, resolution, job.stage("tessellation"));
        GridAttributes carried = attributes ? new GridAttributes(surface, mesh.layout(), job.stage("texture")) : null;
        MeshExtras extras = new MeshExtras(conventions, FieldTable.NONE, FieldTable.NONE, carried, null);
        if (source != null) {
            SurfaceFields values =
                    new SurfaceFields(fields, format == ExportFormat.PLY, surface, mesh.layout(), source, job);
            extras = new MeshExtras(
                    conventions, values.ofVertices(), values.ofTriangles(), carried, source.meshFolder());
        }
        return trianglesIn(mesh, MeshWriter.write(mesh, file, ascii, extras))
                .with(DroppedAttributes.of(wanted, extras, MeshFormat.ofOutput(file), file));
    }

    /** Samples the stage as {@link #write} would, and writes nothing. */
    public Report rehearse(Outcome outcome, Job job) {
        Layer layer = outcome.stage(stage);
        if (layer.patches().isEmpty()) {
            return linesIn(layer);
        }
        TessellationStream mesh = new TessellationStream(outcome.surface(stage), resolution, job.stage("tessellation"));
        Uncheck.run(() -> mesh.forEachVertexBatch((positions, normals, count) -> {}));
        return trianglesIn(mesh, List.of());
    }

    private Report writePatches(Surface surface, String name, LengthUnit declared, Path file, Job job) {
        long[] count = {0};
        if (ExportFormat.of(file) == ExportFormat.STEP) {
            SplineModel model = SplineModel.of(surface, tolerance, job);
            writeText(file, out -> count[0] = StepFile.write(model, tolerance, name, declared, out, job));
            return patchesIn(surface, model, count[0]);
        }
        int most = BezierViewFile.MOST_PATCHES;
        SplineModel model = SplineModel.inBezierPatches(surface, tolerance, most, job);
        writeText(file, out -> count[0] = BezierViewFile.write(surface, model, out, job));
        Report report = patchesIn(surface, model, count[0]);
        if (count[0] <= most) {
            return report;
        }
        return report.with(List.of(Warning.of(
                "too-many-patches",
                "BezierView loads only the first " + most + " of these " + count[0] + " patches; "
                        + (model.patches().size() > most ? "" : "raise the tolerance, ")
                        + "coarsen the mesh with mesh.decimate, or write STEP")));
    }

    private Report writeLines(Layer layer, Path file, String maker) {
        ExportFormat format = ExportFormat.of(file);
        if (!format.holdsLines() || !fields.isEmpty()) {
            throw new InputException("the stage " + Words.quoted(stage)
                    + " has lines and no patches; write it as .obj, .vtp or .json, without fields");
        }
        LineWriter.write(lines(layer, resolution), layer.points(), file, ascii, maker);
        return linesIn(layer);
    }

    static List<List<Vec3>> lines(Layer layer, int resolution) {
        double points = layer.lines(1).stream().mapToDouble(List::size).sum() * resolution / 2;
        Memory.require(100 * points, "resolution " + resolution, "lower the resolution");
        return layer.lines(resolution);
    }

    private Report linesIn(Layer layer) {
        long lines = lines(layer, resolution).size();
        return new Report(counts("lines", lines, "points", layer.points().size()), null, List.of(), 0);
    }

    private static Report trianglesIn(TessellationStream mesh, List<Warning> warnings) {
        Map<String, Long> counts = counts("vertices", mesh.vertexCount(), "triangles", mesh.triangleCount());
        return new Report(counts, null, warnings, mesh.samplingSeconds());
    }

    private static Report patchesIn(Surface surface, SplineModel model, long count) {
        SplineModel.Accuracy reached = model.accuracy();
        return new Report(Map.of("patches", count), reached, List.of(), 0)
                .with(Warning.onFaces(
                        "tolerance",
                        "the patches miss the tolerance where the surface is too rough to follow; raise the tolerance",
                        reached.missed().stream().mapToInt(Integer::intValue)))
                .with(Warning.onFaces(
                        "kink",
                        "the patches are not G¹: off the creases, their normals jump by 1° to "
                                + Words.rounded(Math.toDegrees(reached.normalJump()), 3) + "°, "
                                + (surface.isTangentContinuous()
                                        ? "where the surface folds, or turns too tightly for the knots or patches allowed"
                                        : "as those of this method do"),
                        reached.kinked().stream().mapToInt(Integer::intValue)));
    }

    private static Map<String, Long> counts(String first, long ofFirst, String second, long ofSecond) {
        Map<String, Long> counts = new LinkedHashMap<>();
        counts.put(first, ofFirst);
        counts.put(second, ofSecond);
        return counts;
    }

    private static void writeText(Path file, IOConsumer<Writer> text) {
        AtomicFile.write(file, stream -> {
            Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
            text.accept(out);
            out.flush();
        });
    }
}
