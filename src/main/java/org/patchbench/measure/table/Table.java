package org.patchbench.measure.table;

import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.measure.Estimate;
import org.patchbench.measure.NumberStyle;
import org.patchbench.support.Indices;
import org.patchbench.support.Words;

/**
 * Rows of text and numbers under a header. Text stays text in every format: no formula in a spreadsheet, no command
 * in LaTeX and no control character on a terminal.
 */
public record Table(List<String> header, List<List<Table.Cell>> rows) {
    static final int DIGITS = 5;

    /** What is said of a number beside it. */
    public enum Mark {
        NONE(" "),
        BEST("*"),
        /** Folds or kinks make it meaningless. */
        DOUBTFUL("?");

        private final String sign;

        Mark(String sign) {
            this.sign = sign;
        }

        public String sign() {
            return sign;
        }
    }

    /**
     * One entry.
     *
     * @param text what people read; a number is rounded here
     * @param number the full value, or null for text
     * @param uncertainty how far the number may be off, which limits the digits of the text
     */
    public record Cell(String text, @Nullable Double number, double uncertainty, Mark mark) {
        public static final Cell EMPTY = of("");

        /** An exact number, as it is to be read. */
        public Cell(String text, @Nullable Double number, Mark mark) {
            this(text, number, 0, mark);
        }

        public static Cell of(String text) {
            return new Cell(text, null, 0, Mark.NONE);
        }

        /** A number, or the empty cell where there is none. Positive infinity is an unbounded value. */
        public static Cell of(@Nullable Double number) {
            if (number != null && number == Double.POSITIVE_INFINITY) {
                return new Cell("unbounded", number, 0, Mark.NONE);
            }
            if (number == null || !Double.isFinite(number)) {
                return EMPTY;
            }
            boolean whole = Math.abs(number) < 1e15 && number == Math.rint(number);
            return new Cell(
                    whole ? Long.toString(number.longValue()) : Words.rounded(number, DIGITS), number, 0, Mark.NONE);
        }

        /** A measured value with the digits that hold, or the empty cell where there is none. */
        public static Cell ofEstimate(@Nullable Estimate estimate, boolean best) {
            if (estimate == null) {
                return EMPTY;
            }
            boolean doubtful = !estimate.isMeaningful() && !estimate.isUnbounded();
            return new Cell(
                    estimate.describe(DIGITS),
                    estimate.trueValue(),
                    estimate.uncertainty(),
                    best ? Mark.BEST : doubtful ? Mark.DOUBTFUL : Mark.NONE);
        }

        /** The same with a finite number as people read it. */
        private Cell asRead() {
            return number == null || !Double.isFinite(number)
                    ? this
                    : new Cell(text, Double.valueOf(text.replaceFirst(" .*", "")), mark);
        }
    }

    public Table {
        header = List.copyOf(header);
        rows = rows.stream().map(List::copyOf).toList();
        int columns = header.size();
        if (rows.stream().anyMatch(row -> row.size() != columns)) {
            throw new IllegalArgumentException("every row needs " + columns + " cells");
        }
    }

    /** A table of at least one column, each from the top down. */
    public static Table ofColumns(List<String> header, List<List<Cell>> columns) {
        return new Table(header, transposed(columns, columns.get(0).size()).toList());
    }

    private static Stream<List<Cell>> transposed(List<List<Cell>> lines, int length) {
        return IntStream.range(0, length)
                .mapToObj(place -> lines.stream().map(line -> line.get(place)).toList());
    }

    /** The same table with one number style in each column. */
    public Table withUniformColumns() {
        Stream<List<Cell>> columns = transposed(rows, header.size());
        return ofColumns(header, columns.map(column -> uniform(column, DIGITS)).toList());
    }

    /** The same for a table that has one quantity in each row, with at most so many significant digits. */
    public Table withUniformRows(int digits) {
        return withRows(row -> uniform(row, digits));
    }

    private Table withRows(UnaryOperator<List<Cell>> change) {
        return new Table(header, rows.stream().map(change).toList());
    }

    /** Values that cannot be told from 0 have no say in the style. */
    private static List<Cell> uniform(List<Cell> cells, int digits) {
        List<Double> telling = cells.stream()
                .flatMap(cell -> Stream.ofNullable(cell.number).filter(number -> Math.abs(number) > cell.uncertainty))
                .toList();
        NumberStyle style = NumberStyle.of(telling, digits);
        return cells.stream()
                .map(cell -> cell.number == null || !Double.isFinite(cell.number)
                        ? cell
                        : new Cell(style.text(cell.number, cell.uncertainty), cell.number, cell.uncertainty, cell.mark))
                .toList();
    }

    /** Aligned columns, with each mark's sign after its value. */
    public String toText() {
        List<List<Cell>> lines = withHeader();
        int[] widths = transposed(lines, header.size())
                .mapToInt(column -> column.stream().mapToInt(Table::width).reduce(0, Math::max))
                .toArray();
        BitSet numeric = Indices.asSet(IntStream.range(0, widths.length).filter(this::isNumeric));
        StringBuilder out = new StringBuilder();
        for (List<Cell> cells : lines) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                Cell cell = cells.get(column);
                String text = cell.text.replaceAll("\\p{Cc}", " ");
                String padding = " ".repeat(widths[column] - width(cell));
                line.append(numeric.get(column) ? padding + text : text + padding)
                        .append(cell.mark.sign + "  ");
            }
            out.append(line.toString().stripTrailing()).append('\n');
        }
        return out.toString();
    }

    /** CSV with numbers in full precision. */
    public String toCsv() {
        return withHeader().stream().map(Csv::line).collect(Collectors.joining());
    }

    /** The same with the numbers as people read them. */
    public Table asRead() {
        return withRows(row -> row.stream().map(Cell::asRead).toList());
    }

    /** A {@code tabular} that needs no package, with each best value in bold. */
    public String toLatex() {
        String columns = IntStream.range(0, header.size())
                .mapToObj(column -> isNumeric(column) ? "r" : "l")
                .collect(Collectors.joining());
        List<String> lines = withHeader().stream()
                .map(row -> row.stream().map(Latex::cell).collect(Collectors.joining(" & ", "", " \\\\\n")))
                .toList();
        return "\\begin{tabular}{" + columns + "}\n\\hline\n" + lines.get(0) + "\\hline\n"
                + String.join("", lines.subList(1, lines.size())) + "\\hline\n\\end{tabular}\n";
    }

    private List<List<Cell>> withHeader() {
        return Stream.concat(Stream.of(header.stream().map(Cell::of).toList()), rows.stream())
                .toList();
    }

    private boolean isNumeric(int column) {
        return rows.stream().anyMatch(row -> row.get(column).number != null);
    }

    private static int width(Cell cell) {
        return cell.text.codePointCount(0, cell.text.length());
    }
}
