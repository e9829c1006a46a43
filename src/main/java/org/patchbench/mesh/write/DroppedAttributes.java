package org.patchbench.mesh.write;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.mesh.attributes.Attributes;
import org.patchbench.mesh.attributes.FaceNames;
import org.patchbench.support.Warning;

/** Names, in one warning, what a mesh had and a file made from it lacks. */
public final class DroppedAttributes {
    private DroppedAttributes() {}

    /** For a file that holds no attributes at all. */
    public static List<Warning> all(Attributes source, Path file) {
        return of(source, MeshExtras.NONE, MeshFormat.STL, file);
    }

    /** A single name for the whole mesh tells no part from another, and goes without a word. */
    public static List<Warning> of(Attributes source, MeshExtras extras, MeshFormat format, Path file) {
        Attributes kept = extras.attributes();
        boolean splits = format == MeshFormat.GLB || format == MeshFormat.VTP;
        boolean holdsNames = splits || format == MeshFormat.OBJ;
        boolean holdsColours = kept.colours() != null && format != MeshFormat.STL;
        boolean holdsTexture = kept.texture() != null
                && format != MeshFormat.STL
                && !(format == MeshFormat.OFF && extras.hasTextureSeams());
        TriangleAttributes carried = extras.carried();
        Map<String, Boolean> isLost = new LinkedHashMap<>();
        isLost.put("texture coordinates", source.texture() != null && !holdsTexture);
        isLost.put("colours", source.colours() != null && !holdsColours);
        isLost.put(
                "sharp borders between colours",
                holdsColours && !splits && carried != null && carried.hasSeams(kept.colours()));
        isLost.put("object names", count(source.objects()) > 1 && !(holdsNames && kept.objects() != null));
        isLost.put("group names", count(source.groups()) > 1 && !(holdsNames && kept.groups() != null));
        isLost.put("materials", count(source.materials()) > 0 && !(holdsNames && kept.materials() != null));
        isLost.put(
                "the link to the material library",
                splits && !source.materialLibraries().isEmpty());
        isLost.put("the link to the texture image", !source.textureFiles().isEmpty() && format != MeshFormat.PLY);
        List<String> lost = Stream.concat(isLost.keySet().stream().filter(isLost::get), source.leftOut().stream())
                .toList();
        return lost.isEmpty()
                ? List.of()
                : List.of(
                        Warning.of("dropped", file + " leaves out what the mesh also has: " + String.join("; ", lost)));
    }

    private static int count(@Nullable FaceNames names) {
        return names == null ? 0 : names.names().size();
    }
}
