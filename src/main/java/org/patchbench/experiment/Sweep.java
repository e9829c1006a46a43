package org.patchbench.experiment;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.patchbench.settings.Setting;
import org.patchbench.settings.Settings;
import org.patchbench.support.Maps;

/** A plan to measure many settings, or many refinements of a shape. {@code experiment.study.SweepRun} carries it out. */
public record Sweep(
        @Setting(
                help =
                        "The values of each setting, by its path in the method or, after \"mesh.\", in the mesh: a list such as \"quartic, quadratic\" or a range such as \"0.5..3:6\" or \"0.01..100:5:log\". Several settings make a grid.",
                byDefault = "{}")
        Map<String, String> vary,

        @Setting(
                help =
                        "The variants to start from. None means the first, or all of them if no setting but mesh.decimate is varied.",
                byDefault = "[]")
        List<String> variants,

        @Setting(
                help = "The keys of the measurements. None means all, or the errors in a convergence study.",
                byDefault = "[]")
        List<String> metrics,

        @Setting(
                help =
                        "More than 1 makes a convergence study: the generated shape is measured this many times, with its edges halved each time.",
                byDefault = "1",
                range = "[1, 12]")
        int levels,

        @Setting(help = "Meshes that it runs over in place of the values of mesh.file.", inline = true)
        MeshCollection collection) {
    /** The path that varies the mesh's file. Its values are relative to the working folder, and in a file to the project. */
    public static final String MESH_FILE = "mesh.file";

    /** The path that varies how far the mesh is decimated. */
    public static final String DECIMATE = "mesh.decimate";

    /** Stands as the values of {@link #MESH_FILE} where the collection gives them. */
    private static final String COLLECTED = "meshes";

    public Sweep {
        vary = collection.meshes().isEmpty() ? Maps.copyOf(vary) : Maps.with(vary, MESH_FILE, COLLECTED);
        variants = List.copyOf(variants);
        metrics = List.copyOf(metrics);
    }

    /** The values of one of the varied settings. */
    public List<String> values(String path) {
        return path.equals(MESH_FILE) && !namesFiles()
                ? List.copyOf(collection.meshes().keySet())
                : Variation.values(vary.getOrDefault(path, ""));
    }

    /** The meshes that the values of {@link #MESH_FILE} name. */
    public List<Path> files() {
        return namesFiles() ? values(MESH_FILE).stream().map(ProjectPaths::of).toList() : List.of();
    }

    private boolean namesFiles() {
        return vary.containsKey(MESH_FILE) && collection.meshes().isEmpty();
    }

    /** The same with each mesh file's name changed. */
    Sweep withFiles(UnaryOperator<String> change) {
        if (!namesFiles()) {
            return this;
        }
        List<String> names = Settings.splitList(vary.getOrDefault(MESH_FILE, ""));
        List<String> renamed = names.stream().map(change).toList();
        String list = String.join(renamed.stream().anyMatch(name -> name.contains(",")) ? "; " : ", ", renamed);
        return renamed.equals(names)
                ? this
                : new Sweep(Maps.with(vary, MESH_FILE, list), variants, metrics, levels, collection);
    }

    /** The same with its files, and those that the variants' patterns name, in its collection. */
    Sweep collected(List<Variant> all) {
        Map<String, MeshSource> meshes = new LinkedHashMap<>(collection.meshes());
        for (String name : namesFiles() ? values(MESH_FILE) : List.<String>of()) {
            meshes.put(name, MeshSpec.of(ProjectPaths.of(name)).source());
        }
        return withCollection(new MeshCollection(meshes, collection.imports()).withImportsOf(all));
    }

    Sweep withCollection(MeshCollection other) {
        return new Sweep(vary, variants, metrics, levels, other);
    }

    /** Whether its points lie on different meshes. */
    public boolean variesMesh() {
        return levels > 1 || !meshAxes().isEmpty();
    }

    /** The paths of the mesh's settings that take several values. */
    public List<String> meshAxes() {
        return vary.keySet().stream()
                .filter(path -> path.startsWith("mesh.") && values(path).size() > 1)
                .toList();
    }

    /** Whether one surface is sampled ever more finely: a shape in levels, or a fine mesh by decimating it less. */
    public boolean isConvergenceStudy() {
        return levels > 1 || vary.containsKey(DECIMATE);
    }

    /** Whether any value might name a file: by its path, or as a key within an object, however that is spelt. */
    boolean mayNameFiles() {
        return vary.entrySet().stream()
                .filter(axis -> namesFiles() || !axis.getKey().equals(MESH_FILE))
                .anyMatch(axis -> axis.getKey().replaceAll("[]\\s]", "").endsWith("file")
                        || axis.getKey().contains("vertices")
                        || axis.getValue().matches("(?s).*\\{.*(file|vertices|\\\\).*"));
    }
}
