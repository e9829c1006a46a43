package org.patchbench.mesh.shapes;

import java.util.stream.IntStream;
import org.patchbench.math.Real;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.settings.Key;
import org.patchbench.settings.Setting;

/** An open dome of quads round one vertex of any valence, which is vertex 0. */
@Key("star")
record Star(
        @Setting(
                help = "The number of edges at the centre.",
                byDefault = "5",
                range = "[3, 100000]",
                slider = "[3, 12]")
        int valence,

        @Setting(help = "Rings of quads round the centre.", byDefault = "4", range = "[1, 100000]", slider = "[1, 12]")
        int rings,

        @Setting(
                help = "Every third strip of quads is this many times narrower than the others; 1 spaces them evenly.",
                byDefault = "3",
                range = "[1, 1000]",
                slider = "[1, 10]")
        Real unevenness,

        @Setting(
                help = "The factor c of the dome z = −c (x² + y²). The spokes have length 1 in plan.",
                byDefault = "0.3",
                range = "[-100, 100]",
                slider = "[-1, 1]")
        Real bend)
        implements Shape {
    @Override
    public Mesh mesh() {
        MeshBuilder builder = new MeshBuilder(Polygons.QUADS, (double) valence * rings * rings);
        builder.vertex(Vec3.ZERO);
        IntStream.range(0, valence)
                .forEach(sector -> builder.vertices(rings, rings + 1, (i, j) -> {
                    Vec3 plan = onSpoke(sector, i + 1).plus(onSpoke((sector + 1) % valence, j));
                    return plan.plus(-bend.value() * plan.lengthSquared(), Vec3.Z);
                }));
        IntStream.range(0, valence).forEach(sector -> builder.grid(rings, rings, (i, j) -> node(sector, i, j)));
        return builder.build();
    }

    private int node(int sector, int i, int j) {
        if (i == 0) {
            return j == 0 ? 0 : node((sector + 1) % valence, j, 0);
        }
        return 1 + (sector * rings + i - 1) * (rings + 1) + j;
    }

    private Vec3 onSpoke(int spoke, int node) {
        return MeshBuilder.cylindrical(
                distance(spoke, node) / distance(spoke, rings), 2 * Math.PI * spoke / valence, 0);
    }

    /** The narrow strips start at another ring on each spoke, so the edges at the centre differ too. */
    private double distance(int spoke, int node) {
        int narrow = (node + spoke % 3) / 3;
        return narrow + (node - narrow) * unevenness.value();
    }
}
