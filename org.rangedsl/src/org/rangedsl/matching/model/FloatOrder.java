package org.rangedsl.matching.model;

/** Numbers floating-point values in their order, without gaps. Both zeros are one ordinal; NaN stands apart. */
public enum FloatOrder {
    FLOAT,
    DOUBLE;

    public static final long NAN = Long.MAX_VALUE;

    public long ordinalOf(double value) {
        if (Double.isNaN(value)) {
            return NAN;
        }
        double size = Math.abs(value);
        long magnitude = this == FLOAT ? Float.floatToIntBits((float) size) : Double.doubleToLongBits(size);
        return value < 0 ? -magnitude : magnitude;
    }

    public double valueAt(long ordinal) {
        if (ordinal == NAN) {
            return Double.NaN;
        }
        long magnitude = Math.abs(ordinal);
        double size = this == FLOAT ? Float.intBitsToFloat((int) magnitude) : Double.longBitsToDouble(magnitude);
        return ordinal < 0 ? -size : size;
    }

    /** Everything but NaN. */
    public Intervals numbers() {
        return Intervals.of(ordinalOf(Double.NEGATIVE_INFINITY), ordinalOf(Double.POSITIVE_INFINITY));
    }

    public ValueDomain.Scalar domain() {
        return new ValueDomain.Scalar(ValueDomain.Kind.FLOATING, numbers().plus(Intervals.of(NAN)));
    }
}
