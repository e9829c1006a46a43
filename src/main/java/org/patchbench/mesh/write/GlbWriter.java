package org.patchbench.mesh.write;

import de.javagl.jgltf.model.creation.AccessorModels;
import de.javagl.jgltf.model.creation.GltfModelBuilder;
import de.javagl.jgltf.model.creation.MaterialBuilder;
import de.javagl.jgltf.model.creation.MeshPrimitiveBuilder;
import de.javagl.jgltf.model.impl.DefaultMeshModel;
import de.javagl.jgltf.model.impl.DefaultMeshPrimitiveModel;
import de.javagl.jgltf.model.impl.DefaultNodeModel;
import de.javagl.jgltf.model.impl.DefaultSceneModel;
import de.javagl.jgltf.model.io.GltfModelWriter;
import de.javagl.jgltf.model.v2.MaterialModelV2;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Axis;
import org.patchbench.math.Box;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.attributes.Attributes;
import org.patchbench.mesh.attributes.ColourSpace;
import org.patchbench.mesh.attributes.FaceNames;
import org.patchbench.mesh.attributes.LengthUnit;
import org.patchbench.support.Indices;
import org.patchbench.support.InputException;
import org.patchbench.support.Memory;

/** Binary glTF 2.0: on y, in metres if the unit is known, and with linear colours. Each side of a crease or a seam has vertices of its own, and each named part a node. */
final class GlbWriter {
    private static final double MOST_BYTES = 2e9;
    /** Ours, and those that the library makes on the way to the file. */
    private static final int COPIES_IN_MEMORY = 4;

    /** A surface that lies this many diagonals from the origin is placed by its nodes, to spare its floats. */
    private static final double FAR = 8;

    private record Part(
            @Nullable String object,
            @Nullable String group,
            @Nullable String material) {}

    private final MeshExtras extras;
    private final VertexCopies split;
    private final double[] points;
    private final float[] translation = new float[3];
    private final float[] directions;
    /** A vertex's number in the part that is being made, from 1. */
    private final int[] numberInPart;

    private GlbWriter(TriangleStream mesh, MeshExtras extras) throws IOException {
        this.extras = extras;
        split = new VertexCopies(mesh, extras, true);
        checkSize(split.vertexCount() * (extras.hasTexture() || extras.hasColours() ? 2L : 1L), mesh.triangleCount());
        points = new double[3 * split.vertexCount()];
        directions = new float[points.length];
        numberInPart = new int[split.vertexCount()];
        LengthUnit unit = extras.conventions().unit();
        double scale = unit == null ? 1 : unit.metres();
        Axis up = Objects.requireNonNullElse(extras.conventions().up(), Axis.Y);
        int[] next = {0};
        split.forEachVertexBatch((positions, normals, count) -> {
            for (int i = 0; i < count; i++, next[0]++) {
                up.standingOnY(Vec3.at(positions, i)).times(scale).store(points, next[0]);
                Vec3 normal = up.standingOnY(Vec3.at(normals, i));
                for (int k = 0; k < 3; k++) {
                    directions[3 * next[0] + k] = (float) normal.get(k);
                }
            }
        });
        moveNearOrigin();
    }

    /** The translation is a round number, so that readers in floats and in doubles take it alike. */
    private void moveNearOrigin() {
        Box bounds = Box.around(points);
        if (bounds.centre().length() <= FAR * bounds.diagonal()) {
            return;
        }
        double step = Math.scalb(1.0, Math.getExponent(bounds.diagonal()));
        for (int k = 0; k < 3; k++) {
            translation[k] = (float)
                    (bounds.centre().get(k) - Math.IEEEremainder(bounds.centre().get(k), step));
            double asWritten = Double.parseDouble(Float.toString(translation[k]));
            for (int i = k; i < points.length; i += 3) {
                points[i] -= asWritten;
            }
        }
    }

    static void checkSize(long vertices, long triangles) {
        double bytes = 24.0 * vertices + 12.0 * triangles;
        if (bytes > MOST_BYTES) {
            throw new InputException(triangles + " triangles are too many for the 2 GB of a GLB file; write PLY or "
                    + MeshWriter.SMALLER);
        }
        Memory.require(COPIES_IN_MEMORY * bytes, "writing GLB", "write PLY or " + MeshWriter.SMALLER);
    }

    static void write(TriangleStream mesh, MeshExtras extras, OutputStream out) throws IOException {
        GltfModelBuilder model = GltfModelBuilder.create();
        model.addSceneModel(new GlbWriter(mesh, extras).scene());
        new GltfModelWriter().writeBinary(model.build(), out);
    }

    private DefaultSceneModel scene() throws IOException {
        DefaultSceneModel scene = new DefaultSceneModel();
        Map<String, DefaultMeshModel> meshes = new HashMap<>();
        Map<String, MaterialModelV2> materials = new HashMap<>();
        Map<Part, IntStream.Builder> parts = cornersByPart();
        parts.forEach((part, corners) -> {
            int[] indices = corners.build().toArray();
            // A single part keeps the numbering that the other formats have.
            DefaultMeshPrimitiveModel primitive =
                    primitive(indices, parts.size() == 1 ? Indices.range(0, split.vertexCount()) : renumber(indices));
            primitive.setMaterialModel(materials.computeIfAbsent(part.material, this::material));
            String name = Stream.of(part.object, part.group)
                    .filter(Objects::nonNull)
                    .distinct()
                    .collect(Collectors.joining("/"));
            meshes.computeIfAbsent(name, key -> addNode(scene, key)).addMeshPrimitiveModel(primitive);
        });
        return scene;
    }

    private Map<Part, IntStream.Builder> cornersByPart() throws IOException {
        Attributes names = extras.attributes();
        Map<Part, IntStream.Builder> parts = new LinkedHashMap<>();
        long[] next = {0};
        split.forEachTriangleBatch((corners, count, sharp) -> {
            for (int corner = 0; corner < 3 * count; corner += 3) {
                int face = names.needsCarrying() ? extras.faceOf(next[0]++) : 0;
                parts.computeIfAbsent(
                                new Part(
                                        nameOf(names.objects(), face),
                                        nameOf(names.groups(), face),
                                        nameOf(names.materials(), face)),
                                part -> IntStream.builder())
                        .add(corners[corner])
                        .add(corners[corner + 1])
                        .add(corners[corner + 2]);
            }
        });
        return parts;
    }

    private static @Nullable String nameOf(@Nullable FaceNames names, int face) {
        return names == null ? null : names.of(face);
    }

    /** Numbers the vertices of some corners from 0, in place, and returns their old numbers. */
    private int[] renumber(int[] corners) {
        IntStream.Builder used = IntStream.builder();
        for (int corner = 0, count = 0; corner < corners.length; corner++) {
            if (numberInPart[corners[corner]] == 0) {
                numberInPart[corners[corner]] = ++count;
                used.add(corners[corner]);
            }
            corners[corner] = numberInPart[corners[corner]] - 1;
        }
        int[] vertices = used.build().toArray();
        Arrays.stream(vertices).forEach(vertex -> numberInPart[vertex] = 0);
        return vertices;
    }

    private DefaultMeshPrimitiveModel primitive(int[] indices, int[] vertices) {
        MeshPrimitiveBuilder builder = MeshPrimitiveBuilder.create()
                .setIntIndices(IntBuffer.wrap(indices))
                .addPositions3D(floats(vertices, 3, (vertex, k) -> points[3 * (int) vertex + k]))
                .addNormals3D(floats(vertices, 3, (vertex, k) -> directions[3 * (int) vertex + k]));
        if (extras.hasTexture()) {
            // In glTF, v runs down the image.
            FieldTable.Cells texture = (vertex, k) -> k == 0
                    ? split.values((int) vertex).texture(0)
                    : 1 - split.values((int) vertex).texture(1);
            builder.addTexCoords02D(floats(vertices, 2, texture));
        }
        if (extras.hasColours()) {
            FieldTable.Cells colours = (vertex, k) -> extras.colour(split.values((int) vertex), k, ColourSpace.LINEAR);
            builder.addAttribute("COLOR_0", AccessorModels.createFloat4D(floats(vertices, 4, colours)));
        }
        return builder.build();
    }

    private static FloatBuffer floats(int[] vertices, int width, FieldTable.Cells values) {
        FloatBuffer buffer = FloatBuffer.allocate(width * vertices.length);
        for (int i = 0; i < buffer.capacity(); i++) {
            buffer.put(i, (float) values.at(vertices[i / width], i % width));
        }
        return buffer;
    }

    /** The default material is a one-sided metal, which hides the back of an open surface and renders dark. */
    private MaterialModelV2 material(@Nullable String name) {
        // The base colour multiplies those of the vertices.
        float grey = extras.hasColours() ? 1 : 0.8f;
        MaterialModelV2 material = MaterialBuilder.create()
                .setBaseColorFactor(grey, grey, grey, 1)
                .setMetallicRoughnessFactors(0, 0.5f)
                .setDoubleSided(true)
                .build();
        material.setName(name);
        return material;
    }

    private DefaultMeshModel addNode(DefaultSceneModel scene, String name) {
        DefaultMeshModel mesh = new DefaultMeshModel();
        DefaultNodeModel node = new DefaultNodeModel();
        if (!name.isEmpty()) {
            mesh.setName(name);
            node.setName(name);
        }
        if (!Arrays.equals(translation, new float[3])) {
            node.setTranslation(translation);
        }
        node.addMeshModel(mesh);
        scene.addNode(node);
        return mesh;
    }
}
