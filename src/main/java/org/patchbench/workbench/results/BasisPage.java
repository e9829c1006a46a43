package org.patchbench.workbench.results;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.patchbench.basis.Basis;
import org.patchbench.basis.BasisChecks;
import org.patchbench.experiment.Experiment;
import org.patchbench.figure.Cargo;
import org.patchbench.figure.Figure;
import org.patchbench.method.BasisMethod;
import org.patchbench.settings.Settings;
import org.patchbench.support.AtomicFile;
import org.patchbench.view.FigureSpec;
import org.patchbench.view.PlotSpec;
import org.patchbench.view.PlotSpec.What;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.Chooser;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.session.Session;

/**
 * The selected variant's basis: its editor, and the plots of {@code patchbench plot}. Each plot is the project's first
 * figure of its kind, which the first change to it stores.
 */
final class BasisPage extends DrawerPage {
    private static final Map<What, String> TITLES = Map.of(
            What.FUNCTIONS, "Functions",
            What.TRIANGLE, "Triangle's ten",
            What.CURVES, "Curves",
            What.PATCH, "Patch",
            What.NET, "Labelled net");

    private final BasisEditor editor;
    private final ScrollPane editorPane;
    private final PlotCanvas canvas;
    private final Chooser<What> kind = new Chooser<>(what -> TITLES.getOrDefault(what, ""), this::choose);
    private final TextField vary = new TextField();
    private final CheckBox combs = new CheckBox("Combs");
    private final CheckBox tensor = new CheckBox("Tensor product");
    private final Button reset = Action.of(
                    "Reset points",
                    "Goes back to the standard polygon or net.",
                    () -> edit("Reset points", plot -> plot.withPoints(List.of())))
            .button();
    private What what = What.FUNCTIONS;
    private List<Object> plotted = List.of();

    BasisPage(Session session) {
        super("Basis", session);
        editor = new BasisEditor(session, updates);
        editorPane = Widgets.unshrinkable(Widgets.scrolling(editor));
        canvas = new PlotCanvas(session, points -> edit("Move control point", plot -> plot.withPoints(points)));
        Widgets.identify(kind, "plot-what", "What to plot");
        Widgets.identify(
                vary,
                "plot-vary",
                "Values to overlay",
                "Overlays values of a parameter, as in beta=1,2,3. With λ,μ=0..1:3 both take each value, and basis=ball,timmer compares bases.");
        vary.setPromptText("Vary, as in λ=-1..1:3");
        Widgets.onCommit(vary, this::commitVary);
        combs.setId("plot-combs");
        combs.setOnAction(
                event -> edit("Curvature combs", plot -> Settings.replace(plot, "combs", combs.isSelected())));
        tensor.setId("plot-tensor");
        tensor.setOnAction(event -> edit(
                "Change net", plot -> Settings.replace(plot.withPoints(List.of()), "tensor", tensor.isSelected())));
        Button export = Action.of("Export plot…", "Writes it as PDF, SVG or PNG, or its numbers as CSV.", this::export)
                .button();
        List.of(kind, combs, tensor).forEach(Widgets::unshrinkable);
        HBox tools = Widgets.row(kind, Widgets.growing(vary), combs, tensor, reset, export);
        tools.setPadding(new Insets(6, 8, 2, 8));
        VBox plots = new VBox(tools, Widgets.growing(canvas));
        plots.setMinWidth(0);
        setContent(new HBox(editorPane, Widgets.growing(plots)));
        HBox.setHgrow(editorPane, Priority.NEVER);
    }

    private void choose(What chosen) {
        what = chosen;
        update();
    }

    @Override
    void update() {
        Basis basis = document.variant().method() instanceof BasisMethod method ? method.basis() : null;
        Widgets.show(editorPane, basis != null);
        editorPane.setPrefWidth(basis != null && !BasisChecks.isProven(basis) ? 380 : 230);
        super.update();
        Figure figure = figure();
        PlotSpec plot = Objects.requireNonNull(figure.spec().plot());
        List<Object> wanted =
                List.of(document.experiment().variants(), figure.spec(), what == What.PATCH ? document.view() : "");
        if (!wanted.equals(plotted)) {
            plotted = wanted;
            kind.display(List.of(What.values()), what);
            vary.setText(text(plot));
            combs.setSelected(plot.combs());
            tensor.setSelected(plot.tensor() || plot.points().size() == 16);
            Widgets.show(combs, what == What.CURVES);
            Widgets.show(tensor, what.hasNet());
            Widgets.show(reset, !plot.points().isEmpty());
            canvas.show(figure);
        }
    }

    /** It shows the selected variant, with the others in view that are of its method. */
    private Figure figure() {
        Experiment experiment = document.experiment();
        Figure stored = Figure.plotOf(experiment, what);
        List<String> alike = experiment.variantNames().stream()
                .filter(name -> name.equals(document.variant().name())
                        || (document.shown().contains(name)
                                && experiment.variant(name).method().getClass()
                                        == document.variant().method().getClass()))
                .toList();
        return new Figure(experiment, stored.name(), Settings.replace(stored.spec(), "variants", alike));
    }

    private static String text(PlotSpec plot) {
        return plot.vary().entrySet().stream()
                .map(axis -> axis.getKey() + "=" + axis.getValue())
                .collect(Collectors.joining(" & "));
    }

    private void commitVary() {
        Map<String, String> axes = new LinkedHashMap<>();
        Arrays.stream(vary.getText().split("&", -1))
                .filter(axis -> !axis.isBlank())
                .map(axis -> axis.split("=", 2))
                .forEach(parts -> axes.put(parts[0].strip(), parts.length > 1 ? parts[1].strip() : ""));
        edit("Vary the plot", plot -> Settings.replace(plot, "vary", axes));
    }

    private void edit(String label, UnaryOperator<PlotSpec> change) {
        Figure stored = Figure.plotOf(document.experiment(), what);
        PlotSpec before = Objects.requireNonNull(stored.spec().plot());
        PlotSpec after = change.apply(before);
        if (!after.equals(before)) {
            document.editFigures(label, figures -> {
                if (figures.isEmpty()) {
                    // The command figure draws the first, which stays the surfaces.
                    figures.put(Figure.first(document.experiment()).name(), FigureSpec.DEFAULT);
                }
                figures.put(stored.name(), Settings.replace(stored.spec(), "plot", after));
            });
        }
    }

    private void export() {
        Figure figure = figure();
        Cargo cargo = Cargo.of(figure, false);
        String suffix = "-" + Settings.nameOf(what);
        session.exporter.export("Export the plot", suffix, List.of("pdf", "svg", "png", "csv"), (file, job) -> {
            if (file.toString().toLowerCase(Locale.ROOT).endsWith(".csv")) {
                AtomicFile.writeText(file, figure.plot().orElseThrow().table().toCsv());
            } else {
                figure.export(List.of(file), cargo, session.pipeline, job);
            }
        });
    }
}
