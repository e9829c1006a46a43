package org.patchbench.workbench.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.patchbench.support.AtomicFile;
import org.patchbench.workbench.controls.Action;
import org.patchbench.workbench.controls.Widgets;
import org.patchbench.workbench.session.Session;

/**
 * The ways in which a table leaves the window.
 *
 * @param suffix follows the project's name in the names of the files
 */
record Tables(Session session, String suffix) {
    /** A list that further ways can be added to. */
    List<Action> exports(Supplier<String> csv, Supplier<String> latex) {
        return new ArrayList<>(
                List.of(copy("CSV", csv), copy("LaTeX", latex), save("CSV", "csv", csv), save("LaTeX", "tex", latex)));
    }

    private Action copy(String format, Supplier<String> text) {
        return Action.of("Copy as " + format, () -> {
            Widgets.copy(text.get());
            session.notices.done("Copied the table as " + format + ".");
        });
    }

    Action save(String format, String extension, Supplier<String> text) {
        return Action.of("Save as " + format + "…", () -> {
            String content = text.get();
            session.exporter.export(
                    "Save the table", suffix, List.of(extension), (file, job) -> AtomicFile.writeText(file, content));
        });
    }
}
