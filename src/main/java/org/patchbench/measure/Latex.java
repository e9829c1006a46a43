package org.patchbench.measure;

import java.util.List;
import java.util.stream.Collectors;

/** The cells of a table in LaTeX. */
final class Latex {
    private static final String GREEK = "αβγδεθκλμπρστφω";
    private static final List<String> GREEK_NAMES = List.of(
            "alpha",
            "beta",
            "gamma",
            "delta",
            "varepsilon",
            "theta",
            "kappa",
            "lambda",
            "mu",
            "pi",
            "rho",
            "sigma",
            "tau",
            "varphi",
            "omega");
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private Latex() {}

    static String cell(Table.Cell cell) {
        if (cell.number() == null) {
            return cell.text().codePoints().mapToObj(Latex::escaped).collect(Collectors.joining());
        }
        if (cell.number().isInfinite()) {
            return "$\\infty$";
        }
        String number = cell.text().replaceFirst("e(.*)", " \\\\times 10^{$1}");
        return switch (cell.mark()) {
            case BEST -> "{\\boldmath$" + number + "$}";
            case DOUBTFUL -> "$" + number + "$?";
            case NONE -> "$" + number + "$";
        };
    }

    private static String escaped(int c) {
        String plain = Character.toString(c);
        if (GREEK.indexOf(c) >= 0) {
            return "$\\" + GREEK_NAMES.get(GREEK.indexOf(c)) + "$";
        }
        if (SUPERSCRIPTS.indexOf(c) >= 0) {
            return "\\textsuperscript{" + SUPERSCRIPTS.indexOf(c) + "}";
        }
        return switch (c) {
            case '#', '$', '%', '&', '_', '{', '}' -> "\\" + plain;
            case '\\' -> "\\textbackslash{}";
            case '^' -> "\\textasciicircum{}";
            case '~' -> "\\textasciitilde{}";
            case '<' -> "\\textless{}";
            case '>' -> "\\textgreater{}";
            case '|' -> "\\textbar{}";
            // At the start of a row these would be read as arguments of the line break before it.
            case '[', '*' -> "{" + plain + "}";
            default -> Character.isISOControl(c) ? " " : plain;
        };
    }
}
