package org.rangedsl.matching.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** An immutable set of longs, kept as sorted intervals that do not touch. */
public final class Intervals {
    public static final Intervals NONE = new Intervals(new long[0]);
    public static final Intervals ALL = of(Long.MIN_VALUE, Long.MAX_VALUE);

    /** The longs from {@code low} to {@code high}, both included. */
    public record Interval(long low, long high) {
        public boolean isPoint() {
            return low == high;
        }
    }

    private final long[] bounds;

    private Intervals(long[] bounds) {
        this.bounds = bounds;
    }

    public static Intervals of(long point) {
        return of(point, point);
    }

    public static Intervals of(long low, long high) {
        return low > high ? NONE : new Intervals(new long[] {low, high});
    }

    public static Intervals union(Collection<Intervals> sets) {
        List<Interval> sorted = new ArrayList<>();
        sets.forEach(set -> sorted.addAll(set.list()));
        sorted.sort(Comparator.comparingLong(Interval::low));
        long[] merged = new long[2 * sorted.size()];
        int size = 0;
        for (Interval next : sorted) {
            if (size > 0 && (next.low() <= merged[size - 1] || next.low() - 1 == merged[size - 1])) {
                merged[size - 1] = Math.max(merged[size - 1], next.high());
            } else {
                merged[size++] = next.low();
                merged[size++] = next.high();
            }
        }
        return new Intervals(Arrays.copyOf(merged, size));
    }

    public Intervals plus(Intervals other) {
        return union(List.of(this, other));
    }

    public Intervals minus(Intervals other) {
        return intersect(other.complement());
    }

    public Intervals intersect(Intervals other) {
        if (other.bounds.length < bounds.length) {
            return other.intersect(this);
        }
        long[] common = new long[bounds.length + other.bounds.length];
        int size = 0;
        for (int own = 0; own < count(); own++) {
            for (int at = other.firstReaching(low(own)); at < other.count() && other.low(at) <= high(own); at++) {
                common[size++] = Math.max(low(own), other.low(at));
                common[size++] = Math.min(high(own), other.high(at));
            }
        }
        return new Intervals(Arrays.copyOf(common, size));
    }

    public Intervals complement() {
        if (isEmpty()) {
            return ALL;
        }
        long[] gaps = new long[bounds.length + 2];
        int size = 0;
        if (min() > Long.MIN_VALUE) {
            gaps[size++] = Long.MIN_VALUE;
            gaps[size++] = min() - 1;
        }
        for (int at = 1; at < count(); at++) {
            gaps[size++] = high(at - 1) + 1;
            gaps[size++] = low(at) - 1;
        }
        if (max() < Long.MAX_VALUE) {
            gaps[size++] = max() + 1;
            gaps[size++] = Long.MAX_VALUE;
        }
        return new Intervals(Arrays.copyOf(gaps, size));
    }

    public boolean contains(long point) {
        return overlaps(point, point);
    }

    public boolean containsAll(Intervals other) {
        for (int theirs = 0; theirs < other.count(); theirs++) {
            int at = firstReaching(other.low(theirs));
            if (at == count() || low(at) > other.low(theirs) || high(at) < other.high(theirs)) {
                return false;
            }
        }
        return true;
    }

    public boolean overlaps(Intervals other) {
        if (other.bounds.length < bounds.length) {
            return other.overlaps(this);
        }
        for (int own = 0; own < count(); own++) {
            if (other.overlaps(low(own), high(own))) {
                return true;
            }
        }
        return false;
    }

    public boolean overlaps(long low, long high) {
        int at = firstReaching(low);
        return low <= high && at < count() && low(at) <= high;
    }

    public boolean isEmpty() {
        return bounds.length == 0;
    }

    public long min() {
        return bounds[0];
    }

    public long max() {
        return bounds[bounds.length - 1];
    }

    /** The number of intervals. */
    public int count() {
        return bounds.length / 2;
    }

    public List<Interval> list() {
        List<Interval> all = new ArrayList<>(count());
        for (int at = 0; at < count(); at++) {
            all.add(new Interval(low(at), high(at)));
        }
        return all;
    }

    /** Every member, for sets that are known to be small. */
    public List<Long> points() {
        List<Long> all = new ArrayList<>();
        for (int at = 0; at < count(); at++) {
            for (long point = low(at); point < high(at); point++) {
                all.add(point);
            }
            all.add(high(at));
        }
        return all;
    }

    private long low(int at) {
        return bounds[2 * at];
    }

    private long high(int at) {
        return bounds[2 * at + 1];
    }

    private int firstReaching(long point) {
        int from = 0;
        int to = count();
        while (from < to) {
            int middle = (from + to) >>> 1;
            if (high(middle) < point) {
                from = middle + 1;
            } else {
                to = middle;
            }
        }
        return from;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Intervals set && Arrays.equals(bounds, set.bounds);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bounds);
    }

    @Override
    public String toString() {
        return list().toString();
    }
}
