package org.patchbench.measure.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.measure.Estimate;
import org.patchbench.measure.Flaws;
import org.patchbench.measure.Judge;
import org.patchbench.measure.Measurements;
import org.patchbench.measure.Metric;
import org.patchbench.measure.table.Table.Cell;
import org.patchbench.mesh.attributes.LengthUnit;
import org.patchbench.settings.Json;
import org.patchbench.settings.Settings;
import org.patchbench.support.Maps;

/**
 * The measurements of several surfaces side by side.
 *
 * @param variants the measurements by name, in the order of the columns
 * @param unit that of the mesh, and so of every length here; null if it is not known
 */
public record Comparison(
        Map<String, Measurements> variants, @Nullable LengthUnit unit) {
    /** Adds the measurements that depend on all the variants. */
    public Comparison {
        variants = Measurements.compared(variants);
    }

    public Comparison(Map<String, Measurements> variants) {
        this(variants, null);
    }

    /** Such as "Lengths in mm", or empty. */
    public String unitNote() {
        return unit == null ? "" : "Lengths in " + Settings.nameOf(unit);
    }

    /** The metrics that any variant has, the standard ones first. */
    public List<Metric> metrics() {
        return Metric.inOrder(variants.values().stream().flatMap(measured -> measured.values().keySet().stream()));
    }

    /** One row for each variant, under the metrics' keys: the tidy form, for CSV. A known unit is the last column. */
    public Table byVariant() {
        return byVariant("variant", Metric::key, "unit");
    }

    /** The same for reading: under the metrics' titles, with one number style in each column. */
    public Table byVariantTitled() {
        return byVariant("Variant", Metric::title, "Unit").withUniformColumns();
    }

    private Table byVariant(String nameLabel, Function<Metric, String> label, String unitLabel) {
        List<String> header = new ArrayList<>(List.of(nameLabel));
        List<List<Cell>> columns = new ArrayList<>();
        columns.add(variants.keySet().stream().map(Cell::of).toList());
        for (Metric metric : metrics()) {
            header.add(label.apply(metric));
            columns.add(cells(metric).toList());
        }
        if (unit != null) {
            header.add(unitLabel);
            columns.add(Collections.nCopies(variants.size(), Cell.of(Settings.nameOf(unit))));
        }
        return Table.ofColumns(header, columns);
    }

    /** One row for each metric, under the variants' names: the form for reading. */
    public Table byMetric(Function<Metric, String> label) {
        List<String> header =
                Stream.concat(Stream.of(unitNote()), variants.keySet().stream()).toList();
        List<List<Cell>> rows = metrics().stream()
                .map(metric -> Stream.concat(Stream.of(Cell.of(label.apply(metric))), cells(metric))
                        .toList())
                .toList();
        return new Table(header, rows).withUniformRows(Table.DIGITS);
    }

    public String toJson() {
        return Json.pretty(ComparisonJson.of(this));
    }

    /** The variant that beats all others by a metric. */
    public Optional<String> best(Metric metric) {
        List<String> names = List.copyOf(variants.keySet());
        List<@Nullable Estimate> values = new ArrayList<>();
        variants.values().forEach(measured -> values.add(measured.estimates().get(metric.key())));
        return metric.best() == Metric.Best.NONE
                ? Optional.empty()
                : Judge.best(values).stream().mapToObj(names::get).findFirst();
    }

    /** Says which variants cannot be best, and why. Or empty. */
    public String caveat() {
        List<String> sentences = new ArrayList<>();
        BiConsumer<String, Predicate<Flaws>> say = (what, flawed) -> {
            Set<String> names = Maps.filtered(variants, (name, own) -> flawed.test(own.flaws()))
                    .keySet();
            if (!names.isEmpty()) {
                sentences.add(what + ": " + String.join(", ", names) + ".");
            }
        };
        say.accept("Kinked along edges, so curvature has no bound", flaws -> flaws.folds() == 0 && flaws.kinks() > 0);
        if (variants.size() > 1) {
            say.accept("Folded or bulging, and so never marked best", flaws -> !flaws.isSound());
            say.accept(
                    "Ignoring an input, and so never marked better than a variant that follows it",
                    Flaws::ignoresInput);
            say.accept("Missing the vertices, and so never marked fairer than an interpolant", Flaws::approximates);
        }
        return String.join(" ", sentences);
    }

    private Stream<Cell> cells(Metric metric) {
        String best = best(metric).orElse(null);
        return variants.entrySet().stream()
                .map(own -> Cell.ofEstimate(
                        own.getValue().estimates().get(metric.key()),
                        own.getKey().equals(best)));
    }
}
