package org.rangedsl.io;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.HexFormat;

/** Encodes Java source without loss. */
public final class JavaText {
    private JavaText() {
    }

    /** The text in an encoding, with a Unicode escape for each character that the encoding lacks. */
    public static byte[] encode(String text, Charset encoding) {
        CharsetEncoder encoder = encoding.newEncoder();
        if (encoder.canEncode(text)) {
            return text.getBytes(encoding);
        }
        StringBuilder escaped = new StringBuilder();
        text.codePoints().mapToObj(Character::toString).forEach(character -> {
            if (encoder.canEncode(character)) {
                escaped.append(character);
            } else {
                escape(character, escaped);
            }
        });
        return escaped.toString().getBytes(encoding);
    }

    private static void escape(String character, StringBuilder out) {
        int backslashes = 0;
        while (backslashes < out.length() && out.charAt(out.length() - 1 - backslashes) == '\\') {
            backslashes++;
        }
        // After an odd number of backslashes, which only a comment can hold, a further one would start no escape.
        if (backslashes % 2 == 1) {
            out.append(' ');
        }
        character.chars().forEach(unit -> out.append("\\u").append(HexFormat.of().toHexDigits((char) unit)));
    }
}
