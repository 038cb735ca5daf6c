package org.rangedsl.runtime;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a {@link NumericFormat}. */
final class NumericFormatParser {
    private static final Pattern STANDARD = Pattern.compile("([DdXxBbFfNnPpEe])([0-9]*)");
    private static final Pattern PICTURE = Pattern.compile("([0#](?:[0#,]*[0#])?)?(,*)(?:\\.([0#]*))?");
    private static final int DEFAULT_DECIMALS = 2;
    private static final int DEFAULT_SCIENTIFIC_DECIMALS = 6;

    private NumericFormatParser() {
    }

    static NumericFormat parse(String text) {
        NumericFormat format = parseOrNull(text);
        if (format == null) {
            throw new IllegalArgumentException("'" + text + "' is not a format for numbers: use D, X, x, B, F, N, P, E"
                    + " or e with up to " + NumericFormat.MAX_SIZE + " digits, or a picture such as #,##0.00");
        }
        return format;
    }

    static NumericFormat parseOrNull(String text) {
        Matcher standard = STANDARD.matcher(text);
        if (standard.matches()) {
            return standard(text.charAt(0), standard.group(2));
        }
        Matcher picture = PICTURE.matcher(text);
        if (text.length() <= NumericFormat.MAX_SIZE && picture.matches()) {
            return picture(orEmpty(picture.group(1)), picture.group(2).length(), orEmpty(picture.group(3)));
        }
        return null;
    }

    private static NumericFormat standard(char written, String number) {
        char letter = written == 'x' || written == 'e' ? written : Character.toUpperCase(written);
        if (number.isEmpty()) {
            return new NumericFormat.Standard(letter, switch (letter) {
                case 'F', 'N', 'P' -> DEFAULT_DECIMALS;
                case 'E', 'e' -> DEFAULT_SCIENTIFIC_DECIMALS;
                default -> 1;
            });
        }
        int digits = 0;
        for (int i = 0; i < number.length() && digits <= NumericFormat.MAX_SIZE; i++) {
            digits = digits * 10 + number.charAt(i) - '0';
        }
        return digits <= NumericFormat.MAX_SIZE ? new NumericFormat.Standard(letter, digits) : null;
    }

    private static NumericFormat picture(String integer, int thousands, String fraction) {
        if (integer.isEmpty() && (thousands > 0 || fraction.isEmpty())) {
            return null;
        }
        String places = integer.replace(",", "");
        int firstZero = places.indexOf('0');
        return new NumericFormat.Picture(firstZero < 0 ? 0 : places.length() - firstZero, fraction.lastIndexOf('0') + 1,
                fraction.length(), integer.contains(",") ? NumericFormat.GROUP_SIZE : 0,
                -thousands * NumericFormat.GROUP_SIZE);
    }

    private static String orEmpty(String group) {
        return group == null ? "" : group;
    }
}
