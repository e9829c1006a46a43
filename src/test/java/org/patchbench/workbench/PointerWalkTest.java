package org.patchbench.workbench;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.patchbench.workbench.Driver.get;
import static org.patchbench.workbench.Driver.run;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import javafx.event.ActionEvent;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Control;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.ListCell;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Toggle;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.stage.PopupWindow;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;

/**
 * Walks every tab, menu and dialog that the scene graph has. Each control must be what a pointer over it would meet,
 * and the first of each kind is worked with the real pointer.
 */
class PointerWalkTest extends WindowTest {
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<String> kinds = new TreeSet<>();
    private final Set<String> ticked = new TreeSet<>();

    @Test
    void everyControlAnswersThePointer() {
        show(
                "mesh: {shape: 'cube'}, variants: [{method: {basis: {family: 'formula'}}}], view: {colouring: {type: 'height'}}");
        run(() -> window.session.preferences.change(
                old -> old.with("drawer", true).with("triangleBudget", 1000)));
        walk(get(() -> window.stage.getScene().getRoot()));
        assertTrue(
                kinds.containsAll(List.of(
                        "Button", "CheckBox", "Chooser", "NumberSlider", "TextField", "MenuItem", "CheckMenuItem")),
                kinds::toString);
        assertTrue(ticked.containsAll(List.of("field-colourings", "surface-fields")), ticked::toString);
    }

    private void walk(Parent root) {
        for (Optional<Control> next = unseen(root); next.isPresent(); next = unseen(root)) {
            Control control = next.get();
            seen.add(control);
            requireUncovered(control);
            if (control instanceof MenuButton button) {
                walkMenu(button);
            } else if (control instanceof TabPane tabs) {
                walkTabs(tabs);
            } else if (kinds.add(control.getClass().getSimpleName())) {
                work(control);
            }
        }
    }

    /** The next control that can be operated and is not scrolled out of sight. */
    private Optional<Control> unseen(Parent root) {
        window.settle();
        return get(() -> within(root)
                .filter(Control.class::isInstance)
                .map(Control.class::cast)
                .filter(control ->
                        control.isFocusTraversable() || control instanceof ButtonBase || control instanceof TabPane)
                .filter(control -> !seen.contains(control) && !control.isDisabled() && !isScrolledAway(control))
                .findFirst());
    }

    private void walkTabs(TabPane tabs) {
        for (Tab tab : get(() -> List.copyOf(tabs.getTabs()))) {
            window.click(window.centre(get(() -> within(tabs)
                    .filter(node -> tab.equals(node.getProperties().get(Tab.class)))
                    .findFirst()
                    .orElseThrow())));
            expect(tab.getText(), tab::isSelected);
            walk(tabs);
        }
    }

    private void walkMenu(MenuButton button) {
        open(button);
        List<MenuItem> items = get(() -> offered(button.getItems()));
        for (MenuItem item : items) {
            if (item instanceof Menu menu) {
                open(button);
                window.click(window.centre(get(menu::getStyleableNode)));
                expect(menu.getText(), menu::isShowing);
                offered(menu.getItems()).forEach(inner -> requireUncovered(get(inner::getStyleableNode)));
                run(menu::hide);
            } else if (item instanceof CustomMenuItem
                    ? ticked.add(String.valueOf(button.getId()))
                    : kinds.add(item.getClass().getSimpleName())) {
                open(button);
                work(item);
            } else if (get(button::isShowing)) {
                requireUncovered(get(item::getStyleableNode));
            }
        }
        run(button::hide);
        items.stream()
                .filter(item -> String.valueOf(item.getText()).endsWith("…") || "_Help".equals(button.getText()))
                .forEach(this::walkDialog);
    }

    private void open(MenuButton button) {
        if (!get(button::isShowing)) {
            window.click(window.centre(button));
            expect(button, button::isShowing);
        }
    }

    /** The system's file dialogs are cancelled. */
    private void walkDialog(MenuItem opener) {
        run(opener::fire);
        window.settle();
        if (get(window.session.dialogs::isOpen)) {
            walk((Parent) window.session.dialogs.node());
            run(window.session.dialogs::close);
        }
        for (Window other : get(() -> List.copyOf(Window.getWindows()))) {
            if (other instanceof Stage && !other.equals(window.stage)) {
                walk(other.getScene().getRoot());
                run(other::hide);
                run(window.stage::requestFocus);
                expect("the window", window.stage::isFocused);
            }
        }
    }

    /** A tick must change. Any other item's own action is held back, since it may be Quit. */
    private void work(MenuItem item) {
        Node line = get(item::getStyleableNode);
        if (get(() -> line.lookup(".check-box")) instanceof CheckBox box) {
            boolean before = get(box::isSelected);
            window.click(window.centre(box));
            expect(box, () -> box.isSelected() != before);
            return;
        }
        AtomicBoolean fired = new AtomicBoolean();
        EventHandler<ActionEvent> own = item.getOnAction();
        run(() -> item.setOnAction(event -> fired.set(true)));
        window.click(window.centre(line));
        expect(item, fired::get);
        run(() -> item.setOnAction(own));
    }

    private void work(Control control) {
        if (control instanceof ButtonBase) {
            // A second click puts a tick back.
            for (int click = control instanceof CheckBox || control instanceof Toggle ? 0 : 1; click < 2; click++) {
                requireEvent(control, ActionEvent.ACTION);
            }
        } else if (control instanceof ComboBoxBase<?> list) {
            window.click(window.centre(list));
            expect(list, list::isShowing);
            if (list instanceof ComboBox<?> box) {
                chooseAnother(box);
            }
            run(list::hide);
        } else if (control instanceof Slider slider) {
            double before = get(slider::getValue);
            Point2D thumb = window.centre(get(() -> slider.lookup(".thumb")));
            double step = before < (slider.getMin() + slider.getMax()) / 2 ? 8 : -8;
            window.drag(MouseButton.PRIMARY, thumb, thumb.add(step, 0), thumb.add(2 * step, 0));
            expect(slider, () -> slider.getValue() != before);
        } else if (control instanceof TextInputControl) {
            run(() -> control.getScene().getRoot().requestFocus());
            window.click(window.centre(control));
            expect(control, control::isFocused);
        } else {
            requireEvent(control, MouseEvent.MOUSE_PRESSED);
        }
    }

    private <T> void chooseAnother(ComboBox<T> box) {
        T before = get(box::getValue);
        ListCell<?> other = get(() -> Window.getWindows().stream()
                .filter(PopupWindow.class::isInstance)
                .flatMap(popup -> within(popup.getScene().getRoot()))
                .flatMap(node -> node instanceof ListCell<?> cell && !cell.isEmpty() && !cell.isSelected()
                        ? Stream.of(cell)
                        : Stream.empty())
                .findFirst()
                .orElseThrow());
        Object wanted = get(other::getItem);
        window.click(window.centre(other));
        expect(box, () -> wanted.equals(box.getValue()));
        run(() -> box.setValue(before));
    }

    /** The event is held back, so that the window stays as it is. */
    private <T extends Event> void requireEvent(Control control, EventType<T> type) {
        AtomicBoolean arrived = new AtomicBoolean();
        EventHandler<T> filter = event -> {
            arrived.set(true);
            event.consume();
        };
        run(() -> control.addEventFilter(type, filter));
        window.click(window.centre(control));
        expect(control, arrived::get);
        run(() -> control.removeEventFilter(type, filter));
    }

    private void expect(Object control, BooleanSupplier answered) {
        window.await(control + " answers the pointer", answered);
    }

    private static List<MenuItem> offered(List<MenuItem> items) {
        return items.stream()
                .filter(item -> item.isVisible() && !item.isDisable() && !(item instanceof SeparatorMenuItem))
                .toList();
    }

    private static void requireUncovered(Node control) {
        Optional<Node> met = get(() -> met(control.getScene().getRoot(), middle(control)));
        assertTrue(
                met.stream().flatMap(PointerWalkTest::ancestry).anyMatch(control::equals)
                        || get(() -> isScrolledAway(control)),
                () -> "the pointer misses " + control + " and meets " + met);
    }

    /** The node that JavaFX would pick at a point of the scene. */
    private static Optional<Node> met(Node node, Point2D point) {
        if (!node.isVisible() || node.isMouseTransparent() || clips(node, point)) {
            return Optional.empty();
        }
        List<Node> children = node instanceof Parent parent ? parent.getChildrenUnmodifiable() : List.of();
        return children.stream()
                .flatMap(child -> met(child, point).stream())
                .reduce((under, over) -> over)
                .or(() -> Optional.of(node)
                        .filter(own -> !(own instanceof Group) && own.contains(own.sceneToLocal(point))));
    }

    private static boolean isScrolledAway(Node control) {
        return ancestry(control)
                .anyMatch(node -> clips(node, middle(control))
                        && ancestry(node)
                                .anyMatch(above -> above instanceof ScrollPane
                                        || above instanceof VirtualFlow
                                        || above instanceof TableView));
    }

    private static boolean clips(Node node, Point2D point) {
        return node.getClip() != null && !node.getClip().getBoundsInParent().contains(node.sceneToLocal(point));
    }

    private static Point2D middle(Node node) {
        return node.localToScene(
                node.getLayoutBounds().getCenterX(), node.getLayoutBounds().getCenterY());
    }

    private static Stream<Node> ancestry(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent);
    }

    /** A node and what is visible in it. */
    private static Stream<Node> within(Node node) {
        return !node.isVisible()
                ? Stream.empty()
                : Stream.concat(
                        Stream.of(node),
                        node instanceof Parent parent
                                ? parent.getChildrenUnmodifiable().stream().flatMap(PointerWalkTest::within)
                                : Stream.empty());
    }
}
