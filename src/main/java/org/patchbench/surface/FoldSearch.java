package org.patchbench.surface;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Job;

/**
 * Finds the faces in which a surface turns over: the normals at two neighbouring nodes of a grid with 16 segments on
 * each edge are more than a right angle apart. A roll tighter than that grid counts, and a fold between its nodes is
 * missed. The normals come from the surface's fast sampler, a run of faces at a time.
 */
public final class FoldSearch {
    private static final int RESOLUTION = 16;
    private static final int FACES_PER_RUN = 64;
    /** Just above cos 45°: normals that are all this near to one of them are less than a right angle apart. */
    private static final double NARROW_CONE = 0.7072;

    /** Where a face's normal turns most sharply. */
    public record Fold(int face, double u, double v) {}

    private final Surface surface;
    private final Mesh mesh;
    private final GridLayout layout;
    private final GridSampler sampler;

    private FoldSearch(Surface surface) {
        this.surface = surface;
        mesh = surface.domain();
        layout = new GridLayout(mesh, RESOLUTION);
        sampler = surface.sampler(RESOLUTION);
    }

    /** One fold for each folded face, in face order. */
    public static List<Fold> find(Surface surface, Job job) {
        FoldSearch search = new FoldSearch(surface);
        @Nullable Fold[] folds = new Fold[search.mesh.faceCount()];
        job.forEachChunk(folds.length, FACES_PER_RUN, (from, to) -> {
            Run run = search.new Run(from, to);
            for (int face = from; face < to; face++) {
                folds[face] = search.foldIn(face, run.normals(face));
            }
        });
        return Arrays.stream(folds).filter(Objects::nonNull).toList();
    }

    private @Nullable Fold foldIn(int face, double[] normals) {
        FaceGrid grid = layout.grid(face);
        int middle = grid.rimCount() + grid.interiorCount() / 2;
        int node = 0;
        while (node < grid.nodeCount() && cosine(normals, middle, node) > NARROW_CONE) {
            node++;
        }
        if (node == grid.nodeCount()) {
            return null;
        }
        int[] corners = grid.triangles();
        double lowest = 0;
        for (int i = 0; i < corners.length; i++) {
            double cosine = cosine(normals, corners[i], corners[i % 3 == 2 ? i - 2 : i + 1]);
            if (cosine < lowest) {
                lowest = cosine;
                node = corners[i];
            }
        }
        return lowest < 0 ? new Fold(face, grid.u(node), grid.v(node)) : null;
    }

    private static double cosine(double[] normals, int a, int b) {
        return normals[3 * a] * normals[3 * b]
                + normals[3 * a + 1] * normals[3 * b + 1]
                + normals[3 * a + 2] * normals[3 * b + 2];
    }

    /** Consecutive faces. The edges that first appear in them are consecutive too, so both are sampled in one call. */
    private final class Run {
        private final int firstFace;
        private final int firstEdge;
        private final int inner = layout.resolution() - 1;
        private final double[] interiors;
        private final double[] edges;

        Run(int from, int to) {
            firstFace = from;
            interiors = new double[3 * (layout.faceStart(to) - layout.faceStart(from))];
            sampler.sampleFaces(from, to, new double[interiors.length], interiors, 0);
            int first = 0;
            int count = 0;
            for (int halfEdge = mesh.halfEdge(from, 0); halfEdge < mesh.halfEdge(to, 0); halfEdge++) {
                if (mesh.edgeHalfEdge(mesh.edge(halfEdge)) == halfEdge) {
                    first = mesh.edge(halfEdge) - count++;
                }
            }
            firstEdge = count > 0 ? first : mesh.edgeCount();
            edges = sampleEdges(first, count);
        }

        double[] normals(int face) {
            FaceGrid grid = layout.grid(face);
            double[] normals = new double[3 * grid.nodeCount()];
            for (int corner = 0; corner < mesh.faceSize(face); corner++) {
                fillSide(mesh.halfEdge(face, corner), normals, corner * layout.resolution());
            }
            int start = layout.faceStart(face) - layout.faceStart(firstFace);
            System.arraycopy(interiors, 3 * start, normals, 3 * grid.rimCount(), 3 * grid.interiorCount());
            return normals;
        }

        private void fillSide(int halfEdge, double[] normals, int at) {
            sampler.cornerNormal(halfEdge).store(normals, at);
            int edge = mesh.edge(halfEdge);
            boolean forwards = mesh.edgeHalfEdge(edge) == halfEdge;
            if (!forwards && (mesh.isCrease(edge) || !surface.isTangentContinuous())) {
                for (int step = 1; step <= inner; step++) {
                    surface.alongEdge(halfEdge, (double) step / layout.resolution())
                            .normal()
                            .store(normals, at + step);
                }
                return;
            }
            double[] source = edge >= firstEdge ? edges : sampleEdges(edge, 1);
            int start = Math.max(0, edge - firstEdge) * inner;
            for (int i = 0; i < inner; i++) {
                Vec3.at(source, start + i).store(normals, at + (forwards ? i + 1 : inner - i));
            }
        }

        private double[] sampleEdges(int first, int count) {
            double[] normals = new double[3 * inner * count];
            sampler.sampleEdges(first, first + count, new double[normals.length], normals, 0);
            return normals;
        }
    }
}
