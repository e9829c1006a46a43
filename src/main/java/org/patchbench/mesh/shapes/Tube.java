package org.patchbench.mesh.shapes;

import org.patchbench.math.Real;
import org.patchbench.mesh.Mesh;
import org.patchbench.settings.Key;
import org.patchbench.settings.Setting;
import org.patchbench.support.InputException;

/** A short pipe with thick walls about the z axis: a closed surface of genus 1. */
@Key("tube")
record Tube(
        @Setting(help = "The outer radius.", byDefault = "2", range = MeshBuilder.LENGTH, slider = "[0.1, 10]")
        Real outer,

        @Setting(help = "The radius of the bore.", byDefault = "1.1", range = MeshBuilder.LENGTH, slider = "[0.1, 10]")
        Real inner,

        @Setting(help = "The height.", byDefault = "3", range = MeshBuilder.LENGTH, slider = "[0.1, 10]")
        Real height,

        @Setting(help = "Cells round the axis.", byDefault = "8", range = "[3, 100000]", slider = "[3, 64]")
        int around,

        @Setting(help = "Cells along the axis.", byDefault = "2", range = "[1, 100000]", slider = "[1, 16]")
        int along,

        @Setting(help = Polygons.HELP, byDefault = "triangles")
        Polygons polygons)
        implements Shape {
    Tube {
        if (inner.value() >= outer.value()) {
            throw new InputException("inner (" + inner + ") must be less than outer (" + outer + ")");
        }
    }

    @Override
    public Mesh mesh() {
        int section = 2 * (along + 1);
        MeshBuilder builder = new MeshBuilder(polygons, (double) around * section);
        builder.grid(around, section, builder.vertices(around, section, (i, j) -> {
            double level = Math.min(j, section - 1 - j);
            double radius = (j <= along ? outer : inner).value();
            return MeshBuilder.cylindrical(radius, 2 * Math.PI * i / around, height.value() * (level / along - 0.5));
        }));
        return builder.build();
    }
}
