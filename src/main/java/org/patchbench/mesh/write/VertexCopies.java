package org.patchbench.mesh.write;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.write.TriangleAttributes.Values;

/** Further vertices for the formats in which a vertex has one value of each kind, so that seams and creases stay sharp. */
final class VertexCopies {
    /** A vertex as one side sees it; null stands for the vertex's own. */
    record Copy(int vertex, @Nullable Vec3 normal, @Nullable Values values) {}

    private final TriangleStream mesh;
    private final MeshExtras extras;
    private final boolean atSeams;
    private final boolean atCreases;
    private final Map<Copy, Integer> numbers = new HashMap<>();
    final List<Copy> copies = new ArrayList<>();

    /** Walks the triangles once, if there is anything to find. */
    VertexCopies(TriangleStream mesh, MeshExtras extras, boolean atCreases) throws IOException {
        this.mesh = mesh;
        this.extras = extras;
        this.atCreases = atCreases;
        TriangleAttributes carried = extras.carried();
        atSeams = extras.hasTextureSeams()
                || (carried != null && carried.hasSeams(extras.attributes().colours()));
        if (atSeams || atCreases) {
            forEachTriangleBatch((corners, count, sharp) -> {});
        }
    }

    /** The stream's vertices, and then the copies. */
    int vertexCount() {
        return mesh.vertexCount() + copies.size();
    }

    Values values(int vertex) {
        if (vertex < mesh.vertexCount()) {
            return extras.ofVertex(vertex);
        }
        Copy copy = copies.get(vertex - mesh.vertexCount());
        return copy.values != null ? copy.values : extras.ofVertex(copy.vertex);
    }

    /** The stream's vertices, and then the copies in one batch. */
    void forEachVertexBatch(TriangleStream.VertexSink sink) throws IOException {
        double[] copiedPositions = new double[3 * copies.size()];
        double[] copiedNormals = new double[3 * copies.size()];
        int[] next = {0};
        mesh.forEachVertexBatch((positions, normals, count) -> {
            for (int i = 0; i < copies.size(); i++) {
                Copy copy = copies.get(i);
                int inBatch = copy.vertex - next[0];
                if (inBatch >= 0 && inBatch < count) {
                    Vec3.at(positions, inBatch).store(copiedPositions, i);
                    Objects.requireNonNullElse(copy.normal, Vec3.at(normals, inBatch))
                            .store(copiedNormals, i);
                }
            }
            next[0] += count;
            sink.accept(positions, normals, count);
        });
        sink.accept(copiedPositions, copiedNormals, copies.size());
    }

    /** The stream's triangles, with a copy at each corner that differs from its vertex. */
    void forEachTriangleBatch(TriangleStream.TriangleSink sink) throws IOException {
        long[] next = {0};
        mesh.forEachTriangleBatch((corners, count, sharp) -> {
            @Nullable Vec3[] normals = new Vec3[3 * count];
            if (atCreases) {
                sharp.forEach(own -> normals[own.corner()] = own.normal());
            }
            int[] renumbered = Arrays.copyOf(corners, 3 * count);
            for (int corner = 0; corner < renumbered.length; corner++) {
                Values own = atSeams ? extras.ofCorner(next[0] + corner) : null;
                boolean onSeam = own != null && !own.equals(extras.ofVertex(corners[corner]));
                if (onSeam || normals[corner] != null) {
                    renumbered[corner] = numberOf(new Copy(corners[corner], normals[corner], onSeam ? own : null));
                }
            }
            next[0] += 3L * count;
            sink.accept(renumbered, count, List.of());
        });
    }

    private int numberOf(Copy copy) {
        return numbers.computeIfAbsent(copy, fresh -> {
            copies.add(fresh);
            return vertexCount() - 1;
        });
    }
}
