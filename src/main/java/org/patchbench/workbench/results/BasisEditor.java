package org.patchbench.workbench.results;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.patchbench.basis.Basis;
import org.patchbench.basis.BasisChecks;
import org.patchbench.basis.Condition;
import org.patchbench.basis.chebyshev.Chebyshev;
import org.patchbench.basis.formula.Formula;
import org.patchbench.basis.formula.KnownFormulas;
import org.patchbench.basis.formula.PublishedBasis;
import org.patchbench.method.BasisMethod;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.Latest;
import org.patchbench.workbench.controls.Menus;
import org.patchbench.workbench.controls.Signal;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.document.Document;
import org.patchbench.workbench.session.Session;

/** Where a user types a basis for the selected variant, and sees which conditions it meets. */
final class BasisEditor extends VBox {
    private static final Duration TYPING_PAUSE = Duration.millis(350);
    /** Some conditions are named after their failure, which would read oddly beside a tick. */
    private static final Map<String, String> MET = Map.ofEntries(
            Map.entry("not-finite", "finite"),
            Map.entry("no-centre", "centre"),
            Map.entry("no-constants", "constants"),
            Map.entry("negative-basis", "not-negative"),
            Map.entry("backward-handles", "forward-handles"));

    private final Document document;
    private final List<TextField> fields = new ArrayList<>();
    private final VBox form = new VBox();
    private final Label unreadable = Widgets.paragraph("", "reason");
    private final Label failure = Widgets.paragraph("", "reason");
    private final FlowPane conditions = new FlowPane(10, 2);
    private final PauseTransition pause = new PauseTransition(TYPING_PAUSE);
    private final Latest<List<Condition>> checker;
    private boolean typing;

    /** @param updates fires only while the editor is in view */
    BasisEditor(Session session, Signal updates) {
        document = session.document;
        checker = session.tasks.latest(this::show);
        session.tasks.track(pause);
        getStyleClass().add("basis-editor");
        conditions.setId("conditions");
        conditions.setPrefWrapLength(0);
        unreadable.setId("formula-error");
        failure.setId("condition-failure");
        pause.setOnFinished(event -> commit());
        Node starts = Menus.button("Start your own basis from", updates, this::starts);
        getChildren().addAll(starts, form, unreadable, conditions, failure);
        session.changes.watch(() -> List.of(document.generation(), document.variant()), any -> {
            if (!typing) {
                formula().ifPresent(this::fill);
                pause.stop();
                Widgets.say(unreadable, "");
            }
        });
        updates.watch(this::method, any -> check());
    }

    private Optional<BasisMethod> method() {
        return document.variant().method() instanceof BasisMethod method ? Optional.of(method) : Optional.empty();
    }

    private Optional<Formula> formula() {
        return method().map(BasisMethod::basis)
                .filter(Formula.class::isInstance)
                .map(Formula.class::cast);
    }

    private List<Action> starts() {
        List<Action> starts = new ArrayList<>();
        starts.add(
                Action.of("The present basis, written out", "", () -> present().ifPresent(this::use))
                        .when(() -> present().isPresent()));
        for (PublishedBasis published : PublishedBasis.values()) {
            starts.add(Action.of(published.title(), published.source(), () -> use(published.formula())));
        }
        starts.add(Action.of("The roots of a Chebyshev space", () -> use(Settings.defaults(Chebyshev.class))));
        return starts;
    }

    private Optional<Formula> present() {
        return method().map(BasisMethod::basis).flatMap(KnownFormulas::of);
    }

    private void use(Basis basis) {
        method().ifPresent(method ->
                document.editVariant("Change basis", variant -> variant.withMethod(method.withBasis(basis))));
    }

    private void fill(Formula formula) {
        List<String> texts = formula.texts();
        if (fields.size() != texts.size()) {
            fields.clear();
            GridPane grid = Widgets.styled(new GridPane(), "form");
            for (int index = 0; index < texts.size(); index++) {
                TextField field = new TextField();
                String name = texts.size() == 2
                        ? List.of("Corner", "Handle").get(index)
                        : texts.size() == 4 ? "B" + index : String.valueOf(index + 1);
                Widgets.addField(grid, name, field);
                field.setTooltip(
                        Widgets.tooltip((texts.size() == 4 ? "In t, from 0 to β." : "In u, v and w, which sum to β.")
                                + " Type or paste it as printed. Any new name becomes a parameter with a slider."));
                field.setOnAction(event -> commit());
                field.textProperty().addListener((property, old, text) -> pause.playFromStart());
                fields.add(field);
            }
            form.getChildren().setAll(grid);
        }
        for (int index = 0; index < texts.size(); index++) {
            fields.get(index).setText(texts.get(index));
        }
    }

    private void commit() {
        pause.stop();
        typing = true;
        try {
            List<String> texts = fields.stream().map(TextField::getText).toList();
            formula().filter(old -> !old.texts().equals(texts)).ifPresent(old -> use(old.retyped(texts)));
            Widgets.say(unreadable, "");
        } catch (InputException invalid) {
            Widgets.say(unreadable, Widgets.sentence(invalid.getMessage()));
        } finally {
            typing = false;
        }
    }

    private void check() {
        Widgets.show(form, formula().isPresent());
        Optional<BasisMethod> own = method().filter(method -> !BasisChecks.isProven(method.basis()));
        checker.next(job -> own.map(BasisMethod::conditions).orElse(List.of()));
    }

    private void show(List<Condition> tested) {
        conditions.getChildren().clear();
        // A condition may be tested twice, and is listed once.
        Map<String, Condition> byName = new LinkedHashMap<>();
        tested.forEach(condition -> byName.put(condition.name(), condition));
        for (Condition condition : byName.values()) {
            Label label = Widgets.label(
                    condition.holds() ? MET.getOrDefault(condition.name(), condition.name()) : condition.name(),
                    "condition",
                    condition.holds() ? "met" : condition.required() ? "failed" : "doubted");
            label.setGraphic(Widgets.icon(
                    condition.holds() ? Feather.CHECK : condition.required() ? Feather.X : Feather.ALERT_TRIANGLE));
            label.setTooltip(
                    Widgets.tooltip(Widgets.sentence(condition.holds() ? condition.rule() : condition.describe())));
            conditions.getChildren().add(label);
        }
        Optional<Condition> unmet =
                tested.stream().filter(condition -> !condition.holds()).findFirst();
        Widgets.say(
                failure, unmet.map(Condition::describe).map(Widgets::sentence).orElse(""));
    }
}
