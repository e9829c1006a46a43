package org.patchbench.method.nielson;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.patchbench.basis.BasisFunctions;
import org.patchbench.math.Jet;
import org.patchbench.math.Jet1;
import org.patchbench.math.Vec3;
import org.patchbench.math.VecJet1;
import org.patchbench.mesh.Mesh;
import org.patchbench.method.nielson.kernel.KernelInput;
import org.patchbench.method.nielson.mending.MendedNets;
import org.patchbench.triangle.Frames;
import org.patchbench.triangle.NetSurface;
import org.patchbench.triangle.SideVertex;
import org.patchbench.triangle.SideVertexArcs;

/**
 * Stage 5: for each corner of a face, the arcs from that apex to every foot on the opposite side. They are the optimal ones,
 * but on a mended face they follow its C⁰ patch.
 *
 * @param gentle the {@link GentleFaces}
 */
record SideVertexPatches(MendedNets nets, NormalFields fields, CurveEnergy energy, IntPredicate gentle)
        implements KernelInput, SideVertexArcs {
    SideVertexPatches(MendedNets nets, CurveEnergy energy) {
        this(
                nets,
                new NormalFields(nets.patches()),
                energy,
                GentleFaces.of(nets.patches().frames(), energy, nets.mendedFaces()::get));
    }

    @Override
    public NetSurface patches() {
        return nets.patches();
    }

    @Override
    public int flank(int halfEdge, boolean far) {
        return fields.flank(halfEdge, far);
    }

    @Override
    public boolean isMended(int face) {
        return nets.mendedFaces().get(face);
    }

    /** The faces whose arcs may differ from the earlier ones on the same faces, given the same energy. */
    BitSet facesChangedSince(SideVertexPatches earlier) {
        BitSet changed = (BitSet) nets.mendedFaces().clone();
        changed.xor(earlier.nets.mendedFaces());
        changed.or(fields.facesChangedSince(earlier.fields));
        return changed;
    }

    @Override
    public Vec3 normal(int halfEdge, double t) {
        return fields.at(halfEdge, t, patches().functions().side(t)).value();
    }

    @Override
    public Jet[] weights(Jet s) {
        return SideVertex.arcWeights(patches().functions(), s);
    }

    @Override
    public Arc arc(int apex, double t) {
        NetSurface patches = patches();
        Mesh mesh = patches.domain();
        int opposite = mesh.next(apex);
        BasisFunctions.Side side = patches.functions().side(t);
        VecJet1 chord = fields.arc(opposite, side, 0).plus(Jet1.ONE, mesh.chord(apex));
        VecJet1 apexNormal = VecJet1.constant(patches.frames().normal(apex));
        VecJet1 footNormal = fields.at(opposite, t, side);
        if (isMended(mesh.face(apex))) {
            Vec3 toStart = patches.handles().atOrigin(apex),
                    toEnd = patches.handles().atTarget(mesh.previous(apex));
            VecJet1 inward = fields.towardsApex(opposite, t, side);
            return new Arc(
                    chord,
                    VecJet1.onLine(toStart, toEnd.minus(toStart), t),
                    VecJet1.ZERO.plus(1 / patches.functions().endSlope(), inPlane(inward, footNormal)));
        }
        VecJet1 apexTangent = tangent(chord, apexNormal, footNormal);
        VecJet1 footTangent = tangent(VecJet1.ZERO.plus(-1, chord), footNormal, apexNormal);
        Jet1 apexSquare = apexTangent.dot(apexTangent);
        Jet1 footSquare = footTangent.dot(footTangent);
        Jet1 between = apexTangent.dot(footTangent);
        return new Arc(
                chord,
                apexTangent.times(energy.stretch(apexSquare, footSquare, between)),
                footTangent.times(energy.stretch(footSquare, apexSquare, between)));
    }

    private static VecJet1 tangent(VecJet1 chord, VecJet1 normal, VecJet1 otherNormal) {
        return Frames.hasNoTangent(chord.value(), normal.value())
                ? VecJet1.constant(Frames.standInTangent(chord.value(), normal.value(), otherNormal.value()))
                : inPlane(chord, normal);
    }

    private static VecJet1 inPlane(VecJet1 vector, VecJet1 normal) {
        return vector.plus(vector.dot(normal).times(-1), normal);
    }
}
