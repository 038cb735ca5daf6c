package org.rangedsl.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Fields and numbers in spans are read exactly as the JDK reads strings. */
class SpanParsingTest {
    @Test
    void aSeparatorIsFoundAtAnyDistance() {
        String text = "abcdefghijklmnopqrst";
        for (int start = 0; start <= text.length(); start++) {
            for (char wanted = 'a'; wanted <= 'u'; wanted++) {
                assertEquals(text.substring(start).indexOf(wanted),
                        ReadOnlySpan.of(text).slice(start, text.length() - start).indexOf(wanted));
            }
        }
    }

    @Test
    void edgeCases() {
        List.of("", "-", "+", "0", "-0", "+7", " 1", "1 ", "--1", "2147483647", "2147483648", "-2147483648",
                "-2147483649", "9223372036854775807", "9223372036854775808", "-9223372036854775808",
                "9999999999999999999", "18446744073709551617", "000000000000000000000012", "\u0661\u0662", ".", "1.",
                ".5", "1..2", "1e", "1e+", "1e22", "1e23", "1e-22", "1e-400", "0e999", "9007199254740993", "1d", "NaN",
                "-Infinity", "0x1p3", "-0.0", "e5").forEach(SpanParsingTest::check);
    }

    @Test
    void randomText() {
        Random random = new Random(3);
        String alphabet = "0123456789012345678901234567890123456789.-+eE";
        for (int round = 0; round < 20_000; round++) {
            StringBuilder text = new StringBuilder();
            random.ints(random.nextInt(21), 0, alphabet.length()).forEach(at -> text.append(alphabet.charAt(at)));
            check(text.toString());
            check(String.format(Locale.ROOT, "%." + random.nextInt(12) + "f", random.nextGaussian() * 1e4));
        }
    }

    private static void check(String text) {
        ReadOnlyCharSpan span = ReadOnlySpan.of("9" + text + "9").slice(1, text.length());
        assertEquals(outcome(() -> Integer.parseInt(text)), outcome(span::parseInt), text);
        assertEquals(outcome(() -> Long.parseLong(text)), outcome(span::parseLong), text);
        assertEquals(outcome(() -> Double.parseDouble(text)), outcome(span::parseDouble), text);
    }

    private static Object outcome(Supplier<Number> parser) {
        try {
            return parser.get();
        } catch (NumberFormatException e) {
            return e.getMessage();
        }
    }
}
