package org.patchbench.mesh.repair;

import java.util.Arrays;
import java.util.BitSet;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.PolygonSoup;
import org.patchbench.support.Indices;

/** Polygons under repair. As in a mesh, a corner's number is also that of the half-edge that leaves it. */
final class Faces {
    final PolygonSoup polygons;
    final int[] starts;
    /** The vertex at each corner. Turning a face over changes it in place. */
    final int[] corners;
    /** The face of the input that each face comes from. */
    final int[] sources;

    private final int[] faceOfCorner;

    Faces(PolygonSoup vertices, int[] starts, int[] corners, int[] sources) {
        polygons = new PolygonSoup(vertices.positions(), starts, corners, vertices.normals());
        this.starts = starts;
        this.corners = corners;
        this.sources = sources;
        faceOfCorner = new int[corners.length];
        for (int face = 0; face < sources.length; face++) {
            Arrays.fill(faceOfCorner, starts[face], starts[face + 1], face);
        }
    }

    static Faces of(PolygonSoup polygons) {
        return new Faces(
                polygons, polygons.faceStarts(), polygons.corners().clone(), Indices.range(0, polygons.faceCount()));
    }

    int count() {
        return sources.length;
    }

    int size(int face) {
        return starts[face + 1] - starts[face];
    }

    int face(int corner) {
        return faceOfCorner[corner];
    }

    int sourceAt(int corner) {
        return sources[face(corner)];
    }

    int next(int corner) {
        return corner + 1 < starts[face(corner) + 1] ? corner + 1 : starts[face(corner)];
    }

    int previous(int corner) {
        return (corner > starts[face(corner)] ? corner : starts[face(corner) + 1]) - 1;
    }

    Vec3 point(int corner) {
        return Vec3.at(polygons.positions(), corners[corner]);
    }

    /** The label of each corner's vertex. */
    int[] labelled(int[] vertexLabels) {
        int[] labels = new int[corners.length];
        for (int corner = 0; corner < labels.length; corner++) {
            labels[corner] = vertexLabels[corners[corner]];
        }
        return labels;
    }

    Faces without(BitSet dropped) {
        if (dropped.isEmpty()) {
            return this;
        }
        int[] keptSources = new int[count() - dropped.cardinality()];
        int[] keptStarts = new int[keptSources.length + 1];
        int[] keptCorners = new int[corners.length];
        for (int face = dropped.nextClearBit(0), kept = 0; face < count(); face = dropped.nextClearBit(face + 1)) {
            System.arraycopy(corners, starts[face], keptCorners, keptStarts[kept], size(face));
            keptSources[kept] = sources[face];
            keptStarts[kept + 1] = keptStarts[kept] + size(face);
            kept++;
        }
        return new Faces(polygons, keptStarts, Arrays.copyOf(keptCorners, keptStarts[keptSources.length]), keptSources);
    }
}
