package org.patchbench.method.nielson;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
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

    private final NormalFields fields;
    private final byte[] found;
    private final List<Warning> warnings;

    /** Keeps what an earlier survey with the same energy found on the faces that have not changed. */
    FallbackSurvey(NormalFields fields, CurveEnergy energy, @Nullable FallbackSurvey earlier, Job job) {
        this.fields = fields;
        Mesh mesh = fields.patches().domain();
        int[] sides;
        if (earlier != null && mesh.hasFacesOf(earlier.fields.patches().domain())) {
            found = earlier.found.clone();
            sides = fields.facesChangedSince(earlier.fields).stream()
                    .flatMap(mesh::halfEdges)
                    .toArray();
        } else {
            found = new byte[mesh.halfEdgeCount()];
            sides = IntStream.range(0, found.length).toArray();
        }
        FootTable table = new FootTable(energy.functions(), FEET[0], FEET[2], FEET[4]);
        job.forEachChunk(sides.length, 1024, (from, to) -> {
            Lanes lanes = VectorWarmUp.choose(to - from, 0);
            for (int first = from; first < to; first += lanes.width) {
                survey(lanes, table, energy, Arrays.copyOfRange(sides, first, Math.min(first + lanes.width, to)));
            }
        });
        warnings = findWarnings(mesh);
    }

    List<Warning> warnings() {
        return warnings;
    }

    private List<Warning> findWarnings(Mesh mesh) {
        List<Warning> all = new ArrayList<>(Warning.onFaces(
                "normal-field-fallback",
                "the C⁰ patches' normals cancel on some edges, or leave an arc no tangent, so another direction stands in",
                IntStream.range(0, found.length)
                        .filter(side -> (found[side] & NO_DIRECTION) != 0)
                        .map(mesh::face)));
        all.addAll(Warning.onFaces(
                "negative-side-lambda",
                "some side-vertex arcs would stall or start backwards (λ ≤ 0), so a short forward handle stands in",
                IntStream.range(0, found.length)
                        .filter(side -> (found[side] & LENGTHENED) != 0)
                        .map(mesh::face)));
        return all;
    }

    private void survey(Lanes lanes, FootTable table, CurveEnergy energy, int[] sides) {
        for (int lane = 0; lane < sides.length; lane++) {
            lanes.load(lane, fields, sides[lane]);
        }
        lanes.findTerms(table);
        lanes.findFeet(table, 0, table.size);
        long eased = lanes.solveArcs(energy);
        for (int lane = 0; lane < sides.length; lane++) {
            found[sides[lane]] = (eased >> lane & 1) == 0 ? 0 : LENGTHENED;
            for (int foot = 0; foot < FEET.length; foot++) {
                if (!lanes.atFoot(foot, Lanes.APEX_HANDLE, lane).isFinite()
                        && lacksDirection(sides[lane], FEET[foot])) {
                    found[sides[lane]] |= NO_DIRECTION;
                }
            }
        }
    }

    /** The kernel also doubts slivers that are sound, so the plain evaluator has the last word. */
    private boolean lacksDirection(int halfEdge, double foot) {
        NetSurface patches = fields.patches();
        int apex = patches.domain().previous(halfEdge);

        BasisFunctions.Side side = patches.functions().side(foot);
        Vec3 chord = Arcs.ofEdge(patches, halfEdge, side.curve(), 0)
                .value()
                .plus(patches.domain().chord(apex));
        // At a straight corner of a rim the vertex's own normal stands in, which is the right one.
        boolean endOfRim = (foot == 0 || foot == 1) && !fields.isShared(halfEdge);
        return (!endOfRim && fields.cancelsAt(halfEdge, side))
                || Frames.hasNoTangent(chord, patches.frames().normal(apex))
                || Frames.hasNoTangent(chord, fields.at(halfEdge, foot, side).value());
    }
}
