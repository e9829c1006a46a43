package org.patchbench.mesh.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.PolygonSoup;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.support.Memory;
import org.patchbench.support.Warning;
import org.patchbench.support.Words;

/** Collects what a reader finds, and holds it to the limits on size, memory and work as it grows. */
final class SoupBuilder {
    static final int MAX_FACES = 5_000_000;
    static final int MAX_VERTICES = 3 * MAX_FACES;
    static final int MAX_CORNERS = 6 * MAX_FACES;
    /** What placing one part of a scene counts as, in face corners. */
    static final int PER_PART = 32;

    static final String NOT_FINITE = " is not a finite number; remove or correct that vertex";

    private static final String SMALLER = "simplify the mesh";

    final Job job;

    /** The other files that have been read. */
    final List<Path> parts = new ArrayList<>();

    final AttributesBuilder attributes = new AttributesBuilder(this);
    private final Map<String, Warning> warnings = new LinkedHashMap<>();
    private double[] positions = new double[3 * 256];
    private double @Nullable [] normals;
    private int[] faceStarts = new int[256];
    private int[] corners = new int[1024];
    private @Nullable String whyEmpty;
    private long bytesHeld;
    private long spent;
    private int vertexCount;
    private int faceCount;
    private int cornerCount;

    SoupBuilder(Job job) {
        this.job = job;
    }

    /** Refuses the counts in a header before anything is read on their account. */
    static void checkDeclared(long vertices, long faces) {
        checkDeclared(faces, MAX_FACES, "faces");
        checkDeclared(vertices, MAX_VERTICES, "vertices");
    }

    static void checkDeclared(long count, int limit, String things) {
        if (count < 0 || count > limit) {
            throw new InputException("the header claims " + count + " " + things + ", and the limit is " + limit
                    + "; the file is damaged, or else " + SMALLER);
        }
    }

    /** The remedy for an index that names no vertex, in a format that counts from 0. */
    static String badIndex(double index, long vertices) {
        return "a face has the vertex index " + spelled(index) + ", but there are " + vertices
                + " vertices, numbered from 0; correct the face or export the file again";
    }

    static int checkedIndex(double index, int vertices) {
        if (!(index >= 0 && index < vertices && index == Math.rint(index))) {
            throw new InputException(badIndex(index, vertices));
        }
        return (int) index;
    }

    /** A count or an index from a file, which need not be the whole number that it should. */
    static String spelled(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15 ? Long.toString((long) value) : Words.exact(value);
    }

    int vertexCount() {
        return vertexCount;
    }

    int faceCount() {
        return faceCount;
    }

    int cornerCount() {
        return cornerCount;
    }

    Vec3 position(int vertex) {
        return Vec3.at(positions, vertex);
    }

    int corner(int index) {
        return corners[index];
    }

    /** The corners added since the last face ended. */
    int openCorners() {
        return cornerCount - faceStarts[faceCount];
    }

    void addVertex(Vec3 point) {
        addVertex(point.x(), point.y(), point.z());
    }

    void addVertex(double x, double y, double z) {
        if (!Double.isFinite(x) || !Double.isFinite(y) || !Double.isFinite(z)) {
            throw new InputException("a coordinate of vertex " + vertexCount + " (counted from 0)" + NOT_FINITE);
        }
        if (3 * vertexCount == positions.length) {
            positions = Arrays.copyOf(positions, 3 * grown(vertexCount, MAX_VERTICES, 24, "vertices"));
        }
        positions[3 * vertexCount] = x;
        positions[3 * vertexCount + 1] = y;
        positions[3 * vertexCount + 2] = z;
        vertexCount++;
    }

    /** Gives a vertex its normal. One that is not finite counts as missing. */
    void setNormal(int vertex, Vec3 normal) {
        if (normals == null || normals.length < positions.length) {
            reserve(8L * (positions.length - (normals == null ? 0 : normals.length)));
            normals = Arrays.copyOf(normals == null ? new double[0] : normals, positions.length);
        }
        (normal.isFinite() ? normal : Vec3.ZERO).store(normals, vertex);
    }

    Vec3 normal(int vertex) {
        return normals == null ? Vec3.ZERO : Vec3.at(normals, vertex);
    }

    void addCorner(int vertex) {
        if (cornerCount == corners.length) {
            corners = Arrays.copyOf(corners, grown(cornerCount, MAX_CORNERS, 4, "face corners"));
        }
        corners[cornerCount++] = vertex;
    }

    void endFace() {
        if (openCorners() < 3) {
            attributes.texture.forgetCorners(faceStarts[faceCount], cornerCount);
            attributes.colours.forgetCorners(faceStarts[faceCount], cornerCount);
            cornerCount = faceStarts[faceCount];
            warn("short-face", "skipped a face with fewer than three corners");
            return;
        }
        if (faceCount + 1 == faceStarts.length) {
            faceStarts = Arrays.copyOf(faceStarts, 1 + grown(faceCount, MAX_FACES, 4, "faces"));
        }
        faceStarts[++faceCount] = cornerCount;
    }

    void addTriangle(int a, int b, int c, boolean reversed) {
        addCorner(a);
        addCorner(reversed ? c : b);
        addCorner(reversed ? b : c);
        endFace();
    }

    /** A negative vertex starts a new strip, and a repeated one turns a corner. */
    void addStrip(int length, IntUnaryOperator vertices, boolean reversed) {
        int older = -1;
        int newer = -1;
        for (int i = 0, run = 0; i < length; i++) {
            int vertex = vertices.applyAsInt(i);
            run = vertex < 0 ? 0 : run + 1;
            if (run >= 3 && vertex != older && vertex != newer && older != newer) {
                addTriangle(run % 2 == 1 ? older : newer, run % 2 == 1 ? newer : older, vertex, reversed);
            }
            older = newer;
            newer = vertex;
        }
    }

    /** The array, or a longer copy, with room for the thing with this index, of {@code width} numbers. */
    double[] roomFor(double[] array, int index, int width, int limit, String things) {
        return width * index < array.length
                ? array
                : Arrays.copyOf(array, width * grown(index, limit, 8 * width, things));
    }

    /** The same for an index that may lie far beyond the array. */
    int[] roomFor(int[] array, int index, int width, int limit, String things) {
        int[] result = array;
        while (width * index >= result.length) {
            result = Arrays.copyOf(result, width * grown(result.length / width, limit, 4 * width, things));
        }
        return result;
    }

    /** The next capacity for a full array of {@code count} things, once limit and heap are known to allow it. */
    int grown(int count, int limit, int bytesEach, String things) {
        if (count >= limit) {
            throw new InputException("the mesh has more than " + limit + " " + things + ", the limit; " + SMALLER);
        }
        int capacity = Math.min(limit, count + count / 2 + 16);
        reserve((long) bytesEach * (capacity - count));
        return capacity;
    }

    /** Counts memory that a reader is about to take, and will never copy. */
    void hold(long bytes) {
        reserve((bytes + 1) / 2);
    }

    /** Counts memory that a growing array is about to take. */
    void reserve(long bytes) {
        bytesHeld += bytes;
        // An array and its copy are both alive while it grows, and again when it is trimmed.
        Memory.require(2.0 * bytesHeld, "reading the mesh this far", SMALLER);
    }

    /** Bounds the work on a scene whose parts repeat one another, even where they add no face or vertex. */
    void spend(long faceCorners) {
        job.checkCancelled();
        spent += faceCorners;
        if (spent > 4L * MAX_CORNERS) {
            throw new InputException("the scene repeats its parts beyond the limits of a mesh; export fewer of them");
        }
    }

    /** Counts a warning; the first message of each kind is the one kept. */
    void warn(String kind, String message) {
        warnings.merge(
                kind,
                Warning.of(kind, message),
                (first, next) -> new Warning(kind, first.message(), first.count() + 1, List.of()));
    }

    /** Warns of something that is left out, and keeps the cause to give if nothing else is there. */
    void skip(String kind, String message, String causeIfEmpty) {
        warn(kind, message);
        whyEmpty = whyEmpty == null ? causeIfEmpty : whyEmpty;
    }

    void warnOfSkippedCell() {
        skip(
                "skipped-cell",
                "skipped a cell that is made of points or lines, or is a volume",
                "only points, lines or volumes; if it is a solid, " + VtkPiece.EXTRACT);
    }

    void warnOfExtraData() {
        warn("extra-data", "the file goes on after all that its header counts; the rest was ignored");
    }

    MeshFile build() {
        if (faceCount == 0 && whyEmpty != null) {
            throw new InputException("the file has no faces, " + whyEmpty);
        }
        if (faceCount == 0) {
            throw new InputException(
                    vertexCount == 0
                            ? "the file has no faces and no vertices; export the mesh again"
                            : "the file has " + vertexCount + (vertexCount == 1 ? " vertex" : " vertices")
                                    + " but no faces; if it is a point cloud,"
                                    + " reconstruct a mesh from it first, for example in MeshLab");
        }
        PolygonSoup polygons = new PolygonSoup(
                Arrays.copyOf(positions, 3 * vertexCount),
                Arrays.copyOf(faceStarts, faceCount + 1),
                Arrays.copyOf(corners, cornerCount),
                normals == null ? null : Arrays.copyOf(normals, 3 * vertexCount),
                attributes.build());
        return new MeshFile(polygons, List.copyOf(warnings.values()), List.copyOf(parts));
    }
}
