package org.patchbench.method.nielson;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.patchbench.math.Jet;
import org.patchbench.math.VecJet;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Job;
import org.patchbench.surface.FaceShape;
import org.patchbench.surface.GridSampler;
import org.patchbench.surface.NetSurface;
import org.patchbench.surface.PlainSampler;
import org.patchbench.surface.Surface;
import org.patchbench.surface.SurfacePoint;

/** Stage 6: the blend of each face's three side-vertex patches. This is the plain evaluator. */
record NielsonSurface(SideVertexPatches sides, Nielson.Blend blend) implements Surface {
    /** Nearer to a corner than this, the blend's derivatives are rounding error. */
    private static final double AT_CORNER = 1e-10;

    NetSurface patches() {
        return sides.fields().patches();
    }

    @Override
    public Mesh domain() {
        return patches().domain();
    }

    @Override
    public SurfacePoint at(int face, double u, double v) {
        Mesh mesh = domain();
        Jet[] b = Jet.barycentric(u, v);
        for (int corner = 0; corner < 3; corner++) {
            if (reach(b, corner).value() < AT_CORNER) {
                return atCorner(face, corner, u, v);
            }
        }
        Jet[] weights = weights(blendOf(face), b);
        VecJet sum = VecJet.ZERO;
        for (int corner = 0; corner < 3; corner++) {
            int apex = mesh.halfEdge(face, corner);
            Jet foot = foot(b, corner);
            VecJet onArc = sides.arc(apex, foot.value())
                    .at(foot, Arcs.weights(patches().functions(), reach(b, corner)));
            sum = sum.plus(weights[corner], onArc.plus(patches().offset(apex)));
        }
        SurfacePoint point = SurfacePoint.of(
                sum.plus(mesh.position(mesh.vertex(face, 0))),
                patches().frames().normal(mesh.halfEdge(face, 0)));
        // Only a face so small or large that its fourth powers leave the range of doubles gets here.
        return point.isFinite() ? point : patches().at(face, u, v);
    }

    /** The quadratic blend is smooth only if all tangents at a corner lie in one plane; the quartic one always is. */
    Nielson.Blend blendOf(int face) {
        for (int corner = 0; corner < 3 && blend == Nielson.Blend.QUADRATIC; corner++) {
            if (patches().frames().leavesPlane(domain().vertex(face, corner))) {
                return Nielson.Blend.QUARTIC;
            }
        }
        return blend;
    }

    /** The blend is 0/0 here and curvature has no single value; the C⁰ patch has the same tangent plane. */
    private SurfacePoint atCorner(int face, int corner, double u, double v) {
        int halfEdge = domain().halfEdge(face, corner);
        SurfacePoint point = patches().at(face, u, v);
        boolean exactly = u == FaceShape.TRIANGLE.u(corner, 0) && v == FaceShape.TRIANGLE.v(corner, 0);
        return point.movedTo(
                exactly ? domain().position(domain().origin(halfEdge)) : point.position(),
                patches().frames().normal(halfEdge));
    }

    /** How far along its arc from a corner the point with the weights b lies. */
    static Jet reach(Jet[] b, int corner) {
        return b[(corner + 1) % 3].plus(b[(corner + 2) % 3]);
    }

    /** Where that arc meets the opposite side. */
    static Jet foot(Jet[] b, int corner) {
        return b[(corner + 2) % 3].over(reach(b, corner));
    }

    /** The weights of the three side-vertex patches. */
    static Jet[] weights(Nielson.Blend blend, Jet[] b) {
        Jet[] weights = new Jet[3];
        for (int corner = 0; corner < 3; corner++) {
            Jet product = b[(corner + 1) % 3].times(b[(corner + 2) % 3]);
            weights[corner] = blend == Nielson.Blend.QUARTIC ? product.squared() : product;
        }
        Jet scale = weights[0].plus(weights[1]).plus(weights[2]).reciprocal();
        return new Jet[] {weights[0].times(scale), weights[1].times(scale), weights[2].times(scale)};
    }

    @Override
    public GridSampler sampler(int resolution) {
        return KernelTables.fitInMemory(resolution)
                ? new KernelSampler(this, resolution, VectorWarmUp::choose)
                : new PlainSampler(this, resolution);
    }

    @Override
    public IntPredicate unchangedSince(Surface earlier) {
        if (!(earlier instanceof NielsonSurface old)
                || old.sides.energy().pull() != sides.energy().pull()
                || old.sides.energy().coupling() != sides.energy().coupling()) {
            return face -> false;
        }
        BitSet changed = sides.fields().facesChangedSince(old.sides.fields());
        return face -> !changed.get(face) && old.blendOf(face) == blendOf(face);
    }

    @Override
    public IntPredicate plainlySoundFaces(Job job) {
        return GentleFaces.of(patches().frames(), sides().energy(), job);
    }
}
