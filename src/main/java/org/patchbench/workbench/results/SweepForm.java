package org.patchbench.workbench.results;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.MeshCollection;
import org.patchbench.experiment.MeshSpec;
import org.patchbench.experiment.SettingNames;
import org.patchbench.experiment.Sweep;
import org.patchbench.math.Interval;
import org.patchbench.settings.ChoiceType;
import org.patchbench.settings.Field;
import org.patchbench.settings.Settings;
import org.patchbench.settings.ValueType;
import org.patchbench.support.InputException;
import org.patchbench.support.Words;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.Chooser;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.document.Document;

/** What to sweep: one or two settings of the selected variant or the mesh, or the refinement of the shape. */
final class SweepForm extends GridPane {
    private static final String NOTHING = "";
    private static final String LEVELS = "refinement";
    private static final int STEPS = 9;
    private static final int MAX_WHOLE_STEPS = 5;

    /** A setting with its values. */
    private final class Axis {
        final TextField values = new TextField();
        final Chooser<String> path = new Chooser<>(
                name -> name.equals(NOTHING)
                        ? "nothing else"
                        : SettingNames.of(name, document().variant()),
                this::choose);

        String current = NOTHING;
        String suggested = "";

        void choose(String chosen) {
            if (!values.getText().equals(suggested)) {
                typed.put(current, values.getText());
            }
            current = chosen;
            suggested = suggestions.getOrDefault(chosen, "");
            path.display(path.getItems(), chosen);
            values.setText(typed.getOrDefault(chosen, suggested));
            values.setDisable(chosen.equals(NOTHING));
        }
    }

    private final Document document;
    /** The values that were typed for each setting, which come back when it does. */
    private final Map<String, String> typed = new HashMap<>();

    private final Axis first = new Axis();
    private final Axis second = new Axis();
    private Map<String, String> suggestions = Map.of();

    SweepForm(Document document, Runnable run) {
        this.document = document;
        getStyleClass().add("form");
        add(first, "Vary", run);
        add(second, "and", run);
    }

    private Document document() {
        return document;
    }

    private void add(Axis axis, String label, Runnable run) {
        Widgets.identify(axis.path, "sweep-" + Action.idOf(label), label);
        axis.path.setPrefWidth(140);
        Widgets.identify(
                axis.values,
                axis.path.getId() + "-values",
                "Values",
                "A list such as \"quartic, quadratic\", or a range: 3..6, 0.5..3:6 (six values) or 0.01..100:5:log. For the refinement, the number of levels.");
        axis.values.setPrefWidth(110);
        axis.values.setOnAction(event -> run.run());
        setHgrow(axis.values, Priority.ALWAYS);
        addRow(getRowCount(), Widgets.fixedLabel(label), axis.path, axis.values);
    }

    /** Offers the settings that apply now, and keeps what was typed for those that still do. */
    void refresh() {
        Map<String, String> offered = new LinkedHashMap<>();
        document.variant().entries().forEach(entry -> suggest("", entry, offered));
        MeshSpec mesh = document.experiment().mesh();
        if (mesh != null && mesh.shape() != null) {
            Settings.entries(mesh.shape()).forEach(entry -> suggest("mesh.", entry, offered));
            offered.put(LEVELS, "3");
        }
        if (mesh != null && mesh.shape() == null) {
            offered.put(Sweep.DECIMATE, "200, 400, 800");
        }
        boolean gainedShapeParameter = preferred(offered)
                .filter(path -> !suggestions.containsKey(path))
                .isPresent();
        suggestions = offered;
        List<String> paths = List.copyOf(offered.keySet());
        String kept = first.path.getValue();
        first.path.display(paths, kept);
        if (kept == null || !paths.contains(kept) || gainedShapeParameter) {
            first.choose(preferred(offered).orElse(paths.get(0)));
        }
        String keptSecond = second.path.getValue();
        second.path.display(Stream.concat(Stream.of(NOTHING), paths.stream()).toList(), keptSecond);
        if (keptSecond == null || !paths.contains(keptSecond)) {
            second.choose(NOTHING);
        }
    }

    /** The method's first setting that takes a range of real numbers. */
    private static Optional<String> preferred(Map<String, String> offered) {
        return offered.entrySet().stream()
                .filter(path ->
                        path.getValue().endsWith(":" + STEPS) && !path.getKey().startsWith("mesh."))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static void suggest(String prefix, Settings.Entry entry, Map<String, String> offered) {
        Field field = entry.field();
        if (field.type() instanceof ValueType.ListOf list
                && entry.value() instanceof List<?> values
                && values.size() <= 4) {
            for (int index = 0; index < values.size(); index++) {
                String path = prefix + entry.path() + "[" + index + "]";
                values(list.entry(), field.slider()).ifPresent(text -> offered.put(path, text));
            }
        } else {
            values(field.type(), field.slider()).ifPresent(text -> offered.put(prefix + entry.path(), text));
        }
    }

    private static Optional<String> values(ValueType type, @Nullable Interval span) {
        if (type instanceof ChoiceType choice) {
            return Optional.of(String.join(", ", choice.names()));
        }
        if (type instanceof ValueType.Options options) {
            return Optional.of(String.join(", ", options.names()));
        }
        if (type instanceof ValueType.Text text && !text.suggestions().isEmpty()) {
            return Optional.of(String.join(", ", text.suggestions()));
        }
        if (type instanceof ValueType.Flag) {
            return Optional.of("false, true");
        }
        if (span != null && type instanceof ValueType.Whole) {
            return Optional.of((int) span.min() + ".." + (int) Math.min(span.max(), span.min() + MAX_WHOLE_STEPS));
        }
        if (span != null && type instanceof ValueType.Decimal) {
            double margin = (span.max() - span.min()) / (STEPS + 1);
            return Optional.of(
                    Words.rounded(span.min() + margin, 2) + ".." + Words.rounded(span.max() - margin, 2) + ":" + STEPS);
        }
        return Optional.empty();
    }

    /** Shows the settings and values of a stored sweep, if the form has room for them. */
    void display(Sweep sweep) {
        Map<String, String> axes = new LinkedHashMap<>(sweep.vary());
        if (sweep.levels() > 1) {
            axes.put(LEVELS, String.valueOf(sweep.levels()));
        }
        List<String> paths = List.copyOf(axes.keySet());
        if (paths.isEmpty() || paths.size() > 2 || !suggestions.keySet().containsAll(paths)) {
            return;
        }
        first.choose(paths.get(0));
        second.choose(paths.size() > 1 ? paths.get(1) : NOTHING);
        List.of(first, second).forEach(axis -> axis.values.setText(axes.getOrDefault(axis.path.getValue(), "")));
    }

    /** The sweep as typed. A convergence study alone compares the variants in view. */
    Sweep sweep() {
        Map<String, String> vary = new LinkedHashMap<>();
        for (Axis axis : List.of(first, second)) {
            if (!axis.path.getValue().equals(NOTHING)
                    && vary.put(axis.path.getValue(), axis.values.getText()) != null) {
                throw new InputException("choose two different settings");
            }
        }
        String levels = vary.remove(LEVELS);
        Sweep sweep = new Sweep(
                vary,
                Set.of(Sweep.DECIMATE).containsAll(vary.keySet())
                        ? document.shown()
                        : List.of(document.variant().name()),
                List.of(),
                1,
                MeshCollection.EMPTY);
        return levels == null ? sweep : Settings.with(sweep, "levels", levels);
    }
}
