package org.rangedsl.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Translation;
import org.rangedsl.driver.Settings;
import org.rangedsl.tests.Program;

/** A call with {@code params} reaches the overload that Java reaches with {@code ...}, wherever Java reaches one. */
class OverloadsAgreeWithJavaTest {
    private static final int ROUNDS = 3;
    private static final int SETS = 25;
    private static final String IMPORTS = "import java.util.*; import java.util.function.*;\n";

    @TempDir
    static Path scratch;

    @TestFactory
    Stream<DynamicTest> randomOverloadSets() {
        return LongStream.range(Fuzzing.SEED, Fuzzing.SEED + (long) ROUNDS * Fuzzing.SCALE)
                .mapToObj(seed -> dynamicTest("seed " + seed, () -> compare(new Dice(seed))));
    }

    private static void compare(Dice dice) {
        List<OverloadSet> sets = IntStream.range(0, SETS).mapToObj(index -> new OverloadSet("Set" + index, dice))
                .toList();
        List<String> calls = expressibleOnceLowered(sets, acceptedByJava(sets));
        assertTrue(calls.size() > SETS, "too few calls are valid: " + calls.size());
        List<String> expected = Build.of(List.of(sources(sets, calls, ".java")), Settings.Optimisation.OFF, scratch)
                .run("Main");

        List<SourceFile> sources = sources(sets, calls, SourceFile.EXTENSION);
        Build build = Build.of(dice.oneIn(2) ? List.of(sources) : List.of(sources.subList(0, 2), sources.subList(2, 3)),
                Settings.Optimisation.ON, scratch);
        assertEquals("", explain(build.errors(), sets));
        for (List<String> actual : List.of(build.run("Main"), build.runInEclipse("Main"))) {
            assertEquals("",
                    explain(IntStream.range(0, calls.size()).filter(i -> !expected.get(i).equals(actual.get(i)))
                    .mapToObj(i -> calls.get(i) + " gives " + actual.get(i) + ", not " + expected.get(i)).toList(),
                    sets));
        }
    }

    private static List<String> acceptedByJava(List<OverloadSet> sets) {
        List<String> calls = sets.stream().flatMap(set -> set.calls().stream()).toList();
        return without(calls, Fuzzing.JAVAC.check(new Translation(List.of(), List.of()), sources(sets, calls, ".java"))
                .stream().filter(error -> error.isError() && error.file().baseName().equals("Main")));
    }

    /** Between generic overloads, no cast may be able to steer Java. Such a call is an error, and must be rare. */
    private static List<String> expressibleOnceLowered(List<OverloadSet> sets, List<String> calls) {
        List<String> rest = without(calls, Fuzzing.translate(sources(sets, calls, SourceFile.EXTENSION)).diagnostics()
                .stream().filter(error -> error.message().endsWith("give one of the two another name")));
        assertTrue(rest.size() >= calls.size() - OverloadSet.CALLS, "too many calls cannot be pinned");
        return rest;
    }

    private static List<String> without(List<String> calls, Stream<Diagnostic> errors) {
        Set<Integer> refused = errors.map(error -> error.line() - 2).collect(Collectors.toSet());
        return IntStream.range(0, calls.size()).filter(index -> !refused.contains(index)).mapToObj(calls::get).toList();
    }

    /** Each call is on a line of its own, from the second on. */
    private static List<SourceFile> sources(List<OverloadSet> sets, List<String> calls, String extension) {
        String main = IMPORTS.strip() + " public class Main extends Values { public static void main(String[] all) {\n"
                + calls.stream().map(call -> "System.out.println(" + call + ");\n").collect(Collectors.joining())
                + "} }";
        return List.of(Program.source("Values" + extension, OverloadSet.VALUES),
                Program.source("Sets" + extension, sets.stream().map(set -> set.declarations(".java".equals(extension)))
                        .collect(Collectors.joining("", IMPORTS, ""))),
                Program.source("Main" + extension, main));
    }

    private static String explain(List<String> faults, List<OverloadSet> sets) {
        return faults.stream().map(fault -> fault + "\n" + Pattern.compile("Set(\\d+)").matcher(fault).results()
                .limit(1)
                .map(set -> sets.get(Integer.parseInt(set.group(1))).declarations(false)).collect(Collectors.joining()))
                .collect(Collectors.joining("\n"));
    }
}
