package org.rangedsl.compiler;

import java.util.Optional;

/** An error or a warning about a stretch of a source file. The message is one line. */
public record Diagnostic(SourceFile file, Region region, Severity severity, DiagnosticCode code, String message,
        Optional<Fix> fix) {

    public static Diagnostic error(SourceFile file, Region region, DiagnosticCode code, String message) {
        return new Diagnostic(file, region, Severity.ERROR, code, message, Optional.empty());
    }

    public static Diagnostic warning(SourceFile file, Region region, DiagnosticCode code, String message) {
        return new Diagnostic(file, region, Severity.WARNING, code, message, Optional.empty());
    }

    public Diagnostic with(Fix newFix) {
        return new Diagnostic(file, region, severity, code, message, Optional.of(newFix));
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    public int line() {
        return file.lines().line(region.start());
    }

    public int column() {
        return file.lines().column(region.start());
    }

    /** The first line of the diagnostic as the command line prints it. */
    @Override
    public String toString() {
        return file + ":" + line() + ":" + column() + ": " + (isError() ? "error" : "warning") + ": " + message
                + " [" + code.id() + "]";
    }
}
