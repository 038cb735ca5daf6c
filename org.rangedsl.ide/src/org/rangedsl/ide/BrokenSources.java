package org.rangedsl.ide;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.rangedsl.backend.JavacException;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Translation;
import org.rangedsl.parser.SourceParser;

/** Neither javac nor the binders survive every half-typed file. Such a file then has only its syntax errors. */
final class BrokenSources {
    private BrokenSources() {
    }

    /** A failure that no syntax error explains is passed on. */
    static Translation survive(CompileRequest request, Function<CompileRequest, Translation> compiler) {
        try {
            Translation result = compiler.apply(request);
            return new Translation(result.files(),
                    result.diagnostics().stream().flatMap(BrokenSources::explained).toList());
        } catch (CancellationException | JavacException e) {
            throw e;
        } catch (IllegalStateException crash) {
            List<Diagnostic> own = syntaxErrors(request.sources());
            List<Diagnostic> culprits = own.isEmpty() ? syntaxErrors(request.context()) : own;
            if (culprits.isEmpty()) {
                throw crash;
            }
            Translation rest = survive(new CompileRequest(without(request.sources(), culprits),
                    without(request.context(), culprits), request.classPath(), request.javacOptions(),
                    request.cancel()), compiler);
            return new Translation(rest.files(), Stream.concat(own.stream(), rest.diagnostics().stream()).toList());
        }
    }

    static List<Diagnostic> syntaxErrors(List<SourceFile> files) {
        return LargeStack.call(() -> files.stream().flatMap(file -> SourceParser.parse(file).errors().stream())
                .toList());
    }

    private static Stream<Diagnostic> explained(Diagnostic diagnostic) {
        List<Diagnostic> causes =
                diagnostic.code() == DiagnosticCode.INTERNAL ? syntaxErrors(List.of(diagnostic.file())) : List.of();
        return causes.isEmpty() ? Stream.of(diagnostic) : causes.stream();
    }

    private static List<SourceFile> without(List<SourceFile> files, List<Diagnostic> errors) {
        return files.stream().filter(file -> errors.stream().noneMatch(error -> error.file() == file)).toList();
    }
}
