package org.patchbench.export;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.basis.Basis;
import org.patchbench.basis.BasisFunctions;
import org.patchbench.basis.BasisProperties;
import org.patchbench.basis.Condition;
import org.patchbench.basis.formula.Formula;
import org.patchbench.math.Interval;
import org.patchbench.math.Notation;
import org.patchbench.math.Real;
import org.patchbench.measure.table.Table;
import org.patchbench.settings.Settings;
import org.patchbench.support.InputException;
import org.patchbench.support.Words;

/** Tabulates the {@link BasisProperties} of a basis, and the values of each parameter for which they hold. */
final class PropertyTables {
    private static final String NUMERICAL = ", found numerically and not proved";
    private static final int STEPS = 40;
    private static final int HALVINGS = 16;
    private static final int DIGITS = 4;

    private record Property(String key, String title, Predicate<BasisProperties> holds) {}

    private static final List<Property> SIGNS = List.of(
            new Property("nonNegative", "non-negative", BasisProperties::curveIsNonNegative),
            new Property("triangleNonNegative", "non-negative on the triangle", BasisProperties::triangleIsNonNegative),
            new Property("totallyPositive", "totally positive", BasisProperties::isTotallyPositive));

    private PropertyTables() {}

    static void add(Basis basis, Map<String, Table> tables, ObjectNode json) {
        json.put("found", "numerically");
        BasisProperties own = new BasisProperties(basis);
        List<List<Table.Cell>> rows = new ArrayList<>();
        for (Property property : SIGNS) {
            boolean holds = property.holds.test(own);
            json.put(property.key, holds);
            rows.add(texts(property.title, holds ? "yes" : "no"));
        }
        Optional<double[]> abscissae = own.linearPrecision();
        json.put("linearPrecision", abscissae.isPresent());
        StringJoiner precision = new StringJoiner(", ", "yes, with control points at β times ", "").setEmptyValue("no");
        for (double abscissa : abscissae.orElse(new double[0])) {
            json.withArrayProperty("abscissae").add(tidy(abscissa));
            precision.add(Words.rounded(tidy(abscissa), 6));
        }
        rows.add(texts("linear precision", precision.toString()));
        json.put("triangleLinearPrecision", own.triangleHasLinearPrecision());
        rows.add(texts("linear precision on the triangle", own.triangleHasLinearPrecision() ? "yes" : "no"));
        tables.put("Properties" + NUMERICAL, new Table(List.of("property", "holds"), rows));
        tables.put(
                "End derivatives in t, computed numerically", endDerivatives(basis, json.putObject("endDerivatives")));

        ObjectNode parameters = json.putObject("parameters");
        List<List<Table.Cell>> ranges = Settings.entries(basis).stream()
                .filter(entry -> entry.value() instanceof Real && entry.field().slider() != null)
                .map(entry -> parameterRow(basis, entry, parameters))
                .toList();
        if (!ranges.isEmpty()) {
            List<String> header = new ArrayList<>(List.of("parameter", "searched", "changes the space"));
            header.addAll(2, SIGNS.stream().map(Property::title).toList());
            tables.put(
                    "Each parameter with the others as they are" + NUMERICAL + "; ... marks the end of the search",
                    new Table(header, ranges));
        }
    }

    private static Table endDerivatives(Basis basis, ObjectNode json) {
        List<List<Table.Cell>> rows = new ArrayList<>();
        for (int end = 0; end <= 1; end++) {
            double[][] curve = BasisFunctions.of(basis).curve(end, 3);
            ArrayNode byOrder = json.putArray(end == 0 ? "start" : "end");
            for (int order = 0; order <= 3; order++) {
                List<Table.Cell> row = new ArrayList<>(texts(end == 0 ? "0" : "β", String.valueOf(order)));
                ArrayNode values = byOrder.addArray();
                for (double[] function : curve) {
                    double value = tidy(function[order]) / StrictMath.pow(basis.intervalLength(), order);
                    values.add(Double.isFinite(value) ? Double.valueOf(value) : null);
                    row.add(
                            Double.isFinite(value)
                                    ? new Table.Cell(Words.rounded(value, 9), value, Table.Mark.NONE)
                                    : Table.Cell.of("none"));
                }
                rows.add(row);
            }
        }
        return new Table(List.of("t", "order", "B₀", "B₁", "B₂", "B₃"), rows);
    }

    private static List<Table.Cell> parameterRow(Basis basis, Settings.Entry entry, ObjectNode parameters) {
        String name = entry.path().replaceFirst("^parameters\\.", "");
        double now = ((Real) Objects.requireNonNull(entry.value())).value();
        Interval slider = Objects.requireNonNull(entry.field().slider());
        // A typed parameter's slider is a guess, or the very range that is to be checked.
        double margin = name.equals(entry.path()) ? 0 : Math.max(5, slider.max() - slider.min());
        double from = Math.min(now, slider.min()) - margin;
        double to = Math.max(now, slider.max()) + margin;
        DoubleFunction<Optional<BasisProperties>> at = value -> {
            try {
                Basis other = Settings.with(basis, entry.path(), Words.exact(value));
                boolean usable = other instanceof Formula
                        || other.preconditions().stream().noneMatch(Condition::refuses);
                return usable ? Optional.of(new BasisProperties(other)) : Optional.empty();
            } catch (InputException outOfRange) {
                return Optional.empty();
            }
        };
        ObjectNode json = parameters.putObject(parameters.has(name) ? entry.path() : name);
        json.putArray("searched").add(from).add(to);
        List<String> row = new ArrayList<>(
                List.of(Notation.symbol(name), Words.rounded(from, DIGITS) + " to " + Words.rounded(to, DIGITS)));
        for (Property property : SIGNS) {
            List<Interval> found =
                    where(value -> at.apply(value).filter(property.holds).isPresent(), from, to, now);
            ArrayNode array = json.putArray(property.key);
            found.forEach(range -> array.addArray().add(range.min()).add(range.max()));
            List<String> texts = found.stream()
                    .map(range -> "[" + (range.min() == from ? "... " : "") + Words.rounded(range.min(), DIGITS) + ", "
                            + Words.rounded(range.max(), DIGITS) + (range.max() == to ? " ..." : "") + "]")
                    .toList();
            row.add(found.isEmpty() ? "nowhere" : String.join(" and ", texts));
        }
        // Values that are not special, since the space may shrink at those that are.
        List<BasisProperties> others = Stream.of(0.2137, 0.5741, 0.8913)
                .flatMap(share -> at.apply(slider.min() + share * (slider.max() - slider.min())).stream())
                .toList();
        boolean changes = others.stream().anyMatch(other -> !others.get(0).spans(other));
        json.put("changesSpace", changes);
        row.add(changes ? "yes" : "no");
        return texts(row.toArray(String[]::new));
    }

    /** The intervals in which a test passes, from even steps and the present value, with their ends found by halving. */
    private static List<Interval> where(DoublePredicate test, double from, double to, double now) {
        double[] values = IntStream.rangeClosed(0, STEPS + 1)
                .mapToDouble(step -> step > STEPS ? now : step == STEPS ? to : from + (to - from) * step / STEPS)
                .sorted()
                .toArray();
        List<Interval> found = new ArrayList<>();
        double start = from;
        boolean before = test.test(from);
        for (int i = 1; i < values.length; i++) {
            boolean passes = test.test(values[i]);
            if (passes && !before) {
                start = edge(test, values[i], values[i - 1]);
            } else if (before && !passes) {
                found.add(Interval.closed(start, edge(test, values[i - 1], values[i])));
            }
            before = passes;
        }
        if (before) {
            found.add(Interval.closed(start, to));
        }
        return found;
    }

    private static double edge(DoublePredicate test, double passing, double failing) {
        double inside = passing;
        double outside = failing;
        for (int round = 0; round < HALVINGS; round++) {
            double middle = (inside + outside) / 2;
            if (test.test(middle)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return Double.parseDouble(Words.rounded(Math.rint(1e4 * inside) / 1e4, DIGITS));
    }

    private static double tidy(double value) {
        return Math.abs(value) < 1e-11 ? 0 : value;
    }

    private static List<Table.Cell> texts(String... texts) {
        return Arrays.stream(texts).map(Table.Cell::of).toList();
    }
}
