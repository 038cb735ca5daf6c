package org.rangedsl.compiler;

import java.util.function.Consumer;
import org.rangedsl.driver.Pipeline;
import org.rangedsl.typing.Semantics;

/** Translates {@code .rdsl} files into Java. The one compiler behind every front end; thread-safe. */
public final class RangeDslCompiler {
    public Translation translate(CompileRequest request) {
        return new Pipeline(Pipeline.Goal.TRANSLATION, Pipeline.Optimisation.ON, semantics -> { }).run(request);
    }

    /**
     * Translates for an editor: adds the Java compiler's errors, and shows the types of each {@code .rdsl} source, even
     * of one with syntax errors.
     *
     * @param inspector is called on another thread; what it is given is valid only during the call
     */
    public Translation analyze(CompileRequest request, Consumer<Semantics> inspector) {
        return new Pipeline(Pipeline.Goal.ANALYSIS, Pipeline.Optimisation.ON, inspector).run(request);
    }

    /** Shows the types as {@link #analyze} does, and spends no time on checks or on Java. */
    public void inspect(CompileRequest request, Consumer<Semantics> inspector) {
        new Pipeline(Pipeline.Goal.TYPES, Pipeline.Optimisation.ON, inspector).run(request);
    }
}
