package org.rangedsl.code;

import java.util.Optional;

/** States what an earlier step guarantees, so that a fault says which guarantee was broken. */
public final class Invariant {
    private Invariant() {
    }

    /**
     * The value, which must be present.
     *
     * @param what names the value, as in "the method around a return"
     * @throws IllegalStateException if the value is absent
     */
    public static <T> T require(Optional<T> value, String what) {
        return value.orElseThrow(() -> new IllegalStateException("Missing: " + what));
    }
}
