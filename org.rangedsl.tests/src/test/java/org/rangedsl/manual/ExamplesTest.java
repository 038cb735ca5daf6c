package org.rangedsl.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.tests.Fixture;
import org.rangedsl.tests.Program;

/** Runs the examples that are one file each. */
class ExamplesTest {
    private static final Path EXAMPLES = Path.of("../examples");

    static List<Path> programs() throws IOException {
        try (Stream<Path> files = Files.list(EXAMPLES)) {
            return files.filter(file -> file.toString().endsWith(SourceFile.EXTENSION)).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("programs")
    void printWhatTheySay(Path program) throws IOException {
        Fixture fixture = new Fixture(read(program));
        assertFalse(fixture.expectedOutput().isEmpty());
        fixture.verify();
    }

    @Test
    void anAccessLogMayHaveOddBytesAndBrokenLines(@TempDir Path folder) throws IOException {
        Path log = Files.writeString(folder.resolve("access.log"), """
                ::1 - - [01/Jan/2025:00:00:01 +0100] "GET /a HTTP/2.0" 200 7 "-" "caf\u00e9 browser"\r
                \r
                ::1 - - [01/Jan/2025:00:00:02 +0100] "GET /a HTTP/2.0" 2x0 7\r
                ::1 - - [01/Jan/2025:00:00:03 +0100] "GET /a?b HTTP/2.0" 404 5000000000\r
                ::1 - - [01/Jan/2025:00:0""", StandardCharsets.ISO_8859_1);
        List<String> report = Program.of(List.of(read(EXAMPLES.resolve("AccessLog.rdsl"))))
                .run("AccessLog", log.toString());
        assertEquals("Requests: 2; clients: 1; other lines: 2", report.get(0));
        assertEquals("/a 2 100.0 % 5,000,000,007", report.get(report.size() - 1).replaceAll(" +", " "));
    }

    private static SourceFile read(Path file) throws IOException {
        return new SourceFile(file, Files.readString(file));
    }
}
