package org.patchbench.workbench.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import org.patchbench.experiment.SettingNames;
import org.patchbench.experiment.Variant;
import org.patchbench.experiment.study.Tuning;
import org.patchbench.support.InputException;
import org.patchbench.support.Words;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.Widgets;

/** The settings of the selected variant that can be tuned, each with a tick and its bounds. */
final class TuningForm extends GridPane {
    private record Row(String path, CheckBox tick, TextField bounds) {}

    private final Runnable run;
    private final List<Row> rows = new ArrayList<>();
    /** By path, so that they hold for the tuned variant, and for any other that has the setting. */
    private final Map<String, Boolean> ticked = new HashMap<>();

    private final Map<String, String> typed = new HashMap<>();
    private List<Tuning.Candidate> offered = List.of();

    TuningForm(Runnable run) {
        this.run = run;
        getStyleClass().add("form");
        setVgap(2);
    }

    /** Offers a variant's settings, with what was last ticked and typed for each. */
    void display(Variant variant) {
        List<Tuning.Candidate> candidates = Tuning.candidates(variant);
        if (candidates.equals(offered)) {
            return;
        }
        offered = candidates;
        rows.clear();
        getChildren().clear();
        for (Tuning.Candidate candidate : candidates) {
            CheckBox tick = new CheckBox(SettingNames.of(candidate.path(), variant));
            tick.setId("tune-" + Action.idOf(candidate.path()));
            tick.setMnemonicParsing(false);
            tick.setSelected(ticked.getOrDefault(candidate.path(), candidate.usual()));
            tick.selectedProperty().addListener((property, old, on) -> ticked.put(candidate.path(), on));
            TextField bounds = new TextField(typed.getOrDefault(candidate.path(), ""));
            bounds.textProperty().addListener((property, old, text) -> typed.put(candidate.path(), text));
            Widgets.identify(bounds, tick.getId() + "-bounds", "Bounds of " + tick.getText());
            bounds.setPromptText(Words.rounded(candidate.min(), 3) + ".." + Words.rounded(candidate.max(), 3));
            bounds.setPrefWidth(110);
            bounds.disableProperty().bind(tick.selectedProperty().not());
            bounds.setOnAction(event -> run.run());
            setHgrow(tick, Priority.ALWAYS);
            addRow(rows.size(), tick, bounds);
            rows.add(new Row(candidate.path(), tick, bounds));
        }
    }

    void forget() {
        ticked.clear();
        typed.clear();
        offered = List.of();
        rows.clear();
        getChildren().clear();
    }

    /** The ticked settings as {@link Tuning} takes them. */
    List<String> vary() {
        List<String> chosen = rows.stream()
                .filter(row -> row.tick.isSelected())
                .map(row -> row.path + (row.bounds.getText().isBlank() ? "" : "=" + row.bounds.getText()))
                .toList();
        if (chosen.isEmpty() && !rows.isEmpty()) {
            throw new InputException("tick at least one setting to vary");
        }
        return chosen;
    }
}
