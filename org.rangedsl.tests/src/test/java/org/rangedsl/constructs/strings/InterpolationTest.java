package org.rangedsl.constructs.strings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangedsl.tests.Program;

/** What fixtures cannot say about interpolations: columns, line ends, the generated Java and its allocation. */
class InterpolationTest {
    private static final List<String> FRACTIONAL = List.of("F", "F0", "N3", "P1", "E", "e0", "#,##0.0#", "0,.0", "#");
    private static final List<String> INTEGRAL = List.of("D", "D7", "X", "x6", "B10");

    @Test
    void compiledFormatsAgreeWithRunTimeFormats() {
        StringBuilder checks = new StringBuilder();
        for (String value : List.of("(byte) n", "(short) n", "(int) n", "n", "(Byte) (byte) n", "(Integer) (int) n",
                "java.math.BigInteger.valueOf(n)")) {
            INTEGRAL.forEach(format -> checks.append(comparison(value, format)));
            FRACTIONAL.forEach(format -> checks.append(comparison(value, format)));
        }
        for (String value : List.of("d", "(float) d", "(Double) d", "java.math.BigDecimal.valueOf(n, 4)")) {
            FRACTIONAL.forEach(format -> checks.append(comparison(value, format)));
        }
        assertEquals(List.of("[] of 40200"), Program.of("Agree", """
                import java.util.*;
                public class Agree {
                    static final List<String> differences = new ArrayList<>();
                    static int count;
                    static void same(String compiled, String atRunTime) {
                        count++;
                        if (!compiled.equals(atRunTime)) differences.add(compiled + " and " + atRunTime);
                    }
                    static void check(long n, double d) { %s }
                    public static void main(String[] args) {
                        Random random = new Random(1);
                        for (int i : 0..300) {
                            double d = i %% 3 == 0 ? Double.longBitsToDouble(random.nextLong()) : (i - 150) / 16.0;
                            check(random.nextLong() >> i %% 64, i == 1 ? Double.NaN : d);
                        }
                        System.out.println(differences + " of " + count);
                    }
                }
                """.formatted(checks)).run("Agree"));
    }

    @Test
    void errorsPointIntoTheHole() {
        String text = """
                class Wrong { void cases(double d, int n) {
                    String a = $"{n} and {d,4:X2}";
                    String b = $"{d,n + 1} \\q";
                    String c = $\"""
                        first
                        {n:Q}\""";
                    String e = Strings.format("{0:F1} {1:D3} {2}", n, d);
                } }
                """;
        assertEquals(List.of("X2", "n + 1", "\\q", "Q", "D3", "{2}"),
                Program.of("Wrong", text).diagnostics().stream().map(found -> found.region().in(text)).toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void lineEndsOfATextBlockBecomeLineFeeds(String lineEnd) {
        assertEquals(List.of("a 0| b\t0|"), Program.of("Ends", """
                public class Ends { public static void main(String[] args) {
                \tSystem.out.println($\"""\s
                \t\ta {args.length}\s\s
                \t\t b\t\\
                \t\t{args.length}
                \t\t\""".replace('\\n', '|'));
                } }
                """.replace("\n", lineEnd)).run("Ends"));
    }

    @Test
    void generatesConcatenationOrDirectCalls() {
        String java = Program.of("Plain", """
                class Plain {
                    String plain(String name, int id, long count) { return $"{name} #{id}: {count}"; }
                    String formatted(int id, double price) { return $"{id,-10:X8}{price:F2}"; }
                }
                """).java();
        assertTrue(java.contains("return name + \" #\" + id + \": \" + count;"), java);
        assertTrue(java.contains("TextBuilder.start().bits(id, 'X', 8).padRight(10).fixed(price, 2).finish()"), java);
    }

    @Test
    void aThousandHolesCompile() {
        assertEquals(List.of("2000 3000"), Program.of("Many", """
                public class Many { public static void main(String[] args) {
                    int n = args.length;
                    System.out.println($"%s".length() + " " + $"%s".length());
                } }
                """.formatted("{n}.".repeat(1000), "{n:D2}.".repeat(1000))).run("Many"));
    }

    @Test
    void allocatesNothingButTheResult() {
        List<String> statements = List.of("disabled($\"{name,-10} {i:X8} {i / 7.0:F2}\")", "disabled(\"a {constant}\")",
                "disabled(i)", "write($\"{name,-10} {i:X8} {i / 7.0:F2}\")",
                "target.append($\"{i,9:N0} {i / 7.0:E3} {i:#,##0.0} {ReadOnlySpan.of(name)[1..]}\")",
                "Strings.append(target, \"{0:P1} {1}\", i / 7.0, i)");
        List<String> measurements = new ArrayList<>();
        statements.forEach(statement -> measurements.add("measure(i -> { " + statement + "; });"));
        assertEquals(statements.stream().map(statement -> "0").toList(), Program.of("Bytes", """
                public class Bytes {
                    static final StringBuilder target = new StringBuilder(1000);
                    static String name = "widget";
                    static void disabled(ValueFormattableString message) { }
                    static void write(ValueFormattableString message) { message.appendTo(target); }
                    static void measure(java.util.function.IntConsumer work) {
                        var threads = (com.sun.management.ThreadMXBean)
                                java.lang.management.ManagementFactory.getThreadMXBean();
                        work.accept(1);
                        long before = threads.getCurrentThreadAllocatedBytes();
                        for (int i : 1000..11000) {
                            target.setLength(0);
                            work.accept(i);
                        }
                        System.out.println((threads.getCurrentThreadAllocatedBytes() - before) / 10000);
                    }
                    public static void main(String[] args) { %s }
                }
                """.formatted(String.join("\n", measurements))).run("Bytes"));
    }

    private static String comparison(String value, String format) {
        return "same($\"{%1$s,9:%2$s}\", Strings.format(\"{0,9:%2$s}\", %1$s));\n".formatted(value, format);
    }
}
