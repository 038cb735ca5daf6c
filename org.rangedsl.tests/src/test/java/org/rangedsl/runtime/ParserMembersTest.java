package org.rangedsl.runtime;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The members for parsers agree with {@code String}, {@code ByteBuffer} and {@code Arrays}. */
class ParserMembersTest {
    private static final int ROUNDS = 20_000;
    private static final List<String> ANY = List.of("a", "B", " ", "\t", "\u00e9", "\u2003", "\u20ac", "\ud83d\ude00");

    private final Random random = new Random(29);
    private final Windowed make = new Windowed(random);

    @Test
    void searchesFromAPosition() {
        List<String> letters = List.of("a", "b", "\u00e9", "aaaaaaaaa");
        for (int round = 0; round < ROUNDS; round++) {
            String text = make.text(letters, 12);
            String other = make.text(letters, 2);
            char one = "ab\u00e9".charAt(round % 3);
            int from = round % 50 == 0 ? Integer.MAX_VALUE + round % 100 / 50 : random.nextInt(-2, text.length() + 3);
            List<Integer> expected = List.of(text.indexOf(one, from), text.lastIndexOf(one, from),
                    text.indexOf(other, from), text.lastIndexOf(other, from),
                    Arrays.mismatch(text.toCharArray(), other.toCharArray()), IntStream.range(0, text.length())
                            .filter(at -> other.indexOf(text.charAt(at)) < 0).findFirst().orElse(-1),
                    text.compareTo(other));
            ReadOnlyCharSpan chars = make.chars(text);
            ReadOnlyCharSpan sought = make.chars(other);
            assertEquals(expected, List.of(chars.indexOf(one, from), chars.lastIndexOf(one, from),
                    chars.indexOf(sought, from), chars.lastIndexOf(sought, from), chars.mismatch(sought),
                    chars.indexOfAnyExcept(sought), chars.compareTo(sought)), text + "|" + other);
            ByteSpan bytes = make.bytes(text.getBytes(ISO_8859_1));
            ByteSpan run = make.bytes(other.getBytes(ISO_8859_1));
            assertEquals(expected, List.of(bytes.indexOf((byte) one, from), bytes.lastIndexOf((byte) one, from),
                    bytes.indexOf(run, from), bytes.lastIndexOf(run, from), bytes.mismatch(run),
                    bytes.indexOfAnyExcept(run), bytes.compareTo(run)), text + "|" + other);
            VariantSpan variants = variants(text);
            assertEquals(expected.subList(0, 6), List.of(variants.indexOf(Variant.of((int) one), from),
                    variants.lastIndexOf(Variant.of((int) one), from), variants.indexOf(variants(other), from),
                    variants.lastIndexOf(variants(other), from), variants.mismatch(variants(other)),
                    variants.indexOfAnyExcept(variants(other))));
        }
    }

    private static VariantSpan variants(String text) {
        return Span.of(text.chars().mapToObj(Variant::of).toArray(Variant[]::new));
    }

    @Test
    void aByteAndALineEndAreFoundAtAnyDistance() {
        for (int at = 0; at < 1300; at++) {
            for (byte sought : new byte[] {'\n', (byte) 0x8A}) {
                byte[] content = new byte[at + random.nextInt(3) * random.nextInt(600) + 1];
                Arrays.fill(content, (byte) (at % 2 == 0 ? sought + 1 : sought ^ 0x80 ^ at % 4 / 3 ^ 2));
                content[at] = sought;
                ByteSpan bytes = make.bytes(content);
                assertEquals(List.of(at, -1), List.of(bytes.indexOf(sought), bytes.slice(0, at).indexOf(sought)));
                assertEquals(List.of(at, -1), List.of(bytes.lastIndexOf(sought),
                        bytes.slice(at + 1, content.length - at - 1).lastIndexOf(sought)));
                assertEquals(sought == '\n' ? at : content.length, bytes.endOfLine(0));
            }
        }
    }

    @Test
    void linesAndTrimming() {
        List<String> pieces = List.of("\n", "\r", "\r\n", "\f", "\t", "\u008a", "-", "word", "a rather longer run");
        for (int round = 0; round < ROUNDS; round++) {
            String text = make.text(pieces, 10);
            ReadOnlyCharSpan chars = make.chars(text);
            ByteSpan bytes = make.bytes(text.getBytes(UTF_8));
            assertEquals(text.lines().toList(), Stream.of(chars.lines()).map(Object::toString).toList());
            assertEquals(text.lines().toList(), texts(bytes.lines()));
            List<String> trimmed = Stream.of("^-+", "-+\\z", "^-+|-+\\z", "^[\0- ]+", "[\0- ]+\\z")
                    .map(ends -> text.replaceAll(ends, "")).toList();
            assertEquals(trimmed, Stream.of(chars.trimStart('-'), chars.trimEnd('-'), chars.trim('-'),
                    chars.trimStart(), chars.trimEnd()).map(Object::toString).toList());
            byte dash = '-';
            assertEquals(trimmed, texts(bytes.trimStart(dash), bytes.trimEnd(dash), bytes.trim(dash),
                    bytes.trimStart(), bytes.trimEnd()));
        }
    }

    private static List<String> texts(ByteSpan... spans) {
        return Stream.of(spans).map(span -> span.toString(UTF_8)).toList();
    }

    @Test
    void bytesReadAsTheirString() {
        for (int round = 0; round < ROUNDS; round++) {
            String text = make.text(ANY, 4);
            byte[] content = make.damaged(text.getBytes(UTF_8));
            String read = new String(content, UTF_8);
            ByteSpan bytes = make.bytes(content);
            assertEquals(read, bytes.appendTo(new StringBuilder()).toString());
            assertEquals(List.of(read.isBlank(), text.isBlank(), Arrays.equals(content, text.getBytes(UTF_8))),
                    List.of(bytes.isBlank(), make.chars(text).isBlank(), bytes.spells(text)), read);
        }
    }

    @Test
    void onlyAsciiLettersLoseTheirCaseInBytes() {
        for (int one = 0; one < 256; one++) {
            for (int other = 0; other < 256; other++) {
                assertEquals(one == other || one < 128 && other < 128
                                && Character.toString(one).equalsIgnoreCase(Character.toString(other)),
                        ByteSpan.pack((byte) one).equalsIgnoreCase(ByteSpan.pack((byte) other)));
            }
        }
    }

    @Test
    void aTextIsWrittenWholeOrNotAtAll() {
        for (int round = 0; round < ROUNDS; round++) {
            String text = make.text(ANY, 3) + make.text(List.of("\ud83d", "\ude00", "x"), 2);
            int room = random.nextInt(16);
            IntOut written = new IntOut();
            ByteSpan bytes = make.bytes(new byte[room]);
            byte[] expected = bytes.base().clone();
            byte[] encoded = text.getBytes(UTF_8);
            assertEquals(encoded.length <= room, bytes.tryWrite(text, written));
            assertEquals(encoded.length <= room ? encoded.length : 0, written.get());
            System.arraycopy(encoded, 0, expected, bytes.offset(), written.get());
            assertArrayEquals(expected, bytes.base());
            char[] chars = new char[room + 2];
            assertEquals(text.length() <= room, Span.of(chars).slice(1, room).tryWrite(text, written));
            assertEquals("\0" + (text.length() <= room ? text : "") + "\0".repeat(room + 1 - written.get()),
                    new String(chars));
        }
    }

    @Test
    void binaryNumbers() {
        for (int round = 0; round < ROUNDS; round++) {
            byte[] content = new byte[8 + random.nextInt(4)];
            random.nextBytes(content);
            int at = random.nextInt(content.length - 7);
            ByteSpan bytes = make.bytes(content);
            ByteBuffer big = ByteBuffer.wrap(content);
            ByteBuffer little = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
            assertEquals(List.of(big.getShort(at), big.getInt(at), big.getLong(at), big.getFloat(at), big.getDouble(at),
                    little.getShort(at), little.getInt(at), little.getLong(at), little.getFloat(at),
                    little.getDouble(at)),
                    List.of(bytes.getShort(at), bytes.getInt(at), bytes.getLong(at), bytes.getFloat(at),
                            bytes.getDouble(at), bytes.getShortLE(at), bytes.getIntLE(at), bytes.getLongLE(at),
                            bytes.getFloatLE(at), bytes.getDoubleLE(at)));
            int value = random.nextInt();
            List.<Runnable>of(() -> bytes.setShort(at, (short) value), () -> bytes.setInt(at, value),
                    () -> bytes.setLong(at, value), () -> bytes.setFloat(at, value), () -> bytes.setDouble(at, value),
                    () -> bytes.setShortLE(at, (short) value), () -> bytes.setIntLE(at, value),
                    () -> bytes.setLongLE(at, value), () -> bytes.setFloatLE(at, value),
                    () -> bytes.setDoubleLE(at, value)).get(round % 10).run();
            ByteBuffer buffer = round % 10 < 5 ? big : little;
            List.<Runnable>of(() -> buffer.putShort(at, (short) value), () -> buffer.putInt(at, value),
                    () -> buffer.putLong(at, value), () -> buffer.putFloat(at, value),
                    () -> buffer.putDouble(at, value)).get(round % 5).run();
            assertArrayEquals(content, bytes.toArray());
        }
    }

    @Test
    void aNumberMustLieInsideTheWindow() {
        ByteSpan bytes = Span.of(new byte[32]).slice(8, 8);
        for (int at : new int[] {-1, 5, Integer.MAX_VALUE}) {
            assertThrows(IndexOutOfBoundsException.class, () -> bytes.getInt(at));
            assertThrows(IndexOutOfBoundsException.class, () -> bytes.setFloatLE(at, 1));
        }
    }

    @Test
    void aSpanIsWhatRemainsOfAHeapBuffer() {
        ByteBuffer buffer = ByteBuffer.wrap(new byte[] {0, 1, 2, 3, 4}).position(1).slice().position(1).limit(3);
        Span.of(buffer).set(0, (byte) 9);
        assertEquals("[9, 3] 9 1", ReadOnlySpan.of(buffer) + " " + buffer.get(1) + " " + buffer.position());
        assertEquals(0, Span.of((ByteBuffer) null).length());
        assertThrows(IllegalArgumentException.class, () -> ReadOnlySpan.of(buffer.asReadOnlyBuffer()));
    }

    @Test
    void numbersOfAnyRadixAndShortOnesWithNoise() {
        List<String> pieces = List.of("0", "1", "7", "9", "5", "23", ".", "-", "+", "f", "Z", "/", ":", "\u00ba",
                "\u00fe", "7fffffff", "80000000");
        for (int round = 0; round < 5 * ROUNDS; round++) {
            String text = (round % 3 == 0 ? "-" : "") + make.text(pieces.subList(0, round % 2 == 0 ? 7 : 17), 5);
            int radix = round % 4 == 0 ? 16 : random.nextInt(-1, 39);
            ByteSpan bytes = make.bytes(text.getBytes(ISO_8859_1));
            assertEquals(outcomes(List.of(() -> Integer.parseInt(text, radix), () -> Long.parseLong(text, radix),
                    () -> Long.parseLong(text, radix), () -> Integer.parseInt(text), () -> Double.parseDouble(text))),
                    outcomes(List.of(() -> bytes.parseInt(radix), () -> bytes.parseLong(radix),
                            () -> make.chars(text).parseLong(radix), bytes::parseInt, bytes::parseDouble)), text);
        }
    }

    private static List<String> outcomes(List<Supplier<Number>> parsers) {
        return parsers.stream().map(parser -> {
            try {
                return parser.get().toString();
            } catch (NumberFormatException e) {
                return e.getMessage();
            }
        }).toList();
    }

    @Test
    void doublesOfAllSizesAndNextToATie() {
        for (int round = 0; round < ROUNDS; round++) {
            double value = round % 2 == 0 ? Math.scalb(random.nextDouble(), random.nextInt(-1080, 1024))
                    : Math.scalb(1 + random.nextDouble(), random.nextInt(45, 63));
            BigDecimal tie = new BigDecimal(value).add(new BigDecimal(Math.ulp(value)).divide(BigDecimal.valueOf(2)));
            for (String text : List.of(Double.toString(value), tie.round(new MathContext(17 + round % 3)).toString(),
                    String.format(Locale.ROOT, "%de%d", random.nextLong() >>> round % 64, random.nextInt(-350, 330)))) {
                assertEquals(Double.parseDouble(text), make.bytes(text.getBytes(UTF_8)).parseDouble(), text);
            }
        }
    }
}
