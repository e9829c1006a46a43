package org.patchbench.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Vec3;
import org.patchbench.support.Indices;
import org.patchbench.support.Job;
import org.patchbench.support.Mismatches;

/** The vertices that an edit of a mesh reaches, with the edges and faces that touch them. */
public final class Reach {
    private final Mesh mesh;
    private final BitSet vertices;

    private Reach(Mesh mesh, BitSet vertices) {
        this.mesh = mesh;
        this.vertices = vertices;
    }

    public static Reach everywhere(Mesh mesh) {
        BitSet all = new BitSet();
        all.set(0, mesh.vertexCount());
        return new Reach(mesh, all);
    }

    /** The vertices whose position, given normal, tip or creases differ; all of them if the faces do. */
    public static Reach between(Mesh before, Mesh after) {
        PolygonSoup old = before.sharedPolygons(), now = after.sharedPolygons();
        double[] oldNormals = old.normals(), normals = now.normals();
        if (!after.hasFacesOf(before) || (oldNormals == null) != (normals == null)) {
            return everywhere(after);
        }
        BitSet changed = Indices.asSet(Mismatches.of(old.positions(), now.positions(), 3));
        if (oldNormals != null && normals != null) {
            Mismatches.of(oldNormals, normals, 3).forEach(changed::set);
        }
        Map<Integer, Vec3> oldPins = before.pinnedNormals(), pins = after.pinnedNormals();
        Stream.concat(oldPins.keySet().stream(), pins.keySet().stream())
                .filter(vertex -> !Objects.equals(oldPins.get(vertex), pins.get(vertex)))
                .forEach(changed::set);
        IntStream.concat(before.tips(), after.tips())
                .filter(vertex -> before.isTip(vertex) != after.isTip(vertex))
                .forEach(changed::set);
        return new Reach(after, changed).withEdges(after.creasesUnlike(before));
    }

    public Reach withVertices(IntStream others) {
        BitSet more = (BitSet) vertices.clone();
        others.forEach(more::set);
        return new Reach(mesh, more);
    }

    /** With both ends of these edges. */
    public Reach withEdges(IntStream edges) {
        return withVertices(edges.flatMap(edge -> IntStream.of(mesh.edgeOrigin(edge), mesh.edgeTarget(edge))));
    }

    /** With all vertices that are at most {@code rings} faces away. */
    public Reach grown(int rings) {
        if (rings == 0 || isEverywhere()) {
            return this;
        }
        BitSet more =
                Indices.asSet(Arrays.stream(faces()).flatMap(mesh::halfEdges).map(mesh::origin));
        return new Reach(mesh, more).grown(rings - 1);
    }

    public boolean isEverywhere() {
        return vertices.nextClearBit(0) == mesh.vertexCount();
    }

    public boolean hasVertex(int vertex) {
        return vertices.get(vertex);
    }

    public boolean hasEdge(int edge) {
        return hasVertex(mesh.edgeOrigin(edge)) || hasVertex(mesh.edgeTarget(edge));
    }

    public boolean hasFace(int face) {
        return mesh.halfEdges(face).map(mesh::origin).anyMatch(this::hasVertex);
    }

    /** In ascending order, as are the edges and faces. */
    public int[] vertices() {
        return isEverywhere()
                ? Indices.range(0, mesh.vertexCount())
                : vertices.stream().toArray();
    }

    public int[] edges() {
        // A boundary edge may only arrive at a vertex.
        return isEverywhere()
                ? Indices.range(0, mesh.edgeCount())
                : Indices.distinct(corners()
                        .flatMap(corner -> IntStream.of(corner, mesh.previous(corner)))
                        .map(mesh::edge)
                        .toArray());
    }

    public int[] faces() {
        return isEverywhere()
                ? Indices.range(0, mesh.faceCount())
                : Indices.distinct(corners().map(mesh::face).toArray());
    }

    /** A result for every vertex; those out of reach are the earlier ones, if there are any. */
    public <T> List<T> perVertex(@Nullable List<T> earlier, IntFunction<T> body, Job job) {
        return earlier == null || isEverywhere()
                ? job.map(mesh.vertexCount(), body)
                : mended(earlier, vertices(), body, job);
    }

    public <T> List<T> perEdge(@Nullable List<T> earlier, IntFunction<T> body, Job job) {
        return earlier == null || isEverywhere()
                ? job.map(mesh.edgeCount(), body)
                : mended(earlier, edges(), body, job);
    }

    private static <T> List<T> mended(List<T> earlier, int[] stale, IntFunction<T> body, Job job) {
        List<T> results = new ArrayList<>(earlier);
        job.forEach(stale, index -> results.set(index, body.apply(index)));
        return Collections.unmodifiableList(results);
    }

    private IntStream corners() {
        return vertices.stream().flatMap(vertex -> Arrays.stream(mesh.fan(vertex)));
    }
}
