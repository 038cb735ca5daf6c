package org.rangedsl.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.rangedsl.compiler.SourceFile;

/** Runs every fixture; {@code -Dfixtures=ranges} or {@code -Dfixtures=ranges/Name} narrows them down. */
class FixturesTest {
    private static final Path ROOT = Path.of("src/test/resources/fixtures");

    @TestFactory
    Stream<DynamicTest> fixtures() throws IOException {
        String prefix = System.getProperty("fixtures", "");
        List<Path> files;
        try (Stream<Path> all = Files.walk(ROOT)) {
            files = all.filter(file -> name(file).endsWith(SourceFile.EXTENSION) && name(file).startsWith(prefix))
                    .sorted().toList();
        }
        assertFalse(files.isEmpty(), "no fixture starts with " + prefix);
        return files.stream().map(file -> dynamicTest(name(file), () -> {
            Fixture fixture = new Fixture(new SourceFile(file, Files.readString(file)));
            assertFalse(fixture.expectedOutput().isEmpty() && fixture.expectedDiagnostics().isEmpty(),
                    "the fixture expects nothing");
            fixture.verify();
        }));
    }

    private static String name(Path file) {
        return ROOT.relativize(file).toString().replace('\\', '/');
    }
}
