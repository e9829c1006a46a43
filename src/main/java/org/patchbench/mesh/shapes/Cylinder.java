package org.patchbench.mesh.shapes;

import org.patchbench.math.Real;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.settings.Key;
import org.patchbench.settings.Setting;

/** A cylinder about the z axis, closed by two fans. A crease angle keeps its rims sharp. */
@Key("cylinder")
record Cylinder(
        @Setting(help = "The radius.", byDefault = "1", range = MeshBuilder.LENGTH, slider = "[0.1, 10]")
        Real radius,

        @Setting(help = "The height.", byDefault = "2", range = MeshBuilder.LENGTH, slider = "[0.1, 10]")
        Real height,

        @Setting(help = "Cells round the axis.", byDefault = "12", range = "[3, 100000]", slider = "[3, 64]")
        int around,

        @Setting(help = "Cells along the axis.", byDefault = "3", range = "[1, 100000]", slider = "[1, 16]")
        int along,

        @Setting(
                help = "Whether the wall is triangles or quads. The caps are always triangles.",
                byDefault = "triangles")
        Polygons polygons)
        implements Shape {
    @Override
    public Mesh mesh() {
        MeshBuilder builder = new MeshBuilder(polygons, around * (along + 1.0));
        MeshBuilder.Nodes wall = builder.vertices(
                around,
                along + 1,
                (i, j) -> MeshBuilder.cylindrical(
                        radius.value(), 2 * Math.PI * i / around, height.value() * ((double) j / along - 0.5)));
        builder.grid(around, along, wall);
        int bottom = builder.vertex(new Vec3(0, 0, -height.value() / 2));
        int top = builder.vertex(new Vec3(0, 0, height.value() / 2));
        for (int i = 0; i < around; i++) {
            builder.triangle(bottom, wall.at(i + 1, 0), wall.at(i, 0));
            builder.triangle(top, wall.at(i, along), wall.at(i + 1, along));
        }
        return builder.build();
    }
}
