package org.rangedsl.javac;

import com.google.common.base.Throwables;
import java.util.Optional;

/** The Java compiler cannot do its work, for a reason that lies in no source file. The message is meant for users. */
public final class JavacException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    public JavacException(String message) {
        super(message);
    }

    public JavacException(String message, Throwable cause) {
        super(message, cause);
    }

    /** javac wraps what a listener, a file or a processor throws. */
    public static Optional<JavacException> behind(RuntimeException wrapper) {
        return Throwables.getCausalChain(wrapper).stream().filter(JavacException.class::isInstance)
                .map(JavacException.class::cast).findFirst();
    }
}
