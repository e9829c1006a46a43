package org.patchbench.subdivision;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.patchbench.mesh.Mesh;

/**
 * The numbers of some points of a {@link Subdivision}'s net, in the order of a {@link Ring} or of a {@link CornerPatch}'s
 * outer points. A negative one stands for a mirror image past a sharp side.
 */
final class Controls {
    private static final Sector.Kind MIDDLE = new Sector.Kind(VertexRule.SMOOTH, 6, 0);

    final Sector.Kind kind;
    private final Subdivision step;
    private final int[] points;

    private Controls(Subdivision step, Sector.Kind kind, int... points) {
        this.step = step;
        this.kind = kind;
        this.points = points;
    }

    /** The ring at the origin of a half-edge, as its face sees it. */
    static Controls around(Subdivision step, int halfEdge) {
        Sector sector = step.sector(halfEdge);
        int spokes = sector.kind().spokes();
        int[] points = new int
                [1 + spokes + (step.scheme().hasFacePoints() ? sector.kind().faces() : 0)];
        points[0] = step.cage().origin(halfEdge);
        for (int i = 0; i < points.length - 1; i++) {
            points[1 + i] = i < spokes ? step.edgePoint(sector.spoke(i)) : step.facePoint(sector.spoke(i - spokes));
        }
        return new Controls(step, sector.kind(), points);
    }

    /** The ring at the corner (0, 0) of a {@link Part} of a face. */
    static Controls inner(Subdivision step, int face, int part) {
        Mesh cage = step.cage();
        if (part < cage.faceSize(face)) {
            return around(step, cage.halfEdge(face, part));
        }
        int a = cage.halfEdge(face, 0), b = a + 1, c = a + 2;
        int[] points = {
            step.edgePoint(a),
            step.edgePoint(b),
            step.edgePoint(c),
            cage.origin(a),
            beyond(step, a, false),
            beyond(step, a, true),
            cage.origin(b)
        };
        return new Controls(step, MIDDLE, points);
    }

    /** The other points that shape that part. Their kind means nothing. */
    static Controls outer(Subdivision step, int face, int part) {
        Mesh cage = step.cage();
        if (part == cage.faceSize(face)) {
            int b = cage.halfEdge(face, 1), c = b + 1;
            return new Controls(
                    step,
                    MIDDLE,
                    beyond(step, b, false),
                    beyond(step, b, true),
                    cage.origin(c),
                    beyond(step, c, false),
                    beyond(step, c, true));
        }
        int side = cage.halfEdge(face, part), next = cage.next(side), last = cage.previous(side);
        int first = beyond(step, side, true), target = cage.origin(next), across = step.edgePoint(next);
        int source = cage.origin(last), end = beyond(step, last, false);
        return step.scheme().hasFacePoints()
                ? new Controls(
                        step,
                        MIDDLE,
                        first,
                        target,
                        across,
                        cage.target(next),
                        step.edgePoint(cage.next(next)),
                        source,
                        end)
                : new Controls(step, MIDDLE, first, target, across, source, end);
    }

    /** The ring of a part, and then its outer points. */
    static Controls of(Subdivision step, int face, int part) {
        Controls inner = inner(step, face, part);
        int[] outer = outer(step, face, part).points;
        int[] all = Arrays.copyOf(inner.points, inner.points.length + outer.length);
        System.arraycopy(outer, 0, all, inner.points.length, outer.length);
        return new Controls(step, inner.kind, all);
    }

    /** The edge point past a side of a face, at its target or its origin. */
    private static int beyond(Subdivision step, int side, boolean atTarget) {
        Mesh cage = step.cage();
        return cage.isSharp(cage.edge(side))
                ? ~(2 * side + (atTarget ? 1 : 0))
                : step.edgePoint(atTarget ? cage.previous(cage.twin(side)) : cage.next(cage.twin(side)));
    }

    int count() {
        return points.length;
    }

    /** One coordinate of these points, from that of all the net's. */
    double[] values(IntToDoubleFunction net) {
        double[] values = new double[points.length];
        for (int k = 0; k < values.length; k++) {
            values[k] =
                    points[k] >= 0 ? net.applyAsDouble(points[k]) : mirrored(~points[k] / 2, ~points[k] % 2 == 1, net);
        }
        return values;
    }

    private double mirrored(int side, boolean atTarget, IntToDoubleFunction net) {
        Mesh cage = step.cage();
        return LoopScheme.mirrored(
                net.applyAsDouble(atTarget ? cage.target(side) : cage.origin(side)),
                net.applyAsDouble(step.edgePoint(side)),
                net.applyAsDouble(step.edgePoint(atTarget ? cage.next(side) : cage.previous(side))));
    }

    Ring ring(IntToDoubleFunction net) {
        return new Ring(step.scheme(), kind, values(net));
    }

    /** The patch in which the points {@link #of} a part have these values. */
    CornerPatch patch(double[] values) {
        int inRing = values.length - step.scheme().outerPlaces().length;
        return new CornerPatch(
                new Ring(step.scheme(), kind, Arrays.copyOf(values, inRing)),
                Arrays.copyOfRange(values, inRing, values.length));
    }

    /** The value that a ring's centre needs to have this limit. Its present one does not count. */
    double centreFor(double limit, IntToDoubleFunction net) {
        double[] pull = values(net);
        for (int k = 0; k < pull.length; k++) {
            pull[k] = k == 0 ? 0 : pull[k] - limit;
        }
        double[] own = new double[pull.length];
        own[0] = 1;
        return limit - 1 / new Ring(step.scheme(), kind, own).limit() * new Ring(step.scheme(), kind, pull).limit();
    }
}
