package org.patchbench.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.event.EventHandler;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DragEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.robot.Robot;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.patchbench.experiment.Experiment;
import org.patchbench.math.Vec3;
import org.patchbench.method.trigonometric.basis.Kind;
import org.patchbench.workbench.controls.FilePicker;
import org.patchbench.workbench.document.Document;
import org.patchbench.workbench.document.Start;
import org.patchbench.workbench.frame.Panel;
import org.patchbench.workbench.session.Session;
import org.patchbench.workbench.viewport.Viewport;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;

/**
 * A real window under TestFX's robot. Every gesture waits until the window has received it, and every look waits until
 * the window is at rest, so nothing depends on the machine's speed.
 */
final class Driver implements AutoCloseable {
    static final int WIDTH = 1280;
    static final int HEIGHT = 720;
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("patchbench.patience", 120));
    private static final List<Throwable> UNCAUGHT = new CopyOnWriteArrayList<>();
    private static final Logger JAVAFX_LOG = Logger.getLogger("javafx");
    private static boolean started;

    final FxRobot robot;
    final Stage stage;
    final Workbench workbench;
    final Session session;
    final Document document;

    /** The answers to the next file dialogs. With none left, a dialog is cancelled. */
    final Deque<Path> files = new ConcurrentLinkedDeque<>();

    private final AtomicInteger releases = new AtomicInteger();
    private final EventHandler<MouseEvent> countsReleases = event -> releases.incrementAndGet();

    Driver(Path userFolder, Start start) {
        this(userFolder, start, true);
    }

    Driver(Path userFolder, Start start, boolean has3d) {
        startToolkit();
        robot = new FxRobot();
        stage = get(Stage::new);
        session = get(() -> new Session(userFolder, new FilePicker() {
            @Override
            public Optional<Path> toOpen(String title, List<Kind> kinds) {
                return Optional.ofNullable(files.poll());
            }

            @Override
            public Optional<Path> folder(String title) {
                return Optional.ofNullable(files.poll());
            }

            @Override
            public Optional<Path> toSave(String title, String suggestedName, List<Kind> kinds) {
                return Optional.ofNullable(files.poll());
            }
        }));
        document = session.document;
        workbench = get(() -> new Workbench(stage, session, has3d));
        run(() -> {
            stage.setX(0);
            stage.setY(0);
            workbench.show(start, WIDTH, HEIGHT);

            stage.addEventFilter(KeyEvent.KEY_RELEASED, event -> releases.incrementAndGet());
            stage.requestFocus();
        });
        await("the window has the focus", stage::isFocused);
        settle();
    }

    private static synchronized void startToolkit() {
        if (started) {
            return;
        }
        Launcher.prepare();
        JAVAFX_LOG.addHandler(new StreamHandler() {
            @Override
            public synchronized void publish(LogRecord entry) {
                if (entry.getLevel().intValue() >= Level.WARNING.intValue()) {
                    UNCAUGHT.add(new AssertionError("JavaFX warns: " + entry.getMessage()));
                }
            }
        });
        System.setProperty("testfx.robot", "glass");
        System.setProperty("testfx.launch.timeout", String.valueOf(PATIENCE.toMillis()));
        // JavaFX unpacks its native libraries into the user's home otherwise.
        System.setProperty(
                "javafx.cachedir",
                Path.of("target", "javafx-cache").toAbsolutePath().toString());
        try {
            FxToolkit.registerPrimaryStage();
        } catch (TimeoutException late) {
            throw new AssertionError("JavaFX did not start", late);
        }
        started = true;
        run(() -> {
            Platform.setImplicitExit(false);
            Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> UNCAUGHT.add(failure));
        });
        assertTrue(
                get(() -> Platform.isSupported(ConditionalFeature.SCENE3D)),
                "3D needs OpenGL; see bin/check for the packages");
    }

    /** A value from the UI thread. */
    static <T> T get(Supplier<T> value) {
        return CompletableFuture.supplyAsync(value, Platform::runLater)
                .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join();
    }

    static void run(Runnable work) {
        get(() -> {
            work.run();
            return true;
        });
    }

    /** Waits for a condition, which is checked on the UI thread. */
    void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        while (!get(condition::getAsBoolean)) {
            requireNoFault();
            assertTrue(System.nanoTime() < deadline, () -> "never true: " + what);
            LockSupport.parkNanos(20_000_000);
        }
        requireNoFault();
    }

    /** Waits until all is computed, laid out and drawn. */
    void settle() {
        await("the window is at rest", () -> workbench.isIdle() && isLaidOut());
    }

    private boolean isLaidOut() {
        Parent root = stage.getScene().getRoot();
        root.applyCss();
        root.layout();
        return !root.isNeedsLayout() && workbench.isIdle();
    }

    boolean has(String selector) {
        return !visible(selector).isEmpty();
    }

    /** The one visible node that a selector matches, once it is there. */
    Node node(String selector) {
        await(selector + " is shown", () -> has(selector));
        return get(() -> visible(selector).get(0));
    }

    List<Node> visible(String selector) {
        return stage.getScene().getRoot().lookupAll(selector).stream()
                .filter(node ->
                        Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible))
                .toList();
    }

    /** All the text in a node. */
    String text(String selector) {
        settle();
        Node node = node(selector);
        return get(() -> node instanceof TextField field
                ? field.getText()
                : node.lookupAll("*").stream()
                        .filter(part -> part instanceof Labeled && part.isVisible())
                        .map(part -> String.valueOf(((Labeled) part).getText()).replace('\u00a0', ' '))
                        .collect(Collectors.joining("\n")));
    }

    Point2D centre(String selector) {
        return centre(node(selector));
    }

    Point2D centre(Node node) {
        Bounds bounds = get(() -> node.localToScreen(node.getLayoutBounds()));
        return new Point2D(bounds.getCenterX(), bounds.getCenterY());
    }

    void click(String selector) {
        node(selector);
        settle();
        click(centre(selector));
    }

    void click(Point2D point) {
        drag(MouseButton.PRIMARY, point);
    }

    /** Presses at the first point, moves through the others, and lets go. */
    void drag(MouseButton button, Point2D... path) {
        int before = releases.get();
        // Menus and lists are windows of their own.
        run(() ->
                Window.getWindows().forEach(shown -> shown.addEventFilter(MouseEvent.MOUSE_RELEASED, countsReleases)));
        moveTo(path[0]);
        // On a slow machine the last control's tooltip may have opened over this one.
        run(() -> List.copyOf(Window.getWindows()).stream()
                .filter(Tooltip.class::isInstance)
                .forEach(Window::hide));
        robot.press(button);
        Arrays.stream(path).skip(1).forEach(this::moveTo);
        robot.release(button);
        await("the click arrives", () -> releases.get() > before || !stage.isShowing());
    }

    /** Keeps the pointer moving until the window has accepted what is dragged, and then lets go. */
    void dragAndDrop(Point2D from, Point2D to) {
        AtomicInteger offers = new AtomicInteger();
        run(() -> stage.addEventHandler(DragEvent.DRAG_OVER, event -> offers.addAndGet(event.isAccepted() ? 1 : 0)));
        moveTo(from);
        robot.press(MouseButton.PRIMARY);
        AtomicInteger moves = new AtomicInteger();
        await("the drag is accepted", () -> {
            new Robot().mouseMove(to.add(moves.incrementAndGet() % 20, 0));
            return offers.get() > 3;
        });
        robot.release(MouseButton.PRIMARY);
    }

    /** In one jump: the robot's gliding takes a frame for each pixel. */
    void moveTo(Point2D point) {
        run(() -> new Robot().mouseMove(point));
        await("the pointer arrives", () -> new Robot().getMousePosition().distance(point) < 2);
    }

    void push(KeyCode... keys) {
        settle();
        int before = releases.get();
        // Down and up at once, or a slow window would let the key repeat.
        run(() -> {
            Robot hands = new Robot();
            List<KeyCode> real = Arrays.stream(keys)
                    .map(key -> key != KeyCode.SHORTCUT
                            ? key
                            : System.getProperty("os.name").startsWith("Mac") ? KeyCode.COMMAND : KeyCode.CONTROL)
                    .toList();
            real.forEach(hands::keyPress);
            IntStream.range(0, keys.length).forEach(index -> hands.keyRelease(real.get(keys.length - 1 - index)));
        });
        await("the keys arrive", () -> releases.get() >= before + keys.length || !stage.isShowing());
    }

    /** Replaces the text of a field, and presses Enter. */
    void type(String selector, String text) {
        TextField field = (TextField) node(selector);
        settle();
        if (!get(field::isFocused)) {
            click(selector);
        }
        // All at once, since software OpenGL would draw the window for each letter.
        run(() -> {
            field.selectAll();
            text.chars()
                    .forEach(letter -> stage.getScene()
                            .getFocusOwner()
                            .fireEvent(new KeyEvent(
                                    KeyEvent.KEY_TYPED,
                                    Character.toString(letter),
                                    "",
                                    KeyCode.UNDEFINED,
                                    false,
                                    false,
                                    false,
                                    false)));
        });
        assertEquals(text, get(field::getText));
        push(KeyCode.ENTER);
        settle();
    }

    /** Chooses the item of a drop-down list that reads so, or a method by its key. */
    @SuppressWarnings("unchecked")
    void choose(String selector, String title) {
        if (node(selector) instanceof MenuButton methods) {
            run(() -> methods.getItems().stream()
                    .filter(item -> ("method-" + title).equals(item.getId()))
                    .findFirst()
                    .orElseThrow()
                    .fire());
            settle();
            return;
        }
        ComboBox<Object> list = (ComboBox<Object>) node(selector);
        run(() -> list.setValue(list.getItems().stream()
                .filter(item -> list.getConverter().toString(item).equals(title))
                .findFirst()
                .orElseThrow()));
        settle();
    }

    /** Fires the enabled item with a title, in the menu bar or a menu button. */
    void menu(String title) {
        run(() -> {
            Stream<MenuItem> ofBar = ((MenuBar) stage.getScene().lookup(".menu-bar"))
                    .getMenus().stream().map(menu -> menu);
            Stream<MenuItem> ofButtons =
                    visible(".menu-button").stream().flatMap(button -> ((MenuButton) button).getItems().stream());
            Stream.concat(ofBar, ofButtons)
                    .flatMap(Driver::leaves)
                    .filter(item -> title.equals(item.getText()) && !item.isDisable())
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("no menu offers " + title))
                    .fire();
        });
        settle();
    }

    private static Stream<MenuItem> leaves(MenuItem item) {
        return item instanceof Menu menu ? menu.getItems().stream().flatMap(Driver::leaves) : Stream.of(item);
    }

    /** Opens a file as File ▸ Open does. */
    void open(Path file) {
        files.add(file);
        menu("Open…");
    }

    void saveAs(Path file) {
        files.add(file);
        menu("Save as…");
    }

    Experiment experiment() {
        return get(document::experiment);
    }

    Viewport viewport(int index) {
        settle();
        return get(() -> workbench.grid().viewports().get(index));
    }

    Panel panel(int index) {
        return get(viewport(index)::panel);
    }

    /** Where a point of the model is on the screen. */
    Point2D onScreen(int viewport, Vec3 point) {
        Viewport shown = viewport(viewport);
        return get(() -> {
            Vec3 pixel = shown.projector().project(point);
            return shown.localToScreen(pixel.x(), pixel.y());
        });
    }

    String clipboard() {
        return get(() -> Clipboard.getSystemClipboard().getString());
    }

    /** The pixels of the whole window, at rest. */
    BufferedImage picture() {
        settle();
        return pixels(get(() -> stage.getScene().snapshot(null)));
    }

    BufferedImage picture(int viewport) {
        Viewport shown = viewport(viewport);
        Bounds bounds = get(() -> shown.localToScene(shown.getLayoutBounds()));
        return picture().getSubimage((int) bounds.getMinX(), (int) bounds.getMinY(), (int) bounds.getWidth(), (int)
                bounds.getHeight());
    }

    static BufferedImage pixels(Image image) {
        int width = (int) image.getWidth();
        int height = (int) image.getHeight();
        int[] pixels = new int[width * height];
        image.getPixelReader().getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        BufferedImage picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        picture.setRGB(0, 0, width, height, pixels, 0, width);
        return picture;
    }

    private void requireNoFault() {
        if (!UNCAUGHT.isEmpty()) {
            Throwable first = UNCAUGHT.get(0);
            UNCAUGHT.clear();
            throw new AssertionError("the UI thread failed", first);
        }
        Node fault = get(() -> session.notices.node().lookup("#offer-copy-details"));
        if (fault != null) {
            run(((Button) fault)::fire);
            throw new AssertionError("the window reported a fault: " + clipboard());
        }
    }

    /** Closes the window without a question, as the end of the session does. */
    @Override
    public void close() {
        run(stage::close);
        requireNoFault();
    }
}
