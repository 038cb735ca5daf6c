package org.rangedsl.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.rangedsl.backend.Compilation;

/** Runs every fixture; {@code -Dfixtures=ranges} or {@code -Dfixtures=ranges/Name} narrows them down. */
class FixturesTest {
    @TestFactory
    Stream<DynamicTest> fixtures() throws IOException {
        return Fixture.all(System.getProperty("fixtures", "")).stream()
                .map(fixture -> dynamicTest(fixture.name(), () -> {
            assertFalse(fixture.expectedOutput().isEmpty() && fixture.expectedDiagnostics().isEmpty(),
                    "the fixture expects nothing");
            Compilation compilation = fixture.verify().compilation();
            if (!compilation.hasErrors()) {
                assertEquals(List.of(), LineTables.missedStatements(fixture.source(), compilation),
                        "statements without a line in the class files");
            }
        }));
    }
}
