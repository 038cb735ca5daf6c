package org.rangedsl.driver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Maps;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Translation;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.tests.Program;

/** Threads change neither the Java nor the diagnostics. */
class FilePartitionTest {
    private static List<SourceFile> project(String fault) {
        return IntStream.range(0, 30).mapToObj(number -> part(number, number % 10 == 3 ? fault : "")).toList();
    }

    private static SourceFile part(int number, String fault) {
        String methods = IntStream.range(0, 3).mapToObj(method -> """
                static int sum%d(params ReadOnlySpan<int> all) {
                    return all is [var first, ..] ? Part%d.sum0(first, all[^1]) : "ab"[1..].length();
                }
                """.formatted(method, (number + method + 1) % 30)).collect(Collectors.joining());
        return Program.source("Part" + number + ".rdsl", "class Part" + number + " {\n" + methods
                + "int[] enoughToSplit = {" + "0, ".repeat(500) + "};\n" + fault + "}");
    }

    private static List<String> results(List<SourceFile> sources, Settings.Goal goal, int threads) {
        Translation translation = new Pipeline(Settings.of(goal).onThreads(threads))
                .run(CompileRequest.of(sources, List.of(Program.RUNTIME))).translation();
        return Stream.concat(translation.files().stream().map(GeneratedFile::text),
                translation.diagnostics().stream().map(Object::toString)).toList();
    }

    private static Map<String, ByteBuffer> classes(List<SourceFile> sources, int threads) {
        Map<String, byte[]> classes = new Pipeline(Settings.of(Settings.Goal.COMPILATION).onThreads(threads))
                .run(CompileRequest.of(sources, List.of(Program.RUNTIME))).compilation().classes();
        assertEquals(sources.size(), classes.size());
        return Maps.transformValues(classes, ByteBuffer::wrap);
    }

    @Test
    void aClassThatTwoFarFilesDeclareIsReported() {
        List<SourceFile> sources = new ArrayList<>(project(""));
        sources.add(Program.source("Again.java", "class Part0 { }"));
        assertTrue(results(sources, Settings.Goal.COMPILATION, 3).stream()
                .anyMatch(result -> result.contains("duplicate class: Part0")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "String wrongInJava = 1;", "int wrong(int n) { return n[^1]; } int broken( { }"})
    void threeThreadsGiveWhatOneGives(String fault) {
        List<SourceFile> sources = project(fault);
        assertEquals(3, FilePartition.of(sources.stream().map(SourceParser::parse).toList(), 3).size());
        List<String> alone = results(sources, Settings.Goal.CHECK, 1);
        assertEquals(alone, results(sources, Settings.Goal.CHECK, 3));
        if (fault.isEmpty()) {
            assertEquals(classes(sources, 1), classes(sources, 3));
        }
    }
}
