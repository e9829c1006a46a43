package org.patchbench.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.patchbench.cli.PythonCall.Work;
import org.patchbench.experiment.Examples;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.MeshSpec;
import org.patchbench.experiment.Outcome;
import org.patchbench.experiment.Pipeline;
import org.patchbench.experiment.Project;
import org.patchbench.experiment.Reference;
import org.patchbench.experiment.Variant;
import org.patchbench.experiment.study.Recording;
import org.patchbench.figure.Inputs;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.PolygonSoup;
import org.patchbench.method.Method;
import org.patchbench.settings.Json;
import org.patchbench.settings.Registry;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;
import org.patchbench.support.UserFolder;
import org.patchbench.surface.Curvature;
import org.patchbench.surface.Surface;
import org.patchbench.surface.SurfacePoint;
import org.patchbench.surface.Tessellation;
import picocli.CommandLine;

/**
 * What the Python package asks of Java. Meshes and points cross as whole arrays, and settings as JSON. The rest
 * runs the commands themselves on an experiment in memory, so its numbers are theirs.
 */
public final class PythonBridge {
    private static final int POINTS_PER_CHUNK = 4096;

    /** What a command takes from Python, in place of its input file and its terminal. */
    record Host(Experiment experiment, Pipeline pipeline, PythonCall call) {}

    private PythonBridge() {}

    /** Does what the launcher does before any command. */
    public static void start() {
        Main.quietLibraries();
        Registry.loadFolder(UserFolder.locate().resolve("plugins"));
    }

    public static Work loadPlugin(String jar) {
        return call -> {
            Registry.load(Path.of(jar));
            return jar;
        };
    }

    /** Opens a command's input; {@code meshes} are those that a figure knows only by their hash. */
    public static Work open(String input, String[] meshes) {
        return call -> {
            List<Path> files = Arrays.stream(meshes).map(Path::of).toList();
            return told(Examples.isBuiltIn(input) ? Examples.builtIn(input) : Inputs.open(Path.of(input), files), call);
        };
    }

    /** The experiment of a project's text, with any polygons in place of the sources that it names. */
    public static Work parse(String json, String folder, @Nullable PolygonSoup mesh, @Nullable PolygonSoup reference) {
        return call -> {
            ObjectNode project = (ObjectNode) Json.parse(json);
            project.putIfAbsent("format", project.numberNode(Experiment.FORMAT));
            for (JsonNode variant : project.path("variants")) {
                if (variant instanceof ObjectNode object) {
                    expandPreset(object);
                }
            }
            Experiment experiment = told(Project.parse(project.toString(), Path.of(folder)), call);
            if (mesh != null) {
                experiment = experiment.withMeshFrom(MeshSpec.of(mesh).source());
            }
            return reference == null
                    ? experiment
                    : experiment.withReference(
                            Reference.of(MeshSpec.of(reference).source()));
        };
    }

    private static Experiment told(Project project, PythonCall call) {
        call.warn("", project.warnings());
        return project.experiment();
    }

    /** Fills in what a variant's method leaves out from the preset that it names. */
    private static ObjectNode expandPreset(ObjectNode variant) {
        if (variant.get("method") instanceof ObjectNode method && method.has("preset")) {
            String preset = method.remove("preset").asText();
            Map<String, String> type =
                    method.has("type") ? Map.of("type", method.get("type").asText()) : Map.of();
            ObjectNode start = Settings.write(Settings.defaults(Variant.class).withPreset(preset, type));
            variant.set("method", start.withObjectProperty("method").setAll(method));
        }
        return variant;
    }

    public static Work withVariant(Experiment experiment, String json) {
        return call ->
                experiment.withVariant(Settings.read(Variant.class, expandPreset((ObjectNode) Json.parse(json))));
    }

    /** Unlike {@code --resolution}, this does not take an embedded mesh through JSON and back. */
    public static Work withResolution(Experiment experiment, int resolution) {
        return call -> Settings.replace(experiment, "resolution", resolution);
    }

    /** The text of a project; if {@code embedded}, one that needs no other file. */
    public static Work toJson(Experiment experiment, boolean embedded) {
        return call -> (embedded ? Project.of(experiment).embedded() : Project.of(experiment)).toJson();
    }

    /** Makes each variant that {@code functions} names the fine mesh that its function gives. */
    public static Work applyFunctions(Experiment experiment, Map<String, String> functions) {
        return call -> {
            MeshSpec spec = experiment.mesh();
            if (spec == null) {
                throw new InputException("a function needs a coarse mesh; give the experiment one");
            }
            var coarse = new Pipeline().mesh(spec, call.job()).mesh();
            return withFunctions(experiment, functions, function -> function.applyTo(coarse, call));
        };
    }

    private static Experiment withFunctions(
            Experiment experiment, Map<String, String> functions, Function<PythonFunction, Method> as) {
        Experiment bound = experiment;
        for (var entry : functions.entrySet()) {
            bound = bound.withVariant(new Variant(entry.getKey(), as.apply(new PythonFunction(entry.getValue()))));
        }
        return bound;
    }

    public static Work record(Experiment experiment) {
        return call -> experiment.withResults(Recording.of(new Pipeline(), experiment, call.job()));
    }

    /** Builds a variant, or with null the first. */
    public static Work build(Experiment experiment, @Nullable String name, Pipeline pipeline) {
        return call -> {
            Variant variant = name == null ? experiment.variants().get(0) : experiment.variant(name);
            Outcome outcome = pipeline.run(experiment, variant, call.job());
            call.warn("", outcome.warningsWithFolds(call.job()));
            return outcome;
        };
    }

    public static Work tessellate(Surface surface, int resolution) {
        return call -> Tessellation.of(surface, resolution, call.job().stage("tessellation"));
    }

    /**
     * One array for each part of {@code what}, which is {@code points} (and normals), {@code derivatives} (du, dv, duu,
     * duv, dvv) or {@code curvatures} (maximum, minimum, mean, Gaussian).
     */
    public static Work evaluate(Surface surface, String what, int[] faces, double[] uv) {
        return call -> {
            if (!what.equals("points") && !surface.hasExactDerivatives()) {
                throw new InputException("an imported mesh has no " + what + "; ask for its points and normals");
            }
            double[][] parts = switch (what) {
                case "points" -> new double[2][Math.multiplyExact(3, faces.length)];
                case "derivatives" -> new double[5][Math.multiplyExact(3, faces.length)];
                default -> new double[4][faces.length];
            };
            call.job().stage("evaluation").forEachChunk(faces.length, POINTS_PER_CHUNK, (from, to) -> {
                for (int i = from; i < to; i++) {
                    try {
                        store(surface.at(faces[i], uv[2 * i], uv[2 * i + 1]), what, parts, i);
                    } catch (InputException outside) {
                        throw outside.in("point " + i);
                    }
                }
            });
            return parts;
        };
    }

    private static void store(SurfacePoint point, String what, double[][] parts, int index) {
        switch (what) {
            case "points" -> store(parts, index, point.position(), point.normal());
            case "derivatives" -> store(parts, index, point.du(), point.dv(), point.duu(), point.duv(), point.dvv());
            default -> {
                Curvature curvature = point.curvature();
                parts[0][index] = curvature.maximum();
                parts[1][index] = curvature.minimum();
                parts[2][index] = curvature.mean();
                parts[3][index] = curvature.gaussian();
            }
        }
    }

    private static void store(double[][] parts, int index, Vec3... vectors) {
        for (int part = 0; part < vectors.length; part++) {
            vectors[part].store(parts[part], index);
        }
    }

    /**
     * What a command prints when the experiment is its input.
     *
     * @param functions the Python function of each variant that is one
     * @param folder Python's working folder, which need not be Java's
     * @param line the command's name and its options
     */
    public static Work command(
            Experiment experiment, Map<String, String> functions, Pipeline pipeline, String folder, String[] line) {
        return call -> {
            Experiment bound = withFunctions(experiment, functions, function -> function);
            functions.values().forEach(function -> PythonFunction.CALLS.put(function, call));
            try {
                return execute(new Host(bound, pipeline, call), Path.of(folder), line);
            } finally {
                functions.values().forEach(function -> PythonFunction.CALLS.remove(function, call));
            }
        };
    }

    private static String execute(Host host, Path folder, String[] line) throws Exception {
        StringWriter printed = new StringWriter();
        CommandLine parser = Main.commandLine(line[0])
                .registerConverter(Path.class, folder::resolve)
                .setOut(new PrintWriter(printed))
                .setErr(new PrintWriter(Writer.nullWriter()));
        // The input is a name that no command will read.
        String[] arguments = Arrays.copyOf(line, line.length + 1);
        arguments[line.length] = "shape:python";
        try {
            parser.parseArgs(arguments);
        } catch (CommandLine.ParameterException misuse) {
            throw new InputException(Main.explain(misuse), misuse);
        }
        CommandLine command = Objects.requireNonNull(parser.getSubcommands().get(line[0]));
        if (command.getMixins().get("console") instanceof Console console) {
            console.serve(host);
        }
        if (command.getCommand() instanceof Callable<?> callable) {
            callable.call();
        } else {
            command.<Runnable>getCommand().run();
        }
        return printed.toString();
    }
}
