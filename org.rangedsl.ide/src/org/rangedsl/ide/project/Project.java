package org.rangedsl.ide.project;

import static org.rangedsl.code.Invariant.require;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.XtextFrontEnd;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Environment;
import org.rangedsl.compiler.RangeDslCompiler;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Translation;
import org.rangedsl.typing.Semantics;

/**
 * What a file in an editor is resolved against. What is learnt about a source is kept as long as its
 * {@link SourceFile} is, so pass the same object for an unchanged file.
 *
 * @param sources all {@code .rdsl} and {@code .java} files; the edited one may be among them, with an older text
 */
public record Project(List<SourceFile> sources, Environment environment) {
    public List<Path> classPath() {
        return environment.classPath();
    }

    /** The project with these files in place of any of the same path, and before all others. */
    public Project with(List<SourceFile> files) {
        return new Project(Stream.concat(files.stream(), without(files).stream()).toList(), environment);
    }

    /** Translates some files against the rest, with the Java compiler's errors, and shows the types of each. */
    public Translation analyze(List<SourceFile> files, CancelIndicator cancel, Consumer<Semantics> inspector) {
        return BrokenSources.survive(request(files, cancel), inspector, XtextFrontEnd::analyze);
    }

    /** Only shows the types, which takes less time. */
    public void inspect(List<SourceFile> files, CancelIndicator cancel, Consumer<Semantics> inspector) {
        BrokenSources.survive(request(files, cancel), inspector, (request, watcher) -> {
            new RangeDslCompiler().inspect(request, watcher);
            return new Translation(List.of(), List.of());
        });
    }

    /** What a function makes of one file's types. Empty if the compiler cannot look into the file. */
    public <T> Optional<T> ask(SourceFile file, Function<Semantics, T> question) {
        AtomicReference<T> answer = new AtomicReference<>();
        inspect(List.of(file), CancelIndicator.NullImpl, semantics -> answer.set(question.apply(semantics)));
        return Optional.ofNullable(answer.get());
    }

    public Optional<SourceFile> source(Path path) {
        return sources.stream().filter(source -> source.path().equals(path)).findFirst();
    }

    /** The source at a path that came from this project. */
    public SourceFile requireSource(Path path) {
        return require(source(path), "the source " + path);
    }

    /** Has the rest of the project as its context. */
    public CompileRequest request(List<SourceFile> files, CancelIndicator cancel) {
        return new CompileRequest(files, without(files), environment, cancel);
    }

    private List<SourceFile> without(List<SourceFile> files) {
        Set<Path> paths = files.stream().map(SourceFile::path).collect(Collectors.toSet());
        return sources.stream().filter(source -> !paths.contains(source.path())).toList();
    }
}
