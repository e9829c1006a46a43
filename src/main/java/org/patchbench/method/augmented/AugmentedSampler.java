package org.patchbench.method.augmented;

import java.util.List;
import org.patchbench.math.Vec3;
import org.patchbench.math.VecJet1;
import org.patchbench.surface.GridLayout;
import org.patchbench.surface.GridSampler;
import org.patchbench.surface.SampleWriter;

/** Hands each face and edge to the kernel for its kind of patch. */
record AugmentedSampler(
        AugmentedSurface surface, Regions regions, RegularKernel regular, GregoryKernel gregory, GridLayout layout)
        implements GridSampler {

    @Override
    public void sampleEdges(int from, int to, double[] positions, double[] normals, int at) {
        SampleWriter writer = new SampleWriter(surface, positions, normals, at);
        for (int edge = from; edge < to && layout.resolution() > 1; edge++) {
            int halfEdge = regions.mesh().edgeHalfEdge(edge);
            if (regions.isRegular(regions.mesh().face(halfEdge))) {
                regular.sampleEdge(surface.regularPatch(halfEdge), halfEdge, writer);
                continue;
            }
            SideFields side = surface.fields(halfEdge);
            for (int step = 1; step < layout.resolution(); step++) {
                double t = (double) step / layout.resolution();
                if (!surface.isTangentContinuous()) {
                    // Without cross fields, the normal comes from the whole patch.
                    writer.add(surface.alongEdge(halfEdge, t));
                    continue;
                }
                List<VecJet1> fields = side.at(t);
                writer.addOnEdge(
                        halfEdge,
                        t,
                        fields.get(0).value(),
                        fields.get(0).dt().cross(fields.get(1).value()));
            }
        }
    }

    @Override
    public void sampleFaces(int from, int to, double[] positions, double[] normals, int at) {
        SampleWriter writer = new SampleWriter(surface, positions, normals, at);
        for (int face = from; face < to && layout.resolution() > 1; face++) {
            if (regions.isRegular(face)) {
                regular.sampleFace(
                        surface.regularPatch(regions.mesh().halfEdge(face, 0)), face, layout.grid(face), writer);
            } else {
                gregory.sampleFace(surface.gregoryPatch(face), face, layout.grid(face), writer);
            }
        }
    }

    @Override
    public Vec3 cornerNormal(int halfEdge) {
        return surface.alongEdge(halfEdge, 0).normal();
    }
}
