package org.rangedsl.constructs.spans;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rangedsl.tests.Program;

/** Counts allocated bytes in a JVM without escape analysis, where only the generated code can avoid them. */
class AllocationTest {
    /** A header, a base, an offset and a length. */
    private static final int ONE_SPAN = 24;

    @TempDir
    Path classes;

    @Test
    void spansParamsOutAndVariantsAllocateNothing() throws IOException, InterruptedException {
        String source = Files.readString(Path.of("src/test/resources/spans/Allocations.rdsl"));
        Program program = Program.of("Allocations", source);
        List<String> lines = new ArrayList<>(run(program, "Allocations"));

        assertNotEquals("control=0", lines.remove(0), "the measurement sees nothing");
        assertEquals(List.of("ints=0", "constants=0", "nested=0", "recursion=0", "writable=0", "references=0",
                "variants=0", "private=0", "formattable=0", "privateSlice=0", "interceptable=" + ONE_SPAN, "array=0",
                "parser=0", "split=0", "direct=0", "bytes=0", "loop=0"), lines);
    }

    @Test
    void theExampleParserAllocatesNothingForASentence() throws IOException, InterruptedException {
        Program program = Program.of(List.of(
                Program.source("GpsTrack.rdsl", Files.readString(Path.of("../examples/GpsTrack.rdsl"))),
                Program.source("Measure.java", """
                        import org.rangedsl.runtime.ReadOnlySpan;
                        public class Measure {
                            public static void main(String[] args) {
                                var threads = (com.sun.management.ThreadMXBean)
                                        java.lang.management.ManagementFactory.getThreadMXBean();
                                String sentence =
                                        "$GPGGA,123519,4807.038,N,01131.000,E,1,08,0.9,545.4,M,46.9,M,,*47\\n";
                                var log = ReadOnlySpan.of(sentence.repeat(5000));
                                new GpsTrack().read(log.slice(0, 1000));
                                GpsTrack track = new GpsTrack();
                                long before = threads.getCurrentThreadAllocatedBytes();
                                track.read(log);
                                System.out.println((threads.getCurrentThreadAllocatedBytes() - before) / 5000);
                                System.out.println(track);
                            }
                        }
                        """)));

        assertEquals(List.of("0", "5000 fixes, 0 rejected, 0 m walked, highest point 545.4 m"),
                run(program, "Measure"));
    }

    private List<String> run(Program program, String main) throws IOException, InterruptedException {
        assertEquals(List.of(), program.diagnostics());
        for (Map.Entry<String, byte[]> compiled : program.compilation().classes().entrySet()) {
            Files.write(classes.resolve(compiled.getKey() + ".class"), compiled.getValue());
        }
        Process java = new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:-DoEscapeAnalysis", "-cp", classes + File.pathSeparator + Program.RUNTIME, main)
                .redirectError(ProcessBuilder.Redirect.INHERIT).start();
        String output = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, java.waitFor(), output);
        return output.lines().toList();
    }
}
