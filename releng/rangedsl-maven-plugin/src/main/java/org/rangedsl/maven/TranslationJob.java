package org.rangedsl.maven;

import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.build.BuildRequest;
import org.rangedsl.build.BuildResult;
import org.rangedsl.build.IncrementalBuilder;
import org.rangedsl.build.JavaCheck;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.Processors;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.io.SourceReader;
import org.rangedsl.io.Sources;

/**
 * The work of one execution.
 *
 * @param compiler a text that changes with the plugin and with the JDK
 */
record TranslationJob(Inputs inputs, Platform platform, File generated, File state, String compiler,
        JavaCheck check) implements PortableWork<TranslationJob.Report> {

    /** The files to translate and the Java beside them, those that are only read, and the module's descriptor. */
    record Inputs(List<File> sources, List<File> context, List<File> descriptor, String encoding)
            implements Serializable {

        SourceReader reader() {
            return new SourceReader(Charset.forName(encoding), "project.build.sourceEncoding",
                    SourceReader.BadBytes.HARMLESS_ALLOWED);
        }

        Sources read(List<File> files) throws IOException {
            return Sources.read(paths(files), reader());
        }

        Optional<String> descriptorText() throws IOException {
            return read(descriptor).files().stream().map(SourceFile::text).findFirst();
        }
    }

    /** An {@link Environment}. Its level is null if none is set. */
    record Platform(List<File> classPath, List<String> options, Integer level, List<File> processorPath,
            List<String> processorNames, List<String> processorOptions) implements Serializable {

        static Platform of(Environment environment) {
            Processors processors = environment.processors();
            return new Platform(files(environment.classPath()), environment.javacOptions(),
                    environment.sourceLevel().isPresent() ? environment.sourceLevel().getAsInt() : null,
                    files(processors.path()), processors.names(), processors.options());
        }

        Environment environment() {
            return new Environment(paths(classPath), options,
                    level == null ? OptionalInt.empty() : OptionalInt.of(level),
                    new Processors(paths(processorPath), processorNames, processorOptions));
        }
    }

    /** A diagnostic. */
    record Message(File file, int line, int column, boolean isError, String text) implements Serializable {

        static Message of(Diagnostic diagnostic) {
            return new Message(diagnostic.file().path().toFile(), diagnostic.line(), diagnostic.column(),
                    diagnostic.isError(), diagnostic.message() + " [" + diagnostic.code().id() + "]"
                            + diagnostic.fix().map(fix -> System.lineSeparator() + "  fix: " + fix.title()).orElse(""));
        }

        /** The form of maven-compiler-plugin, which IDEs and CI servers turn into links. */
        @Override
        public String toString() {
            return file + ":[" + line + "," + column + "] " + text;
        }
    }

    /** What the job did: the sources that it translated, the files that it wrote or deleted, and its messages. */
    record Report(List<File> translated, List<File> changed, List<Message> messages) implements Serializable {

        static final Report NOTHING = new Report(List.of(), List.of(), List.of());

        boolean hasErrors() {
            return messages.stream().anyMatch(Message::isError);
        }
    }

    static List<File> files(List<Path> paths) {
        return paths.stream().map(Path::toFile).toList();
    }

    private static List<Path> paths(List<File> files) {
        return files.stream().map(File::toPath).toList();
    }

    /** Where a job with so many characters to translate is run, if not in this JVM. */
    interface Elsewhere {
        Optional<Report> run(long characters) throws IOException;
    }

    @Override
    public Report run() throws IOException {
        return run(characters -> Optional.empty());
    }

    /** Asks only if there is something to do. */
    Report run(Elsewhere elsewhere) throws IOException {
        Sources sources = inputs.read(inputs.sources);
        if (!sources.diagnostics().isEmpty()) {
            return new Report(List.of(), List.of(), sources.diagnostics().stream().map(Message::of).toList());
        }
        IncrementalBuilder.Pending build = builder().prepare(request(sources));
        Optional<Report> done = build.hasWork() ? elsewhere.run(build.characters()) : Optional.of(Report.NOTHING);
        return done.isPresent() ? done.get() : reportOf(build.run());
    }

    private static Report reportOf(BuildResult result) {
        return new Report(result.translated().stream().map(source -> source.path().toFile()).toList(),
                files(Stream.concat(result.written().stream(), result.deleted().stream()).toList()),
                result.diagnostics().stream().map(Message::of).toList());
    }

    private IncrementalBuilder builder() {
        return new IncrementalBuilder(generated.toPath(), state.toPath(), compiler);
    }

    private BuildRequest request(Sources sources) throws IOException {
        return new BuildRequest(sources.files(), inputs.read(inputs.context).files(), platform.environment(),
                inputs.descriptorText(), Charset.forName(inputs.encoding), check, CancelIndicator.NullImpl);
    }
}
