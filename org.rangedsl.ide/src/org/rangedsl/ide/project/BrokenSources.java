package org.rangedsl.ide.project;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.rangedsl.compiler.CompileRequest;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.LargeStack;
import org.rangedsl.compiler.SourceFile;
import org.rangedsl.compiler.Translation;
import org.rangedsl.parser.SourceParser;
import org.rangedsl.typing.Semantics;

/** Where a half-typed file makes the compiler give up, that file has only its syntax errors, and the rest go on. */
public final class BrokenSources {
    private BrokenSources() {
    }

    /** A failure that no syntax error explains is passed on. */
    static Translation survive(CompileRequest request, Consumer<Semantics> inspector,
            BiFunction<CompileRequest, Consumer<Semantics>, Translation> compiler) {
        Set<SourceFile> unseen = new HashSet<>(request.sources());
        unseen.removeIf(SourceFile::isJava);
        Translation result = compiler.apply(request, inspector.andThen(seen -> unseen.remove(seen.tree().file())));
        if (unseen.isEmpty()) {
            return new Translation(result.files(),
                    result.diagnostics().stream().filter(found -> request.sources().contains(found.file())).toList());
        }
        List<Diagnostic> own = syntaxErrors(request.sources());
        List<Diagnostic> culprits = own.isEmpty() ? syntaxErrors(request.context()) : own;
        if (culprits.isEmpty()) {
            return result;
        }
        Translation rest = survive(request.with(without(request.sources(), culprits),
                without(request.context(), culprits)),
                inspector, compiler);
        return new Translation(rest.files(), Stream.concat(own.stream(), rest.diagnostics().stream()).toList());
    }

    public static List<Diagnostic> syntaxErrors(List<SourceFile> files) {
        return LargeStack.call(() -> files.stream().flatMap(file -> SourceParser.parse(file).errors().stream())
                .toList());
    }

    private static List<SourceFile> without(List<SourceFile> files, List<Diagnostic> errors) {
        return files.stream().filter(file -> errors.stream().noneMatch(error -> error.file() == file)).toList();
    }
}
