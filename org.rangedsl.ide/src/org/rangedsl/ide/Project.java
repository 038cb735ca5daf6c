package org.rangedsl.ide;

import java.nio.file.Path;
import java.util.List;
import org.rangedsl.compiler.SourceFile;

/**
 * What a file in an editor is resolved against.
 *
 * @param sources all {@code .rdsl} and {@code .java} files; the edited one may be among them, with an older text
 * @param classPath jars and class folders, the runtime library among them
 * @param javacOptions options that choose the Java platform, such as {@code --release 17}
 */
public record Project(List<SourceFile> sources, List<Path> classPath, List<String> javacOptions) {
}
