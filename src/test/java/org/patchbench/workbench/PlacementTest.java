package org.patchbench.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.scene.Group;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.junit.jupiter.api.Test;
import org.patchbench.settings.Settings;
import org.patchbench.workbench.document.Preferences;

class PlacementTest {
    /** Only the first window of a process collapses as it opens, so it needs a process of its own. */
    static final class FirstWindow {
        private FirstWindow() {}

        public static void main(String[] arguments) {
            Platform.startup(() -> {
                Stage stage = new Stage();
                stage.setScene(new Scene(new Group(), 1200, 700));
                Placement placement = new Placement(stage, Settings.defaults(Preferences.class), 1200, 700);
                stage.show();
                PauseTransition settling = new PauseTransition(Duration.seconds(2));
                settling.setOnFinished(event -> {
                    System.out.print(placement
                            .keptIn(Settings.defaults(Preferences.class))
                            .window()
                            .get(2));
                    Platform.exit();
                });
                settling.play();
            });
        }
    }

    @Test
    void theFirstWindowOfAProcessOpensAtItsSize() throws IOException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Dprism.order=sw",
                        "-cp",
                        System.getProperty("java.class.path"),
                        FirstWindow.class.getName())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String width = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(1200, Integer.parseInt(width), 10);
    }
}
