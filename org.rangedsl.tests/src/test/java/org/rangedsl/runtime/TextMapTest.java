package org.rangedsl.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A {@link TextMap} does what a {@link LinkedHashMap} does with the strings of its spans. */
class TextMapTest {
    private static final List<String> PIECES = List.of("a", "\0", "?", "\u00e9", "\u0161", "\ufffd", "\ud83d", "\ude00",
            "seven..", "sixteen bytes...");

    private final Random random = new Random(29);
    private final Windowed make = new Windowed(random);
    private final TextMap<Integer> map = new TextMap<>();
    private final Map<String, Integer> model = new LinkedHashMap<>();

    @Test
    void randomChanges() {
        for (int round = 0; round < 100_000; round++) {
            String key = make.text(PIECES, 3);
            byte[] bytes = round % 4 == 0 ? make.damaged(key.getBytes(UTF_8)) : key.getBytes(UTF_8);
            String read = new String(bytes, UTF_8);
            Integer value = round % 50 == 0 ? null : round;
            assertEquals(model.get(key), map.get(make.chars(key)), key);
            assertEquals(model.get(read), map.get(make.bytes(bytes)), read);
            assertEquals(List.of(model.containsKey(key), model.containsKey(key), model.containsKey(read)),
                    List.of(map.containsKey(key), map.containsKey(make.chars(key)),
                            map.containsKey(make.bytes(bytes))));
            switch (random.nextInt(6)) {
                case 0 -> assertEquals(model.put(key, value), map.put(key, value));
                case 1 -> assertEquals(model.put(key, value), map.put(make.chars(key), value));
                case 2 -> assertEquals(model.put(read, value), map.put(make.bytes(bytes), value));
                case 3 -> assertEquals(model.remove(key), map.remove(key));
                case 4 -> assertEquals(model.keySet().remove(read), map.keySet().remove(read));
                default -> assertEquals(model.merge(key, 1, Integer::sum), map.merge(key, 1, Integer::sum));
            }
            if (round % 1000 == 0) {
                changeThroughViews(round);
            }
        }
    }

    private void changeThroughViews(int round) {
        for (Map<String, Integer> each : List.of(model, map)) {
            each.values().removeIf(value -> value != null && value % 7 == 0);
            each.replaceAll((key, value) -> key.length());
            each.entrySet().remove(Map.entry("a", round % 3));
            if (round % 30_000 == 0) {
                each.clear();
            }
        }
        assertEquals(new ArrayList<>(model.entrySet()), new ArrayList<>(map.entrySet()));
        assertEquals(List.of(true, model.hashCode()), List.of(map.equals(model), map.hashCode()));
        assertEquals(model.values().stream().limit(9).toList(), map.values().parallelStream().limit(9).toList());
    }

    @Test
    void halfASurrogatePairHasNoBytes() {
        map.put("\ud800", 1);
        assertNull(map.get(ByteSpan.pack((byte) 0xED, (byte) 0xA0, (byte) 0x80)));
        assertNull(map.get(ByteSpan.pack((byte) '?')));
    }

    @Test
    void keysWithOneHashCodeStayApart() {
        List<String> keys = IntStream.range(1 << 16, 1 << 17)
                .mapToObj(bits -> Integer.toBinaryString(bits).replace("0", "Aa").replace("1", "BB")).toList();
        keys.forEach(key -> map.put(ReadOnlySpan.of(key.getBytes(UTF_8)), map.size()));
        assertEquals(IntStream.range(0, keys.size()).boxed().toList(),
                keys.stream().map(key -> map.get(ReadOnlySpan.of(key))).toList());
    }

    @Test
    void hasNoNullKeyAndFailsFast() {
        assertThrows(NullPointerException.class, () -> map.put((String) null, 1));
        map.putAll(Map.of("a", 1, "b", 2));
        assertNull(map.get((Object) null));
        assertThrows(ConcurrentModificationException.class, () -> map.keySet().forEach(map::remove));
    }
}
