package org.patchbench.measure;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What is wrong with a surface, as far as it bears on the worth of its measurements.
 *
 * @param folds the number of folded faces
 * @param bulges the number of bulging ones
 * @param kinks the number of edges, other than the mesh's creases, across which the surface is not G¹. They are looked
 *     for only if a measurement depends on them
 * @param ignoresInput whether the method passed over creases or edited normals
 * @param approximates whether the surface misses the mesh's vertices
 */
public record Flaws(int folds, int bulges, int kinks, boolean ignoresInput, boolean approximates) {
    public static final Flaws NONE = new Flaws(0, 0, 0, false, false);

    private static final String IGNORES = "ignores an input";
    private static final String APPROXIMATES = "misses the vertices";

    /** Reads what {@link #describe} wrote. */
    public static Flaws parse(String text) {
        boolean ignores = text.contains(IGNORES), approximates = text.contains(APPROXIMATES);
        return new Flaws(count(text, "fold"), count(text, "bulge"), count(text, "kink"), ignores, approximates);
    }

    private static int count(String text, String what) {
        Matcher found = Pattern.compile("(\\d{1,9}) " + what).matcher(text);
        return found.find() ? Integer.parseInt(found.group(1)) : 0;
    }

    /** Whether the surface neither folds nor bulges. */
    public boolean isSound() {
        return folds == 0 && bulges == 0;
    }

    /** Such as {@code 47 folds; 1 kink}, or empty. */
    public String describe() {
        return Stream.of(
                        counted(folds, "fold"),
                        counted(bulges, "bulge"),
                        counted(kinks, "kink"),
                        ignoresInput ? IGNORES : "",
                        approximates ? APPROXIMATES : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
    }

    private static String counted(int count, String what) {
        return count == 0 ? "" : count + " " + what + (count == 1 ? "" : "s");
    }
}
