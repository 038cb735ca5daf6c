package org.rangedsl.build;

import java.nio.file.Path;
import java.util.List;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.GeneratedFile;
import org.rangedsl.compiler.SourceFile;

/**
 * What a build did. A source with an error keeps its earlier output, and is translated again by the next build.
 *
 * @param translated the {@code .rdsl} sources whose earlier diagnostics are replaced by these
 * @param generated the Java of those that have no error of RangeDSL's own
 * @param written the files whose content or time changed
 * @param deleted the files whose source is gone
 */
public record BuildResult(List<SourceFile> translated, List<GeneratedFile> generated, List<Diagnostic> diagnostics,
        List<Path> written, List<Path> deleted) {

    static final BuildResult UP_TO_DATE = new BuildResult(List.of(), List.of(), List.of(), List.of(), List.of());

    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }
}
