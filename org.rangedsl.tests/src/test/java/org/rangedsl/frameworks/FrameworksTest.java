package org.rangedsl.frameworks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.tests.Fixture;
import org.rangedsl.tests.Program;

/** With the real Spring and Mockito, a program behaves as its Java equivalent does. */
class FrameworksTest {
    private static final Path PROGRAMS = Path.of("src/test/resources/frameworks");

    @ParameterizedTest
    @ValueSource(strings = {"Mocks", "Proxies"})
    void printsWhatJavaWould(String name) throws IOException {
        Path file = PROGRAMS.resolve(name + SourceFile.EXTENSION);
        Fixture fixture = new Fixture(new SourceFile(file, Files.readString(file)));
        Path[] libraries = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator)).map(Path::of)
                .filter(jar -> jar.getFileName().toString()
                        .matches("(spring|mockito|aspectj|aopalliance|opentest4j).*"))
                .toArray(Path[]::new);
        Program program = Program.of(List.of(fixture.source()), libraries);
        assertEquals(List.of(), program.diagnostics());
        assertEquals(String.join("\n", fixture.expectedOutput()), String.join("\n", program.run(name)));
    }
}
