package org.rangedsl.compiler;

import java.util.List;

/**
 * The result of a translation.
 *
 * @param files the Java of each {@code .rdsl} source that has no error
 * @param diagnostics RangeDSL's own findings, by file and position; what only Java forbids is left to the Java compiler
 */
public record Translation(List<GeneratedFile> files, List<Diagnostic> diagnostics) {

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }
}
