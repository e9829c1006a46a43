package org.patchbench.subdivision;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One coordinate of a control point and its neighbours in a {@link Sector}, counter-clockwise. Face i lies between the
 * spokes i and i + 1, and a quad has a diagonal point too. A ring alone gives the next finer ring, the limit point and
 * its tangents.
 */
final class Ring {
    /** A dart's ring shrinks by 0.66 a step or faster, so this leaves nothing but rounding. */
    private static final int DART_STEPS = 100;

    private final Scheme scheme;
    private final Sector.Kind kind;
    /** The centre, the spokes and the diagonals. */
    private final double[] points;

    /** What follows from a large ring is found once, for all of its faces. A small one is cheaper to work out again. */
    private final @Nullable Shared shared;

    private static final class Shared {
        volatile @Nullable Ring centred;
        volatile @Nullable Ring refined;
        volatile double @Nullable [] tangents;
    }

    Ring(Scheme scheme, Sector.Kind kind, double[] points) {
        this(scheme, kind, points, kind.isLarge() ? new Shared() : null);
    }

    private Ring(Scheme scheme, Sector.Kind kind, double[] points, @Nullable Shared shared) {
        this.shared = shared;
        this.scheme = scheme;
        this.kind = kind;
        this.points = points;
    }

    Scheme scheme() {
        return scheme;
    }

    Sector.Kind kind() {
        return kind;
    }

    int faces() {
        return kind.faces();
    }

    double centre() {
        return points[0];
    }

    /** The index wraps round. */
    double spoke(int index) {
        return points[1 + Math.floorMod(index, kind.spokes())];
    }

    /** The index wraps round. */
    double diagonal(int index) {
        return points[1 + kind.spokes() + Math.floorMod(index, kind.faces())];
    }

    /** The same ring for another of its faces. */
    Ring seenFrom(int place) {
        return new Ring(scheme, new Sector.Kind(kind.rule(), kind.faces(), place), points, shared);
    }

    /** The same ring with its centre at zero. */
    Ring centred() {
        if (shared == null) {
            return centredAnew();
        }
        Ring known = Objects.requireNonNullElseGet(shared.centred, this::centredAnew);
        shared.centred = known;
        return known.seenFrom(kind.place());
    }

    private Ring centredAnew() {
        double[] moved = new double[points.length];
        for (int i = 0; i < moved.length; i++) {
            moved[i] = points[i] - centre();
        }
        return new Ring(scheme, kind, moved);
    }

    /** Whether the surface is a single polynomial on each face right up to the vertex. */
    boolean isRegular() {
        return switch (kind.rule()) {
            case SMOOTH -> faces() == scheme.regularValence();
            case DART -> false;
            case CREASE -> 2 * faces() == scheme.regularValence();
            case CORNER -> faces() == 1;
        };
    }

    /** The ring after one step of subdivision. */
    Ring refined() {
        if (shared == null) {
            return refinedAnew();
        }
        Ring known = Objects.requireNonNullElseGet(shared.refined, this::refinedAnew);
        shared.refined = known;
        return known.seenFrom(kind.place());
    }

    private Ring refinedAnew() {
        double[] finer = new double[points.length];
        finer[0] = switch (kind.rule()) {
            case SMOOTH, DART -> scheme.vertexPoint(this);
            case CREASE -> towardCreaseNeighbours(1.0 / 4);
            case CORNER -> centre();
        };
        for (int i = 0; i < kind.spokes(); i++) {
            finer[1 + i] = kind.isSharp(i) ? lerp(centre(), spoke(i), 0.5) : scheme.edgePoint(this, i);
        }
        for (int face = 0; scheme.hasFacePoints() && face < faces(); face++) {
            finer[1 + kind.spokes() + face] = facePoint(face);
        }
        return new Ring(scheme, kind, finer);
    }

    double facePoint(int face) {
        return (centre() + spoke(face) + diagonal(face) + spoke(face + 1)) / 4;
    }

    /** Where the centre ends up. */
    double limit() {
        return switch (kind.rule()) {
            case SMOOTH -> scheme.limit(this);
            case DART -> {
                Ring ring = centredAnew();
                for (int step = 0; step < DART_STEPS; step++) {
                    ring = ring.refinedAnew();
                }
                yield centre() + ring.centre();
            }
            case CREASE -> towardCreaseNeighbours(1.0 / 3);
            case CORNER -> centre();
        };
    }

    private double towardCreaseNeighbours(double share) {
        return lerp(centre(), lerp(spoke(0), spoke(faces()), 0.5), share);
    }

    private static double lerp(double from, double to, double t) {
        return from + t * (to - from);
    }

    /** Two tangents at the limit point, from the left eigenvectors. They are zero where those give no tangent plane. */
    double[] tangents() {
        if (shared == null) {
            return maskedTangents();
        }
        double[] known = Objects.requireNonNullElseGet(shared.tangents, this::maskedTangents);
        shared.tangents = known;
        return known;
    }

    private double[] maskedTangents() {
        if (kind.rule() == VertexRule.SMOOTH && faces() > 2) {
            return waves(2 * Math.PI / faces());
        }
        double first = spoke(0) - centre();
        double last = spoke(faces()) - centre();
        if (kind.rule() == VertexRule.CREASE && faces() > 1) {
            double angle = Math.PI / faces();
            return new double[] {first - last, waves(angle)[1] + scheme.creaseWeight(angle) * (first + last)};
        }
        return kind.rule() == VertexRule.CORNER && faces() == 1 ? new double[] {first, last} : new double[2];
    }

    /** The ring weighted by cos(i · angle) at spoke i, and by sin(i · angle). */
    private double[] waves(double angle) {
        double cos = StrictMath.cos(angle);
        double spokeWeight = scheme.spokeWeight(angle);
        return new double[] {wave(1, cos, cos, spokeWeight), wave(0, StrictMath.sin(angle), cos, spokeWeight)};
    }

    /** A wave is known from its first two values and the cosine of its step. */
    private double wave(double first, double second, double cos, double spokeWeight) {
        double here = first, next = second, sum = 0;
        for (int i = 0; i < faces(); i++) {
            sum += spokeWeight * here * (spoke(i) - centre());
            if (scheme.hasFacePoints()) {
                sum += (here + next) * (diagonal(i) - centre());
            }
            double after = 2 * cos * next - here;
            here = next;
            next = after;
        }
        return sum;
    }
}
