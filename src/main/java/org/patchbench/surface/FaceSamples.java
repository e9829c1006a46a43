package org.patchbench.surface;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Indices;
import org.patchbench.support.Internal;
import org.patchbench.support.Job;

/**
 * Visits each face with its own points and normals on the grid that all searches for defects share. They come from the
 * surface's fast sampler, a run of faces at a time, so memory does not grow with the mesh.
 */
@Internal
public final class FaceSamples {
    public static final int RESOLUTION = 16;

    private static final int NODES_PER_RUN = 1 << 14;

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

    private final int resolution;
    private final int inner;
    private final Surface surface;
    private final Mesh mesh;
    private final GridLayout layout;
    private final GridSampler sampler;

    private FaceSamples(Surface surface, int resolution) {
        this.resolution = resolution;
        inner = resolution - 1;
        this.surface = surface;
        mesh = surface.domain();
        layout = new GridLayout(mesh, resolution);
        sampler = surface.sampler(resolution);
    }

    public static void forEach(Surface surface, IntPredicate chosen, Job job, Visitor visitor) {
        forEach(surface, RESOLUTION, chosen, job, visitor);
    }

    /** The same on another grid. */
    public static void forEach(Surface surface, int resolution, IntPredicate chosen, Job job, Visitor visitor) {
        FaceSamples samples = new FaceSamples(surface, resolution);
        int[] all = Indices.where(samples.mesh.faceCount(), chosen);
        job.forEachChunk(all.length, NODES_PER_RUN / resolution / resolution, (from, to) -> {
            Run run = samples.new Run(Arrays.copyOfRange(all, from, to));
            for (int index = 0; index < run.faces.length; index++) {
                run.fill(index);
                visitor.visit(
                        run.faces[index], samples.layout.grid(run.faces[index]), run.own.positions, run.own.normals);
            }
        });
    }

    /** Ascending. */
    private int[] edgesOf(int[] faces) {
        int[] edges = new int[4 * faces.length];
        int count = 0, distinct = 0;
        for (int face : faces) {
            for (int halfEdge = mesh.halfEdge(face, 0); halfEdge < mesh.halfEdge(face + 1, 0); halfEdge++) {
                edges[count++] = mesh.edge(halfEdge);
            }
        }
        Arrays.sort(edges, 0, count);
        for (int i = 0; i < count; i++) {
            if (i == 0 || edges[i] != edges[distinct - 1]) {
                edges[distinct++] = edges[i];
            }
        }
        return Arrays.copyOf(edges, distinct);
    }

    /** Some faces with their edges, sampled in as few calls as their numbers allow. */
    private final class Run {
        private final int[] faces;
        private final int[] starts;
        private final int[] listed;
        private final Points interiors;
        private final Points edges;
        private final Points own = Points.of((resolution + 1) * (resolution + 1));

        Run(int[] faces) {
            this.faces = faces;
            starts = new int[faces.length + 1];
            for (int i = 0; i < faces.length; i++) {
                starts[i + 1] = starts[i] + layout.grid(faces[i]).interiorCount();
            }
            interiors = Points.of(starts[faces.length]);
            sampler.sampleListedFaces(faces, starts, interiors.positions, interiors.normals);
            listed = edgesOf(faces);
            edges = Points.of(inner * listed.length);
            sampler.sampleListedEdges(listed, resolution, edges.positions, edges.normals);
        }

        void fill(int index) {
            int face = faces[index];
            FaceGrid grid = layout.grid(face);
            for (int corner = 0; corner < mesh.faceSize(face); corner++) {
                fillSide(mesh.halfEdge(face, corner), corner * resolution);
            }
            interiors.copy(starts[index], own, grid.rimCount(), grid.interiorCount());
        }

        private void fillSide(int halfEdge, int at) {
            mesh.position(mesh.origin(halfEdge)).store(own.positions, at);
            sampler.cornerNormal(halfEdge).store(own.normals, at);
            int edge = mesh.edge(halfEdge);
            boolean forwards = mesh.runsForwards(halfEdge);
            if (!forwards && (mesh.isCrease(edge) || !surface.isTangentContinuous())) {
                for (int step = 1; step <= inner; step++) {
                    SurfacePoint point = surface.alongEdge(halfEdge, (double) step / resolution);
                    point.position().store(own.positions, at + step);
                    point.normal().store(own.normals, at + step);
                }
                return;
            }
            int start = Arrays.binarySearch(listed, edge) * inner;

            for (int i = 0; i < inner; i++) {
                int to = at + (forwards ? i + 1 : inner - i);
                for (int axis = 0; axis < 3; axis++) {
                    own.positions[3 * to + axis] = edges.positions[3 * (start + i) + axis];
                    own.normals[3 * to + axis] = edges.normals[3 * (start + i) + axis];
                }
            }
        }
    }
}
