package org.rangedsl.runtime;

import java.util.ArrayList;
import java.util.List;

/** Reads a {@link CompositeFormat}. */
final class CompositeFormatParser {
    private final String format;
    private int position;

    private CompositeFormatParser(String format) {
        this.format = format;
    }

    static CompositeFormat parse(String format) {
        CompositeFormatParser parser = new CompositeFormatParser(format);
        List<String> texts = new ArrayList<>();
        List<CompositeFormat.Hole> holes = new ArrayList<>();
        texts.add(parser.text());
        while (parser.position < format.length()) {
            holes.add(parser.hole());
            texts.add(parser.text());
        }
        return new CompositeFormat(texts, holes);
    }

    private String text() {
        StringBuilder text = new StringBuilder();
        while (position < format.length()) {
            char next = format.charAt(position);
            if (next == '{' || next == '}') {
                if (position + 1 < format.length() && format.charAt(position + 1) == next) {
                    position++;
                } else if (next == '{') {
                    break;
                } else {
                    throw error("this '}' closes no hole: write '}}' for a brace", position);
                }
            }
            text.append(next);
            position++;
        }
        return text.toString();
    }

    private CompositeFormat.Hole hole() {
        int start = position++;
        int argument = number("a hole starts with the index of an argument, as in {0}: write '{{' for a brace");
        int width = 0;
        if (accept(',')) {
            skipSpaces();
            int sign = accept('-') ? -1 : 1;
            width = sign * number("a width is a whole number, as in {0,-10}");
        }
        String holeFormat = accept(':') ? holeFormat() : "";
        if (position == format.length()) {
            throw error("this hole is not closed", start);
        }
        if (!accept('}')) {
            throw error("expected the '}' that closes the hole", position);
        }
        return new CompositeFormat.Hole(argument, width, holeFormat, start, position);
    }

    private String holeFormat() {
        int start = position;
        while (position < format.length() && format.charAt(position) != '}' && format.charAt(position) != '{') {
            position++;
        }
        return format.substring(start, position);
    }

    private int number(String complaint) {
        int start = position;
        int value = 0;
        while (position < format.length() && format.charAt(position) >= '0' && format.charAt(position) <= '9') {
            value = value * 10 + format.charAt(position++) - '0';
            if (value > NumericFormat.MAX_SIZE) {
                throw error("an index or a width is at most " + NumericFormat.MAX_SIZE, start);
            }
        }
        if (position == start) {
            throw error(complaint, start);
        }
        skipSpaces();
        return value;
    }

    private void skipSpaces() {
        while (position < format.length() && format.charAt(position) == ' ') {
            position++;
        }
    }

    private boolean accept(char expected) {
        boolean found = position < format.length() && format.charAt(position) == expected;
        if (found) {
            position++;
        }
        return found;
    }

    private FormatSyntaxException error(String reason, int offset) {
        return new FormatSyntaxException(reason, format, offset);
    }
}
