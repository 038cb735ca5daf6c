package org.rangedsl.runtime;

import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import java.util.Spliterators;
import org.rangedsl.runtime.flat.TextTable;

/**
 * A map of strings in which a span of characters or of UTF-8 bytes is a key too. A span finds what its string would
 * find, and a string is made only for a new key. In RangeDSL, write {@code map[span]}.
 *
 * <p>Like a {@code LinkedHashMap}, it keeps the order of insertion and is not safe for threads that change it. It has
 * no null key.
 *
 * @param <V> the type of the values
 */
public final class TextMap<V> extends AbstractMap<String, V> {
    private final TextTable<V> table = new TextTable<>();

    /** Creates an empty map. */
    public TextMap() {
    }

    /** Creates a map with the entries of another. */
    public TextMap(Map<String, ? extends V> entries) {
        putAll(entries);
    }

    /** Returns the form of this map that takes a span as its parts. For generated code. */
    public TextTable<V> table() {
        return table;
    }

    /** Returns the value for some characters, or null. */
    public V get(ReadOnlyCharSpan key) {
        return table.get(key.base(), key.offset(), key.length());
    }

    /** Returns the value for some UTF-8 bytes, or null. */
    public V get(ReadOnlyByteSpan key) {
        return table.get(key.base(), key.offset(), key.length());
    }

    /** Tells whether some characters are a key. */
    public boolean containsKey(ReadOnlyCharSpan key) {
        return table.containsKey(key.base(), key.offset(), key.length());
    }

    /** Tells whether some UTF-8 bytes are a key. */
    public boolean containsKey(ReadOnlyByteSpan key) {
        return table.containsKey(key.base(), key.offset(), key.length());
    }

    /** Sets the value for some characters, and returns the old one or null. */
    public V put(ReadOnlyCharSpan key, V value) {
        return table.put(key.base(), key.offset(), key.length(), value);
    }

    /** Sets the value for some UTF-8 bytes, and returns the old one or null. */
    public V put(ReadOnlyByteSpan key, V value) {
        return table.put(key.base(), key.offset(), key.length(), value);
    }

    @Override
    public V get(Object key) {
        return valueOf(table.entry(key));
    }

    @Override
    public boolean containsKey(Object key) {
        return table.entry(key) != null;
    }

    @Override
    public V put(String key, V value) {
        return table.put(key, value);
    }

    @Override
    public V remove(Object key) {
        return valueOf(table.remove(key));
    }

    @Override
    public int size() {
        return table.size();
    }

    @Override
    public void clear() {
        table.clear();
    }

    @Override
    public Set<Entry<String, V>> entrySet() {
        return new View<>() {
            @Override
            public Iterator<Entry<String, V>> iterator() {
                return table.iterator();
            }

            @Override
            public boolean contains(Object entry) {
                return entry instanceof Entry<?, ?> other && other.equals(table.entry(other.getKey()));
            }

            @Override
            public boolean remove(Object entry) {
                return contains(entry) && table.remove(((Entry<?, ?>) entry).getKey()) != null;
            }
        };
    }

    @Override
    public Set<String> keySet() {
        Set<String> keys = super.keySet();
        return new View<>() {
            @Override
            public Iterator<String> iterator() {
                return keys.iterator();
            }

            @Override
            public boolean contains(Object key) {
                return containsKey(key);
            }

            @Override
            public boolean remove(Object key) {
                return table.remove(key) != null;
            }
        };
    }

    @Override
    public Collection<V> values() {
        Collection<V> values = super.values();
        return new AbstractCollection<>() {
            @Override
            public Iterator<V> iterator() {
                return values.iterator();
            }

            @Override
            public Spliterator<V> spliterator() {
                return Spliterators.spliterator(this, Spliterator.ORDERED);
            }

            @Override
            public int size() {
                return table.size();
            }
        };
    }

    private static <V> V valueOf(Entry<String, V> entry) {
        return entry == null ? null : entry.getValue();
    }

    /** The inherited views would remove by a search, and let a parallel stream lose their order. */
    private abstract class View<E> extends AbstractSet<E> {
        @Override
        public int size() {
            return table.size();
        }

        @Override
        public Spliterator<E> spliterator() {
            return Spliterators.spliterator(this, Spliterator.ORDERED | Spliterator.DISTINCT);
        }
    }
}
