package org.patchbench.experiment;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Real3;
import org.patchbench.mesh.Mesh;
import org.patchbench.method.Construction;
import org.patchbench.method.Method;
import org.patchbench.method.Stages;
import org.patchbench.settings.Key;
import org.patchbench.settings.Setting;
import org.patchbench.support.InputException;
import org.patchbench.surface.Layer;
import org.patchbench.surface.ShadedMesh;
import org.patchbench.surface.Surface;

/** A fine mesh that another program made, as a variant. It has normals, but no second derivatives. */
@Key("imported")
public record Imported(
        @Setting(
                help =
                        "A mesh file, relative to the project. In a study over meshes, {name} stands for each one's name without its ending.",
                replaces = {"sha256", "bytes", "vertices", "faces", "normals", "attributes"})
        @Nullable
        String file,

        @Setting(help = "The SHA-256 of the file when the project was saved.", when = Setting.NEVER) @Nullable
        String sha256,

        @Setting(
                help = "The size of a file that is known only by its SHA-256.",
                range = "[0, inf)",
                when = Setting.NEVER)
        @Nullable
        Double bytes,

        @Setting(help = "The positions of an embedded mesh.", when = Setting.NEVER) @Nullable
        List<Real3> vertices,

        @Setting(help = "Its faces.", range = "[0, inf)", when = Setting.NEVER) @Nullable
        List<List<Integer>> faces,

        @Setting(help = "Its normals.", when = Setting.NEVER) @Nullable
        List<Real3> normals,

        @Setting(help = "Its texture coordinates, colours, names and conventions.", when = Setting.NEVER) @Nullable
        EmbeddedAttributes attributes)
        implements Method {

    private static final String NAME = "{name}";

    public Imported {
        if (file != null || vertices != null || faces != null) {
            new MeshSource(file, sha256, bytes, null, vertices, faces, normals, null, null, attributes);
        }
    }

    public static Imported of(MeshSource mesh) {
        return new Imported(
                mesh.file(),
                mesh.sha256(),
                mesh.bytes(),
                mesh.vertices(),
                mesh.faces(),
                mesh.normals(),
                mesh.attributes());
    }

    /** The mesh that a method imports, if it is of this kind and names one. */
    public static Optional<MeshSpec> sourceOf(Method method) {
        return method instanceof Imported own && (own.file != null || own.sha256 != null || own.vertices != null)
                ? Optional.of(MeshSpec.of(own.source()))
                : Optional.empty();
    }

    private MeshSource source() {
        return new MeshSource(file, sha256, bytes, null, vertices, faces, normals, null, null, attributes);
    }

    /** Whether it names one file for each mesh of a study. */
    public boolean isPattern() {
        return isPattern(file);
    }

    static boolean isPattern(@Nullable String file) {
        return file != null && file.contains(NAME);
    }

    /** The file that the pattern names for a mesh, whose name may have folders and an ending. */
    Imported forMesh(String mesh) {
        String stem = mesh.replaceFirst("(?s).*[/\\\\]", "").replaceFirst("(?i)\\.[a-z0-9]+(\\.gz)?$", "");
        return of(MeshSource.ofFile(Objects.requireNonNull(file).replace(NAME, stem), null));
    }

    @Override
    public Construction build(Supplier<Mesh> mesh, Stages stages) {
        if (isPattern()) {
            throw new InputException(
                    "the file's name is a pattern, which serves only rank and sweeps over mesh.file; name one file");
        }
        MeshSpec source = sourceOf(this)
                .orElseThrow(() -> new InputException("the method imported needs a fine mesh; name it under \"file\""));
        return stages.run("import", List.of(source, source.path().map(MeshLoader::stamp)), job -> {
            LoadedMesh loaded = new Pipeline().mesh(source, job);
            Surface surface = new ShadedMesh(loaded.mesh(), job);
            return new Construction(
                    surface, List.of(Layer.ofSurface(Layer.SURFACE, "Imported surface", surface)), loaded.warnings());
        });
    }

    @Override
    public boolean needsMesh() {
        return false;
    }
}
