package org.patchbench.mesh.attributes;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Vec3;

/**
 * What a file attaches to corners and faces besides their shape. Each part is null or empty where the file has none.
 *
 * @param texture u and v, with v running upwards in the image as in OBJ
 * @param colours red, green, blue and alpha from 0 to 1, in the colour space of the conventions
 * @param groups an OBJ face in several groups has their names in one, with blanks between
 * @param images which of the texture files each face shows
 * @param taggedCreases the ends of the edges that the file tags as sharp, in pairs. They are places, since repair renumbers vertices
 * @param materialLibraries the MTL files as the mesh file names them, relative to its folder
 * @param textureFiles the images that a PLY header names, likewise
 * @param leftOut what else the file holds that is not carried, each as a noun phrase for a message
 */
public record Attributes(
        @Nullable CornerValues texture,
        @Nullable CornerValues colours,
        @Nullable FaceNames objects,
        @Nullable FaceNames groups,
        @Nullable FaceNames materials,
        @Nullable FaceNames images,
        Shading shading,
        List<Vec3> taggedCreases,
        Conventions conventions,
        List<String> materialLibraries,
        List<String> textureFiles,
        List<String> leftOut) {
    public static final Attributes NONE = new Attributes(
            null,
            null,
            null,
            null,
            null,
            null,
            Shading.NONE,
            List.of(),
            Conventions.UNKNOWN,
            List.of(),
            List.of(),
            List.of());

    public Attributes {
        taggedCreases = List.copyOf(taggedCreases);
        materialLibraries = List.copyOf(materialLibraries);
        textureFiles = List.copyOf(textureFiles);
        leftOut = List.copyOf(leftOut);
    }

    public Attributes withShading(Shading other) {
        return with(texture, colours, other);
    }

    public Attributes with(
            @Nullable CornerValues otherTexture, @Nullable CornerValues otherColours, Shading otherShading) {
        return new Attributes(
                otherTexture,
                otherColours,
                objects,
                groups,
                materials,
                images,
                otherShading,
                taggedCreases,
                conventions,
                materialLibraries,
                textureFiles,
                leftOut);
    }

    /** Whether anything is attached to corners or faces. */
    public boolean needsCarrying() {
        return !shading.isEmpty()
                || Stream.of(texture, colours, objects, groups, materials, images)
                        .anyMatch(Objects::nonNull);
    }

    /** These attributes on a new mesh. Its lineage is asked for only if there is something to carry. */
    public Attributes carried(Supplier<Lineage> source) {
        if (!needsCarrying()) {
            return this;
        }
        Lineage lineage = source.get();
        return new Attributes(
                texture == null ? null : texture.carried(lineage),
                colours == null ? null : colours.carried(lineage),
                objects == null ? null : objects.carried(lineage),
                groups == null ? null : groups.carried(lineage),
                materials == null ? null : materials.carried(lineage),
                images == null ? null : images.carried(lineage),
                shading.carried(lineage),
                taggedCreases,
                conventions,
                materialLibraries,
                textureFiles,
                leftOut);
    }
}
