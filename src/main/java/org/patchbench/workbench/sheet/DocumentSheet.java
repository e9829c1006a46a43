package org.patchbench.workbench.sheet;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.patchbench.experiment.Experiment;
import org.patchbench.settings.Settings;
import org.patchbench.workbench.document.Document;

/** A sheet that edits a part of the open experiment, with undo. */
class DocumentSheet extends SettingsSheet {
    final Document document;
    private final Supplier<List<Settings.Entry>> rows;
    private final Set<String> rare;
    private final Change change;

    /** @param rare the paths that are folded away while they have their defaults */
    DocumentSheet(String id, Document document, Supplier<List<Settings.Entry>> rows, Set<String> rare, Change change) {
        super(id);
        this.document = document;
        this.rows = rows;
        this.rare = rare;
        this.change = change;
    }

    interface Change {
        Experiment apply(Experiment experiment, String path, String text);
    }

    @Override
    List<Settings.Entry> entries() {
        return rows.get();
    }

    @Override
    void set(String path, String text, String label) {
        document.edit("Change " + label, experiment -> change.apply(experiment, path, text));
    }

    @Override
    void setDragging(boolean dragging) {
        document.setDragging(dragging);
    }

    @Override
    boolean isRare(Settings.Entry entry) {
        return rare.contains(entry.path()) && hasDefault(entry);
    }

    static boolean hasDefault(Settings.Entry entry) {
        return entry.value() == null || entry.text().equals(entry.field().byDefault());
    }
}
