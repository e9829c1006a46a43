package org.patchbench.experiment;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.patchbench.mesh.read.MeshReader;
import org.patchbench.settings.Json;
import org.patchbench.settings.Settings;
import org.patchbench.support.AtomicFile;
import org.patchbench.support.InputException;
import org.patchbench.support.Memory;
import org.patchbench.support.Resources;
import org.patchbench.support.Text;
import org.patchbench.support.Warning;

/**
 * An experiment with the file that it came from.
 *
 * @param file the project file, or null if the experiment came from a mesh, a figure or code
 * @param warnings what had to be interpreted on opening
 */
public record Project(Experiment experiment, @Nullable Path file, List<Warning> warnings) {
    /** Parsed JSON and the records made from it take about this many bytes for each byte of a file. */
    private static final int BYTES_PER_BYTE = 16;

    private static final int HEAD_BYTES = 1 << 16;
    /** Geomview may put a brace before OFF too. */
    private static final Pattern STARTS_AS_JSON = Pattern.compile(
            "(?:\\s++|(?://|#)[^\\r\\n]*+|(?s:/\\*.*?\\*/))*+[{\\[](?!\\s*+=?\\s*+(?:[STCN4n]{0,6}OFF\\s|appearance\\s*\\{))");

    public Project {
        warnings = List.copyOf(warnings);
    }

    public static Project of(Experiment experiment) {
        return new Project(experiment, null, List.of());
    }

    /**
     * Opens a project file, or a mesh file with the default settings. The two are told apart by their content.
     *
     * @throws InputException if the file cannot be read, or as {@link #parse}
     */
    public static Project open(Path file) {
        try {
            if (!isProjectFile(file)) {
                return of(Experiment.of(MeshSpec.of(file)));
            }
            Memory.require(
                    (double) BYTES_PER_BYTE * Files.size(file),
                    file + ": the project",
                    "keep its mesh in a file of its own");
            try {
                Project read = parse(Text.strict(Files.readAllBytes(file)), folderOf(file));
                return new Project(read.experiment, file, read.warnings);
            } catch (InputException invalid) {
                throw invalid.in(file);
            }
        } catch (IOException failure) {
            throw InputException.ofFile("read", file, failure);
        }
    }

    /**
     * Reads a project's text; its file names are relative to {@code folder}.
     *
     * @throws InputException naming the line or key, if the text is no JSON, a key is unknown, a value is out of range,
     *     or the format is newer than this release
     */
    public static Project parse(String json, Path folder) {
        return read(json, folder, true);
    }

    /** Reads the text that a figure carries. It may name no file, or a stranger's figure could copy one into the next export. */
    public static Project carried(String json, Path folder) {
        return read(json, folder, false).withoutFileSweeps();
    }

    private static boolean isProjectFile(Path file) throws IOException {
        if (ProjectPaths.isPipeOrDevice(file)) {
            // A pipe can be read only once.
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            String start = Text.lenient(in.readNBytes(HEAD_BYTES));
            boolean namedSo = file.toString().toLowerCase(Locale.ROOT).endsWith(".json");
            // The free header of a binary STL may start with a bracket too, and glTF does.
            return STARTS_AS_JSON.matcher(start).lookingAt()
                    ? namedSo || (start.indexOf(0) < 0 && !MeshReader.isGltf(start))
                    : namedSo && !start.contains("\nv ");
        }
    }

    private static Project read(String text, Path folder, boolean mayNameFiles) {
        JsonNode json = Json.parse(ProjectPaths.withForwardSlashes(text));
        if (json.path("format").asDouble() > Experiment.FORMAT) {
            throw new InputException(
                    "the project has format " + json.get("format").asText() + ", and Patchbench " + Resources.version()
                            + " reads up to format " + Experiment.FORMAT + "; open it with a newer Patchbench");
        }
        if (json instanceof ObjectNode object) {
            // Editors use this key to find the schema.
            object.remove("$schema");
        }
        Migration migration = new Migration(json);
        List<Warning> warnings = new ArrayList<>();
        Experiment stored = Settings.read(Experiment.class, json);
        Experiment experiment = withFiles(
                withSweepFiles(stored, name -> mayNameFiles ? ProjectPaths.fromWorkingFolder(name, folder) : name),
                name -> ProjectPaths.resolve(name, folder, warnings::add).toString());
        if (!mayNameFiles && !experiment.files().isEmpty()) {
            throw new InputException(
                    "it names a mesh file, but a figure carries only meshes or their hashes; Patchbench did not write this file");
        }
        return new Project(migration.finish(experiment), null, warnings);
    }

    public Project withExperiment(Experiment other) {
        return new Project(other, file, warnings);
    }

    /** The same experiment with the meshes that it reads from files copied into it. */
    public Project embedded() {
        MeshSpec mesh = experiment.mesh();
        Experiment upright = mesh == null
                ? experiment
                : experiment.withMesh(
                        Settings.replace(mesh, "up", mesh.statedUp().orElse(null)));
        return withExperiment(collected(upright, sweep -> sweep.collected(experiment.variants()))
                .withSources(source -> Imported.isPattern(source.file()) ? source : source.embedded()));
    }

    /** The same with every file that a ranking reads among its sources, and with a change that does so for a sweep. */
    private static Experiment collected(Experiment experiment, UnaryOperator<Sweep> ofSweep) {
        return experiment.changingStudies(
                ofSweep, ranking -> ranking.withCollection(ranking.collection().withImportsOf(experiment.variants())));
    }

    /** The same with only the hash of each of the user's meshes. {@link MeshSearch} finds them again. */
    public Project withheld() {
        return withExperiment(experiment.withSources(MeshSource::withheld));
    }

    /** The same with no file's name but among the sources. A sweep's meshes get numbers; where that will not do, it is left out. */
    public Project withoutFileNames() {
        Experiment unnamed = collected(experiment, sweep -> {
            Sweep collected = sweep.collected(experiment.variants());
            return sweep.files().stream().allMatch(Files::isRegularFile)
                    ? collected.withCollection(collected.collection().anonymous())
                    : sweep;
        });
        List<Variant> variants = new ArrayList<>(unnamed.variants());
        variants.replaceAll(variant -> variant.method() instanceof Imported imported && imported.isPattern()
                ? variant.withMethod(Settings.defaults(Imported.class))
                : variant);
        return withExperiment(unnamed.withVariants(variants)).withoutFileSweeps();
    }

    /** The same without the sweeps that name files, which a figure must neither disclose nor cause to be read. */
    private Project withoutFileSweeps() {
        Map<String, Sweep> kept = new LinkedHashMap<>(experiment.sweeps());
        if (!kept.values().removeIf(Sweep::mayNameFiles)) {
            return this;
        }
        List<Warning> all = new ArrayList<>(warnings);
        all.add(Warning.of(
                "sweep-dropped", "a stored sweep names files, which a figure cannot carry, so it was left out"));
        return new Project(experiment.withStudies(kept, experiment.rankings()), file, all);
    }

    /** The text of the project with every value written out. File names stay absolute. */
    public String toJson() {
        return Json.pretty(Settings.write(experiment));
    }

    /** Saves every value, and each mesh file's relative name and present SHA-256, and the comments of its own file. */
    public Project save(Path target) {
        AtomicFile.requireDistinct(target, experiment.files());
        Experiment hashed = experiment.withSources(source -> source.path()
                .filter(Files::isRegularFile)
                .map(path -> MeshSource.ofFile(path.toString(), MeshReader.sha256(path)))
                .orElse(source));
        UnaryOperator<String> relative = name -> ProjectPaths.relativise(ProjectPaths.of(name), folderOf(target));
        Experiment whole = withSweepFiles(
                withFiles(hashed, relative),
                name -> relative.apply(ProjectPaths.of(name).toAbsolutePath().toString()));
        AtomicFile.writeText(target, Json.pretty(Settings.write(whole), presentText()));
        return new Project(hashed, target, List.of());
    }

    private String presentText() {
        if (file == null || !Files.isRegularFile(file)) {
            return "";
        }
        try {
            return ProjectPaths.withForwardSlashes(Text.lenient(Files.readAllBytes(file)));
        } catch (IOException failure) {
            throw InputException.ofFile("read", file, failure);
        }
    }

    private static Experiment withFiles(Experiment experiment, UnaryOperator<String> change) {
        return experiment.withSources(source ->
                source.file() == null ? source : MeshSource.ofFile(change.apply(source.file()), source.sha256()));
    }

    private static Experiment withSweepFiles(Experiment experiment, UnaryOperator<String> change) {
        return experiment.changingStudies(sweep -> sweep.withFiles(change), ranking -> ranking);
    }

    private static Path folderOf(Path file) {
        return Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file);
    }
}
