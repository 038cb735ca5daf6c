package org.rangedsl.runtime;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/**
 * Remembers what texts were parsed into. A program has few formats, so they all fit; one that makes up new formats
 * without end only makes the cache start afresh now and then.
 */
final class ParseCache<T> {
    private static final int MAX_WEIGHT = 1 << 19;

    /** What an entry weighs apart from its characters. */
    private static final int ENTRY_WEIGHT = 64;

    private final Map<String, T> entries = new ConcurrentHashMap<>();
    private final AtomicInteger weight = new AtomicInteger();
    private final Function<String, T> parser;

    ParseCache(Function<String, T> parser) {
        this.parser = parser;
    }

    T get(String text) {
        T known = entries.get(text);
        return known != null ? known : parse(text);
    }

    private T parse(String text) {
        T parsed = parser.apply(text);
        if (text.length() < MAX_WEIGHT) {
            if (weight.addAndGet(text.length() + ENTRY_WEIGHT) > MAX_WEIGHT) {
                weight.set(0);
                entries.clear();
            }
            entries.put(text, parsed);
        }
        return parsed;
    }
}
