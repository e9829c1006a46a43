package org.patchbench.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.patchbench.math.Real;
import org.patchbench.mesh.Mesh;
import org.patchbench.support.InputException;
import org.patchbench.support.Memory;
import org.patchbench.support.Text;
import org.patchbench.support.Words;
import org.patchbench.surface.Surface;
import org.patchbench.surface.SurfacePoint;

/**
 * Reads the places to evaluate. Cells are parted by commas, or by semicolons, tabs or spaces with decimal commas
 * allowed. A header that names the columns may give them in any order, and among others. Any other header is refused.
 */
final class PointList {
    /** Weights typed with six decimals still sum to one. */
    private static final double SLACK = 1e-5;

    private static final int BYTES_PER_BYTE = 24;
    private static final List<List<String>> HEADERS =
            List.of(List.of("face", "b0", "b1", "b2"), List.of("face", "u", "v"));

    record Point(int face, double u, double v) {
        SurfacePoint on(Surface surface) {
            return surface.at(face, u, v);
        }
    }

    private PointList() {}

    static List<Point> read(Path file, Mesh domain) {
        List<String> lines = text(file).lines().toList();
        List<Point> points = new ArrayList<>();
        Map<String, Integer> columns = Map.of();
        List<List<String>> headers = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            // A comment starts after a blank, so a spreadsheet's #DIV/0! stays a cell.
            String line = lines.get(i)
                    .replaceFirst("(^|\\s)#.*", "")
                    .replace("\"", "")
                    .strip();
            if (line.matches("[,;\\s\\x1a]*")) {
                continue;
            }
            List<String> cells = cells(line);
            if (points.isEmpty() && line.matches("[,;\\s]*[^-+.,;\\s\\d].*")) {
                headers.add(cells);
                continue;
            }
            try {
                if (columns.isEmpty() && !headers.isEmpty()) {
                    columns = columnsNamedIn(headers);
                }
                points.add(parse(columns.isEmpty() ? cells : chosen(cells, columns), domain));
            } catch (InputException invalid) {
                throw invalid.in(file + ": line " + (i + 1));
            }
        }
        return points;
    }

    /** The first line of text that names the columns counts. If none does, the error is about the last. */
    private static Map<String, Integer> columnsNamedIn(List<List<String>> headers) {
        for (List<String> header : headers) {
            List<String> names = names(header);
            for (List<String> known : HEADERS) {
                if (names.containsAll(known)) {
                    Map<String, Integer> columns = new LinkedHashMap<>();
                    known.forEach(name -> columns.put(name, names.indexOf(name)));
                    return columns;
                }
            }
        }
        List<String> last = headers.get(headers.size() - 1);
        List<String> names = names(last);
        List<String> missing = new ArrayList<>(HEADERS.get(names.contains("u") || names.contains("v") ? 1 : 0));
        missing.removeAll(names);
        throw new InputException("the header " + Words.quoted(String.join(",", last)) + " has no column "
                + missing.get(0) + "; name the columns face,b0,b1,b2 or face,u,v");
    }

    private static List<String> names(List<String> cells) {
        return cells.stream().map(cell -> cell.strip().toLowerCase(Locale.ROOT)).toList();
    }

    private static List<String> chosen(List<String> cells, Map<String, Integer> columns) {
        List<String> chosen = new ArrayList<>();
        columns.forEach((name, column) -> {
            if (column >= cells.size() || cells.get(column).isBlank()) {
                throw new InputException("the column " + name + " has no value; fill it in");
            }
            chosen.add(cells.get(column));
        });
        return chosen;
    }

    private static String text(Path file) {
        try {
            if (file.toString().equals("-")) {
                return Text.lenient(System.in.readAllBytes());
            }
            Memory.require((double) BYTES_PER_BYTE * Files.size(file), file.toString(), "split the file");
            return Text.lenient(Files.readAllBytes(file));
        } catch (IOException failure) {
            throw InputException.ofFile("read", file, failure);
        }
    }

    private static List<String> cells(String line) {
        String separator = line.contains(";") ? ";" : line.matches("[^\\s,]*\\s*,.*") ? "," : "\\s+";
        return List.of(line.replaceFirst("[,;\\s]+$", "").split(separator, -1));
    }

    private static Point parse(List<String> cells, Mesh domain) {
        if (cells.size() != 3 && cells.size() != 4) {
            throw new InputException("expected face,b0,b1,b2 or face,u,v, found " + cells.size()
                    + " values; with decimal commas, part the values by semicolons");
        }
        double[] numbers =
                cells.stream().mapToDouble(cell -> Real.parse(cell).value()).toArray();
        int face = (int) numbers[0];
        if (face != numbers[0] || face < 0 || face >= domain.faceCount()) {
            throw new InputException("there is no face " + Words.exact(numbers[0]) + "; the surface has faces 0 to "
                    + (domain.faceCount() - 1));
        }
        boolean triangle = domain.faceSize(face) == 3;
        double u = numbers[numbers.length - 2];
        double v = numbers[numbers.length - 1];
        if (numbers.length == 4 && !triangle) {
            throw new InputException("face " + face + " is a quad; give face,u,v");
        }
        double sum = numbers.length == 4 ? numbers[1] + u + v : 1;
        if (Math.abs(sum - 1) > SLACK) {
            throw new InputException("the weights sum to " + Words.rounded(sum, 8) + "; they must sum to 1");
        }
        if (Math.min(u, v) < -SLACK || (triangle ? u + v : Math.max(u, v)) > sum + SLACK) {
            throw new InputException("the point lies outside face " + face + "; "
                    + (triangle ? "no barycentric weight may be negative" : "u and v run from 0 to 1"));
        }
        u = Math.min(1, Math.max(0, u / sum));
        return new Point(face, u, Math.min(triangle ? 1 - u : 1, Math.max(0, v / sum)));
    }
}
