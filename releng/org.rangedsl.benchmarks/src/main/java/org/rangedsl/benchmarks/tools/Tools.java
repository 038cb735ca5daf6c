package org.rangedsl.benchmarks.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Measures the command line, the Maven plugin and the editor services, and prints a table in Markdown. */
public final class Tools {
    private static final List<String> ALL = List.of("start", "maven", "scale", "editor", "memory");

    private Tools() {
    }

    /** Takes the folder of an unpacked distribution, and the names of the measurements, or none for all. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        List<String> wanted = Stream.of(arguments).skip(1).toList();
        if (arguments.length == 0 || !ALL.containsAll(wanted)) {
            System.err.println("The measurements are " + String.join(", ", ALL) + ".");
            System.exit(2);
        }
        Path home = Path.of(arguments[0]).toAbsolutePath();
        Path scratch = Files.createTempDirectory("rangedsl-benchmark");
        CommandBenchmarks commands = new CommandBenchmarks(home.resolve("bin/rdsl"), scratch);
        EditorBenchmark editor = new EditorBenchmark(home.resolve("lib/org.rangedsl.runtime.jar"));
        System.out.println("| Job | ms | Ratio |\n|---|--:|--:|");
        try {
            for (String name : wanted.isEmpty() ? ALL : wanted) {
                switch (name) {
                    case "start" -> commands.start();
                    case "maven" -> commands.maven();
                    case "scale" -> commands.scale();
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
