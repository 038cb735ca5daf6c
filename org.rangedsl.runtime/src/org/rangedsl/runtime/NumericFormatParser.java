package org.rangedsl.runtime;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a {@link NumericFormat}. */
final class NumericFormatParser {
    private static final Pattern STANDARD = Pattern.compile("([DdXxBbFfNnPpEeGgRr])([0-9]*)");
    private static final Pattern PICTURE = Pattern.compile("([0#](?:[0#,]*[0#])?)?(,*)(?:\\.([0#]*))?");
    private static final Pattern LETTER_AND_DIGITS = Pattern.compile("[A-Za-z][0-9]*");
    private static final Pattern CURRENCY = Pattern.compile("[Cc][0-9]*");
    /** As a picture, {@code 02d} or {@code 0.2f} would quietly print its digits and its letter as text. */
    private static final Pattern PRINTF = Pattern.compile("(?=.*[1-9])%?[-+#,]?[0-9]*+(?:\\.[0-9]++)?[bdefgosxX%]");
    private static final int DEFAULT_DECIMALS = 2;
    private static final int DEFAULT_SCIENTIFIC_DECIMALS = 6;

    private NumericFormatParser() {
    }

    static NumericFormat parse(String text) {
        NumericFormat format = parseOrNull(text);
        if (format == null && CURRENCY.matcher(text).matches()) {
            throw new IllegalArgumentException("'" + text + "' is a currency format, which needs a locale: use N2, and"
                    + " write the currency sign as text");
        }
        if (format == null) {
            throw new IllegalArgumentException("'" + text + "' is not a format for numbers: use D, X, x, B, F, N, P, E,"
                    + " e, G or R with up to " + NumericFormat.MAX_SIZE + " digits, or a picture such as #,##0.00");
        }
        return format;
    }

    static NumericFormat parseOrNull(String text) {
        Matcher standard = STANDARD.matcher(text);
        if (standard.matches()) {
            return standard(text.charAt(0), standard.group(2));
        }
        if (text.length() > NumericFormat.MAX_SIZE || LETTER_AND_DIGITS.matcher(text).matches()
                || PRINTF.matcher(text).matches()) {
            return null;
        }
        Matcher picture = PICTURE.matcher(text);
        if (picture.matches()) {
            return picture(orEmpty(picture.group(1)), picture.group(2).length(), orEmpty(picture.group(3)));
        }
        return new CustomPicture(text).isValid() ? new NumericFormat.Custom(text) : null;
    }

    private static NumericFormat standard(char written, String number) {
        char letter = written == 'x' || written == 'e' ? written : Character.toUpperCase(written);
        boolean isGeneral = letter == 'G' || letter == 'R';
        if (number.isEmpty() && !isGeneral) {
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
        if (digits > NumericFormat.MAX_SIZE) {
            return null;
        }
        return isGeneral ? new NumericFormat.General(written == letter ? 'E' : 'e', letter == 'R' ? 0 : digits)
                : new NumericFormat.Standard(letter, digits);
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
