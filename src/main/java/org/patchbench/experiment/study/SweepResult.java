package org.patchbench.experiment.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.experiment.Advice;
import org.patchbench.experiment.Experiment;
import org.patchbench.experiment.Results;
import org.patchbench.experiment.Sweep;
import org.patchbench.experiment.Variation;
import org.patchbench.measure.Estimate;
import org.patchbench.measure.Flaws;
import org.patchbench.measure.Judge;
import org.patchbench.measure.Metric;
import org.patchbench.measure.table.Table;
import org.patchbench.measure.table.Table.Cell;
import org.patchbench.support.Maps;
import org.patchbench.support.Warning;

/**
 * The rows of a sweep: variant by variant, with the last varied setting changing fastest, and levels faster still.
 *
 * @param reused how many rows came from an earlier run
 * @param notes what happened to its file
 */
public record SweepResult(Sweep sweep, List<SweepRow> rows, int reused, List<Warning> notes) {
    static final String FAILURE = "failure";
    static final String FINGERPRINT = "fingerprint";
    /** Tells a measurement's column from that of a varied setting with the same name. */
    static final String MEASURED = " (measured)";

    private static final List<String> SIZES = List.of(SweepRow.FACES, SweepRow.EDGE_LENGTH);

    public SweepResult {
        rows = List.copyOf(rows);
    }

    /** The metrics that were asked for or that some row has. */
    public List<Metric> metrics() {
        return Metric.inOrder(
                Stream.concat(sweep.metrics().stream(), rows.stream().flatMap(row -> row.estimates().keySet().stream()))
                        .filter(key -> !SIZES.contains(key)));
    }

    /** The rows as a project stores them. */
    public List<Results.Row> stored() {
        return rows.stream().map(SweepRow::stored).toList();
    }

    /** The experiment with this sweep under a name, and with its rows if they are all there and not too many. */
    public Experiment storedIn(Experiment experiment, String name) {
        Map<String, Sweep> others = Maps.filtered(experiment.sweeps(), (other, any) -> !other.equals(name));
        Experiment with = experiment.withStudies(others, experiment.rankings()).withSweep(name, sweep);
        return rows.size() > Recording.MAX_ROWS || rows.size() != new SweepPlan(experiment, sweep).size()
                ? with
                : with.withResults(Results.of(with).withSweep(name, stored()));
    }

    /** The same as the experiment's only study, which is what a chart runs when it is the input. */
    public Experiment storedAlone(Experiment experiment, String name) {
        return storedIn(experiment.withStudies(Map.of(), Map.of()), name);
    }

    /** Says which points failed or have flaws, whatever was measured. */
    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>(notes);
        warn(warnings, "points-failed", row -> row.failure() != null, "failed; the column \"failure\" says why");
        warn(warnings, Advice.FOLD, row -> row.flaws().folds() > 0, "have folds, and cannot be best");
        warn(warnings, Advice.BULGE, row -> row.flaws().bulges() > 0, "have bulges, and cannot be best");
        Predicate<SweepRow> kinked =
                row -> row.flaws().kinks() > 0 && row.flaws().folds() == 0;
        warn(warnings, "kink", kinked, "have kinks, at which curvature has no bound");
        Predicate<SweepRow> ignoring = row -> row.flaws().ignoresInput();
        warn(warnings, "input-ignored", ignoring, "ignore the mesh's creases or edited normals");
        return warnings;
    }

    private void warn(List<Warning> warnings, String kind, Predicate<SweepRow> concerned, String what) {
        List<SweepRow> some = rows.stream().filter(concerned).toList();
        if (!some.isEmpty()) {
            String first =
                    (some.size() > 1 ? "the first: " : "") + some.get(0).point().describe();
            warnings.add(Warning.of(kind, some.size() + " of " + rows.size() + " points " + what + " (" + first + ")"));
        }
    }

    /**
     * The row that beats all others which compete. Different meshes are different problems, so a sweep over them has
     * none.
     */
    public Optional<SweepRow> best(String key) {
        if (Metric.of(key).best() != Metric.Best.LOWEST || sweep.variesMesh()) {
            return Optional.empty();
        }
        return Judge.first(column(row -> row.estimates().get(key))).stream()
                .mapToObj(rows::get)
                .findFirst();
    }

    /** The observed order of a measurement between a row and the level or the decimation before it: Δ log value / Δ log edge length. */
    public OptionalDouble order(int row, String key) {
        SweepRow fine = rows.get(row);
        SweepPoint study = fine.point().withoutFineness();
        int before = row - 1;
        while (before >= 0 && !rows.get(before).point().withoutFineness().equals(study)) {
            before = sweep.vary().containsKey(Sweep.DECIMATE) ? before - 1 : -1;
        }
        if (before < 0
                || (sweep.levels() > 1
                        && rows.get(before).point().level() != fine.point().level() - 1)) {
            return OptionalDouble.empty();
        }
        SweepRow coarse = rows.get(before);
        // Neither rounding nor a fold converges.
        if (Stream.of(coarse, fine)
                .map(level -> level.estimates().get(key))
                .anyMatch(value -> value == null || value.isNegligible() || !value.isMeaningful())) {
            return OptionalDouble.empty();
        }
        double order = logRatio(coarse, fine, key) / logRatio(coarse, fine, SweepRow.EDGE_LENGTH);
        return Double.isFinite(order) ? OptionalDouble.of(order) : OptionalDouble.empty();
    }

    /** One row for each point, for people. */
    public Table table() {
        return table(false).withUniformColumns();
    }

    /** The table with the fingerprints that let a later run reuse its rows. */
    public String toCsv() {
        return table(true).toCsv();
    }

    private Table table(boolean fingerprints) {
        Map<String, List<Cell>> columns = new LinkedHashMap<>();
        columns.put("variant", column(row -> Cell.of(row.point().origin().name())));
        for (String path : sweep.vary().keySet()) {
            columns.put(path, column(row -> setting(row.point().settings().getOrDefault(path, ""))));
        }
        if (sweep.levels() > 1) {
            columns.put("level", column(row -> Cell.of((double) row.point().level())));
        }
        if (sweep.isConvergenceStudy()) {
            SIZES.forEach(key -> columns.put(key, column(row -> Cell.of(row.value(key)))));
        }
        for (Metric metric : metrics()) {
            String key = metric.key();
            List<Cell> values = column(row -> Cell.ofEstimate(row.estimates().get(key), false));
            columns.put(columns.containsKey(key) ? key + MEASURED : key, values);
            if (sweep.isConvergenceStudy() && metric.best() == Metric.Best.LOWEST) {
                IntStream all = IntStream.range(0, rows.size());
                columns.put(
                        key + "Order", all.mapToObj(row -> orderCell(row, key)).toList());
            }
        }
        if (fingerprints || rows.stream().anyMatch(row -> row.failure() != null)) {
            columns.put(FAILURE, column(row -> Cell.of(Objects.requireNonNullElse(row.failure(), ""))));
        }
        if (fingerprints) {
            columns.put(FINGERPRINT, column(row -> Cell.of(row.fingerprint())));
        }
        if (fingerprints || rows.stream().anyMatch(row -> !row.flaws().equals(Flaws.NONE))) {
            columns.put("flaws", column(row -> Cell.of(row.flaws().describe())));
        }
        if (fingerprints) {
            columns.put("uncertainty", column(row -> Cell.of(SweepFile.uncertainties(row))));
        }
        return Table.ofColumns(List.copyOf(columns.keySet()), List.copyOf(columns.values()));
    }

    private <T extends @Nullable Object> List<T> column(Function<SweepRow, T> entry) {
        return rows.stream().map(entry).toList();
    }

    private Cell orderCell(int row, String key) {
        Cell cell = Cell.of(order(row, key).orElse(Double.NaN));
        Estimate value = rows.get(row).estimates().get(key);
        // Both levels are about as uncertain, and the edges about halve.
        return cell.number() == null || value == null
                ? cell
                : new Cell(cell.text(), cell.number(), 3 * value.uncertainty() / value.value(), Table.Mark.NONE);
    }

    /** An expression such as pi/2 becomes its value, so that other programs can plot the column. */
    private static Cell setting(String value) {
        OptionalDouble number = Variation.number(value);
        return number.isPresent() ? Cell.of(number.getAsDouble()) : Cell.of(value);
    }

    private static double logRatio(SweepRow coarse, SweepRow fine, String key) {
        return StrictMath.log(coarse.value(key) / fine.value(key));
    }
}
