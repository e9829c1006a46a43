package org.patchbench.export;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.patchbench.math.Vec3;

/** The numbered lines of a STEP file's data section (ISO 10303-21). */
final class StepEntities {
    private final Writer out;
    private int count;

    StepEntities(Writer out) {
        this.out = out;
    }

    /** Writes an entity and returns the reference to it. Doubles become reals, booleans logicals, and lists lists. */
    String add(String type, Object... attributes) {
        return addText(type + text(Arrays.asList(attributes)));
    }

    /** The same with an empty name before the attributes. */
    String unnamed(String type, Object... attributes) {
        return add(
                type, Stream.concat(Stream.of("''"), Arrays.stream(attributes)).toArray());
    }

    String point(Vec3 point) {
        return unnamed("CARTESIAN_POINT", List.of(point.x(), point.y(), point.z()));
    }

    String direction(Vec3 unit) {
        return unnamed("DIRECTION", List.of(unit.x(), unit.y(), unit.z()));
    }

    /** Writes an entity that is spelt out already. */
    String addText(String entity) {
        String reference = "#" + ++count;
        Uncheck.run(() -> out.write(reference + "=" + entity + ";\n"));
        return reference;
    }

    private static String text(Object attribute) {
        if (attribute instanceof List<?> list) {
            // Some readers limit the length of a line.
            String between = list.size() > 200 || (!list.isEmpty() && list.get(0) instanceof List) ? ",\n" : ",";
            return list.stream().map(StepEntities::text).collect(Collectors.joining(between, "(", ")"));
        }
        if (attribute instanceof Boolean logical) {
            return logical ? ".T." : ".F.";
        }
        return attribute instanceof Double real ? NumberOutput.toString(real, true) : attribute.toString();
    }

    /** A string in which no character has a meaning. */
    static String quoted(String text) {
        String escaped = text.codePoints()
                .mapToObj(c -> c == '\'' || c == '\\'
                        ? Character.toString(c).repeat(2)
                        : c >= ' ' && c <= '~'
                                ? Character.toString(c)
                                : String.format(Locale.ROOT, c > 0xffff ? "\\X4\\%08X\\X0\\" : "\\X2\\%04X\\X0\\", c))
                .collect(Collectors.joining());
        // Open CASCADE ends a string at any apostrophe before a comma or a bracket, even a doubled one.
        return "'" + escaped.replaceAll("''(?= *[,)])", Matcher.quoteReplacement("\\X\\27")) + "'";
    }
}
