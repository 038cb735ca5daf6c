package org.rangedsl.typing;

/** The names of the runtime's types that the core of the compiler knows. */
public final class RuntimeTypes {
    public static final String PACKAGE = "org.rangedsl.runtime";
    public static final String INDEX = PACKAGE + ".Index";
    public static final String RANGE = PACKAGE + ".Range";
    public static final String BOUNDS = PACKAGE + ".Bounds";
    public static final String PARAMS = PACKAGE + ".Params";

    private RuntimeTypes() {
    }
}
