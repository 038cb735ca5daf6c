package org.rangedsl.runtime.flat;

/** Gives an expression a target type where Java has no syntax for one. */
public final class Typed {
    private Typed() {
    }

    /** Returns the value. Unlike a cast, this lets a generic call or a diamond infer from the type. */
    public static <T> T as(T value) {
        return value;
    }
}
