package org.patchbench.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.patchbench.measure.reference.ReferenceSurface;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.shapes.HeightField;
import org.patchbench.method.Construction;
import org.patchbench.method.Method;
import org.patchbench.method.Stages;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.support.Warning;
import org.patchbench.surface.Surface;
import org.patchbench.surface.Tessellation;
import org.patchbench.view.Subject;

/**
 * Runs experiments, and remembers each variant's stages so that a change reruns only what it reaches. It is safe to
 * share among threads. A cancelled or failed run leaves what it remembers as it was.
 */
public final class Pipeline {
    private record Truth(Object source, ReferenceSurface surface) {}

    private final MeshLoader meshes;
    private final MeshLoader referenceMeshes;
    private final Map<String, Stages> stagesByVariant = new ConcurrentHashMap<>();
    private final Map<String, Tessellation> tessellations = new ConcurrentHashMap<>();
    private volatile @Nullable Truth truth;

    /** A pipeline that reads a file again when it has changed. */
    public Pipeline() {
        this(MeshLoader::stamp);
    }

    private Pipeline(Function<Path, List<Object>> stampOf) {
        meshes = new MeshLoader(stampOf);
        referenceMeshes = new MeshLoader(stampOf);
    }

    /** For Python's surfaces: it keeps the mesh and the reference that it has read, whatever becomes of their files. */
    public static Pipeline readingOnce() {
        return new Pipeline(file -> List.of(file));
    }

    /**
     * Reads, repairs, prepares and edits a mesh.
     *
     * @throws InputException if its file is missing or damaged, or no face is left after repair
     */
    public LoadedMesh mesh(MeshSpec spec, Job job) {
        return meshes.load(spec, job);
    }

    /**
     * Builds a variant on the experiment's mesh. The variant need not be one of the experiment's own.
     *
     * @throws InputException if the mesh cannot be read, or does not suit the method
     * @throws java.util.concurrent.CancellationException if the job is cancelled
     */
    public Outcome run(Experiment experiment, Variant variant, Job job) {
        return run(experiment, variant, null, job);
    }

    /** The same, with a watcher that a slow method offers its unfinished outcomes to, on the calling thread. */
    public Outcome run(Experiment experiment, Variant variant, @Nullable Consumer<Supplier<Outcome>> watcher, Job job) {
        Method method = variant.method();
        MeshSpec spec = experiment.mesh();
        LoadedMesh loaded = method.needsMesh() && spec != null ? mesh(spec, job) : null;
        Function<Construction, Outcome> unfinished = built -> new Outcome(variant, loaded, built, List.of(), Map.of());
        Stages stages = stagesByVariant
                .getOrDefault(variant.name(), new Stages(job))
                .rerun(job, watcher == null ? null : preview -> watcher.accept(() -> unfinished.apply(preview.get())));
        LoadedMesh prepared = loaded == null || spec == null ? null : meshes.preparedFor(variant, loaded, spec, job);
        Optional<Mesh> mesh = Optional.ofNullable(prepared).map(LoadedMesh::mesh);
        stages.input("mesh", mesh);

        Supplier<Mesh> needed = () ->
                mesh.orElseThrow(() -> new InputException("the method needs a mesh; add \"mesh\" to the project"));
        Construction built = InputException.within(experiment.placeOf(variant), () -> stages.build(method, needed));
        Set<String> current = new HashSet<>(experiment.variantNames());
        current.add(variant.name());
        stagesByVariant.put(variant.name(), stages);
        stagesByVariant.keySet().retainAll(current);
        tessellations.keySet().retainAll(current);

        List<Warning> warnings = new ArrayList<>(prepared == null ? List.of() : prepared.warnings());
        if (loaded != null) {
            built = built.from(loaded.mesh(), Advice.onIgnored(method, loaded.mesh()));
        }
        warnings.addAll(built.warnings());
        Map<String, Double> seconds = new LinkedHashMap<>(prepared == null ? Map.of() : prepared.seconds());
        seconds.putAll(stages.seconds());
        return new Outcome(variant, loaded, built, List.copyOf(warnings), Collections.unmodifiableMap(seconds));
    }

    /**
     * Tessellates an outcome. At the resolution of the variant's last one, only the faces that changed are sampled.
     *
     * @param resolution the segments on each edge, at least 1
     * @throws InputException if the result would not fit in memory
     */
    public Tessellation tessellate(Outcome outcome, int resolution, Job job) {
        Tessellation last = tessellations.get(outcome.variant().name());
        if (last != null && last.resolution() == resolution && last.surface().equals(outcome.surface())) {
            return last;
        }
        Job stage = job.stage("tessellation");
        Tessellation next = last != null && last.resolution() == resolution
                ? last.updatedTo(outcome.surface(), stage)
                : Tessellation.of(outcome.surface(), resolution, stage);
        tessellations.put(outcome.variant().name(), next);
        return next;
    }

    /** The true surface: the experiment's {@code reference}, or else that of its generated shape, or else its mesh before decimation. */
    public Optional<ReferenceSurface> reference(Experiment experiment, Job job) {
        Reference reference = experiment.reference();
        if (reference == null) {
            Optional<MeshSpec> own = Optional.ofNullable(experiment.mesh());
            return own.map(MeshSpec::shape)
                    .flatMap(ReferenceSurface::of)
                    .or(() -> own.filter(spec -> spec.decimate() != null)
                            .map(spec -> mesh(spec, job).original())
                            .map(this::ofMesh));
        }
        if (reference.formula() != null) {
            return Optional.of(ReferenceSurface.of(new HeightField(reference.formula())));
        }
        if (reference.variant() != null) {
            Surface surface = run(experiment, experiment.variant(reference.variant()), job)
                    .surface();
            return Optional.of(remembered(surface, () -> ReferenceSurface.of(surface, job)));
        }
        Optional<ReferenceSurface> exact =
                Optional.ofNullable(reference.shape()).flatMap(ReferenceSurface::of);
        MeshSpec fine = reference.mesh().orElseThrow();
        return exact.or(() -> Optional.of(ofMesh(referenceMeshes.load(fine, job).mesh())));
    }

    private ReferenceSurface ofMesh(Mesh fine) {
        return remembered(fine, () -> ReferenceSurface.of(fine));
    }

    private ReferenceSurface remembered(Object source, Supplier<ReferenceSurface> make) {
        Truth known = truth;
        if (known == null || !known.source.equals(source)) {
            known = new Truth(source, make.get());
            truth = known;
        }
        return known.surface;
    }

    /** A variant as something to look at. Other variants and the reference are built only if a colouring asks. */
    public Subject subject(Experiment experiment, String variant, Job job) {
        return Subject.among(
                variant,
                experiment.variantNames(),
                name -> run(experiment, experiment.variant(name), job).construction(),
                () -> reference(experiment, job));
    }
}
