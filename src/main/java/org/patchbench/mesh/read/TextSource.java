package org.patchbench.mesh.read;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import org.patchbench.support.InputException;
import org.patchbench.support.Words;

/** The words and numbers of a text file, line by line, without its comments and blank lines. */
final class TextSource {
    private static final int LONGEST_LINE = 32 << 20;
    private static final int LONGEST_WORD = 512;

    private final ByteSource bytes;
    private final NumberParser numbers = new NumberParser(LONGEST_WORD);
    final DecimalCommas commas = new DecimalCommas();
    private byte[] line = new byte[256];
    private int length;
    private int at;
    private long lineNumber;
    private int lineEnd;
    private String comment = "";
    private boolean loneReturns;

    TextSource(ByteSource bytes) {
        this.bytes = bytes;
    }

    /** Drops the rest of this line and moves to the next one that has a word; false at the end of the file. */
    boolean nextLine() throws IOException {
        do {
            if (lineEnd == '\r') {
                loneReturns = !bytes.skipIf('\n');
            }
            at = 0;
            length = 0;
            if (!bytes.has(1)) {
                return false;
            }
            readLine();
        } while (!hasWord());
        return true;
    }

    /** Consumes the next line, even a blank one, and returns it with its comment. */
    String rawLine() throws IOException {
        if (lineEnd == '\r') {
            loneReturns = !bytes.skipIf('\n');
        }
        length = 0;
        readLine();
        at = length;
        return new String(line, 0, length, StandardCharsets.UTF_8) + comment;
    }

    private void readLine() throws IOException {
        lineNumber++;
        boolean plain = true;
        comment = "";
        length += bytes.readPlainText(line, length);
        int next = bytes.read();
        for (; next >= 0 && next != '\n' && next != '\r'; next = bytes.read()) {
            if (length == line.length) {
                if (length >= LONGEST_LINE) {
                    throw error("the line is longer than " + (LONGEST_LINE >> 20) + " MB; " + MeshReader.FORMATS);
                }
                line = Arrays.copyOf(line, 2 * length);
            }
            plain &= next < 0x80 && next != '#';
            line[length++] = (byte) next;
        }
        lineEnd = next;
        if (!plain) {
            tidyLine();
        }
    }

    /** Cuts off the comment, and replaces the typographic blanks and minus signs that editors put in. */
    private void tidyLine() {
        String text = new String(line, 0, length, StandardCharsets.UTF_8);
        if (text.indexOf('\uFFFD') >= 0) {
            text = new String(line, 0, length, StandardCharsets.ISO_8859_1);
        }
        int hash = text.indexOf('#');
        while (hash > 0 && isWindowsNonNumber(text, hash - 1)) {
            hash = text.indexOf('#', hash + 1);
        }
        comment = hash < 0 ? "" : text.substring(hash);
        line = (hash < 0 ? text : text.substring(0, hash))
                .replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace('\uFEFF', ' ')
                .replace('\u2212', '-')
                .concat(" ")
                .getBytes(StandardCharsets.UTF_8);
        length = line.length;
    }

    /** Microsoft's C library prints 1.#QNAN and -1.#IND, which must not pass for 1 and a comment. */
    private static boolean isWindowsNonNumber(String text, int at) {
        return text.startsWith(".#IN", at) || text.startsWith(".#QNAN", at) || text.startsWith(".#SNAN", at);
    }

    /** The bytes that follow this line. Where lines end in a lone CR, an LF after it is already data. */
    ByteSource binaryRest() throws IOException {
        if (lineEnd == '\r' && !loneReturns) {
            bytes.skipIf('\n');
        }
        return bytes;
    }

    long lineNumber() {
        return lineNumber;
    }

    /** Whether the file stops in this line, without a line end. */
    boolean isCutOff() {
        return lineEnd < 0;
    }

    /** Whether this line has another word. */
    boolean hasWord() {
        while (at < length && isBlank(line[at])) {
            at++;
        }
        return at < length;
    }

    /** Whether there is another word, on this line or a later one. */
    boolean seekWord() throws IOException {
        return hasWord() || nextLine();
    }

    /** Moves to the next word, on whatever line; {@code expected} names it in case the file ends first. */
    TextSource seek(String expected) throws IOException {
        if (!seekWord()) {
            throw error("the file ends too early, before " + expected
                    + "; it is truncated or its header is wrong, so copy or export it again");
        }
        return this;
    }

    /** Appends the next line in place of a closing backslash, and tells whether there was one. */
    boolean joinContinuation() throws IOException {
        if (!endsInBackslash()) {
            return false;
        }
        line[lastCharacter()] = ' ';
        if (lineEnd == '\r') {
            bytes.skipIf('\n');
        }
        readLine();
        return true;
    }

    private boolean endsInBackslash() {
        int last = lastCharacter();
        return last >= at && line[last] == '\\';
    }

    private int lastCharacter() {
        int last = length - 1;
        while (last >= 0 && isBlank(line[last])) {
            last--;
        }
        return last;
    }

    private static boolean isBlank(byte character) {
        return character >= 0 && character <= ' ';
    }

    private int wordEnd() {
        int end = at;
        while (end < length && !isBlank(line[end])) {
            end++;
        }
        return end;
    }

    /** The next word of the line as it is written, or "" if there is none. It is not consumed. */
    String peekExactWord() {
        return hasWord() ? new String(line, at, Math.min(wordEnd() - at, LONGEST_WORD), StandardCharsets.UTF_8) : "";
    }

    String peekWord() {
        return peekExactWord().toLowerCase(Locale.ROOT);
    }

    /** The next word of the line in lower case, or "" if there is none. */
    String word() {
        String word = peekWord();
        skipWord();
        return word;
    }

    /** The rest of the line as it is written. A hash with no blank after it is part of it, as in "Material #25". */
    String name() {
        int start = hasWord() ? at : length;
        at = length;
        if (comment.length() < 2 || Character.isWhitespace(comment.charAt(1))) {
            return new String(line, start, length - start, StandardCharsets.UTF_8).strip();
        }
        // Tidying has put a blank in the comment's place.
        return (new String(line, start, Math.max(0, length - 1 - start), StandardCharsets.UTF_8) + comment).strip();
    }

    void skipWord() {
        if (hasWord()) {
            at = wordEnd();
        }
    }

    void skipCharacters(int count) {
        at += count;
    }

    /** Consumes the very next character if it is the given one. */
    boolean skipIf(char expected) {
        boolean found = at < length && line[at] == expected;
        at += found ? 1 : 0;
        return found;
    }

    /** Consumes the next word if it is this one letter, on a line that goes on and does not end in a backslash. */
    boolean skipLetter(char letter) {
        boolean found = at + 2 < length && line[at] == letter && line[at + 1] == ' ' && !endsInBackslash();
        at += found ? 2 : 0;
        return found;
    }

    /** Whether an index follows at once, as after the slash of an OBJ corner. */
    boolean atIndex() {
        return at < length && !isBlank(line[at]) && line[at] != '/';
    }

    /** A whole number, up to a blank or a slash. */
    long integer(String what) {
        int start = hasWord() ? at : length;
        boolean negative = skipIf('-');
        int first = negative || skipIf('+') ? at : start;
        long value = 0;
        while (at < length && at - first < 18 && line[at] >= '0' && line[at] <= '9') {
            value = 10 * value + line[at++] - '0';
        }
        int end = at;
        // Tools that keep indices in an array of reals write 3.0 or 3.0e+00.
        if (at < length && line[at] == '.') {
            at = start;
            double real = number(what);
            if (real == Math.rint(real) && Math.abs(real) < 1e15) {
                return (long) real;
            }
            end = first;
        }
        if (end == first || atIndex()) {
            at = start;
            throw expected(what + ", a whole number,");
        }
        return negative ? -value : value;
    }

    /** A finite number. */
    double coordinate() {
        int start = at;
        double value = number("a coordinate");
        if (!Double.isFinite(value)) {
            at = start;
            throw error("the coordinate " + Words.quoted(peekExactWord()) + SoupBuilder.NOT_FINITE);
        }
        return value;
    }

    /** A number, which may be infinite or NaN. */
    double number(String what) {
        double value = numberOrNaN();
        if (Double.isNaN(value) && !peekWord().matches("[-+]?(nan.*|inf(inity)?|1\\.#.*)")) {
            throw expected(what);
        }
        if (numbers.hadComma) {
            commas.sawComma(peekWord(), lineNumber);
        } else if (numbers.hadPoint) {
            commas.sawPoint();
        }
        at = numbers.end;
        return value;
    }

    /** Reads the numbers that come next on this line, for values that may be left out; returns how many there were. */
    int optionalNumbers(double[] values) {
        int count = 0;
        while (count < values.length && hasWord()) {
            double value = numberOrNaN();
            if (Double.isNaN(value)) {
                break;
            }
            values[count++] = value;
            at = numbers.end;
        }
        return count;
    }

    /** Parses the next word without consuming it. */
    private double numberOrNaN() {
        return hasWord() ? numbers.parse(line, at, wordEnd()) : Double.NaN;
    }

    InputException expected(String what) {
        String found = peekExactWord();
        if (found.isEmpty()) {
            return error("expected " + what + " but the "
                    + (isCutOff()
                            ? "file ends; it is truncated, so copy or export it again"
                            : "line ends; complete it"));
        }
        return error("expected " + what + " but found " + Words.quoted(found) + "; "
                + (found.contains(",") ? DecimalCommas.REMEDY : "correct the line or export the file again"));
    }

    InputException error(String message) {
        return new InputException("line " + lineNumber + ": " + message);
    }
}
