package org.patchbench.mesh.repair;

import java.util.Locale;

/** The kinds of repair, in the order in which they are reported. */
enum Fix {
    UNUSED_VERTEX("dropped a vertex that no face uses"),
    WELD("welded a vertex to another at the same place"),
    T_JUNCTION("closed cracks where vertices lay on the edge of another face"),
    ZERO_LENGTH_EDGE("collapsed edges without length, and dropped the faces that vanish with them"),
    DUPLICATE_FACE("dropped duplicate faces"),
    ZERO_AREA_FACE("removed faces without area, leaving no hole"),
    SELF_TOUCHING_FACE("split polygons that pass through a vertex twice"),
    NON_MANIFOLD_EDGE("cut the mesh at edges with more than two faces"),
    NON_MANIFOLD_VERTEX("gave each sheet that meets at a vertex its own copy of it"),
    NON_ORIENTABLE("cut a one-sided surface open, so that it can be oriented"),
    ORIENTATION("turned faces over to agree with their neighbours, or to face out of the solid"),
    ZERO_AREA_KEPT("kept faces without area that could not be removed; the surface may fold there");

    final String message;

    Fix(String message) {
        this.message = message;
    }

    String kind() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
