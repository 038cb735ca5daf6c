package org.rangedsl.javac;

import java.util.List;

/** javac crashed on some texts. As on its own command line, the errors that it reported before are the likely cause. */
public final class JavacCrash extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    private final transient List<List<JavacError>> errors;

    JavacCrash(RuntimeException crash, List<List<JavacError>> errors) {
        super(crash.getMessage(), crash);
        this.errors = errors;
    }

    /** The errors in the text at an index. */
    public List<JavacError> errorsIn(int text) {
        return errors.get(text);
    }
}
