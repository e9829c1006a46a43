package org.patchbench.cli;

import java.nio.file.Path;
import org.patchbench.experiment.MeshSpec;
import org.patchbench.experiment.Project;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Saves the input, with any changes, as a project in which every value is written out.",
        footer = {
            "  patchbench save model.obj --preset accurate -o model.json",
            "  patchbench save study.json --embed -o whole.json",
            "  patchbench save figure.pdf -o recovered.json"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class SaveCommand extends InputCommand implements Runnable {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "The project to write.")
    private Path output;

    @Option(names = "--embed", description = "Copies the meshes into the project, so that it needs no other file.")
    private boolean embed;

    @Mixin
    private Console console = new Console();

    @Override
    public void run() {
        Project project = open(console);
        protect(output, project.experiment());
        Project saved = embed ? project.embedded() : project;
        MeshSpec mesh = project.experiment().mesh();
        if (mesh != null && !mesh.source().isWithheld()) {
            console.warn(console.pipeline().mesh(mesh, console.job()).warnings());
        }
        saved.save(output);
        console.println("saved " + output);
    }
}
