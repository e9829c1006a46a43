package org.patchbench.workbench.panels;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.patchbench.workbench.actions.Actions;
import org.patchbench.workbench.actions.FileActions;
import org.patchbench.workbench.actions.VariantActions;
import org.patchbench.workbench.actions.ViewActions;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.Menus;
import org.patchbench.workbench.manual.ManualWindow;
import org.patchbench.workbench.session.Session;

/** The menus, which also carry the shortcuts. */
public final class MainMenu extends MenuBar {
    private final Session session;
    private final ManualWindow manual = new ManualWindow();
    private final List<Action> listed = new ArrayList<>();

    public MainMenu(Session session, Actions actions) {
        this.session = session;
        setUseSystemMenuBar(true);
        FileActions files = actions.files();
        VariantActions variants = actions.variants();
        ViewActions views = actions.views();
        add(
                "_File",
                item(files.examples),
                listing("New from a shape", files::shapes),
                item(files.open),
                listing("Open recent", files::recent),
                line(),
                item(files.save),
                item(files.saveAs),
                line(),
                item(files.exportFigure),
                listing("Export all stored figures", files::exportsOfAllFigures),
                item(files.exportSurface),
                line(),
                item(files.quit));
        add(
                "_Edit",
                step(variants.undo, session.document::undoLabel),
                step(variants.redo, session.document::redoLabel),
                line(),
                item(views.editPoints));
        add(
                "V_ariants",
                item(variants.duplicate),
                item(variants.compareBases),
                line(),
                item(variants.rename),
                item(variants.remove),
                line(),
                item(variants.next),
                item(variants.showAlone));
        Menu standard = new Menu("Look from");
        views.standardViews().forEach(view -> standard.getItems().add(item(view)));
        add(
                "_View",
                item(views.fit),
                standard,
                item(views.orthographic),
                listing("Up axis", views::upAxes),
                line(),
                item(views.saveCamera),
                listing("Saved cameras", views::savedCameras),
                listing("Remove camera", views::cameraRemovals),
                line(),
                item(views.earlierStage),
                item(views.laterStage),
                line(),
                item(actions.inspection().clip),
                item(actions.inspection().isolate),
                item(actions.inspection().nextFold),
                item(actions.inspection().previousFold),
                line(),
                item(views.drawer),
                item(views.dark),
                listing("Detail", views::details),
                item(views.cpuRenderer));
        add(
                "_Help",
                item(Action.of("Manual", () -> manual.show(getScene())).keys("F1")),
                item(Action.of("Mouse and keys", () -> Help.showKeys(session.dialogs, listed))
                        .keys("Shift+F1")),
                item(Action.of("About Patchbench", () -> Help.showAbout(session.dialogs))));
    }

    private void add(String title, MenuItem... items) {
        getMenus().add(new Menu(title, null, items));
    }

    private MenuItem item(Action action) {
        MenuItem item = action.menuItem();
        item.setOnAction(event -> {
            // Shortcuts reach a menu even while a dialog covers it.
            if (!session.dialogs.isOpen()) {
                action.run();
            }
            action.update(item);
        });
        session.changes.always(() -> action.update(item));
        listed.add(action);
        return item;
    }

    private MenuItem step(Action action, Supplier<Optional<String>> label) {
        MenuItem item = item(action);
        session.changes.watch(
                label,
                step -> item.setText(
                        action.title() + step.map(text -> ": " + text).orElse("")));
        return item;
    }

    private MenuItem listing(String title, Supplier<List<Action>> actions) {
        return Menus.menu(title, session.changes, actions);
    }

    private static MenuItem line() {
        return new SeparatorMenuItem();
    }
}
