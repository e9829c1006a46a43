package org.patchbench.mesh.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Box;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Indices;

/** Turns faces over until each piece agrees with itself, and faces out of the solid if it is closed. */
final class Orientation {
    /** A volume below this share of the terms that sum to it is rounding, and tells no inside from outside. */
    private static final double FLAT_VOLUME = 1e-9;

    /** The faces that now run against the input. */
    final BitSet turned = new BitSet();

    private final Faces faces;
    private final int[] twins;
    private final int[] queue;

    Orientation(Faces faces, int[] twins) {
        this.faces = faces;
        this.twins = twins;
        queue = new int[faces.count()];
    }

    /** Makes all twins run opposite ways, and unglues those of a one-sided surface that cannot. */
    void makeConsistent(BitSet parallel, RepairLog log) {
        if (parallel.isEmpty()) {
            return;
        }
        boolean[] toTurn = new boolean[faces.count()];
        forEachPiece(
                side -> toTurn[faces.face(twins[side])] = toTurn[faces.face(side)] ^ parallel.get(side), piece -> {});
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
        Indices.flagged(toTurn).forEach(this::turn);
    }

    /** Turns closed pieces outward, cavities inward, and open ones the way most of their faces came. Returns the number of pieces. */
    int turnOutward(RepairLog log) {
        List<Cavities.Shell> shells = new ArrayList<>();
        int pieces = forEachPiece(halfEdge -> {}, piece -> {
            Cavities.Shell shell = asShell(piece);
            if (shell != null) {
                shells.add(shell);
            }
            if (isMostlyTurned(piece)) {
                Arrays.stream(piece).forEach(this::turn);
            }
        });
        Cavities cavities = new Cavities(faces, shells);
        // All are judged before any is turned.
        List<Cavities.Shell> wrong = shells.stream()
                .filter(shell -> cavities.isCavity(shell) == shell.volume() > 0)
                .toList();
        wrong.forEach(shell -> Arrays.stream(shell.faces()).forEach(this::turn));

        log.add(Fix.ORIENTATION, turned, faces.sources);
        return pieces;
    }

    /** Returns the number of pieces. */
    private int forEachPiece(IntConsumer crossing, Consumer<int[]> visitor) {
        boolean[] seen = new boolean[faces.count()];
        int pieces = 0;
        for (int seed = 0; seed < seen.length; seed++) {
            if (!seen[seed]) {
                visitor.accept(Arrays.copyOf(queue, flood(seed, seen, crossing)));
                pieces++;
            }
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

    /** Null if the piece is open or has no inside. Its volume is signed as most of its faces came. */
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
        return Math.abs(volume) > FLAT_VOLUME * scale
                ? new Cavities.Shell(piece, isMostlyTurned(piece) ? -volume : volume, box)
                : null;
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
