package org.patchbench.cli;

import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Project;
import org.patchbench.experiment.study.Shard;
import org.patchbench.support.InputException;
import picocli.CommandLine.Option;

/** How a sweep or a ranking is recalled, stored and split. */
final class StudyOptions {
    @Option(
            names = "--name",
            paramLabel = "NAME",
            description = "Runs one that the project stores; other options change it.")
    @Nullable
    String name;

    @Option(
            names = "--save",
            paramLabel = "NAME",
            description = "Stores it and its values in the project under this name.")
    @Nullable
    String saveAs;

    @Option(
            names = "--project",
            paramLabel = "FILE",
            description = "With --save, writes this project instead of changing the input.")
    @Nullable
    Path projectFile;

    @Option(
            names = "--shard",
            paramLabel = "K/N",
            description = "Runs only every Nth point of a sweep or mesh of a ranking, starting with the Kth.")
    private String shard = "1/1";

    Shard shard() {
        return Shard.parse(shard);
    }

    /** The project file that it is to be stored in, if any. */
    @Nullable
    Path target(InputCommand input, Project project) {
        if (projectFile != null && saveAs == null) {
            throw new InputException("--project needs --save NAME");
        }
        return saveAs == null ? null : input.projectTarget(project, projectFile, "--project");
    }

    static <T> T stored(String kind, Map<String, T> studies, String name) {
        T study = studies.get(name);
        if (study == null) {
            throw InputException.unknown("the project has no " + kind, name, studies.keySet());
        }
        return study;
    }
}
