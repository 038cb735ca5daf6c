package org.rangedsl.fuzz;

import java.util.Arrays;
import java.util.Locale;

/** What the reference translation calls in place of the runtime library and of {@code Library.rdsl}. */
public class Naive extends Overloads {
    protected Naive() {
    }

    public static int offset(int encoded, int length) {
        return encoded < 0 ? length - ~encoded : encoded;
    }

    public static void check(int start, int end, int length) {
        if (start < 0 || start > end || end > length) {
            throw new IndexOutOfBoundsException();
        }
    }

    public static int[] slice(int[] values, int start, int end) {
        check(start, end, values.length);
        return Arrays.copyOfRange(values, start, end);
    }

    public static String text(Object value) {
        return String.valueOf(value);
    }

    public static String pad(String text, int width) {
        return String.format("%" + width + "s", text);
    }

    public static String hex(Integer value) {
        return value == null ? "null" : Integer.toHexString(value).toUpperCase(Locale.ROOT);
    }

    public static String sections(int value) {
        return value == 0 ? "nil" : value > 0 ? "no" + value : "(" + -(long) value + ")";
    }

    public static boolean bind(int[] holder, int value) {
        holder[0] = value;
        return true;
    }

    public static int radius(Object circle) {
        return ((Circle) circle).radius();
    }

    public static boolean isRect(Object value, int height) {
        return value instanceof Rect rect && rect.height() == height;
    }

    public static int width(Object rect) {
        return ((Rect) rect).width();
    }

    public static int height(Object rect) {
        return ((Rect) rect).height();
    }

    public static Shape left(Object both) {
        return ((Both) both).left();
    }

    public static Shape right(Object both) {
        return ((Both) both).right();
    }

    public static int length(Object string) {
        return ((String) string).length();
    }

    public static int unbox(Object integer) {
        return (Integer) integer;
    }

    public static int last(int[] values) {
        return values[values.length - 1];
    }

    public static int sum(int... values) {
        return n(Arrays.stream(values).reduce(0, (total, value) -> total * 3 + value));
    }

    public static int bump(int... values) {
        return values[0] + 1 + values[1];
    }

    public static int nest(int depth, int... values) {
        return (depth == 0 ? 0 : nest(depth - 1, values[1], depth)) * 5 + values[0] - values[1];
    }

    public static int fail(int... values) {
        if (values[0] % 5 == 0) {
            throw new IllegalStateException("fail" + values[1]);
        }
        return values[1];
    }

    public static View tail(int... values) {
        return new View(values, 1, values.length - 1);
    }

    public static int count(String... values) {
        return Arrays.toString(values).hashCode();
    }

    public static boolean halve(int value, int[] half) {
        half[0] = n(value) / 2;
        return value % 2 == 0;
    }

    public static String describe(Object... values) {
        StringBuilder text = new StringBuilder();
        for (Object value : values) {
            text.append(value).append(';');
        }
        return text.toString();
    }

    /** A constructor with variable arity. */
    public static final class Total {
        public final int value;

        public Total(int... values) {
            value = sum(values);
        }
    }

    /** A window on an array. */
    public record View(int[] array, int start, int length) {
        public View(int[] array) {
            this(array, 0, array.length);
        }

        public int get(int index) {
            check(index, index + 1, length);
            return array[start + index];
        }

        public void set(int index, int value) {
            check(index, index + 1, length);
            array[start + index] = value;
        }

        public View slice(int from, int to) {
            check(from, to, length);
            return new View(array, start + from, to - from);
        }

        public int count(int value) {
            return (int) Arrays.stream(copy()).filter(element -> element == value).count();
        }

        public int[] copy() {
            return Arrays.copyOfRange(array, start, start + length);
        }
    }
}
