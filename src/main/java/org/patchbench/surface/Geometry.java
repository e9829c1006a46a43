package org.patchbench.surface;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;

/** Something to draw, as plain data in the mesh's coordinates. The viewport and the figures both draw these. */
public sealed interface Geometry {
    /** The chosen faces of a surface; the renderer picks the resolution. */
    record Patches(Surface surface, IntPredicate faces) implements Geometry {
        public Patches(Surface surface) {
            this(surface, face -> true);
        }
    }

    /** Polylines, each packed as x, y, z, x, y, z. */
    record Curves(List<double[]> polylines) implements Geometry {
        /** One polyline for each of {@code count} curves, sampled at {@code segments} even steps of t from 0 to 1. */
        public static Curves sample(int count, int segments, IntFunction<DoubleFunction<Vec3>> curves) {
            return new Curves(IntStream.range(0, count)
                    .mapToObj(index -> {
                        DoubleFunction<Vec3> curve = curves.apply(index);
                        double[] points = new double[3 * (segments + 1)];
                        for (int step = 0; step <= segments; step++) {
                            curve.apply((double) step / segments).store(points, step);
                        }
                        return points;
                    })
                    .toList());
        }

        /** The curves of some half-edges of a surface's domain. */
        public static Curves along(Surface surface, int[] halfEdges, int segments) {
            return sample(
                    halfEdges.length,
                    segments,
                    index -> t -> surface.alongEdge(halfEdges[index], t).position());
        }

        /** The chosen points, packed as one polyline. */
        public static double[] polyline(List<Vec3> points, int... chosen) {
            double[] packed = new double[3 * chosen.length];
            for (int i = 0; i < chosen.length; i++) {
                points.get(chosen[i]).store(packed, i);
            }
            return packed;
        }

        /** The straight edges of a mesh. */
        public static Curves edgesOf(Mesh mesh) {
            return sample(
                    mesh.edgeCount(),
                    1,
                    edge -> t -> mesh.position(mesh.edgeOrigin(edge)).plus(t, mesh.chord(mesh.edgeHalfEdge(edge))));
        }
    }

    /** Arrows from each origin along its vector, at the length that they are to be drawn. */
    record Arrows(List<Vec3> origins, List<Vec3> vectors) implements Geometry {}

    /** Markers. */
    record Points(List<Vec3> positions) implements Geometry {}
}
