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
import org.rangedsl.compiler.Translation;
import org.rangedsl.io.Sources;
import org.rangedsl.javac.JavacSession;
import org.rangedsl.javac.SourcePath;

/** How the compiler's time and memory compare with javac's, and how they grow. */
record CompilerBenchmarks(Launchers launchers, Path scratch) {
    private static final String JAVAC = "com.sun.tools.javac.Main";
    private static final int MIGRATIONS = 3;
    private static final Pattern AFTER_COLLECTION = Pattern.compile("->(\\d+)M");

    /** javac is given the Java that RangeDSL makes of the project. */
    void build() throws IOException, InterruptedException {
        Path sources = SampleProject.write(DenseProject.files(150, 100), scratch.resolve("dense"));
        Path java = javaOf(sources);
        new Timings().add("javac on the Java of 150 dense files, same options", javac(java))
                .add("`rdsl build`", round -> build(sources, round))
                .add("stock `javac`", stockJavac(java)).report(0, 3);
    }

    void library() throws IOException, InterruptedException {
        RealLibrary library = RealLibrary.load();
        Path original = SampleProject.write(library.files(), scratch.resolve("original"));
        Path sources = SampleProject.write(library.inNewSyntax(launchers.runtime()), scratch.resolve("library"));
        new Timings().add("javac on Commons Lang, same options", javac(original))
                .add("`rdsl build` on it in the new syntax", round -> build(sources, round))
                .add("stock `javac`", stockJavac(original)).report(0, 3);
    }

    /** Each round migrates a copy of its own, which the next job then builds. */
    void migration() throws IOException, InterruptedException {
        List<SourceFile> files = RealLibrary.load().files();
        Path original = SampleProject.write(files, scratch.resolve("unmigrated"));
        List<Path> copies = new ArrayList<>();
        while (copies.size() < MIGRATIONS) {
            copies.add(SampleProject.write(files, scratch.resolve("migrated" + copies.size())));
        }
        new Timings().add("javac on Commons Lang, same options", javac(original))
                .add("`rdsl build` of it as Java", round -> build(original, round))
                .add("`rdsl migrate`", round -> call(scratch, launchers.rdsl(), "migrate", copies.get(round)))
                .add("`rdsl build` of the result", round -> build(copies.get(round), round)).report(0, MIGRATIONS);
    }

    private void build(Path sources, int round) throws IOException, InterruptedException {
        call(scratch, launchers.rdsl(), "build", sources, "-d", sources + "-classes" + round);
    }

    /** Translates a file or a folder, and gives the folder of its Java. */
    private Path javaOf(Path sources) throws IOException, InterruptedException {
        Path java = Files.createTempDirectory(scratch, "java");
        call(scratch, launchers.rdsl(), "compile", sources, "-d", java);
        return java;
    }

    /** The base of every comparison: javac in a JVM with the options of {@code rdsl}. */
    private Timings.Job javac(Path sources) throws IOException, InterruptedException {
        List<Object> java = launchers.javaAsFor("build");
        List<Object> arguments = javacArguments(sources);
        return round -> call(scratch, java, JAVAC, arguments);
    }

    private Timings.Job stockJavac(Path sources) throws IOException {
        List<Object> arguments = javacArguments(sources);
        return round -> call(scratch, Launchers.ofJdk("javac"), arguments);
    }

    private List<Object> javacArguments(Path sources) throws IOException {
        return Stream.<Object>concat(Stream.of("-encoding", "UTF-8", "-proc:none", "-cp", launchers.runtime(), "-d",
                sources + "-classes"), Sources.find(List.of(sources)).stream()).toList();
    }

    void chain() throws IOException, InterruptedException {
        for (String type : List.of("String", "ReadOnlySpan<char>")) {
            Path shorter = writeChain(30, type);
            Path longer = writeChain(300, type);
            List<Timings.Cost> costs = new Timings()
                    .add("javac on the Java of a chain of 30 inferences from a `" + type + "`, same options",
                            javac(javaOf(shorter)))
                    .add("`rdsl check` of that chain", round -> call(scratch, launchers.rdsl(), "check", shorter))
                    .add("of a chain of 300", round -> call(scratch, launchers.rdsl(), "check", longer)).report(1, 5);
            costs.get(2).print("300 against 30", costs.get(1));
        }
    }

    private Path writeChain(int length, String type) throws IOException {
        String lines = IntStream.range(0, length)
                .mapToObj(line -> "var s" + (line + 1) + " = s" + line + "[1..].trim();\n")
                .collect(Collectors.joining());
        return Files.writeString(scratch.resolve("Chain" + length + ".rdsl"),
                "class Chain { int of(" + type + " s0) {\n" + lines + "return s" + length + ".length(); } }");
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
            System.out.printf(Locale.ROOT, "| peak heap: %s | %d MiB | %.2f | | |%n", log.getKey(), peak,
                    peak / base);
        }
    }

    /** In this JVM, so that starting one does not hide the growth. */
    void largeSwitch() throws IOException, InterruptedException {
        SourceFile java = new SourceFile(Path.of("Large.java"), translateSwitch(200));
        List<Timings.Cost> costs = new Timings()
                .add("one warm attribution of the Java of a switch of 200 arms", round -> attribute(java))
                .add("translating that switch, warm", round -> translateSwitch(200))
                .add("one of 2,000 arms", round -> translateSwitch(2000)).report(5, 5);
        costs.get(2).print("2,000 against 200", costs.get(1));
    }

    private void attribute(SourceFile java) {
        try (JavacSession javac = new JavacSession(CompileRequest.of(List.of(), List.of(launchers.runtime())))) {
            requireNone(javac.attribute(List.of(java), new SourcePath()).get(0).errors());
        }
    }

    private String translateSwitch(int arms) {
        String cases = IntStream.range(0, arms).mapToObj(arm -> switch (arm % 3) {
            case 0 -> "case \"s" + arm + "\" -> " + arm + ";\n";
            case 1 -> "case " + arm + " -> " + arm + ";\n";
            default -> "case Point(" + arm % 50 + ", " + arm / 50 + ") -> " + arm + ";\n";
        }).collect(Collectors.joining());
        SourceFile file = new SourceFile(Path.of("Large.rdsl"), "class Large { record Point(int x, int y) { }\n"
                + "int choose(Object o) { return switch (o) {\n" + cases + "default -> -1; }; } }");
        Translation translation =
                new RangeDslCompiler().translate(CompileRequest.of(List.of(file), List.of(launchers.runtime())));
        requireNone(translation.diagnostics());
        return translation.files().get(0).text();
    }

    private static void requireNone(List<?> diagnostics) {
        if (!diagnostics.isEmpty()) {
            throw new IllegalStateException(diagnostics.toString());
        }
    }

    /** The most MiB that any collection left behind. */
    private static int peakHeap(Path log) throws IOException {
        return AFTER_COLLECTION.matcher(Files.readString(log)).results()
                .mapToInt(size -> Integer.parseInt(size.group(1))).max()
                .orElseThrow(() -> new IllegalStateException("No collection is logged in " + log));
    }
}
