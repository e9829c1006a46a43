package org.patchbench.measure.metric;

import java.util.Collection;
import java.util.Optional;
import org.patchbench.math.Quadrature;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.shapes.HeightField;
import org.patchbench.support.Indices;
import org.patchbench.support.Job;
import org.patchbench.surface.FaceShape;
import org.patchbench.surface.Surface;
import org.patchbench.surface.SurfacePoint;

/**
 * The vertical error z − f(x, y), as papers on scattered data measure it: its largest size, and its root mean square by
 * area in the xy plane. Both are taken over the mesh's outline there, so what bulges past it does not count.
 *
 * @param rmsUncertainty how far a rule of the next lower order differs
 */
public record HeightErrors(Peak max, double rms, double rmsUncertainty) {
    private static final int FACES_PER_CHUNK = 8;
    private static final int CLIMBS = 16;
    private static final double CELL_POINTS_PER_MESH = 20_000;

    private static final class Part {
        final Peak peak = new Peak();
        double area;
        double squared;
    }

    private record Survey(Surface surface, HeightField truth, Footprint domain, Job job) {
        /** It is not finite outside the domain. */
        double error(SurfacePoint point) {
            Vec3 at = point.position();
            return domain.contains(at)
                    ? Math.abs(at.z() - truth.above(at.x(), at.y()).z())
                    : Double.NaN;
        }

        Collection<Part> parts(int order) {
            Mesh mesh = surface.domain();
            Quadrature rule = Quadrature.of(order);
            return Chunks.map(mesh.faceCount(), FACES_PER_CHUNK, job, (from, to) -> {
                Part part = new Part();
                for (int face : Indices.range(from, to)) {
                    for (FaceCell cell : FaceCell.of(FaceShape.of(mesh, face))) {
                        cell.forEachNode(rule, (u, v, weight) -> add(part, face, u, v, weight));
                    }
                }
                return part;
            });
        }

        private void add(Part part, int face, double u, double v, double weight) {
            SurfacePoint point = surface.at(face, u, v);
            double error = error(point);
            if (Double.isFinite(error)) {
                double element = weight * Math.abs(point.du().cross(point.dv()).z());
                part.area += element;
                part.squared += element * error * error;
                part.peak.offer(error, face, u, v, point.position());
            }
        }
    }

    /**
     * Nothing if the surface covers no domain, as a closed one does not.
     *
     * @param sampling how many times as dense as usual the nodes are
     */
    public static Optional<HeightErrors> of(Surface surface, HeightField truth, int sampling, Job job) {
        Mesh mesh = surface.domain();
        Survey survey = new Survey(surface, truth, new Footprint(mesh), job);
        int order = sampling * Math.max(4, Math.min(10, (int) Math.sqrt(CELL_POINTS_PER_MESH / mesh.faceCount())));
        Collection<Part> parts = survey.parts(order);
        Peak max = new Peak();
        max.offerClimbed(parts.stream().map(part -> part.peak), CLIMBS, surface, survey::error);
        double rms = rootMeanSquare(parts);
        return Double.isFinite(rms)
                ? Optional.of(new HeightErrors(max, rms, Math.abs(rms - rootMeanSquare(survey.parts(order - 1)))))
                : Optional.empty();
    }

    private static double rootMeanSquare(Collection<Part> parts) {
        return Math.sqrt(parts.stream().mapToDouble(part -> part.squared).sum()
                / parts.stream().mapToDouble(part -> part.area).sum());
    }
}
