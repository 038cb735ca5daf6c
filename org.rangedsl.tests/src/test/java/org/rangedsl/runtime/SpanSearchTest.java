package org.rangedsl.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangedsl.tests.OnJava25;

/** The searches agree with naive ones, for windows that start and end around the sizes of words and chunks. */
class SpanSearchTest {
    private static final int ROUNDS = 20_000;
    private static final int[] SIZES = {0, 8, 16, 32, 40, 64, 128, 136, 1152, 5248};

    private final Random random = new Random(1);

    private int size() {
        return Math.max(0, SIZES[random.nextInt(SIZES.length)] + random.nextInt(7) - 3);
    }

    /** Mostly the first letter, so that a search goes far. */
    private String text(String letters, int length) {
        int rarity = 1 << random.nextInt(12);
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < length; at++) {
            text.append(letters.charAt(random.nextInt(rarity) == 0 ? random.nextInt(letters.length()) : 0));
        }
        return text.toString();
    }

    private String sought(String letters, String whole) {
        int length = Math.min(whole.length(), random.nextBoolean() ? random.nextInt(5) : size());
        int start = random.nextInt(whole.length() - length + 1);
        String part = whole.substring(start, start + length);
        return random.nextBoolean() ? part : part + letters.charAt(random.nextInt(letters.length()));
    }

    private static List<Object> naive(String window, char value, String sought) {
        int[] starts = IntStream.rangeClosed(0, window.length()).filter(at -> window.startsWith(sought, at)).toArray();
        int[] places = IntStream.range(0, window.length()).filter(at -> window.charAt(at) == value).toArray();
        return List.of(places.length == 0 ? -1 : places[0], places.length == 0 ? -1 : places[places.length - 1],
                starts.length == 0 ? -1 : starts[0], starts.length == 0 ? -1 : starts[starts.length - 1],
                starts.length > 0, window.startsWith(sought), window.endsWith(sought), window.equals(sought));
    }

    private ReadOnlyCharSpan windowOn(String before, String text, String after) {
        String whole = before + text + after;
        return (random.nextInt(4) == 0 ? ReadOnlyCharSpan.of(whole.toCharArray()) : ReadOnlyCharSpan.of(whole))
                .slice(before.length(), text.length());
    }

    /** Some letters have the same low byte, and some are halves of a pair. */
    @ParameterizedTest
    @ValueSource(strings = {"ab\u0060", "a\u00e1\u0000\u00ff", "a\u0161\u0261b", "\u0161a\ud83d\ude00"})
    void inText(String letters) {
        for (int round = 0; round < ROUNDS / 4; round++) {
            String before = text(letters, random.nextInt(10));
            String text = text(letters, size());
            String after = text(letters, random.nextBoolean() ? 0 : size());
            String sought = sought(letters, before + text + after);
            char value = letters.charAt(random.nextInt(letters.length()));
            ReadOnlyCharSpan window = windowOn(before, text, after);
            ReadOnlyCharSpan other = random.nextBoolean() ? ReadOnlyCharSpan.of(sought) : windowOn("b", sought, "a");
            assertEquals(naive(text, value, sought), List.of(window.indexOf(value), window.lastIndexOf(value),
                    window.indexOf(other), window.lastIndexOf(other), window.contains(other), window.startsWith(other),
                    window.endsWith(other), window.contentEquals(other)), "round " + round);
        }
    }

    @Test
    @OnJava25
    void inTextWithTheBoundedSearchesOfNewerJava() {
        inText("ab`");
        inText("\u0161a\ud83d\ude00");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ab\u0060", "\u0000\u0001\u0080\u00ff", "\u0080\u0081\u007f\u0000"})
    void inBytes(String letters) {
        for (int round = 0; round < ROUNDS / 4; round++) {
            String before = text(letters, random.nextInt(10));
            String text = text(letters, size());
            String whole = before + text + text(letters, random.nextInt(10));
            String sought = sought(letters, whole);
            char value = letters.charAt(random.nextInt(letters.length()));
            ReadOnlyByteSpan window = bytes(whole).slice(before.length(), text.length());
            ReadOnlyByteSpan other = bytes("b" + sought).slice(1, sought.length());
            assertEquals(naive(text, value, sought), List.of(window.indexOf((byte) value),
                    window.lastIndexOf((byte) value), window.indexOf(other), window.lastIndexOf(other),
                    window.contains(other), window.startsWith(other), window.endsWith(other),
                    window.contentEquals(other)), "round " + round);
        }
    }

    private static ReadOnlyByteSpan bytes(String text) {
        return ReadOnlyByteSpan.of(text.getBytes(StandardCharsets.ISO_8859_1));
    }
}
