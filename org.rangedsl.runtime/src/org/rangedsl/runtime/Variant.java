package org.rangedsl.runtime;

import org.rangedsl.runtime.flat.Variants;

/**
 * Null, a reference, or any primitive without its box. A variant behaves as its {@link #toObject()} would, so one made
 * from an {@code Integer} is an {@code int}. It is immutable, and its identity means nothing.
 */
public final class Variant {
    /** The variant that holds null. */
    public static final Variant NULL = new Variant(null, 0);

    private final Object ref;
    private final long bits;

    /** What a variant holds. A box counts as its primitive. */
    public enum Kind {
        /** Null. */
        NULL,
        /** A {@code boolean}. */
        BOOLEAN,
        /** A {@code byte}. */
        BYTE,
        /** A {@code short}. */
        SHORT,
        /** A {@code char}. */
        CHAR,
        /** An {@code int}. */
        INT,
        /** A {@code long}. */
        LONG,
        /** A {@code float}. */
        FLOAT,
        /** A {@code double}. */
        DOUBLE,
        /** Any object but a box. */
        REFERENCE
    }

    private Variant(Object ref, long bits) {
        this.ref = ref;
        this.bits = bits;
    }

    /** Returns a variant that holds a {@code boolean}. */
    public static Variant of(boolean value) {
        return new Variant(Variants.BOOLEAN, Variants.bits(value));
    }

    /** Returns a variant that holds a {@code byte}. */
    public static Variant of(byte value) {
        return new Variant(Variants.BYTE, Variants.bits(value));
    }

    /** Returns a variant that holds a {@code short}. */
    public static Variant of(short value) {
        return new Variant(Variants.SHORT, Variants.bits(value));
    }

    /** Returns a variant that holds a {@code char}. */
    public static Variant of(char value) {
        return new Variant(Variants.CHAR, Variants.bits(value));
    }

    /** Returns a variant that holds an {@code int}. */
    public static Variant of(int value) {
        return new Variant(Variants.INT, Variants.bits(value));
    }

    /** Returns a variant that holds a {@code long}. */
    public static Variant of(long value) {
        return new Variant(Variants.LONG, Variants.bits(value));
    }

    /** Returns a variant that holds a {@code float}. */
    public static Variant of(float value) {
        return new Variant(Variants.FLOAT, Variants.bits(value));
    }

    /** Returns a variant that holds a {@code double}. */
    public static Variant of(double value) {
        return new Variant(Variants.DOUBLE, Variants.bits(value));
    }

    /** Returns a variant that holds a reference or null. A variant is returned as it is. */
    public static Variant of(Object value) {
        return value instanceof Variant variant ? variant : wrap(value, 0);
    }

    /** Puts a variant together from its {@link #ref()} and {@link #bits()}. For generated code. */
    public static Variant wrap(Object ref, long bits) {
        return ref == null ? NULL : new Variant(ref, bits);
    }

    /** Returns the reference held, or the marker of a primitive type. For generated code. */
    public Object ref() {
        return ref;
    }

    /** Returns the encoding of the primitive held. For generated code. */
    public long bits() {
        return bits;
    }

    /** Returns what this variant holds. */
    public Kind kind() {
        return Variants.kind(ref, bits);
    }

    /** Tells whether this variant holds null. */
    public boolean isNull() {
        return ref == null;
    }

    /** Tells whether this variant holds a {@code boolean}. */
    public boolean isBoolean() {
        return Variants.isBoolean(ref, bits);
    }

    /** Returns the {@code boolean} held, or throws {@link ClassCastException}. */
    public boolean asBoolean() {
        return Variants.asBoolean(ref, bits);
    }

    /** Tells whether this variant holds a {@code byte}. */
    public boolean isByte() {
        return Variants.isByte(ref, bits);
    }

    /** Returns the {@code byte} held, or throws {@link ClassCastException}. */
    public byte asByte() {
        return Variants.asByte(ref, bits);
    }

    /** Tells whether this variant holds a {@code short}. */
    public boolean isShort() {
        return Variants.isShort(ref, bits);
    }

    /** Returns the {@code short} held, or throws {@link ClassCastException}. */
    public short asShort() {
        return Variants.asShort(ref, bits);
    }

    /** Tells whether this variant holds a {@code char}. */
    public boolean isChar() {
        return Variants.isChar(ref, bits);
    }

    /** Returns the {@code char} held, or throws {@link ClassCastException}. */
    public char asChar() {
        return Variants.asChar(ref, bits);
    }

    /** Tells whether this variant holds an {@code int}. */
    public boolean isInt() {
        return Variants.isInt(ref, bits);
    }

    /** Returns the {@code int} held, or throws {@link ClassCastException}. */
    public int asInt() {
        return Variants.asInt(ref, bits);
    }

    /** Tells whether this variant holds a {@code long}. */
    public boolean isLong() {
        return Variants.isLong(ref, bits);
    }

    /** Returns the {@code long} held, or throws {@link ClassCastException}. */
    public long asLong() {
        return Variants.asLong(ref, bits);
    }

    /** Tells whether this variant holds a {@code float}. */
    public boolean isFloat() {
        return Variants.isFloat(ref, bits);
    }

    /** Returns the {@code float} held, or throws {@link ClassCastException}. */
    public float asFloat() {
        return Variants.asFloat(ref, bits);
    }

    /** Tells whether this variant holds a {@code double}. */
    public boolean isDouble() {
        return Variants.isDouble(ref, bits);
    }

    /** Returns the {@code double} held, or throws {@link ClassCastException}. */
    public double asDouble() {
        return Variants.asDouble(ref, bits);
    }

    /** Returns the value held, boxed if it is a primitive. */
    public Object toObject() {
        return Variants.toObject(ref, bits);
    }

    /** Tells whether the other is a variant whose {@link #toObject()} equals this one's. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Variant variant && Variants.same(ref, bits, variant.ref, variant.bits);
    }

    @Override
    public int hashCode() {
        return Variants.hashCode(ref, bits);
    }

    /** Returns the value as string concatenation would show it. */
    @Override
    public String toString() {
        return Variants.toString(ref, bits);
    }
}
