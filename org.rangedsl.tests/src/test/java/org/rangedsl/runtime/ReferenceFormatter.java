package org.rangedsl.runtime;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** The formats for numbers, written the slow and obvious way with {@code BigDecimal}, to judge the fast ones. */
final class ReferenceFormatter {
    private ReferenceFormatter() {
    }

    static String format(Number number, char letter, int decimals) {
        boolean binary = number instanceof Double || number instanceof Float;
        BigDecimal exact = binary ? new BigDecimal(number.doubleValue()) : new BigDecimal(number.toString());
        RoundingMode mode = binary ? RoundingMode.HALF_EVEN : RoundingMode.HALF_UP;
        BigDecimal rounded = switch (letter) {
            case 'E' -> exact.round(new MathContext(decimals + 1, mode));
            case 'P' -> exact.movePointRight(2).setScale(decimals, mode);
            default -> exact.setScale(decimals, mode);
        };
        boolean negative = binary ? Math.copySign(1, number.doubleValue()) < 0 : rounded.signum() < 0;
        return (negative ? "-" : "") + switch (letter) {
            case 'E' -> scientific(rounded.abs(), decimals);
            case 'P' -> grouped(rounded.abs()) + " %";
            case 'N' -> grouped(rounded.abs());
            default -> rounded.abs().toPlainString();
        };
    }

    private static String scientific(BigDecimal rounded, int decimals) {
        int exponent = rounded.signum() == 0 ? 0 : rounded.precision() - rounded.scale() - 1;
        return rounded.scaleByPowerOfTen(-exponent).setScale(decimals).toPlainString()
                + String.format(Locale.ROOT, "E%+04d", exponent);
    }

    private static String grouped(BigDecimal rounded) {
        String plain = rounded.toPlainString();
        int point = plain.contains(".") ? plain.indexOf('.') : plain.length();
        return String.format(Locale.ROOT, "%,d", rounded.toBigInteger()) + plain.substring(point);
    }
}
