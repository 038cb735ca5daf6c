package org.rangedsl.compiler;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.rangedsl.backend.JavaBackend;
import org.rangedsl.driver.Pipeline;
import org.rangedsl.driver.Settings;
import org.rangedsl.typing.Semantics;

/** Translates {@code .rdsl} files into Java. The one compiler behind every front end; thread-safe. */
public final class RangeDslCompiler {
    public Translation translate(CompileRequest request) {
        return new Pipeline(Settings.of(Settings.Goal.TRANSLATION)).run(request).translation();
    }

    /**
     * Translates for an editor: adds the Java compiler's errors, and shows the types of each {@code .rdsl} source, even
     * of one with syntax errors.
     *
     * @param inspector is called on another thread; what it is given is valid only during the call
     */
    public Translation analyze(CompileRequest request, Consumer<Semantics> inspector) {
        List<SourceFile> own = request.sources().stream().filter(source -> !source.isJava()).toList();
        List<SourceFile> others =
                Stream.concat(request.sources().stream().filter(SourceFile::isJava), request.context().stream())
                        .toList();
        return new Pipeline(Settings.of(Settings.Goal.CHECK).with(JavaBackend.FileNames.FREE).inspectedBy(inspector))
                .run(request.with(own, others)).translation();
    }

    /** Shows the types as {@link #analyze} does, and spends no time on checks or on Java. */
    public void inspect(CompileRequest request, Consumer<Semantics> inspector) {
        new Pipeline(Settings.of(Settings.Goal.TYPES).inspectedBy(inspector)).run(request);
    }
}
