package org.patchbench.workbench.results;

import java.util.List;
import java.util.function.Supplier;
import org.patchbench.support.AtomicFile;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.session.Exporter;

/** The ways in which a table leaves the window. */
final class Tables {
    private Tables() {}

    static List<Action> exports(Exporter exporter, String suffix, Supplier<String> csv, Supplier<String> latex) {
        return List.of(
                copy(exporter, "CSV", csv),
                copy(exporter, "LaTeX", latex),
                save(exporter, "CSV", suffix, "csv", csv),
                save(exporter, "LaTeX", suffix, "tex", latex));
    }

    private static Action copy(Exporter exporter, String format, Supplier<String> text) {
        return Action.of("Copy as " + format, () -> {
            Widgets.copy(text.get());
            exporter.notices().done("Copied the table as " + format + ".");
        });
    }

    static Action save(Exporter exporter, String format, String suffix, String extension, Supplier<String> text) {
        return Action.of("Save as " + format + "…", () -> {
            String content = text.get();
            exporter.export(
                    "Save the table", suffix, List.of(extension), (file, job) -> AtomicFile.writeText(file, content));
        });
    }
}
