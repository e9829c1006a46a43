package org.patchbench.measure.metric;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.patchbench.math.Vec3;
import org.patchbench.measure.reference.TriangleFoot;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Job;
import org.patchbench.surface.FaceGrid;
import org.patchbench.surface.FaceSamples;
import org.patchbench.surface.Place;
import org.patchbench.surface.Surface;

/** How far a patch strays from its flat face, as a share of that face's longest edge. */
public final class MeshDistance {
    /**
     * As a share of the face's longest edge. The sphere round a tetrahedron strays by 0.41, and a fair surface by a
     * little over 1 where a small face lies among large ones.
     */
    public static final double BULGE = 1.5;

    /** A patch whose nodes stay within this share of a bulge is not searched between them. */
    private static final double SUSPECT = 0.8;

    private static final int CLIMBS = 8;

    /** It has the centre, and the thirds of each side, where a gentle cubic patch strays most. */
    private static final int COARSE = 3;

    private final Surface surface;
    private final int face;
    private final Vec3[] corners;
    private final double longest;

    public MeshDistance(Surface surface, int face) {
        this.surface = surface;
        this.face = face;
        Mesh cage = surface.cage();
        corners = new Vec3[cage.faceSize(face)];
        for (int corner = 0; corner < corners.length; corner++) {
            corners[corner] = cage.position(cage.vertex(face, corner));
        }
        longest = cage.longestEdge(face);
    }

    /** The farthest node of each patch. */
    public static Peak[] ofFaces(Surface surface, Job job) {
        Peak[] peaks = new Peak[surface.domain().faceCount()];
        sample(surface, FaceSamples.RESOLUTION, face -> true, peaks, job);
        return peaks;
    }

    private static void sample(Surface surface, int resolution, IntPredicate faces, Peak[] peaks, Job job) {
        FaceSamples.forEach(surface, resolution, faces, job, (face, grid, positions, normals) -> {
            peaks[face] = new MeshDistance(surface, face).farthest(grid, positions, 0);
        });
    }

    /**
     * The farthest point of all. It is climbed to from the nodes that come near to it. A face that is plainly sound is
     * sampled only if a coarse grid shows that it comes within reach of the farthest.
     */
    public static Peak of(Surface surface, Job job) {
        Peak[] peaks = new Peak[surface.domain().faceCount()];
        Arrays.setAll(peaks, face -> new Peak());
        IntPredicate sound = surface.plainlySoundFaces(job);
        sample(surface, COARSE, sound, peaks, job);
        sample(surface, FaceSamples.RESOLUTION, sound.negate(), peaks, job);
        double farthest = Arrays.stream(peaks).mapToDouble(Peak::value).max().orElse(0);
        sample(surface, FaceSamples.RESOLUTION, sound.and(face -> peaks[face].value() > farthest / 2), peaks, job);
        Peak all = new Peak();
        IntStream.range(0, peaks.length)
                .filter(face -> peaks[face].value() >= farthest / 2)
                .boxed()
                .sorted(Comparator.comparingDouble(face -> -peaks[face].value()))
                .limit(CLIMBS)
                .forEachOrdered(face -> all.offer(new MeshDistance(surface, face).climbed(peaks[face])));
        return all;
    }

    public Optional<Place> bulge(FaceGrid grid, double[] positions) {
        Peak peak = farthest(grid, positions, SUSPECT * BULGE);
        return peak.value() > SUSPECT * BULGE && climbed(peak).value() > BULGE ? peak.place() : Optional.empty();
    }

    private Peak climbed(Peak peak) {
        peak.climb(surface, point -> share(point.position()));
        return peak;
    }

    /** The face's own point at a node's parameters bounds its distance, which clears most nodes without a projection. */
    private Peak farthest(FaceGrid grid, double[] positions, double floor) {
        Peak peak = new Peak();
        Vec3 a = corners[0];
        Vec3 alongU = corners[1].minus(a);
        Vec3 alongV = corners[corners.length - 1].minus(a);
        Vec3 twist =
                corners.length == 3 ? Vec3.ZERO : corners[2].minus(corners[1]).minus(alongV);
        // A quad counts as four triangles round its centre, from which its bilinear points differ by this much.
        double slack = twist.length() / 16;
        for (int node = 0; node < grid.nodeCount(); node++) {
            double u = grid.u(node);
            double v = grid.v(node);
            double clear = Math.max(floor, peak.value()) * longest - slack;
            double x = positions[3 * node] - a.x() - u * alongU.x() - v * (alongV.x() + u * twist.x());
            double y = positions[3 * node + 1] - a.y() - u * alongU.y() - v * (alongV.y() + u * twist.y());
            double z = positions[3 * node + 2] - a.z() - u * alongU.z() - v * (alongV.z() + u * twist.z());
            if (clear <= 0 || x * x + y * y + z * z > clear * clear) {
                Vec3 point = Vec3.at(positions, node);
                peak.offer(share(point), face, u, v, point);
            }
        }
        return peak;
    }

    private double share(Vec3 point) {
        double least = Double.POSITIVE_INFINITY;
        if (corners.length == 3) {
            least = TriangleFoot.of(point, corners[0], corners[1], corners[2]).distanceSquared();
        } else {
            Vec3 centre = corners[0].lerp(corners[2], 0.5).lerp(corners[1].lerp(corners[3], 0.5), 0.5);
            for (int side = 0; side < 4; side++) {
                TriangleFoot foot = TriangleFoot.of(point, corners[side], corners[(side + 1) % 4], centre);
                least = Math.min(least, foot.distanceSquared());
            }
        }
        return longest > 0 ? Math.sqrt(least) / longest : 0;
    }
}
