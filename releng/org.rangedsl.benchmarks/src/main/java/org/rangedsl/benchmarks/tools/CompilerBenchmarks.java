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
import org.rangedsl.io.Sources;

/** How the compiler's time and memory compare with javac's, and how they grow. */
record CompilerBenchmarks(Launchers launchers, Path scratch) {
    private static final String JAVAC = "com.sun.tools.javac.Main";
    private static final int MIGRATIONS = 3;
    private static final Pattern AFTER_COLLECTION = Pattern.compile("->(\\d+)M");

    /** javac is given the Java that RangeDSL makes of the project. */
    void build() throws IOException, InterruptedException {
        Path sources = SampleProject.write(DenseProject.files(150, 100), scratch.resolve("dense"));
        call(scratch, launchers.rdsl(), "compile", sources, "-d", "dense-java");
        List<Object> arguments = javacArguments(scratch.resolve("dense-java"));
        List<Object> java = launchers.javaAsFor("build");
        new Timings().add("javac on the Java of 150 dense files, same options",
                        round -> call(scratch, java, JAVAC, arguments))
                .add("`rdsl build`", round -> build(sources, round))
                .add("stock `javac`", round -> call(scratch, Launchers.ofJdk("javac"), arguments)).report(0, 3);
    }

    void library() throws IOException, InterruptedException {
        RealLibrary library = RealLibrary.load();
        List<Object> arguments = javacArguments(SampleProject.write(library.files(), scratch.resolve("original")));
        Path sources = SampleProject.write(library.inNewSyntax(launchers.runtime()), scratch.resolve("library"));
        List<Object> java = launchers.javaAsFor("build");
        new Timings()
                .add("stock `javac` on Commons Lang", round -> call(scratch, Launchers.ofJdk("javac"), arguments))
                .add("`rdsl build` on it in the new syntax", round -> build(sources, round))
                .add("javac with the options of `rdsl`", round -> call(scratch, java, JAVAC, arguments)).report(0, 3);
    }

    /** Each round migrates a copy of its own, which the next job then builds. */
    void migration() throws IOException, InterruptedException {
        List<SourceFile> files = RealLibrary.load().files();
        Path original = SampleProject.write(files, scratch.resolve("unmigrated"));
        List<Path> copies = new ArrayList<>();
        while (copies.size() < MIGRATIONS) {
            copies.add(SampleProject.write(files, scratch.resolve("migrated" + copies.size())));
        }
        new Timings().add("`rdsl build` of Commons Lang as Java", round -> build(original, round))
                .add("`rdsl migrate`", round -> call(scratch, launchers.rdsl(), "migrate", copies.get(round)))
                .add("`rdsl build` of the result", round -> build(copies.get(round), round)).report(0, MIGRATIONS);
    }

    private void build(Path sources, int round) throws IOException, InterruptedException {
        call(scratch, launchers.rdsl(), "build", sources, "-d", sources + "-classes" + round);
    }

    private List<Object> javacArguments(Path sources) throws IOException {
        return Stream.<Object>concat(Stream.of("-encoding", "UTF-8", "-proc:none", "-cp", launchers.runtime(), "-d",
                sources + "-classes"), Sources.find(List.of(sources)).stream()).toList();
    }

    void chain() throws IOException, InterruptedException {
        for (String type : List.of("String", "ReadOnlySpan<char>")) {
            Timings timings = new Timings();
            for (int length : List.of(30, 300)) {
                String lines = IntStream.range(0, length)
                        .mapToObj(line -> "var s" + (line + 1) + " = s" + line + "[1..].trim();\n")
                        .collect(Collectors.joining());
                Path file = Files.writeString(scratch.resolve("Chain" + length + ".rdsl"),
                        "class Chain { int of(" + type + " s0) {\n" + lines + "return s" + length + ".length(); } }");
                timings.add("`rdsl check`, a chain of " + length + " inferences from a `" + type + "`",
                        round -> call(scratch, launchers.rdsl(), "check", file));
            }
            timings.report(1, 5);
        }
    }

    void scale() throws IOException, InterruptedException {
        Map<String, List<SourceFile>> projects = new LinkedHashMap<>();
        projects.put("`rdsl check`, 20 dense files of 100 lines", DenseProject.files(20, 100));
        projects.put("ten times the files", DenseProject.files(200, 100));
        projects.put("ten times the lines in each", DenseProject.files(20, 960));
        Timings timings = new Timings();
        Map<String, Path> logs = new LinkedHashMap<>();
        for (Map.Entry<String, List<SourceFile>> project : projects.entrySet()) {
            Path folder = SampleProject.write(project.getValue(), scratch.resolve("scale" + logs.size()));
            logs.put(project.getKey(), folder.resolve("gc.log"));
            timings.add(project.getKey(), round ->
                    call(folder, "env", "RDSL_JAVA_OPTS=-Xlog:gc:gc.log", launchers.rdsl(), "check", "."));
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
        List<?> diagnostics = new RangeDslCompiler()
                .translate(CompileRequest.of(List.of(file), List.of(launchers.runtime()))).diagnostics();
        if (!diagnostics.isEmpty()) {
            throw new IllegalStateException(diagnostics.toString());
        }
    }

    /** The most MiB that any collection left behind. */
    private static int peakHeap(Path log) throws IOException {
        return AFTER_COLLECTION.matcher(Files.readString(log)).results()
                .mapToInt(size -> Integer.parseInt(size.group(1))).max().orElseThrow();
    }
}
