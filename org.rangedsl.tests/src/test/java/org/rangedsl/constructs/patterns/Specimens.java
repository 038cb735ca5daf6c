package org.rangedsl.constructs.patterns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Types for random patterns. The compiler meets them as class files, as it would a library's. */
public final class Specimens {
    public sealed interface Shape permits Dot, Box, Open, Color { }

    public interface Lidded {
        boolean open();
    }

    public record Dot() implements Shape { }

    public record Box(boolean open, Shape inside) implements Shape, Lidded { }

    public non-sealed interface Open extends Shape { }

    public record Blob() implements Open { }

    public record Jar(boolean open) implements Open, Lidded { }

    public enum Color implements Shape { RED, GREEN, BLUE }

    /** A static type, with enough of its values to tell any two random patterns apart. */
    enum Input {
        SHAPE("Shape", shapes(2)),
        COLOR("Color", Arrays.asList(null, Color.RED, Color.GREEN, Color.BLUE)),
        INT("int", List.of(-2, -1, 0, 1, 2, 3, 4, 5, 6)),
        DOUBLE("Double", Arrays.asList(null, -2.0, -1.0, -0.5, -0.0, 0.0, 0.5, 1.0, 2.0, Double.NaN)),
        TEXT("String", Arrays.asList(null, "a", "b", "c", "other")),
        OBJECT("Object", Arrays.asList(null, -2, -1, 0, 1, 2, 3, 4, 5, 6, 0L, 1L, 2L, 0.5, "a", "other", List.of())),
        FLAGS("boolean[]", flags());

        private final String type;
        private final List<?> subjects;

        Input(String type, List<?> subjects) {
            this.type = type;
            this.subjects = subjects;
        }

        String type() {
            return type;
        }

        List<?> subjects() {
            return subjects;
        }
    }

    private Specimens() {
    }

    public static String show(Object... values) {
        return Arrays.deepToString(values);
    }

    static boolean hasNull(Object value) {
        return value == null || value instanceof Box box && hasNull(box.inside());
    }

    private static List<Shape> shapes(int depth) {
        List<Shape> all = new ArrayList<>(Arrays.asList(null, new Dot(), new Blob(), new Jar(true), new Jar(false)));
        all.addAll(List.of(Color.values()));
        for (Shape inside : depth == 1 ? List.of(new Dot()) : shapes(depth - 1)) {
            all.add(new Box(true, inside));
            all.add(new Box(false, inside));
        }
        return all;
    }

    private static List<boolean[]> flags() {
        List<boolean[]> all = new ArrayList<>();
        all.add(null);
        for (int bits = 1; bits < 64; bits++) {
            boolean[] flags = new boolean[31 - Integer.numberOfLeadingZeros(bits)];
            for (int at = 0; at < flags.length; at++) {
                flags[at] = (bits >> at & 1) == 1;
            }
            all.add(flags);
        }
        return all;
    }
}
