package org.patchbench.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Axis;
import org.patchbench.math.Real3;
import org.patchbench.mesh.PolygonSoup;
import org.patchbench.mesh.attributes.Attributes;
import org.patchbench.mesh.attributes.ColourSpace;
import org.patchbench.mesh.attributes.Conventions;
import org.patchbench.mesh.attributes.CornerValues;
import org.patchbench.mesh.attributes.FaceNames;
import org.patchbench.mesh.attributes.LengthUnit;
import org.patchbench.mesh.attributes.Shading;
import org.patchbench.settings.Setting;
import org.patchbench.support.Indices;
import org.patchbench.support.InputException;

/** The {@link Attributes} of an embedded mesh, as a project holds them. Its shading is in the {@link MeshSource}. */
public record EmbeddedAttributes(
        @Setting(help = "The texture coordinates u and v.") @Nullable
        AtCorners texture,

        @Setting(help = "Red, green, blue and alpha, from 0 to 1.") @Nullable
        AtCorners colours,

        @Setting(help = "The object of each face.") @Nullable
        OfFaces objects,

        @Setting(help = "The group of each face.") @Nullable OfFaces groups,

        @Setting(help = "The material of each face.") @Nullable
        OfFaces materials,

        @Setting(help = "Which of the texture files each face shows.") @Nullable
        OfFaces images,

        @Setting(help = "The ends of the edges that the file tags as sharp, in pairs.", byDefault = "[]")
        List<Real3> taggedCreases,

        @Setting(help = "The unit that the file names.") @Nullable
        LengthUnit unit,

        @Setting(help = "The up axis that the file names.") @Nullable
        Axis up,

        @Setting(help = "How the colours stand for light.", byDefault = "srgb")
        ColourSpace colourSpace,

        @Setting(help = "The MTL files that the file names.", byDefault = "[]")
        List<String> materialLibraries,

        @Setting(help = "The images that the file names.", byDefault = "[]")
        List<String> textureFiles,

        @Setting(help = "What the file held that was not read.", byDefault = "[]")
        List<String> leftOut) {

    /** A few numbers at each corner of each face. */
    public record AtCorners(
            @Setting(help = "The values.") List<List<Double>> values,

            @Setting(
                    help =
                            "For each face, the value at each corner, or -1 for none. If left out, each vertex has the value of its own number.",
                    range = "[-1, inf)")
            @Nullable
            List<List<Integer>> indices) {

        static @Nullable AtCorners of(@Nullable CornerValues all, PolygonSoup polygons) {
            if (all == null) {
                return null;
            }
            List<Double> numbers = Arrays.stream(all.values()).boxed().toList();
            List<List<Double>> values = IntStream.range(0, numbers.size() / all.width())
                    .mapToObj(i -> numbers.subList(i * all.width(), (i + 1) * all.width()))
                    .toList();
            boolean byVertex = Arrays.equals(all.indices(), polygons.corners());
            return new AtCorners(values, byVertex ? null : EmbeddedMesh.byFace(all.indices(), polygons));
        }

        CornerValues on(List<List<Integer>> faces, int width, String key) {
            List<List<Integer>> used = Objects.requireNonNullElse(indices, faces);
            require(
                    sizes(values).stream().allMatch(size -> size == width),
                    key,
                    "each value has " + width + " numbers");
            require(sizes(used).equals(sizes(faces)), key, "give one index for each corner of each face");
            double[] packed = values.stream()
                    .flatMap(List::stream)
                    .mapToDouble(Double::doubleValue)
                    .toArray();
            return new CornerValues(
                    width, packed, below(values.size(), used.stream().flatMap(List::stream), key, "value"));
        }

        private static List<Integer> sizes(List<? extends List<?>> lists) {
            return lists.stream().map(List::size).toList();
        }
    }

    /** A name for each face. */
    public record OfFaces(
            @Setting(help = "The names.") List<String> names,

            @Setting(help = "The name of each face, or -1 for none.", range = "[-1, inf)")
            List<Integer> indices) {

        static @Nullable OfFaces of(@Nullable FaceNames all) {
            return all == null ? null : new OfFaces(all.names(), Indices.boxed(all.indices()));
        }

        static @Nullable FaceNames on(@Nullable OfFaces own, int faces, String key) {
            if (own == null) {
                return null;
            }
            require(own.indices.size() == faces, key, "give one index for each face");
            return new FaceNames(lines(own.names, key), below(own.names.size(), own.indices.stream(), key, "name"));
        }
    }

    /** Null if the polygons have none. */
    static @Nullable EmbeddedAttributes of(PolygonSoup polygons) {
        Attributes all = polygons.attributes();
        return all.withShading(Shading.NONE).equals(Attributes.NONE)
                ? null
                : new EmbeddedAttributes(
                        AtCorners.of(all.texture(), polygons),
                        AtCorners.of(all.colours(), polygons),
                        OfFaces.of(all.objects()),
                        OfFaces.of(all.groups()),
                        OfFaces.of(all.materials()),
                        OfFaces.of(all.images()),
                        all.taggedCreases().stream().map(Real3::of).toList(),
                        all.conventions().unit(),
                        all.conventions().up(),
                        all.conventions().colourSpace(),
                        all.materialLibraries(),
                        all.textureFiles(),
                        all.leftOut());
    }

    /** These attributes on their mesh. It throws {@link InputException} if they do not fit it. */
    Attributes on(List<List<Integer>> faces) {
        require(taggedCreases.size() % 2 == 0, "taggedCreases", "an edge has two ends");
        return new Attributes(
                texture == null ? null : texture.on(faces, 2, "texture"),
                colours == null ? null : colours.on(faces, 4, "colours"),
                OfFaces.on(objects, faces.size(), "objects"),
                OfFaces.on(groups, faces.size(), "groups"),
                OfFaces.on(materials, faces.size(), "materials"),
                OfFaces.on(images, faces.size(), "images"),
                Shading.NONE,
                taggedCreases.stream().map(Real3::value).toList(),
                new Conventions(unit, up, colourSpace),
                lines(materialLibraries, "materialLibraries"),
                lines(textureFiles, "textureFiles"),
                lines(leftOut, "leftOut"));
    }

    private static int[] below(int count, Stream<Integer> indices, String key, String what) {
        int[] all = indices.mapToInt(Integer::intValue).toArray();
        int last = Arrays.stream(all).max().orElse(-1);
        require(last < count, key, "there is no " + what + " " + last + " among the " + count + ", which count from 0");
        return all;
    }

    /** Writers put names into lines of text as they are. */
    private static List<String> lines(List<String> names, String key) {
        require(
                names.stream().flatMapToInt(String::chars).noneMatch(Character::isISOControl),
                key,
                "a name is one line, without control characters");
        return names;
    }

    private static void require(boolean holds, String key, String rule) {
        if (!holds) {
            throw new InputException("attributes." + key + ": " + rule);
        }
    }
}
