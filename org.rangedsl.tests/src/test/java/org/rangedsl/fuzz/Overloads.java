package org.rangedsl.fuzz;

import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;

/** Overloaded, generic and boxing methods for random programs. Each logs that it was chosen, and what it got. */
@SuppressWarnings("overloads")
public class Overloads extends Probe {
    protected Overloads() {
    }

    public static int which(int value) {
        return chosen("int", value);
    }

    public static int which(long value) {
        return chosen("long", value);
    }

    public static int which(String value) {
        return chosen("String", value);
    }

    public static int which(Object value) {
        return chosen("Object", value);
    }

    public static int whichOfMany(long first, Object second) {
        return chosen("long,Object", first) + which(second);
    }

    public static int whichOfMany(Object... values) {
        return chosen("Object...", values.length);
    }

    public static int unboxed(Integer value) {
        return chosen("Integer", value);
    }

    public static <T> T pass(T value) {
        return value;
    }

    public static <T extends Number & Comparable<?>> int ranked(T value) {
        return chosen("Number&Comparable", value);
    }

    public static int lazy(IntSupplier value) {
        return chosen("IntSupplier", value.getAsInt());
    }

    public static int lazy(Supplier<Integer> value) {
        return chosen("Supplier", value.get());
    }

    public static int applied(ToIntFunction<Integer> function) {
        return chosen("ToIntFunction", function.applyAsInt(1));
    }

    public static int applied(Function<Integer, Integer> function) {
        return chosen("Function", function.apply(1));
    }

    public static int applied(IntBinaryOperator function) {
        return chosen("IntBinaryOperator", function.applyAsInt(1, 2));
    }

    private static int chosen(String overload, Object value) {
        String type = value == null ? "" : value.getClass().getSimpleName();
        return Math.floorMod(s(overload + "(" + type + " " + value + ")").hashCode(), 5);
    }
}
