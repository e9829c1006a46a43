package org.patchbench.workbench.panels;

import java.util.List;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Separator;
import javafx.scene.layout.HBox;
import org.patchbench.surface.Layer;
import org.patchbench.view.Colouring;
import org.patchbench.workbench.actions.Actions;
import org.patchbench.workbench.actions.ViewActions;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.Chooser;
import org.patchbench.workbench.controls.Signal;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.session.Session;

/** The bar over the viewports: the stage stepper, the colouring and the commonest actions. */
public final class ViewBar extends HBox {
    public ViewBar(Session session, Actions actions) {
        Signal changes = session.changes;
        getStyleClass().addAll("row", "view-bar");
        setMinWidth(0);
        ViewActions views = actions.views();

        Chooser<String> stage = new Chooser<>(
                title -> title, title -> views.showStage(stageTitles(session).indexOf(title)));
        describe(stage, "Stage", "The stage of the construction that is shown.", 140);
        changes.watch(
                () -> List.of(stageTitles(session), views.stageIndex()),
                any -> stage.display(
                        stageTitles(session),
                        views.stageIndex() < 0 ? null : stageTitles(session).get(views.stageIndex())));

        Chooser<Colouring.Type> colouring = new Chooser<>(Colouring.Type::title, views::colour);
        describe(colouring, "Colouring", "What the colour of the surface shows.", 160);
        changes.watch(
                () -> session.document.view().colouring().type(),
                type -> colouring.display(List.of(Colouring.Type.values()), type));

        getChildren()
                .addAll(
                        views.earlierStage.iconButton(changes),
                        stage,
                        views.laterStage.iconButton(changes),
                        line(),
                        colouring,
                        line(),
                        views.fit.iconButton(changes),
                        actions.inspection().clip.iconButton(changes),
                        actions.inspection().isolate.iconButton(changes),
                        views.editPoints.iconButton(changes),
                        Widgets.spacer(),
                        actions.variants().undo.iconButton(changes),
                        actions.variants().redo.iconButton(changes),
                        line(),
                        actions.files().exportFigure.iconButton(changes),
                        actions.files().examples.iconButton(changes));
    }

    private static List<String> stageTitles(Session session) {
        return session.stages().stream().map(Layer::title).toList();
    }

    private static void describe(Chooser<?> chooser, String name, String help, double width) {
        Widgets.identify(chooser, Action.idOf(name), name, help);
        chooser.setPrefWidth(width);
        chooser.setMinWidth(70);
    }

    private static Node line() {
        return new Separator(Orientation.VERTICAL);
    }
}
