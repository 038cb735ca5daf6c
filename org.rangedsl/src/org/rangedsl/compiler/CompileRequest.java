package org.rangedsl.compiler;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.eclipse.xtext.util.CancelIndicator;

/**
 * What to translate, and against what.
 *
 * @param sources the {@code .rdsl} files to translate, and {@code .java} files that are compiled along with them
 * @param context further sources of either kind, which are passed to javac as declarations and are not reported on
 * @param cancel polled during the translation, which then ends with a {@code CancellationException}
 */
public record CompileRequest(List<SourceFile> sources, List<SourceFile> context, Environment environment,
        CancelIndicator cancel) {
    /** Without a source level. {@link Environment} explains the class path and the options. */
    public CompileRequest(List<SourceFile> sources, List<SourceFile> context, List<Path> classPath,
            List<String> javacOptions, CancelIndicator cancel) {
        this(sources, context, Environment.of(classPath, javacOptions), cancel);
    }

    public static CompileRequest of(List<SourceFile> sources, List<Path> classPath) {
        return in(Environment.of(classPath, List.of()), sources);
    }

    public static CompileRequest in(Environment environment, List<SourceFile> sources) {
        return new CompileRequest(sources, List.of(), environment, CancelIndicator.NullImpl);
    }

    /** The same request for other files. */
    public CompileRequest with(List<SourceFile> otherSources, List<SourceFile> otherContext) {
        return new CompileRequest(otherSources, otherContext, environment, cancel);
    }

    public List<Path> classPath() {
        return environment.classPath();
    }

    public List<String> javacOptions() {
        return environment.javacOptions();
    }

    public void checkCancelled() {
        if (cancel.isCanceled()) {
            throw new CancellationException();
        }
    }
}
