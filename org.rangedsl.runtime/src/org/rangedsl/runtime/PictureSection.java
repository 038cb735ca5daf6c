package org.rangedsl.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What stands between the semicolons of a {@link CustomPicture}: places for digits, with text among them. */
final class PictureSection {
    private static final Pattern EXPONENT = Pattern.compile("[Ee][-+]?0+");
    private static final char PER_MILLE = '\u2030';

    private final List<Part> parts = new ArrayList<>();
    private final int start;
    private int position;
    private int places;
    /** The number of places before the point, once that is seen. */
    private int integerPlaces = -1;
    private int firstZero = Integer.MAX_VALUE;
    private int lastZero = -1;
    /** Commas that no place has followed yet. */
    private int openCommas;
    private boolean isGrouped;
    private boolean isScientific;
    private boolean hasStraySign;
    private int power;

    private enum Kind { TEXT, PLACE, POINT, EXPONENT }

    private record Part(Kind kind, String text) {
    }

    /** Reads up to the next semicolon that is not quoted. */
    PictureSection(String picture, int start) {
        this.start = start;
        position = start;
        while (position < picture.length() && picture.charAt(position) != ';') {
            read(picture);
        }
        integerPlaces = integerPlaces < 0 ? places : integerPlaces;
        power -= openCommas * NumericFormat.GROUP_SIZE;
    }

    private void read(String picture) {
        char next = picture.charAt(position++);
        switch (next) {
            case '0', '#' -> place(next == '0');
            case '.' -> {
                hasStraySign |= integerPlaces >= 0;
                integerPlaces = places;
                parts.add(new Part(Kind.POINT, "."));
            }
            case ',' -> {
                hasStraySign |= places == 0 || integerPlaces >= 0;
                openCommas++;
            }
            case '\'', '"' -> {
                int close = picture.indexOf(next, position);
                parts.add(new Part(Kind.TEXT, picture.substring(position, close < 0 ? picture.length() : close)));
                position = close < 0 ? picture.length() : close + 1;
            }
            case '\\' -> {
                if (position < picture.length()) {
                    parts.add(new Part(Kind.TEXT, String.valueOf(picture.charAt(position++))));
                }
            }
            default -> exponentOrText(picture, next);
        }
    }

    private void place(boolean isZero) {
        if (isZero) {
            firstZero = Math.min(firstZero, places);
            lastZero = places;
        }
        if (integerPlaces < 0 && openCommas > 0) {
            isGrouped = true;
            openCommas = 0;
        }
        places++;
        parts.add(new Part(Kind.PLACE, ""));
    }

    private void exponentOrText(String picture, char first) {
        Matcher exponent = EXPONENT.matcher(picture).region(position - 1, picture.length());
        if (exponent.lookingAt()) {
            parts.add(new Part(isScientific ? Kind.TEXT : Kind.EXPONENT, exponent.group()));
            isScientific = true;
            position = exponent.end();
        } else {
            power += first == '%' ? 2 : first == PER_MILLE ? 3 : 0;
            parts.add(new Part(Kind.TEXT, String.valueOf(first)));
        }
    }

    /** Where the section ends in the picture. */
    int end() {
        return position;
    }

    boolean isEmpty() {
        return position == start;
    }

    /** Whether there is a second point, or a comma that neither groups nor divides. */
    boolean hasStraySign() {
        return hasStraySign;
    }

    boolean hasPlaces() {
        return places > 0;
    }

    /** The number as this section shows it. */
    ExactNumber round(ExactNumber value) {
        ExactNumber scaled = value.timesPowerOfTen(power);
        return scaled.rounded(isScientific ? places : scaled.point() + places - integerPlaces);
    }

    /** Takes a rounded number, and leaves out its sign. */
    String format(ExactNumber number) {
        StringBuilder out = new StringBuilder();
        long point = isScientific && !number.isZero() ? integerPlaces : number.point();
        // What is written next, counted in places; digits for which the picture has no place come before the first.
        long next = Math.min(integerPlaces - point, 0);
        int place = 0;
        for (Part part : parts) {
            place += part.kind() == Kind.PLACE ? 1 : 0;
            for (; next < place && (part.kind() == Kind.PLACE || part.kind() == Kind.POINT); next++) {
                appendDigit(out, number, point, next);
            }
            if (part.kind() == Kind.EXPONENT) {
                DecimalText.exponent(out.append(part.text().charAt(0)), number.point() - point,
                        part.text().contains("+"), part.text().length() - part.text().indexOf('0'));
            } else if (part.kind() != Kind.POINT || lastZero >= integerPlaces || number.digits().length() > point) {
                out.append(part.text());
            }
        }
        return out.toString();
    }

    private void appendDigit(StringBuilder out, ExactNumber number, long point, long place) {
        long index = place - integerPlaces + point;
        long digitsToPoint = integerPlaces - place - 1;
        if (place < integerPlaces ? index >= 0 || place >= firstZero
                : index < number.digits().length() || place <= lastZero) {
            out.append(number.digit(index));
            if (isGrouped && digitsToPoint > 0 && digitsToPoint % NumericFormat.GROUP_SIZE == 0) {
                out.append(',');
            }
        }
    }
}
