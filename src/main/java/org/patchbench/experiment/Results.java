package org.patchbench.experiment;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.patchbench.settings.Setting;
import org.patchbench.support.Maps;
import org.patchbench.support.Resources;

/** What an experiment gave when it was recorded. {@code experiment.study.Verification} makes and checks it. */
public record Results(
        @Setting(help = "The version of Patchbench that recorded the results.")
        String version,

        @Setting(
                help = "The SHA-256 of the mesh's positions, faces and normals after repair; empty without a mesh.",
                byDefault = "")
        String meshHash,

        @Setting(
                help =
                        "How far a probe point may move, as a share of the surface's size. The bounds for the measurements follow from it.",
                byDefault = "1e-9",
                range = "[0, 1]")
        double tolerance,

        @Setting(help = "The results of each variant, by its name.")
        Map<String, Results.OfVariant> variants,

        @Setting(help = "The rows of each sweep, by its name.", byDefault = "{}")
        Map<String, List<Results.Row>> sweeps,

        @Setting(help = "The rows of each ranking, by its name.", byDefault = "{}")
        Map<String, List<Results.Row>> rankings) {
    /** Room for the last digits of sines on another CPU, and none for a changed setting. */
    private static final double TOLERANCE = 1e-9;

    /** An experiment's results, or else empty ones of this version. */
    public static Results of(Experiment experiment) {
        return Objects.requireNonNullElseGet(
                experiment.results(),
                () -> new Results(Resources.version(), "", TOLERANCE, Map.of(), Map.of(), Map.of()));
    }

    public Results withSweep(String name, List<Row> rows) {
        return new Results(
                version, meshHash, tolerance, variants, Maps.with(sweeps, name, List.copyOf(rows)), rankings);
    }

    public Results withRanking(String name, List<Row> rows) {
        return new Results(
                version, meshHash, tolerance, variants, sweeps, Maps.with(rankings, name, List.copyOf(rows)));
    }

    /** The rows of all studies. */
    public List<Row> rows() {
        return Stream.concat(sweeps.values().stream(), rankings.values().stream())
                .flatMap(List::stream)
                .toList();
    }

    /** The same with the rows of these studies alone. */
    Results ofStudies(Set<String> sweepNames, Set<String> rankingNames) {
        Map<String, List<Row>> ofSweeps = Maps.filtered(sweeps, (name, rows) -> sweepNames.contains(name));
        Map<String, List<Row>> ofRankings = Maps.filtered(rankings, (name, rows) -> rankingNames.contains(name));
        return new Results(version, meshHash, tolerance, variants, ofSweeps, ofRankings);
    }

    /** One point of a study. */
    public record Row(
            @Setting(help = "Stands for all that the values depend on.")
            String fingerprint,

            @Setting(help = "The start of its mesh's hash, if known.", byDefault = "")
            String meshHash,

            @Setting(help = "The measurements by key; none if the point failed.")
            Map<String, Double> metrics,

            @Setting(help = "How far each may be off. One that has no entry is unbounded.")
            Map<String, Double> uncertainty,

            @Setting(help = "The surface's folds, bulges and kinks, in words.", byDefault = "")
            String flaws) {}

    /** The results of one variant. */
    public record OfVariant(
            @Setting(help = "The measurements by key.") Map<String, Double> metrics,
            @Setting(help = "A few points of the surface.") List<Probe> probes) {}

    /** One point of a surface. */
    public record Probe(
            @Setting(help = "The face, counted from 0.", range = "[0, inf)")
            int face,

            @Setting(help = "The face's first parameter.", range = "[0, 1]")
            double u,

            @Setting(help = "The face's second parameter.", range = "[0, 1]")
            double v,

            @Setting(help = "The point's x, y and z.", length = "[3, 3]")
            List<Double> point) {}
}
