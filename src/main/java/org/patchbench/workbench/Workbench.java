package org.patchbench.workbench;

import java.io.File;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.event.EventType;
import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.SplitPane;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.patchbench.workbench.actions.Actions;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.document.Document;
import org.patchbench.workbench.document.Start;
import org.patchbench.workbench.panels.Alerts;
import org.patchbench.workbench.panels.LayerList;
import org.patchbench.workbench.panels.MainMenu;
import org.patchbench.workbench.panels.StartPage;
import org.patchbench.workbench.panels.StatusBar;
import org.patchbench.workbench.panels.ToolStrip;
import org.patchbench.workbench.panels.VariantList;
import org.patchbench.workbench.panels.ViewBar;
import org.patchbench.workbench.results.Drawer;
import org.patchbench.workbench.session.Session;
import org.patchbench.workbench.sheet.Inspector;
import org.patchbench.workbench.viewport.ViewportGrid;

/** One window: it puts the parts in their places. */
final class Workbench {
    private static final int LEAST_PANE = 90;
    private static final double CHART_HEIGHT = 360;
    private static final double CHART_SHARE = 0.46;

    private final Stage stage;
    private final Session session;
    private final ViewportGrid grid;
    private final Drawer drawer;
    private final Actions actions;
    private final StartPage startPage;
    private final SplitPane columns;
    private final SplitPane rows;
    private final SplitPane upper;
    private final StackPane root;

    private boolean discarded;

    /** Where the divider over the drawer was before a chart moved it. */
    private OptionalDouble tableDivider = OptionalDouble.empty();

    Workbench(Stage stage, Session session, boolean has3d) {
        this.stage = stage;
        this.session = session;
        grid = new ViewportGrid(session, has3d);
        drawer = new Drawer(session);
        actions = Actions.of(session, grid, drawer, this::closeAndDiscard);
        startPage = new StartPage(session, actions);
        Inspector inspector = new Inspector(
                session,
                actions.sources().meshMenu(),
                actions.sources().referenceMenu(),
                drawer::showBasis,
                actions.inspection().previousFold,
                actions.inspection().nextFold);
        Node variants = new VariantList(session.document, session.changes, actions.variants());
        Node layers = new LayerList(session, inspector::showLayer);
        Node lists = Widgets.styled(Widgets.scrolling(new VBox(variants, layers)), "side", "lists");
        StackPane pictures = Widgets.growing(new StackPane(grid));
        VBox docked = new VBox();
        Node viewBar = new ViewBar(session, actions);
        upper = new SplitPane(lists, new VBox(viewBar, new ToolStrip(session, actions.inspection()), pictures, docked));
        rows = new SplitPane(upper);
        rows.setOrientation(Orientation.VERTICAL);
        columns = new SplitPane(rows, inspector);
        List.of(lists, drawer, inspector).forEach(side -> SplitPane.setResizableWithParent(side, false));

        StackPane pages = new StackPane(columns, startPage);
        BorderPane content =
                new BorderPane(pages, new MainMenu(session, actions), null, new StatusBar(session, grid), null);
        content.disableProperty().bind(session.dialogs.node().visibleProperty());
        root = new StackPane(content, session.dialogs.node());
        StackPane.setAlignment(session.notices.toasts(), Pos.BOTTOM_CENTER);
        grid.legendHeight()
                .addListener((property, old, height) ->
                        StackPane.setMargin(session.notices.toasts(), new Insets(0, 0, height.doubleValue(), 0)));

        session.changes.watch(session::isWorking, working -> {
            columns.setVisible(working);
            startPage.setVisible(!working);
            (working ? pictures : pages).getChildren().add(session.notices.toasts());
            (working ? docked : startPage).getChildren().add(session.notices.node());
            if (working) {
                grid.requestFocus();
            }
        });
        session.changes.watch(() -> session.preferences.get().drawer(), this::showDrawer);
        drawer.charting().addListener((property, old, charting) -> makeRoom(charting));
        session.changes.watch(this::title, stage::setTitle);
        new Alerts(session, actions, drawer::showReport).install();
        acceptDrops();
        ignoreRepeatedShortcuts();
    }

    void show(Start start, double width, double height) {
        Scene scene = new Scene(root, width, height);
        session.changes.watch(() -> session.preferences.get().dark(), dark -> Look.apply(scene, dark));
        stage.setScene(scene);
        Placement placement = new Placement(stage, session.preferences.get(), width, height);

        stage.getIcons().setAll(Look.icon());
        stage.setOnCloseRequest(event -> {
            event.consume();
            actions.files().quit.run();
        });
        stage.setOnHidden(event -> {
            session.preferences.change(old -> placement.keptIn(old).with("panes", panes()));
            startPage.close();
            grid.close();
            session.close(discarded);
        });
        // A window manager may resize the window several times as it opens, and dividers would drift with each.
        InvalidationListener replace = any -> Platform.runLater(this::placeDividers);
        columns.layoutBoundsProperty().addListener(replace);
        for (EventType<? extends InputEvent> input : List.of(MouseEvent.MOUSE_PRESSED, KeyEvent.KEY_PRESSED)) {
            stage.addEventFilter(input, event -> columns.layoutBoundsProperty().removeListener(replace));
        }

        actions.opening().show(start);
        stage.show();
        grid.requestFocus();
        actions.opening().offerRecovery();
    }

    Actions actions() {
        return actions;
    }

    ViewportGrid grid() {
        return grid;
    }

    /** Whether all that was asked for is computed and drawn. */
    boolean isIdle() {
        boolean built = session.frames.isUpToDate() || session.frames.isStopped();
        return session.tasks.isIdle()
                && (session.isWorking() ? built && grid.isPainted() && !drawer.isWaiting() : startPage.isIdle());
    }

    private void placeDividers() {
        List<Integer> panes = session.preferences.get().panes();
        columns.setDividerPositions(1 - panes.get(1) / columns.getWidth());
        columns.layout();
        upper.setDividerPositions(panes.get(0) / upper.getWidth());
        rows.setDividerPositions(1 - panes.get(2) / rows.getHeight());
        if (drawer.charting().get()) {
            makeRoom(true);
        }
    }

    /** A pane that is closed, or was never laid out, keeps its last size. */
    private List<Integer> panes() {
        double[] sizes = {
            upper.getDividerPositions()[0] * upper.getWidth(),
            (1 - columns.getDividerPositions()[0]) * columns.getWidth(),
            rows.getItems().size() > 1 ? (1 - tableDivider.orElse(rows.getDividerPositions()[0])) * rows.getHeight() : 0
        };
        List<Integer> last = session.preferences.get().panes();
        return IntStream.range(0, sizes.length)
                .mapToObj(i -> Math.round(sizes[i]) < LEAST_PANE ? last.get(i) : (int) Math.round(sizes[i]))
                .toList();
    }

    private String title() {
        Document document = session.document;
        return (document.isModified() ? "● " : "") + document.name() + " – Patchbench";
    }

    private void showDrawer(boolean open) {
        rows.getItems().remove(drawer);
        if (open) {
            rows.getItems().add(drawer);
            double height = session.preferences.get().panes().get(2);
            rows.setDividerPositions(1 - height / Math.max(2 * height, rows.getHeight()));
            if (drawer.charting().get()) {
                makeRoom(true);
            }
        }
    }

    private void makeRoom(boolean forChart) {
        if (rows.getItems().contains(drawer)) {
            double divider = rows.getDividerPositions()[0];
            rows.setDividerPositions(
                    forChart
                            ? Math.min(divider, 1 - Math.min(CHART_SHARE, CHART_HEIGHT / rows.getHeight()))
                            : tableDivider.orElse(divider));
            tableDivider = forChart ? OptionalDouble.of(divider) : OptionalDouble.empty();
        }
    }

    private void acceptDrops() {
        root.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles() && !session.dialogs.isOpen()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        root.setOnDragDropped(event -> {
            List<File> files = event.getDragboard().getFiles();
            event.setDropCompleted(!files.isEmpty());
            files.stream().findFirst().ifPresent(file -> actions.opening().drop(file.toPath()));
        });
    }

    /** Keys repeat while the window is busy, and one press of a shortcut must not make ten duplicates. */
    private void ignoreRepeatedShortcuts() {
        Set<KeyCode> held = EnumSet.noneOf(KeyCode.class);
        stage.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (!held.add(event.getCode())
                    && event.isShortcutDown()
                    && event.getCode().isLetterKey()
                    && event.getCode() != KeyCode.Z) {
                event.consume();
            }
        });

        stage.addEventFilter(KeyEvent.KEY_RELEASED, event -> held.clear());
        stage.focusedProperty().addListener((property, old, focused) -> held.clear());
    }

    private void closeAndDiscard() {
        discarded = true;
        stage.close();
    }
}
