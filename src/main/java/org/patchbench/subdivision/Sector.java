package org.patchbench.subdivision;

import org.patchbench.mesh.Mesh;

/** The faces round a vertex that one of them reaches without crossing a sharp edge. No others shape its patch there. */
final class Sector {
    /**
     * All that the rules need to know of a sector.
     *
     * @param place which face it is seen from, counter-clockwise from the first sharp edge, or any spoke if there is none
     */
    record Kind(VertexRule rule, int faces, int place) {
        static final int MOST_SMALL_FACES = 16;

        /** The faces of a large sector share one ring, and are not sampled from tables, which grow with it. */
        boolean isLarge() {
            return faces > MOST_SMALL_FACES;
        }

        /** A number that no other small kind has. It is a far cheaper key than the record. */
        int code() {
            return (ruleNumber() * (MOST_SMALL_FACES + 1) + faces) * MOST_SMALL_FACES + place;
        }

        @SuppressWarnings("EnumOrdinal") // Only in keys that are never stored.
        int ruleNumber() {
            return rule.ordinal();
        }

        int spokes() {
            return rule.isClosed() ? faces : faces + 1;
        }

        boolean isSharp(int spoke) {
            return rule != VertexRule.SMOOTH && (spoke == 0 || spoke == faces);
        }
    }

    private final Mesh mesh;
    private final Kind kind;
    private final int[] halfEdges;

    /** The sector at the origin of a half-edge, seen from its face. */
    Sector(Mesh mesh, int halfEdge, VertexRule rule) {
        this.mesh = mesh;
        int first = halfEdge;
        int place = 0;
        while (rule != VertexRule.SMOOTH && !mesh.isSharp(mesh.edge(first))) {
            first = mesh.next(mesh.twin(first));
            place++;
        }
        int faces = 1;
        for (int at = mesh.nextAround(first);
                at != Mesh.NONE && at != first && !mesh.isSharp(mesh.edge(at));
                at = mesh.nextAround(at)) {
            faces++;
        }
        halfEdges = new int[faces];
        halfEdges[0] = first;
        for (int i = 1; i < faces; i++) {
            halfEdges[i] = mesh.nextAround(halfEdges[i - 1]);
        }
        kind = new Kind(rule, faces, place);
    }

    Kind kind() {
        return kind;
    }

    /** A half-edge of a spoke. It leaves the vertex in the face of that number, except for the last of an open sector. */
    int spoke(int index) {
        return index < halfEdges.length ? halfEdges[index] : mesh.previous(halfEdges[index - 1]);
    }
}
