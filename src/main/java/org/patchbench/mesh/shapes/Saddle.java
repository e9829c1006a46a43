package org.patchbench.mesh.shapes;

import java.util.Optional;
import org.patchbench.math.Real;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.settings.Key;
import org.patchbench.settings.Setting;

/** An open piece of the hyperbolic paraboloid z = bend·(x² − y²). Its true surface goes on beyond the rim. */
@Key("saddle")
record Saddle(
        @Setting(
                help = "The side of the square that it stands over.",
                byDefault = "2",
                range = MeshBuilder.LENGTH,
                slider = "[0.1, 10]")
        Real size,

        @Setting(
                help = "The factor c of z = c (x² − y²); 0 gives a plane.",
                byDefault = "0.5",
                range = "[0, 1e9]",
                slider = "[0, 2]")
        Real bend,

        @Setting(help = "Cells along each side.", byDefault = "4", range = "[1, 100000]", slider = "[1, 32]")
        int divisions,

        @Setting(help = Polygons.HELP, byDefault = "triangles")
        Polygons polygons,

        @Setting(help = Jitter.HELP, byDefault = "0", range = Jitter.RANGE)
        Real jitter,

        @Setting(help = Jitter.SEED_HELP, byDefault = "1") int seed)
        implements Shape {
    @Override
    public Mesh mesh() {
        MeshBuilder builder = new MeshBuilder(polygons, (double) divisions * divisions);
        Jitter offsets = new Jitter(jitter, seed);
        builder.grid(divisions, divisions, builder.vertices(divisions + 1, divisions + 1, (i, j) -> {
            double x = coordinate(i, offsets);
            double y = coordinate(j, offsets);
            return new Vec3(x, y, bend.value() * (x * x - y * y));
        }));
        return builder.build(Quadric.saddle(bend.value())::normal);
    }

    @Override
    public Optional<ExactSurface> exact() {
        return Optional.of(Quadric.saddle(bend.value()));
    }

    @Override
    public Shape refined() {
        return new Saddle(size, bend, 2 * divisions, polygons, jitter, seed);
    }

    private double coordinate(int node, Jitter offsets) {
        boolean onRim = node == 0 || node == divisions;
        return size.value() * ((node + (onRim ? 0 : offsets.next())) / divisions - 0.5);
    }
}
