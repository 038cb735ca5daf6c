package org.rangedsl.benchmarks.stations;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/** One pass that hashes a name as it looks for its end. It trusts the rows, and knows that a number has one decimal. */
public final class TunedStations {
    private static final int SLOTS = 1 << 14;

    private final byte[] name;
    private int min = Integer.MAX_VALUE;
    private int max = Integer.MIN_VALUE;
    private long sum;
    private int count;

    private TunedStations(byte[] name) {
        this.name = name;
    }

    public static String of(byte[] rows) {
        TunedStations[] table = new TunedStations[SLOTS];
        for (int at = 0; at < rows.length; at += ".0\n".length()) {
            int start = at;
            int hash = 0;
            while (rows[at] != ';') {
                hash = 31 * hash + rows[at++];
            }
            TunedStations station = find(table, hash, rows, start, at++);
            int minus = rows[at] == '-' ? 1 : 0;
            int whole = 0;
            for (at += minus; rows[at] != '.'; at++) {
                whole = 10 * whole + rows[at] - '0';
            }
            station.add((10 * whole + rows[at + 1] - '0') * (1 - 2 * minus));
        }
        Map<String, TunedStations> sorted = new TreeMap<>();
        for (TunedStations station : table) {
            if (station != null) {
                sorted.put(new String(station.name, StandardCharsets.UTF_8), station);
            }
        }
        return sorted.toString();
    }

    private static TunedStations find(TunedStations[] table, int hash, byte[] rows, int start, int end) {
        for (int slot = hash & SLOTS - 1;; slot = slot + 1 & SLOTS - 1) {
            if (table[slot] == null) {
                table[slot] = new TunedStations(Arrays.copyOfRange(rows, start, end));
            }
            if (Arrays.equals(table[slot].name, 0, table[slot].name.length, rows, start, end)) {
                return table[slot];
            }
        }
    }

    private void add(int tenths) {
        min = Math.min(min, tenths);
        max = Math.max(max, tenths);
        sum += tenths;
        count++;
    }

    @Override
    public String toString() {
        return min + "/" + max + "/" + sum + "/" + count;
    }
}
