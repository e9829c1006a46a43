package org.patchbench.experiment.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.MeshCollection;
import org.patchbench.experiment.MeshSource;
import org.patchbench.experiment.MeshSpec;
import org.patchbench.experiment.Ranking;
import org.patchbench.experiment.Sweep;
import org.patchbench.experiment.Variant;
import org.patchbench.math.Real;
import org.patchbench.measure.Metric;
import org.patchbench.mesh.normals.NormalRule;
import org.patchbench.method.phong.Phong;
import org.patchbench.support.InputException;
import org.patchbench.support.Words;

/**
 * A ranking as the sweep that measures it: every candidate of every entrant on every mesh.
 *
 * @param ranking with its meshes, its measurement and its baseline filled in
 * @param experiment without what belongs to the project's own mesh, and with a variant for each candidate
 */
public record Contest(Ranking ranking, Metric metric, List<Contest.Entrant> entrants, Experiment experiment) {
    private static final String FLAT = "flat mesh";

    /**
     * A variant that is ranked.
     *
     * @param candidates the settings that it may take, of which the first changes nothing
     */
    public record Entrant(Variant variant, List<Map<String, String>> candidates) {
        public String name() {
            return variant.name();
        }

        public boolean isTuned() {
            return candidates.size() > 1;
        }

        Variant candidate(int index) {
            return index == 0 ? variant : variant.with(candidates.get(index)).withName(name() + " #" + index);
        }
    }

    /** It throws an {@link InputException} if a name is unknown, or no mesh could have the measurement. */
    public static Contest of(Experiment project, Ranking asked) {
        MeshCollection meshes =
                asked.collection().meshes().isEmpty() ? Suites.named(Suites.STANDARD) : asked.collection();
        Experiment bare = withoutOwnMesh(project, meshes);
        boolean shared =
                bare.reference() != null || (bare.mesh() != null && bare.mesh().decimate() != null);
        long referenced = meshes.meshes().values().stream()
                .filter(mesh ->
                        shared || (mesh.shape() != null && mesh.shape().exact().isPresent()))
                .count();
        Metric metric = asked.metric() != null
                ? Metric.of(asked.metric())
                : referenced == meshes.meshes().size() ? Metric.RMS_ERROR : Metric.BENDING_ENERGY;
        if (metric.needsReference() && referenced == 0) {
            throw new InputException(
                    metric.key()
                            + " needs a true surface for each mesh; set mesh.decimate, which makes each file its own, or rank over a suite");
        }
        List<Variant> variants = asked.variants().isEmpty()
                ? project.variants().stream()
                        .filter(Predicate.not(project::isReference))
                        .toList()
                : asked.variants().stream().distinct().map(project::variant).toList();
        if (variants.isEmpty()) {
            throw new InputException("the only variant is the reference; add one to rank");
        }
        List<Entrant> entrants = new ArrayList<>(Candidates.of(variants, asked));
        if (metric.needsReference()) {
            // Phong tessellation that moves nothing leaves the very triangles that the triangle methods start from.
            Variant flat = new Variant(project.freeVariantName(FLAT), new Phong(Real.of(0), NormalRule.ANGLE_WEIGHTED));
            entrants.add(new Entrant(flat, List.of(Map.of())));
        }
        List<String> names = entrants.stream().map(Entrant::name).toList();
        String baseline = Objects.requireNonNullElse(asked.baseline(), names.get(0));
        if (!names.contains(baseline)) {
            throw new InputException("the baseline " + Words.quoted(baseline) + " is none of the ranked variants; "
                    + Words.suggestion(baseline, names));
        }
        Stream<Variant> reference = bare.variants().stream()
                .filter(variant -> bare.isReference(variant) && !names.contains(variant.name()));
        return new Contest(
                asked.settled(
                        meshes,
                        metric.key(),
                        variants.stream().map(Variant::name).toList(),
                        baseline),
                metric,
                List.copyOf(entrants),
                bare.withVariants(Stream.concat(candidates(entrants), reference).toList()));
    }

    /** A project on the first of some meshes, without its edits, its studies and a reference that fits only its own mesh. */
    static Experiment withoutOwnMesh(Experiment project, MeshCollection meshes) {
        MeshSource first = meshes.meshes().values().iterator().next();
        boolean followsTheMesh = project.variants().stream()
                .anyMatch(variant ->
                        project.isReference(variant) && variant.method().needsMesh());
        MeshSpec own = project.mesh();
        return project.withMesh(
                        own == null ? MeshSpec.of(first) : own.unedited().withSource(first))
                .withReference(followsTheMesh ? project.reference() : null)
                .withStudies(Map.of(), Map.of())
                .withFigures(Map.of())
                .withResults(null);
    }

    private static Stream<Variant> candidates(List<Entrant> entrants) {
        return entrants.stream()
                .flatMap(
                        entrant -> IntStream.range(0, entrant.candidates.size()).mapToObj(entrant::candidate));
    }

    public List<String> meshes() {
        return List.copyOf(ranking.collection().meshes().keySet());
    }

    /** How many entrants are the project's. The flat mesh, if it is ranked, comes after them. */
    public int rivals() {
        return entrants.size() - (metric.needsReference() ? 1 : 0);
    }

    public int baseline() {
        return entrants.stream().map(Entrant::name).toList().indexOf(ranking.baseline());
    }

    Sweep sweep() {
        List<String> names = candidates(entrants).map(Variant::name).toList();
        return new Sweep(Map.of(), names, List.of(metric.key()), 1, ranking.collection());
    }

    /** The experiment on one of the meshes. */
    public Experiment on(String mesh) {
        return experiment.withMeshFrom(
                Objects.requireNonNull(ranking.collection().meshes().get(mesh)));
    }
}
