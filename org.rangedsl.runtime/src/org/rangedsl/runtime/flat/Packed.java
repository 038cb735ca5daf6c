package org.rangedsl.runtime.flat;

import java.util.Collection;
import java.util.List;
import org.rangedsl.runtime.Packing;

/** The name under which released classes call {@link Packing}. */
public final class Packed {
    private Packed() {
    }

    /** Stands for {@link Packing#array}. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <T> T[] array(T... elements) {
        return Packing.array(elements);
    }

    /** Stands for {@link Packing#list}. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <T> List<T> list(T... elements) {
        return Packing.list(elements);
    }

    /** Stands for {@link Packing#collection}. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <T> Collection<T> collection(T... elements) {
        return Packing.collection(elements);
    }

    /** Stands for {@link Packing#iterable}. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <T> Iterable<T> iterable(T... elements) {
        return Packing.iterable(elements);
    }
}
