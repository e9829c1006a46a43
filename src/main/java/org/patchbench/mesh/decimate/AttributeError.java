package org.patchbench.mesh.decimate;

import static org.patchbench.mesh.decimate.ShrinkingMesh.next;
import static org.patchbench.mesh.decimate.ShrinkingMesh.previous;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.attributes.CornerValues;

/**
 * What a collapse does to the texture and the colours, in the units of a quadric: area times squared length. It compares
 * the value of the vertex that goes with what the new faces have beneath it.
 */
final class AttributeError {
    /** The distance, in edges of the result, that a colour channel going from 0 to 1 weighs as much as. */
    private static final double COLOUR_REACH = 0.1;

    /** What a slide of the texture along the surface weighs, against the same distance off the surface. */
    private static final double SLIDE_WEIGHT = 0.3;

    private final ShrinkingMesh mesh;
    private final @Nullable CornerValues texture;
    private final @Nullable CornerValues colours;
    private final double textureWeight;
    private final double colourWeight;

    AttributeError(ShrinkingMesh mesh, double resultEdge) {
        this.mesh = mesh;
        texture = mesh.seams.texture;
        colours = mesh.seams.colours;
        textureWeight = texture == null ? 0 : SLIDE_WEIGHT * SLIDE_WEIGHT * squaredLengthPerUnit(texture);
        colourWeight = COLOUR_REACH * COLOUR_REACH * resultEdge * resultEdge;
    }

    private double squaredLengthPerUnit(CornerValues values) {
        double inSpace = 0;
        double inImage = 0;
        for (int corner = 0; corner < values.indices().length; corner++) {
            if (values.has(corner) && values.has(next(corner))) {
                inSpace += mesh.point(corner).minus(mesh.point(next(corner))).lengthSquared();
                inImage += squaredDifference(values, corner, next(corner));
            }
        }
        return Double.isFinite(inSpace / inImage) ? inSpace / inImage : 0;
    }

    /** The error of moving the vertex of a fan to a neighbour. */
    double of(int[] fan, int to, List<Seams.Vanishing> vanishing) {
        if (texture == null && colours == null) {
            return 0;
        }
        Vec3 from = mesh.point(fan[0]);
        Vec3 move = mesh.position(to).minus(from);
        int beneath = Mesh.NONE;
        double inside = Double.NEGATIVE_INFINITY;
        double leftShare = 0;
        double rightShare = 0;
        double area = 0;
        for (int corner : fan) {
            if (mesh.sideBetween(corner, to) != Mesh.NONE) {
                continue;
            }
            Vec3 left = mesh.point(next(corner)).minus(from).minus(move);
            Vec3 right = mesh.point(previous(corner)).minus(from).minus(move);
            Vec3 normal = left.cross(right);
            double s = right.cross(move).dot(normal) / normal.lengthSquared();
            double t = move.cross(left).dot(normal) / normal.lengthSquared();
            double least = Math.min(1 - s - t, Math.min(s, t));
            area += normal.length() / 2;
            if (least > inside) {
                inside = least;
                beneath = corner;
                leftShare = s;
                rightShare = t;
            }
        }
        if (beneath == Mesh.NONE) {
            return 0;
        }
        // Past the outline, the nearest face stands in.
        double total = Math.max(0, leftShare) + Math.max(0, rightShare) + Math.max(0, 1 - leftShare - rightShare);
        double s = Math.max(0, leftShare) / total;
        double t = Math.max(0, rightShare) / total;
        return area
                * (textureWeight * squaredChange(texture, beneath, s, t, vanishing)
                        + colourWeight
                                * (squaredChange(colours, beneath, s, t, vanishing) + overpainting(fan, vanishing)));
    }

    /** At the point with the shares s and t of a corner's two neighbours. A corner that is torn off a seam has none. */
    private static double squaredChange(
            @Nullable CornerValues values, int corner, double s, double t, List<Seams.Vanishing> vanishing) {
        int moved = values == null ? Mesh.NONE : Seams.successor(values, corner, vanishing);
        int left = next(corner), right = previous(corner);
        if (values == null
                || moved == Mesh.NONE
                || !(values.has(corner) && values.has(moved) && values.has(left) && values.has(right))) {
            return 0;
        }
        double sum = 0;
        for (int i = 0; i < values.width(); i++) {
            double change = (1 - s - t) * values.get(moved, i)
                    + s * values.get(left, i)
                    + t * values.get(right, i)
                    - values.get(corner, i);
            sum += change * change;
        }
        return sum;
    }

    /** Where the colour jumps, a face that is torn off the jump paints over those that vanish. */
    private double overpainting(int[] fan, List<Seams.Vanishing> vanishing) {
        double most = 0;
        for (int corner : fan) {
            if (colours != null && colours.has(corner) && Seams.successor(colours, corner, vanishing) == Mesh.NONE) {
                for (Seams.Vanishing face : vanishing) {
                    most = Math.max(
                            most, colours.has(face.from()) ? squaredDifference(colours, corner, face.from()) : 0);
                }
            }
        }
        return most;
    }

    private static double squaredDifference(CornerValues values, int corner, int other) {
        double sum = 0;
        for (int i = 0; i < values.width(); i++) {
            double difference = values.get(corner, i) - values.get(other, i);
            sum += difference * difference;
        }
        return sum;
    }
}
