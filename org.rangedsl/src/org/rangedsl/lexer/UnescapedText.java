package org.rangedsl.lexer;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The characters of a file after Java's first step, which resolves Unicode escapes. */
final class UnescapedText {
    private static final Pattern ESCAPE = Pattern.compile("\\\\u+(\\p{XDigit}{4})");
    private static final int HEXADECIMAL = 16;

    private final String text;
    /** The offset in the file of each character; null if the file has no escape. */
    private final int[] offsets;

    private UnescapedText(String text, int[] offsets) {
        this.text = text;
        this.offsets = offsets;
    }

    static UnescapedText of(String source) {
        if (!source.contains("\\u")) {
            return new UnescapedText(source, null);
        }
        StringBuilder text = new StringBuilder(source.length());
        int[] offsets = new int[source.length() + 1];
        Matcher escape = ESCAPE.matcher(source);
        boolean escaped = false;
        int at = 0;
        while (at < source.length()) {
            offsets[text.length()] = at;
            char c = source.charAt(at);
            if (c == '\\' && !escaped && escape.region(at, source.length()).lookingAt()) {
                text.append((char) Integer.parseInt(escape.group(1), HEXADECIMAL));
                at = escape.end();
            } else {
                text.append(c);
                escaped = c == '\\' && !escaped;
                at++;
            }
        }
        offsets[text.length()] = at;
        return new UnescapedText(text.toString(), offsets);
    }

    String text() {
        return text;
    }

    int offset(int index) {
        return offsets == null ? index : offsets[index];
    }
}
