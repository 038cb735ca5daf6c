package org.rangedsl.runtime;

/** What the Java for a pattern needs and Java has no expression for. The JVM inlines each of these to nothing. */
public final class Patterns {
    private Patterns() {
    }

    /**
     * Lets an assignment stand in a condition: {@code a && bind(x = b)}.
     *
     * @param assigned the value of the assignment
     * @return true
     */
    public static boolean bind(Object assigned) {
        return true;
    }

    /**
     * As {@link #bind(Object)}, without boxing.
     *
     * @param assigned the value of the assignment
     * @return true
     */
    public static boolean bind(long assigned) {
        return true;
    }

    /**
     * As {@link #bind(Object)}, without boxing.
     *
     * @param assigned the value of the assignment
     * @return true
     */
    public static boolean bind(double assigned) {
        return true;
    }

    /**
     * As {@link #bind(Object)}, without boxing.
     *
     * @param assigned the value of the assignment
     * @return true
     */
    public static boolean bind(boolean assigned) {
        return true;
    }

    /**
     * A cast that the pattern has shown to be safe, but that Java would call unchecked.
     *
     * @param <T> the type that the value is known to have
     * @param value the value
     * @return {@code value}
     */
    @SuppressWarnings("unchecked") // The compiler emits a call only after it has checked the type arguments.
    public static <T> T cast(Object value) {
        return (T) value;
    }
}
