package org.rangedsl.backend;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.rangedsl.compiler.LargeStack;

/** Cuts a list into parts of about the same weight, and gives each part a thread. */
public final class ParallelParts {
    private ParallelParts() {
    }

    /** Neighbours stay together, since neighbouring files use the same classes. No part is empty. */
    public static <T> List<List<T>> of(List<T> items, ToLongFunction<T> weight, int count) {
        long total = items.stream().mapToLong(weight).sum() + 1;
        Map<Long, List<T>> parts = new TreeMap<>();
        long before = 0;
        for (T item : items) {
            long own = weight.applyAsLong(item);
            parts.computeIfAbsent((before + own / 2) * count / total, key -> new ArrayList<>()).add(item);
            before += own;
        }
        return List.copyOf(parts.values());
    }

    /** Works on all parts at once, the first on this thread. Every thread has ended before a failure is thrown. */
    public static <S, R> List<R> map(List<S> parts, Function<S, R> work) {
        List<CompletableFuture<R>> others =
                parts.stream().skip(1).map(part -> LargeStack.start(() -> work.apply(part))).toList();
        R first;
        try {
            first = work.apply(parts.get(0));
        } finally {
            others.forEach(other -> other.exceptionally(failure -> null).join());
        }
        return Stream.concat(Stream.of(first), others.stream().map(LargeStack::join)).toList();
    }

    public static <S> void forEach(List<S> parts, Consumer<S> work) {
        map(parts, part -> {
            work.accept(part);
            return part;
        });
    }
}
