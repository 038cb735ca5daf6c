package org.rangedsl.javac;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.tools.Diagnostic;
import org.rangedsl.compiler.Region;

/** An error that javac found in a text. */
public record JavacError(Diagnostic<?> diagnostic, Stage stage) {
    /** When javac found an error. */
    public enum Stage {
        PARSING, ANALYSIS
    }

    /** Takes the errors in the order in which javac found them, and gives them by position. */
    static List<JavacError> all(List<Diagnostic<?>> diagnostics, int whileParsing) {
        List<JavacError> errors = new ArrayList<>();
        for (Diagnostic<?> diagnostic : diagnostics) {
            errors.add(new JavacError(diagnostic, errors.size() < whileParsing ? Stage.PARSING : Stage.ANALYSIS));
        }
        errors.sort(Comparator.comparingInt(JavacError::position));
        return errors;
    }

    /** Whether javac's key, without {@code compiler.err.}, starts so. */
    public boolean is(String key) {
        return diagnostic.getCode().startsWith(key, "compiler.err.".length());
    }

    /** Where javac would put its caret. */
    public int position() {
        return (int) Math.max(0, diagnostic.getPosition());
    }

    public Region region() {
        int start = (int) Math.max(0, diagnostic.getStartPosition());
        return new Region(start, (int) Math.max(start, diagnostic.getEndPosition()));
    }

    /** The message on one line. */
    public String message() {
        return MessageText.oneLine(diagnostic);
    }
}
