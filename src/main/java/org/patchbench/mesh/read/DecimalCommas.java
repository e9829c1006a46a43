package org.patchbench.mesh.read;

import java.util.regex.Pattern;
import org.patchbench.support.InputException;
import org.patchbench.support.Words;

/** Decides whether the commas in a file's numbers are decimal commas: 0,5 can be nothing else, but 1,500 can. */
final class DecimalCommas {
    static final String REMEDY =
            "write numbers with a decimal point, without other commas, and with blanks between them";

    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

    private boolean points;
    private boolean certainCommas;
    private String doubtful = "";
    private long doubtfulLine;

    void sawPoint() {
        points = true;
    }

    void sawComma(String number, long line) {
        boolean mayGroupThousands = number.indexOf(',') == number.length() - 4
                && GROUPED.matcher(number).matches();
        certainCommas |= !mayGroupThousands;
        if (mayGroupThousands && doubtful.isEmpty()) {
            doubtful = number;
            doubtfulLine = line;
        }
    }

    /** Once all is read, reports decimal commas, or refuses them if they may have been something else. */
    void settle(SoupBuilder soup) {
        if (!doubtful.isEmpty() && (points || !certainCommas)) {
            throw new InputException("line " + doubtfulLine + ": the comma in " + Words.quoted(doubtful)
                    + " may be a decimal comma or may group thousands; " + REMEDY);
        }
        if (certainCommas) {
            soup.warn("decimal-comma", "the file has decimal commas, which were read as decimal points");
        }
    }
}
