package org.rangedsl.driver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.Trace;
import org.rangedsl.javac.JavacError;
import org.rangedsl.javac.Supplements;
import org.rangedsl.lowering.StandIns;
import org.rangedsl.model.PatternVariable;
import org.rangedsl.scoping.LocalScopes;
import org.rangedsl.syntax.Nodes;
import org.rangedsl.syntax.SyntaxTree;
import org.rangedsl.typing.Semantics;
import org.rangedsl.typing.Sketch;

/** Gathers a typed file's diagnostics. Of javac's errors in the sketch, it takes those that have a code of ours. */
final class FileChecker {
    private static final String ADVICE =
            "; put it on the class path, or assign the value to a variable with a declared type first";
    private static final Pattern NAME = Pattern.compile("\\p{javaJavaIdentifierPart}+");

    private final TypingRounds.Typed typed;
    private final SyntaxTree tree;
    private final Sketch sketch;
    private final List<Diagnostic> diagnostics;

    private final boolean mayGainNames;

    private FileChecker(TypingRounds.Typed typed, Supplements lombok) {
        this.typed = typed;
        tree = typed.semantics().tree();
        sketch = typed.semantics().sketch().orElseThrow();
        diagnostics = new ArrayList<>(tree.errors());
        mayGainNames = lombok.concerns(tree.file().text());
    }

    static List<Diagnostic> of(TypingRounds.Typed typed, Supplements lombok) {
        return new FileChecker(typed, lombok).gather();
    }

    private List<Diagnostic> gather() {
        Semantics semantics = typed.semantics();
        if (!tree.isComplete() || typed.isPlainJava()) {
            return diagnostics;
        }
        ConstructList.CONSTRUCTS.check(semantics);
        diagnostics.addAll(semantics.diagnostics());
        List<JavacError> errors = sketch.java().errors();
        if (errors.stream().anyMatch(error -> error.stage() == JavacError.Stage.PARSING && isCopied(error))) {
            if (!hasErrors()) {
                errors.stream().filter(error -> error.stage() == JavacError.Stage.PARSING && isCopied(error)).limit(1)
                        .forEach(error -> add(error, DiagnosticCode.SYNTAX, error.message()));
            }
            return diagnostics;
        }
        errors.forEach(this::translate);
        boolean settled = typed.unbound().isEmpty() && typed.restless().isEmpty();
        if (!settled && !hasErrors()) {
            errors.stream().filter(this::explainsUnknownType)
                    .forEach(error -> add(error, DiagnosticCode.JAVA, error.message()));
        }
        if (!settled && !hasErrors()) {
            Region place = typed.unbound().isEmpty() ? typed.restless().orElseThrow()
                    : Nodes.region(typed.unbound().get(0));
            diagnostics.add(Diagnostic.error(tree.file(), place, DiagnosticCode.TYPE_UNKNOWN,
                    "a type that this needs is missing or cannot be inferred" + ADVICE));
        }
        return diagnostics;
    }

    private void translate(JavacError error) {
        // Only Lombok knows its extension methods, and what it adds to a local class.
        if (error.isUnresolved() && isCopied(error) && !(mayGainNames && typed.unbound().isEmpty())) {
            add(error, DiagnosticCode.UNRESOLVED_NAME, error.message());
        } else if (error.is("var.might.not.have.been.initialized") && isCopied(error)) {
            patternVariable(error).ifPresent(name -> add(error, DiagnosticCode.VARIABLE_UNASSIGNED,
                    "'" + name + "' may have no value here: it is assigned only where its pattern has matched"));
        } else if (error.is("already.defined")) {
            patternVariable(error).ifPresent(name -> add(error, DiagnosticCode.VARIABLE_DUPLICATE,
                    "a variable named '" + name + "' is already in scope"));
        }
    }

    /** The name at an error, if a pattern, an {@code out} argument or a deconstruction declares that. */
    private Optional<String> patternVariable(JavacError error) {
        int offset = sketch.rendering().trace().toSource(error.position());
        Matcher word = NAME.matcher(sketch.rendering().text());
        String name = word.find(error.position()) ? word.group() : "";
        return LocalScopes.of(typed.semantics()).withNamesakes(name, offset).anyMatch(PatternVariable.class::isInstance)
                ? Optional.of(name) : Optional.empty();
    }

    /** An error about a stand-in would only confuse. */
    private boolean explainsUnknownType(JavacError error) {
        return isCopied(error) && !error.message().contains(StandIns.PACKAGE);
    }

    private boolean isCopied(JavacError error) {
        return sketch.rendering().trace().segmentAt(error.position()).kind() == Trace.Kind.COPIED;
    }

    private boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    private void add(JavacError error, DiagnosticCode code, String message) {
        int start = error.position() + (sketch.rendering().text().startsWith(".", error.position()) ? 1 : 0);
        int end = Math.min(Math.max(start, error.region().end()), sketch.rendering().text().length());
        Diagnostic diagnostic = Diagnostic.error(tree.file(),
                sketch.rendering().trace().toSource(new Region(start, Math.max(start, end))), code, message);
        if (!diagnostics.contains(diagnostic)) {
            diagnostics.add(diagnostic);
        }
    }
}
