package org.patchbench.experiment.study;

import java.util.List;
import org.patchbench.experiment.MeshCollection;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;
import org.patchbench.support.Resources;

/** Collections of generated meshes with exact references. Papers cite them, so a suite never changes: a new one gets a new name. */
public final class Suites {
    public static final String PREFIX = "suite:";
    public static final String STANDARD = "standard";

    private static final List<String> NAMES = List.of(STANDARD, "franke");

    private Suites() {}

    public static MeshCollection named(String name) {
        if (!NAMES.contains(name)) {
            throw InputException.unknown("there is no suite", name, NAMES);
        }
        return Settings.read(MeshCollection.class, Resources.text("suites/" + name + ".json"));
    }

    /** The names of the suites that lie whole in a collection. */
    public static List<String> within(MeshCollection collection) {
        var meshes = collection.meshes().entrySet();
        return NAMES.stream()
                .filter(name -> meshes.containsAll(named(name).meshes().entrySet()))
                .toList();
    }
}
