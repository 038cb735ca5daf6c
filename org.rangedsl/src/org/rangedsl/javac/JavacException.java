package org.rangedsl.javac;

/** The Java compiler cannot do its work, for a reason that lies in no source file. The message is meant for users. */
public final class JavacException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    public JavacException(String message) {
        super(message);
    }

    public JavacException(String message, Throwable cause) {
        super(message, cause);
    }
}
