package org.patchbench.mesh.read;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.attributes.Conventions;
import org.patchbench.mesh.read.GltfAccessors.Values;
import org.patchbench.support.InputException;
import org.patchbench.support.Words;

/** The triangles of a glTF 2.0 scene, each mesh where its nodes put it, with its default morph and in the rest pose of its skin. */
final class GltfReader {
    private static final int TRIANGLES = 4;
    private static final int STRIP = 5;
    private static final int FAN = 6;
    private static final Pattern USED = Pattern.compile("POSITION|NORMAL|COLOR_0|(JOINTS|WEIGHTS)_\\d+");
    private static final Set<String> IMPLEMENTED =
            Set.of("KHR_mesh_quantization", GltfTextureMap.TRANSFORM, GltfScene.INSTANCING, GltfScene.VISIBILITY);

    /** Extensions of lights, images and the shading of materials, none of which is read from any file. */
    private static final Pattern OF_LOOKS = Pattern.compile(
            "KHR_lights_punctual|EXT_lights_image_based|KHR_texture_basisu|EXT_texture_(webp|avif)|MSFT_texture_dds"
                    + "|KHR_materials_(unlit|pbrSpecularGlossiness|anisotropy|clearcoat|diffuse_transmission|dispersion"
                    + "|emissive_strength|ior|iridescence|sheen|specular|transmission|variants|volume)");

    private final GltfFile file;
    private final GltfAccessors accessors;
    private final SoupBuilder soup;
    private final AttributesBuilder attributes;
    private final GltfScene scene;
    private final Map<Integer, GltfTextureMap> textureMaps = new HashMap<>();

    private GltfReader(GltfFile file, SoupBuilder soup) {
        this.file = file;
        this.soup = soup;
        accessors = new GltfAccessors(file, soup);
        attributes = soup.attributes;
        scene = new GltfScene(file, accessors, soup);
    }

    static void read(GltfFile file, SoupBuilder soup) {
        JsonNode json = file.json;
        for (JsonNode required : json.path("extensionsRequired")) {
            String name = required.asText();
            if (OF_LOOKS.matcher(name).matches()) {
                soup.warn(
                        "skipped-extension",
                        "the file needs an extension for its looks, first " + name
                                + "; its shape is read, and its materials and lights are not");
            } else if (!IMPLEMENTED.contains(name)) {
                throw new InputException("the file needs the extension " + Words.quoted(name)
                        + ", which is not read; export it without compression and extensions");
            }
        }
        soup.attributes.conventions = Conventions.GLTF;
        GltfReader reader = new GltfReader(file, soup);
        if (json.path("nodes").isEmpty()) {
            json.path("meshes")
                    .forEach(mesh -> reader.addMesh(mesh, MissingNode.getInstance(), "", AffineMap.IDENTITY));
        } else {
            reader.scene.shown.stream().filter(node -> node.json().has("mesh")).forEach(reader::add);
        }
        for (String kind : List.of("animations", "skins")) {
            if (!json.path(kind).isEmpty()) {
                soup.attributes.leaveOut(kind);
            }
        }
        if (json.path("scenes").size() > 1) {
            soup.warn("other-scenes", "the file has several scenes, and only its default one was read");
        }
    }

    private void add(GltfScene.Node node) {
        if (!node.visible()) {
            soup.skip(
                    "hidden-node",
                    "left out a node that the file hides, first "
                            + (node.name().isEmpty() ? "node " + node.index() : Words.quoted(node.name())),
                    "only hidden nodes; show them and export it again");
            return;
        }
        try {
            JsonNode mesh = file.item("meshes", node.json().path("mesh"));
            scene.placementsOf(node).forEach(placement -> addMesh(mesh, node.json(), node.name(), placement));
        } catch (InputException failure) {
            throw failure.in("node " + node.index());
        }
    }

    private void addMesh(JsonNode mesh, JsonNode node, String inheritedName, AffineMap placement) {
        attributes.objects.use(node.path("name").asText(mesh.path("name").asText(inheritedName)));
        JsonNode weights = node.has("weights") ? node.path("weights") : mesh.path("weights");
        // The primitives of a mesh often share one list of vertices.
        Map<List<Object>, Integer> firstVertices = new HashMap<>();
        for (JsonNode primitive : mesh.path("primitives")) {
            JsonNode given = primitive.path("attributes");
            JsonNode targets = primitive.path("targets");
            soup.spend(SoupBuilder.PER_PART + (long) given.size() + targets.size());
            int mode = GltfFile.whole(primitive, "mode", TRIANGLES);
            if (mode < TRIANGLES || mode > FAN || !given.has("POSITION")) {
                soup.warnOfSkippedCell();
                continue;
            }
            int count = accessors.of(given.path("POSITION"), 3, 3).count();
            IntFunction<AffineMap> placements = node.has("skin") && given.has("JOINTS_0")
                    ? scene.skinned(file.item("skins", node.path("skin")), given, count)
                    : vertex -> placement;
            GltfTextureMap textureMap = useMaterial(primitive.path("material"));
            int first = firstVertices.computeIfAbsent(
                    List.of(given, targets, textureMap),
                    key -> addVertices(given, targets, weights, count, textureMap, placements));
            double[] indices = primitive.has("indices")
                    ? accessors.of(primitive.path("indices"), 1, 1).numbers()
                    : null;
            addTriangles(
                    mode,
                    indices == null ? count : indices.length,
                    i -> first + (indices == null ? i : SoupBuilder.checkedIndex(indices[i], count)),
                    count > 0 && placements.apply(0).mirrors());
        }
    }

    private GltfTextureMap useMaterial(JsonNode index) {
        if (index.isMissingNode()) {
            attributes.materials.use("");
            return GltfTextureMap.of(index);
        }
        JsonNode material = file.item("materials", index);
        attributes.materials.use(material.path("name").asText("material" + index.asInt()));
        attributes.leaveOut(AttributesBuilder.MATERIALS);
        return textureMaps.computeIfAbsent(index.asInt(), key -> GltfTextureMap.of(material));
    }

    /** Returns the number of the first. */
    private int addVertices(
            JsonNode given,
            JsonNode targets,
            JsonNode weights,
            int count,
            GltfTextureMap textureMap,
            IntFunction<AffineMap> placements) {
        double[] positions = morphed("POSITION", given, targets, weights, count);
        double[] normals = given.has("NORMAL") ? morphed("NORMAL", given, targets, weights, count) : null;
        Values texture =
                given.has(textureMap.attribute()) ? accessors.of(given, textureMap.attribute(), 2, 2, count) : null;
        Values colours = given.has("COLOR_0") ? accessors.of(given, "COLOR_0", 3, 4, count) : null;
        given.propertyStream()
                .map(Map.Entry::getKey)
                .filter(name -> !USED.matcher(name).matches() && !name.equals(textureMap.attribute()))
                .forEach(name -> attributes.leaveOut("the attribute " + Words.quoted(name)));
        int first = soup.vertexCount();
        for (int i = 0; i < count; i++) {
            AffineMap placement = placements.apply(i);
            soup.addVertex(placement.point(Vec3.at(positions, i)));
            if (normals != null) {
                soup.setNormal(first + i, placement.normal(Vec3.at(normals, i)));
            }
            if (texture != null) {
                attributes.texture.addToVertex(
                        textureMap.apply(texture.numbers()[2 * i], texture.numbers()[2 * i + 1]));
            }
            if (colours != null) {
                attributes.colours.addToVertex(
                        AttributesBuilder.rgba(colours.numbers(), colours.width() * i, colours.width()));
            }
        }
        return first;
    }

    private double[] morphed(String name, JsonNode given, JsonNode targets, JsonNode weights, int count) {
        double[] values = accessors.of(given, name, 3, 3, count).numbers();
        for (int target = 0; target < targets.size(); target++) {
            attributes.leaveOut("morph targets");
            double weight = weights.path(target).asDouble();
            if (weight != 0 && targets.path(target).has(name)) {
                soup.spend(count);
                double[] shifts =
                        accessors.of(targets.path(target), name, 3, 3, count).numbers();
                values = values.clone();
                for (int i = 0; i < values.length; i++) {
                    values[i] += weight * shifts[i];
                }
            }
        }
        return values;
    }

    private void addTriangles(int mode, int count, IntUnaryOperator vertex, boolean reversed) {
        soup.spend(count);
        if (mode == STRIP) {
            soup.addStrip(count, vertex, reversed);
            return;
        }
        if (mode == TRIANGLES && count % 3 != 0) {
            soup.warn("short-face", "skipped a face with fewer than three corners");
        }
        for (int last = 2; last < count; last += mode == FAN ? 1 : 3) {
            soup.addTriangle(
                    vertex.applyAsInt(mode == FAN ? 0 : last - 2),
                    vertex.applyAsInt(last - 1),
                    vertex.applyAsInt(last),
                    reversed);
        }
    }
}
