package org.patchbench.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Experiment;
import org.patchbench.figure.Figure;
import org.patchbench.figure.FigureFormat;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.read.PointTable;
import org.patchbench.settings.Settings;
import org.patchbench.support.AtomicFile;
import org.patchbench.support.InputException;
import org.patchbench.view.PlotSpec;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description =
                "Draws a basis: its functions, its curves on a control polygon, or its patch on a net. INPUT may be left out.",
        defaultValueProvider = TablesCommand.AnyMesh.class,
        footer = {
            "  patchbench plot --set basis=q-bezier --vary lambda1=-2..1 -o functions.pdf",
            "  patchbench plot mine.json --what curves --vary lambda,mu=-1,0,1 --combs -o curves.svg",
            "  patchbench plot mine.json --what patch --tensor --colouring mean-curvature -o patch.png",
            "  patchbench plot --set basis.family=trigonometric --what triangle -o ten.csv"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class PlotCommand extends InputCommand implements Runnable {
    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "A .png, .pdf or .svg file, or a .csv file for the plotted numbers.")
    private Path output;

    @Option(
            names = "--what",
            paramLabel = "KIND",
            description =
                    "functions, triangle, curves, patch or net. It starts from the input's first stored plot of that kind (default: its first plot, or else functions).")
    private PlotSpec.@Nullable What what;

    @Option(names = "--name", paramLabel = "NAME", description = "The stored plot to start from.")
    private @Nullable String name;

    @Option(
            names = "--vary",
            paramLabel = "NAME=VALUES",
            description =
                    "Overlays values of a parameter: lambda=-1,0,1 or beta=0.5..3:6 or basis=ball,timmer. With lambda,mu=... both take each value.")
    private Map<String, String> vary = new LinkedHashMap<>();

    @Option(
            names = "--points",
            paramLabel = "POINTS",
            description = "The control polygon or net: a file with a row for each point, or [[0,0],[1,2],[3,2],[4,0]].")
    private @Nullable String points;

    @Option(names = "--tensor", description = "Takes the standard net of a tensor-product patch.")
    private boolean tensor;

    @Option(names = "--combs", description = "Draws curvature combs.")
    private boolean combs;

    @Mixin
    private FigureOptions options = new FigureOptions();

    @Mixin
    private Console console = new Console();

    @Override
    public void run() {
        boolean numbers = output.toString().toLowerCase(Locale.ROOT).endsWith(".csv");
        if (!numbers && FigureFormat.named(output).isEmpty()) {
            throw new InputException(output + ": a plot's name must end in .png, .pdf, .svg or .csv");
        }
        Experiment experiment = open(console).experiment();
        Figure start = start(experiment);
        PlotSpec plot = changed(Objects.requireNonNull(start.spec().plot()));
        Figure figure = new Figure(experiment, start.name(), Settings.replace(start.spec(), "plot", plot));
        if (numbers) {
            protect(output, experiment);
            figure = FigureCommand.chosen(figure, this);
            AtomicFile.writeText(output, figure.plot().orElseThrow().table().toCsv());
            console.println("wrote " + output);
            console.warn(figure.warnings());
        } else {
            FigureCommand.export(figure, List.of(output), this, options, console);
        }
    }

    private Figure start(Experiment experiment) {
        Figure start = name != null ? Figure.stored(experiment, name) : Figure.plotOf(experiment, what);
        if (start.spec().plot() == null) {
            throw new InputException("--name: that figure shows surfaces; draw it with patchbench figure");
        }
        return start;
    }

    private PlotSpec changed(PlotSpec stored) {
        PlotSpec plot = new PlotSpec(
                Objects.requireNonNullElse(what, stored.what()),
                vary.isEmpty() ? stored.vary() : vary,
                points != null || (tensor && stored.points().size() != 16) ? List.of() : stored.points(),
                tensor || (stored.tensor() && points == null),
                combs || stored.combs());
        boolean net = plot.what().hasNet();
        if ((tensor && !net)
                || (points != null && !net && plot.what() != PlotSpec.What.CURVES)
                || (combs && plot.what() != PlotSpec.What.CURVES && plot.what() != PlotSpec.What.PATCH)) {
            throw new InputException(
                    "--points goes with --what curves, patch or net, --combs with curves or patch, and --tensor with patch or net");
        }
        if (points == null || points.strip().startsWith("[")) {
            return points == null ? plot : Settings.with(plot, "points", points);
        }
        Path file = Path.of(points);
        AtomicFile.requireDistinct(output, List.of(file));
        List<Vec3> read = PointTable.read(file);
        if (read.isEmpty()) {
            throw new InputException("it has no points; give a row of x, y or of x, y, z for each").in(file);
        }
        return InputException.within(file, () -> Settings.check(plot.withPoints(read)));
    }
}
