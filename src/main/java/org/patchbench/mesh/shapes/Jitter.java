package org.patchbench.mesh.shapes;

import java.util.Random;
import org.patchbench.math.Real;

/** Seeded offsets for the nodes of a grid, in cells. */
record Jitter(double size, Random random) {
    static final String HELP =
            "How far each vertex may slide over the true surface in each direction, as a share of a grid cell.";
    static final String RANGE = "[0, 0.4]";
    static final String SEED_HELP = "Chooses the random offsets of the jitter.";

    Jitter(Real size, int seed) {
        this(size.value(), new Random(seed));
    }

    double next() {
        return size * (2 * random.nextDouble() - 1);
    }
}
