package org.patchbench.workbench.results;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.HPos;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import org.patchbench.measure.Estimate;
import org.patchbench.measure.Measurements;
import org.patchbench.measure.Metric;
import org.patchbench.measure.table.Comparison;
import org.patchbench.measure.table.Table;
import org.patchbench.support.Words;
import org.patchbench.surface.Place;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.document.Document;
import org.patchbench.workbench.session.Picks;

/** A row of measurements for each variant. The best value is marked, and one that has a place flies there. */
final class MeasurementTable extends GridPane {

    private static final int MAX_ONE_LINE_TITLES = 7;

    private final Document document;
    private final Picks picks;

    MeasurementTable(Document document, Picks picks) {
        this.document = document;
        this.picks = picks;
        setId("measurements");
        getStyleClass().add("numbers");
    }

    void show(Comparison comparison) {
        getChildren().clear();
        if (comparison.variants().isEmpty()) {
            return;
        }
        List<Metric> metrics = comparison.metrics();
        place(Widgets.label("", "column-title"), 0, 0);
        for (Metric metric : metrics) {
            Label title = Widgets.label(
                    metrics.size() > MAX_ONE_LINE_TITLES ? metric.title().replaceFirst(" ", "\n") : metric.title(),
                    "column-title");
            title.setTooltip(Widgets.tooltip(metric.help()));
            place(title, 1 + metrics.indexOf(metric), 0);
        }
        Table written = comparison.byVariantTitled();
        int row = 0;
        for (Map.Entry<String, Measurements> variant : comparison.variants().entrySet()) {
            row++;
            place(Widgets.label(variant.getKey(), "row-title"), 0, row);
            for (Metric metric : metrics) {
                int column = 1 + metrics.indexOf(metric);
                Table.Cell value = written.rows().get(row - 1).get(column);
                Labeled cell = cell(variant.getKey(), variant.getValue(), metric, value);
                cell.setId(metric.key() + "-" + (row - 1));
                if (comparison.best(metric).equals(Optional.of(variant.getKey()))) {
                    cell.getStyleClass().add("best");
                }
                place(Widgets.styled(cell, "number"), column, row);
            }
        }
    }

    private Labeled cell(String variant, Measurements measured, Metric metric, Table.Cell written) {
        Estimate estimate = measured.estimates().get(metric.key());
        if (estimate == null) {
            return Widgets.label("–", "muted");
        }
        if (estimate.isUnbounded()) {
            boolean folds = !measured.folds().isEmpty();
            List<Place> places = folds ? measured.folds() : worst(measured, Metric.NORMAL_JUMP);
            Labeled unbounded =
                    places.isEmpty() ? Widgets.label("unbounded", "plain") : link("unbounded", variant, places);
            unbounded.setTooltip(Widgets.tooltip(
                    folds
                            ? "It has no bound at a fold.\nClick to fly to each fold in turn."
                            : "It has no bound at a kink.\nClick to fly to the sharpest."));
            return unbounded;
        }
        boolean noise = estimate.isNegligible();
        String text = written.text() + (estimate.isMeaningful() ? "" : " ?");
        List<Place> places =
                metric.equals(Metric.FOLDS) ? measured.folds() : noise ? List.of() : worst(measured, metric);
        Labeled cell = places.isEmpty() ? Widgets.label(text, noise ? "muted" : "plain") : link(text, variant, places);
        cell.setTooltip(Widgets.tooltip(Words.exact(estimate.value())
                + (estimate.uncertainty() > 0 ? " ± " + Words.rounded(estimate.uncertainty(), 2) : "")
                + (estimate.isMeaningful() ? "" : "\nFolds or kinks make it meaningless.")
                + (places.isEmpty()
                        ? ""
                        : "\nClick to fly to "
                                + (places.size() == 1 ? places.get(0).describe() : "each in turn") + ".")));
        return cell;
    }

    private static List<Place> worst(Measurements measured, Metric metric) {
        return Stream.ofNullable(measured.worst().get(metric.key())).toList();
    }

    private Labeled link(String text, String variant, List<Place> places) {
        Hyperlink link = new Hyperlink(text);
        link.setOnAction(event -> {
            document.select(variant);
            int probed = document.probe()
                    .filter(point -> point.variant().equals(variant))
                    .map(point -> places.stream().map(Place::face).toList().indexOf(point.face()))
                    .orElse(-1);
            picks.flyTo(variant, places.get((probed + 1) % places.size()));
        });
        return link;
    }

    private void place(Labeled cell, int column, int row) {
        cell.setMnemonicParsing(false);
        cell.setMinWidth(USE_PREF_SIZE);
        cell.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
        setHgrow(cell, Priority.ALWAYS);
        setHalignment(cell, HPos.RIGHT);
        add(cell, column, row);
    }
}
