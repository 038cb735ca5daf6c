package org.rangedsl.build;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.xtext.util.CancelIndicator;
import org.rangedsl.compiler.SourceFile;

/**
 * The present state of a project, from which the builder works out what has changed.
 *
 * @param sources all {@code .rdsl} and {@code .java} files, but not the generated ones
 * @param classPath jars and class folders, without the folder that these sources are compiled to
 * @param javacOptions options that choose the Java platform, such as {@code --release 17}
 * @param encoding of the generated files
 */
public record BuildRequest(List<SourceFile> sources, List<Path> classPath, List<String> javacOptions, Charset encoding,
        JavaCheck javaCheck, CancelIndicator cancel) {
}
