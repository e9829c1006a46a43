package org.patchbench.experiment;

import org.jspecify.annotations.Nullable;
import org.patchbench.math.Real3;
import org.patchbench.settings.Setting;
import org.patchbench.support.InputException;

/** A change to one vertex of the repaired and prepared mesh. */
public record VertexEdit(
        @Setting(help = "The vertex, counted from 0.", range = "[0, inf)")
        int vertex,

        @Setting(help = "Its new position.") @Nullable Real3 position,

        @Setting(help = "Its normal, whatever the method's rule for normals is. A vertex on a crease keeps its own.")
        @Nullable
        Real3 normal) {
    public VertexEdit {
        if (normal != null && normal.value().unit().lengthSquared() == 0) {
            throw new InputException("the normal has no direction; give a vector that is not zero");
        }
        if (position != null && !(position.value().length() <= 1e50)) {
            throw new InputException("the position lies beyond 1e50; move it nearer");
        }
    }

    VertexEdit followedBy(VertexEdit next) {
        return new VertexEdit(
                vertex, next.position != null ? next.position : position, next.normal != null ? next.normal : normal);
    }
}
