package org.rangedsl.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs every fixture; {@code -Dfixtures=ranges} or {@code -Dfixtures=ranges/Name} narrows them down. */
class FixturesTest {
    @TestFactory
    Stream<DynamicTest> fixtures() throws IOException {
        return Fixture.all(System.getProperty("fixtures", "")).stream()
                .map(fixture -> dynamicTest(fixture.name(), () -> {
            assertFalse(fixture.expectedOutput().isEmpty() && fixture.expectedDiagnostics().isEmpty(),
                    "the fixture expects nothing");
            fixture.verify();
        }));
    }
}
