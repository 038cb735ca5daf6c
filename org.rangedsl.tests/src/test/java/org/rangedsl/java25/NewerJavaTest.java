package org.rangedsl.java25;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.io.SourceReader;
import org.rangedsl.io.Sources;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.tests.Fixture;
import org.rangedsl.tests.OnJava25;
import org.rangedsl.tests.Program;

/** The fixtures in {@code java25/level25} are compiled at that source level, and those in {@code unset} at none. */
@OnJava25
class NewerJavaTest {
    private static final Path ROOT = Path.of("src/test/resources/java25");
    private static final OptionalInt LEVEL_25 = OptionalInt.of(25);

    @TestFactory
    Stream<DynamicTest> fixtures() throws IOException {
        return sourcesIn(ROOT).stream().map(source -> dynamicTest(ROOT.relativize(source.path()).toString(), () -> {
            Fixture fixture = new Fixture(source);
            assertFalse(fixture.expectedOutput().isEmpty() && fixture.expectedDiagnostics().isEmpty());
            fixture.verify(Program.at(source.path().getParent().endsWith("unset") ? OptionalInt.empty() : LEVEL_25,
                    List.of(source)));
        }));
    }

    @TestFactory
    Stream<DynamicTest> plainJavaComesOutAsItWasWritten() throws IOException {
        return sourcesIn(ROOT.resolve("plain")).stream().map(source -> dynamicTest(source.baseName(),
                () -> assertEquals(source.text(), Program.at(LEVEL_25, List.of(source)).java())));
    }

    /** Level 17 is the released language, on any JDK. */
    @TestFactory
    Stream<DynamicTest> theFixturesOfJava17KeepTheirOutput() throws IOException {
        return Fixture.all("patterns").stream().filter(fixture -> !fixture.expectedOutput().isEmpty())
                .flatMap(fixture -> Stream.of(OptionalInt.of(17), OptionalInt.empty()).map(level ->
                        dynamicTest(fixture.name() + " " + level, () -> assertEquals(fixture.expectedOutput(),
                                Program.at(level, List.of(fixture.source())).run(fixture.source().baseName())))));
    }

    @Test
    void aSwitchOfJavasIsCopiedBesideOurConstructs() {
        String choice = "switch (o) { case R(String s) when s.isEmpty() -> 1; case null, default -> 2; }";
        assertTrue(Program.at(LEVEL_25, List.of(Program.source("A.rdsl", "class A { record R(Object o) { }"
                + " int f(Object o, int[] all) { return all[^1] + " + choice + "; } }"))).java().contains(choice));
    }

    @Test
    void everyFileOfTheJdkParses() throws IOException {
        List<String> errors = new ArrayList<>();
        int count = 0;
        try (ZipFile zip = new ZipFile(Path.of(System.getProperty("java.home"), "lib", "src.zip").toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().endsWith(".java") && !entry.getName().endsWith("-info.java")) {
                    SourceFile file = Program.source(entry.getName(),
                            new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8));
                    LargeStack.call(() -> SourceParser.parse(file)).errors().forEach(e -> errors.add(e.toString()));
                    count++;
                }
            }
        }
        assertEquals(List.of(), errors);
        assertTrue(count > 10_000, "only " + count + " files");
    }

    private static List<SourceFile> sourcesIn(Path folder) throws IOException {
        return Sources.read(Sources.find(List.of(folder)), new SourceReader(StandardCharsets.UTF_8, "")).files();
    }
}
