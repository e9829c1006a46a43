package org.patchbench.surface;

import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Job;

/**
 * Visits each face with its own points and normals on the grid that all searches for defects share. They come from the
 * surface's fast sampler, a run of faces at a time, so memory does not grow with the mesh.
 */
public final class FaceSamples {
    private static final int RESOLUTION = 16;
    private static final int INNER = RESOLUTION - 1;
    private static final int FACES_PER_RUN = 64;

    /** It is called from many threads. The arrays are packed by the grid's nodes, and valid during the call only. */
    public interface Visitor {
        void visit(int face, FaceGrid grid, double[] positions, double[] normals);
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Points(double[] positions, double[] normals) {
        static Points of(int count) {
            return new Points(new double[3 * count], new double[3 * count]);
        }

        void copy(int from, Points target, int to, int count) {
            System.arraycopy(positions, 3 * from, target.positions, 3 * to, 3 * count);
            System.arraycopy(normals, 3 * from, target.normals, 3 * to, 3 * count);
        }
    }

    private final Surface surface;
    private final Mesh mesh;
    private final GridLayout layout;
    private final GridSampler sampler;

    private FaceSamples(Surface surface) {
        this.surface = surface;
        mesh = surface.domain();
        layout = new GridLayout(mesh, RESOLUTION);
        sampler = surface.sampler(RESOLUTION);
    }

    public static void forEach(Surface surface, Job job, Visitor visitor) {
        FaceSamples samples = new FaceSamples(surface);
        job.forEachChunk(samples.mesh.faceCount(), FACES_PER_RUN, (from, to) -> {
            Run run = samples.new Run(from, to);
            for (int face = from; face < to; face++) {
                run.fill(face);
                visitor.visit(face, samples.layout.grid(face), run.own.positions, run.own.normals);
            }
        });
    }

    /** Consecutive faces. The edges that first appear in them are consecutive too, so both are sampled in one call. */
    private final class Run {
        private final int firstFace;
        private final int firstEdge;
        private final Points interiors;
        private final Points edges;
        private final Points earlierEdge = Points.of(INNER);
        private final Points own = Points.of((RESOLUTION + 1) * (RESOLUTION + 1));

        Run(int from, int to) {
            firstFace = from;
            interiors = Points.of(layout.faceStart(to) - layout.faceStart(from));
            sampler.sampleFaces(from, to, interiors.positions, interiors.normals, 0);
            int first = 0;
            int count = 0;
            for (int halfEdge = mesh.halfEdge(from, 0); halfEdge < mesh.halfEdge(to, 0); halfEdge++) {
                if (mesh.edgeHalfEdge(mesh.edge(halfEdge)) == halfEdge) {
                    first = mesh.edge(halfEdge) - count++;
                }
            }
            firstEdge = count > 0 ? first : mesh.edgeCount();
            edges = Points.of(INNER * count);
            sampler.sampleEdges(first, first + count, edges.positions, edges.normals, 0);
        }

        void fill(int face) {
            FaceGrid grid = layout.grid(face);
            for (int corner = 0; corner < mesh.faceSize(face); corner++) {
                fillSide(mesh.halfEdge(face, corner), corner * RESOLUTION);
            }
            interiors.copy(
                    layout.faceStart(face) - layout.faceStart(firstFace), own, grid.rimCount(), grid.interiorCount());
        }

        private void fillSide(int halfEdge, int at) {
            mesh.position(mesh.origin(halfEdge)).store(own.positions, at);
            sampler.cornerNormal(halfEdge).store(own.normals, at);
            int edge = mesh.edge(halfEdge);
            boolean forwards = mesh.edgeHalfEdge(edge) == halfEdge;
            if (!forwards && (mesh.isCrease(edge) || !surface.isTangentContinuous())) {
                for (int step = 1; step <= INNER; step++) {
                    SurfacePoint point = surface.alongEdge(halfEdge, (double) step / RESOLUTION);
                    point.position().store(own.positions, at + step);
                    point.normal().store(own.normals, at + step);
                }
                return;
            }
            if (edge < firstEdge) {
                sampler.sampleEdges(edge, edge + 1, earlierEdge.positions, earlierEdge.normals, 0);
            }
            Points source = edge < firstEdge ? earlierEdge : edges;
            int start = Math.max(0, edge - firstEdge) * INNER;
            for (int i = 0; i < INNER; i++) {
                int to = at + (forwards ? i + 1 : INNER - i);
                Vec3.at(source.positions, start + i).store(own.positions, to);
                Vec3.at(source.normals, start + i).store(own.normals, to);
            }
        }
    }
}
