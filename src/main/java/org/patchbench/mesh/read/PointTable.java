package org.patchbench.mesh.read;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ObjLongConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.math.Vec3;
import org.patchbench.support.Indices;
import org.patchbench.support.InputException;
import org.patchbench.support.Job;
import org.patchbench.support.Text;
import org.patchbench.support.Words;

/**
 * Reads points from a table with a row for each. Cells are parted by commas, or by semicolons, tabs, bars or blanks
 * with decimal commas allowed. Titles may come first. A header may name the columns in any order and among others.
 */
public final class PointTable {
    private static final int LONGEST_NUMBER = 64;
    private static final List<Pattern> NAMES = Stream.of("x|east(ing)?", "y|north(ing)?", "z|height|elev(ation)?")
            .map(name ->
                    Pattern.compile("\\W*(points?[:_ ]?)?(" + name + ")(\\s*[(\\[].*|[_ /](mm|cm|m|km|ft|in))?\\s*"))
            .toList();
    private static final List<Character> SEPARATORS = List.of(';', '\t', '|', ',', ' ');

    private final NumberParser numbers = new NumberParser(LONGEST_NUMBER);
    private final DecimalCommas commas = new DecimalCommas();
    private final SoupBuilder soup;
    private final int fewestColumns;
    private int[] columns = {};
    private boolean named;
    private int headerWidth;
    private char separator;
    /** The cells of the first row; 0 until there is one. */
    private int width;

    private String lastTitle = "";
    private long line;

    PointTable(SoupBuilder soup, int fewestColumns) {
        this.soup = soup;
        this.fewestColumns = fewestColumns;
    }

    /** The points of a file with two or three columns. With two, z is 0. */
    public static List<Vec3> read(Path file) {
        List<Vec3> points = new ArrayList<>();
        try (InputStream in = Files.newInputStream(file)) {
            new PointTable(new SoupBuilder(Job.onThreads(1)), 2).read(in, (point, line) -> points.add(point));
        } catch (IOException failure) {
            throw InputException.ofFile("read", file, failure);
        } catch (InputException invalid) {
            throw invalid.in(file);
        }
        return points;
    }

    /** Hands on each point with the number of its line. */
    void read(InputStream in, ObjLongConsumer<Vec3> points) throws IOException {
        BufferedReader text = new BufferedReader(new InputStreamReader(Text.asUtf8(in), StandardCharsets.UTF_8));
        for (String raw; (raw = text.readLine()) != null; ) {
            line++;
            String row = raw.replace('\u00a0', ' ').replace('−', '-').replace('\u001a', ' ');
            try {
                if (!row.chars().allMatch(c -> c == '"' || SEPARATORS.contains((char) c))
                        && (width > 0 ? !isComment(row) : startsData(row))) {
                    points.accept(point(cells(row, separator)), line);
                }
            } catch (InputException invalid) {
                throw invalid.in("line " + line);
            }
        }
        commas.settle(soup);
    }

    private static boolean isComment(String row) {
        String start = row.stripLeading();
        // A spreadsheet's #N/A or #DIV/0! is a cell.
        return (start.startsWith("#") && !start.matches("#[A-Z/0]{3,}[!?]?[,;\t].*"))
                || start.startsWith("//")
                || start.startsWith("%");
    }

    /** Looks at a line before the first row, which may be a title, the header or that row. */
    private boolean startsData(String row) {
        for (char candidate : SEPARATORS) {
            List<String> cells = cells(row.replaceFirst("^\\s*(#|//|%)\\s*", "").toLowerCase(Locale.ROOT), candidate);
            int[] found = NAMES.stream()
                    .map(name -> Indices.where(
                            cells.size(), i -> name.matcher(cells.get(i)).matches()))
                    .takeWhile(matching -> matching.length > 0)
                    .mapToInt(matching -> matching[0])
                    .toArray();
            if (found.length >= fewestColumns) {
                columns = found;
                named = true;
                headerWidth = cells.size();
                return false;
            }
        }
        long most = 0;
        separator = ' ';
        for (char candidate : SEPARATORS) {
            long count = cells(row, candidate).stream()
                    .filter(cell -> !Double.isNaN(number(cell)))
                    .count();
            if (count > most) {
                most = count;
                separator = candidate;
            }
        }
        List<String> cells = cells(row, separator);
        if (isComment(row) || (named ? most == 0 : most < 2 || 2 * most <= cells.size())) {
            lastTitle = isComment(row) ? lastTitle : row;
            return false;
        }
        width = cells.size();
        if (!named) {
            chooseFirstColumns(cells);
        }
        return true;
    }

    private void chooseFirstColumns(List<String> cells) {
        int first = (int) cells.stream().takeWhile(String::isEmpty).count();
        int count = width - first;
        boolean headed = cells(lastTitle, separator).size() == width;
        // Colours or normals follow in threes. Anything else may as well be a number that comes first.
        if (count > 3 && (headed || separator == ',' || count % 3 != 0)) {
            throw new InputException("there are " + count + " columns, and no header says which are x, y and z; "
                    + "name them so in a first line"
                    + (separator == ',' ? ", and with decimal commas part the cells by semicolons" : ""));
        }
        if (count < fewestColumns) {
            throw new InputException("there are only " + count + " columns; give x, y and z");
        }
        if (count > 3) {
            soup.warn("extra-columns", "the first three of the " + count + " columns were read as x, y and z");
        }
        columns = IntStream.range(first, first + Math.min(3, count)).toArray();
    }

    /** Without quotes, blanks, and empty cells at the end. */
    private static List<String> cells(String row, char separator) {
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        for (int at = 0, start = 0; at <= row.length(); at++) {
            char c = at < row.length() ? row.charAt(at) : separator;
            quoted = at < row.length() && quoted != (c == '"');
            if (!quoted && (c == separator || (separator == ' ' && c == '\t'))) {
                String cell = row.substring(start, at).replace("\"", "").strip();
                if (separator != ' ' || !cell.isEmpty()) {
                    cells.add(cell);
                }
                start = at + 1;
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return cells;
    }

    private Vec3 point(List<String> cells) {
        if (cells.size() > (named ? headerWidth : width)) {
            throw new InputException("there are " + cells.size() + " cells, but "
                    + (named ? headerWidth + " in the header" : width + " in the first row")
                    + "; with decimal commas, part the cells by semicolons");
        }
        double[] xyz = new double[3];
        for (int axis = 0; axis < columns.length; axis++) {
            String cell = columns[axis] < cells.size() ? cells.get(columns[axis]) : "";
            xyz[axis] = number(cell);
            if (!(Math.abs(xyz[axis]) <= 1e100)) {
                throw new InputException("xyz".charAt(axis)
                        + (cell.isEmpty() ? " is missing" : " is " + Words.quoted(cell) + ", which is no finite number")
                        + "; correct it, or remove the row");
            }
            if (numbers.hadComma) {
                commas.sawComma(cell, line);
            } else if (numbers.hadPoint) {
                commas.sawPoint();
            }
        }
        return Vec3.at(xyz, 0);
    }

    private double number(String cell) {
        byte[] text = cell.getBytes(StandardCharsets.UTF_8);
        return text.length == 0 ? Double.NaN : numbers.parse(text, 0, text.length);
    }
}
