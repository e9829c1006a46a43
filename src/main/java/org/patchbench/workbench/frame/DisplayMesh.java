package org.patchbench.workbench.frame;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.patchbench.math.Vec3;
import org.patchbench.support.Job;
import org.patchbench.surface.Surface;
import org.patchbench.view.ClipPlane;
import org.patchbench.view.paint.Stripes;
import org.patchbench.view.paint.SurfacePaint;
import org.patchbench.view.scene.Framing;
import org.patchbench.view.scene.Projector;

/**
 * Patches as triangles for the screen, in the unit coordinates of a {@link Framing}: a far-off or tiny model loses
 * nothing when it is rounded to floats. Each face has nodes of its own, so that normals and colours may jump at edges.
 * The arrays that it hands out must not be changed.
 */
public final class DisplayMesh {
    /** A point, a normal and a texture coordinate for each of a triangle's corners. */
    private static final int INDICES_PER_TRIANGLE = 9;

    private static final int NODES_PER_CHUNK = 4096;

    /** The first point of the patches along a ray. */
    public record Hit(int face, double u, double v, double distance) {}

    private final Surface surface;
    private final Framing framing;
    private final Optional<ClipPlane> cut;
    private final int resolution;
    private final int[] faces;
    private final int[] faceOfNode;
    private final double[] parameters;
    private final float[] points;
    private final float[] normals;
    private final int[] indices;

    /** @param resolution the segments on each edge, or 0 if the faces differ in that */
    DisplayMesh(
            Surface surface,
            int[] faces,
            IntFunction<FacePiece> pieceOfFace,
            int resolution,
            Optional<ClipPlane> cut,
            Framing framing,
            Job job) {
        this.surface = surface;
        this.framing = framing;
        this.faces = faces;
        this.resolution = resolution;
        this.cut = cut;
        Optional<ToDoubleFunction<Vec3>> height = cut.map(plane -> plane.heightsFor(surface.domain()));
        FacePiece[] pieces = new FacePiece[faces.length];
        forEachFace(job, index -> {
            FacePiece whole = pieceOfFace.apply(faces[index]);
            pieces[index] = height.map(whole::below).orElse(whole);
        });
        int[] nodeStarts = new int[faces.length + 1];
        int[] cornerStarts = new int[faces.length + 1];
        for (int index = 0; index < faces.length; index++) {
            nodeStarts[index + 1] = nodeStarts[index] + pieces[index].nodeCount();
            cornerStarts[index + 1] = cornerStarts[index] + pieces[index].corners().length;
        }
        faceOfNode = new int[nodeStarts[faces.length]];
        parameters = new double[2 * faceOfNode.length];
        points = new float[3 * faceOfNode.length];
        normals = new float[points.length];
        indices = new int[3 * cornerStarts[faces.length]];
        forEachFace(job, index -> fill(faces[index], pieces[index], nodeStarts[index], 3 * cornerStarts[index]));
    }

    private void forEachFace(Job job, IntConsumer work) {
        job.forEachChunk(
                faces.length,
                1 + faces.length / 64,
                (from, to) -> IntStream.range(from, to).forEach(work));
    }

    private void fill(int face, FacePiece piece, int firstNode, int firstIndex) {
        Arrays.fill(faceOfNode, firstNode, firstNode + piece.nodeCount(), face);
        System.arraycopy(piece.parameters(), 0, parameters, 2 * firstNode, 2 * piece.nodeCount());
        for (int node = 0; node < piece.nodeCount(); node++) {
            store(framing.toUnit(Vec3.at(piece.positions(), node)), points, firstNode + node);
            // JavaFX draws a zero normal black.
            store(Vec3.at(piece.normals(), node).unitOr(Vec3.Z), normals, firstNode + node);
        }
        int next = firstIndex;
        for (int node : piece.corners()) {
            Arrays.fill(indices, next, next + 3, firstNode + node);
            next += 3;
        }
    }

    private static void store(Vec3 vector, float[] packed, int index) {
        packed[3 * index] = (float) vector.x();
        packed[3 * index + 1] = (float) vector.y();
        packed[3 * index + 2] = (float) vector.z();
    }

    private static Vec3 read(float[] packed, int index) {
        return new Vec3(packed[3 * index], packed[3 * index + 1], packed[3 * index + 2]);
    }

    /** Whether building these patches afresh, at its resolution, would give this mesh. */
    boolean shows(Surface otherSurface, int[] otherFaces, Optional<ClipPlane> otherCut, Framing other) {
        return surface.equals(otherSurface)
                && Arrays.equals(faces, otherFaces)
                && cut.equals(otherCut)
                && framing.centre().equals(other.centre())
                && framing.radius() == other.radius();
    }

    /** Two texture coordinates for each node, into the image of {@link StripTexture}. */
    public float[] textureCoordinates(SurfacePaint paint, Projector projector, Job job) {
        SurfacePaint.Coordinates coordinates = paint.on(surface, projector);
        float[] packed = new float[parameters.length];
        job.forEachChunk(faceOfNode.length, NODES_PER_CHUNK, (from, to) -> {
            for (int node = from; node < to; node++) {
                double place = coordinates.at(
                        faceOfNode[node],
                        parameters[2 * node],
                        parameters[2 * node + 1],
                        framing.toModel(read(points, node)),
                        read(normals, node));
                packed[2 * node] = StripTexture.coordinate(place);
                packed[2 * node + 1] = 0.5f;
            }
        });
        return packed;
    }

    /** The same into the image of {@link StripeTexture}, for one camera. */
    public float[] textureCoordinates(Stripes stripes, Projector projector, Job job) {
        float[] packed = new float[parameters.length];
        job.forEachChunk(faceOfNode.length, NODES_PER_CHUNK, (from, to) -> {
            for (int node = from; node < to; node++) {
                Vec3 bearing = stripes.bearing(
                        projector.axes().toView(read(normals, node)),
                        projector.towardsViewer(framing.toModel(read(points, node))));
                packed[2 * node] = StripeTexture.coordinate(bearing.x());
                packed[2 * node + 1] = StripeTexture.coordinate(bearing.y());
            }
        });
        return packed;
    }

    /** Where a ray in the model's coordinates first meets the triangles (Möller and Trumbore's test). */
    public Optional<Hit> hit(Projector.Ray ray) {
        Vec3 origin = framing.toUnit(ray.origin());
        Hit nearest = null;
        for (int corner = 0; corner < indices.length; corner += INDICES_PER_TRIANGLE) {
            int a = indices[corner];
            int b = indices[corner + 3];
            int c = indices[corner + 6];
            Vec3 apex = read(points, a);
            Vec3 first = read(points, b).minus(apex);
            Vec3 second = read(points, c).minus(apex);
            Vec3 across = ray.direction().cross(second);
            Vec3 offset = origin.minus(apex);
            double inverse = 1 / first.dot(across);
            double s = offset.dot(across) * inverse;
            if (!(s >= 0 && s <= 1)) {
                continue;
            }
            Vec3 turned = offset.cross(first);
            double t = ray.direction().dot(turned) * inverse;
            double distance = second.dot(turned) * inverse * framing.radius();
            if (t >= 0 && s + t <= 1 && (nearest == null || distance < nearest.distance)) {
                double r = 1 - s - t;
                nearest = new Hit(
                        faceOfNode[a],
                        r * parameters[2 * a] + s * parameters[2 * b] + t * parameters[2 * c],
                        r * parameters[2 * a + 1] + s * parameters[2 * b + 1] + t * parameters[2 * c + 1],
                        distance);
            }
        }
        return Optional.ofNullable(nearest);
    }

    public Surface surface() {
        return surface;
    }

    /** The segments on each edge, or 0 if each face has its own. */
    public int resolution() {
        return resolution;
    }

    public int triangleCount() {
        return indices.length / INDICES_PER_TRIANGLE;
    }

    public float[] points() {
        return points;
    }

    public float[] normals() {
        return normals;
    }

    /** The faces in JavaFX's point, normal and texture format. */
    public int[] indices() {
        return indices;
    }
}
