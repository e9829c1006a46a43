package org.patchbench.mesh.shapes;

import java.util.Optional;
import org.patchbench.mesh.Mesh;
import org.patchbench.settings.Json;
import org.patchbench.settings.OneOf;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;

/** A generated mesh, standing with z up. The same settings give the same bits on every machine. */
@OneOf(
        key = "shape",
        records = {
            Cube.class,
            Icosahedron.class,
            StellatedDodecahedron.class,
            Sphere.class,
            Ellipsoid.class,
            Torus.class,
            Saddle.class,
            Graph.class,
            Cylinder.class,
            Bar.class,
            Tube.class,
            Horseshoe.class,
            Star.class,
            Creature.class
        })
public interface Shape {
    /** The mesh, with the true surface's normals if there is one. */
    Mesh mesh();

    /** The smooth surface that the vertices lie on. */
    default Optional<ExactSurface> exact() {
        return Optional.empty();
    }

    /**
     * The same true surface sampled with edges half as long.
     *
     * @throws InputException if the shape has no true surface
     */
    default Shape refined() {
        throw new InputException(
                "the shape " + Settings.nameOf(getClass())
                        + " samples no smooth surface, so it cannot be refined; choose sphere, ellipsoid, torus, saddle or graph");
    }

    /** The shape of a name, such as {@code torus}, with its default settings. */
    static Shape named(String name) {
        return Settings.read(Shape.class, Json.object().put("shape", name));
    }
}
