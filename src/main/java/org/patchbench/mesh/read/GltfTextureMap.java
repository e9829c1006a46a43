package org.patchbench.mesh.read;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.stream.Stream;
import org.patchbench.math.Vec3;

/** The texture coordinates that a material shows its image by: one of a primitive's sets, after its transform. */
record GltfTextureMap(String attribute, AffineMap transform) {
    static final String TRANSFORM = "KHR_texture_transform";

    /** That of the base colour, or else of the material's first texture. */
    static GltfTextureMap of(JsonNode material) {
        JsonNode texture = Stream.concat(
                        Stream.of(material.findPath("baseColorTexture"), material.findPath("diffuseTexture")),
                        material.findParents("index").stream())
                .filter(JsonNode::isObject)
                .findFirst()
                .orElse(MissingNode.getInstance());
        JsonNode transform = texture.path("extensions").path(TRANSFORM);
        double[] offset = GltfFile.numbers(transform, "offset", 0, 0);
        double[] scale = GltfFile.numbers(transform, "scale", 1, 1);
        double cos = StrictMath.cos(transform.path("rotation").asDouble());
        double sin = StrictMath.sin(transform.path("rotation").asDouble());
        // The turn is counter-clockwise in the image, down which v runs.
        Vec3 u = new Vec3(cos, -sin, 0).times(scale[0]), v = new Vec3(sin, cos, 0).times(scale[1]);
        int set = GltfFile.whole(transform, "texCoord", GltfFile.whole(texture, "texCoord", 0));
        return new GltfTextureMap("TEXCOORD_" + set, new AffineMap(u, v, Vec3.Z, new Vec3(offset[0], offset[1], 0)));
    }

    /** With v running up the image. */
    double[] apply(double u, double v) {
        Vec3 inImage = transform.point(new Vec3(u, v, 0));
        return new double[] {inImage.x(), 1 - inImage.y()};
    }
}
