package org.rangedsl.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.rangedsl.cli.Call.rdsl;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Java and RangeDSL in one {@code rdsl build}, and the classes that come of it. */
class MixedCodeTest {
    private static final String SHAPES = """
            public sealed interface Shape {
                record Dot() implements Shape { }
                record Line(int[] points) implements Shape { }
            }
            """;
    private static final String SHAPE_USER = """
            public class Main {
                public static Object run() {
                    Shape shape = new Shape.Line(new int[] {1, 2, 3});
                    return switch (shape) {
                        case Shape.Dot() -> 0;
                        case Shape.Line(var points) -> points[^1];
                    };
                }
            }
            """;

    @TempDir
    private Path folder;

    @Test
    void sourcesInheritFromEachOtherInACycle() throws Exception {
        write("src/Top.rdsl", "abstract class Top<T> { abstract java.util.List<T> all(); T last() { return all()[^1]; }"
                + " static Middle make() { return new Main(); } }");
        write("src/Middle.java", "abstract class Middle extends Top<String> { Main self() { return (Main) this; } }");
        write("src/Main.rdsl", """
                public class Main extends Middle {
                    java.util.List<String> all() { return java.util.List.of("first", "second"); }
                    public static Object run() { return make().self().last()[1..^1]; }
                }""");
        assertEquals("econ", buildAndRun());
    }

    @Test
    void recordsAndSealedTypesAreKnownFromEachKindOfSource() throws Exception {
        write("src/Main.rdsl", SHAPE_USER);
        for (String name : List.of("src/Shape.rdsl", "src/Shape.java")) {
            Path shapes = write(name, SHAPES);
            assertEquals(3, buildAndRun());
            Files.delete(shapes);
        }
    }

    @Test
    void recordsAndSealedTypesAreKnownFromAJar() throws Exception {
        assertEquals("", rdsl("build", write("Shape.java", SHAPES), "-d", folder.resolve("library")).err());
        Files.createDirectory(folder.resolve("lib"));
        assertEquals(0, ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err,
                "cf", folder.resolve("lib/shapes.jar").toString(), "-C", folder.resolve("library").toString(), "."));
        write("src/Main.rdsl", SHAPE_USER);
        assertEquals(3, buildAndRun());
    }

    @Test
    void stackTracesNameTheSourceLinesAfterRewrittenCode() throws IOException {
        write("src/Main.rdsl", """
                public class Main {
                    public static Object run() {
                        Object subject = java.util.List.of("a", "b");
                        String text = $"{subject,
                                12}"[1..^1];
                        return switch (subject) {
                            case Integer number when number > 0 -> text;
                            default -> text;
                            case java.util.List<?> and [_, var second] ->
                                Helper.call(() -> fail(second));
                        };
                    }

                    static Object fail(Object value) {
                        return value.toString()[^2];
                    }
                }""");
        write("src/Helper.java", "class Helper {\n    static Object call(java.util.function.Supplier<Object> task) {\n"
                + "        return task.get();\n    }\n}");
        Throwable thrown = assertThrows(InvocationTargetException.class, this::buildAndRun).getCause();
        assertEquals(List.of("Main.rdsl:15", "Main.rdsl:10", "Helper.java:3", "Main.rdsl:10"),
                Stream.of(thrown.getStackTrace()).filter(frame -> frame.getClassName().matches("Main|Helper"))
                        .map(frame -> frame.getFileName() + ":" + frame.getLineNumber()).toList());
    }

    private Object buildAndRun() throws IOException, ReflectiveOperationException {
        Path out = Files.createTempDirectory(folder, "out");
        assertEquals("", rdsl("build", folder.resolve("src"), "-d", out, "-cp", folder.resolve("lib") + "/*").err());
        URL[] classPath = {out.toUri().toURL(), folder.resolve("lib/shapes.jar").toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(classPath, getClass().getClassLoader())) {
            return loader.loadClass("Main").getMethod("run").invoke(null);
        }
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }
}
