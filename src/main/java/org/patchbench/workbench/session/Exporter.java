package org.patchbench.workbench.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.patchbench.support.AtomicFile;
import org.patchbench.support.Job;
import org.patchbench.workbench.controls.FilePicker;
import org.patchbench.workbench.document.Document;

/** Writes something of the document to a file that the user picks. */
public record Exporter(Session session) {
    /**
     * Asks for a file, closes any dialog, and writes the file in the background. An input is never overwritten.
     *
     * @param suffix follows the project's name in the name that is suggested
     */
    public void export(String title, String suffix, List<String> extensions, BiConsumer<Path, Job> writer) {
        export(title, suffix, extensions, Optional.empty(), writer);
    }

    /** The same, with a sentence to add to the word that the file is written. */
    public void export(
            String title,
            String suffix,
            List<String> extensions,
            Optional<String> remark,
            BiConsumer<Path, Job> writer) {
        List<FilePicker.Kind> kinds = extensions.stream()
                .map(extension -> FilePicker.Kind.of(extension.toUpperCase(Locale.ROOT), extension))
                .toList();
        Document document = session.document;
        List<Path> inputs = Stream.concat(document.origin().stream(), document.experiment().files().stream())
                .toList();
        String name = document.fileStem() + suffix + "." + extensions.get(0);
        session.picker.toSave(title, name, kinds).ifPresent(file -> {
            session.dialogs.close();
            write(remark, job -> {
                AtomicFile.requireDistinct(file, inputs);
                writer.accept(file, job);
                return file.toString();
            });
        });
    }

    /** Runs an export in the background. It says what it wrote. */
    public void write(Optional<String> remark, Function<Job, String> export) {
        String more = remark.map(text -> " " + text).orElse("");
        session.tasks.run("Exporting", export, written -> session.notices.done("Wrote " + written + "." + more));
    }
}
