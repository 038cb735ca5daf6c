package org.rangedsl.backend;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;

/** Cuts a list into stretches of about the same weight. */
public final class Shares {
    private Shares() {
    }

    /** Neighbours stay together, since neighbouring files use the same classes. No stretch is empty. */
    public static <T> List<List<T>> of(List<T> items, ToLongFunction<T> weight, int count) {
        long total = items.stream().mapToLong(weight).sum() + 1;
        Map<Long, List<T>> shares = new TreeMap<>();
        long before = 0;
        for (T item : items) {
            long own = weight.applyAsLong(item);
            shares.computeIfAbsent((before + own / 2) * count / total, key -> new ArrayList<>()).add(item);
            before += own;
        }
        return List.copyOf(shares.values());
    }
}
