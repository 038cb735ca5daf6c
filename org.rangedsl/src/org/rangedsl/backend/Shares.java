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

/** Cuts a list into stretches of about the same weight, and gives each a thread. */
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

    /** Does some work on each share at once, the first on this thread. All has ended before a failure is thrown. */
    public static <S, R> List<R> map(List<S> shares, Function<S, R> work) {
        List<CompletableFuture<R>> others =
                shares.stream().skip(1).map(share -> LargeStack.start(() -> work.apply(share))).toList();
        R first;
        try {
            first = work.apply(shares.get(0));
        } finally {
            others.forEach(other -> other.exceptionally(failure -> null).join());
        }
        return Stream.concat(Stream.of(first), others.stream().map(LargeStack::join)).toList();
    }

    public static <S> void forEach(List<S> shares, Consumer<S> work) {
        map(shares, share -> {
            work.accept(share);
            return share;
        });
    }
}
