package org.patchbench.experiment;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.patchbench.math.Real;
import org.patchbench.math.Vec3;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.PolygonSoup;
import org.patchbench.mesh.attributes.Shading;
import org.patchbench.mesh.decimate.Decimation;
import org.patchbench.mesh.normals.HardEdges;
import org.patchbench.mesh.normals.TaggedCreases;
import org.patchbench.mesh.read.MeshFile;
import org.patchbench.mesh.read.MeshReader;
import org.patchbench.mesh.repair.Repair;
import org.patchbench.mesh.repair.Repaired;
import org.patchbench.mesh.triangulate.Triangulation;
import org.patchbench.method.Stages;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.support.Recent;
import org.patchbench.support.Warning;

/** The stages from a {@link MeshSpec} to a mesh. It remembers the last run, so that an edit does not read the file again. */
final class MeshLoader {

    private record Version(Path file, Object stamps) {}

    private volatile Stages last = new Stages(Job.onThreads(1));

    private Stages lastQuads = new Stages(Job.onThreads(1));

    /** The other files that the last mesh was read from, as they were then, and how often they have changed. */
    private Map<Path, List<Object>> parts = Map.of();

    private int partChanges;

    /** Outside the stages, so that the hash that saving adds does not make the mesh be read again. */
    private final Recent<Version, String> hashes = new Recent<>(1, version -> MeshReader.sha256(version.file));

    private final Function<Path, List<Object>> stampOf;

    MeshLoader(Function<Path, List<Object>> stampOf) {
        this.stampOf = stampOf;
    }

    synchronized LoadedMesh load(MeshSpec spec, Job job) {
        Stages stages = last.rerun(job);
        Object source = spec.path().<Object>map(stampOf).orElseGet(spec::source);
        if (parts.entrySet().stream()
                .anyMatch(part -> !stampOf.apply(part.getKey()).equals(part.getValue()))) {
            partChanges++;
        }
        List<Object> stamps = List.of(source, partChanges);
        MeshFile read = stages.run("read", stamps, spec.source()::read);
        parts = read.parts().stream().distinct().collect(Collectors.toMap(part -> part, stampOf));
        try {
            Repaired repaired = stages.run(
                    "repair",
                    List.of(spec.weld(), spec.triangulation(), spec.creases()),
                    stage -> repaired(read.polygons(), spec, stage));
            Optional<Real> angle = Optional.ofNullable(spec.creaseAngle());
            Integer faces = spec.decimate();
            Mesh original =
                    faces == null ? null : stages.run("fine creases", angle, stage -> creased(repaired.mesh(), spec));
            Repaired coarse = faces == null || original == null
                    ? repaired
                    : stages.run("decimate", faces, stage -> withMesh(repaired, Decimation.of(original, faces, stage)));
            // Decimation carries its creases along, since the angles of a coarse mesh would add false ones.
            UnaryOperator<Mesh> withCreases = bare -> original == null ? creased(bare, spec) : bare;
            boolean quads = spec.prepare() != MeshSpec.Preparation.NONE;
            Function<Job, Repaired> split =
                    stage -> QuadPreparation.of(coarse, withCreases.apply(coarse.mesh()), stage);
            Repaired prepared = quads ? stages.run("prepare", angle, split) : coarse;
            Mesh creased = stages.run("creases", List.of(spec.edits(), angle), stage -> {
                Mesh moved = edited(prepared.mesh(), spec.edits());
                return quads ? creased(moved, spec) : withCreases.apply(moved);
            });
            Mesh mesh = withEdgeEdits(creased, spec.edgeEdits(), stages);
            last = stages;
            List<Warning> notes = new ArrayList<>(read.warnings());
            BiConsumer<String, String> note = (kind, message) -> notes.add(Warning.of(kind, message));
            String saved = spec.source().sha256();
            Path file = spec.path().filter(Files::isRegularFile).orElse(null);
            if (saved != null && file != null && !saved.equalsIgnoreCase(hashes.get(new Version(file, stamps)))) {
                note.accept(
                        "mesh-changed",
                        spec.source().file()
                                + " has changed since the project was saved (its SHA-256 differs), so results may differ; restore the file, or save the project to accept it");
            }
            if (spec.creases() == MeshSpec.Creases.FILE
                    && mesh.attributes().shading().isEmpty()) {
                note.accept(
                        "no-file-creases",
                        "mesh.creases=file finds no hard edges, since the mesh has neither vertex normals nor smoothing groups; set mesh.creaseAngle");
            }
            if (faces != null && coarse.mesh().faceCount() > faces) {
                note.accept(
                        "decimation-stopped",
                        "decimation stopped at " + coarse.mesh().faceCount() + " faces, not " + faces
                                + ": any further collapse would change the topology, move the end of a crease or turn a face over");
            }
            return new LoadedMesh(
                    mesh,
                    creased,
                    read.polygons().triangleCount(),
                    prepared.components(),
                    prepared.repairs(),
                    notes,
                    stages.seconds(),
                    original);
        } catch (InputException invalid) {
            throw invalid.in(Objects.requireNonNullElse(spec.source().file(), "mesh"));
        }
    }

    /**
     * The mesh that a variant starts from. Its own quads are made after the edits, and shared with the other variants
     * that ask for them.
     */
    synchronized LoadedMesh preparedFor(Variant variant, LoadedMesh loaded, MeshSpec spec, Job job) {
        if (variant.prepare() == MeshSpec.Preparation.NONE || spec.prepare() != MeshSpec.Preparation.NONE) {
            return loaded;
        }
        Stages stages = lastQuads.rerun(job);
        Repaired whole = new Repaired(loaded.mesh(), loaded.repairs(), loaded.components());
        Repaired quads = stages.run("prepare", whole.mesh(), stage -> QuadPreparation.of(whole, whole.mesh(), stage));
        Mesh creased = stages.run("creases", List.of(), stage -> creased(quads.mesh(), spec));
        List<EdgeEdit> halves = spec.edgeEdits().stream()
                .flatMap(edit -> edit.halvedIn(loaded.mesh()).stream())
                .toList();
        Mesh mesh = withEdgeEdits(creased, halves, stages);
        lastQuads = stages;
        Map<String, Double> seconds = new LinkedHashMap<>(loaded.seconds());
        stages.seconds().forEach((name, time) -> seconds.merge(name, time, Double::sum));
        return new LoadedMesh(
                mesh,
                creased,
                loaded.trianglesRead(),
                quads.components(),
                quads.repairs(),
                loaded.notes(),
                seconds,
                loaded.original());
    }

    private static Mesh withEdgeEdits(Mesh mesh, List<EdgeEdit> edits, Stages stages) {
        return edits.isEmpty() ? mesh : stages.run("edge edits", edits, stage -> EdgeEdit.applied(edits, mesh));
    }

    /** Changes when the file does. */
    static List<Object> stamp(Path file) {
        return List.of(file, file.toFile().length(), file.toFile().lastModified());
    }

    private static Repaired repaired(PolygonSoup polygons, MeshSpec spec, Job job) {
        // The file's hard edges are carried along only if they are wanted.
        Shading shading = spec.creases() == MeshSpec.Creases.FILE ? HardEdges.shadingOf(polygons) : Shading.NONE;
        PolygonSoup shaded = polygons.withAttributes(polygons.attributes().withShading(shading));
        Repaired repaired = Repair.of(shaded, spec.weld().value(), job);
        Mesh split = spec.triangulation() == MeshSpec.Split.FIXED
                ? Triangulation.inCornerOrder(repaired.mesh())
                : repaired.mesh();
        List<Warning> repairs = new ArrayList<>(repaired.repairs());
        return new Repaired(TaggedCreases.marked(split, repairs::add), repairs, repaired.components());
    }

    private static Repaired withMesh(Repaired repaired, Mesh other) {
        return new Repaired(other, repaired.repairs(), repaired.components());
    }

    private static Mesh creased(Mesh mesh, MeshSpec spec) {
        Mesh byAngle = spec.creaseAngle() == null
                ? mesh
                : mesh.withCreaseAngle(spec.creaseAngle().value());
        Mesh withTags = mesh.attributes().taggedCreases().isEmpty()
                ? byAngle
                : byAngle.withCreases(edge -> byAngle.isCrease(edge) || mesh.isCrease(edge))
                        .withTips(byAngle.tips());
        return new HardEdges(withTags).marked();
    }

    private static Mesh edited(Mesh mesh, List<VertexEdit> edits) {
        if (edits.isEmpty()) {
            return mesh;
        }
        double[] positions = mesh.sharedPolygons().positions().clone();
        Map<Integer, Vec3> pinned = new HashMap<>();
        for (VertexEdit edit : edits) {
            if (edit.vertex() >= mesh.vertexCount()) {
                throw new InputException("edits: there is no vertex " + edit.vertex() + " among the mesh's "
                        + mesh.vertexCount() + "; remove that edit");
            }
            if (edit.position() != null) {
                edit.position().value().store(positions, edit.vertex());
            }
            if (edit.normal() != null) {
                pinned.put(edit.vertex(), edit.normal().value().unit());
            }
        }
        return mesh.sharingGeometry(positions, mesh.sharedPolygons().normals()).withPinnedNormals(pinned);
    }
}
