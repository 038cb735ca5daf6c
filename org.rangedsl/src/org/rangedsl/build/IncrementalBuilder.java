package org.rangedsl.build;

import com.google.common.collect.Sets;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.rangedsl.backend.SourceLines;
import org.rangedsl.build.BuildState.Entry;
import org.rangedsl.build.BuildState.Output;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.Processors;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.driver.Pipeline;
import org.rangedsl.driver.Settings;
import org.rangedsl.io.Fingerprint;
import org.rangedsl.io.JavaText;
import org.rangedsl.io.OutputClashes;
import org.rangedsl.processing.LombokConfig;

/**
 * Brings a folder of generated Java up to date. It compares contents, not times, and deletes only what it wrote. After
 * a build that was cut short at any point, the next one gives the same result as a clean one.
 */
public final class IncrementalBuilder {
    private final OutputFolder folder;
    private final Path stateFile;
    private final String compilerVersion;

    /**
     * Takes the folder to generate into, a file elsewhere to remember builds in, and a text that changes with the
     * compiler and with its JDK.
     */
    public IncrementalBuilder(Path outputFolder, Path stateFile, String compilerVersion) {
        this.folder = new OutputFolder(outputFolder.toAbsolutePath().normalize());
        this.stateFile = stateFile;
        this.compilerVersion = compilerVersion;
    }

    /** A build whose sources have been compared with those of the last. It may be run once. */
    public final class Pending {
        private final BuildRequest request;
        private final BuildState before = BuildState.read(stateFile);
        private final String environment;
        private final SourceChanges changes;

        private Pending(BuildRequest request) throws IOException {
            this.request = request;
            environment = environmentOf(request);
            changes = SourceChanges.since(before, environment, request.sources(), folder);
        }

        public boolean hasWork() {
            return !changes.isEmpty() || !withoutSettings(before.owned()).equals(outputs(before.entries()).keySet());
        }

        /** The length of the changed {@code .rdsl} files, which the build translates first. */
        public long characters() {
            return changes.changed().stream().filter(source -> !source.isJava())
                    .mapToLong(source -> source.text().length()).sum();
        }

        public BuildResult run() throws IOException {
            return hasWork() ? build(request, before, environment, changes) : BuildResult.UP_TO_DATE;
        }
    }

    public Pending prepare(BuildRequest request) throws IOException {
        return new Pending(request);
    }

    private static Set<String> withoutSettings(Set<String> paths) {
        return paths.stream().filter(path -> !path.endsWith(LombokConfig.FILE_NAME)).collect(Collectors.toSet());
    }

    private String environmentOf(BuildRequest request) throws IOException {
        Processors processors = request.environment().processors();
        return Fingerprint.of(String.join("\n", compilerVersion, request.environment().toString(),
                request.encoding().name(), request.javaCheck().name(), request.moduleDescriptor().orElse(""),
                request.context().stream().map(file -> Fingerprint.of(file.text())).toList().toString(),
                Fingerprint.ofClassPath(request.environment().classPath()), Fingerprint.ofClassPath(processors.path()),
                processors.isEmpty() ? "" : LombokConfig.fingerprint(request.sources())));
    }

    public BuildResult build(BuildRequest request) throws IOException {
        return prepare(request).run();
    }

    private BuildResult build(BuildRequest request, BuildState before, String environment, SourceChanges changes)
            throws IOException {
        Pipeline pipeline = new Pipeline(
                Settings.of(request.javaCheck() == JavaCheck.NONE ? Settings.Goal.TRANSLATION : Settings.Goal.CHECK));
        Retranslation run = Retranslation.run(new CompileRequest(request.sources(), request.context(),
                ModuleOptions.adapt(request), request.cancel()), changes, files -> pipeline.run(files).translation());
        List<Diagnostic> diagnostics = new ArrayList<>(run.diagnostics());
        diagnostics.addAll(OutputClashes.among(run.generated().values(), untouchedOutputs(request, run, before)));

        Map<String, byte[]> files = new LinkedHashMap<>();
        run.generated().values().forEach(file ->
                files.putIfAbsent(file.relativePath(), JavaText.encode(file.text(), request.encoding())));
        Map<String, Entry> entries = entries(request, run, before, files, unfinished(request, run, diagnostics));
        files.putAll(lombokSettings(request, entries));
        BuildState after = new BuildState(environment, entries, Sets.union(outputs(entries).keySet(), files.keySet()));

        // Files are claimed before they are written, and nothing is trusted until all of them are.
        Set<String> claimed = new TreeSet<>(before.owned());
        claimed.addAll(after.owned());
        new BuildState(BuildState.UNKNOWN, before.entries(), claimed).write(stateFile);
        claimed.removeAll(after.owned());
        List<Path> deleted = folder.delete(claimed);
        List<Path> written = new ArrayList<>(folder.write(files));
        written.addAll(touchWhereOnlyLinesMoved(before, after));
        after.write(stateFile);
        return new BuildResult(List.copyOf(run.translated()), List.copyOf(run.generated().values()), diagnostics,
                written, deleted);
    }

    /** The source lines of each generated file, by its path below the output folder, with {@code /} in it. */
    public Map<String, SourceLines> sourceLines() {
        Map<String, SourceLines> lines = new TreeMap<>();
        outputs(BuildState.read(stateFile).entries()).forEach((path, output) -> lines.put(path, output.lines()));
        return lines;
    }

    /** Deletes all that builds have written, forgets them, and returns the generated files among that. */
    public List<Path> clean() throws IOException {
        List<Path> deleted = folder.delete(BuildState.read(stateFile).owned());
        Files.deleteIfExists(stateFile);
        return deleted;
    }

    /** Lombok reads the settings above a generated file, which are not those above its source. */
    private Map<String, byte[]> lombokSettings(BuildRequest request, Map<String, Entry> entries) {
        Map<String, byte[]> files = new TreeMap<>();
        for (SourceFile source : request.environment().processors().isEmpty() ? List.<SourceFile>of()
                : request.sources()) {
            entries.get(BuildState.key(source)).output().ifPresent(output -> LombokConfig
                    .forwarding(source.path(), folder.root()).ifPresent(text -> files.put(
                            output.path().replaceFirst("[^/]*$", LombokConfig.FILE_NAME),
                            text.getBytes(StandardCharsets.UTF_8))));
        }
        return files;
    }

    /** The Java compiler stops early after an error, so then none of the files that it was given counts as checked. */
    private static Set<SourceFile> unfinished(BuildRequest request, Retranslation run, List<Diagnostic> diagnostics) {
        Set<SourceFile> failed = diagnostics.stream().filter(Diagnostic::isError).map(Diagnostic::file)
                .collect(Collectors.toCollection(HashSet::new));
        // If the compiler gave up on one file, the others have neither errors nor output.
        run.translated().stream().filter(source -> !run.generated().containsKey(source)).forEach(failed::add);
        return failed.isEmpty() || request.javaCheck() == JavaCheck.NONE ? failed : run.translated();
    }

    private static Map<String, Entry> entries(BuildRequest request, Retranslation run, BuildState before,
            Map<String, byte[]> files, Set<SourceFile> unfinished) {
        Map<String, Entry> entries = new TreeMap<>();
        for (SourceFile source : request.sources()) {
            Optional<Entry> earlier = before.entry(source);
            Optional<Output> output = Optional.ofNullable(run.generated().get(source))
                    .map(file -> output(file, files))
                    .or(() -> earlier.flatMap(Entry::output));
            entries.put(BuildState.key(source), new Entry(
                    unfinished.contains(source) ? BuildState.UNKNOWN : Fingerprint.of(source.text()),
                    run.exportedBy(source), output));
        }
        return entries;
    }

    private static Output output(GeneratedFile file, Map<String, byte[]> files) {
        return new Output(file.relativePath(), Fingerprint.of(files.get(file.relativePath())), SourceLines.of(file));
    }

    private static Map<String, SourceFile> untouchedOutputs(BuildRequest request, Retranslation run,
            BuildState before) {
        Map<String, SourceFile> owners = new HashMap<>();
        request.sources().stream().filter(source -> !run.translated().contains(source)).forEach(source ->
                before.entry(source).flatMap(Entry::output).ifPresent(output -> owners.put(output.path(), source)));
        return owners;
    }

    /**
     * Touches each file whose Java is the same though its source lines have moved. It must be compiled again, or its
     * classes would keep the old line numbers.
     */
    private List<Path> touchWhereOnlyLinesMoved(BuildState before, BuildState after) throws IOException {
        Map<String, Output> earlier = outputs(before.entries());
        List<Path> touched = new ArrayList<>();
        for (Output output : outputs(after.entries()).values()) {
            Output old = earlier.get(output.path());
            if (old != null && old.content().equals(output.content()) && !old.lines().equals(output.lines())) {
                touched.add(folder.touch(output.path()));
            }
        }
        return touched;
    }

    private static Map<String, Output> outputs(Map<String, Entry> entries) {
        Map<String, Output> outputs = new TreeMap<>();
        for (Entry entry : entries.values()) {
            entry.output().ifPresent(output -> outputs.put(output.path(), output));
        }
        return outputs;
    }
}
