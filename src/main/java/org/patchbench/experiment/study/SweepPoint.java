package org.patchbench.experiment.study;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.MeshCollection;
import org.patchbench.experiment.MeshSource;
import org.patchbench.experiment.MeshSpec;
import org.patchbench.experiment.Sweep;
import org.patchbench.experiment.Variant;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;
import org.patchbench.support.Maps;

/**
 * One point of a sweep.
 *
 * @param origin the variant that it starts from
 * @param settings the value of each varied setting, by its path
 * @param level how often the shape is refined
 * @param collection the sweep's meshes, among which {@code mesh.file} chooses if there are any
 */
public record SweepPoint(Variant origin, Map<String, String> settings, int level, MeshCollection collection) {
    /** The variant with the point's settings. It throws {@link InputException} if they are not valid together. */
    public Variant variant() {
        Map<String, String> ofMethod = settingsOfMesh(false);
        String preset = ofMethod.remove("preset");
        Variant own = preset == null ? origin.with(ofMethod) : origin.withPreset(preset, ofMethod);
        return settings.containsKey(Sweep.MESH_FILE) ? collection.variantOn(settings.get(Sweep.MESH_FILE), own) : own;
    }

    /** The experiment with the point's mesh. It throws {@link InputException} if there is no such mesh. */
    public Experiment onMesh(Experiment experiment) {
        Map<String, String> ofMesh = settingsOfMesh(true);
        String name = ofMesh.remove(Sweep.MESH_FILE);
        Experiment changed = experiment;
        if (name != null) {
            MeshSource held = collection.meshes().get(name);
            changed = experiment.withMeshFrom(held != null ? held : MeshSource.ofFile(name, null));
        }
        changed = ofMesh.isEmpty() ? changed : Settings.with(changed, ofMesh);
        for (int step = 0; step < level; step++) {
            changed = refined(changed);
        }
        return changed;
    }

    /** For messages, such as {@code trig, basis.beta = 2, level 1}. */
    public String describe() {
        return origin.name()
                + settings.entrySet().stream()
                        .map(setting -> ", " + setting.getKey() + " = " + setting.getValue())
                        .collect(Collectors.joining())
                + (level > 0 ? ", level " + level : "");
    }

    /** What the points of one convergence study have in common. */
    SweepPoint withoutFineness() {
        Map<String, String> others = Maps.filtered(settings, (path, value) -> !path.equals(Sweep.DECIMATE));
        return new SweepPoint(origin, others, 0, collection);
    }

    static Experiment refined(Experiment experiment) {
        MeshSpec mesh = experiment.mesh();
        if (mesh == null || mesh.shape() == null || mesh.isEdited()) {
            throw new InputException(
                    "a convergence study refines a generated shape without edits; use one such as \"mesh\": {\"shape\": \"torus\"}");
        }
        return experiment.withMeshFrom(MeshSpec.of(mesh.shape().refined()).source());
    }

    private Map<String, String> settingsOfMesh(boolean wanted) {
        Map<String, String> chosen = new LinkedHashMap<>(settings);
        chosen.keySet().removeIf(path -> path.startsWith("mesh.") != wanted);
        return chosen;
    }
}
