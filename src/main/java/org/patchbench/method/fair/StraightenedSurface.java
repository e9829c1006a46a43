package org.patchbench.method.fair;

import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.patchbench.math.Jet;
import org.patchbench.math.Vec3;
import org.patchbench.math.VecJet;
import org.patchbench.mesh.Mesh;
import org.patchbench.surface.FaceGrid;
import org.patchbench.surface.FaceShape;
import org.patchbench.surface.FlatSurface;
import org.patchbench.surface.GridSampler;
import org.patchbench.surface.PlainSampler;
import org.patchbench.surface.Surface;
import org.patchbench.surface.SurfacePoint;

/**
 * A smooth surface, blended into the flat mesh round some vertices. Their edges become creases, an edge between two of
 * them is straight, and a face between three is flat. The blend meets all other patches with their tangent planes.
 */
final class StraightenedSurface implements Surface {
    private final Surface smooth;
    private final BitSet vertices;
    private final Mesh domain;
    private final FlatSurface flat;

    StraightenedSurface(Surface smooth, BitSet vertices) {
        this.smooth = smooth;
        this.vertices = (BitSet) vertices.clone();
        Mesh mesh = smooth.domain();
        flat = new FlatSurface(mesh);
        domain = mesh.withCreases(edge -> mesh.isCrease(edge) || changesEdge(edge))
                .withTips(mesh.tips());
    }

    @Override
    public Mesh domain() {
        return domain;
    }

    private boolean changesEdge(int edge) {
        Mesh mesh = smooth.domain();
        return vertices.get(mesh.edgeOrigin(edge)) || vertices.get(mesh.edgeTarget(edge));
    }

    private int straightCorners(int face) {
        int count = 0;
        for (int corner = 0; corner < 3; corner++) {
            count += vertices.get(domain.vertex(face, corner)) ? 1 : 0;
        }
        return count;
    }

    boolean isFlat(int face) {
        return straightCorners(face) == 3;
    }

    @Override
    public SurfacePoint at(int face, double u, double v) {
        SurfacePoint curved = smooth.at(face, u, v);
        if (straightCorners(face) == 0) {
            return curved;
        }
        SurfacePoint level = flat.at(face, u, v);
        Jet[] weights = Jet.barycentric(u, v);
        Jet far = Jet.ZERO;
        for (int corner = 0; corner < 3; corner++) {
            far = vertices.get(domain.vertex(face, corner)) ? far : far.plus(weights[corner]);
        }
        double t = far.value();
        if (t >= 1) {
            return curved;
        }
        Jet share = far.through(t * t * (3 - 2 * t), 6 * t * (1 - t), 6 - 12 * t);
        VecJet base = jet(level);
        return SurfacePoint.of(base.plus(share, jet(curved).plus(Jet.constant(-1), base)), level.normal());
    }

    private static VecJet jet(SurfacePoint p) {
        return new VecJet(component(p, 0), component(p, 1), component(p, 2));
    }

    private static Jet component(SurfacePoint p, int axis) {
        return new Jet(
                p.position().get(axis),
                p.du().get(axis),
                p.dv().get(axis),
                p.duu().get(axis),
                p.duv().get(axis),
                p.dvv().get(axis));
    }

    @Override
    public IntStream mendedFaces() {
        return IntStream.of(Region.facesAt(domain, vertices));
    }

    /** Only those of {@link Straightening} that have no fold left are handed out. */
    @Override
    public boolean isKnownNotToFold() {
        return true;
    }

    /** The blend lies between the smooth patch and its face. */
    @Override
    public IntToDoubleFunction strayLimits() {
        return smooth.strayLimits();
    }

    /** The smooth surface's fast sampler, with the changed edges and faces done again. */
    @Override
    public GridSampler sampler(int resolution) {
        GridSampler fast = smooth.sampler(resolution);
        GridSampler plain = new PlainSampler(this, resolution);
        int perFace = (int) FaceGrid.interiorCount(FaceShape.TRIANGLE, resolution);
        return new GridSampler() {
            @Override
            public void sampleEdges(int from, int to, double[] positions, double[] normals, int at) {
                for (int edge = from; edge < to; edge++) {
                    (changesEdge(edge) ? plain : fast)
                            .sampleEdges(edge, edge + 1, positions, normals, at + (edge - from) * (resolution - 1));
                }
            }

            @Override
            public void sampleFaces(int from, int to, double[] positions, double[] normals, int at) {
                for (int face = from; face < to; face++) {
                    (straightCorners(face) > 0 ? plain : fast)
                            .sampleFaces(face, face + 1, positions, normals, at + (face - from) * perFace);
                }
            }

            @Override
            public Vec3 cornerNormal(int halfEdge) {
                return (vertices.get(domain.origin(halfEdge)) ? plain : fast).cornerNormal(halfEdge);
            }
        };
    }
}
