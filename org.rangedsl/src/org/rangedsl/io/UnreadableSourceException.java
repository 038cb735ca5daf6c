package org.rangedsl.io;

import org.rangedsl.compiler.Diagnostic;

/** A file's bytes are no source text: they are in another encoding, or too many. */
public final class UnreadableSourceException extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Diagnostic diagnostic;

    UnreadableSourceException(Diagnostic diagnostic) {
        super(diagnostic.toString());
        this.diagnostic = diagnostic;
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
