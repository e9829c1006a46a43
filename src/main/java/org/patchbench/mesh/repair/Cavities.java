package org.patchbench.mesh.repair;

import java.util.Comparator;
import java.util.List;
import org.patchbench.math.Box;
import org.patchbench.math.Vec3;

/** Tells which closed pieces line a cavity: they lie within a piece that faces the other way. */
final class Cavities {
    /** So many of the largest pieces are tried as containers, which keeps a swarm of pieces linear. */
    private static final int MOST_CONTAINERS = 64;
    /** After so many solid angles, lying within a container's box has to do. */
    private static final long MOST_WORK = 50_000_000;

    /** A closed piece, with its signed volume as its faces stand. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Shell(int[] faces, double volume, Box box) {}

    private final Faces faces;
    private final List<Shell> containers;
    private long work;

    Cavities(Faces faces, List<Shell> shells) {
        this.faces = faces;
        containers = shells.stream()
                .sorted(Comparator.comparingDouble(shell -> -Math.abs(shell.volume)))
                .limit(MOST_CONTAINERS)
                .toList();
    }

    /** Whether the smallest piece round a shell faces the other way, and is no cavity itself. */
    boolean isCavity(Shell shell) {
        if (containers.stream().allMatch(other -> other.volume * shell.volume > 0)) {
            return false;
        }
        for (int i = containers.size() - 1; i >= 0; i--) {
            Shell outer = containers.get(i);
            if (Math.abs(outer.volume) > Math.abs(shell.volume) && contains(outer, shell)) {
                return outer.volume * shell.volume < 0 && !isCavity(outer);
            }
        }
        return false;
    }

    private boolean contains(Shell outer, Shell inner) {
        if (!outer.box.union(inner.box).equals(outer.box)) {
            return false;
        }
        work += outer.faces.length;
        Vec3 point = faces.point(faces.starts[inner.faces[0]]);
        return work > MOST_WORK || Math.abs(solidAngle(outer, point)) > 3 * Math.PI;
    }

    /** ±4π from inside and 0 from outside, by the formula of Van Oosterom and Strackee. */
    private double solidAngle(Shell shell, Vec3 from) {
        double sum = 0;
        for (int face : shell.faces) {
            Vec3 a = faces.point(faces.starts[face]).minus(from).unit();
            for (int corner = faces.starts[face] + 2; corner < faces.starts[face + 1]; corner++) {
                Vec3 b = faces.point(corner - 1).minus(from).unit();
                Vec3 c = faces.point(corner).minus(from).unit();
                sum += 2 * StrictMath.atan2(a.dot(b.cross(c)), 1 + a.dot(b) + b.dot(c) + c.dot(a));
            }
        }
        return sum;
    }
}
