package org.rangedsl.benchmarks.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Measures the command line, the Maven plugin and the editor services, and prints a table in Markdown. */
public final class Tools {
    public static final List<String> NAMES =
            List.of("start", "maven", "build", "scale", "switch", "editor", "memory");

    private Tools() {
    }

    /** Takes the folder of an unpacked distribution, and some of the {@link #NAMES}. */
    public static void report(Path home, List<String> wanted) throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory("rangedsl-benchmark");
        CommandBenchmarks commands = new CommandBenchmarks(home.resolve("bin/rdsl"), scratch);
        CompilerBenchmarks compiler = new CompilerBenchmarks(home, scratch);
        EditorBenchmark editor = new EditorBenchmark(home.resolve("lib/org.rangedsl.runtime.jar"));
        System.out.println("| Job | ms | Ratio |\n|---|--:|--:|");
        try {
            for (String name : wanted) {
                switch (name) {
                    case "start" -> commands.start();
                    case "maven" -> commands.maven();
                    case "build" -> compiler.build();
                    case "scale" -> compiler.scale();
                    case "switch" -> compiler.largeSwitch();
                    case "editor" -> editor.time();
                    default -> editor.watchMemory();
                }
            }
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }
}
