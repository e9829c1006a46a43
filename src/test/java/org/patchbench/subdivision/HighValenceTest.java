package org.patchbench.subdivision;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.patchbench.testing.ReferenceValues.assertNear;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.patchbench.math.Jet;
import org.patchbench.math.VecJet;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Job;
import org.patchbench.surface.SurfacePoint;
import org.patchbench.surface.Tessellation;
import org.patchbench.testing.Growth;

class HighValenceTest {
    private static final Job JOB = Job.onThreads(1);
    private static final List<Scheme> SCHEMES = List.of(Scheme.loop(), Scheme.catmullClark());

    private static LimitSurface surface(Subdivision step) {
        return LimitSurface.of(step, step.points(JOB), step.cage(), JOB);
    }

    private static Subdivision step(Scheme scheme, Mesh triangles) {
        Subdivision first = new Subdivision(scheme, triangles, vertex -> false);
        return scheme.hasFacePoints() ? new Subdivision(scheme, first.mesh(first.points(JOB)), vertex -> false) : first;
    }

    @Test
    void theWorkGrowsWithTheFacesAndNotWithTheirSquare() {
        for (Scheme scheme : SCHEMES) {
            double growth = Growth.ofAllocation(
                    100, 400, valence -> Tessellation.of(surface(step(scheme, Growth.bipyramid(valence, 0))), 3, JOB));
            assertTrue(growth < 5, "four times the faces take " + growth + " times as much");
        }
    }

    /** With no crease at the apex, one, two and three, it follows each of the four rules. */
    @Test
    void aSharedRingGivesWhatEachFaceFindsAlone() {
        Mesh plain = Growth.bipyramid(60, 0.1);
        int[] spokes = plain.fan(60);
        for (Scheme scheme : SCHEMES) {
            for (int creases = 0; creases <= 3; creases++) {
                List<Integer> sharp = List.of(plain.edge(spokes[7]), plain.edge(spokes[30]), plain.edge(spokes[35]))
                        .subList(0, creases);
                Subdivision step = step(scheme, plain.withCreases(sharp::contains));
                LimitSurface surface = surface(step);
                double[] net = surface.controlPoints();
                for (int face = 0; face < step.cage().faceCount(); face++) {
                    for (double[] at : new double[][] {{0.01, 0.02}, {0.9, 0.03}, {0.04, 0.9}}) {
                        SurfacePoint shared = surface.at(face, at[0], at[1]);
                        VecJet alone = alone(step, net, face, at[0], at[1]);
                        assertNear(alone.value(), shared.position(), 1e-13);
                        assertNear(alone.duv(), shared.duv(), 1e-10);
                    }
                }
            }
        }
    }

    private static VecJet alone(Subdivision step, double[] net, int face, double u, double v) {
        Part part = Part.at(step.scheme().shape(), u, v);
        Controls controls = Controls.of(step, face, part.index());
        List<Jet> xyz = Arrays.stream(ControlNet.coordinates(net))
                .map(coordinate ->
                        part.inFace(controls.patch(controls.values(coordinate)).at(part.s(u, v), part.t(u, v))))
                .toList();
        return new VecJet(xyz.get(0), xyz.get(1), xyz.get(2));
    }
}
