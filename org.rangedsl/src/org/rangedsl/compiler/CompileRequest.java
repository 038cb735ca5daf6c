package org.rangedsl.compiler;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.eclipse.xtext.util.CancelIndicator;

/**
 * What to translate, and against what.
 *
 * @param sources the {@code .rdsl} files to translate, and {@code .java} files that are compiled along with them
 * @param context further sources of either kind that only lend their declarations and are not reported on
 * @param classPath jars and class folders, the runtime library among them
 * @param javacOptions options that choose the Java platform, such as {@code --release 17}; none means the running JDK
 * @param cancel polled during the translation, which then ends with a {@code CancellationException}
 */
public record CompileRequest(List<SourceFile> sources, List<SourceFile> context, List<Path> classPath,
        List<String> javacOptions, CancelIndicator cancel) {

    public static CompileRequest of(List<SourceFile> sources, List<Path> classPath) {
        return new CompileRequest(sources, List.of(), classPath, List.of(), CancelIndicator.NullImpl);
    }

    public void checkCancelled() {
        if (cancel.isCanceled()) {
            throw new CancellationException();
        }
    }
}
