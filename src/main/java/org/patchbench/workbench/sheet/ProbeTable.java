package org.patchbench.workbench.sheet;

import java.util.List;
import java.util.function.ToDoubleFunction;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.patchbench.math.Real3;
import org.patchbench.math.Vec3;
import org.patchbench.measure.NumberStyle;
import org.patchbench.support.Words;
import org.patchbench.surface.Curvature;
import org.patchbench.surface.SurfacePoint;
import org.patchbench.view.Colouring;
import org.patchbench.view.paint.SurfacePaint;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.frame.Frame;
import org.patchbench.workbench.session.Probe;

/** What the probe reads: the place, and then a row of numbers for each variant in view. */
final class ProbeTable extends VBox {
    private static final int DIGITS = 5;
    private static final int DIGITS_SIDE_BY_SIDE = 4;

    private final GridPane place = Widgets.styled(new GridPane(), "readings");
    private final GridPane numbers = Widgets.styled(new GridPane(), "numbers", "probe-numbers");

    ProbeTable() {
        ScrollPane scroll = Widgets.scrolling(numbers);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.AS_NEEDED);
        scroll.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroll.minHeightProperty().bind(numbers.heightProperty().add(8));
        scroll.prefHeightProperty().bind(scroll.minHeightProperty());
        getChildren().addAll(place, scroll);
    }

    /** @param probes the one that was probed first */
    void show(List<Probe> probes, Frame frame) {
        place.getChildren().clear();
        numbers.getChildren().clear();
        Probe first = probes.get(0);
        SurfacePoint origin = first.point();
        add("Face", first.face() + "  at u = " + Words.rounded(first.u(), 3) + ", v = " + Words.rounded(first.v(), 3));
        double diagonal = first.surface().domain().bounds().diagonal();
        add("Position", text(PickCard.rounded(origin.position(), diagonal / 2)));
        add("Normal", text(PickCard.rounded(origin.normal(), 1)));
        if (first.surface().hasExactDerivatives()) {
            Curvature bending = origin.curvature();
            add("κ₁, κ₂", Words.rounded(bending.maximum(), DIGITS) + ", " + Words.rounded(bending.minimum(), DIGITS));
        }
        List<Probe> rows = frame.panels().stream()
                .flatMap(
                        panel -> probes.stream().filter(probe -> probe.variant().equals(panel.name())))
                .toList();
        if (rows.size() > 1) {
            for (int row = 0; row < rows.size(); row++) {
                Label name = Widgets.label(rows.get(row).variant(), "row-title");
                name.setTooltip(Widgets.tooltip(name.getText()));
                name.setMinWidth(60);
                name.setPrefWidth(60);
                numbers.add(Widgets.growing(name), 0, row + 1);
            }
            numbers.add(Widgets.styled(filling(new Label()), "column-title"), 0, 0);
        }
        column("gaussian", "K", "Gaussian curvature", rows, curvature(Curvature::gaussian));
        column("mean", "H", "Mean curvature", rows, curvature(Curvature::mean));
        SurfacePaint paint = frame.panels().get(0).paint();
        if (paint.scale().filter(scale -> scale.key().isEmpty()).isPresent()
                && paint.type() != Colouring.Type.GAUSSIAN_CURVATURE
                && paint.type() != Colouring.Type.MEAN_CURVATURE) {
            column("value", "Value", paint.scale().orElseThrow().title(), rows, probe -> {
                SurfacePaint own = frame.panel(probe.variant()).orElseThrow().paint();
                return own.value(probe.surface(), probe.face(), probe.point());
            });
        }
        if (rows.size() > 1) {
            String meaning = "How far the surface passes from the probed point: above it along its normal, or below";
            column("gap", "Gap", meaning, rows, probe -> {
                Vec3 gap = probe.point().position().minus(origin.position());
                return gap.length() < 1e-9 * diagonal ? 0 : Math.copySign(gap.length(), gap.dot(origin.normal()));
            });
        }
    }

    private static ToDoubleFunction<Probe> curvature(ToDoubleFunction<Curvature> kind) {
        return probe -> probe.surface().hasExactDerivatives()
                ? kind.applyAsDouble(probe.point().curvature())
                : Double.NaN;
    }

    private void column(String id, String symbol, String meaning, List<Probe> rows, ToDoubleFunction<Probe> value) {
        List<Double> values = rows.stream().map(value::applyAsDouble).toList();
        if (values.stream().allMatch(number -> number.isNaN())) {
            return;
        }
        if (rows.size() == 1) {
            add(meaning, Double.isFinite(values.get(0)) ? Words.rounded(values.get(0), DIGITS) : "unbounded")
                    .setId("probe-" + id);
            return;
        }
        int column = numbers.getColumnCount();
        Label title = filling(Widgets.label(symbol, "column-title"));
        title.setTooltip(Widgets.tooltip(meaning));
        numbers.add(title, column, 0);
        NumberStyle style = NumberStyle.of(values, DIGITS_SIDE_BY_SIDE);
        for (int row = 0; row < values.size(); row++) {
            double number = values.get(row);
            Label cell = filling(Widgets.label(
                    Double.isNaN(number) ? "–" : Double.isInfinite(number) ? "unbounded" : style.text(number),
                    "number"));
            cell.setId("probe-" + id + "-" + row);
            if (Double.isFinite(number)) {
                cell.setTooltip(Widgets.tooltip(Words.exact(number) + "\nClick to copy."));
                cell.setOnMouseClicked(event -> Widgets.copy(Words.exact(number)));
            }
            numbers.add(cell, column, row + 1);
        }
    }

    private static Label filling(Label label) {
        label.setMinWidth(USE_PREF_SIZE);
        label.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        GridPane.setHgrow(label, Priority.SOMETIMES);
        return label;
    }

    private Node add(String name, String value) {
        TextField copyable = Widgets.styled(new TextField(value), "reading");
        copyable.setEditable(false);
        copyable.setId("probe-" + Action.idOf(name));
        GridPane.setHgrow(copyable, Priority.ALWAYS);
        place.addRow(place.getChildren().size() / 2, Widgets.fixedLabel(name, "muted"), copyable);
        return copyable;
    }

    private static String text(Real3 vector) {
        return vector.x() + ", " + vector.y() + ", " + vector.z();
    }
}
