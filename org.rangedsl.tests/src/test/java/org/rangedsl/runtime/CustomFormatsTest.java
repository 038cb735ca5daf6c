package org.rangedsl.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The formats {@code G} and {@code R}, and pictures with text, exponents and sections. */
class CustomFormatsTest {
    private static String format(Object value, String format) {
        return TextBuilder.start().object(value, format).finish();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            12345.6789    | G               | 12345.6789
            12345.6789    | G7              | 12345.68
            0.0000023     | G               | 2.3E-06
            0.0001        | G               | 0.0001
            1234          | g2              | 1.2e+03
            99.99         | G2              | 1E+02
            -60           | R5              | -60
            -0.0          | G               | -0
            2e23          | R               | 2E+23
            4.9e-324      | R               | 5E-324
            0x1p-44       | R               | 5.684341886080802E-14
            0.1           | G17             | 0.10000000000000001
            1234567890    | (###) ###-####  | (123) 456-7890
            123456        | [##-##-##]      | [12-34-56]
            1234567       | 0-0             | 123456-7
            0.086         | #0.##%          | 8.6%
            0.00354       | #0.##\u2030     | 3.54\u2030
            86000         | 0.###E+0        | 8.6E+4
            86000         | 0.###E+000      | 8.6E+004
            86000         | 0.###E-000      | 8.6E004
            0.00099999    | 00.0e0          | 10.0e-4
            0             | 0.0E+00         | 0.0E+00
            1234567890    | #,##0,,M        | 1,235M
            -1234.5       | $#,##0.00       | -$1,234.50
            12.5          | .00 m           | 12.50 m
            0.05          | #.## m          | .05 m
            123           | \\#0\\;'%;'     | #123;%;
            5             | 0 EUR           | 5 EUR
            -1234         | ##;(##)         | (1234)
            0             | ##;(##);**Zero**| **Zero**
            -0.01         | 0.0;(0.0);nil   | nil
            -0.01         | 0.0;(0.0)       | -0.0
            -3            | 0;;nil          | -3
            """)
    void followsDotNet(double value, String format, String expected) {
        assertEquals(expected, format(value, format));
    }

    @Test
    void exactNumbersRoundTiesAwayFromZeroAndHaveNoNegativeZero() {
        assertEquals(List.of("1.3E+02", "1.2E+02", "0.0", "-9223372036854775808", "100"),
                List.of(format(125, "G2"), format(125.0, "G2"), format(new BigDecimal("-0.01"), "0.0;(0.0)"),
                        format(Long.MIN_VALUE, "G"), format(new BigDecimal("1E+2"), "G")));
    }

    @Test
    void currencySuggestsAnotherFormat() {
        assertTrue(assertThrows(IllegalArgumentException.class, () -> format(1, "C2")).getMessage().contains("N2"));
    }

    @Test
    void textAfterAPlainPictureChangesNoDigit() {
        Random random = new Random(5);
        List<String> integers = List.of("0", "#", "000", "#,##0", "0,000,", "#0#", "#,,");
        List<String> fractions = List.of("", ".", ".0", ".##", ".0#0#");
        for (int round = 0; round < 20_000; round++) {
            String picture = integers.get(random.nextInt(integers.size()))
                    + fractions.get(random.nextInt(fractions.size()));
            BigDecimal exact = BigDecimal.valueOf(random.nextInt() >> random.nextInt(32), random.nextInt(9) - 2);
            for (Number value : List.<Number>of(exact, exact.doubleValue(), exact.floatValue(), exact.longValue())) {
                assertEquals(format(value, picture), format(value, picture + "''"), value + " in " + picture);
            }
        }
    }

    @Test
    void generalRoundsAsBigDecimalAndRoundTripReadsBack() {
        Random random = new Random(6);
        for (int round = 0; round < 3_000; round++) {
            double value = Math.scalb(random.nextDouble() - 0.5, random.nextInt(240) - 120);
            int digits = 1 + random.nextInt(20);
            assertEquals(new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN))
                    .stripTrailingZeros(), new BigDecimal(format(value, "G" + digits)).stripTrailingZeros());
            assertEquals(value, Double.parseDouble(format(value, "R")));
            assertEquals((float) value, Float.parseFloat(format((float) value, "R")));
            assertTrue(new BigDecimal(format(value, "R")).stripTrailingZeros().precision()
                    <= BigDecimal.valueOf(value).precision());
        }
    }
}
