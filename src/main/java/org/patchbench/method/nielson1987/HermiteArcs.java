package org.patchbench.method.nielson1987;

import org.patchbench.math.Jet;
import org.patchbench.math.Jet1;
import org.patchbench.math.Vec3;
import org.patchbench.math.VecJet1;
import org.patchbench.mesh.Mesh;
import org.patchbench.triangle.Frames;
import org.patchbench.triangle.NetSurface;
import org.patchbench.triangle.SideVertexArcs;

/**
 * The arcs from each corner of a face to every foot on the opposite side. An arc's tangents are its chord, projected into
 * the planes of the normals at its ends and brought to {@code fullness} times the chord's length.
 */
record HermiteArcs(NetSurface patches, double fullness) implements SideVertexArcs {

    @Override
    public Jet[] weights(Jet s) {
        Jet rest = Jet.ONE.minus(s);
        Jet second = s.squared().times(rest).times(3);
        return new Jet[] {second.plus(s.squared(), s), rest.squared().times(s).times(3), second};
    }

    /**
     * A boundary curve as t c₁ + t² c₂ + t³ c₃ from its start, and the unit vectors across it at its ends, each in the
     * tangent plane there.
     */
    record Side(Vec3 c1, Vec3 c2, Vec3 c3, Vec3 startAcross, Vec3 endAcross) {
        Vec3 point(double t) {
            return c1.plus(t, c2.plus(t, c3)).times(t);
        }

        Vec3 tangent(double t) {
            return c1.plus(2 * t, c2).plus(3 * t * t, c3);
        }

        Vec3 acceleration(double t) {
            return c2.times(2).plus(6 * t, c3);
        }
    }

    Side side(int halfEdge) {
        Mesh mesh = patches.domain();
        Vec3 chord = mesh.chord(halfEdge);
        Vec3 start = patches.handles().atOrigin(halfEdge).times(3);
        Vec3 end = patches.handles().atTarget(halfEdge).times(-3);
        return new Side(
                start,
                chord.times(3).plus(-2, start).minus(end),
                start.plus(end).plus(-2, chord),
                patches.frames().normal(halfEdge).cross(start).unit(),
                patches.frames().normal(mesh.next(halfEdge)).cross(end).unit());
    }

    @Override
    public Vec3 normal(int halfEdge, double t) {
        return normal(halfEdge, side(halfEdge), t).value();
    }

    /** At a right angle to the curve and to the blend of its vectors across. */
    private VecJet1 normal(int halfEdge, Side side, double t) {
        VecJet1 tangent = VecJet1.of(side.tangent(t), side.acceleration(t), side.c3.times(6));
        VecJet1 normal = tangent.cross(VecJet1.onLine(side.startAcross, side.endAcross.minus(side.startAcross), t));
        if (normal.value().length() > Frames.PARALLEL * side.c1.length()) {
            return normal.unit();
        }
        return VecJet1.constant(patches.frames().standInNormal(halfEdge, t, tangent.value()));
    }

    @Override
    public Arc arc(int apex, double t) {
        Mesh mesh = patches.domain();
        int opposite = mesh.next(apex);
        Side side = side(opposite);
        VecJet1 chord = VecJet1.of(mesh.chord(apex).plus(side.point(t)), side.tangent(t), side.acceleration(t));
        VecJet1 apexNormal = VecJet1.constant(patches.frames().normal(apex));
        VecJet1 footNormal = normal(opposite, side, t);
        return new Arc(
                chord,
                handle(chord, apexNormal, footNormal),
                handle(VecJet1.ZERO.plus(-1, chord), footNormal, apexNormal));
    }

    private VecJet1 handle(VecJet1 chord, VecJet1 normal, VecJet1 otherNormal) {
        if (Frames.hasNoTangent(chord.value(), normal.value())) {
            return VecJet1.constant(Frames.standInTangent(chord.value(), normal.value(), otherNormal.value())
                    .unit()
                    .times(fullness * chord.value().length() / 3));
        }
        Jet1 length = chord.dot(chord.unit());
        return chord.plus(chord.dot(normal).times(-1), normal).unit().times(length.times(fullness / 3));
    }
}
