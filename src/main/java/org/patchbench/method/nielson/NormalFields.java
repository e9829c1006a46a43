package org.patchbench.method.nielson;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.patchbench.basis.BasisFunctions;
import org.patchbench.math.Jet1;
import org.patchbench.math.Vec3;
import org.patchbench.math.VecJet1;
import org.patchbench.mesh.Mesh;
import org.patchbench.surface.Layer;
import org.patchbench.triangle.EdgeNormals;
import org.patchbench.triangle.EdgeVectors;
import org.patchbench.triangle.Frames;
import org.patchbench.triangle.NetSurface;

/**
 * Stage 4: along every edge, the normalised sum of the two C⁰ patches' unit normals; on a boundary or a crease, the one
 * patch's. Where the sum vanishes one patch's normal stands in, and where neither has one, the vertices'.
 */
record NormalFields(NetSurface patches) {

    private static final int[] MIRROR = {3, 2, 1, 0, 5, 4, 6, 8, 7};

    /**
     * The points that {@link BasisFunctions.Side#inward} weighs: of the half-edge's own patch, or of the one across the
     * edge, mirrored so that its derivative also points into this face.
     */
    private Vec3[] net(int halfEdge, boolean across) {
        Mesh mesh = patches.domain();
        if (flank(halfEdge, across) != halfEdge) {
            Vec3[] twin = ownNet(mesh.twin(halfEdge));
            Vec3[] mirrored = new Vec3[twin.length];
            Arrays.setAll(mirrored, point -> twin[MIRROR[point]].negated());
            return mirrored;
        }
        return ownNet(halfEdge);
    }

    /** The half-edge whose patch gives the near or the far normal: the one patch's at a crease, and a flat wall's. */
    int flank(int halfEdge, boolean far) {
        if (!isShared(halfEdge) || patches.frames().isWallAt(halfEdge)) {
            return halfEdge;
        }
        int twin = patches.domain().twin(halfEdge);
        return far || patches.frames().isWallAt(twin) ? twin : halfEdge;
    }

    private Vec3[] ownNet(int halfEdge) {
        Mesh mesh = patches.domain();
        EdgeVectors handles = patches.handles();
        Vec3 start = patches.offset(halfEdge).minus(patches.centre(mesh.face(halfEdge)));
        Vec3 end = start.plus(mesh.chord(halfEdge));
        Vec3[] near = {
            start,
            start.plus(handles.atOrigin(halfEdge)),
            end.plus(handles.atTarget(halfEdge)),
            end,
            start.plus(handles.atTarget(mesh.previous(halfEdge))),
            end.plus(handles.atOrigin(mesh.next(halfEdge)))
        };
        if (!patches.functions().hasFarCornerTerms()) {
            return near;
        }
        Vec3[] all = Arrays.copyOf(near, MIRROR.length);
        all[6] = end.plus(mesh.chord(mesh.next(halfEdge)));
        all[7] = all[6].plus(handles.atOrigin(mesh.previous(halfEdge)));
        all[8] = all[6].plus(handles.atTarget(mesh.next(halfEdge)));
        return all;
    }

    boolean isShared(int halfEdge) {
        Mesh mesh = patches.domain();
        return mesh.twin(halfEdge) != Mesh.NONE && !mesh.isCrease(mesh.edge(halfEdge));
    }

    /** The faces that read a patch, their own or a neighbour's, which differs from an earlier one on the same faces. */
    BitSet facesChangedSince(NormalFields earlier) {
        Mesh mesh = patches.domain();
        BitSet faces = new BitSet();
        IntStream.range(0, mesh.faceCount())
                .filter(patches.unchangedSince(earlier.patches).negate())
                .forEach(face -> {
                    faces.set(face);
                    mesh.halfEdges(face)
                            .filter(this::isShared)
                            .forEach(halfEdge -> faces.set(mesh.face(mesh.twin(halfEdge))));
                });
        return faces;
    }

    /** The unit normal at t along a half-edge; {@code side} holds the basis there. */
    VecJet1 at(int halfEdge, double t, BasisFunctions.Side side) {
        Mesh mesh = patches.domain();
        VecJet1 tangent = arc(halfEdge, side, 1);
        VecJet1 near = unitNormal(halfEdge, false, side, tangent);
        VecJet1 far = unitNormal(halfEdge, true, side, tangent);
        VecJet1 sum = near.plus(1, far);
        if (sum.value().length() > Frames.PARALLEL) {
            return sum.unit();
        }
        if (near.value().lengthSquared() > 0) {
            return mesh.runsForwards(halfEdge) ? near : far;
        }
        return VecJet1.constant(patches.frames().standInNormal(halfEdge, t, tangent.value()));
    }

    /** Whether {@link #at} takes a stand-in. */
    boolean cancelsAt(int halfEdge, BasisFunctions.Side side) {
        VecJet1 tangent = arc(halfEdge, side, 1);
        VecJet1 sum = unitNormal(halfEdge, false, side, tangent).plus(1, unitNormal(halfEdge, true, side, tangent));
        return sum.value().length() <= Frames.PARALLEL;
    }

    /** The derivative of a half-edge's own patch at t, in the direction from there to the opposite corner. */
    VecJet1 towardsApex(int halfEdge, double t, BasisFunctions.Side side) {
        return weigh(side.inward(), 0, ownNet(halfEdge)).plus(new Jet1(0.5 - t, -1, 0), arc(halfEdge, side, 1));
    }

    /** The arc of a half-edge, measured from its origin, or its derivative of the given order. */
    VecJet1 arc(int halfEdge, BasisFunctions.Side side, int order) {
        Vec3 chord = patches.domain().chord(halfEdge);
        Vec3 start = patches.handles().atOrigin(halfEdge),
                end = patches.handles().atTarget(halfEdge);
        return weigh(side.curve(), order, Vec3.ZERO, start, chord.plus(end), chord);
    }

    /** Σ f_i(t) · points[i], where f_i is the derivative of the given order of the function in row i. */
    private static VecJet1 weigh(double[][] functions, int order, Vec3... points) {
        VecJet1 sum = VecJet1.ZERO;
        for (int i = 0; i < points.length; i++) {
            sum = sum.plus(new Jet1(functions[i][order], functions[i][order + 1], functions[i][order + 2]), points[i]);
        }
        return sum;
    }

    /** That of the near or the far patch; zero where it has no tangent plane. */
    private VecJet1 unitNormal(int halfEdge, boolean far, BasisFunctions.Side side, VecJet1 tangent) {
        VecJet1 inward = weigh(side.inward(), 0, net(halfEdge, far));
        VecJet1 normal = tangent.cross(inward);
        double least =
                Frames.PARALLEL * tangent.value().length() * inward.value().length();
        return normal.value().length() > least ? normal.unit() : VecJet1.ZERO;
    }

    /** The two fields that each edge's is the average of. */
    Layer layerOfPatches() {
        return EdgeNormals.layer(
                "patch-normals",
                "Normals of the C⁰ patches",
                patches,
                false,
                (halfEdge, t) -> patches.alongEdge(halfEdge, t).normal());
    }
}
