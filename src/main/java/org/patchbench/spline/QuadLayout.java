package org.patchbench.spline;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.PolygonSoup;
import org.patchbench.mesh.Twins;
import org.patchbench.support.Job;
import org.patchbench.surface.FaceShape;
import org.patchbench.surface.Surface;
import org.patchbench.surface.SurfacePoint;

/**
 * Covers a surface with quads, since CAD systems know only four-sided patches. Where the domain has a triangle, every
 * face is cut from its centre to the middles of its sides. The cut is bilinear in the parameters, so a triangular
 * polynomial of degree n becomes three tensor-product ones of degree n in each direction.
 */
public final class QuadLayout {
    private final Surface surface;
    private final Mesh domain;
    private final boolean cut;
    private final Mesh quads;
    private final CornerWarp warp;

    QuadLayout(Surface surface, Job job) {
        this.surface = surface;
        domain = surface.domain();
        cut = domain.halfEdgeCount() != 4 * domain.faceCount();
        quads = cut ? cutFaces() : domain;
        warp = new CornerWarp(quads, (quad, s, t) -> unwarped(quad, s, t).position(), job);
    }

    /** The quads, with their corners on the surface and the domain's creases. */
    public Mesh quads() {
        return quads;
    }

    /** The face of the surface's domain that a quad lies in. */
    public int faceOf(int quad) {
        return cut ? domain.face(quad) : quad;
    }

    /** The surface's point at a quad's own parameters. Its derivatives are those of the whole face. */
    public SurfacePoint at(int quad, double s, double t) {
        double[] own = warp.apply(quad, s, t);
        return unwarped(quad, own[0], own[1]);
    }

    private SurfacePoint unwarped(int quad, double s, double t) {
        if (!cut) {
            return surface.at(quad, s, t);
        }
        int face = domain.face(quad);
        FaceShape shape = FaceShape.of(domain, face);
        int corner = domain.corner(quad);
        int before = domain.corner(domain.previous(quad));
        double u = bilinear(shape.u(corner, 0), shape.u(corner, 0.5), shape.centre(), shape.u(before, 0.5), s, t);
        double v = bilinear(shape.v(corner, 0), shape.v(corner, 0.5), shape.centre(), shape.v(before, 0.5), s, t);
        return surface.at(face, u, shape == FaceShape.TRIANGLE ? Math.min(v, 1 - u) : v);
    }

    /** The point at t along a half-edge of the quads. Its ends are the vertices to the bit. */
    Vec3 alongEdge(int halfEdge, double t) {
        if (t == 0 || t == 1) {
            return quads.position(t == 0 ? quads.origin(halfEdge) : quads.target(halfEdge));
        }
        int side = quads.corner(halfEdge);
        return at(quads.face(halfEdge), FaceShape.QUAD.u(side, t), FaceShape.QUAD.v(side, t))
                .position();
    }

    private static double bilinear(double a, double b, double c, double d, double s, double t) {
        return (1 - t) * ((1 - s) * a + s * b) + t * ((1 - s) * d + s * c);
    }

    /** Each half-edge of the domain gets the quad of its number, which starts at its origin. */
    private Mesh cutFaces() {
        int firstMiddle = domain.vertexCount();
        int firstCentre = firstMiddle + domain.edgeCount();
        double[] positions = Arrays.copyOf(domain.sharedPolygons().positions(), 3 * (firstCentre + domain.faceCount()));
        for (int edge = 0; edge < domain.edgeCount(); edge++) {
            surface.alongEdge(domain.edgeHalfEdge(edge), 0.5).position().store(positions, firstMiddle + edge);
        }
        for (int face = 0; face < domain.faceCount(); face++) {
            double centre = FaceShape.of(domain, face).centre();
            surface.at(face, centre, centre).position().store(positions, firstCentre + face);
        }
        int count = domain.halfEdgeCount();
        int[] corners = new int[4 * count];
        int[] twins = Mesh.none(4 * count);
        for (int quad = 0; quad < count; quad++) {
            corners[4 * quad] = domain.origin(quad);
            corners[4 * quad + 1] = firstMiddle + domain.edge(quad);
            corners[4 * quad + 2] = firstCentre + domain.face(quad);
            corners[4 * quad + 3] = firstMiddle + domain.edge(domain.previous(quad));
            Twins.link(twins, 4 * quad + 1, 4 * domain.next(quad) + 2);
            if (domain.twin(quad) != Mesh.NONE) {
                Twins.link(twins, 4 * quad, 4 * domain.next(domain.twin(quad)) + 3);
            }
        }
        int[] starts = IntStream.rangeClosed(0, count).map(quad -> 4 * quad).toArray();
        Mesh mesh = Mesh.sharing(new PolygonSoup(positions, starts, corners, null), twins);
        return mesh.withCreases(edge -> {
            int halfEdge = mesh.edgeHalfEdge(edge);
            int middle = Math.max(mesh.origin(halfEdge), mesh.target(halfEdge));
            return middle < firstCentre && domain.isCrease(middle - firstMiddle);
        });
    }
}
