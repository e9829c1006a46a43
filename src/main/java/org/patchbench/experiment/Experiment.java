package org.patchbench.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.patchbench.math.Axis;
import org.patchbench.mesh.attributes.Conventions;
import org.patchbench.method.Method;
import org.patchbench.method.nielson.Nielson;
import org.patchbench.settings.Setting;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;
import org.patchbench.support.Maps;
import org.patchbench.support.Words;
import org.patchbench.view.FigureSpec;
import org.patchbench.view.View;

/**
 * An experiment: a mesh, the variants built on it, and how they are shown. It is an immutable value that the window
 * edits, the commands run and {@link Project} saves. In memory, file names are absolute.
 */
public record Experiment(
        @Setting(help = "The version of the file format.", range = "[2, 2]")
        int format,

        @Setting(help = "A short name.", byDefault = "") String title,
        @Setting(help = "What to look for.", byDefault = "") String description,

        @Setting(help = "The coarse mesh. It may be left out if no variant needs one.") @Nullable
        MeshSpec mesh,

        @Setting(
                help = "Segments on each edge of an exported surface.",
                byDefault = "16",
                range = "[1, inf)",
                slider = "[1, 64]")
        int resolution,

        @Setting(help = "The methods and settings to compare.", byDefault = "[{}]", length = "[1, inf)")
        List<Variant> variants,

        @Setting(help = "The true surface for error measurements. If left out, a generated shape brings its own.")
        @Nullable
        Reference reference,

        @Setting(help = "The camera, layers and colouring.", byDefault = "{}")
        View view,

        @Setting(help = "Figures, by name.", byDefault = "{}")
        Map<String, FigureSpec> figures,

        @Setting(help = "Sweeps and convergence studies, by name.", byDefault = "{}")
        Map<String, Sweep> sweeps,

        @Setting(help = "Rankings over collections of meshes, by name.", byDefault = "{}")
        Map<String, Ranking> rankings,

        @Setting(help = "The results that verify compares with.") @Nullable
        Results results) {

    /** The format that this version writes. */
    public static final int FORMAT = 2;

    private static final int DEFAULT_RESOLUTION = 16;

    /** Beyond this not even one triangle could be tessellated, so even a command that tessellates nothing refuses it. */
    private static final int HIGHEST_RESOLUTION = 40_000;

    /**
     * Copies the collections.
     *
     * @throws InputException if two variants share a name, one lacks the mesh that it needs, the reference names no
     *     variant, or the resolution is above 40,000
     */
    public Experiment {
        if (resolution > HIGHEST_RESOLUTION) {
            throw new InputException(
                    "resolution " + resolution + " would make about " + Words.rounded(0.5 * resolution * resolution, 2)
                            + " vertices of a single triangle; lower the resolution");
        }
        variants = List.copyOf(variants);
        figures = Maps.copyOf(figures);
        sweeps = Maps.copyOf(sweeps);
        rankings = Maps.copyOf(rankings);
        Set<String> names = new LinkedHashSet<>();
        for (Variant variant : variants) {
            if (!names.add(variant.name())) {
                throw new InputException(
                        "two variants are named " + Words.quoted(variant.name()) + "; give each its own \"name\"");
            }
            if (mesh == null && variant.method().needsMesh()) {
                throw new InputException("the key \"mesh\" is missing, and the variant " + Words.quoted(variant.name())
                        + " needs one, such as {\"file\": \"model.obj\"} or {\"shape\": \"torus\"}");
            }
        }
        if (reference != null && reference.variant() != null && !names.contains(reference.variant())) {
            throw InputException.unknown("there is no variant", reference.variant(), names)
                    .in("reference");
        }
    }

    /** The default method on a mesh. */
    public static Experiment of(MeshSpec mesh) {
        return of(mesh, Nielson.defaults());
    }

    /**
     * One variant, named by its method's type, at resolution 16.
     *
     * @param mesh null only for a method that needs none, such as a trigonometric patch
     */
    public static Experiment of(@Nullable MeshSpec mesh, Method method) {
        return new Experiment(
                FORMAT,
                "",
                "",
                mesh,
                DEFAULT_RESOLUTION,
                List.of(Variant.of(method)),
                null,
                View.DEFAULT,
                Map.of(),
                Map.of(),
                Map.of(),
                null);
    }

    /** In the order of tables and figures. */
    public List<String> variantNames() {
        return variants.stream().map(Variant::name).toList();
    }

    /**
     * The variant of a name, whose case matters.
     *
     * @throws InputException if there is none; the message suggests the nearest name
     */
    public Variant variant(String name) {
        return variants.stream()
                .filter(variant -> variant.name().equals(name))
                .findFirst()
                .orElseThrow(() -> InputException.unknown("there is no variant", name, variantNames()));
    }

    /** Whether the errors are measured against a variant of this one's name. */
    public boolean isReference(Variant variant) {
        return reference != null && variant.name().equals(reference.variant());
    }

    /** How a message names a variant: not at all, if it is the only one. */
    public String placeOf(Variant variant) {
        return variants.size() > 1 ? "variant " + Words.quoted(variant.name()) : "";
    }

    /** The name itself if no variant has it, and otherwise the name with a number. */
    public String freeVariantName(String wanted) {
        String name = wanted;
        for (int number = 2; variantNames().contains(name); number++) {
            name = wanted + " " + number;
        }
        return name;
    }

    /** Generated geometry stands on z; files stand on y, unless they say otherwise. */
    public Axis upAxis() {
        return mesh == null ? Axis.Z : mesh.statedUp().orElse(mesh.shape() != null ? Axis.Z : Axis.Y);
    }

    /** What the numbers of its loaded mesh mean: what the settings say, and else what the mesh's file does. */
    public Conventions conventions(@Nullable LoadedMesh loaded) {
        return (loaded == null ? Conventions.UNKNOWN : loaded.attributes().conventions())
                .overruledBy(
                        mesh == null ? null : mesh.unit(),
                        Objects.requireNonNullElse(view.camera().up(), upAxis()));
    }

    /** Where its mesh, its imported surfaces, its reference and the meshes in its studies come from. */
    public List<MeshSource> sources() {
        List<MeshSource> sources = new ArrayList<>();
        withSources(source -> {
            sources.add(source);
            return source;
        });
        return sources;
    }

    /** The files that it reads. */
    public List<Path> files() {
        return sources().stream().flatMap(source -> source.path().stream()).toList();
    }

    /**
     * A copy on another mesh.
     *
     * @throws InputException if it is null and a variant needs one
     */
    public Experiment withMesh(@Nullable MeshSpec other) {
        return with("mesh", other);
    }

    /** A copy that treats another mesh as it does its own. */
    public Experiment withMeshFrom(MeshSource source) {
        return withMesh(mesh == null ? MeshSpec.of(source) : mesh.withSource(source));
    }

    /**
     * A copy with these variants alone.
     *
     * @throws InputException if there is none, two share a name, or the one that serves as reference is missing
     */
    public Experiment withVariants(List<Variant> others) {
        return with("variants", others);
    }

    /** A copy in which a variant replaces the one of its name, or else is added. */
    public Experiment withVariant(Variant variant) {
        Map<String, Variant> byName = new LinkedHashMap<>();
        variants.forEach(old -> byName.put(old.name(), old));
        byName.put(variant.name(), variant);
        return withVariants(List.copyOf(byName.values()));
    }

    /**
     * A copy whose errors are measured against another surface; with null, against a generated shape's own.
     *
     * @throws InputException if it names a variant that is not there
     */
    public Experiment withReference(@Nullable Reference other) {
        return with("reference", other);
    }

    /** A copy with another camera, layers and colouring, which also apply to figures without a view of their own. */
    public Experiment withView(View other) {
        return with("view", other);
    }

    /** A copy that stores these figures alone, by name and in the map's order. */
    public Experiment withFigures(Map<String, FigureSpec> others) {
        return with("figures", others);
    }

    /** A copy in which a sweep replaces the one of its name, or else is added. */
    public Experiment withSweep(String name, Sweep sweep) {
        return with("sweeps", Maps.with(sweeps, name, sweep));
    }

    /** A copy in which a ranking replaces the one of its name, or else is added. */
    public Experiment withRanking(String name, Ranking ranking) {
        return with("rankings", Maps.with(rankings, name, ranking));
    }

    /** A copy with these studies alone, and with no recorded rows of others. */
    public Experiment withStudies(Map<String, Sweep> otherSweeps, Map<String, Ranking> otherRankings) {
        return with("sweeps", otherSweeps)
                .with("rankings", otherRankings)
                .withResults(results == null ? null : results.ofStudies(otherSweeps.keySet(), otherRankings.keySet()));
    }

    /** A copy with each sweep and each ranking passed through a change. */
    Experiment changingStudies(UnaryOperator<Sweep> ofSweep, UnaryOperator<Ranking> ofRanking) {
        return with("sweeps", Maps.mapped(sweeps, (name, sweep) -> ofSweep.apply(sweep)))
                .with("rankings", Maps.mapped(rankings, (name, ranking) -> ofRanking.apply(ranking)));
    }

    /** A copy with other recorded results, or with none. Other changes keep the results, even if they outdate them. */
    public Experiment withResults(@Nullable Results other) {
        return with("results", other);
    }

    private Experiment with(String key, @Nullable Object value) {
        return Settings.replace(this, key, value);
    }

    /** A copy with the mesh, the imported surfaces, the reference and the studies' meshes each passed through a change. */
    Experiment withSources(UnaryOperator<MeshSource> change) {
        Experiment changed = withMesh(mesh == null ? null : mesh.withSource(change.apply(mesh.source())))
                .withVariants(variants.stream()
                        .map(variant -> Imported.sourceOf(variant.method())
                                .map(spec -> variant.withMethod(Imported.of(change.apply(spec.source()))))
                                .orElse(variant))
                        .toList())
                .changingStudies(
                        sweep -> sweep.withCollection(sweep.collection().withSources(change)),
                        ranking -> ranking.withSources(change));
        return Optional.ofNullable(reference)
                .flatMap(Reference::mesh)
                .map(spec -> changed.withReference(Reference.of(change.apply(spec.source()))))
                .orElse(changed);
    }
}
