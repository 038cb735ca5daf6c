package org.rangedsl.runtime;

import java.lang.ref.WeakReference;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.temporal.TemporalAccessor;
import org.rangedsl.runtime.flat.ByteSpans;
import org.rangedsl.runtime.flat.CharSpans;
import org.rangedsl.runtime.flat.Variants;

/**
 * What an interpolated string with widths or formats is compiled to: {@code $"{name,-10} {price:F2}"} is
 * {@code TextBuilder.start().append(name).padRight(10).append(" ").fixed(price, 2).finish()}.
 *
 * <p>Each thread reuses its builders, so only the result is allocated. A builder belongs to one chain of calls, and
 * must not be used after {@link #finish()} or {@link #lend()}. One that an exception leaves unfinished is garbage.
 *
 * <p>A null value is appended as {@code null}. A {@code Number} must be a box, a {@code BigInteger} or a
 * {@code BigDecimal}.
 */
public final class TextBuilder {
    private static final int INITIAL_CAPACITY = 128;
    private static final int MAX_KEPT_CAPACITY = 1 << 14;
    private static final int MAX_KEPT_BUILDERS = 8;
    private static final String SPACES = " ".repeat(64);
    /** Weak, or a pooled thread would keep this class's loader alive after its application is undeployed. */
    private static final ThreadLocal<WeakReference<Pool>> POOLS = new ThreadLocal<>();

    private final StringBuilder out = new StringBuilder(INITIAL_CAPACITY);
    private final Pool pool;

    /** Where the value appended last begins, for padding. */
    private int valueStart;

    private TextBuilder(Pool pool) {
        this.pool = pool;
    }

    /** Returns an empty builder. */
    public static TextBuilder start() {
        WeakReference<Pool> kept = POOLS.get();
        Pool pool = kept == null ? null : kept.get();
        if (pool == null || pool.count == 0) {
            return new TextBuilder(pool == null ? newPool() : pool);
        }
        TextBuilder reused = pool.idle[--pool.count];
        reused.out.setLength(0);
        return reused;
    }

    private static Pool newPool() {
        Pool pool = new Pool();
        POOLS.set(new WeakReference<>(pool));
        return pool;
    }

    /** Appends a text. */
    public TextBuilder append(String value) {
        next().append(value);
        return this;
    }

    /** Appends {@code true} or {@code false}. */
    public TextBuilder append(boolean value) {
        next().append(value);
        return this;
    }

    /** Appends a character. */
    public TextBuilder append(char value) {
        next().append(value);
        return this;
    }

    /** Appends a number as Java's {@code +} does. */
    public TextBuilder append(int value) {
        next().append(value);
        return this;
    }

    /** Appends a number as Java's {@code +} does. */
    public TextBuilder append(long value) {
        next().append(value);
        return this;
    }

    /** Appends a number as Java's {@code +} does. */
    public TextBuilder append(float value) {
        next().append(value);
        return this;
    }

    /** Appends a number as Java's {@code +} does. */
    public TextBuilder append(double value) {
        next().append(value);
        return this;
    }

    /** Appends any object as Java's {@code +} does. */
    public TextBuilder object(Object value) {
        return append(String.valueOf(value));
    }

    /** Appends the characters of a span. */
    public TextBuilder chars(ReadOnlyCharSpan value) {
        return chars(value.base(), value.offset(), value.length());
    }

    /** Appends the characters of a span, given by its parts. */
    public TextBuilder chars(Object base, int offset, int length) {
        CharSpans.appendTo(base, offset, length, next());
        return this;
    }

    /** Appends the text that a span of bytes is in UTF-8. */
    public TextBuilder utf8(ReadOnlyByteSpan value) {
        return utf8(value.base(), value.offset(), value.length());
    }

    /** Appends the text that a span of bytes is in UTF-8, given by its parts. */
    public TextBuilder utf8(byte[] base, int offset, int length) {
        ByteSpans.appendTo(base, offset, length, next());
        return this;
    }

    /** Appends the rendered text of a formattable string. */
    public TextBuilder formattable(ValueFormattableString value) {
        value.appendTo(next());
        return this;
    }

    /** Appends what a variant holds, as Java's {@code +} does. */
    public TextBuilder variant(Variant value) {
        return variant(Variants.refOf(value), Variants.bitsOf(value));
    }

    /** Appends what a variant holds, given by its parts. */
    public TextBuilder variant(Object ref, long bits) {
        return switch (Variants.kind(ref, bits)) {
            case NULL, REFERENCE -> object(ref);
            case BOOLEAN -> append(Variants.asBoolean(ref, bits));
            case CHAR -> append(Variants.asChar(ref, bits));
            case BYTE -> append(Variants.asByte(ref, bits));
            case SHORT -> append(Variants.asShort(ref, bits));
            case INT -> append(Variants.asInt(ref, bits));
            case LONG -> append(Variants.asLong(ref, bits));
            case FLOAT -> append(Variants.asFloat(ref, bits));
            case DOUBLE -> append(Variants.asDouble(ref, bits));
        };
    }

    /** Appends an object in a format, which its run-time type interprets or, having no formats, ignores. */
    public TextBuilder object(Object value, String format) {
        return variant(Variants.refOf(value), Variants.bitsOf(value), format);
    }

    /** Appends what a variant holds in a format, as {@link #object(Object, String)} does. */
    public TextBuilder variant(Variant value, String format) {
        return object(value, format);
    }

    /** Appends what a variant holds, given by its parts, in a format. */
    public TextBuilder variant(Object ref, long bits, String format) {
        HoleFormat.of(format).apply(this, ref, bits);
        return this;
    }

    /** Appends a value in one of its own formats. */
    public TextBuilder custom(CustomFormattable value, String format) {
        if (value == null) {
            return object(null);
        }
        value.formatTo(next(), format);
        return this;
    }

    /** Appends a date or a time in a {@code DateTimeFormatter} pattern, in English. An instant is shown in UTC. */
    public TextBuilder temporal(TemporalAccessor value, String pattern) {
        if (value == null) {
            return object(null);
        }
        if (value instanceof CustomFormattable custom) {
            return custom(custom, pattern);
        }
        TemporalText.append(next(), value, pattern);
        return this;
    }

    /** Appends an integer in the format {@code D}. */
    public TextBuilder decimal(long value, int digits) {
        return picture(value, Math.max(digits, 1), 0, 0, 0, 0);
    }

    /** Appends an integer in the format {@code D}. */
    public TextBuilder decimal(Number value, int digits) {
        return picture(value, Math.max(digits, 1), 0, 0, 0, 0);
    }

    /** Appends 32 bits in the format {@code X}, {@code x} or {@code B}. */
    public TextBuilder bits(int value, char letter, int digits) {
        return bits(Integer.toUnsignedLong(value), letter, digits);
    }

    /** Appends 64 bits in the format {@code X}, {@code x} or {@code B}. */
    public TextBuilder bits(long value, char letter, int digits) {
        Radix.of(letter).append(next(), value, digits);
        return this;
    }

    /** Appends an integer, at the width of its type, in the format {@code X}, {@code x} or {@code B}. */
    public TextBuilder bits(Number value, char letter, int digits) {
        if (value == null) {
            return object(null);
        }
        Radix.of(letter).append(next(), value, digits);
        return this;
    }

    /** Appends a number in the format {@code F}. */
    public TextBuilder fixed(long value, int decimals) {
        return picture(value, 1, decimals, decimals, 0, 0);
    }

    /** Appends a number in the format {@code F}. */
    public TextBuilder fixed(double value, int decimals) {
        return picture(value, 1, decimals, decimals, 0, 0);
    }

    /** Appends a number in the format {@code F}. */
    public TextBuilder fixed(Number value, int decimals) {
        return picture(value, 1, decimals, decimals, 0, 0);
    }

    /** Appends a number in the format {@code N}. */
    public TextBuilder grouped(long value, int decimals) {
        return picture(value, 1, decimals, decimals, NumericFormat.GROUP_SIZE, 0);
    }

    /** Appends a number in the format {@code N}. */
    public TextBuilder grouped(double value, int decimals) {
        return picture(value, 1, decimals, decimals, NumericFormat.GROUP_SIZE, 0);
    }

    /** Appends a number in the format {@code N}. */
    public TextBuilder grouped(Number value, int decimals) {
        return picture(value, 1, decimals, decimals, NumericFormat.GROUP_SIZE, 0);
    }

    /** Appends a number in the format {@code P}. */
    public TextBuilder percent(long value, int decimals) {
        return picture(value, 1, decimals, decimals, NumericFormat.GROUP_SIZE, 2).percentSign();
    }

    /** Appends a number in the format {@code P}. */
    public TextBuilder percent(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return append(value);
        }
        return picture(value, 1, decimals, decimals, NumericFormat.GROUP_SIZE, 2).percentSign();
    }

    /** Appends a number in the format {@code P}. */
    public TextBuilder percent(Number value, int decimals) {
        if (value == null) {
            return object(null);
        }
        if (isFloatingPoint(value)) {
            return percent(value.doubleValue(), decimals);
        }
        return picture(value, 1, decimals, decimals, NumericFormat.GROUP_SIZE, 2).percentSign();
    }

    /** Appends a number in the format {@code E} or {@code e}. */
    public TextBuilder scientific(long value, char letter, int decimals) {
        DecimalText.scientific(next(), value, letter, decimals);
        return this;
    }

    /** Appends a number in the format {@code E} or {@code e}. */
    public TextBuilder scientific(double value, char letter, int decimals) {
        if (!Double.isFinite(value)) {
            return append(value);
        }
        DecimalText.scientific(next(), value, letter, decimals);
        return this;
    }

    /** Appends a number in the format {@code E} or {@code e}. */
    public TextBuilder scientific(Number value, char letter, int decimals) {
        if (value == null) {
            return object(null);
        }
        if (isFloatingPoint(value)) {
            return scientific(value.doubleValue(), letter, decimals);
        }
        if (!isBig(value)) {
            return scientific(value.longValue(), letter, decimals);
        }
        DecimalText.scientific(next(), toBigDecimal(value), letter, decimals);
        return this;
    }

    /** Appends a number in a {@link NumericFormat.Picture}, given by its components. */
    public TextBuilder picture(long value, int minInteger, int minFraction, int maxFraction, int groupSize, int power) {
        int start = next().length();
        Digits.append(out, value, maxFraction + power);
        boolean signed = value < 0 && out.length() > start;
        DecimalText.layOut(out, start, minInteger, minFraction, maxFraction, groupSize);
        return signed ? minusSign() : this;
    }

    /** Appends a number in a {@link NumericFormat.Picture}, given by its components. */
    public TextBuilder picture(double value, int minInteger, int minFraction, int maxFraction, int groupSize,
            int power) {
        if (!Double.isFinite(value)) {
            return append(value);
        }
        int start = next().length();
        Digits.append(out, value, maxFraction + power);
        DecimalText.layOut(out, start, minInteger, minFraction, maxFraction, groupSize);
        return DecimalText.isNegative(value) && out.length() > start ? minusSign() : this;
    }

    /** Appends a number in a {@link NumericFormat.Picture}, given by its components. */
    public TextBuilder picture(Number value, int minInteger, int minFraction, int maxFraction, int groupSize,
            int power) {
        if (value == null) {
            return object(null);
        }
        if (isFloatingPoint(value)) {
            return picture(value.doubleValue(), minInteger, minFraction, maxFraction, groupSize, power);
        }
        if (!isBig(value)) {
            return picture(value.longValue(), minInteger, minFraction, maxFraction, groupSize, power);
        }
        BigDecimal exact = toBigDecimal(value);
        int start = next().length();
        Digits.append(out, exact, maxFraction + power);
        boolean signed = exact.signum() < 0 && out.length() > start;
        DecimalText.layOut(out, start, minInteger, minFraction, maxFraction, groupSize);
        return signed ? minusSign() : this;
    }

    /** Puts spaces before the value appended last, until it is {@code width} characters long. */
    public TextBuilder padLeft(int width) {
        for (int missing = width - (out.length() - valueStart); missing > 0; missing -= SPACES.length()) {
            out.insert(valueStart, SPACES, 0, Math.min(missing, SPACES.length()));
        }
        return this;
    }

    /** Puts spaces after the value appended last, until it is {@code width} characters long. */
    public TextBuilder padRight(int width) {
        for (int missing = width - (out.length() - valueStart); missing > 0; missing -= SPACES.length()) {
            out.append(SPACES, 0, Math.min(missing, SPACES.length()));
        }
        return this;
    }

    /** Returns the text, and gives this builder up for reuse. */
    public String finish() {
        return lend().toString();
    }

    /**
     * Returns the buffer itself, and gives this builder up for reuse. The buffer holds the text only until the thread
     * next starts a builder, which is long enough for {@code StringBuilder.append} to copy it.
     */
    public StringBuilder lend() {
        if (pool.count < MAX_KEPT_BUILDERS && out.capacity() <= MAX_KEPT_CAPACITY) {
            pool.idle[pool.count++] = this;
        }
        return out;
    }

    private StringBuilder next() {
        valueStart = out.length();
        return out;
    }

    private TextBuilder minusSign() {
        out.insert(valueStart, '-');
        return this;
    }

    private TextBuilder percentSign() {
        out.append(" %");
        return this;
    }

    private static boolean isFloatingPoint(Number value) {
        return value instanceof Double || value instanceof Float;
    }

    private static boolean isBig(Number value) {
        return value instanceof BigDecimal || value instanceof BigInteger;
    }

    private static BigDecimal toBigDecimal(Number big) {
        return big instanceof BigInteger integer ? new BigDecimal(integer) : (BigDecimal) big;
    }

    /** One thread's idle builders. Holes may hold interpolations, so several can be in use at once. */
    private static final class Pool {
        private final TextBuilder[] idle = new TextBuilder[MAX_KEPT_BUILDERS];
        private int count;
    }
}
