package org.rangedsl.typing;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * What earlier rounds found out about a file, and the present sketch no longer shows. A note holds no mirrors, since
 * those belong to one run of javac, and it is never changed, so the rounds still come to rest.
 */
public final class RoundNotes {
    private final Map<Object, Object> notes = new HashMap<>();

    /**
     * Names a note. Use a record of the node and of all that the answer depends on.
     *
     * @param <V> the type of the answer
     */
    public interface Key<V> {
    }

    @SuppressWarnings("unchecked") // put accepts only a key's own type.
    public <V> Optional<V> get(Key<V> key) {
        return Optional.ofNullable((V) notes.get(key));
    }

    public <V> void put(Key<V> key, V answer) {
        notes.putIfAbsent(key, answer);
    }

    public int size() {
        return notes.size();
    }
}
