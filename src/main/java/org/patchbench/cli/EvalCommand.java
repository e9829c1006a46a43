package org.patchbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Outcome;
import org.patchbench.math.Vec3;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.support.Words;
import org.patchbench.surface.Surface;
import org.patchbench.surface.SurfacePoint;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Evaluates the surface at given points, and prints positions and normals as CSV.",
        footer = {
            "  patchbench eval model.obj --at points.csv",
            "  echo 0,0.2,0.3,0.5 | patchbench eval model.obj --at -"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class EvalCommand extends InputCommand implements Runnable {
    private static final String DERIVATIVE_COLUMNS =
            ",dux,duy,duz,dvx,dvy,dvz,duux,duuy,duuz,duvx,duvy,duvz,dvvx,dvvy,dvvz";

    @Option(
            names = "--at",
            required = true,
            paramLabel = "FILE",
            description = "Lines face,b0,b1,b2 or face,u,v, with faces counted from 0; - is standard input.")
    private Path at;

    @Option(names = "--stage", paramLabel = "ID", description = "Evaluates an earlier stage, such as patches.")
    private @Nullable String stage;

    @Option(names = "--curvature", description = "Appends the principal curvatures k1 and k2, the larger first.")
    private boolean curvature;

    @Option(names = "--derivatives", description = "Appends du, dv, duu, duv and dvv, each as x, y and z.")
    private boolean derivatives;

    @Mixin
    private Console console = new Console();

    @Override
    public void run() {
        Experiment experiment = openForOne(console).experiment();
        Job job = console.job();
        Outcome outcome = console.pipeline().run(experiment, single(experiment), job);
        Surface surface = stage == null ? outcome.surface() : outcome.surface(stage);
        if ((curvature || derivatives) && !surface.hasExactDerivatives()) {
            throw new InputException("an imported mesh has no derivatives; leave out --curvature and --derivatives");
        }
        List<PointList.Point> points = PointList.read(at, surface.domain());
        List<String> lines = job.stage("evaluation")
                .map(points.size(), i -> line(points.get(i).on(surface)));
        console.warn(outcome.warnings());
        console.println("x,y,z,nx,ny,nz" + (curvature ? ",k1,k2" : "") + (derivatives ? DERIVATIVE_COLUMNS : ""));
        lines.forEach(console.out()::print);
    }

    private String line(SurfacePoint point) {
        List<String> parts = new ArrayList<>(List.of(cells(point.position()), cells(point.normal())));
        if (curvature) {
            parts.add(Words.exact(point.curvature().maximum()));
            parts.add(Words.exact(point.curvature().minimum()));
        }
        if (derivatives) {
            Stream.of(point.du(), point.dv(), point.duu(), point.duv(), point.dvv())
                    .map(EvalCommand::cells)
                    .forEach(parts::add);
        }
        return String.join(",", parts) + "\n";
    }

    private static String cells(Vec3 vector) {
        return Words.exact(vector.x()) + "," + Words.exact(vector.y()) + "," + Words.exact(vector.z());
    }
}
