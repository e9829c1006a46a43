package org.patchbench.workbench.document;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Examples;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Project;
import org.patchbench.figure.Figure;
import org.patchbench.figure.Inputs;
import org.patchbench.view.View;

/**
 * An experiment as it was read.
 *
 * @param input what gives this experiment as the INPUT of a command
 * @param source the project, mesh or figure that was read, if any
 */
public record Start(Project project, String input, @Nullable Path source) {

    /** A file or a built-in shape or example, with files for the meshes that it knows only by their hash. */
    public static Start of(String input, List<Path> meshes) {
        return Examples.isBuiltIn(input)
                ? new Start(Examples.builtIn(input), input, null)
                : file(Path.of(input), meshes);
    }

    public static Start file(Path file) {
        return file(file, List.of());
    }

    private static Start file(Path file, List<Path> meshes) {
        Path absolute = file.toAbsolutePath();
        Project project = Inputs.open(absolute, meshes);
        Experiment experiment = project.experiment();
        if (project.file() == null && !experiment.figures().isEmpty()) {
            // An exported figure opens on the variants that it pictures.
            View view = experiment.view();
            project = project.withExperiment(
                    experiment.withView(view.showing(Figure.first(experiment).variants(), view.selected())));
        }
        return new Start(project, absolute.toString(), absolute);
    }

    public static Start example(String name) {
        return of("example:" + name.replaceFirst("\\.json$", ""), List.of());
    }

    public static Start shape(String name) {
        return of("shape:" + name, List.of());
    }

    public Experiment experiment() {
        return project.experiment();
    }

    /** Whether it is a ranking's report or a sweep's chart, and no project or picture of surfaces. */
    public boolean isStudy() {
        Experiment carried = experiment();
        return source != null
                && project.file() == null
                && (!carried.rankings().isEmpty()
                        || (!carried.sweeps().isEmpty() && carried.figures().isEmpty()));
    }
}
