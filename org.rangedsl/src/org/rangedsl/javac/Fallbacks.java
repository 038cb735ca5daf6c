package org.rangedsl.javac;

import java.util.concurrent.atomic.AtomicInteger;

/**
 * Counts the times that the compiler has got round a fault of its own. The result is right all the same, so nothing
 * else would show that a fast way has stopped working. The tests watch the count.
 */
public final class Fallbacks {
    private static final AtomicInteger COUNT = new AtomicInteger();
    private static volatile Throwable latest;

    private Fallbacks() {
    }

    /** Whether the compiler's own faults are thrown, with their stack traces, and not reported or got round. */
    public static boolean areFaultsThrown() {
        return Boolean.getBoolean("rdsl.debug") || System.getenv("RDSL_DEBUG") != null;
    }

    /** Notes a fault that the caller is about to get round. */
    public static void take(String fault, Throwable cause) {
        IllegalStateException described = new IllegalStateException(fault, cause);
        if (areFaultsThrown()) {
            throw described;
        }
        latest = described;
        COUNT.incrementAndGet();
    }

    /** How many fallbacks have been taken in this JVM. */
    public static int count() {
        return COUNT.get();
    }

    /** The fault behind the last fallback; null before the first. */
    public static Throwable latest() {
        return latest;
    }
}
