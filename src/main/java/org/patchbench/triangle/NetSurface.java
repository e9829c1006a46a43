package org.patchbench.triangle;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patchbench.basis.BasisFunctions;
import org.patchbench.basis.NetIndices;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.Reach;
import org.patchbench.support.Indices;
import org.patchbench.support.Job;
import org.patchbench.support.Mismatches;
import org.patchbench.surface.Element;
import org.patchbench.surface.Parameters;
import org.patchbench.surface.Surface;
import org.patchbench.surface.SurfacePoint;

/** Triangular patches on ten control points each, which share their boundary arcs: continuous, but not smooth. */
public final class NetSurface implements NetSampler.Patches {
    /** The name of the stencil among the {@link #elements}. */
    public static final String CENTRE_WEIGHTS = "centreWeights";

    private final Frames frames;
    private final Mesh mesh;
    private final BasisFunctions functions;
    private final EdgeVectors handles;
    private final double[] stencil;
    private final double[] centres;

    /**
     * Completes each face's net with a centre point.
     *
     * @param handles from each end of an edge to the control point beside it
     * @param stencil the centre's weights on the other nine points of the {@link NetIndices}, which sum to one
     * @param earlier with the same stencil; its centres are kept where their nets have not changed
     */
    public NetSurface(
            Frames frames,
            BasisFunctions functions,
            EdgeVectors handles,
            double[] stencil,
            @Nullable NetSurface earlier,
            Job job) {
        this.frames = frames;
        this.functions = functions;
        this.handles = handles;
        this.stencil = stencil.clone();
        mesh = frames.mesh();
        NetSurface kept = earlier != null && mesh.hasFacesOf(earlier.mesh) ? earlier : null;
        centres = kept == null ? new double[3 * mesh.faceCount()] : kept.centres.clone();
        int[] stale = kept == null
                ? Reach.everywhere(mesh).faces()
                : facesWithOtherSides(kept).stream().toArray();
        job.forEach(stale, face -> centreByStencil(face).store(centres, face));
    }

    private NetSurface(NetSurface original, Frames frames, EdgeVectors handles, double[] centres) {
        this.frames = frames;
        this.handles = handles;
        this.centres = centres;
        mesh = original.mesh;
        functions = original.functions;
        stencil = original.stencil;
    }

    /** Other nets on the same mesh, whose {@link #packedCentres} need not be the stencil's. Nothing is copied. */
    public NetSurface with(Frames otherFrames, EdgeVectors otherHandles, double[] otherCentres) {
        return new NetSurface(this, otherFrames, otherHandles, otherCentres);
    }

    private Vec3 centreByStencil(int face) {
        Vec3[] net = net(face);
        Vec3 sum = Vec3.ZERO;
        for (int point = 1; point < NetIndices.CENTRE; point++) {
            sum = sum.plus(stencil[point], net[point]);
        }
        return sum;
    }

    @Override
    public Mesh domain() {
        return mesh;
    }

    public Frames frames() {
        return frames;
    }

    public BasisFunctions functions() {
        return functions;
    }

    public EdgeVectors handles() {
        return handles;
    }

    /** From a face's first corner to a half-edge's origin. Differences stay accurate far from the origin of space. */
    public Vec3 offset(int halfEdge) {
        return mesh.position(mesh.origin(halfEdge)).minus(mesh.position(mesh.vertex(mesh.face(halfEdge), 0)));
    }

    /** From a face's first corner to its centre point. */
    public Vec3 centre(int face) {
        return Vec3.at(centres, face);
    }

    /** Every {@link #centre}. It must not be changed. */
    public double[] packedCentres() {
        return centres;
    }

    /** The centre's weights on the other nine points. It must not be changed. */
    public double[] stencil() {
        return stencil;
    }

    /** The points of a face's {@link NetIndices}, measured from its first corner. */
    @Override
    public Vec3[] net(int face) {
        return net(face, mesh.position(mesh.vertex(face, 0)), centre(face));
    }

    private Vec3[] net(int face, Vec3 origin, Vec3 centre) {
        Vec3[] net = new Vec3[NetIndices.SIZE];
        for (int corner = 0; corner < 3; corner++) {
            int halfEdge = mesh.halfEdge(face, corner);
            net[corner] = mesh.position(mesh.origin(halfEdge)).minus(origin);
            net[NetIndices.handle(corner, corner + 1)] = net[corner].plus(handles.atOrigin(halfEdge));
            net[NetIndices.handle(corner, corner + 2)] = net[corner].plus(handles.atTarget(mesh.previous(halfEdge)));
        }
        net[NetIndices.CENTRE] = centre;
        return net;
    }

    /** Each face's ten points in the order of {@link NetIndices}, the weights of the first nine in the tenth, and what mending added to it. */
    @Override
    public List<Element> elements() {
        return IntStream.range(0, mesh.faceCount()).mapToObj(this::element).toList();
    }

    private Element element(int face) {
        Vec3 offset = centre(face).minus(centreByStencil(face));
        Element element = Element.ofFace(mesh, face)
                .withVectors(Element.CONTROL_POINTS, worldNet(face))
                .withNumbers(CENTRE_WEIGHTS, stencil);
        return offset.lengthSquared() > 0 ? element.withVectors("centreOffset", List.of(offset)) : element;
    }

    /** The boundary points have the bits that the neighbours give them. */
    private List<Vec3> worldNet(int face) {
        return List.of(net(face, Vec3.ZERO, mesh.position(mesh.vertex(face, 0)).plus(centre(face))));
    }

    @Override
    public SurfacePoint at(int face, double u, double v) {
        Parameters.check(domain(), face, u, v);
        double[][] weights = functions.patch(u, v, 2);
        Vec3[] net = net(face);
        Vec3[] partials = new Vec3[weights[0].length];
        for (int partial = 0; partial < partials.length; partial++) {
            partials[partial] = NetSampler.sum(weights, partial, net);
        }
        Vec3 nearestNormal = frames.normal(mesh.halfEdge(face, u > 0.5 ? 1 : v > 0.5 ? 2 : 0));
        return new SurfacePoint(
                mesh.position(mesh.vertex(face, 0)).plus(partials[0]),
                partials[1].cross(partials[2]).unitOr(nearestNormal),
                partials[1],
                partials[2],
                partials[3],
                partials[4],
                partials[5]);
    }

    @Override
    public boolean isTangentContinuous() {
        return false;
    }

    @Override
    public double[][] weights(double u, double v) {
        return functions.patch(u, v, 1);
    }

    @Override
    public IntPredicate unchangedSince(Surface earlier) {
        if (!(earlier instanceof NetSurface old) || !old.functions.basis().equals(functions.basis())) {
            return face -> false;
        }
        BitSet changed = facesWithOtherSides(old);
        Mismatches.of(centres, old.centres, 3).forEach(changed::set);
        Mismatches.of(frames.packedNormals(), old.frames.packedNormals(), 9).forEach(changed::set);
        return face -> !changed.get(face);
    }

    private BitSet facesWithOtherSides(NetSurface old) {
        BitSet faces = Indices.asSet(Arrays.stream(frames.reachSince(old.frames).faces()));
        handles.edgesUnlike(old.handles).map(mesh::edgeHalfEdge).forEach(halfEdge -> {
            faces.set(mesh.face(halfEdge));
            if (mesh.twin(halfEdge) != Mesh.NONE) {
                faces.set(mesh.face(mesh.twin(halfEdge)));
            }
        });
        return faces;
    }
}
