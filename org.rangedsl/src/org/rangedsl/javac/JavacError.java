package org.rangedsl.javac;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import javax.tools.Diagnostic;
import org.rangedsl.compiler.Region;

/**
 * An error that javac found in a text.
 *
 * @param position where javac would put its caret
 */
public record JavacError(Diagnostic<?> diagnostic, Stage stage, int position, Region region) {
    /** When javac found an error. */
    public enum Stage {
        PARSING, ANALYSIS
    }

    /** Takes the errors in the order in which javac found them, and gives them by position. */
    static List<JavacError> all(List<Diagnostic<?>> diagnostics, int whileParsing, TextWithInsertions text) {
        List<JavacError> errors = new ArrayList<>();
        for (int i = 0; i < diagnostics.size(); i++) {
            Diagnostic<?> found = diagnostics.get(i);
            int position = (int) Math.max(0, found.getPosition());
            int start = text.toOriginal((int) Math.max(0, found.getStartPosition()));
            if (!text.isInserted(position)) {
                errors.add(new JavacError(found, i < whileParsing ? Stage.PARSING : Stage.ANALYSIS,
                        text.toOriginal(position),
                        new Region(start, Math.max(start, text.toOriginal((int) found.getEndPosition())))));
            }
        }
        errors.sort(Comparator.comparingInt(JavacError::position));
        return errors;
    }

    /** Whether javac's key for this error, without {@code compiler.err.}, starts with the given one. */
    public boolean is(String key) {
        return diagnostic.getCode().startsWith(key, "compiler.err.".length());
    }

    /** Whether a name could not be resolved. */
    public boolean isUnresolved() {
        return is("cant.resolve") || is("doesnt.exist");
    }

    /** The message on one line. */
    public String message() {
        return MessageText.oneLine(diagnostic);
    }
}
