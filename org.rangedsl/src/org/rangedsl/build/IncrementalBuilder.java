package org.rangedsl.build;

import com.google.common.collect.Maps;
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
    private final Staleness staleness;

    /**
     * How the Java compiler's caller sees that a file has changed. Even with the same Java, a file must be compiled
     * again if its source lines have moved, or its classes would keep the old line numbers.
     */
    public enum Staleness {
        /** Such a file is touched. */
        BY_TIME,
        /** Each file ends with a fingerprint of its lines. */
        BY_CONTENT
    }

    /**
     * Takes the folder to generate into, a file elsewhere to remember builds in, and a text that changes with the
     * compiler and with its JDK.
     */
    public IncrementalBuilder(Path outputFolder, Path stateFile, String compilerVersion, Staleness staleness) {
        this.folder = new OutputFolder(outputFolder.toAbsolutePath().normalize());
        this.stateFile = stateFile;
        this.compilerVersion = compilerVersion;
        this.staleness = staleness;
    }

    public IncrementalBuilder(Path outputFolder, Path stateFile, String compilerVersion) {
        this(outputFolder, stateFile, compilerVersion, Staleness.BY_TIME);
    }

    /** A build whose sources have been compared with those of the last. It may be run once. */
    public final class Pending {
        private final BuildRequest request;
        private final CompileRequest project;
        private final BuildState before = BuildState.read(stateFile);
        private final BuildEnvironment environment;
        private final SourceChanges changes;

        private Pending(BuildRequest request) throws IOException {
            this.request = request;
            project = new CompileRequest(request.sources(), request.context(), request.environment(), request.cancel());
            environment = BuildEnvironment.of(String.join("\n", compilerVersion, request.encoding().name(),
                    request.javaCheck().name(), request.moduleDescriptor().orElse("")), project, before.environment());
            changes = SourceChanges.since(before, stateFile, environment, request.sources(), folder);
        }

        public boolean hasWork() {
            return !changes.isEmpty() || !before.owned().stream().filter(path -> !path.endsWith(LombokConfig.FILE_NAME))
                    .allMatch(before.outputs()::containsKey);
        }

        /** The length of the changed {@code .rdsl} files. */
        public long characters() {
            return changes.changed().stream().filter(source -> !source.isJava())
                    .mapToLong(source -> source.text().length()).sum();
        }

        public BuildResult run() throws IOException {
            if (!hasWork()) {
                if (!environment.equals(before.environment())) {
                    new BuildState(environment, before.entries(), before.owned()).write(stateFile);
                }
                return BuildResult.UP_TO_DATE;
            }
            Pipeline pipeline = new Pipeline(Settings.of(
                    request.javaCheck() == JavaCheck.NONE ? Settings.Goal.TRANSLATION : Settings.Goal.CHECK));
            return write(Retranslation.run(new CompileRequest(project.sources(), project.context(),
                    ModuleOptions.adapt(request), project.cancel()), changes,
                    files -> pipeline.run(files).translation()));
        }

        private BuildResult write(Retranslation run) throws IOException {
            List<Diagnostic> diagnostics = new ArrayList<>(run.diagnostics());
            diagnostics.addAll(OutputClashes.among(run.generated().values(), untouchedOutputs(run)));
            Map<String, byte[]> files = new LinkedHashMap<>();
            Map<String, Entry> entries = entries(run, files, unfinished(run, diagnostics));
            files.putAll(lombokSettings(entries));
            Set<String> owned = new TreeSet<>(files.keySet());
            entries.values().forEach(entry -> entry.outputs().forEach(output -> owned.add(output.path())));
            BuildState after = new BuildState(environment, entries, owned);
            BuildState.Update update = before.advanceTo(after, files, folder, stateFile);
            List<Path> written = new ArrayList<>(update.written());
            written.addAll(touchWhereOnlyLinesMoved(after));
            after.write(stateFile);
            return new BuildResult(List.copyOf(run.translated()), List.copyOf(run.generated().values()), diagnostics,
                    written, update.deleted());
        }

        /** The Java compiler stops early after an error, so then none of its files counts as checked. */
        private Set<SourceFile> unfinished(Retranslation run, List<Diagnostic> diagnostics) {
            Set<SourceFile> failed = diagnostics.stream().filter(Diagnostic::isError).map(Diagnostic::file)
                    .collect(Collectors.toCollection(HashSet::new));
            // If the compiler gave up on one file, the others have neither errors nor output.
            run.translated().stream().filter(source -> !run.generated().containsKey(source)).forEach(failed::add);
            return failed.isEmpty() || request.javaCheck() == JavaCheck.NONE ? failed : run.translated();
        }

        /** Adds the content of each new file to a map. */
        private Map<String, Entry> entries(Retranslation run, Map<String, byte[]> files, Set<SourceFile> unfinished) {
            Map<String, Entry> entries = new TreeMap<>();
            for (SourceFile source : request.sources()) {
                String key = BuildState.key(source, stateFile);
                GeneratedFile java = run.generated().get(source);
                entries.put(key, new Entry(
                        unfinished.contains(source) ? BuildState.UNKNOWN : Fingerprint.of(source.text()),
                        run.exportedBy(source), java == null ? before.outputsOf(key) : List.of(output(java, files))));
            }
            return entries;
        }

        private Output output(GeneratedFile java, Map<String, byte[]> files) {
            SourceLines lines = SourceLines.of(java);
            String newline = java.source().lines().terminator();
            String mark = staleness == Staleness.BY_TIME ? ""
                    : newline + "// Source lines: " + Fingerprint.of(lines.toString()) + newline;
            byte[] content = files.computeIfAbsent(java.relativePath(),
                    path -> JavaText.encode(java.text() + mark, request.encoding()));
            return new Output(java.relativePath(), Fingerprint.of(content), lines);
        }

        /** Lombok reads the settings above a generated file, which are not those above its source. */
        private Map<String, byte[]> lombokSettings(Map<String, Entry> entries) {
            Map<String, byte[]> files = new TreeMap<>();
            for (SourceFile source : project.environment().processors().isEmpty() ? List.<SourceFile>of()
                    : request.sources()) {
                for (Output output : entries.get(BuildState.key(source, stateFile)).outputs()) {
                    LombokConfig.forwarding(source.path(), folder.root().resolve(output.path()).getParent())
                            .ifPresent(text -> files.put(output.path().replaceFirst("[^/]*$", LombokConfig.FILE_NAME),
                                    text.getBytes(StandardCharsets.UTF_8)));
                }
            }
            return files;
        }

        private Map<String, SourceFile> untouchedOutputs(Retranslation run) {
            Map<String, SourceFile> owners = new HashMap<>();
            request.sources().stream().filter(source -> !run.translated().contains(source)).forEach(source -> before
                    .outputsOf(BuildState.key(source, stateFile)).forEach(output -> owners.put(output.path(), source)));
            return owners;
        }

        private List<Path> touchWhereOnlyLinesMoved(BuildState after) throws IOException {
            Map<String, Output> earlier = before.outputs();
            List<Path> touched = new ArrayList<>();
            for (Output output : after.outputs().values()) {
                Output old = earlier.get(output.path());
                if (old != null && old.content().equals(output.content()) && !old.lines().equals(output.lines())) {
                    touched.add(folder.touch(output.path()));
                }
            }
            return touched;
        }
    }

    public Pending prepare(BuildRequest request) throws IOException {
        return new Pending(request);
    }

    public BuildResult build(BuildRequest request) throws IOException {
        return prepare(request).run();
    }

    /** The source lines of each generated file, by its path below the output folder, with {@code /} in it. */
    public Map<String, SourceLines> sourceLines() {
        return Maps.transformValues(BuildState.read(stateFile).outputs(), Output::lines);
    }

    /** Deletes all that builds have written, forgets them, and returns the generated files among that. */
    public List<Path> clean() throws IOException {
        List<Path> deleted = folder.delete(BuildState.read(stateFile).owned());
        Files.deleteIfExists(stateFile);
        return deleted;
    }
}
