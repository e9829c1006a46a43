package org.patchbench.experiment.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Ranking;
import org.patchbench.experiment.Results;
import org.patchbench.experiment.Sweep;
import org.patchbench.experiment.Variant;
import org.patchbench.measure.Estimate;
import org.patchbench.measure.Judge;
import org.patchbench.measure.Ratios;
import org.patchbench.support.Indices;
import org.patchbench.support.Maps;
import org.patchbench.support.Warning;
import org.patchbench.support.Words;

/** A ranking's table of meshes by variants, and the verdict on the meshes that are complete. */
public final class RankingResult {
    private final Contest contest;
    private final SweepResult rows;
    private final Map<String, List<SweepRow>> table = new LinkedHashMap<>();
    private final List<String> ranked;
    private final List<CrossValidation> choices = new ArrayList<>();
    private final List<Verdict> verdicts;

    RankingResult(Contest contest, SweepResult rows) {
        this.contest = contest;
        this.rows = rows;
        // A complete mesh has a row for each candidate of each entrant, in their order.
        Map<String, List<SweepRow>> byMesh = new LinkedHashMap<>();
        contest.meshes().forEach(mesh -> byMesh.put(mesh, new ArrayList<>()));
        for (SweepRow row : rows.rows()) {
            Objects.requireNonNull(byMesh.get(row.point().settings().get(Sweep.MESH_FILE)))
                    .add(row);
        }
        byMesh.values().removeIf(own -> own.size() < rows.sweep().variants().size());
        var valued = Maps.filtered(byMesh, (mesh, own) -> own.stream().anyMatch(row -> estimate(row) != null));
        ranked = List.copyOf(valued.keySet());

        int end = 0;
        for (Contest.Entrant entrant : contest.entrants()) {
            int first = end, after = first + entrant.candidates().size();
            CrossValidation choice = CrossValidation.of(
                    valued.values().stream()
                            .map(own -> estimates(own.subList(first, after)))
                            .toList(),
                    contest.ranking().folds());
            choices.add(choice);
            int place = 0;
            for (var mesh : byMesh.entrySet()) {
                int candidate = valued.containsKey(mesh.getKey()) ? choice.candidateFor(place++) : 0;
                table.computeIfAbsent(mesh.getKey(), any -> new ArrayList<>())
                        .add(mesh.getValue().get(first + candidate));
            }
            end = after;
        }
        verdicts = judge();
    }

    private List<Verdict> judge() {
        int count = contest.entrants().size();
        List<List<@Nullable Estimate>> columns = IntStream.range(0, count)
                .mapToObj(variant -> estimates(
                        ranked.stream().map(mesh -> row(mesh).get(variant)).toList()))
                .toList();
        List<Ratios> ratios = columns.stream()
                .map(column -> Ratios.of(column, columns.get(contest.baseline())))
                .toList();
        double[] raw = ratios.stream().mapToDouble(Ratios::p).toArray();
        raw[contest.baseline()] = Double.NaN;
        double[] p = Ratios.holm(raw);
        List<double[]> ranks =
                ranked.stream().map(mesh -> Judge.ranks(estimates(row(mesh)))).toList();
        List<OptionalInt> winners = ranked.stream().map(this::best).toList();
        List<Verdict> all = new ArrayList<>();
        for (int variant : Indices.range(0, count)) {
            List<@Nullable Estimate> own = columns.get(variant);
            all.add(new Verdict(
                    contest.entrants().get(variant).name(),
                    Collections.frequency(winners, OptionalInt.of(variant)),
                    ranks.stream().mapToDouble(at -> at[variant]).average().orElse(Double.NaN),
                    (int) own.stream().filter(value -> !Judge.competes(value)).count(),
                    ratios.get(variant),
                    p[variant],
                    own.stream().anyMatch(value -> value != null && value.standing() == Estimate.Standing.EASIER)));
        }
        return List.copyOf(all);
    }

    public Contest contest() {
        return contest;
    }

    /** Every value that was measured, with those of the candidates that were not chosen. */
    public SweepResult rows() {
        return rows;
    }

    /** The meshes that are complete, in order. */
    public List<String> meshes() {
        return List.copyOf(table.keySet());
    }

    /** Those of them on which some variant has a value. */
    public List<String> ranked() {
        return ranked;
    }

    /** What each variant is scored with on a complete mesh. */
    public List<SweepRow> row(String mesh) {
        return Objects.requireNonNull(table.get(mesh));
    }

    public @Nullable Estimate estimate(SweepRow row) {
        return row.estimates().get(contest.metric().key());
    }

    public List<@Nullable Estimate> estimates(List<SweepRow> some) {
        return some.stream().<@Nullable Estimate>map(this::estimate).toList();
    }

    /** The variant that beats all others on a mesh. */
    public OptionalInt best(String mesh) {
        return Judge.first(estimates(row(mesh)));
    }

    public List<Verdict> verdicts() {
        return verdicts;
    }

    /** The candidates that were chosen, by variant. */
    public List<CrossValidation> choices() {
        return List.copyOf(choices);
    }

    /** One for each variant, and then one for any meshes that are their own reference. */
    public List<String> sentences() {
        String baseline = verdicts.get(contest.baseline()).name();
        List<String> sentences = new ArrayList<>();
        verdicts.forEach(verdict -> sentences.add(verdict.describe(contest.metric(), baseline, ranked.size())));
        long undecimated = ranked.stream().filter(this::isOwnReference).count();
        if (undecimated > 0) {
            sentences.add(
                    "On " + undecimated + " of " + ranked.size()
                            + " meshes the flat mesh has no error, as when a mesh is too coarse to be decimated. There the flattest surface wins, so leave them out of a claim about accuracy.");
        }
        return sentences;
    }

    private boolean isOwnReference(String mesh) {
        return estimates(row(mesh)).stream()
                .skip(contest.rivals())
                .anyMatch(flat -> flat != null && flat.isNegligible());
    }

    /** Names the failures, and says if the verdict is partial or rests on stored values. */
    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>(rows.notes());
        table.forEach((mesh, own) -> {
            List<SweepRow> failed =
                    own.stream().filter(row -> row.failure() != null).toList();
            boolean all = failed.size() == own.size();
            for (SweepRow row : all ? failed.subList(0, 1) : failed) {
                String name = row.point().origin().name();
                String what = all ? mesh + " is left out" : Words.quoted(name) + " fails on " + mesh;
                warnings.add(Warning.of("points-failed", what + ": " + row.failure()));
            }
        });
        if (!isComplete()) {
            warnings.add(Warning.of(
                    "partial",
                    "only " + table.size() + " of " + contest.meshes().size()
                            + " meshes are measured, so this is not the verdict yet"));
        }
        return warnings;
    }

    public boolean isComplete() {
        return table.size() == contest.meshes().size();
    }

    /** One mesh with the variants as they were scored on it. */
    public Experiment experimentOn(String mesh) {
        List<Variant> variants = new ArrayList<>();
        for (SweepRow row : row(mesh)) {
            variants.add(
                    row.point().variant().withName(verdicts.get(variants.size()).name()));
        }
        Experiment on = contest.on(mesh);
        if (variants.stream().noneMatch(on::isReference)) {
            on.variants().stream().filter(on::isReference).forEach(variants::add);
        }
        return on.withVariants(variants);
    }

    /** The meshes on which the variants' values lie farthest apart, the farthest first. The flat mesh has no say. */
    public List<String> mostDiffering(int count) {
        ToDoubleFunction<String> spread = mesh -> {
            DoubleSummaryStatistics values = row(mesh).stream()
                    .limit(contest.rivals())
                    .filter(row -> Judge.competes(estimate(row)))
                    .mapToDouble(row -> row.value(contest.metric().key()))
                    .summaryStatistics();
            return values.getCount() > 0 && values.getMin() > 0 ? values.getMax() / values.getMin() : 0;
        };
        return ranked.stream()
                .sorted(Comparator.comparingDouble(spread).reversed())
                .limit(count)
                .toList();
    }

    /** The project with this ranking under a name, and with its values if it is complete. */
    public Experiment storedIn(Experiment project, String name) {
        Map<String, Ranking> others = Maps.filtered(project.rankings(), (other, ranking) -> !other.equals(name));
        Experiment with = project.withStudies(project.sweeps(), others).withRanking(name, contest.ranking());
        return isComplete() ? with.withResults(Results.of(with).withRanking(name, rows.stored())) : with;
    }

    /** What a report carries: the same with nothing of the project's own mesh, which the ranking never read. */
    public Experiment storedAlone(Experiment project, String name) {
        String first = ranked.isEmpty() ? contest.meshes().get(0) : ranked.get(0);
        Experiment bare = Contest.withoutOwnMesh(project, contest.ranking().collection());
        return storedIn(bare.withMesh(contest.on(first).mesh()), name);
    }
}
