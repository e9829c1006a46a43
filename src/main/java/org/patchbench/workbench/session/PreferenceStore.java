package org.patchbench.workbench.session;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;
import org.patchbench.view.Colouring;
import org.patchbench.workbench.controls.Signal;
import org.patchbench.workbench.document.Preferences;

/** The user's preferences as they stand. Each change is saved, and told to the window. */
public final class PreferenceStore {
    private static final String STRIPES = "stripes";
    private static final int FEW_STRIPES = 4;

    private final Path userFolder;
    private final Signal changes;
    private final DiskQueue disk;
    private Preferences preferences;

    PreferenceStore(Path userFolder, Signal changes, DiskQueue disk) {
        this.userFolder = userFolder;
        this.changes = changes;
        this.disk = disk;
        preferences = Preferences.load(userFolder);
    }

    public Preferences get() {
        return preferences;
    }

    public void change(UnaryOperator<Preferences> change) {
        Preferences next = change.apply(preferences);
        if (!next.equals(preferences)) {
            preferences = next;
            disk.add(() -> next.save(userFolder));
            changes.fire();
        }
    }

    /** A dialog's settings with what was last chosen for some of them. A choice that is no longer valid is passed over. */
    public <T> T remembered(String dialog, T settings, Set<String> paths) {
        T known = settings;
        for (String path : new TreeSet<>(paths)) {
            String text = preferences.choices().get(dialog + "." + path);
            try {
                known = text == null ? known : Settings.with(known, path, text);
            } catch (InputException outdated) {
                // The dialog starts from its own value.
            }
        }
        return known;
    }

    public void remember(String dialog, Object settings, Set<String> paths) {
        Map<String, String> choices = new TreeMap<>(preferences.choices());
        Settings.entries(settings).stream()
                .filter(entry -> paths.contains(entry.path()))
                .forEach(entry -> choices.put(dialog + "." + entry.path(), entry.text()));
        change(old -> old.with("choices", choices));
    }

    /** A colouring as another type. Stripes start as a few thin lines, or as the user last had them. */
    public Colouring colouringAs(Colouring old, Colouring.Type type) {
        if (!type.isStriped() || old.type().isStriped()) {
            return old.as(type);
        }
        Colouring lines = Settings.replace(old.as(type), "look", Colouring.Look.LINES);
        return remembered(
                STRIPES,
                old.stripes() == Colouring.STUDIO.stripes() ? Settings.replace(lines, "stripes", FEW_STRIPES) : lines,
                Set.of("look"));
    }

    public void rememberStripes(Colouring colouring) {
        remember(STRIPES, colouring, Set.of("look"));
    }
}
