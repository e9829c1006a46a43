package org.patchbench.method.augmented;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.patchbench.math.BezierCurve;
import org.patchbench.math.Vec3;
import org.patchbench.math.VecJet;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.Reach;
import org.patchbench.surface.FlatSurface;
import org.patchbench.surface.GridLayout;
import org.patchbench.surface.GridSampler;
import org.patchbench.surface.Parameters;
import org.patchbench.surface.PatchCache;
import org.patchbench.surface.Surface;
import org.patchbench.surface.SurfacePoint;

/** Augmented patches on the regular faces, and Coons–Gregory patches on the others. */
final class AugmentedSurface implements Surface {
    /** A corner whose sides' tangents have a smaller sine than this is straight, and has no tangent plane of its own. */
    private static final double STRAIGHT = 1e-9;

    private final Regions regions;
    private final Splines splines;
    private final VertexJets jets;
    private final int order;
    private final PatchCache<Patch> patches = new PatchCache<>(this::patch);

    AugmentedSurface(Regions regions, VertexJets jets, int order) {
        this.regions = regions;
        splines = jets.splines();
        this.jets = jets;
        this.order = order;
    }

    @Override
    public Mesh domain() {
        return regions.mesh();
    }

    @Override
    public SurfacePoint at(int face, double u, double v) {
        Parameters.check(domain(), face, u, v);
        VecJet jet = patches.get(face).at(u, v);
        SurfacePoint point = SurfacePoint.of(jet, domain().faceNormal(face).unitOr(Vec3.Z));
        if ((u == 0 || u == 1) && (v == 0 || v == 1)) {
            int halfEdge = domain().halfEdge(face, (int) (v == 0 ? u : 3 - u));
            boolean straight = point.areaElement()
                    <= STRAIGHT * point.du().length() * point.dv().length();
            Vec3 vertex = regions.net().point(halfEdge);
            point = straight && !regions.isRegular(face)
                    ? jets.at(halfEdge).asPoint(vertex)
                    : point.movedTo(vertex, point.normal());
        }
        return point.isFinite() ? point : new FlatSurface(domain()).at(face, u, v);
    }

    @Override
    public boolean isTangentContinuous() {
        return order > 0;
    }

    @Override
    public GridSampler sampler(int resolution) {
        return new AugmentedSampler(
                this,
                regions,
                new RegularKernel(splines.support(), resolution),
                new GregoryKernel(order, resolution),
                new GridLayout(domain(), resolution));
    }

    @Override
    public IntPredicate unchangedSince(Surface earlier) {
        if (!(earlier instanceof AugmentedSurface old) || !old.splines.equals(splines) || old.order != order) {
            return face -> false;
        }
        Reach ofRegular = regions.net().changesSince(old.regions.net()).grown(splines.overhang());
        // The other faces read their regular neighbours too.
        Reach ofOthers = ofRegular.grown(1);
        return face -> regions.isRegular(face)
                ? !ofRegular.hasFace(face)
                : !ofOthers.hasFace(face)
                        && domain().halfEdges(face)
                                .allMatch(corner -> jets.at(corner).equals(old.jets.at(corner)));
    }

    /** The patch of a regular face, with u along a half-edge. */
    RegularPatch regularPatch(int halfEdge) {
        return new RegularPatch(regions.net(), splines, halfEdge);
    }

    GregoryPatch gregoryPatch(int face) {
        int[] halfEdges = domain().halfEdges(face).toArray();
        return new GregoryPatch(
                splines.step(),
                order,
                Arrays.stream(halfEdges).mapToObj(this::fields).toList(),
                Arrays.stream(halfEdges).mapToDouble(regions.net()::interval).toArray());
    }

    /** The fields along a side of a face that is not regular. */
    SideFields fields(int halfEdge) {
        Mesh extended = regions.net().mesh();
        int twin = extended.twin(halfEdge);
        return regions.isRegular(extended.face(twin))
                ? regularPatch(twin).fieldsForNeighbour()
                : new StripFields(regions.net(), splines.along(halfEdge), jets, order, halfEdge);
    }

    /** The polynomial pieces of the curve over a half-edge. */
    List<BezierCurve> curve(int halfEdge) {
        QuadNet net = regions.net();
        Spline spline = splines.along(halfEdge);
        return regions.isRegular(domain().face(halfEdge))
                        || regions.isRegular(net.mesh().face(net.mesh().twin(halfEdge)))
                ? Objects.requireNonNull(net.polyline(halfEdge, spline.overhang(), spline.support() - 1))
                        .middleSpan(spline)
                : List.of(new StripFields(net, spline, jets, order, halfEdge).curve());
    }

    private Patch patch(int face) {
        return regions.isRegular(face) ? regularPatch(domain().halfEdge(face, 0)) : gregoryPatch(face);
    }
}
