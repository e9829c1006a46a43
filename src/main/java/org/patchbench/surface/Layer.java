package org.patchbench.surface;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.patchbench.mesh.Mesh;

/**
 * What one stage of a method looks like. The geometry is made only when someone asks for it.
 *
 * @param id the stable kebab-case name that views and figures store
 * @param title the name shown to users
 * @param geometry makes the parts, given the number of segments for a curve along one edge
 */
public record Layer(String id, String title, IntFunction<List<Geometry>> geometry) {
    /** The id of the input mesh, with which every method that has one begins. */
    public static final String MESH = "mesh";

    /** The id of the finished surface, with which every method ends. */
    public static final String SURFACE = "surface";

    /** The mesh's edges and vertices. Views add its flat faces when no other layer shows patches. */
    public static Layer ofMesh(Mesh mesh) {
        return ofNet(MESH, "Mesh", () -> mesh);
    }

    /** The edges and vertices of any mesh, which is made only when it is drawn. */
    public static Layer ofNet(String id, String title, Supplier<Mesh> net) {
        return new Layer(id, title, segments -> {
            Mesh mesh = net.get();
            return List.of(
                    Geometry.Curves.edgesOf(mesh),
                    new Geometry.Points(IntStream.range(0, mesh.vertexCount())
                            .mapToObj(mesh::position)
                            .toList()));
        });
    }

    public static Layer ofSurface(String id, String title, Surface surface) {
        return new Layer(id, title, segments -> List.of(new Geometry.Patches(surface)));
    }
}
