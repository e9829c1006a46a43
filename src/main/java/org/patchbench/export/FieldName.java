package org.patchbench.export;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;
import org.patchbench.view.Colouring;

/** The values that a mesh file can carry. Those that are also colourings have the colouring's name. */
public enum FieldName {
    MEAN_CURVATURE,
    GAUSSIAN_CURVATURE,
    MAX_CURVATURE,
    MIN_CURVATURE,
    MAX_DIRECTION,
    MIN_DIRECTION,
    ERROR,
    DISTANCE,
    HEIGHT,
    REFLECTION_LINES,
    ISOPHOTES,
    PARAMETERS,
    FACE,
    PATCHES,
    FOLD,
    BULGE,
    MENDED,
    BENDING_ENERGY,
    MESH_DISTANCE,
    FAIREST;

    private static final Set<FieldName> CURVATURES = EnumSet.range(MEAN_CURVATURE, MIN_DIRECTION);

    /** The name on the command line and in the file. */
    public String key() {
        return Settings.nameOf(this);
    }

    /** The name in the window. */
    public String title() {
        return switch (this) {
            case MAX_DIRECTION -> "Principal direction of κ₁";
            case MIN_DIRECTION -> "Principal direction of κ₂";
            case PARAMETERS -> "Parameters";
            case FACE -> "Face number";
            case FOLD -> "Folds";
            case BULGE -> "Bulges";
            case MENDED -> "Mended faces";
            default -> Colouring.Type.valueOf(name()).title();
        };
    }

    /** The fields in a list such as {@code mean-curvature,face}, each once. */
    public static List<FieldName> listOf(String commaSeparated) {
        return Arrays.stream(commaSeparated.split(",", -1))
                .map(String::strip)
                .map(FieldName::of)
                .distinct()
                .toList();
    }

    private static FieldName of(String key) {
        List<String> keys = Arrays.stream(values()).map(FieldName::key).toList();
        if (!keys.contains(key)) {
            throw InputException.unknown("there is no field", key, keys);
        }
        return values()[keys.indexOf(key)];
    }

    boolean needsDerivatives() {
        return CURVATURES.contains(this) || this == BENDING_ENERGY || this == FAIREST;
    }
}
