package org.patchbench.mesh.read;

import org.patchbench.support.InputException;
import org.patchbench.support.Words;

/** Decides whether the commas in a file's numbers are decimal commas: 0,5 can be nothing else, but 1,500 can. */
final class DecimalCommas {
    static final String REMEDY =
            "write numbers with a decimal point, without other commas, and with blanks between them";

    private boolean points;
    private boolean certainCommas;
    private String doubtful = "";
    private long doubtfulLine;

    void sawPoint() {
        points = true;
    }

    void sawComma(String number, long line) {
        int first = number.startsWith("-") || number.startsWith("+") ? 1 : 0;
        int comma = number.indexOf(',');
        boolean mayGroupThousands = comma > first
                && comma <= first + 3
                && number.charAt(first) != '0'
                && number.length() == comma + 4
                && number.indexOf('e') < 0;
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
