package org.rangedsl.runtime.flat;

import java.nio.charset.StandardCharsets;
import java.util.AbstractMap;

/** An entry of a {@link TextTable}, with its key as UTF-8 too. */
@SuppressWarnings("serial") // Its table is not serializable.
final class TextEntry<V> extends AbstractMap.SimpleEntry<String, V> {
    private static final int NO_BYTES = -1;

    /** The key's first two words. */
    final long first;
    final long second;
    /** The number of the key's bytes. Half a surrogate pair has none, so no bytes find such a key. */
    final int length;
    /** All bytes of a key that has more than two words. */
    final byte[] longBytes;
    final int hash;
    /** The next entry of the same slot. */
    TextEntry<V> next;

    TextEntry(String key) {
        super(key, null);
        byte[] bytes = key.getBytes(StandardCharsets.UTF_8);
        first = Words.padded(bytes, 0);
        second = Words.padded(bytes, Long.BYTES);
        length = hasHalfAPair(key) ? NO_BYTES : bytes.length;
        longBytes = length > TextHash.BLOCK ? bytes : null;
        hash = length == NO_BYTES ? TextHash.ofCharacters(key, 0, key.length()) : TextHash.of(bytes, 0, length);
    }

    private static boolean hasHalfAPair(String key) {
        int at = 0;
        while (at < key.length() && !Utf8.isSurrogate(key.codePointAt(at))) {
            at += Character.charCount(key.codePointAt(at));
        }
        return at < key.length();
    }
}
