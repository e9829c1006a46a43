package org.patchbench.workbench;

import java.util.List;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import javafx.util.Duration;
import org.patchbench.workbench.document.Preferences;

/** Puts the window where it last was, and keeps track of where it is while it is not maximised. */
final class Placement {
    private static final double LEAST_WIDTH = 960;
    private static final double LEAST_HEIGHT = 560;
    private static final Duration OPENING = Duration.seconds(5);

    private final Stage stage;
    private List<Integer> ordinary;

    /** The size is for a first start, or a screen that is gone. */
    Placement(Stage stage, Preferences preferences, double width, double height) {
        this.stage = stage;
        ordinary = preferences.window();
        stage.setMinWidth(Math.min(width, LEAST_WIDTH));
        stage.setMinHeight(Math.min(height, LEAST_HEIGHT));
        stage.setWidth(width);
        stage.setHeight(height);
        if (ordinary.size() == 4) {
            Rectangle2D last = new Rectangle2D(
                    ordinary.get(0),
                    ordinary.get(1),
                    Math.max(LEAST_WIDTH, ordinary.get(2)),
                    Math.max(LEAST_HEIGHT, ordinary.get(3)));
            Screen.getScreensForRectangle(last).stream()
                    .findFirst()
                    .ifPresent(screen -> place(last, screen.getVisualBounds()));
        }
        holdSize(stage.getWidth(), stage.getHeight());
        stage.setMaximized(preferences.maximised());
        List.of(stage.xProperty(), stage.yProperty(), stage.widthProperty(), stage.heightProperty())
                // The new size may be announced before the window says that it is maximised.
                .forEach(property -> property.addListener(any -> Platform.runLater(this::note)));
    }

    /**
     * On GTK the first window is mapped at 200 × 200, and JavaFX may take the late report of that for a new size, which
     * collapses the window to its minimum. So a collapse is undone while the window opens.
     */
    private void holdSize(double width, double height) {
        InvalidationListener restore = any -> Platform.runLater(() -> {
            if (stage.getWidth() <= stage.getMinWidth() && stage.getHeight() <= stage.getMinHeight()) {
                stage.setWidth(width);
                stage.setHeight(height);
            }
        });
        List<ReadOnlyDoubleProperty> size = List.of(stage.widthProperty(), stage.heightProperty());
        size.forEach(side -> side.addListener(restore));
        PauseTransition opening = new PauseTransition(OPENING);
        opening.setOnFinished(event -> size.forEach(side -> side.removeListener(restore)));
        stage.addEventHandler(WindowEvent.WINDOW_SHOWN, event -> opening.play());
    }

    private void place(Rectangle2D wanted, Rectangle2D screen) {
        stage.setWidth(Math.min(wanted.getWidth(), screen.getWidth()));
        stage.setHeight(Math.min(wanted.getHeight(), screen.getHeight()));
        stage.setX(Math.max(screen.getMinX(), Math.min(wanted.getMinX(), screen.getMaxX() - stage.getWidth())));
        stage.setY(Math.max(screen.getMinY(), Math.min(wanted.getMinY(), screen.getMaxY() - stage.getHeight())));
    }

    private void note() {
        if (stage.isShowing() && !stage.isMaximized() && !stage.isIconified()) {
            ordinary = List.of((int) stage.getX(), (int) stage.getY(), (int) stage.getWidth(), (int) stage.getHeight());
        }
    }

    Preferences keptIn(Preferences preferences) {
        return preferences.with("window", ordinary).with("maximised", stage.isMaximized());
    }
}
