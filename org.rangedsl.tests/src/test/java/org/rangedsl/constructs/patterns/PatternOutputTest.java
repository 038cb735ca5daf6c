package org.rangedsl.constructs.patterns;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;
import org.rangedsl.backend.Compilation;
import org.rangedsl.backend.JavaBackend;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Translation;
import org.rangedsl.runtime.NoMatchException;

/** What the Java for a match looks like, costs, and does when the types change under it. */
class PatternOutputTest {
    @Test
    void aSwitchReadsAsIfWrittenByHand() {
        String types = """
                class Program {
                    record Circle(int radius) { }

                """;
        Translation translation = Programs.translate(types + """
                    static String name(Object o) {
                        if (o is CharSequence text && text.isEmpty()) return "nothing";
                        return switch (o) {
                            case Circle(0) -> "dot";
                            // Small ones look alike.
                            case Circle(1 or 2 or 3) -> "small";
                            case String text2 when text2.isBlank() -> "blank";
                            case Circle(> 100) -> "huge";
                            default -> "other";
                        };
                    }
                }""");
        assertEquals(types + """
                    static String name(Object o) {
                        if (o instanceof CharSequence text && text.isEmpty()) return "nothing";
                        if (o instanceof Circle circle) {
                            int radius = circle.radius();
                            switch (radius) {
                                case 0 -> {
                                    return "dot";
                                }
                                case 1, 2, 3 -> {
                                    // Small ones look alike.
                                    return "small";
                                }
                                default -> {
                                    if (radius > 100) {
                                        return "huge";
                                    }
                                }
                            }
                        } else if (o instanceof String text2) {
                            if (text2.isBlank()) {
                                return "blank";
                            }
                        }
                        return "other";
                    }
                }""", translation.files().get(0).text());
    }

    @Test
    void matchingAllocatesNothingEvenBeforeItIsOptimised() throws ReflectiveOperationException {
        Class<?> program = Programs.load(Programs.translate("""
                import java.util.function.IntSupplier;
                public class Program {
                    record Point(long x, double y) { }
                    static final Object POINT = new Point(1000, 2.5);
                    static final int[] NUMBERS = {1000, 2000, 3000};
                    public static IntSupplier job() {
                        return () -> {
                            int a = 1000, b = 2000;
                            (a, b) = (b, a);
                            if (POINT is not Point(var x, > 0 and var y) || (a, b) is (< 0, _)) return -1;
                            return switch (NUMBERS, x + y) {
                                case ([], _) -> 0;
                                case ([var first, .., var last], > 1000) -> last - first;
                                default -> 1;
                            };
                        };
                    }
                }"""));
        IntSupplier job = (IntSupplier) Programs.call(program, "job");
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        assertEquals(2000, job.getAsInt());
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int call = 0; call < 100; call++) {
            job.getAsInt();
        }
        long bytes = threads.getCurrentThreadAllocatedBytes() - before;
        assertTrue(bytes < 100, bytes + " bytes in 100 calls");
    }

    @Test
    void aSubtypeOrConstantThatIsAddedLaterFindsNoArm() throws ReflectiveOperationException {
        Translation translation = Programs.translate("""
                sealed interface Shape { static Shape newest() { return null; } }
                record Dot() implements Shape { }
                enum Color { RED, GREEN }
                public class Program {
                    public static int shape() { return switch (Shape.newest()) { case null -> 0; case Dot -> 1; }; }
                    public static int color() {
                        return switch (Color.values()[^1]) { case null -> 0; case RED -> 1; case GREEN -> 2; };
                    }
                }""");
        JavaBackend backend = new JavaBackend(Programs.CLASS_PATH, List.of());
        TreeMap<String, byte[]> classes = new TreeMap<>(backend.compile(translation, List.of()).classes());
        classes.putAll(backend.compile(new Translation(List.of(), List.of()), List.of(new SourceFile(
                Path.of("Later.java"), """
                sealed interface Shape { static Shape newest() { return new Line(); } }
                record Dot() implements Shape { }
                record Line() implements Shape { }
                enum Color { RED, GREEN, BLUE }"""))).classes());
        Class<?> program = new Compilation(classes, List.of()).classLoader(getClass().getClassLoader())
                .loadClass("Program");
        assertEquals("No case matches this Line",
                assertInstanceOf(NoMatchException.class, Programs.call(program, "shape")).getMessage());
        assertEquals("No case matches Color.BLUE",
                assertInstanceOf(NoMatchException.class, Programs.call(program, "color")).getMessage());
    }
}
