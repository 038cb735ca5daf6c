package org.rangedsl.fuzz;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntSupplier;

/**
 * The state that random programs change, and operations that write to a log, so that a wrong order or count shows.
 * The names are short because the programs are read when they fail.
 */
public class Probe {
    public static int fa;
    public static int fi;
    public static boolean fflag;
    public static String fs;
    public static String fconstant;
    public static int[] farr;
    public static List<Integer> flist;
    public static Map<Long, Integer> fmap;
    public static String[] fslots;
    public static Seq fseq;
    public static Object fo;
    public static Shape fshape;
    public static Loud floud;
    public static StringBuilder fbuilder;

    private static final List<String> LOG = new ArrayList<>();
    private static final List<IntSupplier> POSTPONED = new ArrayList<>();
    private static int fuel;

    protected Probe() {
    }

    /** Runs a case from a state that depends on the seed, and returns all that it did. */
    static String trace(int seed, Runnable program) {
        fa = seed;
        fi = seed % 3;
        fflag = seed % 2 == 0;
        fs = "field" + seed;
        fconstant = "constant";
        farr = ints(seed);
        flist = listOf(ints(seed + 1));
        fseq = new Seq(ints(seed + 2));
        fmap = new Entries();
        fslots = new String[] {null, "slot", null};
        fo = pick(seed);
        fshape = shape(seed + 1);
        floud = new Loud();
        fbuilder = new StringBuilder();
        fuel = 5;
        LOG.clear();
        POSTPONED.clear();
        try {
            program.run();
        } catch (IndexOutOfBoundsException expected) {
            LOG.add("out of bounds");
        } catch (IllegalStateException expected) {
            LOG.add(expected.getMessage());
        }
        POSTPONED.forEach(supplier -> n(supplier.getAsInt()));
        dump(fa, fi, fs, farr, flist, fmap, fslots, fseq, fo, fbuilder);
        return String.join(" ", LOG);
    }

    public static int n(int value) {
        LOG.add("n" + value);
        return value;
    }

    public static int k(int value) {
        return Math.floorMod(n(value), 3);
    }

    public static String s(String value) {
        LOG.add("s" + value);
        return value;
    }

    public static boolean odd(int value) {
        return n(value) % 2 != 0;
    }

    public static int mix(int first, String second, int third) {
        return n(first * 31 + second.hashCode() - third) % 10;
    }

    public static boolean fuel() {
        return fuel-- > 0;
    }

    public static int call(IntSupplier supplier) {
        return supplier.getAsInt();
    }

    public static void perform(Runnable action) {
        action.run();
    }

    public static void later(IntSupplier supplier) {
        POSTPONED.add(supplier);
    }

    public static <T> T maybe(int choice, T value) {
        return k(choice) == 0 ? null : value;
    }

    public static int[] ints(int seed) {
        int[] values = new int[6 + k(seed)];
        Arrays.setAll(values, i -> Math.floorMod(seed + i * i, 5));
        return values;
    }

    public static List<Integer> listOf(int[] values) {
        return new ArrayList<>(Arrays.stream(values).boxed().toList());
    }

    public static Shape shape(int seed) {
        return switch (Math.floorMod(n(seed), 7)) {
            case 0 -> null;
            case 1, 4 -> new Circle(k(seed));
            case 2, 5 -> new Rect(k(seed), k(seed / 2));
            default -> new Both(shape(Math.floorMod(seed, 3)), shape(Math.floorMod(seed / 2, 2) + 1));
        };
    }

    public static Object pick(int seed) {
        return switch (Math.floorMod(n(seed), 6)) {
            case 0 -> "text";
            case 1, 2 -> Integer.valueOf(k(seed));
            case 3 -> Long.valueOf(2);
            default -> shape(seed);
        };
    }

    public static void dump(Object... values) {
        LOG.add(Arrays.deepToString(values));
    }

    /** Accessors do not log, since a match may reorder its tests. */
    public sealed interface Shape {
    }

    public record Circle(int radius) implements Shape {
    }

    public record Rect(int width, int height) implements Shape {
    }

    public record Both(Shape left, Shape right) implements Shape {
    }

    /** A class to construct and extend. */
    public static class Cell {
        public final int value;

        public Cell(int value) {
            this.value = n(value);
        }
    }

    /** A map that logs its reads and writes, and starts with the keys 3 to 5. */
    public static final class Entries extends TreeMap<Long, Integer> {
        private static final long serialVersionUID = 1L;

        public Entries() {
            super(new TreeMap<>(Map.of(3L, 30, 4L, 40, 5L, 50)));
        }

        @Override
        public Integer get(Object key) {
            s("get" + key);
            return super.get(key);
        }

        @Override
        public Integer put(Long key, Integer value) {
            s("put" + key + "=" + value);
            return super.put(key, value);
        }
    }

    /** Logs when it is closed. */
    public static final class Resource extends Cell implements AutoCloseable {
        public Resource(int value) {
            super(value);
        }

        @Override
        public void close() {
            s("closed");
        }
    }

    /** Its text changes, and making that text has effects. */
    public static final class Loud {
        private int state;

        public Loud touch(int value) {
            state += n(value);
            return this;
        }

        @Override
        public String toString() {
            return s("loud" + state++ + "/" + fa++);
        }
    }

    /** A structural receiver whose every member logs. */
    public static final class Seq {
        private final int[] values;

        public Seq(int[] values) {
            this.values = values;
        }

        public int length() {
            s("length");
            return values.length;
        }

        public int get(int index) {
            s("get" + index);
            return values[index];
        }

        public void set(int index, int value) {
            s("set" + index + "=" + value);
            values[index] = value;
        }

        public Seq slice(int start, int length) {
            s("slice" + start + "+" + length);
            return new Seq(Arrays.copyOfRange(values, start, start + length));
        }

        public int weigh(int index, int factor) {
            return n(index) * factor;
        }

        @Override
        public String toString() {
            return Arrays.toString(values);
        }
    }
}
