package org.patchbench.experiment;

import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.patchbench.settings.Setting;
import org.patchbench.support.Maps;

/** The meshes of a study, each under the name that heads its rows. */
public record MeshCollection(
        @Setting(help = "The meshes by name.", byDefault = "{}")
        Map<String, MeshSource> meshes,

        @Setting(
                help = "What the imported variants hold for them, by \"variant/mesh\", where no pattern names it.",
                byDefault = "{}")
        Map<String, MeshSource> imports) {
    public static final MeshCollection EMPTY = new MeshCollection(Map.of(), Map.of());

    public MeshCollection {
        meshes = Maps.copyOf(meshes);
        imports = Maps.copyOf(imports);
    }

    /** Whether a variant is an imported one with a surface of its own for each mesh. */
    public boolean follows(Variant variant) {
        return variant.method() instanceof Imported imported
                && (imported.isPattern() || Imported.sourceOf(imported).isEmpty());
    }

    /** A variant as it stands on one of the meshes. Only an imported one changes. */
    public Variant variantOn(String mesh, Variant variant) {
        MeshSource held = imports.get(variant.name() + "/" + mesh);
        if (held != null && variant.method() instanceof Imported) {
            return variant.withMethod(Imported.of(held));
        }
        return variant.method() instanceof Imported imported && imported.isPattern()
                ? variant.withMethod(imported.forMesh(mesh))
                : variant;
    }

    /** The same with the existing files that the variants' patterns name. */
    MeshCollection withImportsOf(List<Variant> variants) {
        Map<String, MeshSource> all = new LinkedHashMap<>(imports);
        for (Variant variant : variants.stream().filter(this::follows).toList()) {
            for (String mesh : meshes.keySet()) {
                Imported.sourceOf(variantOn(mesh, variant).method())
                        .filter(spec -> spec.path().filter(Files::isRegularFile).isPresent())
                        .ifPresent(spec -> all.put(variant.name() + "/" + mesh, spec.source()));
            }
        }
        return new MeshCollection(meshes, all);
    }

    /** The same with numbers for the meshes' names. */
    MeshCollection anonymous() {
        Map<String, MeshSource> numbered = new LinkedHashMap<>();
        Map<String, MeshSource> results = new LinkedHashMap<>();
        meshes.forEach((name, mesh) -> {
            String number = "mesh " + (numbered.size() + 1);
            numbered.put(number, mesh);
            imports.forEach((key, result) -> {
                if (key.endsWith("/" + name)) {
                    results.put(key.substring(0, key.length() - name.length()) + number, result);
                }
            });
        });
        return new MeshCollection(numbered, results);
    }

    MeshCollection withSources(UnaryOperator<MeshSource> change) {
        BiFunction<String, MeshSource, MeshSource> changed = (name, source) -> change.apply(source);
        return new MeshCollection(Maps.mapped(meshes, changed), Maps.mapped(imports, changed));
    }
}
