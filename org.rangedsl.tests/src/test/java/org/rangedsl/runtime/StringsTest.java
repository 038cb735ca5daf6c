package org.rangedsl.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Formatting at run time, as a Java caller sees it. */
class StringsTest {
    @Test
    void integers() {
        assertEquals("-00042 42 0 0", format("{0:D5} {1:d} {2:D0} {2:X0}", -42, 42, 0));
        assertEquals("FF ffff FFFFFFFF FFFFFFFFFFFFFFFF 00000101",
                format("{0:X} {1:x} {2:X} {3:X} {4:B8}", (byte) -1, (short) -1, -1, -1L, 5));
        assertEquals("-9223372036854775808 8000000000000000", format("{0:D} {0:X}", Long.MIN_VALUE));
    }

    @Test
    void bigIntegersShowTheirSignBit() {
        assertEquals("0FF F FFF0 0101 0", format("{0:X} {1:X} {2:X4} {3:B} {4:B}", BigInteger.valueOf(255),
                BigInteger.valueOf(-1), BigInteger.valueOf(-16), BigInteger.valueOf(5), BigInteger.ZERO));
    }

    @Test
    void defaultsSignsAndSpecialValues() {
        assertEquals("1234.50 1,234.50 123,450.00 % 1.234500E+003 1e+003",
                format("{0:F} {0:N} {0:P} {0:E} {0:e0}", 1234.5));
        assertEquals("-0.00 -0.00 0.00", format("{0:F} {1:F} {2:F}", -0.0, -0.001, new BigDecimal("-0.001")));
        assertEquals("2 3", format("{0:F0} {1:F0}", 2.5, new BigDecimal("2.5")));
        assertEquals("NaN Infinity -Infinity NaN",
                format("{0:P} {1:E} {2:N} {0:0.0}", Double.NaN, Float.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY));
    }

    @Test
    void pictures() {
        assertEquals("1,234.50 1234.5 01235",
                format("{0:#,##0.00} {0:0.##} {1:00000}", 1234.5, new BigDecimal("1234.5")));
        assertEquals("[.5] [] [] [0,005] [7]",
                format("[{0:#.##}] [{1:#}] [{2:#}] [{3:0,000}] [{4:0.##}]", 0.5, 0, -0.2, 5, 7.001));
        assertEquals("1,235 1.2 0 -1", format("{0:#,##0,} {0:0,,.0} {1:0,} {2:0,}", 1_234_500, -499, -500));
        assertEquals("1.50 001", format("{0:0.#0#} {1:#0##}", 1.5, 1));
    }

    @Test
    void widthsPadAndNeverCut() {
        assertEquals("[   ab] [ab   ] [ab] [ null]", format("[{0,5}] [{0 , -5 }] [{0,1}] [{1,5:F2}]", "ab", null));
        assertEquals(" ".repeat(198) + "-1" + "-1" + " ".repeat(198), format("{0,200:D}{0,-200}", -1));
    }

    @Test
    void datesAreEnglishAndInstantsAreUtc() {
        assertEquals("Thursday 29 February 2024", format("{0:EEEE dd MMMM yyyy}", LocalDate.of(2024, 2, 29)));
        assertEquals("1970-01-01 00:01", format("{0:yyyy-MM-dd HH:mm}", Instant.ofEpochSecond(60)));
    }

    @Test
    void theRunTimeTypeDecides() {
        CustomFormattable echo = (out, format) -> out.append(format("<{0}>", format));
        assertEquals("  <a:b> [1] c true", format("{0,7:a:b} {1:F2} {2:X} {3:D}", echo, List.of(1), 'c', true));
        assertThrows(IllegalArgumentException.class, () -> format("{0:X}", 1.5));
        assertThrows(IllegalArgumentException.class, () -> format("{0:D}", BigDecimal.ONE));
        assertThrows(IllegalArgumentException.class, () -> format("{0:HH}", LocalDate.EPOCH));
        for (String wrong : List.of("Q", "F-1", "F1000000", "F99999999999", "0.0.0", ".", ",", "0.0,", "F2 ")) {
            assertThrows(IllegalArgumentException.class, () -> format("{0:" + wrong + "}", 1), wrong);
        }
    }

    @Test
    void malformedFormatsSayWhere() {
        assertEquals(List.of(2, 2, 1, 3, 2, 4, 1),
                List.of("a {0", "a }", "{x}", "{0,}", "{0x}", "{0:a{}", "{9999999999}")
                .stream().map(text -> assertThrows(FormatSyntaxException.class, () -> format(text, 1)).offset())
                .toList());
        assertTrue(assertThrows(IllegalArgumentException.class, () -> format("{0} {2}", 1, 2)).getMessage()
                .contains("{2}"));
        assertEquals("{042}", format("{{{0:D3}}}", 42));
    }

    @Test
    void appendIsAllOrNothingAndMayReadItsTarget() {
        StringBuilder target = new StringBuilder("a");
        assertThrows(IllegalArgumentException.class, () -> Strings.append(target, "b{0:X}", arguments(1.5)));
        assertEquals("a-a", Strings.append(target, "-{0}", arguments(target)).toString());
    }

    @Test
    void threadsAndEndlessFormatsDoNotMix() {
        assertTrue(IntStream.range(0, 20_000).parallel().allMatch(i -> format(i + "={0:D}", i).equals(i + "=" + i)));
    }

    @Test
    void formattableStringsKeepDataApartFromText() {
        assertEquals("a {{0}}", ValueFormattableString.create("a {0}").format());
        assertEquals("{1}", ValueFormattableString.create(Variant.of("{1}")).toString());

        Variant[] values = {Variant.of(255)};
        FormattableString copy = ValueFormattableString.create("{0:X}", ReadOnlyVariantSpan.of(values)).copy();
        values[0] = Variant.of(0);
        assertEquals("=FF", copy.appendTo(new StringBuilder("=")).toString());
        assertEquals(FormattableString.create("{0:X}", arguments(255)), copy);
        assertNotEquals(FormattableString.create("{0:X}", arguments(0)), copy);
    }

    private static String format(String format, Object... values) {
        return Strings.format(format, arguments(values));
    }

    private static ReadOnlyVariantSpan arguments(Object... values) {
        return ReadOnlyVariantSpan.of(Arrays.stream(values).map(Variant::of).toArray(Variant[]::new));
    }
}
