package org.patchbench.measure;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.stream.IntStream;
import org.patchbench.math.Vec3;
import org.patchbench.measure.metric.Integrals;
import org.patchbench.measure.metric.Integrator;
import org.patchbench.measure.metric.Jumps;
import org.patchbench.measure.metric.QuadratureError;
import org.patchbench.measure.reference.NearestTriangle;
import org.patchbench.mesh.Face;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.PolygonSoup;
import org.patchbench.mesh.triangulate.Triangulation;
import org.patchbench.support.Indices;
import org.patchbench.surface.Surface;

/** A surface's bending energy on each polygon of its input mesh, which is where variants with different patches compare. */
final class PolygonBending {
    private final Mesh input;
    private final int[] polygonOf;
    private final double[] energy;
    private final BitSet kinked = new BitSet();
    private final BitSet foldedOrMended = new BitSet();
    private final QuadratureError error;
    private final double typicalShare;
    private final Flaws easier;

    PolygonBending(Surface surface, Mesh input, Integrator integrator, Jumps jumps, Defects defects, Flaws flaws) {
        easier = new Flaws(0, 0, 0, flaws.ignoresInput(), flaws.approximates());
        this.input = input;
        polygonOf = polygonsUnder(surface.cage());
        energy = new double[input.faceCount()];
        for (int face = 0; face < polygonOf.length; face++) {
            energy[polygonOf[face]] += integrator.bendingByFace()[face];
        }
        jumps.kinkedFaces().forEach(face -> kinked.set(polygonOf[face]));
        IntStream.concat(defects.foldedFaces(), surface.mendedFaces())
                .forEach(face -> foldedOrMended.set(polygonOf[face]));
        error = integrator.error();
        typicalShare = error.typicalShare();
    }

    /** For each face of a cage, the input's polygon that is nearest to its centre. */
    int[] polygonsUnder(Mesh cage) {
        int[] corners = cage.sharedPolygons().corners();
        if (Arrays.equals(corners, input.sharedPolygons().corners())) {
            return Indices.range(0, cage.faceCount());
        }
        PolygonSoup triangles = Triangulation.of(input).sharedPolygons();
        NearestTriangle search = new NearestTriangle(triangles.positions(), triangles.corners());
        int[] ofTriangle = IntStream.range(0, input.faceCount())
                .flatMap(polygon -> IntStream.range(2, input.faceSize(polygon)).map(triangle -> polygon))
                .toArray();
        int[] under = new int[cage.faceCount()];
        for (int face = 0; face < under.length; face++) {
            Vec3 sum = cage.halfEdges(face)
                    .map(cage::origin)
                    .mapToObj(cage::position)
                    .reduce(Vec3.ZERO, Vec3::plus);
            under[face] =
                    ofTriangle[search.to(sum.times(1.0 / cage.faceSize(face))).triangle()];
        }
        return under;
    }

    /** The polygons that none of the surfaces folds or had mended. */
    static BitSet common(Collection<PolygonBending> surfaces) {
        BitSet common = new BitSet();
        surfaces.forEach(surface -> common.set(0, surface.energy.length));
        surfaces.forEach(surface -> common.andNot(surface.foldedOrMended));
        return common;
    }

    /** The energy on one polygon. A fold elsewhere has no bearing on it. */
    Estimate on(int polygon) {
        double uncertainty =
                kinked.get(polygon) ? Double.POSITIVE_INFINITY : typicalShare * energy[polygon] + Measurements.ROUNDING;
        return Judge.assess(Metric.COMMON_BENDING_ENERGY, energy[polygon], uncertainty, easier);
    }

    double energy(BitSet polygons) {
        return polygons.stream().mapToDouble(polygon -> energy[polygon]).sum();
    }

    double uncertainty(BitSet polygons) {
        return kinked.intersects(polygons)
                ? Double.POSITIVE_INFINITY
                : error.of(Integrals::bending, face -> polygons.get(polygonOf[face]));
    }

    double shareOfArea(BitSet polygons) {
        double[] areas = input.faces().stream().mapToDouble(Face::area).toArray();
        return polygons.stream().mapToDouble(polygon -> areas[polygon]).sum()
                / Arrays.stream(areas).sum();
    }
}
