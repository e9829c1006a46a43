package org.patchbench.subdivision;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Jet;
import org.patchbench.math.Vec3;
import org.patchbench.math.VecJet;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.attributes.CornerValues;
import org.patchbench.support.Job;
import org.patchbench.surface.FaceShape;
import org.patchbench.surface.GridSampler;
import org.patchbench.surface.Parameters;
import org.patchbench.surface.PatchCache;
import org.patchbench.surface.Surface;
import org.patchbench.surface.SurfacePoint;

/**
 * The limit surface of a once subdivided net, with a patch for each face of the cage. It is exact to rounding at every
 * parameter. An extraordinary vertex has its limit point and normal, and the curvature of a point near by.
 */
public final class LimitSurface implements Surface {
    /** Where an extraordinary corner of a {@link Part} takes its derivatives from. */
    private static final double NEAR_CORNER = 1.0 / 32;

    /** Where a corner whose ring gives no normal takes it from. */
    private static final double BESIDE_CORNER = 0x1p-24;

    private final ControlNet net;
    private final Mesh domain;
    private final Mesh source;
    private final boolean unfolded;

    /** The mesh that was subdivided, unless the net was found in another way. */
    private final @Nullable Mesh subdivided;

    private final PatchCache<CornerPatch[]> patches;

    private LimitSurface(ControlNet net, Mesh domain, Mesh source, @Nullable Mesh subdivided, boolean unfolded) {
        this.subdivided = subdivided;
        this.unfolded = unfolded;
        this.net = net;
        this.domain = domain;
        this.source = source;
        patches = new PatchCache<>(part -> net.patches(part / Part.COUNT, part % Part.COUNT));
    }

    /** A scheme's surface on a mesh, which must be of triangles for Loop. Catmull–Clark first makes quads of any other. */
    public static LimitSurface of(Scheme scheme, Mesh mesh, Job job) {
        LimitSurface plain = of(scheme, mesh, vertex -> false, job);
        return new LimitSurface(plain.net, plain.domain, plain.source, mesh, false);
    }

    private static LimitSurface of(Scheme scheme, Mesh mesh, IntPredicate isCorner, Job job) {
        Subdivision first = new Subdivision(scheme, mesh, isCorner);
        if (IntStream.range(0, mesh.faceCount())
                .allMatch(face -> mesh.faceSize(face) == scheme.shape().corners())) {
            return of(first, first.points(job), mesh, job);
        }
        Mesh quads = first.mesh(first.points(job));
        Subdivision second = new Subdivision(scheme, quads, isCorner);
        return of(second, second.points(job), quads.sharingGeometry(first.splitPoints(), null), job);
    }

    /**
     * The surface of a net, which in general misses the vertices.
     *
     * @param source the same faces, where the input mesh has them
     */
    public static LimitSurface of(Subdivision subdivision, double[] net, Mesh source, Job job) {
        Mesh cage = subdivision.cage();
        double[] limits = new double[3 * cage.vertexCount()];
        IntToDoubleFunction[] coordinates = ControlNet.coordinates(net);
        job.forEach(cage.vertexCount(), vertex -> {
            Controls ring = Controls.around(subdivision, cage.outgoing(vertex));
            for (int axis = 0; axis < 3; axis++) {
                limits[3 * vertex + axis] = ring.ring(coordinates[axis]).limit();
            }
        });
        return new LimitSurface(
                new ControlNet(subdivision, net), cage.sharingGeometry(limits, null), source, null, false);
    }

    /**
     * The surface through the cage's vertices that has a net's other points.
     *
     * @param domain the cage, perhaps without creases at which the surface does not bend
     */
    public static LimitSurface through(Subdivision subdivision, double[] net, Mesh domain, Job job) {
        Mesh cage = subdivision.cage();
        double[] fitted = net.clone();
        IntToDoubleFunction[] coordinates = ControlNet.coordinates(net);
        job.forEach(cage.vertexCount(), vertex -> {
            Controls ring = Controls.around(subdivision, cage.outgoing(vertex));
            for (int axis = 0; axis < 3; axis++) {
                fitted[3 * vertex + axis] = ring.centreFor(cage.position(vertex).get(axis), coordinates[axis]);
            }
        });
        return new LimitSurface(new ControlNet(subdivision, fitted), domain, domain, null, false);
    }

    /** The surface through the vertices of a cage with the same faces. Each edge's point moves as its middle has. */
    public LimitSurface following(Subdivision edited, Mesh editedDomain, Job job) {
        double[] before = net.step.splitPoints();
        double[] moved = edited.splitPoints();
        Arrays.setAll(moved, i -> net.points[i] + (moved[i] - before[i]));
        return through(edited, moved, editedDomain, job);
    }

    /** The same surface, on which a search has found no fold. */
    public LimitSurface withoutFolds() {
        return new LimitSurface(net, domain, source, subdivided, true);
    }

    @Override
    public boolean isKnownNotToFold() {
        return unfolded;
    }

    @Override
    public Optional<Surface> texture(Job job) {
        CornerValues texture =
                subdivided == null ? null : subdivided.attributes().texture();
        if (subdivided == null || texture == null) {
            return Optional.empty();
        }
        TextureMesh cut = TextureMesh.of(subdivided, texture);
        return Optional.of(of(net.step.scheme(), cut.mesh(), cut.corners()::get, job));
    }

    /** A Loop patch lies in the convex hull of its corners' rings. */
    @Override
    public IntToDoubleFunction strayLimits() {
        if (net.step.scheme().hasFacePoints()) {
            return Surface.super.strayLimits();
        }
        double[] reach = new double[source.vertexCount()];
        Arrays.setAll(reach, vertex -> controlPoint(vertex).distance(source.position(vertex)));
        for (int halfEdge = 0; halfEdge < source.halfEdgeCount(); halfEdge++) {
            Vec3 point = controlPoint(net.step.edgePoint(halfEdge));
            for (int end : new int[] {source.origin(halfEdge), source.target(halfEdge)}) {
                reach[end] = Math.max(reach[end], point.distance(source.position(end)));
            }
        }
        return face -> Math.max(
                        reach[source.vertex(face, 0)],
                        Math.max(reach[source.vertex(face, 1)], reach[source.vertex(face, 2)]))
                / source.longestEdge(face);
    }

    @Override
    public Mesh domain() {
        return domain;
    }

    @Override
    public Mesh cage() {
        return source;
    }

    /** The control points as a mesh, one step finer than the cage. */
    public Mesh controlNet() {
        return net.step.mesh(net.points);
    }

    /** A copy of the net's points, packed. */
    public double[] controlPoints() {
        return net.points.clone();
    }

    private Vec3 controlPoint(int index) {
        return Vec3.at(net.points, index);
    }

    FaceShape shape() {
        return net.step.scheme().shape();
    }

    @Override
    public SurfacePoint at(int face, double u, double v) {
        Parameters.check(domain(), face, u, v);
        Part part = Part.at(shape(), u, v);
        CornerPatch[] xyz = patches.get(Part.COUNT * face + part.index());
        double s = part.s(u, v);
        double t = part.t(u, v);
        boolean singular = xyz[0].isSingularAt(s, t);
        VecJet point = jet(xyz, part, singular ? NEAR_CORNER : s, singular ? NEAR_CORNER : t);
        Vec3 normal = singular ? net.normal(face, part.index()) : normal(point);
        if (singular && normal.lengthSquared() == 0) {
            normal = normal(jet(xyz, Part.of(shape(), 0), BESIDE_CORNER, BESIDE_CORNER));
        }
        if (normal.lengthSquared() == 0) {
            normal = domain.faceNormal(face).unitOr(Vec3.Z);
        }
        boolean atVertex = singular || (s + t == 0 && part.index() < shape().corners());
        return new SurfacePoint(
                atVertex ? domain.position(domain.vertex(face, part.index())) : point.value(),
                normal,
                singular ? point.du().inPlaneOf(normal) : point.du(),
                singular ? point.dv().inPlaneOf(normal) : point.dv(),
                point.duu(),
                point.duv(),
                point.dvv());
    }

    private static VecJet jet(CornerPatch[] xyz, Part part, double s, double t) {
        Jet[] jets = new Jet[3];
        for (int axis = 0; axis < 3; axis++) {
            jets[axis] = part.inFace(xyz[axis].at(s, t));
        }
        return new VecJet(jets[0], jets[1], jets[2]);
    }

    /** Zero where the derivatives span no plane. */
    private static Vec3 normal(VecJet point) {
        return point.du().unit().cross(point.dv().unit()).unit();
    }

    /** The normal that {@link #at} has at the origin of a half-edge, from its ring alone where that is enough. */
    Vec3 cornerNormal(int halfEdge) {
        Vec3 masked = net.sharedNormal(halfEdge);
        return masked.lengthSquared() > 0 ? masked : alongEdge(halfEdge, 0).normal();
    }

    @Override
    public GridSampler sampler(int resolution) {
        return resolution <= LimitSampler.MAX_RESOLUTION
                ? new LimitSampler(this, net, resolution)
                : Surface.super.sampler(resolution);
    }
}
