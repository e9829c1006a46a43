package org.patchbench.workbench.controls;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.patchbench.method.trigonometric.Kind;

/** The platform's file dialogs. Each starts in the folder where the last one ended. */
public final class SystemFilePicker implements FilePicker {
    private final Stage owner;
    private File folder = new File("").getAbsoluteFile();

    public SystemFilePicker(Stage owner) {
        this.owner = owner;
    }

    @Override
    public Optional<Path> toOpen(String title, List<Kind> kinds) {
        FileChooser chooser = chooser(title, kinds);
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
        return ask(() -> chooser.showOpenDialog(owner));
    }

    @Override
    public Optional<Path> toSave(String title, String suggestedName, List<Kind> kinds) {
        FileChooser chooser = chooser(title, kinds);
        chooser.setInitialFileName(suggestedName);
        Optional<Path> chosen = ask(() -> chooser.showSaveDialog(owner));
        if (chosen.isEmpty() || chosen.get().toFile().getName().contains(".")) {
            return chosen;
        }
        // GTK adds no extension, and so has not asked whether the completed name may be overwritten.
        Kind kind = kinds.get(Math.max(0, chooser.getExtensionFilters().indexOf(chooser.getSelectedExtensionFilter())));
        Path completed = Path.of(chosen.get() + "." + kind.extensions().get(0));
        return Files.exists(completed) ? toSave(title, completed.toFile().getName(), kinds) : Optional.of(completed);
    }

    @Override
    public Optional<Path> folder(String title) {
        DirectoryChooser chooser = new DirectoryChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(folder.isDirectory() ? folder : null);
        return ask(() -> chooser.showDialog(owner));
    }

    private FileChooser chooser(String title, List<Kind> kinds) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(folder.isDirectory() ? folder : null);
        for (Kind kind : kinds) {
            List<String> patterns = kind.extensions().stream()
                    .flatMap(extension -> Stream.of("*." + extension, "*." + extension.toUpperCase(Locale.ROOT)))
                    .toList();
            chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter(kind.title(), patterns));
        }
        return chooser;
    }

    private Optional<Path> ask(Supplier<@Nullable File> dialog) {
        boolean maximised = owner.isMaximized();
        File file = dialog.get();
        // JavaFX forbids resizing while its dialog is up, and some window managers then un-maximise the window.
        if (maximised) {
            owner.setMaximized(false);
            Platform.runLater(() -> owner.setMaximized(true));
        }
        if (file != null && file.getParentFile() != null) {
            folder = file.getParentFile();
        }
        return Optional.ofNullable(file).map(File::toPath);
    }
}
