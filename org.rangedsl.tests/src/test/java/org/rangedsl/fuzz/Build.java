package org.rangedsl.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.rangedsl.backend.Compilation;
import org.rangedsl.backend.JavaBackend;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Translation;
import org.rangedsl.driver.Pipeline;
import org.rangedsl.driver.Settings;
import org.rangedsl.tests.Program;

/** Compiles a generated program whose first files may lie in a library, as a jar of another team's would. */
final class Build {
    /** The launcher of another version of RangeDSL, to see whether the fuzzers would have found its faults. */
    private static final String COMMAND = System.getProperty("rdsl.fuzz.command");

    private final Path folder;
    private final SortedMap<String, byte[]> classes = new TreeMap<>();
    private final List<String> errors = new ArrayList<>();
    private final List<GeneratedFile> files = new ArrayList<>();

    private Build(Path folder) {
        this.folder = folder;
    }

    /** Compiles each stage against the classes of those before it, in a new folder below the given one. */
    static Build of(List<List<SourceFile>> stages, Settings.Optimisation optimisation, Path scratch) {
        try {
            Build build = new Build(Files.createTempDirectory(scratch, "build"));
            for (List<SourceFile> stage : stages) {
                if (COMMAND != null && optimisation == Settings.Optimisation.ON) {
                    build.byCommand(stage);
                } else if (build.errors.isEmpty()) {
                    build.inMemory(stage, optimisation);
                }
            }
            return build;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void inMemory(List<SourceFile> sources, Settings.Optimisation optimisation) throws IOException {
        List<Path> classPath = List.of(folder, Program.RUNTIME);
        Translation translation = new Pipeline(Settings.of(Settings.Goal.TRANSLATION).with(optimisation))
                .run(CompileRequest.of(sources, classPath)).translation();
        Compilation compilation = new JavaBackend(classPath, List.of()).compile(translation, sources);
        files.addAll(translation.files());
        compilation.diagnostics().stream().filter(Diagnostic::isError).forEach(error ->
                errors.add(error + "\n    " + error.file().lines().text(error.line()).strip()));
        classes.putAll(compilation.classes());
        for (Map.Entry<String, byte[]> compiled : compilation.classes().entrySet()) {
            Path file = folder.resolve(compiled.getKey().replace('.', '/') + ".class");
            Files.createDirectories(file.getParent());
            Files.write(file, compiled.getValue());
        }
    }

    private void byCommand(List<SourceFile> sources) throws IOException {
        Path text = Files.createTempDirectory(folder.getParent(), "sources");
        for (SourceFile source : sources) {
            Files.writeString(text.resolve(source.path().getFileName()), source.text());
        }
        Process process = new ProcessBuilder(COMMAND, "build", text.toString(), "-d", folder.toString(), "-cp",
                folder.toString()).redirectErrorStream(true).start();
        process.inputReader().lines().filter(line -> line.contains("error")).forEach(errors::add);
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                classes.put(folder.relativize(file).toString().replace(".class", "").replace('/', '.'),
                        Files.readAllBytes(file));
            }
        }
    }

    List<String> errors() {
        return errors;
    }

    List<String> run(String mainClass) {
        return program().run(mainClass);
    }

    /** Runs the Java of all stages as Eclipse's compiler takes it. There must be no {@code .java} source. */
    List<String> runInEclipse(String mainClass) {
        return (COMMAND == null ? program().inEclipse() : program()).run(mainClass);
    }

    private Program program() {
        return new Program(new Translation(files, List.of()), new Compilation(classes, List.of()));
    }
}
