package org.patchbench.workbench.results;

import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import org.jspecify.annotations.Nullable;
import org.patchbench.workbench.session.Session;

/** The results under the viewports. */
public final class Drawer extends TabPane {
    private final Session session;
    private final StudyPage study;
    private final Tab basis;
    private final Tab report;
    private final BooleanProperty charting = new SimpleBooleanProperty();
    private @Nullable DrawerPage inView;

    public Drawer(Session session) {
        this.session = session;
        getStyleClass().addAll("dense", "drawer");
        setTabClosingPolicy(TabClosingPolicy.UNAVAILABLE);
        setMinHeight(90);
        Tab measurements = new MeasurementPage(session);
        study = new StudyPage(session);
        basis = new BasisPage(session);
        report = new ReportPage(session);
        getTabs().addAll(measurements, study, basis, report, new VerifyPage(session));
        Tab net = new NetPage(session);
        session.changes.watch(() -> session.document.variant().method().getClass(), any -> {
            getTabs().remove(net);
            if (!NetPage.controlPoints(session.document.variant().method()).isEmpty()) {
                getTabs().add(net);
            }
        });
        session.changes.watch(
                () -> ReportPage.warningCount(session),
                count -> report.setText(count == 0 ? "Report" : "Report (" + count + ")"));
        getSelectionModel().selectedItemProperty().addListener((property, old, tab) -> {
            charting.set(study.equals(tab) || basis.equals(tab));
            update();
        });
        session.changes.always(this::update);
    }

    /** Whether the page in view is one for a chart, which needs more room than a table. */
    public ReadOnlyBooleanProperty charting() {
        return charting;
    }

    /** Ranks the variants over some files, folders or suites. */
    public void rank(List<String> meshes, boolean tune) {
        show(study);
        study.rank(meshes, tune);
    }

    /** Shows the study that a report or a chart carries. */
    public void showStoredStudy() {
        show(study);
        study.showStored();
    }

    public void showReport() {
        show(report);
    }

    public void showBasis() {
        show(basis);
    }

    private void show(Tab tab) {
        getSelectionModel().select(tab);
        session.preferences.change(preferences -> preferences.with("drawer", true));
    }

    /** Whether the page in view has yet to start on what it should show. */
    public boolean isWaiting() {
        return inView != null && inView.isWaiting();
    }

    private void update() {
        DrawerPage before = inView;
        DrawerPage now = session.isWorking() && session.preferences.get().drawer()
                ? (DrawerPage) getSelectionModel().getSelectedItem()
                : null;
        inView = now;
        if (before != null && !before.equals(now)) {
            before.hide();
        }
        if (now != null) {
            now.update();
        }
    }
}
