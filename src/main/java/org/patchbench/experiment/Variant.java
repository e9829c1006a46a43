package org.patchbench.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.patchbench.basis.formula.PublishedBasis;
import org.patchbench.method.Method;
import org.patchbench.settings.Setting;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;

/** A method with its settings, under a name. */
public record Variant(
        @Setting(help = "The name in tables, figures and --variant. If empty, the method's type.", byDefault = "")
        String name,

        @Setting(help = "The way the surface is made.", byDefault = "nielson")
        Method method,

        @Setting(
                help = "Splits the mesh into quads for this variant alone, as the mesh's own setting does for all.",
                byDefault = "none",
                label = "Prepare mesh")
        MeshSpec.Preparation prepare) {
    private static final String PREPARE = "prepare";

    /** A blank name becomes the method's type. */
    public Variant {
        name = name.isBlank() ? Settings.nameOf(method.getClass()) : name;
    }

    /** A variant on the experiment's mesh as it is. */
    public Variant(String name, Method method) {
        this(name, method, MeshSpec.Preparation.NONE);
    }

    /** A variant named by its method's type. */
    public static Variant of(Method method) {
        return new Variant("", method);
    }

    /** A copy under another name; a blank one stands for the method's type. */
    public Variant withName(String other) {
        return new Variant(other, method, prepare);
    }

    /** A copy with another method. It keeps its name, even if that is the old method's type. */
    public Variant withMethod(Method other) {
        return new Variant(name, other, prepare);
    }

    /**
     * A copy with values set by their paths in the method, such as {@code basis.beta}; {@code type} switches it, and
     * {@code basis} may name a {@link PublishedBasis}.
     *
     * @param values as {@code --set} takes them: {@code pi/2}, {@code [1, 0.5]}, {@code trigonometric}
     * @throws InputException if a path is unknown or a value is out of range; the message names the path
     */
    public Variant with(Map<String, String> values) {
        Map<String, String> inMethod = new LinkedHashMap<>();
        values.forEach((path, value) -> {
            String whole = path.startsWith("method.") || path.equals(PREPARE) ? path : "method." + path;
            PublishedBasis basis = whole.matches("method\\.basis(\\.family)?")
                    ? PublishedBasis.named(value).orElse(null)
                    : null;
            inMethod.put(basis == null ? whole : "method.basis", basis == null ? value : basis.json());
        });
        return values.isEmpty() ? this : Settings.with(this, inMethod);
    }

    /**
     * A copy with one of the method's {@link Method#presets}.
     *
     * @throws InputException if the method has no such preset
     */
    public Variant withPreset(String preset) {
        Method chosen = method.presets().get(preset);
        if (chosen == null) {
            String refusal = "the method " + Settings.nameOf(method.getClass()) + " has no preset";
            throw InputException.unknown(refusal, preset, method.presets().keySet());
        }
        return withMethod(chosen);
    }

    /** A copy with a preset and then some values. If those switch the {@code type}, the preset is one of that method. */
    public Variant withPreset(String preset, Map<String, String> values) {
        String type = values.get("type");
        return (type == null ? this : with(Map.of("type", type)))
                .withPreset(preset)
                .with(values);
    }

    /** The method's settings as paths for {@link #with}, its {@code type} first, and then {@code prepare}. */
    public List<Settings.Entry> entries() {
        return Settings.entries(this).stream()
                .filter(entry ->
                        entry.path().startsWith("method.") || (entry.path().equals(PREPARE) && method.needsMesh()))
                .map(entry -> new Settings.Entry(
                        entry.path().replaceFirst("^method\\.", ""), entry.field(), entry.value(), entry.text()))
                .toList();
    }
}
