package org.patchbench.triangle;

import java.util.Arrays;
import java.util.List;
import org.patchbench.math.Jet;
import org.patchbench.math.Vec3;
import org.patchbench.math.VecJet;
import org.patchbench.math.VecJet1;
import org.patchbench.mesh.Mesh;
import org.patchbench.surface.FaceShape;
import org.patchbench.surface.Geometry;
import org.patchbench.surface.Layer;
import org.patchbench.surface.SurfacePoint;

/** The arcs of a {@link SideVertex} scheme, from each corner of a face to every foot on the opposite side. */
public interface SideVertexArcs {
    int ARCS_DRAWN = 4;
    /** Nearer to a corner than this, the blend's derivatives are rounding error. */
    double AT_CORNER = 1e-10;

    /** An arc from an apex, by its chord and the handles at both ends, as functions of its foot. */
    record Arc(VecJet1 chord, VecJet1 apexHandle, VecJet1 footHandle) {
        public VecJet at(Jet foot, Jet[] weights) {
            return chord.of(foot)
                    .times(weights[0])
                    .plus(weights[1], apexHandle.of(foot))
                    .plus(weights[2], footHandle.of(foot));
        }
    }

    /** The C⁰ patches on the same sides. */
    NetSurface patches();

    /** The arc from the origin of the half-edge {@code apex} to the foot at t along the next half-edge. */
    Arc arc(int apex, double t);

    /** The unit normal at t along a half-edge, in whose plane the arcs arrive. */
    Vec3 normal(int halfEdge, double t);

    /** The weights of an arc's chord and handles at s. */
    Jet[] weights(Jet s);

    /** The blend of the three patches that the arcs sweep out. */
    default SurfacePoint blend(int face, double u, double v, double exponent) {
        NetSurface patches = patches();
        Mesh mesh = patches.domain();
        Jet[] b = Jet.barycentric(u, v);
        for (int corner = 0; corner < 3; corner++) {
            if (SideVertex.arcParameter(b, corner).value() < AT_CORNER) {
                return atCorner(face, corner, u, v);
            }
        }
        Jet[] shares = SideVertex.weights(exponent, b);
        VecJet sum = VecJet.ZERO;
        for (int corner = 0; corner < 3; corner++) {
            int apex = mesh.halfEdge(face, corner);
            Jet foot = SideVertex.foot(b, corner);
            VecJet onArc = arc(apex, foot.value()).at(foot, weights(SideVertex.arcParameter(b, corner)));
            sum = sum.plus(shares[corner], onArc.plus(patches.offset(apex)));
        }
        SurfacePoint point = SurfacePoint.of(
                sum.plus(mesh.position(mesh.vertex(face, 0))), patches.frames().normal(mesh.halfEdge(face, 0)));
        // Only a face so small or large that its fourth powers leave the range of doubles gets here.
        return point.isFinite() ? point : patches.at(face, u, v);
    }

    /** The blend is 0/0 at a corner and curvature has no single value; the C⁰ patch has the same tangent plane. */
    private SurfacePoint atCorner(int face, int corner, double u, double v) {
        Mesh mesh = patches().domain();
        int halfEdge = mesh.halfEdge(face, corner);
        SurfacePoint point = patches().at(face, u, v);
        boolean exactly = u == FaceShape.TRIANGLE.u(corner, 0) && v == FaceShape.TRIANGLE.v(corner, 0);
        return point.movedTo(
                exactly ? mesh.position(mesh.origin(halfEdge)) : point.position(),
                patches().frames().normal(halfEdge));
    }

    /** The normal fields along the edges, and the arcs. */
    default List<Layer> layers() {
        return List.of(
                EdgeNormals.layer("normal-fields", "Normal fields", patches(), true, this::normal),
                new Layer("side-vertex", "Side-vertex arcs", this::geometry));
    }

    private List<Geometry> geometry(int segments) {
        Mesh mesh = patches().domain();
        Jet[][] weights = new Jet[segments + 1][];
        Arrays.setAll(weights, step -> weights(Jet.constant((double) step / segments)));
        return List.of(Geometry.Curves.sample(ARCS_DRAWN * mesh.halfEdgeCount(), segments, index -> {
            int apex = index / ARCS_DRAWN;
            Arc arc = arc(apex, (index % ARCS_DRAWN + 1.0) / (ARCS_DRAWN + 1));
            return s -> mesh.position(mesh.origin(apex))
                    .plus(arc.at(Jet.ZERO, weights[(int) Math.round(s * segments)])
                            .value());
        }));
    }
}
