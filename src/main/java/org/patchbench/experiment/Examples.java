package org.patchbench.experiment;

import java.nio.file.Path;
import java.util.List;
import org.patchbench.mesh.shapes.Shape;
import org.patchbench.support.InputException;
import org.patchbench.support.Resources;
import org.patchbench.support.Words;

/** The example projects that ship inside the jar. */
public final class Examples {
    private static final String SHAPE = "shape:";
    private static final String EXAMPLE = "example:";

    private Examples() {}

    /** Their file names, in the gallery's order. */
    public static List<String> names() {
        return Resources.text("projects/index.txt")
                .lines()
                .filter(line -> !line.isBlank())
                .toList();
    }

    /** The heading that an example belongs under: its method, or one for all that set several side by side. */
    public static String groupOf(Experiment example) {
        List<String> methods = example.variants().stream()
                .map(variant -> Differences.title(variant.method()))
                .distinct()
                .toList();
        String first = methods.get(0);
        return methods.size() > 1
                ? "Methods side by side"
                : Character.toUpperCase(first.charAt(0)) + first.substring(1);
    }

    /** Whether an input is {@code example:NAME} or {@code shape:NAME}, and so no file. */
    public static boolean isBuiltIn(String input) {
        return input.startsWith(EXAMPLE) || input.startsWith(SHAPE);
    }

    /** The project for an input that {@link #isBuiltIn}. */
    public static Project builtIn(String input) {
        return input.startsWith(EXAMPLE)
                ? open(input.substring(EXAMPLE.length()))
                : Project.of(Experiment.of(MeshSpec.of(Shape.named(input.substring(SHAPE.length())))));
    }

    /** Whether an example has this very mesh, which is then no secret. */
    static boolean holds(MeshSource mesh) {
        return names().stream()
                .filter(name -> Resources.text("projects/" + name).contains("\"vertices\""))
                .anyMatch(name -> open(name).experiment().sources().contains(mesh));
    }

    /** An example by its file name, with or without {@code .json}. */
    public static Project open(String name) {
        String file = name.endsWith(".json") ? name : name + ".json";
        if (!names().contains(file)) {
            throw new InputException(
                    "there is no example " + Words.quoted(name) + "; " + Words.suggestion(file, names()));
        }
        return Project.parse(Resources.text("projects/" + file), Path.of(""));
    }
}
