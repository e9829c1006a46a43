package org.patchbench.mesh.decimate;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.attributes.Attributes;
import org.patchbench.mesh.attributes.CornerValues;
import org.patchbench.mesh.attributes.FaceNames;
import org.patchbench.mesh.attributes.Lineage;
import org.patchbench.mesh.attributes.Shading;

/**
 * The attributes of a shrinking triangle mesh. A corner that moves takes the value that its new vertex has on the same
 * side of any seam. If that vertex has none there, the corner keeps its own, so no face straddles two charts.
 */
final class Seams {
    /** A face that a collapse removes, by its corners at the vertex that moves and at the one that stays. */
    record Vanishing(int from, int to) {}

    private final Attributes original;
    final @Nullable CornerValues texture;
    final @Nullable CornerValues colours;
    private final @Nullable CornerValues normals;
    private final List<FaceNames> names;

    Seams(Attributes attributes) {
        original = attributes;
        texture = copy(attributes.texture());
        colours = copy(attributes.colours());
        normals = copy(attributes.shading().normals());
        names = Stream.of(attributes.objects(), attributes.groups(), attributes.materials(), attributes.images())
                .filter(Objects::nonNull)
                .toList();
    }

    private static @Nullable CornerValues copy(@Nullable CornerValues values) {
        return values == null
                ? null
                : new CornerValues(
                        values.width(), values.values(), values.indices().clone());
    }

    /** Whether there is anything that a collapse could spoil. */
    boolean matter() {
        return texture != null || colours != null || !names.isEmpty();
    }

    /** Whether a collapse drags a vertex off a seam of the texture, or off the border between two names. */
    boolean areBrokenBy(int[] fan, List<Vanishing> faces) {
        for (int corner : fan) {
            if (texture != null && successor(texture, corner, faces) == Mesh.NONE) {
                return true;
            }
            for (FaceNames kind : names) {
                int name = kind.indices()[corner / 3];
                if (name != kind.indices()[faces.get(0).from / 3]
                        && name != kind.indices()[faces.get(faces.size() - 1).from / 3]) {
                    return true;
                }
            }
        }
        return false;
    }

    void collapse(int[] fan, List<Vanishing> faces) {
        for (CornerValues values : Arrays.asList(texture, colours, normals)) {
            if (values != null) {
                int[] moved = new int[fan.length];
                Arrays.setAll(moved, i -> {
                    int next = successor(values, fan[i], faces);
                    return values.indices()[next == Mesh.NONE ? fan[i] : next];
                });
                for (int i = 0; i < fan.length; i++) {
                    values.indices()[fan[i]] = moved[i];
                }
            }
        }
    }

    /** The corner at the vertex that stays whose value a moving one takes, if there is exactly one such value. */
    static int successor(CornerValues values, int corner, List<Vanishing> faces) {
        int found = Mesh.NONE;
        for (Vanishing face : faces) {
            if (values.agree(corner, face.from)) {
                if (found != Mesh.NONE && !values.agree(found, face.to)) {
                    return Mesh.NONE;
                }
                found = face.to;
            }
        }
        return found;
    }

    /** The attributes of the corners that are left, which come three to a face. */
    Attributes of(int[] corners) {
        int[] faces = new int[corners.length / 3];
        Arrays.setAll(faces, face -> corners[3 * face] / 3);
        return original.with(
                        texture,
                        colours,
                        new Shading(normals, original.shading().groups()))
                .carried(() -> new Lineage(faces, corners));
    }
}
