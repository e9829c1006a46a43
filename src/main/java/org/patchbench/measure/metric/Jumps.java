package org.patchbench.measure.metric;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.OrderStatistics;
import org.patchbench.math.Quadrature;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Indices;
import org.patchbench.support.Job;
import org.patchbench.surface.FaceShape;
import org.patchbench.surface.Surface;
import org.patchbench.surface.SurfacePoint;

/** The largest differences across the edges of a surface, each side evaluated by its own patch. */
public final class Jumps {
    /** Gauss nodes come close to the vertices, where curvature may have no single value, without touching them. */
    private static final int SAMPLES = 7;

    private static final int DECIDING_EDGES = 200;
    private static final int FINER = 3;

    /** In radians, and as a share of the surface's size. Rounding stays far below it, even on slivers. */
    private static final double KINK = 1e-5;

    public final Peak position = new Peak();
    public final Peak normal = new Peak();
    public final Peak curvature = new Peak();

    /** For each edge, the root mean square along it of the curvature jump. Unlike a maximum, it settles with few nodes. */
    private final double[] curvatureByEdge;

    private final boolean[] kinked;
    private final Surface surface;
    private final IntPredicate creases;
    private final double size;
    private final Quadrature rule;

    private Jumps(Surface surface, IntPredicate creases, Quadrature rule) {
        this.surface = surface;
        this.creases = creases;
        this.rule = rule;
        size = surface.domain().bounds().diagonal();
        curvatureByEdge = new double[surface.domain().edgeCount()];
        kinked = new boolean[curvatureByEdge.length];
    }

    /** Shares the values by edge, and starts with no peaks. */
    private Jumps(Jumps whole, Quadrature rule) {
        this.rule = rule;
        surface = whole.surface;
        creases = whole.creases;
        size = whole.size;
        curvatureByEdge = whole.curvatureByEdge;
        kinked = whole.kinked;
    }

    /** The jumps across all edges. At the {@code creases} only the positions count. */
    public static Jumps of(Surface surface, IntPredicate creases, int sampling, Job job) {
        Jumps all = new Jumps(surface, creases, Quadrature.of(sampling * SAMPLES));
        for (Jumps part : Chunks.map(surface.domain().edgeCount(), 64, job, (from, to) -> all.part(from, to))) {
            all.position.offer(part.position);
            all.normal.offer(part.normal);
            all.curvature.offer(part.curvature);
        }
        return all;
    }

    /** The same with the creases of the surface's input. One that the method made itself is a kink like any other. */
    public static Jumps beyondCreases(Surface surface, @Nullable Mesh input, int sampling, Job job) {
        Mesh domain = surface.domain();
        IntPredicate given = domain::isCrease;
        if (input != null && domain.hasCreases() && input.vertexCount() == domain.vertexCount()) {
            given = given.and(edge -> {
                int along = domain.edgeHalfEdge(edge);
                return Arrays.stream(input.fan(domain.origin(along)))
                        .anyMatch(out -> input.target(out) == domain.target(along) && input.isCrease(input.edge(out)));
            });
        }
        return of(surface, given, sampling, job.stage("jumps"));
    }

    /** The faces on both sides of the kinked edges. */
    public IntStream kinkedFaces() {
        Mesh mesh = surface.domain();
        return kinkedEdges()
                .map(mesh::edgeHalfEdge)
                .flatMap(along -> IntStream.of(mesh.face(along), mesh.face(mesh.twin(along))));
    }

    /** The edges along which the surface is torn, or has a kink that is no crease. */
    public IntStream kinkedEdges() {
        return Indices.flagged(kinked);
    }

    /** How much a peak changes when the edges of its face are sampled finely. */
    public double uncertainty(Function<Jumps, Peak> peak) {
        Mesh mesh = surface.domain();
        Jumps fine = new Jumps(this, Quadrature.of(FINER * rule.size()));
        peak.apply(this).place().stream()
                .flatMapToInt(place -> mesh.halfEdges(place.face()))
                .map(mesh::edge)
                .filter(edge -> !mesh.isBoundaryEdge(edge))
                .forEach(fine::sample);
        return Math.abs(peak.apply(fine).value() - peak.apply(this).value());
    }

    /** Over the edges that are neither creases nor on the boundary. Those that decide it are sampled again, finely. */
    public Median medianCurvature(Job job) {
        int[] edges =
                Indices.where(kinked.length, edge -> !surface.domain().isBoundaryEdge(edge) && !creases.test(edge));
        if (edges.length == 0) {
            return new Median(0, 0, 0);
        }
        int count = Math.min(DECIDING_EDGES, edges.length);
        int first = (edges.length - count) / 2;
        double[] values = valuesOf(edges);
        double lowest = OrderStatistics.ranked(values, first),
                highest = OrderStatistics.ranked(values, first + count - 1);
        long below = Arrays.stream(values).filter(value -> value < lowest).count();
        int[] deciding = Arrays.stream(edges)
                .filter(edge -> curvatureByEdge[edge] >= lowest && curvatureByEdge[edge] <= highest)
                .boxed()
                .sorted(Comparator.comparingDouble(edge -> curvatureByEdge[edge]))
                .skip(first - below)
                .limit(count)
                .mapToInt(Integer::intValue)
                .toArray();
        Quadrature fine = Quadrature.of(FINER * rule.size());
        job.forEachChunk(deciding.length, 1, (index, end) -> new Jumps(this, fine).add(deciding[index]));
        double sampled = OrderStatistics.median(valuesOf(edges));
        double[] counted = Arrays.stream(edges)
                .mapToDouble(edge -> kinked[edge] ? Double.POSITIVE_INFINITY : curvatureByEdge[edge])
                .toArray();
        return new Median(sampled, OrderStatistics.median(counted), Math.abs(sampled - OrderStatistics.median(values)));
    }

    private double[] valuesOf(int[] edges) {
        return Arrays.stream(edges).mapToDouble(edge -> curvatureByEdge[edge]).toArray();
    }

    private Jumps part(int from, int to) {
        Jumps jumps = new Jumps(this, rule);
        IntStream.range(from, to)
                .filter(edge -> !surface.domain().isBoundaryEdge(edge))
                .forEach(jumps::add);
        return jumps;
    }

    private void add(int edge) {
        curvatureByEdge[edge] = sample(edge);
    }

    /** Offers the edge's jumps to the peaks, and gives the root mean square of that in curvature. */
    private double sample(int edge) {
        Mesh mesh = surface.domain();
        int halfEdge = mesh.edgeHalfEdge(edge);
        int face = mesh.face(halfEdge);
        FaceShape shape = FaceShape.of(mesh, face);
        double squares = 0;
        // One face after the other, since an evaluator may keep what it knows of the last.
        SurfacePoint[] across = new SurfacePoint[rule.size()];
        Arrays.setAll(across, i -> surface.alongEdge(mesh.twin(halfEdge), 1 - rule.node(i)));
        for (int i = 0; i < rule.size(); i++) {
            double t = rule.node(i);
            double u = shape.u(mesh.corner(halfEdge), t);
            double v = shape.v(mesh.corner(halfEdge), t);
            SurfacePoint near = surface.at(face, u, v);
            SurfacePoint far = across[i];
            double gap = near.position().distance(far.position());
            position.offer(gap, face, u, v, near.position());
            kinked[edge] |= gap > KINK * size;
            if (!creases.test(edge)) {
                double angle = near.normal().angle(far.normal());
                normal.offer(angle, face, u, v, near.position());
                kinked[edge] |= angle > KINK;
                double jump = near.curvature().distance(far.curvature());
                curvature.offer(jump, face, u, v, near.position());
                squares += rule.weight(i) * jump * jump;
            }
        }
        return Math.sqrt(squares);
    }
}
