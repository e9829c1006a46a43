package org.patchbench.experiment;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.patchbench.settings.Setting;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;

/**
 * Brings a project of format 1 to format 2, by writing in the old value of each setting whose default would change the
 * experiment. What is malformed is left for the reader to name.
 */
final class Migration {
    /** The {@code nielson} variants that say nothing of mending. */
    private final BitSet unmended = new BitSet();

    /** Changes the JSON in place. */
    Migration(JsonNode json) {
        if (!(json instanceof ObjectNode project) || project.path("format").asDouble() != 1) {
            return;
        }
        project.put("format", 2);
        project.findValues("colouring").forEach(Migration::keepZebra);
        project.findValues("colourings").forEach(list -> list.forEach(Migration::keepZebra));
        project.findParents("prepare").forEach(Migration::renameSafeQuads);
        project.findValues("vary").forEach(Migration::renameAxes);
        if (!project.hasNonNull("variants")) {
            project.putArray("variants").addObject();
        }
        for (int index = 0; index < project.get("variants").size(); index++) {
            if (project.get("variants").get(index) instanceof ObjectNode variant) {
                JsonNode given = variant.hasNonNull("method") ? variant.get("method") : variant.putObject("method");
                if (given instanceof ObjectNode method) {
                    migrateMethod(method, index);
                }
            }
        }
    }

    private static void keepZebra(JsonNode json) {
        if (json instanceof ObjectNode colouring
                && !colouring.hasNonNull("look")
                && colouring.path("type").asText().strip().matches("(?i)reflection-lines|isophotes")) {
            colouring.put("look", "zebra");
        }
    }

    private static void renameSafeQuads(JsonNode json) {
        if (json instanceof ObjectNode owner
                && owner.get("prepare").asText().strip().equalsIgnoreCase("safe-quads")) {
            owner.put("prepare", "quads");
        }
    }

    private static void renameAxes(JsonNode json) {
        if (json instanceof ObjectNode vary) {
            Map<String, JsonNode> renamed = new LinkedHashMap<>();
            vary.forEachEntry((path, values) -> renamed.put(
                    path.replace("blendExponent", "blend"),
                    path.endsWith("prepare")
                            ? TextNode.valueOf(values.asText().replaceAll("(?i)safe-quads", "quads"))
                            : values));
            vary.removeAll().setAll(renamed);
        }
    }

    private void migrateMethod(ObjectNode method, int variant) {
        JsonNode exponent = isOfType(method, "nielson") ? method.remove("blendExponent") : null;
        if (exponent != null && !exponent.isNull() && !exponent.asText().strip().equals(Setting.AUTO)) {
            method.set("blend", exponent);
        }
        if (isOfType(method, "nielson") && !method.hasNonNull("mend")) {
            method.put("mend", false);
            unmended.set(variant);
        }
        if (isOfType(method, "fair")) {
            if (!method.hasNonNull("outline")) {
                method.put("outline", "smooth");
            }
            Stream.of("mend", "shortcuts")
                    .filter(key -> !method.hasNonNull(key))
                    .forEach(key -> method.put(key, false));
        }
    }

    private static boolean isOfType(ObjectNode method, String type) {
        return method.path("type").asText("nielson").strip().equalsIgnoreCase(type);
    }

    /** Format 1 took out the folds of a creased mesh, and only the mesh can tell whether it is one. */
    Experiment finish(Experiment read) {
        MeshSpec mesh = read.mesh();
        if (unmended.isEmpty() || mesh == null || !hasCreases(mesh)) {
            return read;
        }
        List<Variant> variants = new ArrayList<>(read.variants());
        unmended.stream()
                .forEach(index -> variants.set(index, variants.get(index).with(Map.of("mend", "true"))));
        return Settings.replace(read, "variants", variants);
    }

    private static boolean hasCreases(MeshSpec mesh) {
        if (mesh.creaseAngle() == null && mesh.creases() != MeshSpec.Creases.FILE) {
            return false;
        }
        Optional<LoadedMesh> loaded = InputException.attempt(() -> new Pipeline().mesh(mesh, Job.onAllCores()));
        // The project must open even if its mesh is unreadable, so that it can be found again.
        return loaded.isEmpty() || loaded.get().mesh().hasCreases();
    }
}
