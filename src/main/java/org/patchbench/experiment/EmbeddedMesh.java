package org.patchbench.experiment;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.patchbench.math.Real3;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.PolygonSoup;
import org.patchbench.mesh.attributes.Attributes;
import org.patchbench.mesh.attributes.CornerValues;
import org.patchbench.mesh.attributes.Shading;
import org.patchbench.settings.Settings;
import org.patchbench.support.Indices;
import org.patchbench.support.Memory;

/** Turns polygons into the lists that a project holds, and back. */
final class EmbeddedMesh {
    /** A number is held as an object, as a node of JSON and as text, all at once. */
    private static final int BYTES_PER_NUMBER = 90;

    private EmbeddedMesh() {}

    /** Refuses polygons that are too many to be written as text. */
    static void requireMemory(PolygonSoup polygons, String name) {
        Attributes attributes = polygons.attributes();
        double numbers = (polygons.normals() == null ? 1.0 : 2.0) * polygons.positions().length
                + (attributes.shading().normals() == null ? 1.0 : 4.0) * polygons.corners().length
                + Stream.of(attributes.texture(), attributes.colours())
                        .filter(Objects::nonNull)
                        .mapToDouble(values -> (double) values.values().length + values.indices().length)
                        .sum();
        Memory.require(
                BYTES_PER_NUMBER * numbers,
                name + ": embedding its " + polygons.faceCount() + " faces",
                "leave the mesh in its file and send that along");
    }

    static MeshSource of(PolygonSoup polygons) {
        double[] normals = polygons.normals();
        Shading shading = polygons.attributes().shading();
        CornerValues split = shading.normals();
        int[] groups = shading.groups();
        return new MeshSource(
                null,
                null,
                null,
                null,
                unpack(polygons.positions()),
                byFace(polygons.corners(), polygons),
                normals == null ? null : unpack(normals),
                split == null ? null : unpack(split),
                groups == null ? null : Indices.boxed(groups),
                EmbeddedAttributes.of(polygons));
    }

    static List<List<Integer>> byFace(int[] ofCorners, PolygonSoup polygons) {
        int[] starts = polygons.faceStarts();
        return IntStream.range(0, polygons.faceCount())
                .mapToObj(face -> Indices.boxed(Arrays.copyOfRange(ofCorners, starts[face], starts[face + 1])))
                .toList();
    }

    /** The hash of the lists' values, which does not depend on how their numbers are printed. */
    static String sha256(MeshSource source) {
        MessageDigest digest = DigestUtils.getSha256Digest();
        digest(Settings.write(source).without(List.of("sha256", "bytes")), digest);
        return HexFormat.of().formatHex(digest.digest());
    }

    private static void digest(JsonNode json, MessageDigest digest) {
        digest.update(ByteBuffer.allocate(Double.BYTES)
                .putDouble(json.isNumber() ? json.asDouble() : json.size())
                .array());
        if (json.isTextual()) {
            DigestUtils.updateDigest(digest, json.asText() + "\n");
        }
        json.fieldNames().forEachRemaining(key -> DigestUtils.updateDigest(digest, key + "\n"));
        json.forEach(item -> digest(item, digest));
    }

    private static List<Real3> unpack(double[] packed) {
        return IntStream.range(0, packed.length / 3)
                .mapToObj(i -> Real3.of(Vec3.at(packed, i)))
                .toList();
    }

    private static List<Real3> unpack(CornerValues normals) {
        return Arrays.stream(normals.indices())
                .mapToObj(index -> Real3.of(index == Mesh.NONE ? Vec3.ZERO : Vec3.at(normals.values(), index)))
                .toList();
    }

    static PolygonSoup polygons(MeshSource source) {
        List<List<Integer>> faces = Objects.requireNonNull(source.faces());
        Attributes attributes = source.attributes() == null
                ? Attributes.NONE
                : source.attributes().on(faces);
        Shading shading = new Shading(
                source.cornerNormals() == null ? null : atCorners(source.cornerNormals()),
                source.smoothingGroups() == null ? null : Indices.unboxed(source.smoothingGroups()));
        List<Vec3> points = values(Objects.requireNonNull(source.vertices()));
        PolygonSoup soup = PolygonSoup.of(
                        points, faces.stream().map(Indices::unboxed).toList())
                .withAttributes(attributes.withShading(shading));
        return source.normals() == null ? soup : soup.withNormals(values(source.normals()));
    }

    private static List<Vec3> values(List<Real3> vectors) {
        return vectors.stream().map(Real3::value).toList();
    }

    private static CornerValues atCorners(List<Real3> normals) {
        double[] packed = new double[3 * normals.size()];
        for (int corner = 0; corner < normals.size(); corner++) {
            normals.get(corner).value().store(packed, corner);
        }
        return new CornerValues(3, packed, Indices.range(0, normals.size()));
    }
}
