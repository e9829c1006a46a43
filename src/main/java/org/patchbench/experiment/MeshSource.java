package org.patchbench.experiment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Real3;
import org.patchbench.mesh.PolygonSoup;
import org.patchbench.mesh.read.MeshFile;
import org.patchbench.mesh.read.MeshReader;
import org.patchbench.mesh.shapes.Shape;
import org.patchbench.settings.Setting;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.support.Words;

/** Where a mesh comes from: a file, a generated shape, or the lists here. A withheld one has only its hash. */
public record MeshSource(
        @Setting(
                help = "A mesh file, relative to the project.",
                replaces = {
                    "sha256",
                    "bytes",
                    "vertices",
                    "faces",
                    "normals",
                    "cornerNormals",
                    "smoothingGroups",
                    "attributes"
                })
        @Nullable
        String file,

        @Setting(
                help =
                        "The SHA-256 of the file when the project was saved. Alone, it stands for a mesh that a figure withholds.")
        @Nullable
        String sha256,

        @Setting(
                help = "The size of a file that is known only by its SHA-256.",
                range = "[0, inf)",
                when = Setting.NEVER)
        @Nullable
        Double bytes,

        @Setting(help = "A generated shape.", inline = true) @Nullable
        Shape shape,

        @Setting(help = "The positions of an embedded mesh.") @Nullable
        List<Real3> vertices,

        @Setting(help = "Its faces, each a counter-clockwise list of vertices counted from 0.", range = "[0, inf)")
        @Nullable
        List<List<Integer>> faces,

        @Setting(help = "Its normals, one for each vertex.") @Nullable
        List<Real3> normals,

        @Setting(
                help = "The normals of an embedded mesh at each corner of each face, where they are split.",
                when = Setting.NEVER)
        @Nullable
        List<Real3> cornerNormals,

        @Setting(help = "The smoothing group of each of its faces.", when = Setting.NEVER) @Nullable
        List<Integer> smoothingGroups,

        @Setting(help = "Its texture coordinates, colours, names and conventions.", when = Setting.NEVER) @Nullable
        EmbeddedAttributes attributes) {

    public MeshSource {
        int sources = (file != null ? 1 : 0) + (shape != null ? 1 : 0) + (vertices != null ? 1 : 0);
        if ((sources != 1 && (sources != 0 || sha256 == null))
                || (vertices == null) != (faces == null)
                || (normals != null && vertices == null)) {
            throw new InputException("give exactly one of \"file\", \"shape\", or \"vertices\" with \"faces\"");
        }
        if (file != null && (file.isBlank() || file.indexOf(0) >= 0)) {
            throw new InputException("file: " + Words.quoted(file) + " is no file name");
        }
        if (normals != null && vertices != null && normals.size() != vertices.size()) {
            throw new InputException(
                    "there are " + normals.size() + " normals for " + vertices.size() + " vertices; give one for each");
        }
        for (int face = 0; faces != null && face < faces.size(); face++) {
            if (faces.get(face).size() < 3) {
                throw new InputException("faces[" + face + "]: a face needs at least 3 vertices");
            }
        }
        long corners = faces == null ? -1 : faces.stream().mapToLong(List::size).sum();
        if (cornerNormals != null && cornerNormals.size() != corners) {
            throw new InputException("cornerNormals: give one for each corner of each of the \"faces\"");
        }
        if (smoothingGroups != null && (faces == null || smoothingGroups.size() != faces.size())) {
            throw new InputException("smoothingGroups: give one for each of the \"faces\"");
        }
        if (attributes != null) {
            if (faces == null) {
                throw new InputException("attributes: only a mesh with \"vertices\" and \"faces\" has them");
            }
            attributes.on(faces);
        }
    }

    public static MeshSource ofFile(String file, @Nullable String sha256) {
        return new MeshSource(file, sha256, null, null, null, null, null, null, null, null);
    }

    static MeshSource ofHash(String sha256, @Nullable Double bytes) {
        return new MeshSource(null, sha256, bytes, null, null, null, null, null, null, null);
    }

    /** Whether only its hash is known, so that it must be {@link MeshSearch found} before it can be read. */
    public boolean isWithheld() {
        return file == null && shape == null && vertices == null;
    }

    /** What may be published of it: of a user's mesh, only the hash that it has now, and the size of its file. */
    public MeshSource withheld() {
        if (vertices != null) {
            return Examples.holds(this) ? this : ofHash(EmbeddedMesh.sha256(this), null);
        }
        Path path = path().orElse(null);
        if (path == null) {
            return this;
        }
        if (ProjectPaths.isPipeOrDevice(path)) {
            throw new InputException(
                    path
                            + " is a pipe or a device, which cannot be found again by its hash; save the mesh as a file, or leave the experiment out");
        }
        return ofHash(MeshReader.sha256(path), (double) path.toFile().length());
    }

    /** The same mesh as lists, if it is in a file. */
    public MeshSource embedded() {
        return shape != null || vertices != null ? this : EmbeddedMesh.of(readToEmbed());
    }

    /** Refuses a file that is too large to be {@link #embedded}, before other work is spent on it. */
    public void requireEmbeddable() {
        if (file != null) {
            readToEmbed();
        }
    }

    /** The file, if the mesh is in one. */
    public Optional<Path> path() {
        return Optional.ofNullable(file).map(ProjectPaths::of);
    }

    /** What it holds, before repair. */
    MeshFile read(Job job) {
        if (isWithheld()) {
            throw new InputException("the figure carries only the hash of " + MeshSearch.describe(this)
                    + "; put that file beside it, or give it with --mesh FILE");
        }
        Path path = path().orElse(null);
        if (path == null) {
            PolygonSoup polygons = shape != null ? shape.mesh().sharedPolygons() : EmbeddedMesh.polygons(this);
            return new MeshFile(polygons, List.of(), List.of());
        }
        if (!Files.exists(path)) {
            throw new InputException(
                    path + ": the mesh file is missing; put it back, or correct \"file\" in the project");
        }
        return MeshReader.read(path, job);
    }

    private PolygonSoup readToEmbed() {
        PolygonSoup polygons = read(Job.onThreads(1)).polygons();
        EmbeddedMesh.requireMemory(polygons, String.valueOf(file));
        return polygons;
    }
}
