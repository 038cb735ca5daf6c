package org.rangedsl.runtime.flat;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/**
 * What a {@link org.rangedsl.runtime.TextMap} holds, and its members on a span's parts. The JDK's map keeps the order
 * and finds strings. A second table finds spans: a key of up to 16 bytes lies in its entry as two words.
 *
 * @param <V> the type of the values
 */
public final class TextTable<V> implements Iterable<Map.Entry<String, V>> {
    private static final int LEAST_SLOTS = 16;
    /** While the table fits a processor's cache it is kept sparse, since a second probe is a mispredicted branch. */
    private static final int SPARSE_SLOTS = 1 << 17;
    private static final int MOST_SLOTS = 1 << 30;
    private static final char REPLACEMENT = '\uFFFD';

    private final Map<String, TextEntry<V>> entries = new LinkedHashMap<>();
    private TextEntry<V>[] slots = newSlots(LEAST_SLOTS);
    /** Only after such a key has been put can malformed bytes find one. */
    private boolean hasReplacements;

    /** Creates an empty table. */
    public TextTable() {
    }

    /** Stands for {@code get} of bytes. */
    public V get(byte[] base, int offset, int length) {
        TextEntry<V> entry = find(base, offset, length);
        return entry == null ? null : entry.getValue();
    }

    /** Stands for {@code get} of characters. */
    public V get(Object base, int offset, int length) {
        TextEntry<V> entry = find(base, offset, length);
        return entry == null ? null : entry.getValue();
    }

    /** Stands for {@code containsKey} of bytes. */
    public boolean containsKey(byte[] base, int offset, int length) {
        return find(base, offset, length) != null;
    }

    /** Stands for {@code containsKey} of characters. */
    public boolean containsKey(Object base, int offset, int length) {
        return find(base, offset, length) != null;
    }

    /** Stands for {@code put} of bytes. */
    public V put(byte[] base, int offset, int length, V value) {
        TextEntry<V> entry = find(base, offset, length);
        return entry != null ? entry.setValue(value)
                : put(new String(base, offset, length, StandardCharsets.UTF_8), value);
    }

    /** Stands for {@code put} of characters. */
    public V put(Object base, int offset, int length, V value) {
        TextEntry<V> entry = find(base, offset, length);
        return entry != null ? entry.setValue(value) : put(CharCells.text(base, offset, length), value);
    }

    /** Stands for {@code put}. */
    public V put(String key, V value) {
        TextEntry<V> entry = entries.get(Objects.requireNonNull(key, "A TextMap has no null key"));
        if (entry == null) {
            entry = new TextEntry<>(key);
            entries.put(key, entry);
            hasReplacements |= key.indexOf(REPLACEMENT) >= 0;
            link(entry);
            if (entries.size() > slots.length / (slots.length < SPARSE_SLOTS ? 16 : 2) && slots.length < MOST_SLOTS) {
                slots = newSlots(2 * slots.length);
                entries.values().forEach(this::link);
            }
        }
        return entry.setValue(value);
    }

    /** Returns the entry of a key, or null. */
    public Map.Entry<String, V> entry(Object key) {
        return entries.get(key);
    }

    /** Removes the entry of a key and returns it, or else null. */
    public Map.Entry<String, V> remove(Object key) {
        TextEntry<V> entry = entries.remove(key);
        if (entry != null) {
            unlink(entry);
        }
        return entry;
    }

    /** Returns the number of entries. */
    public int size() {
        return entries.size();
    }

    /** Removes all entries. */
    public void clear() {
        entries.clear();
        slots = newSlots(LEAST_SLOTS);
        hasReplacements = false;
    }

    @Override
    public Iterator<Map.Entry<String, V>> iterator() {
        Iterator<TextEntry<V>> inOrder = entries.values().iterator();
        return new Iterator<>() {
            private TextEntry<V> last;

            @Override
            public boolean hasNext() {
                return inOrder.hasNext();
            }

            @Override
            public Map.Entry<String, V> next() {
                last = inOrder.next();
                return last;
            }

            @Override
            public void remove() {
                inOrder.remove();
                unlink(last);
            }
        };
    }

    private TextEntry<V> find(byte[] bytes, int offset, int length) {
        TextEntry<V> entry = length > TextHash.BLOCK ? findLong(bytes, offset, length)
                : findShort(TextHash.firstWord(bytes, offset, length), TextHash.secondWord(bytes, offset, length),
                        length);
        return entry == null && hasReplacements && Utf8.isMalformed(bytes, offset, offset + length)
                ? entries.get(new String(bytes, offset, length, StandardCharsets.UTF_8)) : entry;
    }

    private TextEntry<V> findShort(long first, long second, int length) {
        TextEntry<V> entry = slots[slotOf(TextHash.of(first, second))];
        while (entry != null && (entry.first ^ first | entry.second ^ second | entry.length ^ length) != 0) {
            entry = entry.next;
        }
        return entry;
    }

    private TextEntry<V> findLong(byte[] bytes, int offset, int length) {
        TextEntry<V> entry = slots[slotOf(TextHash.of(bytes, offset, length))];
        while (entry != null && (entry.length != length
                || !Arrays.equals(entry.longBytes, 0, length, bytes, offset, offset + length))) {
            entry = entry.next;
        }
        return entry;
    }

    private TextEntry<V> find(Object base, int offset, int length) {
        if (length <= TextHash.BLOCK && offset <= CharCells.capacity(base) - TextHash.BLOCK) {
            long first = asciiWord(base, offset);
            long second = asciiWord(base, offset + Long.BYTES);
            if (((first | second) & Words.HIGH_BITS) == 0) {
                return findShort(TextHash.firstOf(first, length), TextHash.secondOf(second, length), length);
            }
        }
        TextEntry<V> entry = slots[slotOf(TextHash.ofCharacters(base, offset, length))];
        while (entry != null && (entry.getKey().length() != length
                || !CharCells.matches(base, offset, entry.getKey(), 0, length))) {
            entry = entry.next;
        }
        return entry;
    }

    /** Eight characters as bytes, or -1 if one is too large for that. A count that is fixed needs no branch. */
    private static long asciiWord(Object base, int at) {
        long even = 0;
        long odd = 0;
        for (int pair = 0; pair < Long.BYTES / 2; pair++) {
            even |= (long) CharCells.get(base, at + 2 * pair) << pair * Character.SIZE;
            odd |= (long) CharCells.get(base, at + 2 * pair + 1) << pair * Character.SIZE;
        }
        return ((even | odd) & 0xFF00FF00FF00FF00L) == 0 ? even | odd << Byte.SIZE : -1;
    }

    private int slotOf(int hash) {
        return hash & slots.length - 1;
    }

    private void link(TextEntry<V> entry) {
        entry.next = slots[slotOf(entry.hash)];
        slots[slotOf(entry.hash)] = entry;
    }

    private void unlink(TextEntry<V> gone) {
        int slot = slotOf(gone.hash);
        if (slots[slot] == gone) {
            slots[slot] = gone.next;
            return;
        }
        TextEntry<V> before = slots[slot];
        while (before.next != gone) {
            before = before.next;
        }
        before.next = gone.next;
    }

    @SuppressWarnings("unchecked") // The array never leaves this class.
    private static <V> TextEntry<V>[] newSlots(int count) {
        return (TextEntry<V>[]) new TextEntry<?>[count];
    }
}
