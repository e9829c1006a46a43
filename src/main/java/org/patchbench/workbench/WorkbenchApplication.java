package org.patchbench.workbench;

import java.util.Objects;
import javafx.application.Application;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.stage.Screen;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.patchbench.support.UserFolder;
import org.patchbench.workbench.controls.SystemFilePicker;
import org.patchbench.workbench.document.Start;
import org.patchbench.workbench.session.Session;

/** The JavaFX application behind {@link Launcher}. */
public final class WorkbenchApplication extends Application {
    /** JavaFX makes the application itself, and passes it only text. */
    static @Nullable Start start;

    @Override
    public void start(Stage stage) {
        Session session = new Session(UserFolder.locate(), new SystemFilePicker(stage));
        Thread.currentThread().setUncaughtExceptionHandler((thread, failure) -> session.notices.failure(failure));
        Workbench workbench = new Workbench(stage, session, Platform.isSupported(ConditionalFeature.SCENE3D));
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        workbench.show(
                Objects.requireNonNull(start), Math.min(1500, screen.getWidth()), Math.min(920, screen.getHeight()));
        start = null;
    }
}
