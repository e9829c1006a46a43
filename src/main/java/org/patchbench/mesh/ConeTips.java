package org.patchbench.mesh;

import org.patchbench.math.Vec3;

/**
 * Finds the tips of cones: vertices at which the surface turns by more than the crease angle though no edge does.
 *
 * <p>The vertices of a coarse sphere turn as much. What tells a cone from them is that it runs on straight beyond the
 * faces at its tip, or that it is far too steep there for a tangent plane.
 *
 * @param mesh with its creases
 * @param normals the unit normal of each face
 * @param limit the crease angle in radians
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record ConeTips(Mesh mesh, Vec3[] normals, double limit) {
    /** On a sphere, the next ring of faces bends by half the turn at a vertex or more. */
    private static final double STRAIGHT_SHARE = 1.0 / 8;

    boolean isTip(int vertex) {
        boolean closed = !mesh.isBoundaryVertex(vertex) && !mesh.isCreaseVertex(vertex);
        for (int[] sector : mesh.sectors(vertex)) {
            double turn = closed ? turnOfWholeCone(sector) : turnOfPartOfCone(sector);
            boolean steep = closed && turn > 2 * limit;
            if (steep || (turn > (closed ? limit : 2 * limit) && runsStraight(sector, turn))) {
                return true;
            }
        }
        return false;
    }

    /** Twice the least angle by which the edges leave the mean plane, if all leave it to one side. */
    private double turnOfWholeCone(int[] fan) {
        Vec3 sum = Vec3.ZERO;
        for (int halfEdge : fan) {
            sum = sum.plus(mesh.cornerAngle(halfEdge), normals[mesh.face(halfEdge)]);
        }
        Vec3 axis = sum.unit();
        double lowest = 1;
        double highest = -1;
        for (int halfEdge : fan) {
            double sine = mesh.chord(halfEdge).unit().dot(axis);
            lowest = Math.min(lowest, sine);
            highest = Math.max(highest, sine);
        }
        return 2 * Math.asin(Math.min(1, Math.max(0, Math.max(lowest, -highest))));
    }

    /** The largest angle from the first face. */
    private double turnOfPartOfCone(int[] sector) {
        double turn = 0;
        for (int halfEdge : sector) {
            turn = Math.max(turn, normals[mesh.face(halfEdge)].angle(normals[mesh.face(sector[0])]));
        }
        return turn;
    }

    /** Whether the surface ends, is creased or hardly bends at the far sides of the faces. */
    private boolean runsStraight(int[] sector, double turn) {
        double bend = 0;
        for (int halfEdge : sector) {
            int far = mesh.next(halfEdge);
            if (!mesh.isSharp(mesh.edge(far))) {
                bend += normals[mesh.face(far)].angle(normals[mesh.face(mesh.twin(far))]);
            }
        }
        return bend < STRAIGHT_SHARE * turn * sector.length;
    }
}
