package org.spindrift.formats.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Parses decimal numbers as Fortran prints them: {@code 1.5}, {@code 1.5D+03}, and {@code 1.5-103} with no letter. */
final class FortranNumbers {
    private static final Pattern NUMBER =
            Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+))(?:[eEdDqQ]([-+]?\\d+)|(?<=\\.\\d{1,30})([-+]\\d{3}))?");

    /** Up to this many digits, the digits and the power of ten are exact doubles, so their quotient rounds right. */
    private static final int EXACT_DIGITS = 15;

    private FortranNumbers() {}

    /** Returns the number that a stretch of text spells, or NaN if it spells none. */
    static double parse(String text, int start, int end) {
        boolean negative = text.charAt(start) == '-';
        long digits = 0;
        int count = 0;
        double scale = 1;
        boolean afterPoint = false;
        for (int i = negative ? start + 1 : start; i < end; i++) {
            char letter = text.charAt(i);
            if (letter >= '0' && letter <= '9' && count < EXACT_DIGITS) {
                digits = 10 * digits + (letter - '0');
                count++;
                scale *= afterPoint ? 10 : 1;
            } else if (letter == '.' && !afterPoint) {
                afterPoint = true;
            } else {
                return parseAnyForm(text.substring(start, end));
            }
        }
        return count == 0 ? Double.NaN : (double) (negative ? -digits : digits) / scale;
    }

    private static double parseAnyForm(String word) {
        Matcher number = NUMBER.matcher(word.replace('\u2212', '-'));
        if (!number.matches()) {
            return Double.NaN;
        }
        String exponent = number.group(2) != null ? number.group(2) : number.group(3);
        return Double.parseDouble(exponent == null ? number.group(1) : number.group(1) + "e" + exponent);
    }
}
