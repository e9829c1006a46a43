package org.patchbench.workbench.actions;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.kordamp.ikonli.feather.Feather;
import org.patchbench.math.Axis;
import org.patchbench.settings.Field;
import org.patchbench.settings.Settings;
import org.patchbench.surface.Layer;
import org.patchbench.view.Camera;
import org.patchbench.view.Colouring;
import org.patchbench.view.StandardView;
import org.patchbench.view.View;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.document.Document;
import org.patchbench.workbench.document.Preferences;
import org.patchbench.workbench.session.Session;

/** How the experiment is looked at. */
public final class ViewActions {
    private static final List<Integer> BUDGETS = List.of(50_000, 200_000, 500_000, 1_000_000);

    public final Action fit;
    public final Action orthographic;
    public final Action saveCamera;
    public final Action earlierStage;
    public final Action laterStage;
    public final Action editPoints;
    public final Action drawer;
    public final Action dark;
    public final Action cpuRenderer;

    private final Session session;
    private final Document document;

    ViewActions(Session session) {
        this.session = session;
        document = session.document;
        fit = Action.of(
                        "Fit",
                        "Brings the whole model into view.",
                        () -> document.look(document.camera().fitted()))
                .icon(Feather.MAXIMIZE)
                .keys("Shortcut+F")
                .when(session::isWorking);
        orthographic = Action.of("Orthographic", "Switches between parallel rays and perspective.", this::switchLens)
                .keys("Shortcut+P")
                .when(session::isWorking)
                .checkedIf(this::isOrthographic);
        saveCamera = Action.of(
                        "Save camera…",
                        "Keeps this camera in the project, for the window and for figures.",
                        this::saveCamera)
                .when(session::isWorking);
        earlierStage = step("Earlier stage", -1).icon(Feather.CHEVRON_LEFT).keys("Shortcut+COMMA");
        laterStage = step("Later stage", 1).icon(Feather.CHEVRON_RIGHT).keys("Shortcut+PERIOD");
        editPoints = Action.of(
                        "Edit points",
                        "Shows the vertices or control points, to drag them and their normals, and the edges, to click them sharp or smooth.",
                        () -> session.picks.setEditing(!session.picks.isEditing()))
                .icon(Feather.MOVE)
                .keys("Shortcut+G")
                .when(session::isWorking)
                .checkedIf(session.picks::isEditing);
        drawer = preference("Results drawer", "drawer", Preferences::drawer)
                .icon(Feather.BAR_CHART_2)
                .keys("Shortcut+R");
        dark = preference("Dark theme", "dark", Preferences::dark)
                .icon(Feather.MOON)
                .keys("Shortcut+T");
        cpuRenderer = preference("CPU renderer", "cpuRenderer", Preferences::cpuRenderer);
    }

    public List<Action> standardViews() {
        List<StandardView> views = List.of(StandardView.values());
        return views.stream()
                .map(view -> Action.of(
                                Field.inWords(Settings.nameOf(view)),
                                "",
                                () -> document.look(document.camera().from(view)))
                        .keys("Shortcut+" + views.indexOf(view))
                        .when(session::isWorking))
                .toList();
    }

    public List<Action> upAxes() {
        return Arrays.stream(Axis.values())
                .map(axis -> Action.of(axis + " is up", () -> setUpAxis(axis))
                        .when(session::isWorking)
                        .checkedIf(() -> axis == upAxis()))
                .toList();
    }

    private void setUpAxis(Axis axis) {
        Camera upright = Settings.replace(document.camera(), "up", axis).fitted();
        document.editView("Change up axis", view -> view.withCamera(upright));
    }

    private Axis upAxis() {
        return session.framing().map(framing -> framing.up(document.camera())).orElse(Axis.Z);
    }

    public List<Action> savedCameras() {
        return forEachCamera(name -> document.look(document.view().cameraNamed(name)));
    }

    public List<Action> cameraRemovals() {
        return forEachCamera(name -> changeCameras("Remove camera", cameras -> cameras.remove(name)));
    }

    public List<Action> details() {
        return BUDGETS.stream()
                .map(budget -> Action.of(
                                Widgets.count(budget, "triangle", "triangles"),
                                () -> session.preferences.change(old -> old.with("triangleBudget", budget)))
                        .checkedIf(() -> session.preferences.get().triangleBudget() == budget))
                .toList();
    }

    public void colour(Colouring.Type type) {
        Colouring colouring = session.preferences.colouringAs(document.view().colouring(), type);
        document.editView("Change colouring", view -> view.withColouring(colouring));
    }

    /** The place of the view's stage among {@link Session#stages}. A method that lacks it shows its last. */
    public int stageIndex() {
        int index = session.stages().stream()
                .map(Layer::id)
                .toList()
                .indexOf(document.view().stage());
        return index < 0 ? session.stages().size() - 1 : index;
    }

    /** Shows a stage with the layers that belong to it, whichever were ticked before. */
    public void showStage(int index) {
        document.editView("Change stage", view -> {
            View changed = view.withStage(session.stages().get(index).id());
            for (Layer layer : session.stages()) {
                if (view.style(layer.id()).visible() != null) {
                    changed = changed.withVisible(layer.id(), null);
                }
            }
            return changed;
        });
    }

    private Action step(String title, int by) {
        return Action.of(title, "Walks through the method's construction.", () -> showStage(stageIndex() + by))
                .when(() -> session.isWorking()
                        && stageIndex() + by >= 0
                        && stageIndex() + by < session.stages().size());
    }

    private Action preference(String title, String key, Predicate<Preferences> state) {
        return Action.of(title, () -> session.preferences.change(old -> old.with(key, !state.test(old))))
                .checkedIf(() -> state.test(session.preferences.get()));
    }

    private void switchLens() {
        Camera.Lens other = isOrthographic() ? Camera.Lens.PERSPECTIVE : Camera.Lens.ORTHOGRAPHIC;
        document.look(Settings.replace(document.camera(), "projection", other));
    }

    private void saveCamera() {
        String free = "camera " + (document.view().cameras().size() + 1);
        session.dialogs.askName("Save the camera as", free, name -> {
            changeCameras("Save camera", cameras -> cameras.put(name, document.camera()));
        });
    }

    private boolean isOrthographic() {
        return document.camera().projection() == Camera.Lens.ORTHOGRAPHIC;
    }

    private List<Action> forEachCamera(Consumer<String> use) {
        return document.view().cameras().keySet().stream()
                .map(name -> Action.of(name, () -> use.accept(name)).when(session::isWorking))
                .toList();
    }

    private void changeCameras(String label, Consumer<Map<String, Camera>> change) {
        Map<String, Camera> cameras = new LinkedHashMap<>(document.view().cameras());
        change.accept(cameras);
        document.editView(label, view -> view.withCameras(cameras));
    }
}
