package org.patchbench.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.SplitPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.robot.Robot;
import org.junit.jupiter.api.Test;
import org.patchbench.math.Axis;
import org.patchbench.math.Vec3;
import org.patchbench.surface.Place;
import org.patchbench.workbench.controls.SystemFilePicker;
import org.patchbench.workbench.document.Start;
import org.patchbench.workbench.session.Handle;

/** What a user has set up or is looking at stays, and stays in sight. */
class KeepingPlaceTest extends WindowTest {
    private static final String BALL = "'mesh': {'shape': 'icosahedron'}";

    private Bounds bounds(String selector) {
        Node node = window.node(selector);
        return Driver.get(() -> node.localToScene(node.getLayoutBounds()));
    }

    @Test
    void theWindowOpensAtItsSizeAndComesBackAsItWasLeft() {
        show(BALL);
        assertEquals(1280, Driver.get(window.stage::getWidth), 2);
        Driver.run(() -> window.stage.setX(140));
        window.push(KeyCode.SHORTCUT, KeyCode.F);
        Driver.run(() -> {
            window.stage.setWidth(1100);
            window.stage.setHeight(700);
        });
        window.await("the window is narrower", () -> window.stage.getScene().getWidth() <= 1100);
        window.push(KeyCode.SHORTCUT, KeyCode.F);
        Driver.run(() -> ((SplitPane) window.stage.getScene().lookup(".split-pane")).setDividerPositions(0.6));
        window.settle();
        double side = bounds(".inspector").getWidth();
        open(Start.shape("cube"));
        assertEquals(1100, Driver.get(window.stage::getWidth), 2);
        assertEquals(140, Driver.get(window.stage::getX), 2);
        assertEquals(side, bounds(".inspector").getWidth(), 8);
    }

    @Test
    void aFigureReopensOnItsVariantsAndWaitsForARefusedSize() {
        show(BALL + ", 'variants': [{'name': 'a'}, {'name': 'b'}, {'name': 'c'}, {'name': 'd'}, {'name': 'e'}]");
        Driver.run(() -> window.document.showOnly(List.of("b", "e")));
        window.settle();
        Path file = folder.resolve("two.png");
        window.files.add(file);
        window.click("#export-figure");
        window.type("#figure-size", "huge");
        window.click("#export");
        window.settle();
        assertFalse(Files.exists(file));
        window.type("#figure-size", "300");
        window.click("#export");
        window.settle();
        show(Start.file(file));
        assertEquals(List.of("b", "e"), Driver.get(window.document::shown));
        window.click("#export-figure");
        assertEquals("300", window.text("#figure-size"), "the dialog remembers");
    }

    @Test
    void aWrittenMeshRemembersWhichWayIsUp() {
        show(BALL);
        window.menu("X is up");
        Path file = folder.resolve("lying.ply");
        window.files.add(file);
        window.menu("Export surface…");
        window.click("#export");
        window.settle();
        assertEquals(Axis.X, Start.file(file).experiment().upAxis());
        assertEquals(Axis.X, Start.file(file).project().embedded().experiment().upAxis());
    }

    @Test
    void labelsSurviveAChangeOfRendererAndNoticesLeaveTheColourBarFree() {
        show(BALL + ", 'variants': [{'name': 'mine'}], 'view': {'colouring': {'type': 'height'}}");
        window.menu("CPU renderer");
        assertEquals("mine", window.text(".viewport-name"));
        Driver.run(() -> window.session.notices.inform("test", "A notice."));
        window.settle();
        // In one step, since a toast has no place before the next layout, and soon goes.
        assertTrue(Driver.get(() -> {
            window.session.notices.done("A toast.");
            Parent root = window.visible("#legend").get(0).getScene().getRoot();
            root.applyCss();
            root.layout();
            Node toast = root.lookup("#notice-done"),
                    legend = window.visible("#legend").get(0);
            return toast.localToScene(toast.getLayoutBounds()).getMaxY()
                    <= legend.localToScene(legend.getLayoutBounds()).getMinY();
        }));
        assertTrue(bounds("#notice-test").getMinY() >= bounds("#legend").getMaxY());
        assertTrue(
                bounds(".viewport-caption").getMaxY()
                        <= bounds(".viewport-border").getMinY(),
                "a label covers no model");
    }

    @Test
    void aSweepFadesWhenItIsOutOfDateAndKeepsItsRange() {
        show(
                BALL
                        + ", 'variants': [{'name': 'trig', 'method': {'basis': {'family': 'trigonometric'}}}, {'name': 'flat', 'method': {'type': 'pn'}}]");
        window.push(KeyCode.SHORTCUT, KeyCode.R);
        window.click("#tab-study");
        window.type("#sweep-vary-values", "1, 2");
        assertTrue(window.text("#sweep-plot-note").contains("\"trig\""));
        window.click("#select-variant-1");
        window.settle();
        assertTrue(window.node("#sweep-plot").getOpacity() < 0.5);
        window.click("#select-variant-0");
        window.settle();
        assertEquals(1, window.node("#sweep-plot").getOpacity());
        assertEquals("1, 2", window.text("#sweep-vary-values"));
    }

    @Test
    void aFlightEndsOnASideFromWhichItsPlaceCanBeSeen() {
        // A small sheet that faces a large one close above it.
        show("'mesh': {'vertices': [[0,0,0],[1,0,0],[0,1,0],[-9,-9,1],[9,-9,1],[0,9,1]], 'faces': [[0,1,2],[3,4,5]]}");
        Driver.run(() -> window.session.picks.flyTo("nielson", new Place(0, 0.3, 0.3, Vec3.ZERO)));
        window.settle();
        assertTrue(Driver.get(window.viewport(0)::projector).axes().back().z() < 0.3);
    }

    @Test
    void aPickedControlPointIsLetGoWhenTheNetChanges() {
        show("'variants': [{'method': {'type': 'trigonometric-patches'}}]");
        window.menu("Edit points");
        Handle handle = Handle.of(window.panel(0), 3);
        Driver.run(() -> window.session.picks.pick(handle));
        window.click("#elevate-order");
        window.settle();
        assertTrue(Driver.get(() -> window.session.picks.handle().isEmpty()));
    }

    @Test
    void aFileDialogLeavesAMaximisedWindowAsItIs() {
        assumeTrue(System.getProperty("os.name").startsWith("Linux"));
        show(BALL);
        Driver.run(() -> window.stage.setMaximized(true));
        window.await("the window is maximised", () -> window.stage.getScene().getWidth() > Driver.WIDTH);
        List<Object> changes = new CopyOnWriteArrayList<>();
        window.settle();
        Driver.run(() -> List.of(
                        window.stage.maximizedProperty(),
                        window.stage.widthProperty(),
                        window.stage.xProperty(),
                        window.stage.yProperty())
                .forEach(property -> property.addListener((source, old, now) -> changes.add(now))));
        CompletableFuture<Optional<Path>> answer = new CompletableFuture<>();
        // From a key, since a dialog opened by runLater would hold up all later ones.
        Driver.run(() -> {
            window.stage.addEventHandler(KeyEvent.KEY_RELEASED, event -> {
                if (event.getCode() == KeyCode.F9) {
                    answer.complete(new SystemFilePicker(window.stage).toOpen("Open", List.of()));
                }
            });
            new Robot().keyType(KeyCode.F9);
        });

        window.await("the dialog has the focus", () -> !window.stage.isFocused());
        window.await("the dialog is cancelled", () -> {
            if (!answer.isDone()) {
                new Robot().keyType(KeyCode.ESCAPE);
            }
            return answer.isDone();
        });
        window.settle();
        assertEquals(List.of(), changes);
    }
}
