package org.rangedsl.runtime;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks the spans of every element type against what a sublist does. */
class SpanMembersTest {
    private static final int ROUNDS = 150;
    private static final int SIZE = 8;

    /** An element type and a few of its values, in ascending order. */
    record Elements(Class<?> type, List<?> values) {
    }

    /** A random window on a random array, and the same window on a copy in a list. */
    private record Sample(Object array, Object span, List<Object> all, List<Object> window) {
    }

    static Stream<Elements> elements() {
        return Stream.of(new Elements(boolean.class, List.of(false, true)),
                new Elements(byte.class, List.of((byte) -1, (byte) 1)),
                new Elements(short.class, List.of((short) -300, (short) 1)),
                new Elements(char.class, List.of('a', '\uffff')),
                new Elements(int.class, List.of(-1, 0, 7)),
                new Elements(long.class, List.of(Long.MIN_VALUE, 1L)),
                new Elements(float.class, List.of(-0f, 0f, Float.NaN)),
                new Elements(double.class, List.of(-0.0, 0.0, Double.NaN)),
                new Elements(Variant.class, List.of(Variant.of(1), Variant.of(2))),
                new Elements(Object.class, List.of("a", "b")));
    }

    @ParameterizedTest
    @MethodSource("elements")
    void searchesStayInsideTheWindow(Elements elements) throws ReflectiveOperationException {
        Random random = new Random(1);
        for (int round = 0; round < ROUNDS; round++) {
            Sample sample = sample(elements, random);
            List<Object> window = sample.window();
            for (Object value : elements.values()) {
                assertEquals(window.indexOf(value), call(sample.span(), "indexOf", value));
                assertEquals(window.lastIndexOf(value), call(sample.span(), "lastIndexOf", value));
                assertEquals(window.contains(value), call(sample.span(), "contains", value));
                assertEquals(window.indexOf(value) == 0, call(sample.span(), "startsWith", value));
                assertEquals(!window.isEmpty() && window.get(window.size() - 1).equals(value),
                        call(sample.span(), "endsWith", value));
            }
            Sample other = sample(elements, random);
            int first = Collections.indexOfSubList(window, other.window());
            int last = Collections.lastIndexOfSubList(window, other.window());
            assertEquals(first, call(sample.span(), "indexOf", other.span()));
            assertEquals(last, call(sample.span(), "lastIndexOf", other.span()));
            assertEquals(first >= 0, call(sample.span(), "contains", other.span()));
            assertEquals(first == 0, call(sample.span(), "startsWith", other.span()));
            assertEquals(last >= 0 && last + other.window().size() == window.size(),
                    call(sample.span(), "endsWith", other.span()));
            assertEquals(window.equals(other.window()), call(sample.span(), "contentEquals", other.span()));
            assertEquals(window, toList(call(sample.span(), "toArray")));
        }
    }

    @ParameterizedTest
    @MethodSource("elements")
    void writesStayInsideTheWindow(Elements elements) throws ReflectiveOperationException {
        Random random = new Random(2);
        for (int round = 0; round < ROUNDS; round++) {
            Sample sample = sample(elements, random);
            call(sample.span(), "reverse");
            Collections.reverse(sample.window());
            assertEquals(sample.all(), toList(sample.array()));

            int count = random.nextInt(sample.window().size() + 1);
            int from = random.nextInt(sample.window().size() - count + 1);
            int to = random.nextInt(sample.window().size() - count + 1);
            call(call(sample.span(), "slice", from, count), "copyTo", call(sample.span(), "slice", to, count));
            Collections.copy(sample.window().subList(to, to + count),
                    List.copyOf(sample.window().subList(from, from + count)));
            assertEquals(sample.all(), toList(sample.array()));

            call(sample.span(), "sort");
            sample.window().sort(Comparator.comparingInt(elements.values()::indexOf));
            assertEquals(sample.all(), toList(sample.array()));

            call(sample.span(), "fill", elements.values().get(1));
            Collections.fill(sample.window(), elements.values().get(1));
            assertEquals(sample.all(), toList(sample.array()));
        }
    }

    @Test
    void accessOutsideTheWindowThrows() {
        IntSpan span = Span.of(new int[6]).slice(2, 2);
        assertThrows(IndexOutOfBoundsException.class, () -> span.get(-1));
        assertThrows(IndexOutOfBoundsException.class, () -> span.set(2, 0));
        assertThrows(IndexOutOfBoundsException.class, () -> span.slice(-1, 1));
        assertThrows(IndexOutOfBoundsException.class, () -> span.slice(3, 0));
        assertThrows(IndexOutOfBoundsException.class, () -> span.slice(1, Integer.MAX_VALUE));
        assertThrows(IndexOutOfBoundsException.class, () -> IntSpan.pack(1, 2, 3).copyTo(span));
        assertThrows(IndexOutOfBoundsException.class, () -> IntSpan.wrap(new int[2], 1, 2));
    }

    @Test
    void nullGivesAnEmptySpan() {
        assertEquals(0, Span.of((long[]) null).length());
        assertEquals("", ReadOnlySpan.of((String) null).toString());
        assertEquals(Variant.NULL, Span.of(new Variant[1]).get(0));
    }

    @Test
    void aStringAndAnArrayOfCharactersBehaveAlike() {
        String text = "x \t a=b=c \n=";
        for (ReadOnlyCharSpan whole : List.of(ReadOnlySpan.of(text), Span.of(text.toCharArray()))) {
            ReadOnlyCharSpan span = whole.slice(1, text.length() - 2).trim();
            assertEquals("a=b=c", span.toString());
            assertEquals(3, span.lastIndexOf('='));
            assertEquals(2, span.indexOf("b="));
            assertEquals(-1, span.indexOf("c "));
            assertEquals(">a=b=c", span.appendTo(new StringBuilder(">")).toString());
            assertArrayEquals("a=b=c".toCharArray(), span.toArray());
            assertEquals(0, whole.slice(1, 3).trim().length());
        }
    }

    private static Sample sample(Elements elements, Random random) throws ReflectiveOperationException {
        Object array = Array.newInstance(elements.type(), SIZE);
        for (int index = 0; index < SIZE; index++) {
            Array.set(array, index, elements.values().get(random.nextInt(elements.values().size())));
        }
        int start = random.nextInt(SIZE + 1);
        int count = random.nextInt(SIZE - start + 1);
        Object whole = Span.class.getMethod("of", array.getClass()).invoke(null, array);
        List<Object> all = toList(array);
        return new Sample(array, call(whole, "slice", start, count), all, all.subList(start, start + count));
    }

    private static List<Object> toList(Object array) {
        return new ArrayList<>(IntStream.range(0, Array.getLength(array)).mapToObj(i -> Array.get(array, i)).toList());
    }

    /** Calls the overload that takes a span exactly if the argument is one. */
    private static Object call(Object span, String name, Object... arguments)
            throws IllegalAccessException, InvocationTargetException {
        Method method = Arrays.stream(span.getClass().getMethods())
                .filter(found -> found.getName().equals(name) && found.getParameterCount() == arguments.length)
                .filter(found -> arguments.length != 1 || found.getParameterTypes()[0] != String.class
                        && isSpan(found.getParameterTypes()[0]) == isSpan(arguments[0].getClass()))
                .findFirst().orElseThrow();
        return method.invoke(span, arguments);
    }

    private static boolean isSpan(Class<?> type) {
        return type.getSimpleName().endsWith("Span");
    }
}
