package org.patchbench.method.trigonometric.net;

import java.util.List;
import org.patchbench.math.Jet;
import org.patchbench.math.Vec3;
import org.patchbench.math.VecJet;
import org.patchbench.mesh.Mesh;
import org.patchbench.method.trigonometric.basis.Kind;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.surface.Element;
import org.patchbench.surface.FaceGrid;
import org.patchbench.surface.FaceShape;
import org.patchbench.surface.GridSampler;
import org.patchbench.surface.Parameters;
import org.patchbench.surface.PlainSampler;
import org.patchbench.surface.Surface;
import org.patchbench.surface.SurfacePoint;

/** The rational patches Σ w N P / Σ w N of a control net. */
public final class PatchSurface implements Surface {
    /** Tangents whose cross product is below this share of their squares span no plane. */
    static final double SINGULAR = 1e-12;

    /** Nearer to a singular point than this, rounding spoils second derivatives more than stepping aside does. */
    private static final double STEP_ASIDE = 1e-5;
    /** The same for normals. */
    private static final double AT_POLE = 1e-8;

    private static final int DENOMINATOR_GRID = 24;

    private final ControlNet net;
    private final PatchDomain domain;
    private final boolean smooth;

    public PatchSurface(ControlNet net, PatchDomain domain, boolean smooth) {
        this.net = net;
        this.domain = domain;
        this.smooth = smooth;
    }

    /** The hyperbolic centre function is negative, so positive weights alone do not keep the denominator from zero. */
    public void checkDenominators(Job job) {
        if (net.basis().kind() != Kind.HYPERBOLIC || !net.isRational()) {
            return;
        }
        FaceGrid grid = new FaceGrid(FaceShape.TRIANGLE, DENOMINATOR_GRID);
        job.forEach(grid.nodeCount(), node -> {
            Jet[] functions = net.basis().at(grid.u(node), grid.v(node));
            for (int patch = 0; patch < net.patches().length; patch++) {
                if (!(denominator(net.patches()[patch], functions).value() > 0)) {
                    throw new InputException(
                            "surface: the denominator of patch " + patch + " is not positive, since the"
                                    + " hyperbolic centre function is negative; lower the centre's weight, or alpha");
                }
            }
        });
    }

    @Override
    public Mesh domain() {
        return domain.mesh();
    }

    @Override
    public boolean isTangentContinuous() {
        return smooth;
    }

    @Override
    public List<Element> elements() {
        return NetDrawing.elements(net, domain);
    }

    @Override
    public GridSampler sampler(int resolution) {
        PlainSampler plain = new PlainSampler(this, resolution);
        return TableSampler.pays(net, resolution) ? new TableSampler(this, net, domain, plain, resolution) : plain;
    }

    @Override
    public SurfacePoint at(int face, double u, double v) {
        Parameters.check(domain(), face, u, v);
        Jet[] shares = Jet.barycentric(u, v);
        Wedge wedge = domain.wedge(face);
        if (wedge != null && 1 - shares[wedge.facePole()].value() < STEP_ASIDE) {
            return nearPole(face, wedge, shares);
        }
        SurfacePoint point = SurfacePoint.of(jet(face, shares), Vec3.Z);
        if (point.areaElement()
                > SINGULAR * (point.du().lengthSquared() + point.dv().lengthSquared())) {
            return point;
        }
        SurfacePoint beside = SurfacePoint.of(jet(face, towardsCentre(shares)), Vec3.Z);
        return beside.movedTo(point.position(), beside.normal());
    }

    private static Jet[] towardsCentre(Jet[] shares) {
        return Jet.barycentric(
                shares[1].value() + STEP_ASIDE * (1 - 3 * shares[1].value()),
                shares[2].value() + STEP_ASIDE * (1 - 3 * shares[2].value()));
    }

    private VecJet jet(int face, Jet[] shares) {
        Wedge wedge = domain.wedge(face);
        return patchJet(face, wedge == null ? new Wedge.Site(false, shares) : wedge.locate(shares));
    }

    /** The exact point and normal, with the curvature of a point close by carried over to their tangent plane. */
    private SurfacePoint nearPole(int face, Wedge wedge, Jet[] shares) {
        Jet far = shares[wedge.faceFar()];
        double radius = shares[wedge.faceApex()].value() + far.value();
        Vec3 position = domain().position(domain().vertex(face, wedge.facePole()));
        Vec3 normal = Vec3.ZERO;
        if (radius >= AT_POLE) {
            SurfacePoint own = SurfacePoint.of(jet(face, shares), Vec3.ZERO);
            position = own.position();
            normal = own.normal();
        } else if (radius > 0) {
            position = patchJet(face, wedge.locate(Jet.constant(radius), Jet.constant(far.value() / radius)))
                    .value();
        }
        SurfacePoint beside = SurfacePoint.of(jet(face, towardsCentre(shares)), Vec3.Z);
        Vec3 towardsApex = patchJet(face, wedge.locate(Jet.u(0), Jet.ZERO)).du();
        Vec3 towardsFar = patchJet(face, wedge.locate(Jet.u(0), Jet.ONE)).du();
        int sense = wedge.faceApex() == (wedge.facePole() + 1) % 3 ? 1 : -1;
        normal = normal.unitOr(towardsApex.cross(towardsFar).times(sense).unitOr(beside.normal()));
        return new SurfacePoint(
                position,
                normal,
                beside.du().inPlaneOf(normal),
                beside.dv().inPlaneOf(normal),
                normal.times(beside.duu().dot(beside.normal())),
                normal.times(beside.duv().dot(beside.normal())),
                normal.times(beside.dvv().dot(beside.normal())));
    }

    private VecJet patchJet(int face, Wedge.Site site) {
        int[] named = net.patches()[domain.patch(face, site.takenIn())];
        Jet[] functions = net.basis().at(site.shares());
        // About a point of its own, a small patch far from the origin keeps the digits of its derivatives.
        Vec3 anchor = net.points().get(named[0]);
        VecJet sum = VecJet.ZERO;
        for (int node = 0; node < named.length; node++) {
            sum = sum.plus(
                    functions[node], net.points().get(named[node]).minus(anchor).times(net.weights()[named[node]]));
        }
        return sum.times(denominator(named, functions).reciprocal()).plus(anchor);
    }

    private Jet denominator(int[] named, Jet[] functions) {
        Jet sum = Jet.ZERO;
        for (int node = 0; node < named.length; node++) {
            sum = sum.plus(net.weights()[named[node]], functions[node]);
        }
        return sum;
    }
}
