package org.patchbench.mesh;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells a machined part from a sampled smooth shape: it has sharp edges, and beside them it is mostly flat. */
public final class CreaseHint {
    private static final double FLAT_DEGREES = 2;
    private static final double LEAST_FLAT_SHARE = 0.5;
    /** Edges this near to a crease angle make it a doubtful one. */
    private static final double MARGIN_DEGREES = 4;

    private CreaseHint() {}

    /** The crease angle in degrees to try, if the mesh looks machined: the usual one, unless another parts its edges better. */
    public static Optional<Integer> of(Mesh polygons) {
        Mesh mesh = Triangulation.of(polygons);
        double[] angles = new double[mesh.halfEdgeCount()];
        Arrays.setAll(
                angles,
                halfEdge -> mesh.twin(halfEdge) == Mesh.NONE
                        ? Double.NaN
                        : Math.toDegrees(mesh.areaVector(mesh.face(halfEdge))
                                .angle(mesh.areaVector(mesh.face(mesh.twin(halfEdge))))));
        int angle = Stream.of(30, 20, 40, 50)
                .min(Comparator.comparingLong(candidate -> Arrays.stream(angles)
                        .filter(own -> Math.abs(own - candidate) < MARGIN_DEGREES)
                        .count()))
                .orElseThrow();
        int[] besideSharp = IntStream.range(0, mesh.faceCount())
                .filter(face -> mesh.halfEdges(face).anyMatch(halfEdge -> angles[halfEdge] > angle))
                .toArray();
        long flat = Arrays.stream(besideSharp)
                .filter(face -> mesh.halfEdges(face).anyMatch(halfEdge -> angles[halfEdge] < FLAT_DEGREES))
                .count();
        return Optional.of(angle).filter(any -> flat > LEAST_FLAT_SHARE * besideSharp.length);
    }
}
