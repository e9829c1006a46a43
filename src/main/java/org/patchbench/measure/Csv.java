package org.patchbench.measure;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.patchbench.support.Words;

/** Comma-separated values as RFC 4180 has them. Text that a spreadsheet would run gets an apostrophe in front. */
public final class Csv {
    /** An unbounded value, in the spelling that most programs read as a number. */
    public static final String UNBOUNDED = "Infinity";

    private static final Pattern GUARDED = Pattern.compile("^(\\s*[=+\\-@]|['\\t\\r])");
    /** Semicolons and tabs too, at which some spreadsheets split. */
    private static final Pattern QUOTED = Pattern.compile("[,;\"\\t\\r\\n]");

    private Csv() {}

    /** One record with its line end. */
    public static String line(List<Table.Cell> cells) {
        return cells.stream().map(Csv::field).collect(Collectors.joining(",", "", "\n"));
    }

    /** The fields of the records that {@link #line} wrote. A last record without its line end is dropped as cut off. */
    public static List<List<String>> parse(String text) {
        List<List<String>> records = new ArrayList<>();
        List<String> fields = new ArrayList<>();
        StringBuilder field = new StringBuilder();
        boolean inQuotes = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"') {
                if (!inQuotes && i > 0 && text.charAt(i - 1) == '"') {
                    field.append(c);
                }
                inQuotes = !inQuotes;
            } else if (!inQuotes && (c == ',' || c == '\n')) {
                fields.add(field.substring(field.indexOf("'") == 0 ? 1 : 0));
                field.setLength(0);
                if (c == '\n') {
                    records.add(List.copyOf(fields));
                    fields.clear();
                }
            } else if (inQuotes || c != '\r') {
                field.append(c);
            }
        }
        return records;
    }

    private static String field(Table.Cell cell) {
        if (cell.number() != null) {
            return cell.number().isInfinite() ? UNBOUNDED : Words.exact(cell.number());
        }
        String text = GUARDED.matcher(cell.text()).find() ? "'" + cell.text() : cell.text();
        return QUOTED.matcher(text).find() ? '"' + text.replace("\"", "\"\"") + '"' : text;
    }
}
