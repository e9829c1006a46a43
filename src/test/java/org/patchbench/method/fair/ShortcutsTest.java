package org.patchbench.method.fair;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.Job;
import org.patchbench.testing.RandomMeshes;

/** The quicker ways that large meshes take give what the definitions do. */
class ShortcutsTest {
    private static final Job JOB = Job.onThreads(1);

    private static StartSurface creasedBlob(long seed) {
        Mesh mesh = RandomMeshes.blob(seed).withCreases(edge -> edge % 7 == 0);
        return StartSurface.of(mesh, Fair.Outline.SMOOTH, JOB);
    }

    @Property(seed = "3", tries = 4)
    void summedStencilsAreThoseOfTheWholeFunctions(@ForAll long seed) {
        StartSurface start = creasedBlob(seed);
        Stencils whole = new Stencils(start.constraints().subdivision, false, JOB);
        Stencils summed = new Stencils(start.constraints().subdivision, true, JOB);
        for (int face = 0; face < whole.mesh.faceCount(); face++) {
            assertArrayEquals(whole.of(face).weights, summed.of(face).weights, 1e-14);
        }
    }

    @Property(seed = "4", tries = 4)
    void theGradientWithoutTheJacobianIsTheSlopeOfTheValue(@ForAll long seed) {
        StartSurface start = creasedBlob(seed);
        Stencils stencils = new Stencils(start.constraints().subdivision, false, JOB);
        Random random = new Random(seed);
        int face = random.nextInt(stencils.mesh.faceCount());
        Stencil stencil = stencils.of(face);
        double[] columns = stencils.gather(face, start.state());
        PointEnergy energy = new PointEnergy();
        for (int point = 3 * Stencil.POINTS_PER_SIDE; point < Stencil.POINTS; point++) {
            Objective.Weights weights = new Objective(stencils, 0.3, 3).on(face).at(point);
            int moved = random.nextInt(columns.length);
            double step = 1e-6, difference = 0, slope = 0;
            for (int sign : new int[] {-1, 1}) {
                double[] beside = columns.clone();
                beside[moved] += sign * step;
                energy.moveTo(stencil, point, beside);
                difference += sign * energy.value(weights);
            }
            energy.moveTo(stencil, point, columns);
            energy.differentiate(weights);
            for (int d = 0; d < Stencil.DERIVATIVES; d++) {
                slope += 2
                        * energy.gradient[3 * d + moved % 3]
                        * stencil.weights[(point * stencil.columns + moved / 3) * Stencil.DERIVATIVES + d];
            }
            assertEquals(difference / (2 * step), slope, 1e-7 * (1 + Math.abs(slope)));
        }
    }
}
