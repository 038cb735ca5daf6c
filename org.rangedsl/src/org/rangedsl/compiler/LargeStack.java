package org.rangedsl.compiler;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Runs work that recurses once for each operand of a chain, as the parser and javac do. */
public final class LargeStack {
    /** Only the pages that are touched are committed. */
    private static final long BYTES = 512L << 20;

    private LargeStack() {
    }

    public static <T> T call(Supplier<T> work) {
        return join(start(work));
    }

    public static <T> CompletableFuture<T> start(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> {
            Thread thread = new Thread(null, task, "RangeDSL compiler", BYTES);
            thread.setDaemon(true);
            thread.start();
        });
    }

    /** Throws what the work threw. */
    public static <T> T join(CompletableFuture<T> work) {
        try {
            return work.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : e;
        }
    }
}
