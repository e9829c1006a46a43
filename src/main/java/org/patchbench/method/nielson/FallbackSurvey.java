package org.patchbench.method.nielson;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.patchbench.basis.BasisFunctions;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Frames;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Job;
import org.patchbench.support.Warning;
import org.patchbench.surface.NetSurface;

/** Finds the faces on which stages 4 and 5 need a fallback, by solving the arcs at a few feet of every side. */
final class FallbackSurvey {
    /** In mirrored pairs, as a {@link FootTable} has them. */
    private static final double[] FEET = {0, 1, 0.25, 0.75, 0.5};

    private static final byte NO_DIRECTION = 1;
    private static final byte LENGTHENED = 2;

    private FallbackSurvey() {}

    static List<Warning> warnings(NormalFields fields, CurveEnergy energy, Job job) {
        Mesh mesh = fields.patches().domain();
        FootTable table = new FootTable(energy.functions(), FEET[0], FEET[2], FEET[4]);
        byte[] found = new byte[mesh.halfEdgeCount()];
        job.forEachChunk(found.length, 1024, (from, to) -> {
            Lanes lanes = VectorWarmUp.choose(to - from, 0);
            for (int first = from; first < to; first += lanes.width) {
                survey(lanes, fields, table, energy, first, Math.min(lanes.width, to - first), found);
            }
        });
        List<Warning> warnings = new ArrayList<>(Warning.onFaces(
                "normal-field-fallback",
                "the C⁰ patches' normals cancel on some edges, or leave an arc no tangent, so another direction stands in",
                IntStream.range(0, found.length)
                        .filter(side -> (found[side] & NO_DIRECTION) != 0)
                        .map(mesh::face)));
        warnings.addAll(Warning.onFaces(
                "negative-side-lambda",
                "some side-vertex arcs would stall or start backwards (λ ≤ 0), so a short forward handle stands in",
                IntStream.range(0, found.length)
                        .filter(side -> (found[side] & LENGTHENED) != 0)
                        .map(mesh::face)));
        return warnings;
    }

    private static void survey(
            Lanes lanes, NormalFields fields, FootTable table, CurveEnergy energy, int first, int sides, byte[] found) {
        for (int lane = 0; lane < sides; lane++) {
            lanes.load(lane, fields, first + lane);
        }
        lanes.findTerms(table);
        lanes.findFeet(table, 0, table.size);
        long eased = lanes.solveArcs(energy);
        for (int lane = 0; lane < sides; lane++) {
            found[first + lane] = (eased >> lane & 1) == 0 ? 0 : LENGTHENED;
            for (int foot = 0; foot < FEET.length; foot++) {
                if (!lanes.atFoot(foot, Lanes.APEX_HANDLE, lane).isFinite()
                        && lacksDirection(fields, first + lane, FEET[foot])) {
                    found[first + lane] |= NO_DIRECTION;
                }
            }
        }
    }

    /** The kernel also doubts slivers that are sound, so the plain evaluator has the last word. */
    private static boolean lacksDirection(NormalFields fields, int halfEdge, double foot) {
        NetSurface patches = fields.patches();
        int apex = patches.domain().previous(halfEdge);

        BasisFunctions.Side side = patches.functions().side(foot);
        Vec3 chord = Arcs.ofEdge(patches, halfEdge, side.curve(), 0)
                .value()
                .plus(patches.domain().chord(apex));
        return fields.cancelsAt(halfEdge, side)
                || Frames.hasNoTangent(chord, patches.frames().normal(apex))
                || Frames.hasNoTangent(chord, fields.at(halfEdge, foot, side).value());
    }
}
