package org.patchbench.method.nielson;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.patchbench.basis.BasisFunctions;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.Reach;
import org.patchbench.method.nielson.kernel.ArcSurvey;
import org.patchbench.support.Indices;
import org.patchbench.support.Job;
import org.patchbench.support.Warning;
import org.patchbench.triangle.Frames;
import org.patchbench.triangle.NetSurface;

/** Finds the faces on which stages 4 and 5 need a fallback, by solving the arcs at a few feet of every side. */
final class FallbackSurvey implements ArcSurvey.Findings {
    private final SideVertexPatches sides;
    private final NormalFields fields;
    private final boolean[] noDirection;
    private final boolean[] lengthened;
    private final List<Warning> warnings;

    /** Keeps what an earlier survey with the same energy found on the faces that have not changed, and passes over the gentle and the mended ones. */
    FallbackSurvey(SideVertexPatches sides, @Nullable FallbackSurvey earlier, Job job) {
        this.sides = sides;
        fields = sides.fields();
        Mesh mesh = fields.patches().domain();
        int[] faces;
        if (earlier != null && mesh.hasFacesOf(earlier.fields.patches().domain())) {
            noDirection = earlier.noDirection.clone();
            lengthened = earlier.lengthened.clone();
            faces = sides.facesChangedSince(earlier.sides).stream().toArray();
            Arrays.stream(faces).flatMap(mesh::halfEdges).forEach(side -> {
                noDirection[side] = false;
                lengthened[side] = false;
            });
        } else {
            noDirection = new boolean[mesh.halfEdgeCount()];
            lengthened = new boolean[mesh.halfEdgeCount()];
            faces = Reach.everywhere(mesh).faces();
        }
        boolean[] rough = new boolean[mesh.faceCount()];
        job.forEach(
                faces,
                face -> rough[face] = !sides.isMended(face) && !sides.gentle().test(face));
        ArcSurvey.of(sides, sides.energy().rule(), Indices.flagged(rough).toArray(), job, this);

        warnings = findWarnings(mesh);
    }

    SideVertexPatches sides() {
        return sides;
    }

    List<Warning> warnings() {
        return warnings;
    }

    private List<Warning> findWarnings(Mesh mesh) {
        List<Warning> all = new ArrayList<>(Warning.onFaces(
                "normal-field-fallback",
                "the C⁰ patches' normals cancel on some edges, or leave an arc no tangent, so the surface follows the normal of one patch there and may kink; refine the mesh, or mark creases with mesh.creaseAngle or mesh.edgeEdits",
                Indices.flagged(noDirection).map(mesh::face)));
        all.addAll(Warning.onFaces(
                "negative-side-lambda",
                "some least-energy curves across a face would have a cusp or a loop (λ ≤ 0), so they are made to start forwards and the patch bends sharply there; refine the mesh, or use the method fair",
                Indices.flagged(lengthened).map(mesh::face)));
        return all;
    }

    @Override
    public void lengthened(int halfEdge) {
        lengthened[halfEdge] = true;
    }

    @Override
    public void doubtful(int halfEdge, double foot) {
        if (lacksDirection(halfEdge, foot)) {
            noDirection[halfEdge] = true;
        }
    }

    /** The kernel also doubts slivers that are sound, so the plain evaluator has the last word. */
    private boolean lacksDirection(int halfEdge, double foot) {
        NetSurface patches = fields.patches();
        int apex = patches.domain().previous(halfEdge);

        BasisFunctions.Side side = patches.functions().side(foot);
        Vec3 chord = fields.arc(halfEdge, side, 0).value().plus(patches.domain().chord(apex));
        // At a straight corner of a rim the vertex's own normal stands in, which is the right one.
        boolean endOfRim = (foot == 0 || foot == 1) && !fields.isShared(halfEdge);
        return (!endOfRim && fields.cancelsAt(halfEdge, side))
                || Frames.hasNoTangent(chord, patches.frames().normal(apex))
                || Frames.hasNoTangent(chord, fields.at(halfEdge, foot, side).value());
    }
}
