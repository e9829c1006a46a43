package org.patchbench.workbench.controls;

import java.awt.image.BufferedImage;
import java.util.Locale;
import java.util.Map;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.util.Duration;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.patchbench.view.Rgb;

/** Small pieces that many parts of the window are made of. */
public final class Widgets {
    private static final double TOOLTIP_WIDTH = 360;

    private Widgets() {}

    public static <T extends Node> T styled(T node, String... classes) {
        node.getStyleClass().addAll(classes);
        return node;
    }

    public static Label label(String text, String... classes) {
        return styled(new Label(text), classes);
    }

    /** Text that wraps and is never cut short. */
    public static Label paragraph(String text, String... classes) {
        Label label = label(text, classes);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** A label that is never cut short. */
    public static Label fixedLabel(String text, String... classes) {
        return unshrinkable(label(text, classes));
    }

    /** Keeps a region at the width that it needs. */
    public static <T extends Region> T unshrinkable(T region) {
        region.setMinWidth(Region.USE_PREF_SIZE);
        return region;
    }

    /** Gives a control its id, and the name that a screen reader says. */
    public static void identify(Node control, String id, String name) {
        control.setId(id);
        control.setAccessibleText(name);
    }

    /** The same with a tooltip. */
    public static void identify(Control control, String id, String name, String help) {
        identify(control, id, name);
        control.setTooltip(tooltip(help));
    }

    /** Acts on Enter, and when the field is left. */
    public static void onCommit(TextField field, Runnable commit) {
        field.setOnAction(event -> commit.run());
        field.focusedProperty().addListener((property, old, focused) -> {
            if (!focused) {
                commit.run();
            }
        });
    }

    public static EventHandler<KeyEvent> onEscape(Runnable response) {
        return event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                response.run();
            }
        };
    }

    /** Adds a row to a form: a label, and a control that takes the rest of the width. */
    public static void addField(GridPane form, String title, Region control) {
        identify(control, "field-" + Action.idOf(title), title);
        control.setPrefWidth(100);
        control.setMinWidth(0);
        GridPane.setHgrow(growing(control), Priority.ALWAYS);
        form.addRow(form.getRowCount(), fixedLabel(title), control);
    }

    public static Node icon(Ikon icon) {
        return new FontIcon(icon);
    }

    public static Tooltip tooltip(String text) {
        Tooltip tooltip = new Tooltip(text);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(TOOLTIP_WIDTH);
        tooltip.setShowDelay(Duration.millis(500));
        tooltip.setShowDuration(Duration.INDEFINITE);
        return tooltip;
    }

    public static HBox row(Node... children) {
        return styled(new HBox(children), "row");
    }

    public static Region spacer() {
        return growing(new Region());
    }

    /** Lets a region take the spare room of its box. */
    public static <T extends Region> T growing(T region) {
        HBox.setHgrow(region, Priority.ALWAYS);
        VBox.setVgrow(region, Priority.ALWAYS);
        region.setMaxWidth(Double.MAX_VALUE);
        return region;
    }

    public static ScrollPane scrolling(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return growing(pane);
    }

    /** Lays an unmanaged region out as a square round a point. */
    public static void centre(Region region, double x, double y, double size) {
        region.resizeRelocate(x - size / 2, y - size / 2, size, size);
    }

    /** Shows a node, or hides it and gives up its room. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** Shows a text in a label, which takes no room without one. */
    public static void say(Label label, String text) {
        label.setText(text);
        show(label, !text.isEmpty());
    }

    /** The screen's pixels to one of a node's. */
    public static double pixelScale(Node node) {
        return node.getScene() == null || node.getScene().getWindow() == null
                ? 1
                : node.getScene().getWindow().getOutputScaleX();
    }

    public static Color colour(Rgb colour, double opacity) {
        return Color.color(colour.channel(0), colour.channel(1), colour.channel(2), opacity);
    }

    public static Image image(BufferedImage picture) {
        int width = picture.getWidth();
        return image(picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width), width);
    }

    /** An image of ARGB pixels, row after row. */
    public static Image image(int[] pixels, int width) {
        WritableImage image = new WritableImage(width, pixels.length / width);
        image.getPixelWriter()
                .setPixels(0, 0, width, pixels.length / width, PixelFormat.getIntArgbInstance(), pixels, 0, width);
        return image;
    }

    public static void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }

    /** A message of the library as a sentence of the window. A key or a file name at its start keeps its spelling. */
    public static String sentence(String original) {
        String message = Wording.of(original);
        String text = message.matches("(?s)[a-z]+[ ,].*")
                ? Character.toUpperCase(message.charAt(0)) + message.substring(1)
                : message;
        return text.matches("(?s).*[.?!]") ? text : text + ".";
    }

    /** A count with its noun, such as "1 face" or "5,558 faces". */
    public static String count(long count, String one, String many) {
        return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? one : many);
    }
}
