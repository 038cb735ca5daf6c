package org.rangedsl.runtime.flat;

import org.rangedsl.runtime.Packing;

/** The name under which released classes call {@link Packing}. */
public final class Packed extends Packing {
    private Packed() {
    }
}
