package org.rangedsl.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rangedsl.compiler.BuildReport;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.RangeDslBuilder;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.io.Fingerprint;
import org.rangedsl.tests.Program;

/** After any sequence of edits, the Java and the classes of an incremental build are those of a clean one. */
class IncrementalEqualsCleanTest {
    private static final int EDITS = 25;
    private static final String IMPORTS = "import org.rangedsl.runtime.ReadOnlySpan;\n";

    /** Each file has one choice for each of its gaps. Most combinations compile, and some do not. */
    private static final Map<String, String> FILES = new TreeMap<>(Map.of(
            "Data.rdsl", """
                    import java.util.List;
                    class Data { <<|// note\n>>
                        static final int SIZE = <<1|2>>;
                        static <<int[]|List<Integer>|String>> items() { return null; }
                        <<|static class Extra { }>>
                    }""",
            "Holder.java", "class Holder extends <<Data|Data|Object>> { static final int TWICE = 2 * Data.SIZE; }",
            "User.rdsl", """
                    class User {
                        int last() { <<|\n>> return Holder.items()[^<<1|2>>] + Holder.TWICE; }
                        <<|Runnable task() { return new Runnable() { public void run() { } }; }>>
                    }""",
            "Sums.rdsl", IMPORTS + """
                    class Sums {
                        <<static|static|static final>> int count(ReadOnlySpan<String> all) {
                            return <<all.length()|all[1..].length()>>;
                        }
                    }""",
            "Caller.rdsl", """
                    class Caller {
                        int count(String[] words) { ReadOnlySpan<String> all = words; return Sums.count(all[1..]); }
                        String kind(Shape shape) { return shape is Shape.Box(> 0, _) ? $"{Holder.TWICE}" : ""; }
                    }""",
            "Shape.rdsl", """
                    interface Shape { record Box(<<int|long>> <<width|size>>, int height) implements Shape { } }""",
            "Alone.rdsl", "class Alone { char last = \"ab\"[^<<1|2>>]; }",
            "Apart.java", "class Apart { <<|int size;>> }",
            "Optional.rdsl", "class Optional { }",
            "Shadowed.rdsl", "import java.util.*; class Shadowed { Optional<<| >> value; }"));
    private static final Set<String> MAY_BE_MISSING = Set.of("Optional.rdsl", "Alone.rdsl");
    private static final Pattern GAP = Pattern.compile("<<(.*?)>>(?!>)", Pattern.DOTALL);

    @TempDir
    private Path root;

    static LongStream seeds() {
        return LongStream.range(Fuzzing.SEED, Fuzzing.SEED + Fuzzing.SCALE);
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void afterRandomEdits(long seed) throws IOException {
        Dice dice = new Dice(seed);
        Map<String, String> texts = new TreeMap<>();
        FILES.forEach((name, text) -> texts.put(name, fill(text, choices -> choices.get(0))));
        int partial = 0;
        for (int edit = 0; edit < EDITS; edit++) {
            CompileRequest request = CompileRequest.of(texts.entrySet().stream()
                    .map(file -> new SourceFile(root.resolve(file.getKey()), file.getValue())).toList(),
                    List.of(Program.RUNTIME));
            String step = "after " + edit + " edits: " + texts;
            BuildReport classes = builder("classes").compile(request);
            assertSameResult("classes", classes, builder("classes" + edit).compile(request), edit, step);
            assertSameResult("java", builder("java").translate(request, StandardCharsets.UTF_8),
                    builder("java" + edit).translate(request, StandardCharsets.UTF_8), edit, step);
            partial += classes.isSuccess() && classes.built().size() < texts.size() ? 1 : 0;

            String name = classes.isSuccess() ? dice.pick(List.copyOf(FILES.keySet())) : "Holder.java";
            texts.put(name, fill(FILES.get(name), dice::pick));
            if (MAY_BE_MISSING.contains(name) && dice.oneIn(2)) {
                texts.remove(name);
            }
        }
        assertTrue(partial > EDITS / 3, "only " + partial + " builds were partial");
    }

    private static String fill(String text, Function<List<String>, String> choice) {
        return GAP.matcher(text).replaceAll(
                gap -> Matcher.quoteReplacement(choice.apply(List.of(gap.group(1).split("\\|", -1)))));
    }

    private RangeDslBuilder builder(String name) {
        return new RangeDslBuilder(root.resolve(name), root.resolve(name + ".state"));
    }

    private void assertSameResult(String name, BuildReport incremental, BuildReport clean, int edit, String step)
            throws IOException {
        assertEquals(clean.isSuccess(), incremental.isSuccess(), step);
        if (clean.isSuccess()) {
            assertEquals(contentOf(root.resolve(name + edit)), contentOf(root.resolve(name)), step);
        }
    }

    private static Map<Path, String> contentOf(Path folder) throws IOException {
        Map<Path, String> content = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                content.put(folder.relativize(file), Fingerprint.ofContent(file));
            }
        }
        return content;
    }
}
