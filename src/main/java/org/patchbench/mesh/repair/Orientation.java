package org.patchbench.mesh.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Box;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;

/** Turns faces over until each piece agrees with itself, and faces out of the solid if it is closed. */
final class Orientation {
    /** A volume below this share of the terms that sum to it is rounding, and tells no inside from outside. */
    private static final double FLAT_VOLUME = 1e-9;

    private final Faces faces;
    private final int[] twins;
    private final BitSet turned = new BitSet();
    private final int[] queue;

    Orientation(Faces faces, int[] twins) {
        this.faces = faces;
        this.twins = twins;
        queue = new int[faces.count()];
    }

    /** The faces that now run against the input. */
    BitSet turned() {
        return turned;
    }

    /** Makes all twins run opposite ways, and unglues those of a one-sided surface that cannot. */
    void makeConsistent(BitSet parallel, RepairLog log) {
        if (parallel.isEmpty()) {
            return;
        }
        boolean[] seen = new boolean[faces.count()];
        boolean[] toTurn = new boolean[faces.count()];
        for (int seed = 0; seed < faces.count(); seed++) {
            if (!seen[seed]) {
                flood(
                        seed,
                        seen,
                        halfEdge -> toTurn[faces.face(twins[halfEdge])] =
                                toTurn[faces.face(halfEdge)] ^ parallel.get(halfEdge));
            }
        }
        for (int halfEdge = 0; halfEdge < twins.length; halfEdge++) {
            int twin = twins[halfEdge];
            if (twin != Mesh.NONE
                    && (toTurn[faces.face(halfEdge)] ^ toTurn[faces.face(twin)]) != parallel.get(halfEdge)) {
                twins[halfEdge] = Mesh.NONE;
                twins[twin] = Mesh.NONE;
                log.add(Fix.NON_ORIENTABLE, faces.sourceAt(halfEdge));
                log.add(Fix.NON_ORIENTABLE, faces.sourceAt(twin));
            }
        }
        for (int face = 0; face < faces.count(); face++) {
            if (toTurn[face]) {
                turn(face);
            }
        }
    }

    /** Turns closed pieces outward, cavities inward, and open ones the way most of their faces came. Returns the number of pieces. */
    int turnOutward(RepairLog log) {
        boolean[] seen = new boolean[faces.count()];
        int pieces = 0;
        List<Cavities.Shell> shells = new ArrayList<>();
        for (int seed = 0; seed < faces.count(); seed++) {
            if (!seen[seed]) {
                pieces++;
                int size = flood(seed, seen, halfEdge -> {});
                int[] piece = Arrays.copyOf(queue, size);
                Cavities.Shell shell = asShell(piece);
                if (shell != null) {
                    shells.add(shell);
                } else if (isMostlyTurned(piece)) {
                    Arrays.stream(piece).forEach(this::turn);
                }
            }
        }
        Cavities cavities = new Cavities(faces, shells);
        // All are judged before any is turned.
        List<Cavities.Shell> wrong = shells.stream()
                .filter(shell -> cavities.isCavity(shell) == shell.volume() > 0)
                .toList();
        wrong.forEach(shell -> Arrays.stream(shell.faces()).forEach(this::turn));

        for (int face = turned.nextSetBit(0); face >= 0; face = turned.nextSetBit(face + 1)) {
            log.add(Fix.ORIENTATION, faces.sources[face]);
        }
        return pieces;
    }

    /** Fills the queue with the seed's piece and returns its size; tells of each half-edge crossed to a new face. */
    private int flood(int seed, boolean[] seen, IntConsumer crossing) {
        int size = 1;
        queue[0] = seed;
        seen[seed] = true;
        for (int i = 0; i < size; i++) {
            for (int halfEdge = faces.starts[queue[i]]; halfEdge < faces.starts[queue[i] + 1]; halfEdge++) {
                if (twins[halfEdge] != Mesh.NONE && !seen[faces.face(twins[halfEdge])]) {
                    queue[size] = faces.face(twins[halfEdge]);
                    seen[queue[size++]] = true;
                    crossing.accept(halfEdge);
                }
            }
        }
        return size;
    }

    private boolean isMostlyTurned(int[] piece) {
        return 2 * Arrays.stream(piece).filter(turned::get).count() > piece.length;
    }

    /** Null if the piece is open or has no inside. Otherwise it is first turned the way that most of its faces came. */
    private Cavities.@Nullable Shell asShell(int[] piece) {
        Vec3 origin = faces.point(faces.starts[piece[0]]);
        Box box = new Box(origin, origin);
        double volume = 0;
        double scale = 0;
        for (int face : piece) {
            int start = faces.starts[face];
            for (int corner = start; corner < faces.starts[face + 1]; corner++) {
                if (twins[corner] == Mesh.NONE) {
                    return null;
                }
                box = box.union(new Box(faces.point(corner), faces.point(corner)));
                if (corner >= start + 2) {
                    Vec3 apex = faces.point(start);
                    Vec3 area = faces.point(corner - 1)
                            .minus(apex)
                            .cross(faces.point(corner).minus(apex));
                    volume += area.dot(apex.minus(origin));
                    scale += area.length() * apex.distance(origin);
                }
            }
        }
        if (!(Math.abs(volume) > FLAT_VOLUME * scale)) {
            return null;
        }
        if (isMostlyTurned(piece)) {
            Arrays.stream(piece).forEach(this::turn);
            volume = -volume;
        }
        return new Cavities.Shell(piece, volume, box);
    }

    /** Reverses a face about its first corner, which makes its first half-edge its last. */
    private void turn(int face) {
        int first = faces.starts[face];
        int last = faces.starts[face + 1] - 1;
        reverse(faces.corners, first + 1, last);
        reverse(twins, first, last);
        for (int halfEdge = first; halfEdge <= last; halfEdge++) {
            if (twins[halfEdge] >= first && twins[halfEdge] <= last) {
                twins[halfEdge] = first + last - twins[halfEdge];
            } else if (twins[halfEdge] != Mesh.NONE) {
                twins[twins[halfEdge]] = halfEdge;
            }
        }
        turned.flip(face);
    }

    private static void reverse(int[] values, int first, int last) {
        for (int low = first, high = last; low < high; low++, high--) {
            int kept = values[low];
            values[low] = values[high];
            values[high] = kept;
        }
    }
}
