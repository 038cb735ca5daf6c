package org.rangedsl.compiler;

import java.util.List;

/**
 * What a build has done. A source that it found up to date gets no warning again.
 *
 * @param built the sources that it has translated or compiled
 * @param notes the Java compiler's messages about no place in a source, each as javac prints it
 * @param isSuccess false after an error, and after a warning if the options have {@code -Werror}
 */
public record BuildReport(List<SourceFile> built, List<Diagnostic> diagnostics, List<String> notes, boolean isSuccess) {
}
