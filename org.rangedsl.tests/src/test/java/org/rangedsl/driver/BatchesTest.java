package org.rangedsl.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Translation;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.tests.Program;

/** Threads change neither the Java nor the diagnostics. */
class BatchesTest {
    private static List<SourceFile> project(String fault) {
        return IntStream.range(0, 30).mapToObj(number -> Program.source("Part" + number + ".rdsl", "class Part" + number
                + " {\n" + IntStream.range(0, 3).mapToObj(method -> """
                        static int sum%d(params ReadOnlySpan<int> all) {
                            return all is [var first, ..] ? Part%d.sum0(first, all[^1]) : "ab"[1..].length();
                        }
                        """.formatted(method, (number + method + 1) % 30)).collect(Collectors.joining())
                + "int[] enoughToSplit = {" + "0, ".repeat(500) + "};\n" + (number % 10 == 3 ? fault : "") + "}")).toList();
    }

    private static List<String> results(List<SourceFile> sources, Settings.Goal goal, int threads) {
        Translation translation = new Pipeline(Settings.of(goal).onThreads(threads))
                .run(CompileRequest.of(sources, List.of(Program.RUNTIME))).translation();
        return Stream.concat(translation.files().stream().map(GeneratedFile::text),
                translation.diagnostics().stream().map(Object::toString)).toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "String wrongInJava = 1;", "int wrong(int n) { return n[^1]; } int broken( { }"})
    void threeThreadsGiveWhatOneGives(String fault) {
        List<SourceFile> sources = project(fault);
        assertEquals(3, Batches.of(sources.stream().map(SourceParser::parse).toList(), 3).size());
        List<String> alone = results(sources, Settings.Goal.CHECK, 1);
        assertEquals(alone, results(sources, Settings.Goal.CHECK, 3));
        if (fault.isEmpty()) {
            assertEquals(alone, results(sources, Settings.Goal.COMPILATION, 3));
        }
    }
}
