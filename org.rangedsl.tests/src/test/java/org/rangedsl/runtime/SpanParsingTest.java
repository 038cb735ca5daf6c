package org.rangedsl.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
                "-Infinity", "0x1p3", "-0.0", "e5",
                " +NaN ", "N", "In", "\u00b2", "\u00a01", "-9223372036854775809").forEach(SpanParsingTest::check);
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

    @Test
    void splittingAndComparingAgreeWithStrings() {
        Random random = new Random(4);
        List<String> letters = List.of("a", "A", ",", " ", "\u0130", "\u0131", "i", "\ud801\udc00", "\ud801\udc28");
        Supplier<String> word = () -> random.ints(random.nextInt(4), 0, letters.size()).mapToObj(letters::get)
                .collect(Collectors.joining());
        for (int round = 0; round < 20_000; round++) {
            String text = word.get().repeat(1 + random.nextInt(2) * random.nextInt(20));
            String other = word.get();
            text = round % 5 == 0 ? "a".repeat(random.nextInt(70)) + text : text;
            String around = "," + text + ",".repeat(round % 2);
            ReadOnlyCharSpan span = (round % 3 == 0 ? ReadOnlySpan.of(around.toCharArray()) : ReadOnlySpan.of(around))
                    .slice(1, text.length());
            assertEquals(Arrays.toString(text.split(",", -1)), Arrays.toString(span.split(',')), text);
            assertEquals(other.isEmpty() ? List.of(text) : List.of(text.split(other, -1)),
                    Stream.of(span.split(ReadOnlySpan.of(other))).map(Object::toString).toList(), text);
            assertEquals(text.equalsIgnoreCase(other), span.equalsIgnoreCase(ReadOnlySpan.of(other)), text + other);
            assertEquals(text.stripLeading() + "|" + text.stripTrailing(), span.trimStart() + "|" + span.trimEnd());
        }
    }

    private static void check(String text) {
        ReadOnlyCharSpan span = ReadOnlySpan.of("9" + text + "9").slice(1, text.length());
        assertEquals(outcome(() -> Integer.parseInt(text)), outcome(span::parseInt), text);
        assertEquals(outcome(() -> Long.parseLong(text)), outcome(span::parseLong), text);
        assertEquals(outcome(() -> Double.parseDouble(text)), outcome(span::parseDouble), text);
        assertEquals(attempts(text), attempts(span::tryParseInt, span::tryParseLong, span::tryParseDouble), text);
        ReadOnlyByteSpan bytes = ReadOnlySpan.of(("9" + text + "9").getBytes(StandardCharsets.ISO_8859_1))
                .slice(1, text.length());
        String ascii = new String(bytes.toArray(), StandardCharsets.US_ASCII);
        assertEquals(attempts(ascii), attempts(bytes::tryParseInt, bytes::tryParseLong, bytes::tryParseDouble), text);
        assertEquals(attempts(ascii), attempts(bytes::parseInt, bytes::parseLong, bytes::parseDouble), text);
    }

    private static List<Object> attempts(String text) {
        return attempts(() -> Integer.parseInt(text), () -> Long.parseLong(text), () -> Double.parseDouble(text));
    }

    private static List<Object> attempts(Supplier<Number> whole, Supplier<Number> wide, Supplier<Number> real) {
        return List.of(outcome(whole) instanceof Number n ? List.of(true, n) : List.of(false, 0),
                outcome(wide) instanceof Number n ? List.of(true, n) : List.of(false, 0L),
                outcome(real) instanceof Number n ? List.of(true, n) : List.of(false, 0.0));
    }

    private static List<Object> attempts(Predicate<IntOut> whole, Predicate<LongOut> wide, Predicate<DoubleOut> real) {
        IntOut first = new IntOut();
        LongOut second = new LongOut();
        DoubleOut third = new DoubleOut();
        third.set(second.set(first.set(-1)));
        return List.of(List.of(whole.test(first), first.get()), List.of(wide.test(second), second.get()),
                List.of(real.test(third), third.get()));
    }

    private static Object outcome(Supplier<Number> parser) {
        try {
            return parser.get();
        } catch (NumberFormatException e) {
            return e.getMessage();
        }
    }
}
