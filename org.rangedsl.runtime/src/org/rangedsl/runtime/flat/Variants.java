package org.rangedsl.runtime.flat;

import java.util.Locale;
import java.util.Objects;

import org.rangedsl.runtime.Variant;
import org.rangedsl.runtime.Variant.Kind;

/**
 * The members of {@link Variant} on its two parts. {@code ref} is the reference held, or one of the markers here, and
 * then {@code bits} encodes the primitive.
 */
public final class Variants {
    /** The marker of a {@code boolean}. */
    public static final Object BOOLEAN = new Marker(Kind.BOOLEAN);
    /** The marker of a {@code byte}. */
    public static final Object BYTE = new Marker(Kind.BYTE);
    /** The marker of a {@code short}. */
    public static final Object SHORT = new Marker(Kind.SHORT);
    /** The marker of a {@code char}. */
    public static final Object CHAR = new Marker(Kind.CHAR);
    /** The marker of an {@code int}. */
    public static final Object INT = new Marker(Kind.INT);
    /** The marker of a {@code long}. */
    public static final Object LONG = new Marker(Kind.LONG);
    /** The marker of a {@code float}. */
    public static final Object FLOAT = new Marker(Kind.FLOAT);
    /** The marker of a {@code double}. */
    public static final Object DOUBLE = new Marker(Kind.DOUBLE);

    /** Private, so that no value of a program can be mistaken for one, and no record, which a pattern could see. */
    private static final class Marker {
        private final Kind kind;

        Marker(Kind kind) {
            this.kind = kind;
        }
    }

    private Variants() {
    }

    /** Encodes a {@code boolean}. */
    public static long bits(boolean value) {
        return value ? 1 : 0;
    }

    /** Encodes an integer or a {@code char}. */
    public static long bits(long value) {
        return value;
    }

    /** Encodes a {@code float}. */
    public static long bits(float value) {
        return Float.floatToRawIntBits(value);
    }

    /** Encodes a {@code double}. */
    public static long bits(double value) {
        return Double.doubleToRawLongBits(value);
    }

    /** Returns the first part of {@link Variant#of(Object)}. */
    public static Object refOf(Object value) {
        return value instanceof Variant variant ? variant.ref() : value;
    }

    /** Returns the second part of {@link Variant#of(Object)}. */
    public static long bitsOf(Object value) {
        return value instanceof Variant variant ? variant.bits() : 0;
    }

    /** Returns {@code ref}. The other argument is there to be evaluated. */
    public static Object first(Object ref, long bits) {
        return ref;
    }

    /** Returns true. The arguments are there to be evaluated. */
    public static boolean exists(Object ref, long bits) {
        return true;
    }

    /** See {@link Variant#kind()}. */
    public static Kind kind(Object ref, long bits) {
        if (ref instanceof Marker marker) {
            return marker.kind;
        }
        if (ref instanceof Number number) {
            return kindOf(number);
        }
        if (ref instanceof Character) {
            return Kind.CHAR;
        }
        if (ref instanceof Boolean) {
            return Kind.BOOLEAN;
        }
        return ref == null ? Kind.NULL : Kind.REFERENCE;
    }

    private static Kind kindOf(Number number) {
        if (number instanceof Integer) {
            return Kind.INT;
        }
        if (number instanceof Long) {
            return Kind.LONG;
        }
        if (number instanceof Double) {
            return Kind.DOUBLE;
        }
        if (number instanceof Float) {
            return Kind.FLOAT;
        }
        if (number instanceof Short) {
            return Kind.SHORT;
        }
        return number instanceof Byte ? Kind.BYTE : Kind.REFERENCE;
    }

    /** See {@link Variant#isNull()}. */
    public static boolean isNull(Object ref, long bits) {
        return ref == null;
    }

    /** See {@link Variant#isBoolean()}. */
    public static boolean isBoolean(Object ref, long bits) {
        return ref == BOOLEAN || ref instanceof Boolean;
    }

    /** See {@link Variant#asBoolean()}. */
    public static boolean asBoolean(Object ref, long bits) {
        return ref == BOOLEAN ? bits != 0 : box(ref, Boolean.class);
    }

    /** See {@link Variant#isByte()}. */
    public static boolean isByte(Object ref, long bits) {
        return ref == BYTE || ref instanceof Byte;
    }

    /** See {@link Variant#asByte()}. */
    public static byte asByte(Object ref, long bits) {
        return ref == BYTE ? (byte) bits : box(ref, Byte.class);
    }

    /** See {@link Variant#isShort()}. */
    public static boolean isShort(Object ref, long bits) {
        return ref == SHORT || ref instanceof Short;
    }

    /** See {@link Variant#asShort()}. */
    public static short asShort(Object ref, long bits) {
        return ref == SHORT ? (short) bits : box(ref, Short.class);
    }

    /** See {@link Variant#isChar()}. */
    public static boolean isChar(Object ref, long bits) {
        return ref == CHAR || ref instanceof Character;
    }

    /** See {@link Variant#asChar()}. */
    public static char asChar(Object ref, long bits) {
        return ref == CHAR ? (char) bits : box(ref, Character.class);
    }

    /** See {@link Variant#isInt()}. */
    public static boolean isInt(Object ref, long bits) {
        return ref == INT || ref instanceof Integer;
    }

    /** See {@link Variant#asInt()}. */
    public static int asInt(Object ref, long bits) {
        return ref == INT ? (int) bits : box(ref, Integer.class);
    }

    /** See {@link Variant#isLong()}. */
    public static boolean isLong(Object ref, long bits) {
        return ref == LONG || ref instanceof Long;
    }

    /** See {@link Variant#asLong()}. */
    public static long asLong(Object ref, long bits) {
        return ref == LONG ? bits : box(ref, Long.class);
    }

    /** See {@link Variant#isFloat()}. */
    public static boolean isFloat(Object ref, long bits) {
        return ref == FLOAT || ref instanceof Float;
    }

    /** See {@link Variant#asFloat()}. */
    public static float asFloat(Object ref, long bits) {
        return ref == FLOAT ? Float.intBitsToFloat((int) bits) : box(ref, Float.class);
    }

    /** See {@link Variant#isDouble()}. */
    public static boolean isDouble(Object ref, long bits) {
        return ref == DOUBLE || ref instanceof Double;
    }

    /** See {@link Variant#asDouble()}. */
    public static double asDouble(Object ref, long bits) {
        return ref == DOUBLE ? Double.longBitsToDouble(bits) : box(ref, Double.class);
    }

    /** See {@link Variant#toObject()}. */
    public static Object toObject(Object ref, long bits) {
        if (!(ref instanceof Marker marker)) {
            return ref;
        }
        return switch (marker.kind) {
            case BOOLEAN -> asBoolean(ref, bits);
            case BYTE -> asByte(ref, bits);
            case SHORT -> asShort(ref, bits);
            case CHAR -> asChar(ref, bits);
            case INT -> asInt(ref, bits);
            case LONG -> asLong(ref, bits);
            case FLOAT -> asFloat(ref, bits);
            default -> asDouble(ref, bits);
        };
    }

    /** Tells whether two variants are equal. */
    public static boolean same(Object ref, long bits, Object otherRef, long otherBits) {
        Kind kind = kind(ref, bits);
        if (kind != kind(otherRef, otherBits)) {
            return false;
        }
        return kind == Kind.REFERENCE ? ref.equals(otherRef) : canonical(ref, bits) == canonical(otherRef, otherBits);
    }

    /** See {@link Variant#hashCode()}. */
    public static int hashCode(Object ref, long bits) {
        return kind(ref, bits) == Kind.REFERENCE ? ref.hashCode() : Long.hashCode(canonical(ref, bits));
    }

    /** See {@link Variant#toString()}. */
    public static String toString(Object ref, long bits) {
        return Objects.toString(toObject(ref, bits));
    }

    static boolean isMarker(Object ref) {
        return ref instanceof Marker;
    }

    /** The same bits for a primitive and its box, and for every NaN. */
    private static long canonical(Object ref, long bits) {
        return switch (kind(ref, bits)) {
            case NULL, REFERENCE -> 0;
            case BOOLEAN -> bits(asBoolean(ref, bits));
            case CHAR -> asChar(ref, bits);
            case FLOAT -> Float.floatToIntBits(asFloat(ref, bits));
            case DOUBLE -> Double.doubleToLongBits(asDouble(ref, bits));
            default -> ref instanceof Number number ? number.longValue() : bits;
        };
    }

    private static <T> T box(Object ref, Class<T> type) {
        if (!type.isInstance(ref)) {
            Kind kind = kind(ref, 0);
            String held = kind == Kind.REFERENCE ? ref.getClass().getName() : kind.name().toLowerCase(Locale.ROOT);
            throw new ClassCastException("A variant that holds " + held + " cannot be read as " + type.getSimpleName());
        }
        return type.cast(ref);
    }
}
