package org.patchbench.method.bubble;

import java.util.function.Function;
import org.patchbench.math.Jet;
import org.patchbench.math.Vec3;
import org.patchbench.math.VecJet;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.normals.CornerNormals;

/** The lines L + hN over a mesh of triangles and quads, on which all points of the surface lie. */
record Rulings(Mesh mesh, CornerNormals normals) {
    /** The ruling through the origin of a half-edge. */
    Ruling at(int halfEdge) {
        return new Ruling(mesh.position(mesh.origin(halfEdge)), normals.atCorner(halfEdge));
    }

    /** The change from the origin of a half-edge to its target. */
    Ruling along(int halfEdge) {
        return at(mesh.next(halfEdge)).minus(at(halfEdge));
    }

    /** The rulings of a face, seen from the corner that a half-edge leaves. */
    Frame frame(int halfEdge) {
        Ruling across = at(mesh.previous(halfEdge)).minus(at(halfEdge));
        boolean quad = mesh.faceSize(mesh.face(halfEdge)) == 4;
        return new Frame(
                at(halfEdge),
                along(halfEdge),
                across,
                quad ? along(mesh.next(halfEdge)).minus(across) : Ruling.ZERO);
    }

    /** The rulings origin + ξ·along + η·across + ξη·twist. */
    record Frame(Ruling origin, Ruling along, Ruling across, Ruling twist) {

        /** L + height·N. */
        VecJet at(Jet xi, Jet eta, Jet height) {
            return blend(xi, eta, Ruling::point).plus(height, blend(xi, eta, Ruling::normal));
        }

        VecJet blend(Jet xi, Jet eta, Function<Ruling, Vec3> part) {
            return VecJet.of(xi, part.apply(along))
                    .plus(eta, part.apply(across))
                    .plus(xi.times(eta), part.apply(twist))
                    .plus(part.apply(origin));
        }
    }
}
