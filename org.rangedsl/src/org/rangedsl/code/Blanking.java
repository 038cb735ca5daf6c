package org.rangedsl.code;

import org.rangedsl.compiler.Region;

/** Hides parts of a text from a parser or from javac, while everything else keeps its offset and its line. */
public final class Blanking {
    /** Is valid in any method, whatever that returns. */
    public static final String EMPTY_BODY = "throw null;";

    private Blanking() {
    }

    /** Writes spaces over a region. Line ends and tabs stay, and with them the indentation. */
    public static void blank(StringBuilder text, Region region) {
        for (int at = region.start(); at < region.end(); at++) {
            if (!endsLine(text.charAt(at)) && text.charAt(at) != '\t') {
                text.setCharAt(at, ' ');
            }
        }
    }

    /** Leaves only {@link #EMPTY_BODY} between a body's braces. A body whose lines are too short for that stays. */
    public static void emptyBody(StringBuilder text, Region inside) {
        int lineStart = inside.start();
        for (int at = inside.start(); at < inside.end(); at++) {
            if (endsLine(text.charAt(at))) {
                lineStart = at + 1;
            } else if (at + 1 - lineStart == EMPTY_BODY.length()) {
                blank(text, inside);
                text.replace(lineStart, at + 1, EMPTY_BODY);
                return;
            }
        }
    }

    private static boolean endsLine(char character) {
        return character == '\n' || character == '\r';
    }
}
