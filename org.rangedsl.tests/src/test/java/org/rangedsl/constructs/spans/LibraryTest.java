package org.rangedsl.constructs.spans;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.RangeDslCompiler;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.tests.Program;

/** A library in a jar, used from RangeDSL and from Java. */
class LibraryTest {
    private static final SourceFile LIBRARY = Program.source("Tally.rdsl", """
            package library;

            import java.util.List;

            public class Tally {
                public final int seed;

                public Tally(params ReadOnlySpan<int> seeds) { seed = sum(seeds); }

                public static int sum(params ReadOnlySpan<int> xs) { int t = 0; for (int x : xs) t += x; return t; }
                public static <T> T last(params ReadOnlySpan<T> xs) { return xs[^1]; }
                public static List<String> keep(params List<String> xs) { return xs; }
                public String describe(params ReadOnlySpan<Variant> values) { return "tally" + values; }
                public String name(ReadOnlySpan<char> text) { return "tally " + text; }
                public final String both() { return describe(seed, "x") + " " + name("abc"); }

                public static boolean split(ReadOnlySpan<char> line, out ReadOnlySpan<char> key, out int value) {
                    int equals = line.indexOf('=');
                    key = line[..equals];
                    value = line[equals + 1..].parseInt();
                    return true;
                }
            }
            """);
    private static final SourceFile OVERRIDE = Program.source("Loud.java", """
            import org.rangedsl.runtime.*;

            public class Loud extends library.Tally {
                public Loud() { super(ReadOnlyIntSpan.pack(4, 5)); }

                public static int count(@Params ReadOnlyLongSpan xs) { return xs.length(); }
                @Override public String describe(@Params ReadOnlyVariantSpan values) { return "LOUD" + values.get(0); }
                @Override public String name(ReadOnlyCharSpan text) { return "LOUD " + super.name(text.slice(1, 1)); }
            }
            """);
    private static final SourceFile CLIENT = Program.source("Client.rdsl", """
            import static library.Tally.last;
            import static library.Tally.sum;

            import library.Tally;

            public class Client {
                public static String result(int one) {
                    Tally.split("k=7", out var key, out int value);
                    return $"{sum(one, 2)} {last("a", "b" + one)} {Tally.keep("p", "q")} {key}{value} "
                            + new Tally(one, one).both();
                }
            }
            """);

    @TempDir
    static Path folder;
    private static Path jar;

    @BeforeAll
    static void buildLibrary() throws IOException {
        jar = jar("library.jar", Program.of(List.of(LIBRARY)));
    }

    @Test
    void rangeDslCallsTheJarThroughItsTwins() throws Exception {
        Program client = Program.of(List.of(CLIENT), jar);

        assertEquals("3 b1 [p, q] k7 tally[2, x] tally abc", result(client));
        assertTrue(client.java().contains("Tally.sum$flat0i("), client.java());
    }

    @Test
    void aFileIsTranslatedAlikeAgainstSourceContextAndJar() {
        CompileRequest alone = CompileRequest.of(List.of(CLIENT), List.of(Program.RUNTIME));
        CompileRequest withContext = new CompileRequest(alone.sources(), List.of(LIBRARY), alone.classPath(),
                alone.javacOptions(), alone.cancel());
        String againstJar = Program.of(List.of(CLIENT), jar).java();

        assertEquals(againstJar, new RangeDslCompiler().translate(withContext).files().get(0).text());
        assertEquals(againstJar, Program.of(List.of(CLIENT, LIBRARY)).translation().files().get(0).text());
    }

    @Test
    void javaCallsTheOrdinarySignatures() throws Exception {
        Program client = Program.of(List.of(Program.source("Client.java", """
                import library.Tally;
                import org.rangedsl.runtime.*;

                public class Client {
                    public static String result(int one) {
                        ReadOnlyCharSpan.Out key = new ReadOnlyCharSpan.Out();
                        IntOut value = new IntOut();
                        Tally.split(ReadOnlySpan.of("k=7"), key, value);
                        return Tally.sum(Span.of(new int[] {9, one, 2}).slice(1, 2)) + " "
                                + Tally.last(ReadOnlySpan.pack("a", "b")) + " " + key.get() + value.get();
                    }
                }
                """)), jar);

        assertEquals("3 b k7", result(client));
    }

    @Test
    void anOverrideInJavaIsReachedFromEveryCaller() throws Exception {
        Program client = Program.of(List.of(OVERRIDE, Program.source("Client.rdsl", """
                public class Client {
                    public static String result(int one) {
                        library.Tally tally = new Loud();
                        return tally.both() + " " + tally.describe(one, 2) + " " + new Loud().describe(2.5) + " "
                                + tally.name("xyz") + " " + Loud.count(one, 2, 3);
                    }
                }
                """)), jar);

        assertEquals("LOUD9 LOUD tally b LOUD1 LOUD2.5 LOUD tally y 3", result(client));
    }

    @Test
    void aNullFromJavaIsAnEmptySpan() throws Exception {
        Program client = Program.of(List.of(Program.source("Client.java", """
                import library.Tally;
                public class Client {
                    public static String result(int one) {
                        return Tally.sum(null) + new Tally(null).name(null) + new Tally(null).describe(null);
                    }
                }
                """)), jar);
        assertEquals("0tally tally[]", result(client));
    }

    @Test
    void theTwinOfAnInstanceMethodStillReachesEveryOverride() throws Exception {
        Program client = Program.of(List.of(OVERRIDE, Program.source("Client.java", """
                public class Client {
                    public static String result(int one) {
                        return new library.Tally(null).name$flat0c("abc", 1, 2) + new Loud().name$flat0c("abc", 1, 2);
                    }
                }
                """)), jar);
        assertEquals("tally bcLOUD tally c", result(client));
    }

    @Test
    void plainJavaThatUsesSpansIsLeftAsItIs() {
        String java = """
                import org.rangedsl.runtime.*;
                class Plain {
                    IntSpan kept;
                    Variant nothing = null;
                    int first(ReadOnlyIntSpan xs) { return nothing == null ? xs.slice(0, 1).get(0) : first(null); }
                }
                """;
        Program program = Program.of("Plain", java);

        assertEquals(List.of(), program.diagnostics());
        assertEquals(java, program.java());
    }

    private static Object result(Program client) throws IOException, ReflectiveOperationException {
        URL[] jars = {jar("client.jar", client).toUri().toURL(), jar.toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(jars, LibraryTest.class.getClassLoader())) {
            return loader.loadClass("Client").getMethod("result", int.class).invoke(null, 1);
        }
    }

    private static Path jar(String name, Program program) throws IOException {
        assertEquals(List.of(), program.diagnostics());
        Path file = Files.createTempDirectory(folder, "jar").resolve(name);
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, byte[]> compiled : program.compilation().classes().entrySet()) {
                out.putNextEntry(new JarEntry(compiled.getKey().replace('.', '/') + ".class"));
                out.write(compiled.getValue());
            }
        }
        return file;
    }
}
