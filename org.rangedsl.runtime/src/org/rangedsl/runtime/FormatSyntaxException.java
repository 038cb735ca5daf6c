package org.rangedsl.runtime;

/** Thrown for a malformed format string. */
public final class FormatSyntaxException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** What is wrong. */
    private final String reason;

    /** Where it is wrong. */
    private final int offset;

    FormatSyntaxException(String reason, String format, int offset) {
        super(reason + ", at offset " + offset + " of \"" + format + "\"");
        this.reason = reason;
        this.offset = offset;
    }

    /**
     * Returns what is wrong.
     *
     * @return the message without the position
     */
    public String reason() {
        return reason;
    }

    /**
     * Returns where the fault is.
     *
     * @return an offset in the format string, at most its length
     */
    public int offset() {
        return offset;
    }
}
