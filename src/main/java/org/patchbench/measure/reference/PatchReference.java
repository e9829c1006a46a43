package org.patchbench.measure.reference;

import org.jspecify.annotations.Nullable;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Job;
import org.patchbench.surface.FaceGrid;
import org.patchbench.surface.FaceShape;
import org.patchbench.surface.GridLayout;
import org.patchbench.surface.Surface;
import org.patchbench.surface.SurfacePoint;
import org.patchbench.surface.Tessellation;

/**
 * A surface as a reference. The nearest triangle of a tessellation gives a start, from which Gauss–Newton steps slide
 * over the patches, and across their edges, to a local minimum of the distance.
 */
public final class PatchReference implements ReferenceSurface {
    static final double USUAL_TRIANGLES = 60_000;
    private static final int MAX_STEPS = 40;
    private static final int MAX_HALVINGS = 6;
    /** A step this short against the distance changes the distance in its twelfth digit. */
    private static final double SETTLED = 1e-6;
    /** Keeps steps off the corners, where a patch's derivatives need not be those of its own parameters. */
    private static final double CORNER_MARGIN = 1e-4;

    /** A point of a patch. The parameters (u, v) are held as the x and y of a vector. */
    private record Visit(int face, Vec3 at, SurfacePoint point, double distance) {}

    /** The best parameters by a patch's tangent plane, and the side of the face that they lie on, if any. */
    private record Aim(Vec3 at, int side, double along) {}

    private final Surface surface;
    private final Mesh mesh;
    private final GridLayout layout;
    private final NearestTriangle triangles;
    private final double[] points;
    private final double rounding;

    /** A tessellation of fewer triangles is made sooner, and suits fewer queries. */
    public PatchReference(Surface surface, double triangleCount, Job job) {
        this.surface = surface;
        mesh = surface.domain();
        int resolution = (int) Math.max(
                2, Math.min(32, Math.sqrt(triangleCount / mesh.sharedPolygons().triangleCount())));
        Tessellation tessellation = Tessellation.of(surface, resolution, job);
        layout = tessellation.layout();
        points = tessellation.positions();
        triangles = new NearestTriangle(points, tessellation.triangles());
        rounding = 1e-15 * (mesh.bounds().min().length() + mesh.bounds().max().length());
    }

    @Override
    public Nearest nearest(Vec3 point) {
        SurfacePoint best = approach(point, rounding).point;
        return Nearest.to(point, best.position(), best.normal(), best.normal());
    }

    @Override
    public double distanceAbove(Vec3 point, double floor) {
        return approach(point, Math.max(floor, rounding)).distance;
    }

    @Override
    public double[] points() {
        return points;
    }

    private Visit approach(Vec3 point, double nearEnough) {
        Visit best = start(point);
        int crossings = 0;
        for (int step = 0; step < MAX_STEPS && best.distance > nearEnough; step++) {
            Visit from = offCorner(best, point);
            Aim aim = aim(from, point);
            Visit nearer = advance(from, aim.at, point, best.distance);
            if (nearer != null) {
                best = nearer;
                continue;
            }
            int twin = aim.side == TriangleFoot.INSIDE ? Mesh.NONE : mesh.twin(mesh.halfEdge(best.face, aim.side));
            if (twin == Mesh.NONE || ++crossings > 3) {
                break;
            }
            Visit across = visit(mesh.face(twin), onSide(mesh.face(twin), mesh.corner(twin), 1 - aim.along), point);
            if (across.distance > best.distance * (1 + SETTLED) + rounding) {
                break;
            }
            best = across;
        }
        return best;
    }

    private Visit start(Vec3 point) {
        NearestTriangle.Hit hit = triangles.to(point);
        int face = layout.faceOf(hit.triangle());
        FaceGrid grid = layout.grid(face);
        Vec3[] corners = new Vec3[3];
        for (int k = 0; k < 3; k++) {
            int node = grid.triangles()[3 * (int) (hit.triangle() - layout.triangleStart(face)) + k];
            corners[k] = new Vec3(grid.u(node), grid.v(node), 0);
        }
        return visit(face, hit.foot().blend(corners[0], corners[1], corners[2]), point);
    }

    private Visit offCorner(Visit visit, Vec3 point) {
        for (int corner = 0; corner < mesh.faceSize(visit.face); corner++) {
            Vec3 tip = onSide(visit.face, corner, 0);
            if (visit.at.distance(tip) < CORNER_MARGIN / 4) {
                double centre = FaceShape.of(mesh, visit.face).centre();
                return visit(visit.face, tip.lerp(new Vec3(centre, centre, 0), CORNER_MARGIN), point);
            }
        }
        return visit;
    }

    /** The nearest point of the face's image in the tangent plane; a quad is taken as two triangles. */
    private Aim aim(Visit from, Vec3 point) {
        Vec3 offset = point.minus(from.point.position());
        Vec3 right = onSide(from.face, 1, 0);
        Vec3 top = new Vec3(0, 1, 0);
        TriangleFoot lower = TriangleFoot.of(offset, image(from, Vec3.ZERO), image(from, right), image(from, top));
        if (mesh.faceSize(from.face) == 3) {
            double along = lower.side() == 0 ? lower.s() : lower.side() == 1 ? lower.t() : 1 - lower.t();
            return new Aim(lower.blend(Vec3.ZERO, right, top), lower.side(), along);
        }
        Vec3 far = right.plus(top);
        TriangleFoot upper = TriangleFoot.of(offset, image(from, far), image(from, top), image(from, right));
        boolean inLower =
                upper.side() == 1 || (lower.side() != 1 && lower.distanceSquared() <= upper.distanceSquared());
        TriangleFoot foot = inLower ? lower : upper;
        Vec3 at = inLower ? foot.blend(Vec3.ZERO, right, top) : foot.blend(far, top, right);
        return switch (foot.side()) {
            case 0 -> new Aim(at, inLower ? 0 : 2, foot.s());
            case 2 -> new Aim(at, inLower ? 3 : 1, 1 - foot.t());
            default -> new Aim(at, TriangleFoot.INSIDE, 0);
        };
    }

    /** A point on the way to the aim that is nearer than {@code distance}, or null once the steps no longer matter. */
    private @Nullable Visit advance(Visit from, Vec3 aim, Vec3 point, double distance) {
        Vec3 target = aim;
        for (int halving = 0;
                halving < MAX_HALVINGS && image(from, target).length() > SETTLED * distance + rounding;
                halving++) {
            Visit next = visit(from.face, target, point);
            if (next.distance < distance) {
                return next;
            }
            target = from.at.lerp(target, 0.5);
        }
        return null;
    }

    private static Vec3 image(Visit from, Vec3 at) {
        return from.point.du().times(at.x() - from.at.x()).plus(at.y() - from.at.y(), from.point.dv());
    }

    private Visit visit(int face, Vec3 at, Vec3 point) {
        double u = Math.max(0, Math.min(1, at.x()));
        double v = Math.max(0, Math.min(mesh.faceSize(face) == 3 ? 1 - u : 1, at.y()));
        SurfacePoint found = surface.at(face, u, v);
        return new Visit(face, new Vec3(u, v, 0), found, found.position().distance(point));
    }

    /** The parameters at {@code t} along the side of a face that leaves a corner, as x and y. */
    private Vec3 onSide(int face, int corner, double t) {
        FaceShape shape = FaceShape.of(mesh, face);
        return new Vec3(shape.u(corner, t), shape.v(corner, t), 0);
    }
}
