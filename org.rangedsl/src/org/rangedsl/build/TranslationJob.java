package org.rangedsl.build;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.Processors;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.io.SourceReader;
import org.rangedsl.io.Sources;

/**
 * The translation of one source set, for a build tool that compiles the Java itself.
 *
 * @param compiler a text that changes with the plugin and with the JDK
 */
public record TranslationJob(Inputs inputs, Platform platform, File generated, File state, String compiler,
        JavaCheck check, IncrementalBuilder.Staleness staleness) implements PortableWork<TranslationJob.Report> {

    /** The files to translate and the Java beside them, those that are only read, and the module's descriptor. */
    public record Inputs(List<File> sources, List<File> context, List<File> descriptor, String encoding,
            String encodingSetting) implements Serializable {

        public SourceReader reader() {
            return new SourceReader(Charset.forName(encoding), encodingSetting, SourceReader.BadBytes.HARMLESS_ALLOWED);
        }

        public Sources read(List<File> files) throws IOException {
            return Sources.read(paths(files), reader());
        }

        public Optional<String> descriptorText() throws IOException {
            return read(descriptor).files().stream().map(SourceFile::text).findFirst();
        }
    }

    /** An {@link Environment}. Its level is null if none is set. */
    public record Platform(List<File> classPath, List<String> options, Integer level, List<File> processorPath,
            List<String> processorNames, List<String> processorOptions) implements Serializable {

        public static Platform of(Environment environment) {
            Processors processors = environment.processors();
            return new Platform(files(environment.classPath()), environment.javacOptions(),
                    environment.sourceLevel().isPresent() ? environment.sourceLevel().getAsInt() : null,
                    files(processors.path()), processors.names(), processors.options());
        }

        public Environment environment() {
            return new Environment(paths(classPath), options,
                    level == null ? OptionalInt.empty() : OptionalInt.of(level),
                    new Processors(paths(processorPath), processorNames, processorOptions));
        }
    }

    /** A diagnostic, with the line of the source that it is about. */
    public record Message(File file, int line, int column, boolean isError, String text, String sourceLine)
            implements Serializable {
        public static Message of(Diagnostic diagnostic) {
            return new Message(diagnostic.file().path().toFile(), diagnostic.line(), diagnostic.column(),
                    diagnostic.isError(), diagnostic.message() + " [" + diagnostic.code().id() + "]"
                            + diagnostic.fix().map(fix -> System.lineSeparator() + "  fix: " + fix.title()).orElse(""),
                    diagnostic.file().lines().text(diagnostic.line()));
        }
    }

    /** What the job did: the sources that it translated, the files that it wrote or deleted, and its messages. */
    public record Report(List<File> translated, List<File> changed, List<Message> messages) implements Serializable {

        public static final Report NOTHING = new Report(List.of(), List.of(), List.of());

        public boolean hasErrors() {
            return messages.stream().anyMatch(Message::isError);
        }
    }

    public static List<File> files(List<Path> paths) {
        return paths.stream().map(Path::toFile).toList();
    }

    private static List<Path> paths(List<File> files) {
        return files.stream().map(File::toPath).toList();
    }

    @Override
    public Report run() throws IOException {
        return runUnless(characters -> false).orElseThrow(() -> new IllegalStateException("the job was not run"));
    }

    /**
     * Runs the job on a JDK, in a JVM of its own if that is not the running one and there is something to do.
     *
     * @param compilerJar has all that such a JVM needs
     * @param isCold whether this JVM has only just started, so that a large job is faster in another
     */
    public Report runOn(Jdk jdk, Path compilerJar, boolean isCold) throws IOException {
        boolean isRunning = jdk.isRunning();
        // Processors may need the options of this JVM.
        Optional<Report> here = runUnless(characters -> !isRunning || isCold && platform.processorPath().isEmpty()
                && characters > ForkedTranslation.WORTHWHILE_CHARACTERS);
        return here.isPresent() ? here.get()
                : ForkedTranslation.run(this, Report.class, Path.of(state + ".job"), jdk, compilerJar);
    }

    /** Empty if there are so many characters to translate that they are left to another JVM. */
    private Optional<Report> runUnless(LongPredicate isLeft) throws IOException {
        Sources sources = inputs.read(inputs.sources);
        if (!sources.diagnostics().isEmpty()) {
            return Optional.of(
                    new Report(List.of(), List.of(), sources.diagnostics().stream().map(Message::of).toList()));
        }
        IncrementalBuilder.Pending build = new IncrementalBuilder(generated.toPath(), state.toPath(), compiler,
                staleness).prepare(request(sources));
        return build.hasWork() && isLeft.test(build.characters()) ? Optional.empty()
                : Optional.of(reportOf(build.run()));
    }

    private static Report reportOf(BuildResult result) {
        return new Report(result.translated().stream().map(source -> source.path().toFile()).toList(),
                files(Stream.concat(result.written().stream(), result.deleted().stream()).toList()),
                result.diagnostics().stream().map(Message::of).toList());
    }

    private BuildRequest request(Sources sources) throws IOException {
        return new BuildRequest(sources.files(), inputs.read(inputs.context).files(), platform.environment(),
                inputs.descriptorText(), Charset.forName(inputs.encoding), check, CancelIndicator.NullImpl);
    }
}
