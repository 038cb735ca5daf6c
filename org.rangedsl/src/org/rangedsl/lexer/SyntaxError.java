package org.rangedsl.lexer;

import java.util.Optional;
import org.rangedsl.compiler.Diagnostic;
import org.rangedsl.compiler.DiagnosticCode;
import org.rangedsl.compiler.Fix;
import org.rangedsl.compiler.Region;
import org.rangedsl.compiler.Severity;
import org.rangedsl.compiler.SourceFile;

/** A fault in a text that is not yet tied to a file. */
public record SyntaxError(Region region, DiagnosticCode code, String message, Optional<Fix> fix) {
    /** How deeply brackets, operators and interpolations may nest. */
    public static final int MAX_NESTING = 200;

    public static SyntaxError of(Region region, String message) {
        return new SyntaxError(region, DiagnosticCode.SYNTAX, message, Optional.empty());
    }

    public static SyntaxError tooDeep(Region region) {
        return new SyntaxError(region, DiagnosticCode.LIMIT_EXCEEDED,
                "this is nested more than " + MAX_NESTING + " levels deep", Optional.empty());
    }

    public static SyntaxError tooLong(Region region) {
        return new SyntaxError(region, DiagnosticCode.LIMIT_EXCEEDED,
                "this chain is too long to compile; split it into several statements", Optional.empty());
    }

    public Diagnostic in(SourceFile file) {
        return new Diagnostic(file, region, Severity.ERROR, code, message, fix);
    }
}
