package org.rangedsl.ide.names;

/** The names of twins: the methods that the compiler adds, to take spans in their parts. No tool shows them. */
public final class Twins {
    private static final String INFIX = "$flat";

    private Twins() {
    }

    public static boolean isTwin(String method) {
        return method.contains(INFIX);
    }

    /** The name that a method has in the source. */
    public static String sourceName(String method) {
        return isTwin(method) ? method.substring(0, method.indexOf(INFIX)) : method;
    }
}
