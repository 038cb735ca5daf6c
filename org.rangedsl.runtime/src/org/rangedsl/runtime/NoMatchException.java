package org.rangedsl.runtime;

/**
 * Thrown when an exhaustive switch finds no arm. That takes a null, at any depth of the subject, or a subtype or an
 * enum constant that was added after the switch was compiled.
 */
public final class NoMatchException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** For a subject that is no object, such as a tuple or a span. */
    public NoMatchException() {
        super("No case matches");
    }

    /**
     * Names the subject's class. Its text is left out: that may be huge, secret, or itself made by the failed switch.
     *
     * @param subject the value that was switched on
     */
    public NoMatchException(Object subject) {
        super("No case matches " + describe(subject));
    }

    private static String describe(Object subject) {
        if (subject instanceof Enum<?> constant) {
            return constant.getDeclaringClass().getName() + "." + constant.name();
        }
        return subject == null ? "null" : "this " + subject.getClass().getTypeName();
    }
}
