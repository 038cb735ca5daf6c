package org.rangedsl.backend;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.tools.Diagnostic.Kind;
import javax.tools.DiagnosticListener;
import javax.tools.JavaFileObject;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.Severity;
import org.rangedsl.javac.JavacException;
import org.rangedsl.javac.MessageText;
import org.rangedsl.javac.SourcePath;

/** Turns the Java compiler's messages into diagnostics at their source positions. */
public final class JavacMessages implements DiagnosticListener<JavaFileObject> {
    /** Keyed by their text, since one mistake can be copied to several places of the generated code. */
    private final Map<String, Diagnostic> diagnostics = new LinkedHashMap<>();
    private final List<String> failures = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private boolean hasJavacErrors;

    JavacMessages() {
    }

    private static Diagnostic about(JavaUnit unit, javax.tools.Diagnostic<?> message) {
        return new Diagnostic(unit.source(), unit.toSource(region(message, unit)),
                message.getKind() == Kind.ERROR ? Severity.ERROR : Severity.WARNING, code(message, unit),
                MessageText.oneLine(message), Optional.empty());
    }

    @Override
    public void report(javax.tools.Diagnostic<? extends JavaFileObject> message) {
        if (message.getKind() == Kind.NOTE || message.getKind() == Kind.OTHER) {
            notes.add("Note: " + message.getMessage(Locale.ROOT));
            return;
        }
        hasJavacErrors |= message.getKind() == Kind.ERROR;
        if (message.getSource() instanceof JavaUnit unit) {
            add(about(unit, message));
        } else if (message.getKind() == Kind.ERROR && !SourcePath.holds(message.getSource())) {
            failures.add(MessageText.oneLine(message));
        } else if (!SourcePath.holds(message.getSource())) {
            notes.add(Compilation.WARNING + MessageText.oneLine(message));
        }
    }

    void add(Diagnostic diagnostic) {
        diagnostics.putIfAbsent(diagnostic.toString(), diagnostic);
    }

    List<String> notes() {
        return notes;
    }

    boolean hasJavacErrors() {
        return hasJavacErrors;
    }

    /** What was reported; throws if an error belongs to no source, as that of a damaged jar does. */
    List<Diagnostic> diagnostics() {
        if (!failures.isEmpty()) {
            throw new JavacException(failures.get(0));
        }
        return List.copyOf(diagnostics.values());
    }

    private static Region region(javax.tools.Diagnostic<?> message, JavaUnit unit) {
        int length = unit.text().length();
        int start = (int) Math.min(Math.max(message.getPosition(), 0), length);
        return new Region(start, (int) Math.min(Math.max(message.getEndPosition(), start), length));
    }

    private static DiagnosticCode code(javax.tools.Diagnostic<?> message, JavaUnit unit) {
        String key = String.valueOf(message.getCode());
        boolean unresolved = key.startsWith("compiler.err.cant.resolve") || key.equals("compiler.err.doesnt.exist");
        return unresolved && unit.generated().isPresent() ? DiagnosticCode.UNRESOLVED_NAME : DiagnosticCode.JAVA;
    }
}
