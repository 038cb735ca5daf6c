package org.rangedsl.compiler;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ThreadFactory;
import java.util.function.Supplier;

/** Runs work that recurses once for each operand of a chain, as the parser and javac do. */
public final class LargeStack {
    /** The size of a stack. Only the pages that are touched are committed. */
    private static final long BYTES = 512L << 20;

    private LargeStack() {
    }

    public static <T> T call(Supplier<T> work) {
        return join(start(work));
    }

    public static <T> CompletableFuture<T> start(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> threads("RangeDSL compiler").newThread(task).start());
    }

    /** Makes threads that have such a stack, and do not keep the JVM alive. */
    public static ThreadFactory threads(String name) {
        return task -> {
            Thread thread = new Thread(null, task, name, BYTES);
            thread.setDaemon(true);
            return thread;
        };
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
