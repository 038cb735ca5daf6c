package org.rangedsl.benchmarks.tools;

import static org.rangedsl.benchmarks.tools.Timings.call;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.RangeDslCompiler;
import org.rangedsl.compiler.SourceFile;

/** How the compiler's time and memory compare with javac's, and how they grow. */
record CompilerBenchmarks(Path home, Path scratch) {
    private static final Pattern AFTER_COLLECTION = Pattern.compile("->(\\d+)M");

    /** javac is given the Java that RangeDSL makes of the project. */
    void build() throws IOException, InterruptedException {
        Path sources = SampleProject.write(SampleProject.files(200, 100), scratch.resolve("project"));
        call(scratch, rdsl(), "compile", sources, "-d", "java");
        List<Object> javac = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"), "bin", "javac"),
                "-cp", runtime(), "-d", "classes"));
        try (Stream<Path> files = Files.list(scratch.resolve("java/sample"))) {
            javac.addAll(files.toList());
        }
        new Timings().add("`javac`, 200 files of 100 lines", round -> call(scratch, javac.toArray()))
                .add("`rdsl build`", round -> call(scratch, rdsl(), "build", sources, "-d", "classes" + round))
                .report(0, 3);
    }

    void scale() throws IOException, InterruptedException {
        Map<String, List<SourceFile>> projects = new LinkedHashMap<>();
        projects.put("`rdsl check`, 50 files of 100 lines", SampleProject.files(50, 100));
        projects.put("ten times the files", SampleProject.files(500, 100));
        projects.put("ten times the lines in each", SampleProject.files(50, 1000));
        Timings timings = new Timings();
        Map<String, Path> logs = new LinkedHashMap<>();
        for (Map.Entry<String, List<SourceFile>> project : projects.entrySet()) {
            Path folder = SampleProject.write(project.getValue(), scratch.resolve("scale" + logs.size()));
            logs.put(project.getKey(), folder.resolve("gc.log"));
            timings.add(project.getKey(), round ->
                    call(folder, "env", "RDSL_JAVA_OPTS=-Xlog:gc:gc.log", rdsl(), "check", "."));
        }
        timings.report(0, 1);
        double base = peakHeap(logs.values().iterator().next());
        for (Map.Entry<String, Path> log : logs.entrySet()) {
            int peak = peakHeap(log.getValue());
            System.out.printf(Locale.ROOT, "| peak heap: %s | %d MiB | %.2f |%n", log.getKey(), peak, peak / base);
        }
    }

    /** In this JVM, so that starting one does not hide the growth. */
    void largeSwitch() throws IOException, InterruptedException {
        new Timings().add("translating a switch of 200 arms, warm", round -> translateSwitch(200))
                .add("one of 2,000 arms", round -> translateSwitch(2000)).report(5, 5);
    }

    private void translateSwitch(int arms) {
        String cases = IntStream.range(0, arms).mapToObj(arm -> switch (arm % 3) {
            case 0 -> "case \"s" + arm + "\" -> " + arm + ";\n";
            case 1 -> "case " + arm + " -> " + arm + ";\n";
            default -> "case Point(" + arm % 50 + ", " + arm / 50 + ") -> " + arm + ";\n";
        }).collect(Collectors.joining());
        SourceFile file = new SourceFile(Path.of("Large.rdsl"), "class Large { record Point(int x, int y) { }\n"
                + "int choose(Object o) { return switch (o) {\n" + cases + "default -> -1; }; } }");
        List<?> diagnostics = new RangeDslCompiler().translate(CompileRequest.of(List.of(file), List.of(runtime())))
                .diagnostics();
        if (!diagnostics.isEmpty()) {
            throw new IllegalStateException(diagnostics.toString());
        }
    }

    /** The most MiB that any collection left behind. */
    private static int peakHeap(Path log) throws IOException {
        return AFTER_COLLECTION.matcher(Files.readString(log)).results()
                .mapToInt(size -> Integer.parseInt(size.group(1))).max().orElseThrow();
    }

    private Path rdsl() {
        return home.resolve("bin/rdsl");
    }

    private Path runtime() {
        return home.resolve("lib/org.rangedsl.runtime.jar");
    }
}
