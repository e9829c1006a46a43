package org.patchbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Examples;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Project;
import org.patchbench.experiment.Variant;
import org.patchbench.figure.Inputs;
import org.patchbench.mesh.attributes.LengthUnit;
import org.patchbench.settings.Settings;
import org.patchbench.support.AtomicFile;
import org.patchbench.support.InputException;
import org.patchbench.view.View;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command with an input, and with the options that choose and change its variants. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
abstract class InputCommand {

    private static final String OF_EXPERIMENT = "(mesh|variants|reference|view|resolution|title|description)(\\..*)?";

    @Parameters(
            index = "0",
            paramLabel = "INPUT",
            description = "A project, a mesh, an exported figure, or one of the built-in shape:NAME and example:NAME.")
    private String input;

    @Option(
            names = "--variant",
            paramLabel = "NAME",
            description = "The variant to use (default: the first, or all where they are compared).")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--preset",
            paramLabel = "NAME",
            description = "Starts from named settings of the method, such as paper or accurate.")
    private @Nullable String preset;

    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            description =
                    "Changes a setting of the method (basis.beta=pi/2, type=bubble), or of the mesh, reference or view (mesh.creaseAngle=30).")
    private Map<String, String> values = new LinkedHashMap<>();

    @Option(
            names = "--resolution",
            paramLabel = "N",
            description = "Segments on each edge of a tessellation. Measurements do not depend on it.")
    private @Nullable String resolution;

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description =
                    "What one unit of the mesh's coordinates stands for, in place of what its file says: micron, mm, cm, m, inch or foot.")
    private @Nullable LengthUnit unit;

    @Option(
            names = "--mesh",
            paramLabel = "FILE",
            description = "A mesh that a figure knows only by its hash, if it does not lie beside the figure.")
    private List<Path> meshes = new ArrayList<>();

    /** The files that the input names, before {@code --set} replaces any. */
    private List<Path> namedFiles = List.of();

    /** The input as it is, without the changes that the options ask for. */
    private Project read() {
        return Examples.isBuiltIn(input)
                ? Inputs.locate(Examples.builtIn(input), meshes)
                : Inputs.open(Path.of(input), meshes);
    }

    /** The input with the options applied to the variants that {@link #chosen} gives. */
    Project open(Console console) {
        return open(console, true);
    }

    /** The input with the options applied to the variant that {@link #single} gives. */
    Project openForOne(Console console) {
        return open(console, false);
    }

    private Project open(Console console, boolean all) {
        Project project = console.givenInput().orElseGet(this::read);
        console.warn(project.warnings());
        namedFiles = project.experiment().files();
        Map<String, String> ofMethod = new LinkedHashMap<>();
        Map<String, String> ofExperiment = new LinkedHashMap<>();
        values.forEach((path, value) -> (path.matches(OF_EXPERIMENT) ? ofExperiment : ofMethod).put(path, value));
        if (resolution != null) {
            ofExperiment.put("resolution", resolution);
        }
        if (unit != null && project.experiment().mesh() != null) {
            ofExperiment.put("mesh.unit", Settings.nameOf(unit));
        }
        Experiment experiment =
                ofExperiment.isEmpty() ? project.experiment() : Settings.with(project.experiment(), ofExperiment);
        for (Variant variant : all ? chosen(experiment) : List.of(single(experiment))) {
            Variant changed = InputException.within(
                    experiment.placeOf(variant),
                    () -> preset == null ? variant.with(ofMethod) : variant.withPreset(preset, ofMethod));
            experiment = experiment.withVariant(changed);
        }
        boolean keepsNames = !names.isEmpty() || values.keySet().stream().anyMatch(path -> path.startsWith("variants"));
        // A table must not head a bubble surface "nielson".
        Variant first = experiment.variants().get(0);
        boolean renames = !keepsNames && isUnnamed(project.experiment()) && !experiment.isReference(first);
        return project.withExperiment(renames ? experiment.withVariants(List.of(first.withName(""))) : experiment);
    }

    /** Whether the only variant is named after its method, and nothing stored could refer to that name. */
    private static boolean isUnnamed(Experiment experiment) {
        Variant first = experiment.variants().get(0);
        return experiment.variants().size() == 1
                && first.name().equals(first.withName("").name())
                && experiment.figures().isEmpty()
                && experiment.sweeps().isEmpty()
                && experiment.results() == null;
    }

    /** A figure's own view with the changes that {@code --set} makes to the project's. */
    View changed(View view) {
        Map<String, String> changes = new LinkedHashMap<>();
        values.forEach((path, value) -> {
            if (path.startsWith("view.")) {
                changes.put(path.substring("view.".length()), value);
            }
        });
        return Settings.with(view, changes);
    }

    @Nullable
    LengthUnit unit() {
        return unit;
    }

    /** The names given with {@code --variant}. */
    List<String> names() {
        return List.copyOf(names);
    }

    /** Where a changed project goes: to {@code output}, which {@code option} names, or else back to its own file. */
    Path projectTarget(Project project, @Nullable Path output, String option) {
        Path target = output != null ? output : project.file();
        if (target == null) {
            throw new InputException(input + " is no project file; name one to write with " + option + " FILE");
        }
        if (output != null) {
            protect(output, project.experiment());
        }
        return target;
    }

    /** The variants named by {@code --variant}, or else all. */
    List<Variant> chosen(Experiment experiment) {
        return names.isEmpty()
                ? experiment.variants()
                : names.stream().distinct().map(experiment::variant).toList();
    }

    /** The variant named by {@code --variant}, or else the first. */
    Variant single(Experiment experiment) {
        if (names.size() > 1) {
            throw new InputException("this command takes one --variant, not " + names.size());
        }
        return chosen(experiment).get(0);
    }

    /** The format that the name of an output gives, by its extension. */
    static String formatOf(Path output, List<String> formats, String otherRemedy) {
        String extension = output.toString().replaceFirst("(?s).*\\.", "").toLowerCase(Locale.ROOT);
        if (!formats.contains(extension)) {
            throw new InputException(
                    output + ": the name gives no format; end it in ." + String.join(", .", formats) + otherRemedy);
        }
        return extension;
    }

    /** As {@link #protect} for each output that is given, and refuses two that are one file. */
    void protectAll(Stream<@Nullable Path> outputs, Experiment experiment) {
        Set<Path> taken = new HashSet<>();
        outputs.filter(Objects::nonNull).map(Objects::<Path>requireNonNull).forEach(file -> {
            protect(file, experiment);
            experiment.sweeps().values().forEach(sweep -> AtomicFile.requireDistinct(file, sweep.files()));
            if (!taken.add(file.toAbsolutePath().normalize())) {
                throw new InputException(file + " is named for two outputs; give each its own file");
            }
        });
    }

    /** Refuses, before any work is done, an output that has no folder or would overwrite the input or a mesh of it. */
    void protect(Path output, Experiment experiment) {
        AtomicFile.requireFolder(output);
        List<Path> inputs = new ArrayList<>(experiment.files());
        inputs.addAll(namedFiles);
        inputs.addAll(meshes);
        if (!Examples.isBuiltIn(input)) {
            inputs.add(Path.of(input));
        }
        AtomicFile.requireDistinct(output, inputs);
    }
}
