package org.patchbench.experiment.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.patchbench.experiment.Results;
import org.patchbench.experiment.Sweep;
import org.patchbench.experiment.Variation;
import org.patchbench.measure.table.Csv;
import org.patchbench.support.AtomicFile;
import org.patchbench.support.FileTurn;
import org.patchbench.support.InputException;
import org.patchbench.support.Maps;
import org.patchbench.support.Memory;
import org.patchbench.support.Text;
import org.patchbench.support.Warning;
import org.patchbench.support.Words;

/**
 * The CSV of a sweep as its checkpoint: it is read for rows to reuse, and rewritten whole as rows come in. Rows that
 * another shard has added are kept, and a file with rows of another sweep is first copied aside.
 */
final class SweepFile {
    /** Checkpoints wait this many times as long as the last one took to write. */
    private static final int PATIENCE = 30;

    /** One entry of the column on uncertainty: the key, and its uncertainty or else the sampled value of an unbounded one. */
    private static final Pattern ENTRY = Pattern.compile("(\\w+) (\\+-|sampled) ([^;]+)");

    private final Path file;
    private final Sweep sweep;
    private final Function<List<Results.Row>, SweepResult> merged;
    private final List<Warning> warnings = new ArrayList<>();
    private long nextWrite = System.nanoTime();

    /** Takes the function that gives the rows so far, along with those stored ones that belong to the sweep. */
    SweepFile(Path file, Sweep sweep, Function<List<Results.Row>, SweepResult> merged) {
        this.file = file;
        this.sweep = sweep;
        this.merged = merged;
    }

    /** The cell that lets a later run judge a row's values again. */
    static String uncertainties(SweepRow row) {
        StringJoiner cell = new StringJoiner("; ");
        Maps.filtered(row.estimates(), (key, own) -> own.uncertainty() > 0)
                .forEach((key, own) -> cell.add(key
                        + (own.isUnbounded()
                                ? " sampled " + Words.exact(own.value())
                                : " +- " + Words.exact(own.uncertainty()))));
        return cell.toString();
    }

    /** The rows that did not fail; one that cannot be used has no values. Several files, each with its header, may be joined. */
    List<Results.Row> read() {
        List<Results.Row> rows = new ArrayList<>();
        List<String> header = List.of();
        String text = text();
        for (List<String> fields : Csv.parse(text)) {
            int print = header.lastIndexOf(SweepResult.FINGERPRINT);
            int title = fields.lastIndexOf(SweepResult.FINGERPRINT);
            if (title > 0 && fields.get(title - 1).equals(SweepResult.FAILURE)) {
                header = fields;
            } else if (fields.size() == header.size() && fields.get(print - 1).isEmpty()) {
                rows.add(row(header, fields, print));
            }
        }
        if (header.isEmpty() && !text.isBlank()) {
            throw new InputException(file
                    + ": it holds something other than a sweep, which would be lost; delete it or choose another name");
        }
        return rows;
    }

    synchronized void checkpoint() {
        long start = System.nanoTime();
        if (start - nextWrite >= 0) {
            write();
            nextWrite = System.nanoTime() + PATIENCE * (System.nanoTime() - start);
        }
    }

    synchronized void write() {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            AtomicFile.writeText(file, merged.apply(List.of()).toCsv());
            return;
        }
        FileTurn.take(file, () -> {
            List<Results.Row> stored = read();
            SweepResult result = merged.apply(stored);
            Set<String> own = result.rows().stream().map(SweepRow::fingerprint).collect(Collectors.toSet());
            long others = stored.stream()
                    .filter(row -> !own.contains(row.fingerprint()))
                    .count();
            if (others > 0) {
                Path aside = IntStream.iterate(1, number -> number + 1)
                        .mapToObj(number -> file.resolveSibling(file.getFileName() + "." + number))
                        .filter(Files::notExists)
                        .findFirst()
                        .orElseThrow();
                AtomicFile.write(aside, out -> Files.copy(file, out));
                warnings.add(Warning.of(
                        "rows-set-aside",
                        file + " held " + others + " rows that this run cannot use, so it was kept as " + aside));
            }
            AtomicFile.writeText(file, result.toCsv());
        });
    }

    synchronized List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    private String text() {
        try {
            if (!Files.isRegularFile(file)) {
                return "";
            }
            Memory.require(16.0 * Files.size(file), file + ": reading it to resume", "choose another output");
            return Text.lenient(Files.readAllBytes(file));
        } catch (IOException failure) {
            throw InputException.ofFile("read", file, failure);
        }
    }

    private Results.Row row(List<String> header, List<String> fields, int print) {
        Results.Row damaged = new Results.Row(fields.get(print), "", Map.of(), Map.of(), "");
        if (fields.size() != print + 3) {
            return damaged;
        }
        Map<String, MatchResult> entries = new HashMap<>();
        ENTRY.matcher(fields.get(print + 2)).results().forEach(entry -> entries.put(entry.group(1), entry));
        Map<String, Double> values = new LinkedHashMap<>();
        Map<String, Double> uncertainty = new LinkedHashMap<>();
        for (int column = 1 + sweep.vary().size(); column < print - 1; column++) {
            String key = header.get(column).replace(SweepResult.MEASURED, "");
            if (!fields.get(column).isEmpty() && !key.equals("level") && !key.endsWith("Order")) {
                MatchResult entry = entries.get(key);
                OptionalDouble noted = entry == null ? OptionalDouble.of(0) : Variation.number(entry.group(3));
                boolean unbounded = entry != null && entry.group(2).equals("sampled");
                OptionalDouble number = unbounded ? noted : Variation.number(fields.get(column));
                if (number.isEmpty() || noted.isEmpty()) {
                    return damaged;
                }
                values.put(key, number.getAsDouble());
                if (!unbounded) {
                    uncertainty.put(key, noted.getAsDouble());
                }
            }
        }
        return new Results.Row(fields.get(print), "", values, uncertainty, fields.get(print + 1));
    }
}
