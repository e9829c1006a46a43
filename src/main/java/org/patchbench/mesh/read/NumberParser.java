package org.patchbench.mesh.read;

import com.fasterxml.jackson.core.io.NumberInput;

/** Turns a word of ASCII into the nearest double, and remembers which decimal marks it had. */
final class NumberParser {
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
    };

    private final char[] digits;
    // Of the last word.
    int end;
    boolean hadComma;
    boolean hadPoint;

    NumberParser(int longest) {
        digits = new char[longest];
    }

    /** The value of a word that is not empty, or NaN if it is no number. */
    double parse(byte[] text, int from, int to) {
        end = to;
        double value = shortDecimal(text, from);
        return Double.isNaN(value) ? anyNumber(text, from) : value;
    }

    /** Such as -1.25. Up to 15 digits and their power of ten are exact doubles, so their quotient is rounded correctly. */
    private double shortDecimal(byte[] text, int from) {
        int start = text[from] == '-' ? from + 1 : from, point = -1;
        long whole = 0;
        for (int at = start; at < end; at++) {
            int digit = text[at] - '0';
            if (digit >= 0 && digit <= 9) {
                whole = 10 * whole + digit;
            } else if (text[at] == '.' && point < 0) {
                point = at;
            } else {
                return Double.NaN;
            }
        }
        int count = end - start - (point < 0 ? 0 : 1);
        if (count == 0 || count >= POWERS_OF_TEN.length) {
            return Double.NaN;
        }
        hadComma = false;
        hadPoint = point >= 0;
        double value = whole / POWERS_OF_TEN[point < 0 ? 0 : end - point - 1];
        return start > from ? -value : value;
    }

    private double anyNumber(byte[] text, int from) {
        int count = end - from;
        boolean numeric = count <= digits.length;
        hadComma = false;
        hadPoint = false;
        for (int i = 0; numeric && i < count; i++) {
            char character = (char) (text[from + i] & 0xFF);
            hadComma |= character == ',';
            hadPoint |= character == '.';
            // Fortran writes its exponents with a D.
            character = character == ',' ? '.' : (character | 0x20) == 'd' || character == 'E' ? 'e' : character;
            numeric = (character >= '0' && character <= '9') || "-.e+".indexOf(character) >= 0;
            digits[i] = character;
        }
        try {
            return numeric ? NumberInput.parseDouble(digits, 0, count, true) : Double.NaN;
        } catch (NumberFormatException malformed) {
            return Double.NaN;
        }
    }
}
