package org.rangedsl.driver;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.javac.JavacSession;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.Semantics;

/** The types of one file, for a caller that must use them on its own thread. They are valid until this is closed. */
public final class TypedSource implements AutoCloseable {
    private final JavacSession javac;
    private Semantics semantics;

    /** The request's context has all other sources. */
    public TypedSource(SyntaxTree tree, CompileRequest request, Function<SourceFile, SyntaxTree> parser) {
        javac = new JavacSession(request);
        try {
            LargeStack.call(() -> {
                SourceSketches sources = new SourceSketches(request, javac, List.of(tree),
                        Settings.of(Settings.Goal.TYPES).parsingWith(parser));
                new TypingRounds(sources, javac, request, TypingRounds.Extent.WHOLE_FILE)
                        .run(List.of(tree), typed -> semantics = typed.semantics(), new DiagnosticsByFile());
                return null;
            });
        } catch (TypingRounds.GaveUp crash) {
            // The file stays without types, and validating it reports the cause.
            semantics = null;
        } catch (RuntimeException e) {
            javac.close();
            throw e;
        }
    }

    /** Empty if javac has crashed on an error. */
    public Optional<Semantics> semantics() {
        return Optional.ofNullable(semantics);
    }

    @Override
    public void close() {
        javac.close();
    }
}
