package org.rangedsl.runtime;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/** Fresh collections for the arguments of a {@code params} call. The method called may keep and change them. */
public final class Packing {
    private Packing() {
    }

    /** Returns the elements as an array, for element types that {@code new} does not allow. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <T> T[] array(T... elements) {
        return elements;
    }

    /** Returns the elements as a list, which may hold null. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <T> List<T> list(T... elements) {
        List<T> list = new ArrayList<>(elements.length);
        Collections.addAll(list, elements);
        return list;
    }

    /** Returns the elements as {@link #list} does, but typed so that no overload for a list applies. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <T> Collection<T> collection(T... elements) {
        return list(elements);
    }

    /** Returns the elements as {@link #list} does, but typed so that no overload for a collection applies. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <T> Iterable<T> iterable(T... elements) {
        return list(elements);
    }
}
