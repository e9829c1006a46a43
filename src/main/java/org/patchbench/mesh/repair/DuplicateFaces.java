package org.patchbench.mesh.repair;

import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.patchbench.math.DisjointSets;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Indices;

/**
 * Drops faces that repeat an earlier one, whichever way round.
 *
 * <p>A face on other vertices at the same places goes only if its whole piece is a repeat, so that parts which touch
 * keep their walls. Two faces back to back both go if the surface is closed without them: they are a fin, or the wall
 * between two solids.
 */
final class DuplicateFaces {
    private final Faces faces;
    private final int[] places;
    /** For each face the first that has the same outline, perhaps itself. */
    private final int[] originals;

    private DuplicateFaces(Faces faces, int[] vertexClusters) {
        this.faces = faces;
        places = faces.labelled(vertexClusters);
        originals = findOriginals(places);
    }

    static Faces drop(Faces faces, int[] vertexClusters, RepairLog log) {
        BitSet dropped = new DuplicateFaces(faces, vertexClusters).choose();
        log.add(Fix.DUPLICATE_FACE, dropped, faces.sources);
        return faces.without(dropped);
    }

    /** The faces that have the outline of another. */
    static BitSet coinciding(Faces faces, int[] vertexClusters) {
        return new DuplicateFaces(faces, vertexClusters).involved();
    }

    private BitSet involved() {
        BitSet involved = new BitSet();
        for (int face = 0; face < faces.count(); face++) {
            if (originals[face] != face) {
                involved.set(face);
                involved.set(originals[face]);
            }
        }
        return involved;
    }

    private BitSet choose() {
        BitSet repeats = Indices.asSet(IntStream.range(0, faces.count()).filter(face -> originals[face] != face));
        if (repeats.isEmpty()) {
            return repeats;
        }
        int[] exactOriginals = findOriginals(faces.corners);
        BitSet dropped = inPiecesWhollyOf(repeats);
        BitSet loose = inPiecesWhollyOf(involved());
        BitSet backToBack = new BitSet();
        repeats.stream().filter(face -> exactOriginals[face] != face).forEach(dropped::set);
        dropped.stream()
                .filter(face -> exactOriginals[face] == originals[face] || loose.get(originals[face]))
                .filter(face -> !matches(places, face, originals[face], true))
                .forEach(face -> backToBack.set(originals[face]));
        if (!backToBack.isEmpty()) {
            dropped.or(needless(backToBack, dropped));
        }
        return dropped;
    }

    /** The faces of those connected pieces that have no face outside the set. */
    private BitSet inPiecesWhollyOf(BitSet set) {
        DisjointSets pieces = new DisjointSets(faces.polygons.vertexCount());
        for (int corner = 0; corner < faces.corners.length; corner++) {
            pieces.join(faces.corners[corner], faces.corners[faces.next(corner)]);
        }
        IntUnaryOperator piece = face -> pieces.find(faces.corners[faces.starts[face]]);
        BitSet mixed = Indices.asSet(
                IntStream.range(0, faces.count()).filter(face -> !set.get(face)).map(piece));
        return Indices.asSet(set.stream().filter(face -> !mixed.get(piece.applyAsInt(face))));
    }

    /** The two-sided sheets that hang on other faces, and only at edges where those pair up among themselves. */
    private BitSet needless(BitSet twoSided, BitSet dropped) {
        int[] halfEdges = Indices.where(places.length, halfEdge -> !dropped.get(faces.face(halfEdge)));
        BitSet attached = EdgeGroups.sheets(faces, halfEdges, places, twoSided, others -> others > 0);
        attached.andNot(EdgeGroups.sheets(faces, halfEdges, places, twoSided, others -> others % 2 == 1));
        return attached;
    }

    private int[] findOriginals(int[] labels) {
        int[] table = Mesh.none(4 * Integer.highestOneBit(faces.count() + 1));
        long[] hashes = new long[faces.count()];
        int[] firsts = new int[faces.count()];
        for (int face = 0; face < faces.count(); face++) {
            for (int corner = faces.starts[face]; corner < faces.starts[face + 1]; corner++) {
                hashes[face] += WeldClusters.scramble(EdgeGroups.ends(faces, labels, corner));
            }
            int slot = (int) hashes[face] & (table.length - 1);
            while (table[slot] != Mesh.NONE
                    && !(hashes[table[slot]] == hashes[face]
                            && (matches(labels, face, table[slot], true)
                                    || matches(labels, face, table[slot], false)))) {
                slot = (slot + 1) & (table.length - 1);
            }
            if (table[slot] == Mesh.NONE) {
                table[slot] = face;
            }
            firsts[face] = table[slot];
        }
        return firsts;
    }

    /** Whether the second face, walked forward or backward from some corner, has the labels of the first. */
    private boolean matches(int[] labels, int face, int other, boolean forward) {
        if (faces.size(face) != faces.size(other)) {
            return false;
        }
        for (int start = faces.starts[other]; start < faces.starts[other + 1]; start++) {
            int corner = faces.starts[face];
            for (int at = start; corner < faces.starts[face + 1] && labels[corner] == labels[at]; corner++) {
                at = forward ? faces.next(at) : faces.previous(at);
            }
            if (corner == faces.starts[face + 1]) {
                return true;
            }
        }
        return false;
    }
}
