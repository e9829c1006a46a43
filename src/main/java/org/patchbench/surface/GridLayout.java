package org.patchbench.surface;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Indices;
import org.patchbench.support.InputException;
import org.patchbench.support.Memory;
import org.patchbench.support.Words;

/**
 * The numbering of a welded tessellation: the mesh's vertices, then the inner points of each edge, then the interior
 * of each face. Triangles follow from it alone, so neighbours share their points by construction.
 */
public final class GridLayout {
    /** The most vertices whose coordinates fit in one Java array. */
    public static final int MAX_VERTICES = 700_000_000;

    private static final int GRID_BYTES_PER_NODE = 64;

    private final Mesh mesh;
    private final int resolution;
    private final Map<FaceShape, FaceGrid> grids = new ConcurrentHashMap<>();

    public GridLayout(Mesh mesh, int resolution) {
        this.mesh = mesh;
        this.resolution = resolution;
        if (resolution < 1) {
            throw new InputException("the resolution must be at least 1, not " + resolution);
        }
        double vertices =
                (double) resolution * resolution * mesh.sharedPolygons().triangleCount() / 2
                        + (double) resolution * mesh.boundaryEdgeCount() / 2
                        + mesh.vertexCount();
        if (vertices > MAX_VERTICES) {
            throw new InputException("resolution " + resolution + " would make about " + Words.rounded(vertices, 2)
                    + " vertices, and the limit is 700 million; lower the resolution");
        }
        Memory.require(
                GRID_BYTES_PER_NODE * (double) resolution * resolution,
                "resolution " + resolution,
                "lower the resolution");
    }

    public Mesh mesh() {
        return mesh;
    }

    public int resolution() {
        return resolution;
    }

    public FaceGrid grid(int face) {
        return grid(FaceShape.of(mesh, face));
    }

    public FaceGrid grid(FaceShape shape) {
        FaceGrid known = grids.get(shape);
        return known != null ? known : grids.computeIfAbsent(shape, key -> new FaceGrid(key, resolution));
    }

    public int vertexCount() {
        return faceStart(mesh.faceCount());
    }

    public long triangleCount() {
        return triangleStart(mesh.faceCount());
    }

    /** The number of the first inner point of an edge; the edge count is allowed. */
    public int edgeStart(int edge) {
        return mesh.vertexCount() + edge * (resolution - 1);
    }

    /** The number of the first interior point of a face; the face count is allowed. */
    public int faceStart(int face) {
        long quads = quadsBefore(face);
        return (int) (edgeStart(mesh.edgeCount())
                + (face - quads) * FaceGrid.interiorCount(FaceShape.TRIANGLE, resolution)
                + quads * FaceGrid.interiorCount(FaceShape.QUAD, resolution));
    }

    /** The number of the first triangle of a face; the face count is allowed. */
    public long triangleStart(int face) {
        return (face + quadsBefore(face)) * resolution * resolution;
    }

    private long quadsBefore(int face) {
        return mesh.halfEdge(face, 0) - 3L * face;
    }

    /** A node of a face's grid. */
    public record Node(int face, int node) {}

    /** Where a vertex lies. One on an edge is given in the face of {@link Mesh#edgeHalfEdge} or {@link Mesh#outgoing}. */
    public Node nodeOf(int vertex) {
        if (vertex >= faceStart(0)) {
            int face = lastFace(candidate -> faceStart(candidate) <= vertex);
            return new Node(face, grid(face).rimCount() + vertex - faceStart(face));
        }
        int onEdges = vertex - mesh.vertexCount();
        int halfEdge = onEdges < 0 ? mesh.outgoing(vertex) : mesh.edgeHalfEdge(onEdges / (resolution - 1));
        int step = onEdges < 0 ? 0 : 1 + onEdges % (resolution - 1);
        return new Node(mesh.face(halfEdge), mesh.corner(halfEdge) * resolution + step);
    }

    /** The face that a triangle lies in. */
    public int faceOf(long triangle) {
        return lastFace(candidate -> triangleStart(candidate) <= triangle);
    }

    private int lastFace(IntPredicate startsInTime) {
        int low = 0;
        int high = mesh.faceCount() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (startsInTime.test(middle)) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** The vertex number of each node of a face's grid. */
    public int[] vertices(int face) {
        FaceGrid grid = grid(face);
        int[] vertices = Indices.range(faceStart(face) - grid.rimCount(), faceStart(face) + grid.interiorCount());
        numberRim(face, vertices);
        return vertices;
    }

    private void numberRim(int face, int[] vertices) {
        for (int corner = 0; corner < mesh.faceSize(face); corner++) {
            numberSide(mesh.halfEdge(face, corner), vertices, corner * resolution);
        }
    }

    private void numberSide(int halfEdge, int[] vertices, int at) {
        int backwards = mesh.runsForwards(halfEdge) ? 0 : 1, step = 1 - 2 * backwards;
        int vertex = edgeStart(mesh.edge(halfEdge)) + backwards * (resolution - 2);
        vertices[at] = mesh.origin(halfEdge);
        for (int node = at + 1; node < at + resolution; node++, vertex += step) {
            vertices[node] = vertex;
        }
    }

    /** Writes the triangles of a range of faces, three vertex numbers each, from index {@code at} on. */
    public void triangles(int from, int to, int[] corners, int at) {
        int[] rim = new int[4 * resolution];
        for (int face = from, next = at; face < to; face++) {
            numberRim(face, rim);
            next = grid(face).putTriangles(rim, faceStart(face), corners, next);
        }
    }
}
