package org.patchbench.mesh.write;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Named values on the vertices or the triangles of a tessellation, computed as a writer asks for them. */
public record FieldTable(List<FieldTable.Field> fields, FieldTable.Rows rows) {
    public static final FieldTable NONE = new FieldTable(List.of(), (from, count) -> new double[0]);

    /**
     * One named array.
     *
     * @param components the names of a vector's parts; none for a single number
     */
    public record Field(String name, List<String> components, NumberType type) {
        public int width() {
            return Math.max(1, components.size());
        }
    }

    /** Computes values. */
    public interface Rows {
        /** One row of all the fields' numbers for each of {@code count} items, packed. */
        double[] of(long from, int count);
    }

    public int width() {
        return fields.stream().mapToInt(Field::width).sum();
    }

    /** The type of each number of a row. */
    NumberType[] columnTypes() {
        return fields.stream()
                .flatMap(field -> Collections.nCopies(field.width(), field.type).stream())
                .toArray(NumberType[]::new);
    }

    /** The value of one number of an item. */
    interface Cells {
        double at(long item, int column);
    }

    /** This table with further fields after its own. */
    FieldTable with(List<Field> more, Cells cells) {
        int before = width();
        int width = before + more.stream().mapToInt(Field::width).sum();
        return new FieldTable(Stream.concat(fields.stream(), more.stream()).toList(), (from, count) -> {
            double[] own = rows.of(from, count);
            double[] all = new double[width * count];
            Arrays.setAll(
                    all,
                    i -> i % width < before
                            ? own[i / width * before + i % width]
                            : cells.at(from + i / width, i % width - before));
            return all;
        });
    }

    /** Single numbers of one type. */
    static List<Field> scalars(NumberType type, String... names) {
        return Arrays.stream(names)
                .map(name -> new Field(name, List.of(), type))
                .toList();
    }
}
