package org.patchbench.workbench.sheet;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.patchbench.experiment.Experiment;
import org.patchbench.math.Real;
import org.patchbench.math.Real3;
import org.patchbench.math.Vec3;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;
import org.patchbench.support.Words;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.document.Document;
import org.patchbench.workbench.frame.Panel;
import org.patchbench.workbench.session.Handle;
import org.patchbench.workbench.session.Picks;
import org.patchbench.workbench.session.Probe;
import org.patchbench.workbench.session.Session;

/** The numbers of the probed point, or the settings of the picked vertex or control point. */
final class PickCard extends VBox {
    private static final int DIGITS = 5;

    private final Session session;
    private final Label title = Widgets.label("", "subject");
    private final ProbeTable readings = new ProbeTable();
    private final Label fold = Widgets.fixedLabel("");
    private final Node stepper;
    private final SettingsSheet sheet;

    /** The two actions step through the folds. */
    PickCard(Session session, Action previousFold, Action nextFold) {
        this.session = session;
        setId("pick-card");
        setMinHeight(USE_PREF_SIZE);
        Document document = session.document;
        sheet = new DocumentSheet("point", document, this::entries, Set.of(), this::change);
        sheet.setPrefHeight(108);
        Picks picks = session.picks;
        Runnable reset = () -> picks.handle().ifPresent(handle -> document.edit("Reset vertex", handle::reset));
        Node resetButton = Action.of("Reset vertex", "Removes the edits of this vertex.", reset)
                .icon(Feather.ROTATE_CCW)
                .when(() -> picks.handle()
                        .flatMap(handle -> handle.editIn(document.experiment()))
                        .isPresent())
                .iconButton(session.changes);
        resetButton.visibleProperty().bind(resetButton.disabledProperty().not());
        resetButton.managedProperty().bind(resetButton.visibleProperty());
        Node close = Action.of("Clear pick", picks::clear).iconButton(Feather.X);
        fold.setId("fold-count");
        stepper = new HBox(previousFold.iconButton(session.changes), fold, nextFold.iconButton(session.changes));
        stepper.getStyleClass().add("stepper");
        Node header = Widgets.row(title, Widgets.spacer(), stepper, resetButton, close);
        getChildren().addAll(Widgets.styled(header, "sheet-header"), readings, sheet);
        session.changes.watch(picks::handle, any -> sheet.reset());
        session.changes.watch(() -> List.of(picks.probes(), picks.handle(), session.frame()), any -> refresh());
    }

    private Optional<Panel> panel(String variant) {
        return session.frame().flatMap(frame -> frame.panel(variant));
    }

    private void refresh() {
        List<Probe> probes = session.picks.probes();
        Widgets.show(stepper, false);
        if (!probes.isEmpty()) {
            Panel panel = panel(probes.get(0).variant()).orElseThrow();
            title.setText("Probe on " + panel.name());
            readings.show(probes, session.frame().orElseThrow());
            session.picks.foldIn(panel).ifPresent(index -> {
                title.setText(panel.name());
                fold.setText("Fold " + (index + 1) + " of " + panel.folds().size());
                Widgets.show(stepper, true);
            });
        }

        session.picks.handle().ifPresent(handle -> title.setText(handle.title()));
        sheet.refresh();
        Widgets.show(readings, !probes.isEmpty());
        Widgets.show(sheet, !sheet.getItems().isEmpty());
        Widgets.show(this, readings.isVisible() || sheet.isVisible());
    }

    /** Rounded in proportion to the model's size, so that a far-off model's points can still be told apart. */
    static Real3 rounded(Vec3 vector, double size) {
        int decimals = 4 - (int) Math.round(Math.log10(size > 0 ? size : 1));
        DoubleFunction<Real> round = value -> Real.of(BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .doubleValue());
        return new Real3(round.apply(vector.x()), round.apply(vector.y()), round.apply(vector.z()));
    }

    private Optional<PointSettings> settings() {
        return session.picks
                .handle()
                .flatMap(handle -> panel(handle.variant()).flatMap(panel -> settings(handle, panel)));
    }

    private static Optional<PointSettings> settings(Handle handle, Panel panel) {
        double size = panel.outcome().surface().domain().bounds().diagonal() / 2;
        Real3 normal = handle.normalIn(panel).map(unit -> rounded(unit, 1)).orElse(null);
        Real weight = handle.controlPointIn(panel)
                .map(point -> Real.parse(Words.rounded(point.weight(), DIGITS)))
                .orElse(null);
        return handle.positionIn(panel).map(position -> new PointSettings(rounded(position, size), normal, weight));
    }

    private List<Settings.Entry> entries() {
        return settings().stream()
                .flatMap(point -> Settings.entries(point).stream())
                .filter(entry -> entry.value() != null)
                .toList();
    }

    private Experiment change(Experiment experiment, String path, String text) {
        Optional<PointSettings> before = settings();
        if (before.isEmpty()) {
            return experiment;
        }
        if (text.isBlank()) {
            throw new InputException("type a value");
        }
        Handle handle = session.picks.handle().orElseThrow();
        PointSettings point = Settings.with(before.get(), path, text);
        return switch (path) {
            case "normal" -> handle.turned(experiment, Objects.requireNonNull(point.normal()));
            case "weight" ->
                handle.weighted(
                        experiment, Objects.requireNonNull(point.weight()).value());
            default -> handle.moved(experiment, point.position());
        };
    }
}
