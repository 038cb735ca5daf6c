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

    private static List<String> run(String example, String log, Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("log"), log, StandardCharsets.ISO_8859_1);
        return Program.of(List.of(read(EXAMPLES.resolve(example + SourceFile.EXTENSION)))).run(example, file.toString())
                .stream().map(line -> line.replaceAll(" +", " ")).toList();
    }

    @Test
    void anAccessLogCountsAllThatTheServerLogged(@TempDir Path folder) throws IOException {
        List<String> report = run("AccessLog", """
                192.0.2.1 - - [05/May/2025:10:00:00 +0000] "\\x16\\x03" 400 1 "-" "-"
                192.0.2.1 - - [07/May/2025:10:00:00 +0000] "" 400 2
                192.0.2.2 - ada byron [05/May/2025:11:00:00 +0200] "GET /a b.txt HTTP/1.1" 200 4
                shop.example:443 192.0.2.2 - - [06/May/2025:10:00:00 +0000] "GET /a b.txt" 200 8
                192.0.2.3 - - [31/Foo/2025:10:00:00 +0000] "GET / HTTP/1.1" 200 16
                """, folder);
        assertEquals(List.of("Requests: 4; clients: 2; other lines: 1",
                "From 05/May/2025:11:00:00 +0200 to 07/May/2025:10:00:00 +0000"), report.subList(0, 2));
        assertEquals(List.of("(malformed) 2 50.0 % 3", "/a b.txt 2 50.0 % 12"),
                report.subList(report.size() - 2, report.size()));
    }

    @Test
    void aTrackCrossesTheDateLineAndSkipsWhatIsNoFix(@TempDir Path folder) throws IOException {
        String log = sentence("0000.000,N,00000.000,E,0") + "\u00b5\u00ff\n" + sentence("0000.000,N,17959.990,E,1")
                + sentence("00x0.000,N,17959.990,E,1") + "\u00fe" + sentence("0000.000,N,17959.990,W,1");
        assertEquals(List.of("2 fixes, 2 rejected, 37 m walked, highest point 5.0 m"), run("GpsTrack", log, folder));
        assertEquals(List.of("no GGA sentence with a fix, 0 rejected"), run("GpsTrack", "", folder));
    }

    @Test
    void stationsMayBeSavedByASpreadsheet(@TempDir Path folder) throws IOException {
        assertEquals(List.of("{a=0.0/0.0/0.0, b=-0.1/0.1/0.2}"),
                run("Stations", "\u00ef\u00bb\u00bfb;0.2\r\n\r\na;-0.0\r\nb;-.1", folder));
    }

    private static String sentence(String positionAndQuality) {
        String body = "GPGGA,120000," + positionAndQuality + ",08,0.9,5.0,M,48.0,M,,";
        return "$%s*%02X\r\n".formatted(body, body.chars().reduce(0, (sum, next) -> sum ^ next));
    }

    /** {@code -Dsnapshots=write} renews them. */
    @ParameterizedTest
    @MethodSource("programs")
    void becomeTheJavaOfTheirSnapshots(Path program) throws IOException {
        SourceFile source = read(program);
        Path snapshot = Path.of("src/test/resources/snapshots", source.baseName() + ".java.txt");
        String java = Program.of(List.of(source)).java();
        if ("write".equals(System.getProperty("snapshots"))) {
            Files.writeString(snapshot, java);
        }
        assertEquals(Files.readString(snapshot), java);
    }

    private static SourceFile read(Path file) throws IOException {
        return new SourceFile(file, Files.readString(file));
    }
}
