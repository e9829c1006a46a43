package org.patchbench;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.patchbench.experiment.MeshSpec;
import org.patchbench.experiment.Pipeline;
import org.patchbench.experiment.Variant;
import org.patchbench.export.Export;
import org.patchbench.mesh.Mesh;
import org.patchbench.method.Method;
import org.patchbench.method.nielson.Nielson;
import org.patchbench.settings.Json;
import org.patchbench.settings.Settings;
import org.patchbench.support.Job;
import org.patchbench.surface.Layer;
import org.patchbench.surface.Surface;

/**
 * Meshes in, smooth surfaces out, in one call. {@link Pipeline} offers the same with progress, cancellation, warnings
 * and a cache. Bad input is an {@link org.patchbench.support.InputException} whose message is fit to show a user.
 */
public final class Patchbench {
    private Patchbench() {}

    /**
     * Reads and repairs a mesh file, in any format that the commands read. {@link Pipeline#mesh} also tells what was
     * repaired.
     *
     * @throws org.patchbench.support.InputException if the file is missing, damaged or has no faces
     */
    public static Mesh read(Path file) {
        return new Pipeline().mesh(MeshSpec.of(file), Job.onAllCores()).mesh();
    }

    /**
     * The method that a project's {@code method} object describes, such as <code>{type: 'bubble', order: 2}</code>.
     * Settings that are left out take their defaults.
     *
     * @throws org.patchbench.support.InputException naming the key that is unknown or out of range
     */
    public static Method method(String json) {
        return Settings.read(Variant.class, Json.object().<JsonNode>set("method", Json.parse(json)))
                .method();
    }

    /** The G¹ surface through the vertices of a mesh file, by the default Nielson interpolant. */
    public static Surface smooth(Path file) {
        return smooth(read(file), Nielson.defaults());
    }

    /**
     * The surface that a method makes of a mesh, on all cores. {@link Method#build(Mesh)} also gives the stages and the
     * warnings.
     *
     * @throws org.patchbench.support.InputException if the mesh does not suit the method, as triangles do not suit one
     *     for quads
     */
    public static Surface smooth(Mesh mesh, Method method) {
        return method.build(mesh).surface();
    }

    /**
     * Writes a surface in the format that the extension names: as a mesh, or as STEP or BezierView patches. The file is
     * replaced only once it is whole.
     *
     * @param resolution the segments on each edge of a mesh, at least 1
     * @throws org.patchbench.support.InputException if the extension is unknown, the resolution is out of range or the
     *     file cannot be written
     */
    public static void write(Surface surface, int resolution, Path file) {
        Export.of(Layer.SURFACE, resolution).write(surface, file, Job.onAllCores());
    }
}
