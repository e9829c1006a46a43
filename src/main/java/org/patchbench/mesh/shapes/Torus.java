package org.patchbench.mesh.shapes;

import java.util.Optional;
import org.patchbench.math.Real;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.settings.Key;
import org.patchbench.settings.Setting;
import org.patchbench.support.InputException;

/** A ring torus about the z axis. */
@Key("torus")
record Torus(
        @Setting(
                help = "The radius of the centre circle.",
                byDefault = "2",
                range = MeshBuilder.LENGTH,
                slider = "[1, 10]")
        Real major,

        @Setting(help = "The radius of the tube.", byDefault = "1", range = MeshBuilder.LENGTH, slider = "[0.1, 2]")
        Real minor,

        @Setting(help = "Cells round the axis.", byDefault = "16", range = "[3, 100000]", slider = "[3, 64]")
        int around,

        @Setting(help = "Cells round the tube.", byDefault = "8", range = "[3, 100000]", slider = "[3, 32]")
        int across,

        @Setting(help = Polygons.HELP, byDefault = "triangles")
        Polygons polygons,

        @Setting(
                help = "Every third row and column is this many times narrower than the others; 1 spaces them evenly.",
                byDefault = "1",
                range = "[1, 1000]",
                slider = "[1, 10]")
        Real unevenness,

        @Setting(help = Jitter.HELP, byDefault = "0", range = Jitter.RANGE)
        Real jitter,

        @Setting(help = Jitter.SEED_HELP, byDefault = "1") int seed)
        implements Shape {
    Torus {
        if (minor.value() >= major.value()) {
            throw new InputException(
                    "minor (" + minor + ") must be less than major (" + major + "), or the torus has no hole");
        }
    }

    @Override
    public Mesh mesh() {
        MeshBuilder builder = new MeshBuilder(polygons, (double) around * across);
        Jitter offsets = new Jitter(jitter, seed);
        builder.grid(around, across, builder.vertices(around, across, (i, j) -> {
            double longitude = angle(i, offsets.next(), around);
            double latitude = angle(j, offsets.next(), across);
            double radius = major.value() + minor.value() * StrictMath.cos(latitude);
            return MeshBuilder.cylindrical(radius, longitude, minor.value() * StrictMath.sin(latitude));
        }));
        return builder.build(point -> nearest(point).normal());
    }

    @Override
    public Optional<ExactSurface> exact() {
        return Optional.of(this::nearest);
    }

    @Override
    public Shape refined() {
        return new Torus(major, minor, 2 * around, 2 * across, polygons, unevenness, jitter, seed);
    }

    /** Offsets count in narrow cells, so that no vertex passes its neighbour. */
    private double angle(int node, double offset, int cells) {
        return 2 * Math.PI * (narrowCellsBefore(node) + offset) / narrowCellsBefore(cells);
    }

    private double narrowCellsBefore(int node) {
        int narrow = (node + 1) / 3;
        return narrow + (node - narrow) * unevenness.value();
    }

    private ExactSurface.Foot nearest(Vec3 point) {
        Vec3 centre = point.inPlaneOf(Vec3.Z).unitOr(Vec3.X).times(major.value());
        Vec3 normal = point.minus(centre).unitOr(Vec3.Z);
        return new ExactSurface.Foot(centre.plus(minor.value(), normal), normal);
    }
}
