package org.rangedsl.benchmarks.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Measures the command line, the build plugins and the editor services, and prints a table in Markdown. */
public final class Tools {
    public static final List<String> NAMES = List.of("start", "maven", "gradle", "build", "library", "migrate", "chain",
            "scale", "switch", "editor", "memory");

    private Tools() {
    }

    /** Takes the folder of an unpacked distribution, and some of the {@link #NAMES}. */
    public static void report(Path home, List<String> wanted) throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory("rangedsl-benchmark");
        Launchers launchers = new Launchers(home, scratch);
        CompilerBenchmarks compiler = new CompilerBenchmarks(launchers, scratch);
        System.out.println("| Job | Clock, ms | Ratio | Processor, ms | Ratio |\n|---|--:|--:|--:|--:|");
        try {
            for (String name : wanted) {
                switch (name) {
                    case "start" -> new CommandBenchmarks(launchers, scratch).start();
                    case "maven" -> new MavenBenchmarks(launchers.rdsl(), scratch).run();
                    case "gradle" -> new GradleBenchmark(launchers.rdsl(), scratch).run();
                    case "build" -> compiler.build();
                    case "library" -> compiler.library();
                    case "migrate" -> compiler.migration();
                    case "chain" -> compiler.chain();
                    case "scale" -> compiler.scale();
                    case "switch" -> compiler.largeSwitch();
                    case "editor" -> {
                        EditorBenchmark.mixed(launchers.runtime()).timeWithCompletion("mixed");
                        EditorBenchmark.dense(launchers.runtime()).timeDiagnostics("dense");
                    }
                    default -> EditorBenchmark.mixed(launchers.runtime()).watchMemory();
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
